//! `vehicle`: a kinematic single track.

use super::ports::body;
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::unit::{
    METRE, METRE_PER_SECOND, METRE_PER_SQUARE_SECOND, NEWTON, RADIAN, RADIAN_PER_SECOND,
};
use crate::fmu::values::Values;
use crate::fmu::variable::Start::Calculated;
use crate::fmu::variable::{enumeration, input, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::geometry::Pose;
use crate::vehicle::{Command, Drive, Motion, SingleTrack, Steer, VehicleSettings};

pub static SHEET: DataSheet = DataSheet {
    name: "vehicle",
    description: "Moves a kinematic single-track vehicle, whose frame is at the rear axle's centre",
    variables: &[own_variables, body::variables],
    composition: None,
    create: create::<Vehicle>,
};

enumeration!(Drive {
    Acceleration = "acceleration": "command.acceleration",
    Speed = "speed": "command.speed, reached as fast as the limits allow",
    Throttle = "throttle": "command.throttle, against drag and mass",
});

enumeration!(Steer {
    Angle = "angle": "command.steeringAngle, reached as fast as the limits allow",
    Rate = "rate": "command.steeringRate",
});

const DEFAULT: VehicleSettings = VehicleSettings::DEFAULT;

variables! {
    fn own_variables;
    /// Which of the inputs command.* sets the speed.
    DRIVE: Drive = parameter(200, "drive", DEFAULT.drive);
    /// Which of the inputs command.* turns the front wheel.
    STEER: Steer = parameter(201, "steer", DEFAULT.steer);
    /// How fast the front wheel's steering angle can change.
    MAX_STEERING_RATE: f64 = parameter(202, "maxSteeringRate", DEFAULT.max_steering_rate).unit(RADIAN_PER_SECOND).above(0.0);
    /// How fast the vehicle's speed can rise.
    MAX_ACCELERATION: f64 = parameter(203, "maxAcceleration", DEFAULT.max_acceleration).unit(METRE_PER_SQUARE_SECOND).above(0.0);
    /// How fast the vehicle's speed can fall.
    MAX_DECELERATION: f64 = parameter(204, "maxDeceleration", DEFAULT.max_deceleration).unit(METRE_PER_SQUARE_SECOND).above(0.0);
    /// The vehicle's top speed forward.
    MAX_SPEED: f64 = parameter(205, "maxSpeed", DEFAULT.max_speed).unit(METRE_PER_SECOND).at_least(0.0);
    /// The vehicle's top speed in reverse. With 0, braking ends at a standstill.
    MAX_REVERSE_SPEED: f64 = parameter(206, "maxReverseSpeed", DEFAULT.max_reverse_speed).unit(METRE_PER_SECOND).at_least(0.0);
    /// The world x of the rear axle's centre at the start.
    START_X: f64 = parameter(210, "start.x", 0.0).unit(METRE);
    /// The world y of the rear axle's centre at the start.
    START_Y: f64 = parameter(211, "start.y", 0.0).unit(METRE);
    /// The vehicle's heading in the world at the start.
    START_YAW: f64 = parameter(212, "start.yaw", 0.0).unit(RADIAN);
    /// The vehicle's forward speed at the start.
    START_SPEED: f64 = parameter(213, "start.speed", 0.0).unit(METRE_PER_SECOND);
    /// The front wheel's steering angle at the start, positive to the left.
    START_ANGLE: f64 = parameter(214, "start.steeringAngle", 0.0).unit(RADIAN);

    /// The forward speed to reach. Used if drive is speed.
    SPEED_COMMAND: f64 = input(220, "command.speed", 0.0).unit(METRE_PER_SECOND);
    /// The forward acceleration to apply. Used if drive is acceleration.
    ACCELERATION_COMMAND: f64 = input(221, "command.acceleration", 0.0).unit(METRE_PER_SQUARE_SECOND);
    /// The driving force, which brakes below 0. Used if drive is throttle.
    THROTTLE_COMMAND: f64 = input(222, "command.throttle", 0.0).unit(NEWTON);
    /// The front wheel's steering angle to reach, positive to the left. Used if steer is angle.
    ANGLE_COMMAND: f64 = input(223, "command.steeringAngle", 0.0).unit(RADIAN);
    /// The rate at which to turn the front wheel, positive to the left. Used if steer is rate.
    RATE_COMMAND: f64 = input(224, "command.steeringRate", 0.0).unit(RADIAN_PER_SECOND);

    /// The world x of the rear axle's centre.
    X: f64 = output(230, "ego.x", 0.0).unit(METRE).starts(Calculated(&[START_X.name()]));
    /// The world y of the rear axle's centre.
    Y: f64 = output(231, "ego.y", 0.0).unit(METRE).starts(Calculated(&[START_Y.name()]));
    /// The vehicle's heading in the world.
    YAW: f64 = output(232, "ego.yaw", 0.0).unit(RADIAN).starts(Calculated(&[START_YAW.name()]));
    /// The vehicle's forward speed.
    VX: f64 = output(233, "ego.vx", 0.0).unit(METRE_PER_SECOND).starts(Calculated(&[START_SPEED.name()]));
    /// The vehicle's speed to the left: always 0, since the rear axle does not slip.
    VY: f64 = output(234, "ego.vy", 0.0).unit(METRE_PER_SECOND);
    /// The rate of the vehicle's heading, positive in a left turn.
    YAW_RATE: f64 = output(235, "ego.yawRate", 0.0).unit(RADIAN_PER_SECOND)
        .starts(Calculated(&[START_SPEED.name(), START_ANGLE.name(), "wheelbase"]));
    /// The front wheel's steering angle, positive to the left.
    STEERING_ANGLE: f64 = output(236, "steeringAngle", 0.0).unit(RADIAN).starts(Calculated(&[START_ANGLE.name()]));
    /// The vehicle's mean forward acceleration over the last step.
    ACCELERATION: f64 = output(237, "acceleration", 0.0).unit(METRE_PER_SQUARE_SECOND);
    /// The distance driven since the start, less that driven in reverse.
    DISTANCE: f64 = output(238, "distance", 0.0).unit(METRE);
}

#[derive(Clone)]
struct Vehicle(SingleTrack);

impl Model for Vehicle {
    type Stored = Motion;

    fn new(setup: &mut Setup) -> Result<Self> {
        let values = &mut *setup.values;
        let settings = VehicleSettings {
            body: body::read(values),
            drive: values.get(DRIVE),
            steer: values.get(STEER),
            max_steering_rate: values.get(MAX_STEERING_RATE),
            max_acceleration: values.get(MAX_ACCELERATION),
            max_deceleration: values.get(MAX_DECELERATION),
            max_speed: values.get(MAX_SPEED),
            max_reverse_speed: values.get(MAX_REVERSE_SPEED),
        };
        let body = settings.body;
        let usual = DEFAULT.body;
        if settings.drive != Drive::Throttle && (body.mass, body.drag) != (usual.mass, usual.drag) {
            (setup.log).warn("mass and drag have no effect unless drive is throttle");
        }
        let start = Motion {
            pose: Pose::new(
                values.get(START_X),
                values.get(START_Y),
                values.get(START_YAW),
            ),
            speed: values.get(START_SPEED),
            steering_angle: values.get(START_ANGLE),
            ..Motion::default()
        };
        let vehicle = SingleTrack::new(settings, start).map_err(Error::new)?;
        show_state(&vehicle, values);
        Ok(Self(vehicle))
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        let command = Command {
            speed: values.get(SPEED_COMMAND),
            acceleration: values.get(ACCELERATION_COMMAND),
            throttle: values.get(THROTTLE_COMMAND),
            steering_angle: values.get(ANGLE_COMMAND),
            steering_rate: values.get(RATE_COMMAND),
        };
        if !self.0.step(step, &command) {
            let message = format_args!(
                "at {time} s, a command is NaN or infinite; the speed or the steering angle is held"
            );
            log.warn_once("command not finite", message);
        }
        show_state(&self.0, values);
        values.set(ACCELERATION, self.0.motion.acceleration);
        values.set(DISTANCE, self.0.motion.distance);
        Ok(())
    }

    fn save(&self) -> Motion {
        self.0.motion
    }

    fn restore(&mut self, stored: Motion) -> Result {
        self.0.motion = stored;
        Ok(())
    }
}

fn show_state(vehicle: &SingleTrack, values: &mut Values) {
    let ego = vehicle.ego();
    values.set(X, ego.pose.position.x);
    values.set(Y, ego.pose.position.y);
    values.set(YAW, ego.pose.yaw);
    values.set(VX, ego.velocity.x);
    values.set(YAW_RATE, ego.yaw_rate);
    values.set(STEERING_ANGLE, vehicle.motion.steering_angle);
}
