//! Between a sampler's history and the form in which it is stored.

use super::ghosts::Ghost;
use super::{History, Sampler};
use crate::scene::Particulars;
use crate::sensor::Family;
use crate::sensor::errors::Remembered;
use crate::sensor::measurement::{Deviations, Measurement};
use crate::sensor::odometry::Fix;
use crate::sensor::stored::{
    StoredErrors, StoredFix, StoredGhost, StoredSampler, StoredTrack, StoredTrackState,
};
use crate::sensor::tracking::Track;

/// Converts both ways between two structs that have the same fields today.
macro_rules! alike {
    ($working:ident, $stored:ident: $($field:ident),+) => {
        impl From<$working> for $stored {
            fn from($working { $($field),+ }: $working) -> Self {
                Self { $($field),+ }
            }
        }

        impl From<$stored> for $working {
            fn from($stored { $($field),+ }: $stored) -> Self {
                Self { $($field),+ }
            }
        }
    };
}

alike!(Fix, StoredFix: time, ego, mount, has_moved);
alike!(Ghost, StoredGhost: object, height);
alike!(Track, StoredTrack:
    id, window, is_confirmed, last_hit, hits, ghost_odds, number, since, was_reported, slot);

impl<F: Family> Sampler<F> {
    pub fn save(&self) -> StoredSampler<F::Memory> {
        let history = self.history.clone();
        StoredSampler {
            seed: history.seed,
            family: history.family,
            last_sample: history.odometry.last.map(Into::into),
            error_memory: convert(history.errors.objects),
            ghosts: convert(history.ghosts.living),
            last_ghost_number: history.ghosts.last_number,
            tracks: convert(history.tracks.tracks),
            track_states: convert(history.tracks.states),
            last_track_number: history.tracks.last_number,
        }
    }

    pub fn restore(&mut self, stored: StoredSampler<F::Memory>) {
        let mut history = History {
            seed: stored.seed,
            family: stored.family,
            ..History::default()
        };
        history.odometry.last = stored.last_sample.map(Into::into);
        history.errors.objects = convert(stored.error_memory);
        history.ghosts.living = convert(stored.ghosts);
        history.ghosts.last_number = stored.last_ghost_number;
        history.tracks.tracks = convert(stored.tracks);
        history.tracks.states = convert(stored.track_states);
        history.tracks.last_number = stored.last_track_number;
        self.history = history;
    }
}

fn convert<A, B: From<A>>(items: Vec<A>) -> Vec<B> {
    items.into_iter().map(B::from).collect()
}

impl From<Remembered> for StoredErrors {
    fn from(Remembered { id, time, values }: Remembered) -> Self {
        let values = values.to_vec();
        Self { id, time, values }
    }
}

impl From<StoredErrors> for Remembered {
    fn from(StoredErrors { id, time, values }: StoredErrors) -> Self {
        let values = std::array::from_fn(|channel| values.get(channel).copied().unwrap_or(0.0));
        Self { id, time, values }
    }
}

impl From<Measurement> for StoredTrackState {
    fn from(state: Measurement) -> Self {
        let std_dev = state.std_dev;
        Self {
            object: state.object,
            z: state.z,
            height: state.height,
            point: state.point,
            visibility: state.visibility,
            chance: state.chance,
            range_error: state.range_error,
            range_rate_error: state.range_rate_error,
            std_devs: [
                std_dev.range,
                std_dev.azimuth,
                std_dev.range_rate,
                std_dev.along_velocity,
                std_dev.cross_velocity,
                std_dev.yaw,
                std_dev.size,
            ],
            role: state.particulars.role,
            lean: state.particulars.lean,
            climb: state.particulars.climb,
            codes: state.particulars.codes,
            has_outline: state.has_outline,
            is_misclassified: state.is_misclassified,
            is_ghost: state.is_ghost,
        }
    }
}

impl From<StoredTrackState> for Measurement {
    fn from(stored: StoredTrackState) -> Self {
        let [
            range,
            azimuth,
            range_rate,
            along_velocity,
            cross_velocity,
            yaw,
            size,
        ] = stored.std_devs;
        Self {
            object: stored.object,
            z: stored.z,
            height: stored.height,
            point: stored.point,
            visibility: stored.visibility,
            chance: stored.chance,
            range_error: stored.range_error,
            range_rate_error: stored.range_rate_error,
            std_dev: Deviations {
                range,
                azimuth,
                range_rate,
                along_velocity,
                cross_velocity,
                yaw,
                size,
            },
            particulars: Particulars {
                role: stored.role,
                lean: stored.lean,
                climb: stored.climb,
                codes: stored.codes,
                ..Particulars::default()
            },
            has_outline: stored.has_outline,
            is_misclassified: stored.is_misclassified,
            is_ghost: stored.is_ghost,
            ..Self::default()
        }
    }
}
