//! An object with its height.

use serde::{Deserialize, Serialize};

use super::{Class, Object, Role, usable};
use crate::geometry::{Pose, Rotation, bearing, direction};

/// One entry of an object list in three dimensions: an upright box over the object's footprint.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Solid {
    /// The object as seen from above.
    pub object: Object,
    /// The height of the box's centre, in metres. It is not read while `height` is 0.
    pub z: f64,
    /// From the bottom of the box to its top, in metres. With 0 it is not given: the object is then
    /// as tall as [`Class::usual_height`], and stands on the vehicle's ground.
    pub height: f64,
}

impl Solid {
    /// The object as a box of this height, with its centre at `z`.
    pub fn new(object: Object, z: f64, height: f64) -> Self {
        Self { object, z, height }
    }

    pub(crate) fn is_usable(&self) -> bool {
        self.object.is_usable() && usable(&[self.z, self.height])
    }

    /// Whether a vehicle that needs `clearance` passes under it or drives over it, on a road at z = 0.
    /// A road user is in the way at any z, since it shows where the road is.
    pub(crate) fn is_passable(&self, clearance: f64) -> bool {
        let bottom = self.z - self.height / 2.0;
        matches!(self.object.class, Class::Static | Class::Unknown)
            && self.height > 0.0
            && !Role::above_the_road(bottom, self.height, clearance).stands_in_the_way()
    }

    /// The same in other axes, which may be tilted. The box stays upright.
    pub(crate) fn turned(&self, rotation: &Rotation) -> Self {
        let Object { pose, velocity, .. } = self.object;
        let centre = rotation * pose.position.push(self.z);
        let forward = rotation * direction(pose.yaw).push(0.0);
        let object = Object {
            pose: Pose {
                position: centre.xy(),
                yaw: bearing(forward.xy()),
            },
            velocity: (rotation * velocity.push(0.0)).xy(),
            ..self.object
        };
        Self::new(object, centre.z, self.height)
    }
}

/// An object whose height is not given.
impl From<Object> for Solid {
    fn from(object: Object) -> Self {
        Self::new(object, 0.0, 0.0)
    }
}

impl Class {
    /// The length and the width in metres that an object of this class usually has.
    pub(crate) fn usual_footprint(self) -> (f64, f64) {
        match self {
            Self::Truck | Self::Bus => (12.0, 2.5),
            Self::Motorcycle => (2.2, 0.8),
            Self::Bicycle => (1.8, 0.6),
            Self::Pedestrian => (0.5, 0.5),
            Self::Static | Self::Unknown => (1.0, 1.0),
            Self::Car => (4.5, 1.8),
        }
    }

    /// The height in metres that an object of this class is taken to have if none is given.
    pub fn usual_height(self) -> f64 {
        match self {
            Self::Truck | Self::Bus => 3.5,
            Self::Pedestrian | Self::Bicycle => 1.75,
            _ => 1.5,
        }
    }
}
