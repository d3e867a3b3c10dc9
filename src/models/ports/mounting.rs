//! Where a sensor is on its vehicle, in OSI's three dimensions.

use super::object_sensor::{self, MOUNT_X, MOUNT_Y, MOUNT_YAW};
use crate::fmu::unit::{METRE, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, parameter, variables};
use crate::formats::osi::Vector3;
use crate::formats::osi::frames::Mounting;

variables! {
    pub fn out_of_the_plane;
    /// The sensor's position, above the middle of the rear axle.
    MOUNT_Z: f64 = parameter(181, "mount.z", 0.0).unit(METRE);
    /// The sensor's tilt, positive downward.
    MOUNT_PITCH: f64 = parameter(182, "mount.pitch", 0.0).unit(RADIAN);
    /// The sensor's turn about its axis, positive with its left side up.
    MOUNT_ROLL: f64 = parameter(183, "mount.roll", 0.0).unit(RADIAN);
}

pub fn parameters() -> Vec<Declaration> {
    let mut in_the_plane = object_sensor::parameters();
    in_the_plane.retain(|declared| declared.name.starts_with("mount."));
    [in_the_plane, out_of_the_plane()].concat()
}

pub fn read(values: &Values) -> Mounting {
    let vector = |parts: [_; 3]| Vector3::from(parts.map(|part| values.get::<f64>(part)));
    Mounting {
        position: vector([MOUNT_X, MOUNT_Y, MOUNT_Z]),
        angles: vector([MOUNT_ROLL, MOUNT_PITCH, MOUNT_YAW]),
    }
}
