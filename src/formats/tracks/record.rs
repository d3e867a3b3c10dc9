//! One row of a track table.

use super::heights::Heights;
use crate::geometry::bearing;
use crate::input::InputError;
use crate::scene::{Object, Solid};

/// Times that differ by no more than this many seconds are one.
pub(super) const TOLERANCE: f64 = 1e-6;
pub(super) const MAX_HELD_ROWS: usize = 4_000_000;
/// Below this many metres per second, the direction of motion is mostly noise.
const LEAST_SPEED: f64 = 0.1;

#[derive(Clone, Copy, Debug)]
pub struct Record {
    pub time: f64,
    pub object: Object,
    pub(super) heights: Heights,
    /// False if it holds NaN, infinity or a negative size, or repeats an id at one time.
    pub is_sound: bool,
    /// The index of its object.
    pub(super) track: usize,
    pub(super) given: Given,
}

pub type Records<'a> = Box<dyn Iterator<Item = Result<Record, InputError>> + 'a>;

/// Which of a record's optional values the table held.
#[derive(Clone, Copy, Debug)]
pub(super) struct Given {
    pub yaw: bool,
    pub velocity: [bool; 2],
    pub length: bool,
    pub width: bool,
    pub class: bool,
}

impl Record {
    /// An object that has a height and no z stands on level ground at the height `ground`.
    pub fn solid(&self, ground: f64) -> Solid {
        self.heights.solid(self.object, ground)
    }
}

/// Unless the table gives its yaw, an object faces the way it moves.
pub(super) fn evident_yaw(object: &Object, given: Given) -> Option<f64> {
    if given.yaw {
        Some(object.pose.yaw)
    } else {
        (object.velocity.norm() >= LEAST_SPEED).then(|| bearing(object.velocity))
    }
}
