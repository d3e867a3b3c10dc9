//! Notices a vehicle whose velocity is wired wrongly.

use serde::{Deserialize, Serialize};

use super::Warning;
use crate::geometry::Vector;
use crate::scene::Ego;

/// Notices an ego velocity that is left unconnected, or is given in the world's axes.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct MotionCheck {
    before: Option<(f64, Ego)>,
    /// One contradiction is only a jump, as when a host starts with zeros. Two in a row are wiring.
    suspicious: bool,
    warned: bool,
}

impl MotionCheck {
    pub fn check(&mut self, time: f64, ego: &Ego) -> Option<Warning> {
        let (time_before, before) = self.before.replace((time, *ego))?;
        if self.warned || time <= time_before {
            return None;
        }
        let in_world = |ego: &Ego| ego.pose.axes().vector_to_parent(ego.velocity);
        let moves: Vector = (ego.pose.position - before.pose.position) / (time - time_before);
        let given = (in_world(&before) + in_world(ego)) / 2.0;
        let contradicts = moves.norm() > 0.5 && (moves - given).norm() > 0.5 + 0.25 * moves.norm();
        self.warned = std::mem::replace(&mut self.suspicious, contradicts) && contradicts;
        self.warned.then(|| Warning::EgoMotion {
            moves: ego.pose.axes().vector_to_local(moves).into(),
            given: ego.velocity.into(),
        })
    }
}
