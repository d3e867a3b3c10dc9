//! Keeps track of the vehicle ahead through a sensor's misses and ghosts.

use serde::{Deserialize, Serialize};

/// Times that differ by less than this many seconds are equal.
const ROUNDING: f64 = 1e-9;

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
}

impl LeadTracker {
    /// Believes a new id once it has lasted `confirm` seconds, and a lost one for `hold` more.
    pub fn update(
        &mut self,
        seen: Option<Lead>,
        step: f64,
        confirm: f64,
        hold: f64,
    ) -> Option<Lead> {
        self.candidate = seen.map(|seen| match self.candidate {
            Some((id, age)) if id == seen.id => (id, age + step),
            _ => (seen.id, 0.0),
        });
        let is_believed = self.candidate.is_some_and(|(id, age)| {
            age + ROUNDING >= confirm || self.held.is_some_and(|(held, _)| held.id == id)
        });
        self.held = match (seen, self.held) {
            (Some(seen), _) if is_believed => Some((seen, 0.0)),
            (_, Some((held, lost))) if lost + step <= hold + ROUNDING => {
                let gap = held.gap + held.range_rate * step;
                Some((Lead { gap, ..held }, lost + step))
            }
            _ => None,
        };
        self.held.map(|(lead, _)| lead)
    }
}
