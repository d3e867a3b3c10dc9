//! Turns an acceleration and a steering angle into every form of command, within the limits.

use serde::{Deserialize, Serialize};

use super::settings::DriverSettings;
use crate::vehicle::Command;

/// Braking fades out over this many seconds, or three steps, so that no vehicle is put in reverse.
const FADE: f64 = 0.1;

/// The steering angles for the middle and for the end of the step in which the command will act.
/// A vehicle that takes an angle holds the first; one that takes a rate arrives at the second.
#[derive(Clone, Copy)]
pub(super) struct Steering {
    pub middle: f64,
    pub end: f64,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(super) struct Actuation {
    pub command: Command,
    /// The steering angle to which the rates so far lead.
    integrated: f64,
    has_begun: bool,
}

impl Actuation {
    /// With no demand, the wheel is held. `measured` is the vehicle's steering angle.
    pub fn steer(
        &mut self,
        demand: Option<Steering>,
        measured: Option<f64>,
        step: f64,
        settings: &DriverSettings,
    ) {
        let (most, reach) = (
            settings.body.max_steering_angle,
            settings.max_steering_rate * step,
        );
        let toward =
            |from: f64, to: f64| from + (to.clamp(-most, most) - from).clamp(-reach, reach);
        let command = &mut self.command;
        if let Some(measured) = measured {
            // The last command has yet to act.
            self.integrated = measured + command.steering_rate * step;
        }
        let Some(Steering { middle, end }) = demand else {
            command.steering_rate = 0.0;
            return;
        };
        command.steering_angle = toward(command.steering_angle, middle);
        let next = toward(self.integrated, end);
        command.steering_rate = (next - std::mem::replace(&mut self.integrated, next)) / step;
    }

    /// The commanded speed is the integral of the accelerations, from the vehicle's first speed.
    pub fn drive(
        &mut self,
        demand: f64,
        speed: f64,
        desired: f64,
        step: f64,
        settings: &DriverSettings,
    ) {
        let least = (-speed / FADE.max(3.0 * step)).min(settings.cruise.max_acceleration);
        let acceleration = demand.max(least);
        let has_begun = std::mem::replace(&mut self.has_begun, true);
        let before = if has_begun { self.command.speed } else { speed };
        self.command.acceleration = acceleration;
        self.command.speed = (before + acceleration * step)
            .min(before.max(desired))
            .max(0.0);
        self.command.throttle = settings.body.mass * acceleration + settings.body.drag * speed;
    }
}
