//! The build of a vehicle, which `vehicle` has and `driver` assumes.

use crate::fmu::unit::{KILOGRAM, KILOGRAM_PER_SECOND, METRE, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::{parameter, variables};
use crate::vehicle::Body;

variables! {
    pub fn variables;
    /// The distance from the rear axle to the front axle.
    WHEELBASE: f64 = parameter(190, "wheelbase", Body::DEFAULT.wheelbase).unit(METRE).at_least(1e-3);
    /// The front wheel's greatest steering angle, to either side.
    MAX_STEERING_ANGLE: f64 = parameter(191, "maxSteeringAngle", Body::DEFAULT.max_steering_angle)
        .unit(RADIAN).above(0.0).at_most(Body::STEERING_LIMIT);
    /// The vehicle's mass, which relates command.throttle to the acceleration.
    MASS: f64 = parameter(192, "mass", Body::DEFAULT.mass).unit(KILOGRAM).at_least(1e-3);
    /// The vehicle's drag: the force per speed that command.throttle works against.
    DRAG: f64 = parameter(193, "drag", Body::DEFAULT.drag).unit(KILOGRAM_PER_SECOND).at_least(0.0);
}

pub fn read(values: &Values) -> Body {
    Body {
        wheelbase: values.get(WHEELBASE),
        max_steering_angle: values.get(MAX_STEERING_ANGLE),
        mass: values.get(MASS),
        drag: values.get(DRAG),
    }
}
