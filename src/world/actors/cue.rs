//! Finds the moment at which the ego makes an actor start an action.

use serde::{Deserialize, Serialize};

use super::script::Condition;
use crate::geometry::{Shape, Vector, direction};
use crate::scene::Object;

/// A long step is searched at intervals of this many seconds, but at no more than so many.
const INTERVAL: f64 = 0.05;
const MAX_INTERVALS: f64 = 2000.0;
const BISECTIONS: usize = 40;
/// An actor crosses the ego's path if the sine of the angle between their headings is at least this.
const LEAST_CROSSING: f64 = 0.05;

/// An action whose condition has come true.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Cue {
    /// The actor's id.
    pub actor: i64,
    /// The index of the action in the actor's script.
    pub action: usize,
    /// In seconds from the start of the simulation.
    pub time: f64,
    /// By how many seconds an actor that is to meet the ego will be too late for that.
    pub lateness: f64,
}

/// An actor in the axes of the ego's box.
pub struct Encounter {
    ego: Shape,
    /// In metres per second.
    ego_speed: f64,
    actor: Object,
}

impl Encounter {
    /// Both are in the world.
    pub fn new(ego: &Object, actor: &Object) -> Self {
        let axes = ego.pose.axes();
        let ego = ego.to_local(&axes);
        Self {
            ego: ego.shape(),
            ego_speed: ego.velocity.x,
            actor: actor.to_local(&axes),
        }
    }

    /// The metres or the seconds that are left until a condition holds, unless nothing leads to it.
    /// `time_to_cover` gives the seconds that the actor would take for a distance, once started.
    pub fn slack(&self, condition: Condition, time_to_cover: impl Fn(f64) -> f64) -> Option<f64> {
        let shape = self.actor.shape();
        match condition {
            Condition::Distance(distance) => Some(self.ego.gap_to(&shape) - distance),
            Condition::TimeToCollision(time) => {
                Some(self.time_to_reach(&shape, self.actor.velocity.x)? - time)
            }
            Condition::MeetAtOverlap(overlap) => {
                let heading = direction(self.actor.pose.yaw);
                let half_width = self.ego.reach_along(Vector::y());
                let point_of_impact = (2.0 * overlap - 1.0) * half_width * heading.y.signum();
                let way = (point_of_impact - shape.centre().y) / heading.y;
                if heading.y.abs() < LEAST_CROSSING || way < 0.0 {
                    return None;
                }
                Some(self.time_to_reach(&shape.moved(heading * way), 0.0)? - time_to_cover(way))
            }
        }
    }

    /// The seconds until the ego's front is level with the near end of a footprint that is ahead,
    /// and goes the ego's way at `speed`.
    fn time_to_reach(&self, shape: &Shape, speed: f64) -> Option<f64> {
        let ahead = shape.centre().x - self.ego.reach_along(Vector::x());
        let reach = shape.reach_along(Vector::x());
        let closing = self.ego_speed - speed;
        (closing > 0.0 && ahead + reach >= 0.0).then(|| (ahead - reach).max(0.0) / closing)
    }
}

/// The first time from `start` to `end` at which `holds`.
pub fn first_time(start: f64, end: f64, holds: impl Fn(f64) -> bool) -> Option<f64> {
    if start > end {
        return None;
    }
    let intervals = ((end - start) / INTERVAL).ceil().clamp(1.0, MAX_INTERVALS);
    let time = |index: u32| start + (end - start) * f64::from(index) / intervals;
    let first = (0..=intervals as u32).find(|&index| holds(time(index)))?;
    let (mut before, mut after) = (time(first.saturating_sub(1)), time(first));
    for _ in 0..BISECTIONS {
        let middle = before.midpoint(after);
        if holds(middle) {
            after = middle;
        } else {
            before = middle;
        }
    }
    Some(after)
}
