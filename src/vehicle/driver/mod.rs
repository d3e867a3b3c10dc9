//! A driver: it holds a speed, follows a vehicle and a lane, changes lanes, and turns off.

mod ability;
mod actuation;
mod decision;
mod lane;
mod lead;
mod lookout;
mod pursuit;
mod situation;
mod speed;
mod turning;

pub use ability::{Ability, Operation, Organisation, Supervision};
use actuation::{Actuation, Steering};
use decision::Decision;
pub use decision::TurnStatus;
use lane::Placement;
pub use lane::{Guide, LaneReading};
pub use lead::Lead;
use lead::LeadTracker;
pub use lookout::Lookout;
use pursuit::Aim;
pub use pursuit::Pursuit;
use serde::{Deserialize, Serialize};
pub use situation::{Checks, Notice, Phase, Report, Situation};
pub use speed::{Cruise, Regime};
pub use turning::{AfterTurn, Feedback, Turn};

use super::Body;
pub use super::turn::{Border, Stage};
use crate::scene::limits::{SettingError, require, require_finite, require_positive};

/// With no ability running for this many seconds, the vehicle is stopped.
const GRACE: f64 = 1.0;
/// Below this many metres per second, a sideways velocity says nothing about the course.
const LEAST_SPEED: f64 = 1.0;

/// All that stays the same about a [`Driver`].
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

/// A driver for any vehicle model.
#[derive(Clone, Debug)]
pub struct Driver {
    settings: DriverSettings,
    guide: Guide,
    pub(crate) memory: DriverMemory,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct DriverMemory {
    decision: Decision,
    aim: Aim,
    /// Of the lead, and of the obstacle.
    trackers: [LeadTracker; 2],
    regime: Regime,
    actuation: Actuation,
    /// On the route, while that is the lane.
    station: Option<f64>,
    /// The last one that was finite.
    speed: f64,
    /// The seconds for which no ability has run.
    idle_time: f64,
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
}

impl Default for DriverSettings {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl Driver {
    /// Refuses a setting that is out of range.
    pub fn new(settings: DriverSettings, guide: Guide) -> Result<Self, SettingError> {
        settings.body.check()?;
        settings.cruise.check()?;
        settings.pursuit.check()?;
        require_positive("the steering rate limit", settings.max_steering_rate)?;
        if let Some(turn) = &settings.turn {
            turn.check()?;
            let (rate, most) = (turn.steering_rate, settings.max_steering_rate);
            require(
                "turn.steeringRate",
                rate,
                rate <= most,
                "at most maxSteeringRate",
            )?;
        }
        if let Guide::Detector(mount) = guide {
            require_finite("the detector's place", mount)?;
        }
        Ok(Self {
            settings,
            guide,
            memory: DriverMemory::default(),
        })
    }

    /// Decides on a command. Steps are `step` seconds apart.
    ///
    /// # Panics
    /// If `step` is not above 0.
    pub fn step(&mut self, step: f64, situation: &Situation) -> Report {
        assert!(step > 0.0, "the step is {step}; expected a time above 0");
        if situation.ego.is_usable() {
            self.memory.speed = situation.ego.velocity.x;
        }
        let (situation, is_finite) = situation.cleaned(self.memory.speed);
        let (settings, stride) = (self.settings, self.memory.speed * step);

        let decision = &mut self.memory.decision;
        let of_turn = (settings.turn.as_ref())
            .and_then(|turn| decision.decide_turn(turn, &settings.body, &situation, stride));
        let placement = self.placement(&situation, stride);
        self.memory.decision.decide_lane(&situation, placement);

        let (phase, steering) = self.steering(&situation, placement, step);
        (self.memory.actuation).steer(steering, situation.steering_angle, step, &settings);
        self.memory.idle_time = match phase {
            Phase::Idle => self.memory.idle_time + step,
            _ => 0.0,
        };
        self.control_speed(&situation, step);

        let (memory, at) = (&self.memory, placement.unwrap_or_default());
        let turning = memory.decision.turning.as_ref();
        let stopping = (memory.idle_time > GRACE).then_some(Notice::Stopping);
        Report {
            command: memory.actuation.command,
            phase,
            regime: memory.regime,
            follow_lane: memory.decision.follow_lane,
            turn_off: memory.decision.turn_off,
            turn_status: memory.decision.status,
            turn_lead: turning.map_or(0.0, |turning| turning.plan.lead()),
            turn_rate: turning.map_or(0.0, |turning| turning.plan.entry_slope() * turning.speed),
            offset: at.offset,
            heading_error: at.heading_error,
            aim: memory.aim.offset,
            notice: (of_turn.or((!is_finite).then_some(Notice::NotFinite))).or(stopping),
        }
    }

    /// The vehicle against its lane, if both are known.
    fn placement(&mut self, situation: &Situation, stride: f64) -> Option<Placement> {
        let (ego, before) = (situation.ego, self.memory.station.take());
        let ahead = self.settings.pursuit.look_ahead(self.memory.speed);
        let is_done = self.memory.decision.status == TurnStatus::Done;
        let left_by =
            (self.settings.turn).filter(|turn| is_done && turn.then == AfterTurn::ExitLine);
        let mut at = match (&self.guide, left_by) {
            _ if !ego.is_usable() => return None,
            (_, Some(turn)) => Placement::on_line(
                turn.junction.axes().pose_to_parent(turn.border.exit()),
                ego.pose,
            ),
            (Guide::Route(route), _) => {
                let station = lane::station(route, ego.pose, before, stride);
                self.memory.station = Some(station);
                Placement::on_route(route, station, ego.pose, ahead)
            }
            (Guide::Detector(mount), _) => situation.lane?.placement(*mount, ahead),
            (Guide::None, _) => return Some(Placement::default()),
        };
        // A rear axle that slips does not move where it points.
        at.heading_error += libm::atan(ego.velocity.y / ego.velocity.x.max(LEAST_SPEED));
        Some(at)
    }

    fn steering(
        &mut self,
        situation: &Situation,
        placement: Option<Placement>,
        step: f64,
    ) -> (Phase, Option<Steering>) {
        let DriverMemory {
            decision,
            aim,
            speed,
            ..
        } = &mut self.memory;
        let DriverSettings { body, pursuit, .. } = &self.settings;
        if let Some((turning, turn)) = decision.running_turn().zip(self.settings.turn) {
            aim.lose_sight();
            aim.rebase(situation.desired_lane);
            let ahead = |steps: f64| (turn.preview_steps + steps) * *speed * step;
            let [middle, end] = [0.0, 0.5].map(|steps| turning.steering_angle(ahead(steps)));
            let stage = turning.plan.stage(turning.distance + ahead(0.0));
            return (Phase::Turn(stage), Some(Steering { middle, end }));
        }
        let Some(at) = placement.filter(|_| decision.follow_lane.runs()) else {
            aim.lose_sight();
            return (Phase::Idle, None);
        };
        // With no guide there is no lane to be offset from.
        if !matches!(self.guide, Guide::None) || decision.status == TurnStatus::Done {
            let wanted = (situation.desired_lane, situation.desired_offset);
            aim.advance(at, wanted, *speed, step, pursuit);
        }
        let angle = pursuit.steering_angle(at, aim.offset, *speed, body.wheelbase);
        let (middle, end) = (angle, angle);
        (Phase::FollowLane, Some(Steering { middle, end }))
    }

    fn control_speed(&mut self, situation: &Situation, step: f64) {
        let (desired, cruise) = (self.allowed_speed(situation), &self.settings.cruise);
        let DriverMemory {
            trackers,
            regime,
            actuation,
            speed,
            ..
        } = &mut self.memory;
        let seen = [situation.lead, situation.obstacle];
        let leads = [0, 1]
            .map(|k| trackers[k].update(seen[k], step, cruise.confirm_time, cruise.hold_time));
        let demand = cruise.acceleration(*speed, desired, leads, regime);
        // Control on a stale speed would run away, so only braking is let through.
        let demand = if situation.ego.is_usable() {
            demand
        } else {
            demand.min(0.0)
        };
        actuation.drive(demand, *speed, desired, step, &self.settings);
    }

    fn allowed_speed(&self, situation: &Situation) -> f64 {
        let (memory, cruise) = (&self.memory, &self.settings.cruise);
        let mut allowed = situation.desired_speed.max(0.0);
        if memory.idle_time > GRACE {
            return 0.0;
        }
        if let Some(turning) = memory.decision.running_turn() {
            return allowed.min(turning.speed);
        }
        let mut heed = |(distance, limit)| {
            allowed = allowed.min(cruise.approach(memory.speed, distance, limit));
        };
        if let (Guide::Route(route), Some(station)) = (&self.guide, memory.station) {
            let reach = cruise.horizon(memory.speed);
            lane::speed_limits(route, station, reach, cruise.max_lateral_acceleration)
                .for_each(&mut heed);
        }
        if let Some(turn) = self
            .settings
            .turn
            .filter(|_| memory.decision.turn_off.is_busy())
        {
            let local = turn.local(situation.ego.pose);
            if turn.is_approached_from(local) {
                heed((
                    -local.position.x - turn.slowed_by(&self.settings.body),
                    turn.speed,
                ));
            }
        }
        allowed
    }
}
