//! A driver: it holds a speed, follows a vehicle and a lane, changes lanes, and turns off.

mod ability;
mod actuation;
mod decision;
mod driving_line;
mod emergency;
mod lane;
mod lead;
mod lookout;
mod notice;
mod pursuit;
mod settings;
mod situation;
mod speed;
mod stretch;
mod turning;

pub use ability::{Ability, Operation, Organisation, Supervision};
use actuation::{Actuation, Steering};
use decision::Decision;
use driving_line::DrivingLine;
use emergency::EmergencyBrake;
use lane::Placement;
pub use lane::{Guide, LaneReading};
pub use lead::Lead;
use lead::{LeadTracker, Patience};
pub use lookout::Lookout;
pub use notice::Notice;
use pursuit::Aim;
pub use pursuit::Pursuit;
use serde::{Deserialize, Serialize};
pub use settings::DriverSettings;
pub use situation::{Checks, Phase, Report, Situation, TurnStatus};
pub use speed::{Cruise, Regime};
pub use turning::{AfterTurn, Feedback, Turn};

pub use super::turn::{Border, Stage};
use crate::scene::limits::{SettingError, require_finite, require_non_negative};

/// With no ability running for this many seconds, the vehicle is stopped.
const GRACE: f64 = 1.0;
/// A vehicle that is this many metres past the end of its route has lost it.
const MAX_OVERRUN: f64 = 2.0;
/// So has one that is this many metres farther from it than it is asked to be, as after a wrong start.
const FAR_OFF: f64 = 20.0;

/// A driver for any vehicle model.
#[derive(Clone, Debug)]
pub struct Driver {
    settings: DriverSettings,
    guide: Guide,
    /// How the guide is driven, if it is a route.
    line: Option<DrivingLine>,
    patience: Patience,
    /// In seconds, if the driver follows no lead and only brakes in an emergency.
    warning_time: Option<f64>,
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
    #[serde(default)]
    brake: EmergencyBrake,
}

impl Driver {
    /// What [`Self::with_max_sample_period`] is by default, in seconds.
    pub const MAX_SAMPLE_PERIOD: f64 = 1.0;

    /// Refuses a setting that is out of range.
    pub fn new(settings: DriverSettings, guide: Guide) -> Result<Self, SettingError> {
        settings.check()?;
        if let Guide::Detector(mount) = guide {
            require_finite("the detector's place", mount)?;
        }
        let line = match &guide {
            Guide::Route(route) => Some(DrivingLine::new(route.clone(), &settings)),
            _ => None,
        };
        Ok(Self {
            settings,
            guide,
            line,
            patience: Patience {
                confirm_time: settings.cruise.confirm_time,
                hold_time: settings.cruise.hold_time,
                max_sample_period: Self::MAX_SAMPLE_PERIOD,
            },
            warning_time: None,
            memory: DriverMemory::default(),
        })
    }

    /// Sets the longest time for which a sensor holds one sample. A new lead must be in more than one,
    /// so a gap that does not change, though its range rate says it should, is believed only then.
    pub fn with_max_sample_period(mut self, seconds: f64) -> Result<Self, SettingError> {
        require_non_negative("the longest sample period", seconds)?;
        self.patience.max_sample_period = seconds;
        Ok(self)
    }

    /// Makes it an autonomous emergency brake. It then follows no lead, holds its speed until there is
    /// an emergency, and brakes to a stop. It warns `warning_time` seconds before it would brake.
    pub fn with_emergency_braking(mut self, warning_time: f64) -> Result<Self, SettingError> {
        require_non_negative("the warning time", warning_time)?;
        self.warning_time = Some(warning_time);
        Ok(self)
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
        let settings = self.settings;
        let stride = self.memory.speed * step;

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

        let on_route = self.on_route(&situation);
        let is_lost = phase == Phase::FollowLane
            && on_route.is_some_and(|at| self.has_lost_route(at, &situation));
        let at = on_route.or(placement).unwrap_or_default();
        let memory = &self.memory;
        let turning = memory.decision.turning.as_ref();
        let stopping = (memory.idle_time > GRACE).then_some(Notice::Stopping);
        Report {
            command: memory.actuation.command,
            phase,
            regime: memory.regime,
            warning: memory.brake.is_warning || memory.regime == Regime::Emergency,
            follow_lane: memory.decision.follow_lane,
            turn_off: memory.decision.turn_off,
            turn_status: memory.decision.status,
            turn_lead: turning.map_or(0.0, |turning| turning.plan.lead()),
            turn_rate: turning.map_or(0.0, |turning| turning.plan.entry_slope() * turning.speed),
            offset: at.offset,
            heading_error: at.heading_error,
            aim: memory.aim.offset,
            notice: of_turn
                .or((!is_finite).then_some(Notice::NotFinite))
                .or(stopping)
                .or(is_lost.then_some(Notice::RouteLost)),
        }
    }

    /// The vehicle against the line that it steers by, if both are known.
    fn placement(&mut self, situation: &Situation, stride: f64) -> Option<Placement> {
        let ego = &situation.ego;
        if !ego.is_usable() {
            return None;
        }
        let before = self.memory.station.take();
        let ahead = self.settings.pursuit.look_ahead(self.memory.speed);
        let is_done = self.memory.decision.status == TurnStatus::Done;
        let left_by =
            (self.settings.turn).filter(|turn| is_done && turn.then == AfterTurn::ExitLine);
        let at = if let Some(turn) = left_by {
            let exit = turn.junction.axes().pose_to_parent(turn.border.exit());
            Placement::on_line(exit, ego.pose)
        } else if let Some(line) = &self.line {
            let station = line.station(ego.pose, before, stride);
            self.memory.station = Some(station);
            line.placement(station, ego.pose, ahead, stride)
        } else if let Guide::Detector(mount) = self.guide {
            situation.lane?.placement(mount, ahead)
        } else {
            return Some(Placement::default());
        };
        Some(at.with_slip(ego))
    }

    /// The vehicle against the route as it was given, while it is guided by one.
    fn on_route(&self, Situation { ego, .. }: &Situation) -> Option<Placement> {
        let station = self.memory.station.filter(|_| ego.is_usable())?;
        let at = self.line.as_ref()?.on_route(station, ego.pose);
        Some(at.with_slip(ego))
    }

    fn has_lost_route(&self, at: Placement, situation: &Situation) -> bool {
        let overrun = (self.line.as_ref().zip(self.memory.station))
            .map_or(0.0, |(line, station)| {
                line.overrun(station, situation.ego.pose)
            });
        let lanes_aside =
            f64::from(situation.desired_lane).abs() * self.settings.pursuit.lane_width;
        overrun > MAX_OVERRUN
            || at.offset.abs() > FAR_OFF + situation.desired_offset.abs() + lanes_aside
            || self.memory.aim.is_missed(at)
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
        let steering = Steering {
            middle: angle,
            end: angle,
        };
        (Phase::FollowLane, Some(steering))
    }

    fn control_speed(&mut self, situation: &Situation, step: f64) {
        let desired = self.allowed_speed(situation);
        let cruise = &self.settings.cruise;
        let DriverMemory {
            trackers,
            regime,
            actuation,
            speed,
            brake,
            ..
        } = &mut self.memory;
        let seen = [situation.lead, situation.obstacle];
        let leads = [0, 1].map(|k| trackers[k].update(seen[k], step, self.patience));
        if let Some(warning_time) = self.warning_time {
            brake.update(*speed, leads, step, cruise, warning_time);
        }
        let demand = if brake.is_applied {
            *regime = Regime::Emergency;
            -cruise.emergency_deceleration
        } else {
            let followed = leads.map(|lead| lead.filter(|_| self.warning_time.is_none()));
            cruise.acceleration(*speed, desired, followed, regime)
        };
        // Control on a stale speed would run away, so only braking is let through.
        let demand = if situation.ego.is_usable() {
            demand
        } else {
            demand.min(0.0)
        };
        actuation.drive(demand, *speed, desired, step, &self.settings);
    }

    fn allowed_speed(&self, situation: &Situation) -> f64 {
        let memory = &self.memory;
        let cruise = &self.settings.cruise;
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
        if let Some((line, station)) = self.line.as_ref().zip(memory.station) {
            let reach = cruise.horizon(memory.speed);
            line.speed_limits(station, reach).for_each(&mut heed);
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
