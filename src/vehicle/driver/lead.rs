//! Keeps track of the vehicle ahead through a sensor's misses and ghosts.

use serde::{Deserialize, Serialize};

/// Times that differ by less than this many seconds are equal.
const ROUNDING: f64 = 1e-9;
/// At a range rate below this many metres per second, a new sample need not bring a new gap.
const STEADY: f64 = 1e-6;

/// The vehicle to follow, as a sensor reports it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lead {
    /// Tells it from the next one.
    pub id: i64,
    /// In metres.
    pub gap: f64,
    /// Negative while it closes, in metres per second.
    pub range_rate: f64,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(super) struct LeadTracker {
    /// The one that is believed, and the seconds since it was reported.
    held: Option<(Lead, f64)>,
    /// The id that was reported last, and for how many seconds.
    candidate: Option<(i64, f64)>,
    /// The candidate's gap, for as long as only one sample has shown it.
    #[serde(default)]
    lone_gap: Option<f64>,
}

/// How long a driver takes to believe in a lead, and to give it up. All are in seconds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Patience {
    /// A new id must last this long, and be in more than one sample. With 0 it is believed at once.
    pub confirm_time: f64,
    /// A lost lead is believed for this long.
    pub hold_time: f64,
    /// A gap that stays the same for this long is more than one sample.
    pub max_sample_period: f64,
}

impl LeadTracker {
    /// The lead that is believed, after a step in which the sensor reports `seen`.
    pub fn update(&mut self, seen: Option<Lead>, step: f64, patience: Patience) -> Option<Lead> {
        let is_confirmed = self.confirm(seen, step, patience);
        let is_known = seen
            .zip(self.held)
            .is_some_and(|(seen, (held, _))| held.id == seen.id);
        let is_believed = is_confirmed || is_known;
        self.held = match (seen, self.held) {
            (Some(seen), _) if is_believed => Some((seen, 0.0)),
            (_, Some((held, lost))) if lost + step <= patience.hold_time + ROUNDING => {
                let gap = held.gap + held.range_rate * step;
                Some((Lead { gap, ..held }, lost + step))
            }
            _ => None,
        };
        self.held.map(|(lead, _)| lead)
    }

    /// Whether `seen` has lasted long enough to be no ghost. A sensor repeats a sample to the last bit
    /// until it has the next, so a gap that has changed is a second sample, whatever the sensor.
    fn confirm(&mut self, seen: Option<Lead>, step: f64, patience: Patience) -> bool {
        let before = self.candidate.take();
        let lone_gap = self.lone_gap.take();
        let Some(seen) = seen else {
            return false;
        };
        let mut age = 0.0;
        self.lone_gap = Some(seen.gap);
        if let Some((_, age_before)) = before.filter(|&(id, _)| id == seen.id) {
            age = age_before + step;
            self.lone_gap = lone_gap.filter(|&gap| gap == seen.gap);
        }
        self.candidate = Some((seen.id, age));

        let has_lasted = |time: f64| age + ROUNDING >= time;
        // A second sample brings no new gap if nothing moves, or if the lead already touches.
        let is_steady = seen.range_rate.abs() < STEADY || seen.gap == 0.0;
        let is_repeated =
            self.lone_gap.is_none() || is_steady || has_lasted(patience.max_sample_period);
        patience.confirm_time == 0.0 || (has_lasted(patience.confirm_time) && is_repeated)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const STEP: f64 = 0.02;
    const PATIENCE: Patience = Patience {
        confirm_time: 0.1,
        hold_time: 0.3,
        max_sample_period: 1.0,
    };

    /// The first step at which a lead is believed, whose samples are each held for `held` steps.
    fn first_belief(samples: u32, held: u32, range_rate: f64, patience: Patience) -> Option<u32> {
        let mut tracker = LeadTracker::default();
        (0..200).find(|step| {
            let sample = step / held;
            let lead = Lead {
                id: 7,
                gap: 30.0 + range_rate * f64::from(sample * held) * STEP,
                range_rate,
            };
            tracker
                .update((sample < samples).then_some(lead), STEP, patience)
                .is_some()
        })
    }

    #[test]
    fn one_sample_is_not_believed_however_long_the_sensor_holds_it() {
        for held in [1, 6, 25, 50] {
            assert_eq!(first_belief(1, held, -20.0, PATIENCE), None);
        }
    }

    #[test]
    fn a_lead_is_believed_at_its_second_sample_or_after_the_confirmation_time() {
        let firsts = [1, 3, 6, 25].map(|held| first_belief(99, held, -20.0, PATIENCE));
        assert_eq!(firsts, [5, 5, 6, 25].map(Some));
    }

    #[test]
    fn a_gap_that_never_changes_is_believed_too() {
        assert_eq!(first_belief(1, 200, 0.0, PATIENCE), Some(5));
        assert_eq!(first_belief(1, 200, -20.0, PATIENCE), Some(50));
    }

    #[test]
    fn with_no_confirmation_time_the_first_sample_is_believed() {
        let rash = Patience {
            confirm_time: 0.0,
            ..PATIENCE
        };
        assert_eq!(first_belief(1, 6, -20.0, rash), Some(0));
    }
}
