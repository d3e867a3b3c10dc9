//! The box of a vehicle that no object list holds.

use super::probe::Probe;
use crate::geometry::Pose;
use crate::scene::{Ego, Object};

/// In metres.
#[derive(Clone, Copy)]
pub struct VehicleBox {
    length: f64,
    width: f64,
    /// How far the box's centre is ahead of the vehicle frame's origin.
    centre: f64,
}

impl Default for VehicleBox {
    /// A saloon, with the origin at its rear axle.
    fn default() -> Self {
        Self {
            length: 4.6,
            width: 1.8,
            centre: 1.4,
        }
    }
}

impl VehicleBox {
    /// The one that a traffic FMU among them gives the ego, or else the default.
    pub fn read(probes: &mut [Probe]) -> Self {
        let names = ["ego.length", "ego.width", "ego.rearAxleOffset"];
        let given = probes.iter_mut().find_map(|probe| probe.numbers(names));
        given.map_or_else(Self::default, |[length, width, centre]| Self {
            length,
            width,
            centre,
        })
    }

    /// As a car that moves with `ego`.
    pub fn around(self, ego: &Ego) -> Object {
        ego.boxed(self.length, self.width, self.centre)
    }

    /// With its vehicle frame at `pose`.
    pub fn at(self, pose: Pose) -> Object {
        Object {
            pose: pose.axes().pose_to_parent(Pose::new(self.centre, 0.0, 0.0)),
            length: self.length,
            width: self.width,
            ..Object::default()
        }
    }
}
