//! What an object has beyond its footprint, and what a family makes of it.

use crate::geometry::Vector;
use crate::scene::{Corners, Reason, Role};

/// An object's extent upward, its role and its outline, in the level frame.
#[derive(Clone, Copy, Debug, Default)]
pub struct Profile {
    /// The height of its centre above the sensor, in metres.
    pub(super) z: f64,
    /// From its bottom to its top, in metres.
    pub(super) height: f64,
    /// Whether the input gave these two. If not, they are what is usual for its class.
    pub(super) is_given: bool,
    pub(super) role: Role,
    pub(super) outline: Corners,
}

/// What a family makes of one object.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sighting {
    Seen {
        /// The point whose range and azimuth are measured: the centre of a box, or a point of its
        /// surface. Of an outline it is the nearest point that is seen.
        point: Vector,
        visibility: f64,
        /// If only a part is seen, its rightmost and its leftmost bearing, at most half a turn apart.
        bearings: Option<[f64; 2]>,
    },
    Unseen(Reason),
}

impl Sighting {
    /// An object that is seen whole, and measured at `point`.
    pub(super) fn whole(point: Vector) -> Self {
        Self::Seen {
            point,
            visibility: 1.0,
            bearings: None,
        }
    }
}
