//! The settings of a driver.

use super::pursuit::Pursuit;
use super::speed::Cruise;
use super::turning::Turn;
use crate::scene::limits::{Checked, require, require_positive};
use crate::vehicle::Body;

/// All that stays the same about a [`Driver`](super::Driver).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DriverSettings {
    /// The vehicle, as the driver believes it to be.
    pub body: Body,
    /// The most that is asked for, in radians per second.
    pub max_steering_rate: f64,
    /// How the speed is controlled.
    pub cruise: Cruise,
    /// How a lane is followed.
    pub pursuit: Pursuit,
    /// The turn to take.
    pub turn: Option<Turn>,
}

impl DriverSettings {
    /// For a car, with no turn.
    pub const DEFAULT: Self = Self {
        body: Body::DEFAULT,
        max_steering_rate: 0.7,
        cruise: Cruise::DEFAULT,
        pursuit: Pursuit::DEFAULT,
        turn: None,
    };

    pub(super) fn check(&self) -> Checked {
        self.body.check()?;
        self.cruise.check()?;
        self.pursuit.check()?;
        require_positive("the steering rate limit", self.max_steering_rate)?;
        if let Some(turn) = &self.turn {
            turn.check()?;
            let rate = turn.steering_rate;
            require(
                "turn.steeringRate",
                rate,
                rate <= self.max_steering_rate,
                "at most maxSteeringRate",
            )?;
        }
        Ok(())
    }
}

impl Default for DriverSettings {
    fn default() -> Self {
        Self::DEFAULT
    }
}
