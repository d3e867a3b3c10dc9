//! The state of the vehicle that carries a sensor, as an input.

use super::record::{Record, record};
use crate::fmu::unit::{METRE, METRE_PER_SECOND, RADIAN, RADIAN_PER_SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, input};
use crate::scene::{Carrier, Ego};

record! {
    impl Record for Carrier;
    /// The world x of the vehicle frame's origin.
    X: f64 = input(20, "ego.x", 0.0).unit(METRE)
        => ego.pose.position.x, required;
    /// The world y of the vehicle frame's origin.
    Y: f64 = input(21, "ego.y", 0.0).unit(METRE)
        => ego.pose.position.y, required;
    /// The vehicle's heading in the world.
    YAW: f64 = input(22, "ego.yaw", 0.0).unit(RADIAN)
        => ego.pose.yaw, required;
    /// The forward speed: the velocity over ground, in the vehicle's own axes.
    VX: f64 = input(23, "ego.vx", 0.0).unit(METRE_PER_SECOND)
        => ego.velocity.x, required;
    /// The velocity over ground to the vehicle's left.
    VY: f64 = input(24, "ego.vy", 0.0).unit(METRE_PER_SECOND)
        => ego.velocity.y, required;
    /// The rate of the vehicle's heading, positive in a left turn.
    YAW_RATE: f64 = input(25, "ego.yawRate", 0.0).unit(RADIAN_PER_SECOND)
        => ego.yaw_rate, required;
    /// The object with this id is the vehicle itself, and is skipped.
    pub ID: i32 = input(26, "ego.id", i32::MIN)
        => ego.id, required;
    /// The height of the vehicle frame's origin in the world. The origin is on the ground.
    Z: f64 = input(27, "ego.z", 0.0).unit(METRE)
        => z;
    /// The vehicle's pitch, positive with its nose down.
    PITCH: f64 = input(28, "ego.pitch", 0.0).unit(RADIAN)
        => pitch;
    /// The vehicle's roll, positive with its right side down.
    ROLL: f64 = input(29, "ego.roll", 0.0).unit(RADIAN)
        => roll;
}

pub fn inputs() -> Vec<Declaration> {
    Carrier::declarations()
}

/// The vehicle as seen from above.
pub fn read(values: &Values) -> Ego {
    read_carrier(values).ego
}

pub fn read_carrier(values: &Values) -> Carrier {
    Carrier::reader(values)(0)
}
