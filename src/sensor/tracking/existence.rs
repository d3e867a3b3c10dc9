//! The chance that a track follows a real object, by Bayes' rule on what a sensor can know: how often
//! ghosts and objects appear, how long ghosts live, and how the track has fared.

use super::track::Track;
use crate::sensor::Realism;
use crate::sensor::odometry::Stride;

/// The odds that a first hit is false in a way that no setting describes.
const FALSE_START_ODDS: f64 = 0.01;
/// For how many seconds a real object stays in view, on average.
const MEAN_STAY: f64 = 10.0;
/// The chance that an object which is still there is hidden, so that any number of misses is natural.
const HIDDEN: f64 = 0.05;
/// The first sample finds all that is there at once. It counts as this many seconds of arrivals.
const FIRST_INTERVAL: f64 = 1.0;

/// What holds for all tracks of one sample.
pub(super) struct Belief {
    /// Whether the sensor judges existence at all. A simple one reports 1.
    is_judged: bool,
    /// The seconds since the last sample.
    interval: f64,
    /// The odds that a new track follows a ghost: the ratio of the two rates of birth.
    newborn_odds: f64,
    /// The chance that a ghost lasts from one sample to the next.
    ghost_survival: f64,
    /// The seconds after which one miss says nothing more about the next.
    miss_memory: f64,
}

impl Belief {
    pub fn new(stride: &Stride, ghost_rate: f64, realism: &Realism) -> Self {
        let interval = stride.elapsed().unwrap_or(FIRST_INTERVAL).max(1e-9);
        let ghost_survival = stride.survival(realism.ghost_lifetime);
        let misses = realism.detectability.correlation;
        Self {
            is_judged: realism.tracking.is_on() || realism.ghost_lifetime > 0.0,
            interval,
            newborn_odds: ghost_rate * (1.0 - ghost_survival)
                / (realism.tracking.birth_rate * interval),
            ghost_survival,
            miss_memory: interval.max(misses.time * misses.share),
        }
    }

    pub fn newborn(&self, id: i64) -> Track {
        Track {
            id,
            hits: 1,
            ghost_odds: self.newborn_odds,
            ..Track::default()
        }
    }

    /// Each further hit is one that a ghost would have had to live for.
    pub fn after_hit(&self, track: Track) -> Track {
        Track {
            hits: track.hits.saturating_add(1),
            ghost_odds: track.ghost_odds * self.ghost_survival,
            ..track
        }
    }

    /// The existence of a track in a sample in which it has a hit.
    pub fn existence(&self, track: &Track) -> f64 {
        if !self.is_judged {
            return 1.0;
        }
        1.0 / (1.0 + track.ghost_odds + FALSE_START_ODDS / f64::from(track.hits.max(1)))
    }

    /// The existence of a track that has coasted for so many seconds. `chance` is that of a hit while
    /// its object is in sight.
    pub fn existence_after(&self, track: &Track, coasted: f64, chance: f64) -> f64 {
        let independent_misses = 1.0 + (coasted - self.interval).max(0.0) / self.miss_memory;
        let misses = HIDDEN + (1.0 - HIDDEN) * libm::pow(1.0 - chance, independent_misses);
        let stays = libm::exp(-coasted / MEAN_STAY);
        let gone = 1.0 - stays + track.ghost_odds * (1.0 - self.ghost_survival);
        let posterior = stays * misses / (stays * misses + gone);
        // A miss never speaks for a track, even where misses are the rule.
        posterior.min(self.existence(track) * stays)
    }
}
