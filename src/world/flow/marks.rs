//! The points along each lane at which traffic looks for conflicts and for what is in the way.

use crate::geometry::{Placed, Vector};
use crate::road::LEVEL_GAP;

/// Marks are at most this many metres apart.
pub const MARK_SPACING: f64 = 1.0;
/// Metres that vehicles keep between their sides.
pub const SIDE_MARGIN: f64 = 0.2;

/// A point of a lane's centreline.
#[derive(Debug)]
pub struct Mark {
    pub lane: usize,
    pub station: f64,
    pub point: Vector,
    pub z: f64,
    pub forward: Vector,
    /// How far the largest vehicle swings beyond its own width in the bend here.
    pub sweep: f64,
}

impl Mark {
    /// Whether a road at the height `z` passes over or under it.
    pub fn is_apart_from(&self, z: f64) -> bool {
        (self.z - z).abs() > LEVEL_GAP
    }
}

impl Placed for Mark {
    fn centre(&self) -> Vector {
        self.point
    }

    fn radius(&self) -> f64 {
        self.sweep
    }
}
