//! An area as it lies for one object when the sensor is pitched or rolled.

use super::area::Zone;
use crate::geometry::{Heights, Vector};
use crate::sensor::aperture::Aperture;
use crate::sensor::sector::Sector;

/// The points of the level plane over which something of these heights is in the area.
pub(super) struct Tilted<'a, Z> {
    pub area: &'a Z,
    pub aperture: &'a Aperture,
    pub heights: Heights,
}

impl<Z: Zone> Zone for Tilted<'_, Z> {
    fn contains(&self, point: Vector) -> bool {
        (self.aperture).any_image(point, self.heights, |image| self.area.contains(image))
    }

    /// The images of an upright cylinder lie in a disc about the image of its centre.
    fn decide(&self, centre: Vector, radius: f64) -> Option<bool> {
        let Heights { bottom, top } = self.heights;
        let z = bottom.midpoint(top);
        let range = centre.norm();
        let from_own_z_axis = self.aperture.in_own_frame(centre, z).xy().norm();
        let own_radius = radius + (top - z) * self.aperture.lean();
        // Up to a sine of one half, an angle is at most 1.05 times its sine.
        let turn = if own_radius < 0.5 * from_own_z_axis {
            1.05 * own_radius / from_own_z_axis
        } else {
            2.0
        };
        (self.area).decide(self.aperture.image(centre, z), radius + range * turn)
    }

    fn sector(&self) -> Option<&Sector> {
        None
    }

    fn tip(&self) -> Option<&Sector> {
        self.area.tip()
    }
}
