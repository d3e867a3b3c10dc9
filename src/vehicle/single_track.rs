//! The kinematic single-track model: the rear axle rolls without slip, on a curvature of tan δ / L.

use serde::{Deserialize, Serialize};

use super::{Body, Command};
use crate::geometry::{Pose, Vector, wrap};
use crate::scene::limits::{
    SettingError, require, require_finite, require_non_negative, require_positive,
};
use crate::scene::{Ego, usable};

/// The longest time, in seconds, over which the path is taken for one arc.
const SUBSTEP: f64 = 0.005;
/// Bounds the work of one very long step.
const MAX_SUBSTEPS: f64 = 100_000.0;

/// Which command sets the speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drive {
    /// [`Command::acceleration`]
    Acceleration,
    /// [`Command::speed`], which is reached as fast as the limits allow.
    Speed,
    /// [`Command::throttle`], against the drag and the mass.
    Throttle,
}

/// Which command turns the front wheel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Steer {
    /// [`Command::steering_angle`], which is reached as fast as the limits allow.
    Angle,
    /// [`Command::steering_rate`]
    Rate,
}

/// All that stays the same about a [`SingleTrack`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VehicleSettings {
    /// Its build.
    pub body: Body,
    /// Which command sets the speed.
    pub drive: Drive,
    /// Which command turns the front wheel.
    pub steer: Steer,
    /// In radians per second.
    pub max_steering_rate: f64,
    /// How fast the speed can rise, in metres per second squared.
    pub max_acceleration: f64,
    /// How fast it can fall.
    pub max_deceleration: f64,
    /// In metres per second.
    pub max_speed: f64,
    /// In metres per second. With 0, braking ends at a standstill.
    pub max_reverse_speed: f64,
}

/// The state of a [`SingleTrack`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Motion {
    /// Of the rear axle's centre.
    pub pose: Pose,
    /// In metres per second.
    pub speed: f64,
    /// Of the front wheel, in radians.
    pub steering_angle: f64,
    /// The mean over the last step, in metres per second squared.
    pub acceleration: f64,
    /// The metres driven, less those in reverse.
    pub distance: f64,
}

/// A vehicle.
#[derive(Clone, Debug)]
pub struct SingleTrack {
    settings: VehicleSettings,
    pub(crate) motion: Motion,
}

impl VehicleSettings {
    /// A mid-size car that takes an acceleration and a steering angle.
    pub const DEFAULT: Self = Self {
        body: Body::DEFAULT,
        drive: Drive::Acceleration,
        steer: Steer::Angle,
        max_steering_rate: 1.0,
        max_acceleration: 4.0,
        max_deceleration: 9.0,
        max_speed: 70.0,
        max_reverse_speed: 0.0,
    };
}

impl Default for VehicleSettings {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl SingleTrack {
    /// Refuses a start that is beyond the limits.
    pub fn new(settings: VehicleSettings, start: Motion) -> Result<Self, SettingError> {
        settings.body.check()?;
        require_positive("the steering rate limit", settings.max_steering_rate)?;
        require_positive("the acceleration limit", settings.max_acceleration)?;
        require_positive("the deceleration limit", settings.max_deceleration)?;
        require_non_negative("the speed limit", settings.max_speed)?;
        require_non_negative("the reverse speed limit", settings.max_reverse_speed)?;
        let Pose { position, yaw } = start.pose;
        [position.x, position.y, yaw, start.distance]
            .into_iter()
            .try_for_each(|value| require_finite("the start pose", value))?;
        let (speed, angle) = (start.speed, start.steering_angle);
        let is_allowed = (-settings.max_reverse_speed..=settings.max_speed).contains(&speed);
        require(
            "start.speed",
            speed,
            is_allowed,
            "one within the speed limits",
        )?;
        let is_allowed = angle.abs() <= settings.body.max_steering_angle;
        require(
            "start.steeringAngle",
            angle,
            is_allowed,
            "one within the steering limit",
        )?;
        let mut motion = start;
        motion.pose.yaw = wrap(yaw);
        Ok(Self { settings, motion })
    }

    /// Its state now.
    pub fn motion(&self) -> &Motion {
        &self.motion
    }

    /// Its state as a sensor takes it.
    pub fn ego(&self) -> Ego {
        Ego {
            id: None,
            pose: self.motion.pose,
            velocity: Vector::new(self.motion.speed, 0.0),
            yaw_rate: self.motion.speed * self.curvature(self.motion.steering_angle),
        }
    }

    /// Holds the command for `step` seconds. Gives false if a part of it that is in use is not
    /// finite; the speed or the steering angle then stays as it is.
    pub fn step(&mut self, step: f64, command: &Command) -> bool {
        let drive = match self.settings.drive {
            Drive::Acceleration => command.acceleration,
            Drive::Speed => command.speed,
            Drive::Throttle => command.throttle,
        };
        let steer = match self.settings.steer {
            Steer::Angle => command.steering_angle,
            Steer::Rate => command.steering_rate,
        };
        let [drive, steer] = [drive, steer].map(|value| usable(&[value]).then_some(value));
        if step > 0.0 && step.is_finite() {
            let before = self.motion.speed;
            let count = (step / SUBSTEP - 1e-6).ceil().clamp(1.0, MAX_SUBSTEPS);
            (0..count as u32).for_each(|_| self.advance(step / count, drive, steer));
            self.motion.acceleration = (self.motion.speed - before) / step;
        }
        drive.and(steer).is_some()
    }

    fn advance(&mut self, time: f64, drive: Option<f64>, steer: Option<f64>) {
        let Motion {
            speed,
            steering_angle: angle,
            ..
        } = self.motion;
        let held = |value| (value, value);
        let (speed, mean_speed) = drive.map_or(held(speed), |drive| self.drive(drive, time));
        let (angle, mean_angle) = steer.map_or(held(angle), |steer| self.steer(steer, time));
        let distance = mean_speed * time;
        let pose = self
            .motion
            .pose
            .along_arc(self.curvature(mean_angle), distance);
        self.motion.pose = Pose {
            yaw: wrap(pose.yaw),
            ..pose
        };
        (self.motion.speed, self.motion.steering_angle) = (speed, angle);
        self.motion.distance += distance;
    }

    /// The speed after `time`, and its mean until then.
    fn drive(&self, command: f64, time: f64) -> (f64, f64) {
        let (settings, speed) = (&self.settings, self.motion.speed);
        let Body { mass, drag, .. } = settings.body;
        let (target, rate) = match settings.drive {
            Drive::Speed => (command, f64::INFINITY),
            Drive::Acceleration => (f64::INFINITY.copysign(command), command),
            Drive::Throttle => {
                // The mean rate of the exact solution, which stays stable for any drag.
                let decay = (drag / mass * time).max(f64::MIN_POSITIVE);
                let rate = (command - drag * speed) / mass * (-libm::expm1(-decay) / decay);
                (f64::INFINITY.copysign(rate), rate)
            }
        };
        let target = target.clamp(-settings.max_reverse_speed, settings.max_speed);
        let limit = if (target - speed) * speed >= 0.0 {
            settings.max_acceleration
        } else {
            settings.max_deceleration
        };
        ramp(speed, target, rate.abs().min(limit), time)
    }

    /// The steering angle after `time`, and its mean until then.
    fn steer(&self, command: f64, time: f64) -> (f64, f64) {
        let (most, fastest) = (
            self.settings.body.max_steering_angle,
            self.settings.max_steering_rate,
        );
        let (target, rate) = match self.settings.steer {
            Steer::Angle => (command.clamp(-most, most), fastest),
            Steer::Rate => (most.copysign(command), command.abs().min(fastest)),
        };
        ramp(self.motion.steering_angle, target, rate, time)
    }

    fn curvature(&self, steering_angle: f64) -> f64 {
        libm::tan(steering_angle) / self.settings.body.wheelbase
    }
}

/// The end and the mean of a value that moves toward `target` at `rate`, and rests there.
fn ramp(start: f64, target: f64, rate: f64, time: f64) -> (f64, f64) {
    let (way, reach) = (target - start, rate * time);
    if way.abs() < reach {
        return (target, target - way * way.abs() / (2.0 * reach));
    }
    (
        start + reach.copysign(way),
        start + reach.copysign(way) / 2.0,
    )
}
