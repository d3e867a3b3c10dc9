//! Autonomous emergency braking: it leaves the speed alone until a collision is near, warns, and
//! then brakes to a stop.

use serde::{Deserialize, Serialize};

use super::lead::Lead;
use super::speed::{Cruise, LEAST_ROOM};

/// In 1/s: how fast the estimate of a lead's deceleration follows the measured speeds.
const BANDWIDTH: f64 = 8.0;
/// A lead's deceleration below this many m/s² is taken for the noise of its range rate.
const LEAST_DECELERATION: f64 = 1.0;

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(super) struct EmergencyBrake {
    /// Whether a collision is near, or the brake is applied.
    pub is_warning: bool,
    /// Once applied, it stays so.
    pub is_applied: bool,
    /// Of the lead, and of the obstacle.
    estimates: [Option<Estimate>; 2],
}

/// A lead's motion over ground, from a critically damped alpha-beta filter on its speed.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Estimate {
    id: i64,
    speed: f64,
    deceleration: f64,
}

/// A vehicle at a constant speed behind a lead that may be braking, in metres and seconds.
#[derive(Clone, Copy)]
struct Approach {
    speed: f64,
    /// The gap, less the one that is to be kept.
    room: f64,
    lead_speed: f64,
    lead_deceleration: f64,
}

impl EmergencyBrake {
    /// It warns `warning_time` seconds before it would brake if nothing changed.
    pub fn update(
        &mut self,
        speed: f64,
        leads: [Option<Lead>; 2],
        step: f64,
        cruise: &Cruise,
        warning_time: f64,
    ) {
        let is_emergency =
            |approach: Approach| approach.needed_deceleration() > cruise.emergency_threshold;
        self.is_warning = self.is_applied;
        for (estimate, lead) in self.estimates.iter_mut().zip(leads) {
            let before = estimate.take();
            let Some(lead) = lead else {
                continue;
            };
            let lead_speed = speed + lead.range_rate;
            let now = estimate.insert(Estimate::updated(before, lead.id, lead_speed, step));
            let is_braking = now.deceleration > LEAST_DECELERATION && lead_speed > 0.0;
            let approach = Approach {
                speed,
                room: lead.gap - cruise.emergency_gap,
                lead_speed,
                lead_deceleration: if is_braking { now.deceleration } else { 0.0 },
            };
            self.is_applied |= is_emergency(approach);
            self.is_warning |= self.is_applied || is_emergency(approach.after(warning_time));
        }
    }
}

impl Estimate {
    fn updated(before: Option<Self>, id: i64, measured_speed: f64, step: f64) -> Self {
        let Some(before) = before.filter(|before| before.id == id) else {
            return Self {
                id,
                speed: measured_speed,
                deceleration: 0.0,
            };
        };
        let memory = libm::exp(-BANDWIDTH * step);
        let predicted = before.speed - before.deceleration * step;
        let innovation = measured_speed - predicted;
        Self {
            id,
            speed: predicted + (1.0 - memory * memory) * innovation,
            deceleration: before.deceleration - (1.0 - memory) * (1.0 - memory) * innovation / step,
        }
    }
}

impl Approach {
    /// The seconds until the lead stands.
    fn lead_braking_time(self) -> f64 {
        if self.lead_deceleration > 0.0 {
            self.lead_speed / self.lead_deceleration
        } else {
            f64::INFINITY
        }
    }

    fn after(self, seconds: f64) -> Self {
        let moving = seconds.min(self.lead_braking_time());
        let lead_speed = self.lead_speed - self.lead_deceleration * moving;
        let lead_way = self.lead_speed.midpoint(lead_speed) * moving;
        Self {
            room: self.room + lead_way - self.speed * seconds,
            lead_speed,
            ..self
        }
    }

    /// The even deceleration that just uses up the room.
    fn needed_deceleration(self) -> f64 {
        let room = self.room.max(LEAST_ROOM);
        let closing = (self.speed - self.lead_speed).max(0.0);
        let braking_time = self.lead_braking_time();
        let is_nearest_while_both_move = 2.0 * room / closing <= braking_time;
        if is_nearest_while_both_move {
            return self.lead_deceleration + closing * closing / (2.0 * room);
        }
        let lead_way = self.lead_speed * braking_time / 2.0;
        self.speed * self.speed / (2.0 * (room + lead_way))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_needed_deceleration_just_uses_up_the_room() {
        for (lead_speed, lead_deceleration) in [(0.0, 0.0), (8.0, 0.0), (12.0, 1.5), (20.0, 6.0)] {
            let approach = Approach {
                speed: 20.0,
                room: 15.0,
                lead_speed,
                lead_deceleration,
            };
            let needed = approach.needed_deceleration();
            let least_room = (0..10_000).map(|k| {
                let time = (f64::from(k) * 1e-3).min(20.0 / needed);
                approach.after(time).room + needed * time * time / 2.0
            });
            assert!(least_room.fold(f64::INFINITY, f64::min).abs() < 1e-3);
        }
    }
}
