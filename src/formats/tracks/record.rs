//! One row of a track table.

use std::f64::consts::{FRAC_PI_2, PI};

use super::heights::Heights;
use crate::geometry::wrap;
use crate::input::InputError;
use crate::input::number::whole_number;
use crate::scene::{Object, Solid};

/// Times that differ by no more than this many seconds are one.
pub(super) const TOLERANCE: f64 = 1e-6;
pub const MAX_HELD_ROWS: usize = 4_000_000;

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
    pub(super) facing: Option<Facing>,
}

pub type Records<'a> = Box<dyn Iterator<Item = Result<Record, InputError>> + 'a>;

/// Which of a record's optional values the table held.
#[derive(Clone, Copy, Debug)]
pub(super) struct Given {
    pub yaw: bool,
    pub velocity: [bool; 2],
    /// Whether it held a speed but no direction. As it is read, the velocity is that speed along x.
    pub only_speed: bool,
    pub length: bool,
    pub width: bool,
    pub class: bool,
}

impl Record {
    /// Whether the table says at which height its box is.
    pub fn has_z(&self) -> bool {
        self.heights.underside().is_some()
    }

    /// An object that has a height and no z stands on level ground at the height `ground`.
    pub fn solid(&self, ground: f64) -> Solid {
        self.heights.solid(self.object, ground)
    }
}

/// The way that an object's carriageway runs.
#[derive(Clone, Copy, Debug)]
pub(super) enum Facing {
    AlongX,
    AlongY,
    AgainstX,
    AgainstY,
}

impl Facing {
    /// Of a `drivingDirection`: the upper lanes go to the left, and the lower ones to the right.
    pub fn of_highd(code: &str) -> Option<Self> {
        match whole_number(code)? {
            1 => Some(Self::AgainstX),
            2 => Some(Self::AlongX),
            _ => None,
        }
    }

    /// Of a `Direction`, which counts from the east. A freeway has none, and runs along y.
    pub fn of_ngsim(code: &str) -> Self {
        match whole_number(code) {
            Some(1) => Self::AlongX,
            Some(3) => Self::AgainstX,
            Some(4) => Self::AgainstY,
            _ => Self::AlongY,
        }
    }

    pub fn yaw(self) -> f64 {
        [0.0, FRAC_PI_2, PI, -FRAC_PI_2][self as usize]
    }

    pub fn opposes(self, yaw: f64) -> bool {
        wrap(yaw - self.yaw()).abs() > FRAC_PI_2
    }
}
