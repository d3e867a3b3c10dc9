//! Driving a turn-off plan: when to start it, and the steering while it runs.

use serde::{Deserialize, Serialize};

use super::notice::Notice;
use crate::geometry::Pose;
use crate::scene::limits::{Checked, require_finite, require_non_negative, require_positive};
use crate::vehicle::Body;
use crate::vehicle::turn::{Border, Plan, Stage};

/// The turn is planned once the vehicle is within this far before the arc and to its side, in
/// metres, and heads along the border within this angle.
const PLANNING_ZONE: (f64, f64, f64) = (100.0, 10.0, 0.8);
/// The plan assumes that the vehicle is parallel to the border. It must be so within this angle.
const MAX_HEADING_ERROR: f64 = 0.1;
/// How many metres past B a turn may still start.
const MAX_LATENESS: f64 = 0.05;
/// A plan for a lower speed, in metres per second, would steer too fast once the vehicle moves off.
const LEAST_SPEED: f64 = 1.0;
/// The exit ends when the errors are below this offset and angle, or after this many settling distances.
const SETTLED: (f64, f64, f64) = (0.005, 0.001, 10.0);

/// A turn at one junction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Turn {
    /// Where the border's arc starts in the world, facing along the road that leads to it.
    pub junction: Pose,
    /// The line that the rear axle is not to cross.
    pub border: Border,
    /// In radians per second.
    pub steering_rate: f64,
    /// The driver slows to this for the turn, in metres per second.
    pub speed: f64,
    /// How many steps ahead the plan is read, to make up for the delay of co-simulation.
    pub preview_steps: f64,
    /// When errors from the plan are corrected.
    pub feedback: Feedback,
    /// The distance over which they fade, in metres.
    pub settling_distance: f64,
    /// No turn starts while the distance to the junction is less certain than this, in metres.
    pub max_distance_std_dev: f64,
    /// What is followed afterward.
    pub then: AfterTurn,
}

/// When errors from the plan are corrected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feedback {
    /// From E′ on.
    Exit,
    /// Throughout, for a vehicle that is not kinematic.
    Always,
    /// Not at all.
    Never,
}

/// What the driver follows after a turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AfterTurn {
    /// The border's last straight.
    ExitLine,
    /// Its guide, which must then lead on from the junction.
    Lane,
}

/// A turn that is about to start, or runs.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Turning {
    pub plan: Plan,
    /// The speed that the plan is for.
    pub speed: f64,
    /// Along the plan; negative before B.
    pub distance: f64,
    /// The steering angle's departure from the plan.
    correction: f64,
}

impl Turn {
    /// A left turn of 90° and 10 m at the origin.
    pub const DEFAULT: Self = Self {
        junction: Pose {
            position: crate::geometry::Vector::new(0.0, 0.0),
            yaw: 0.0,
        },
        border: Border {
            radius: 10.0,
            angle: std::f64::consts::FRAC_PI_2,
            touch: 0.5,
        },
        steering_rate: 15_f64.to_radians(),
        speed: 4.0,
        preview_steps: 1.5,
        feedback: Feedback::Exit,
        settling_distance: 3.0,
        max_distance_std_dev: 0.5,
        then: AfterTurn::ExitLine,
    };

    pub(super) fn check(&self) -> Checked {
        let Pose { position, yaw } = self.junction;
        [position.x, position.y, yaw]
            .into_iter()
            .try_for_each(|value| require_finite("the junction's pose", value))?;
        require_positive("the turn's steering rate", self.steering_rate)?;
        require_positive("the turn's speed", self.speed)?;
        require_non_negative("the turn's preview", self.preview_steps)?;
        require_positive("the settling distance", self.settling_distance)?;
        require_non_negative("the tolerated deviation", self.max_distance_std_dev)?;
        self.border.check()
    }

    /// The vehicle in the border's frame.
    pub(super) fn local(&self, vehicle: Pose) -> Pose {
        self.junction.axes().pose_to_local(vehicle)
    }

    /// Whether a vehicle at `local` is on the road that leads to the junction.
    pub(super) fn is_approached_from(&self, Pose { position, yaw }: Pose) -> bool {
        position.x < 0.0 && position.y.abs() < PLANNING_ZONE.1 && yaw.abs() < PLANNING_ZONE.2
    }

    /// How far before the arc the turn's speed should be reached: the entry's length, and a second more.
    pub(super) fn slowed_by(&self, body: &Body) -> f64 {
        let peak = libm::atan(body.wheelbase / self.border.radius.max(body.least_radius()));
        self.speed * (1.5 * peak / self.steering_rate + 1.0)
    }
}

impl Turning {
    /// Plans from where the vehicle is, once it is near.
    pub fn prepare(turn: &Turn, body: &Body, local: Pose, speed: f64) -> Option<Self> {
        if !turn.is_approached_from(local) || local.position.x < -PLANNING_ZONE.0 {
            return None;
        }
        let speed = speed.max(LEAST_SPEED);
        let plan = Plan::new(
            &turn.border,
            body,
            turn.steering_rate / speed,
            local.position.y,
        )?;
        Some(Self {
            distance: local.position.x + plan.lead(),
            plan,
            speed,
            correction: 0.0,
        })
    }

    /// Whether a command given now, or at the next step, would act past B. `stride` is one step's metres.
    pub fn is_due(&self, turn: &Turn, stride: f64) -> bool {
        self.distance + (turn.preview_steps + 1.5) * stride >= 0.0
    }

    pub fn is_late(&self) -> bool {
        self.distance > MAX_LATENESS
    }

    /// Why the turn must not start now.
    pub fn obstacle(&self, turn: &Turn, local: Pose, distance_std_dev: f64) -> Option<Notice> {
        let is_certain = distance_std_dev.abs() <= turn.max_distance_std_dev;
        if !is_certain {
            Some(Notice::TurnUncertain)
        } else if local.yaw.abs() > MAX_HEADING_ERROR {
            Some(Notice::TurnAskew)
        } else {
            self.is_late().then_some(Notice::TurnLate)
        }
    }

    /// Finds the vehicle on the plan, and updates the correction. Gives whether the turn is over.
    pub fn track(&mut self, turn: &Turn, body: &Body, local: Pose, stride: f64) -> bool {
        let error = |distance| self.plan.pose(distance).axes().pose_to_local(local);
        let distance = (0..2).fold(self.distance, |near, _| near + error(near).position.x);
        let Pose { position, yaw } = error(distance);
        self.distance = distance;

        let is_corrected = match turn.feedback {
            Feedback::Exit => self.plan.stage(distance) == Stage::Exit,
            feedback => feedback == Feedback::Always,
        };
        let (d, most) = (turn.settling_distance, body.max_steering_angle);
        if is_corrected {
            // δ̇ = −k₁δ − k₂ψ − k₃Δy, per metre, and implicit in δ so that a long step is stable.
            let pull = body.wheelbase * (3.0 * yaw + position.y / d) / (d * d);
            let stride = stride.max(0.0);
            self.correction = (self.correction - pull * stride) / (1.0 + 3.0 * stride / d);
            self.correction = self.correction.clamp(-most, most);
        }
        let beyond = distance - self.plan.end_of(Stage::Exit);
        let is_settled =
            position.y.abs() < SETTLED.0 && yaw.abs().max(self.correction.abs()) < SETTLED.1;
        beyond >= 0.0 && (is_settled || !is_corrected || beyond > SETTLED.2 * d)
    }

    /// The steering angle `ahead` metres on.
    pub fn steering_angle(&self, ahead: f64) -> f64 {
        self.plan.steering_angle(self.distance + ahead) + self.correction
    }
}
