//! The state of the vehicle that carries a sensor, as an input.

use crate::fmu::unit::{METRE, METRE_PER_SECOND, RADIAN, RADIAN_PER_SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{input, variables};
use crate::geometry::{Pose, Vector};
use crate::scene::Ego;

variables! {
    pub fn inputs;
    /// The origin of the vehicle frame in the world.
    X: f64 = input(20, "ego.x", 0.0).unit(METRE);
    /// The origin of the vehicle frame in the world.
    Y: f64 = input(21, "ego.y", 0.0).unit(METRE);
    /// The vehicle's heading in the world.
    YAW: f64 = input(22, "ego.yaw", 0.0).unit(RADIAN);
    /// The forward speed: the velocity over ground, in the vehicle's own axes.
    VX: f64 = input(23, "ego.vx", 0.0).unit(METRE_PER_SECOND);
    /// The velocity over ground to the vehicle's left.
    VY: f64 = input(24, "ego.vy", 0.0).unit(METRE_PER_SECOND);
    /// Positive in a left turn.
    YAW_RATE: f64 = input(25, "ego.yawRate", 0.0).unit(RADIAN_PER_SECOND);
    /// The object with this id is the vehicle itself, and is skipped.
    pub ID: i32 = input(26, "ego.id", i32::MIN);
}

pub fn read(values: &Values) -> Ego {
    Ego {
        id: Some(values.get(ID).into()),
        pose: Pose::new(values.get(X), values.get(Y), values.get(YAW)),
        velocity: Vector::new(values.get(VX), values.get(VY)),
        yaw_rate: values.get(YAW_RATE),
    }
}
