//! What a vehicle and its driver both know: the vehicle's build, and the commands between them.

use serde::{Deserialize, Serialize};

use crate::scene::limits::{Checked, require, require_non_negative, require_positive};

/// The build of a vehicle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Body {
    /// In metres.
    pub wheelbase: f64,
    /// Of the front wheel, to either side, in radians.
    pub max_steering_angle: f64,
    /// In kilograms.
    pub mass: f64,
    /// The force against the motion, in newtons per metre per second.
    pub drag: f64,
}

/// One demand in every form that a vehicle model may take. Steering is positive to the left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Command {
    /// In metres per second.
    pub speed: f64,
    /// In metres per second squared.
    pub acceleration: f64,
    /// The driving force in newtons; below 0 it brakes.
    pub throttle: f64,
    /// Of the front wheel, in radians.
    pub steering_angle: f64,
    /// In radians per second.
    pub steering_rate: f64,
}

impl Body {
    /// A mid-size car.
    pub const DEFAULT: Self = Self {
        wheelbase: 2.8,
        max_steering_angle: 0.6,
        mass: 1500.0,
        drag: 20.0,
    };
    pub(crate) const STEERING_LIMIT: f64 = 1.5;

    /// The radius of the rear axle's tightest circle, in metres.
    pub(super) fn least_radius(&self) -> f64 {
        self.wheelbase / libm::tan(self.max_steering_angle)
    }

    pub(super) fn check(&self) -> Checked {
        let angle = self.max_steering_angle;
        let is_possible = angle > 0.0 && angle <= Self::STEERING_LIMIT;
        require(
            "the steering limit",
            angle,
            is_possible,
            "above 0, at most 1.5",
        )?;
        require_positive("the wheelbase", self.wheelbase)?;
        require_positive("the mass", self.mass)?;
        require_non_negative("the drag", self.drag)
    }
}
