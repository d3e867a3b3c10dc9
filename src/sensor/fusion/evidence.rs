//! Whether a track follows a real object: M hits in N scans, and Bayes' rule against the ghosts that
//! its sensors are known to have.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use super::contact::Contact;
use super::sensors::Scan;
use super::target::Fit;

/// The chance that a hit is false in a way that no profile describes.
const UNEXPLAINED: f64 = 0.02;
const MOST_ODDS: f64 = 2000.0;
/// For how many seconds a real object stays in view, on average.
const MEAN_STAY: f64 = 10.0;
/// The chance that an object which is still there is hidden, so that any number of misses is natural.
const HIDDEN: f64 = 0.05;
/// No sensor is trusted to detect more than this share of the objects in sight.
const MOST_DETECTION_PROBABILITY: f64 = 0.9;
/// A track with fewer hits may be made of wrong associations, which the odds know nothing of.
const ESTABLISHED: u32 = 8;

/// Its field names are the keys of a saved state.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Evidence {
    /// One bit for each scan that could have seen the track, set for a hit. The lowest is the latest.
    window: u64,
    /// All that it has had, and the misses since the last.
    hits: u32,
    misses: u32,
    /// Whether the window has ever held enough hits.
    has_enough_hits: bool,
    /// The odds that the object is real, as of the last hit.
    odds: f64,
    /// The chance of the misses since then, for an object in plain sight.
    miss_chance: f64,
}

/// What a hit or a miss in one scan is worth.
pub(super) struct Weights {
    /// The chance that a ghost lasts from the sensor's scan before to this one.
    ghost_survival: f64,
    /// The ghosts that are born in this scan, per square metre.
    ghost_density: f64,
    /// The odds that a new track follows a real object: the ratio of the two rates of birth.
    newborn_odds: f64,
    /// The chance of a miss after a hit, and of one after a miss.
    first_miss: f64,
    further_miss: f64,
    window_mask: u64,
    hits_needed: u32,
}

impl Weights {
    pub fn new(scan: &Scan) -> Self {
        let Scan {
            profile, interval, ..
        } = *scan;
        let rule = &scan.settings.tracking;
        let ghost_survival = if profile.ghost_rate > 0.0 && profile.ghost_lifetime > 0.0 {
            libm::exp(-interval / profile.ghost_lifetime)
        } else {
            0.0
        };
        let ghost_births = profile.ghost_rate * (1.0 - ghost_survival);
        let first_miss = 1.0
            - profile
                .detection_probability
                .min(MOST_DETECTION_PROBABILITY);
        let miss_memory = interval.max(profile.misses.time * profile.misses.share);
        Self {
            ghost_survival,
            ghost_density: ghost_births / scan.area_size,
            newborn_odds: 1.0 / (UNEXPLAINED + ghost_births / (rule.birth_rate * interval)),
            first_miss,
            further_miss: libm::pow(first_miss, interval / miss_memory),
            window_mask: rule.window_mask(),
            hits_needed: rule.hits,
        }
    }
}

impl Evidence {
    pub fn new(contact: &Contact, weights: &Weights) -> Self {
        let judged = contact.seen.existence;
        Self {
            window: 1,
            hits: 1,
            misses: 0,
            has_enough_hits: weights.hits_needed == 1,
            odds: if judged < 1.0 {
                (judged / (1.0 - judged)).clamp(1.0 / MOST_ODDS, MOST_ODDS)
            } else {
                weights.newborn_odds.max(f64::MIN_POSITIVE)
            },
            miss_chance: 1.0,
        }
    }

    /// A ghost would explain the hit by appearing at just this place, or, if `is_only_witness` says
    /// that no other sensor has measured the track, by living on.
    pub fn hit(&mut self, fit: Fit, is_only_witness: bool, weights: &Weights) {
        self.window = (self.window << 1 | 1) & weights.window_mask;
        self.hits = self.hits.saturating_add(1);
        self.misses = 0;
        self.has_enough_hits |= self.window.count_ones() >= weights.hits_needed;
        let mut by_a_ghost = UNEXPLAINED;
        if weights.ghost_density > 0.0 {
            let area = TAU * fit.spread.sqrt() * libm::exp(fit.distance_squared / 2.0);
            by_a_ghost += weights.ghost_density * area;
        }
        if is_only_witness {
            by_a_ghost = by_a_ghost.max(weights.ghost_survival);
        }
        self.odds = (self.odds / by_a_ghost).clamp(f64::MIN_POSITIVE, MOST_ODDS);
        self.miss_chance = 1.0;
    }

    /// A miss by a sensor that could have seen the track. `follows_a_hit` is of that sensor's scans.
    pub fn miss(&mut self, follows_a_hit: bool, weights: &Weights) {
        self.window = self.window << 1 & weights.window_mask;
        self.misses = self.misses.saturating_add(1);
        self.miss_chance *= if follows_a_hit {
            weights.first_miss
        } else {
            weights.further_miss
        };
    }

    /// Adds that of another track of the same object.
    pub fn absorb(&mut self, other: &Self) {
        self.has_enough_hits |= other.has_enough_hits;
        self.hits = self.hits.max(other.hits);
        self.odds = self.odds.max(other.odds);
    }

    pub fn confirms(&self, min_existence: f64) -> bool {
        self.has_enough_hits && self.odds / (1.0 + self.odds) >= min_existence
    }

    /// Whether no scan of the confirmation window has a hit.
    pub fn has_faded(&self) -> bool {
        self.window == 0
    }

    /// Whether the misses have made a ghost that has died likelier than an object that is unseen,
    /// or are as many as the hits of a young track.
    pub fn is_refuted(&self) -> bool {
        let is_outweighed = self.hits < ESTABLISHED && self.misses >= self.hits;
        is_outweighed || (self.miss_chance < 1.0 && self.odds * self.unseen_chance() < 1.0)
    }

    /// The chance that the object is real and still there, after coasting for so many seconds.
    pub fn existence(&self, coasted: Option<f64>) -> f64 {
        let Some(seconds) = coasted else {
            return self.odds / (1.0 + self.odds);
        };
        let stays = libm::exp(-seconds.max(0.0) / MEAN_STAY);
        let present = stays * self.unseen_chance();
        present / (present + 1.0 - stays + 1.0 / self.odds)
    }

    fn unseen_chance(&self) -> f64 {
        HIDDEN + (1.0 - HIDDEN) * self.miss_chance
    }
}
