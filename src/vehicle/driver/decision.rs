//! The decision unit: which ability has control of the vehicle.

use serde::{Deserialize, Serialize};

use super::ability::Ability;
use super::lane::Placement;
use super::notice::Notice;
use super::situation::{Situation, TurnStatus};
use super::turning::{Turn, Turning};
use crate::vehicle::Body;

/// After a turn is broken off, the lane is followed again only within this offset and angle of it.
const RECOVERY: (f64, f64) = (2.0, 0.2);

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Decision {
    pub follow_lane: Ability,
    pub turn_off: Ability,
    pub status: TurnStatus,
    pub turning: Option<Turning>,
    /// Whether a turn was broken off, and the lane has not been regained.
    is_stranded: bool,
}

impl Decision {
    /// Supervises, prepares, starts and ends the turn. `stride` is the metres of one step.
    pub fn decide_turn(
        &mut self,
        turn: &Turn,
        body: &Body,
        situation: &Situation,
        stride: f64,
    ) -> Option<Notice> {
        let Situation { ego, checks, .. } = situation;
        let checks_pass = ego.is_usable() && checks.steering && checks.drive && checks.perception;
        let is_wanted = situation.turn_wanted && self.status == TurnStatus::Ahead;
        self.turn_off.cycle(checks_pass, is_wanted);
        let local = turn.local(ego.pose);

        let mut turning = self.turning.take();
        if self.status == TurnStatus::Running && !self.turn_off.runs() {
            (self.status, self.is_stranded) = (TurnStatus::BrokenOff, true);
            return Some(Notice::TurnBrokenOff);
        }
        if !self.turn_off.is_busy() {
            return None;
        }
        if !self.turn_off.runs() {
            let next = Turning::prepare(turn, body, local, ego.velocity.x)?;
            // While the vehicle is still too fast, a later plan may start later.
            let may_slow =
                ego.velocity.x > 1.05 * turn.speed && local.position.x < -turn.slowed_by(body);
            let is_due = next.is_due(turn, stride) && !may_slow;
            match next.obstacle(turn, local, situation.distance_std_dev) {
                Some(notice) if is_due && next.is_late() => {
                    self.status = TurnStatus::Missed;
                    self.turn_off.reset();
                    return Some(notice);
                }
                None if is_due => {
                    self.status = TurnStatus::Running;
                    self.turn_off.give_control(true);
                }
                _ => {}
            }
            turning = Some(next);
        }
        self.turning = turning;
        let running = self.turning.as_mut().filter(|_| self.turn_off.runs())?;
        if running.track(turn, body, local, stride) {
            (self.status, self.turning) = (TurnStatus::Done, None);
            self.turn_off.reset();
        }
        None
    }

    /// Following the lane has control whenever it can have it and no turn runs.
    pub fn decide_lane(&mut self, situation: &Situation, placement: Option<Placement>) {
        let checks = situation.checks;
        let checks_pass = placement.is_some() && checks.steering && checks.drive;
        let is_near = placement
            .is_some_and(|at| at.offset.abs() < RECOVERY.0 && at.heading_error.abs() < RECOVERY.1);
        self.is_stranded &= !(checks_pass && is_near);
        self.follow_lane.cycle(checks_pass, !self.is_stranded);
        self.follow_lane.give_control(!self.turn_off.runs());
    }

    /// The turn, while it has control.
    pub fn running_turn(&self) -> Option<&Turning> {
        self.turning.as_ref().filter(|_| self.turn_off.runs())
    }
}
