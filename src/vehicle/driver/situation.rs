//! What a driver is told at each step, and what it answers.

use serde::{Deserialize, Serialize};

use super::ability::Ability;
use super::lane::LaneReading;
use super::lead::Lead;
use super::notice::Notice;
use super::speed::Regime;
use crate::scene::{Ego, usable};
use crate::vehicle::Command;
use crate::vehicle::turn::Stage;

/// The driver's inputs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Situation {
    /// The rear axle's centre.
    pub ego: Ego,
    /// The measured angle of the front wheel. With none, the commanded rate is taken to be obeyed.
    pub steering_angle: Option<f64>,
    /// In metres per second.
    pub desired_speed: f64,
    /// Counted to the left from the lane in which the driver started.
    pub desired_lane: i32,
    /// To the left of that lane's centre, in metres.
    pub desired_offset: f64,
    /// The vehicle to follow.
    pub lead: Option<Lead>,
    /// A further object to brake for, as a [`Lookout`](super::Lookout) finds it.
    pub obstacle: Option<Lead>,
    /// What a path detector sees.
    pub lane: Option<LaneReading>,
    /// Whether the turn is to be taken.
    pub turn_wanted: bool,
    /// The standard deviation of the distance to the junction, in metres.
    pub distance_std_dev: f64,
    /// Which of the vehicle's systems work.
    pub checks: Checks,
}

/// Whether each system works. Following a lane needs the first two, and turning off all three.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Checks {
    /// The steering.
    pub steering: bool,
    /// The drive and the brakes.
    pub drive: bool,
    /// The perception of the junction.
    pub perception: bool,
}

/// What steers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// No ability runs: the wheel is held, and the vehicle is soon stopped.
    Idle,
    /// Following the lane.
    FollowLane,
    /// Turning off.
    Turn(Stage),
}

/// How far the turn has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum TurnStatus {
    /// It has not started, or there is none.
    #[default]
    Ahead,
    /// It runs.
    Running,
    /// It was driven to its end.
    Done,
    /// Its start was passed.
    Missed,
    /// A check failed while it ran.
    BrokenOff,
}

/// The driver's outputs.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// For the vehicle.
    pub command: Command,
    /// What steers.
    pub phase: Phase,
    /// What decides the acceleration.
    pub regime: Regime,
    /// Whether the driver brakes in an emergency, or as an emergency brake is about to.
    pub warning: bool,
    /// The statecharts of following a lane.
    pub follow_lane: Ability,
    /// The statecharts of turning off.
    pub turn_off: Ability,
    /// How far the turn has come.
    pub turn_status: TurnStatus,
    /// How far before the arc the planned turn starts, in metres; 0 with no plan.
    pub turn_lead: f64,
    /// The steering rate of its entry, in radians per second; 0 with no plan.
    pub turn_rate: f64,
    /// How far the rear axle is to the left of the lane, in metres; 0 with no lane.
    pub offset: f64,
    /// The angle by which it moves to the left of the lane's direction; 0 with no lane.
    pub heading_error: f64,
    /// The offset that is aimed for now, in metres.
    pub aim: f64,
    /// Something that the user should hear of.
    pub notice: Option<Notice>,
}

impl Default for Situation {
    /// At rest at the origin, with nothing in sight and all systems working.
    fn default() -> Self {
        Self {
            ego: Ego::default(),
            steering_angle: None,
            desired_speed: 0.0,
            desired_lane: 0,
            desired_offset: 0.0,
            lead: None,
            obstacle: None,
            lane: None,
            turn_wanted: true,
            distance_std_dev: 0.0,
            checks: Checks {
                steering: true,
                drive: true,
                perception: true,
            },
        }
    }
}

impl Situation {
    /// Without the numbers that cannot be computed with, and whether all could. The ego stays as it
    /// is, since the abilities' checks see to it.
    pub(super) fn cleaned(&self, speed: f64) -> (Self, bool) {
        let finite = |value: f64| usable(&[value]).then_some(value);
        let is_usable = |lead: &Lead| usable(&[lead.gap, lead.range_rate]);
        let clean = Self {
            steering_angle: self.steering_angle.and_then(finite),
            desired_speed: finite(self.desired_speed).unwrap_or(speed),
            desired_offset: finite(self.desired_offset).unwrap_or(0.0),
            lead: self.lead.filter(is_usable),
            obstacle: self.obstacle.filter(is_usable),
            lane: self.lane.filter(LaneReading::is_usable),
            ..*self
        };
        (clean, clean == *self && self.ego.is_usable())
    }
}
