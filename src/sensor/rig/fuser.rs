//! The two ways in which a rig merges its members' samples.

use serde::{Deserialize, Serialize};

use super::delivery::Delivery;
use crate::sensor::fusion::{
    IdMerger, IdMergerState, SensorProfile, Tracker, TrackerSettings, TrackerState,
};
use crate::sensor::{Ids, Sample, SettingError};

#[derive(Clone, Debug)]
pub(super) enum Fuser {
    Tracker(Box<Tracker>),
    ById(Box<IdMerger>),
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum StoredFuser {
    Tracker(TrackerState),
    ById(IdMergerState),
}

impl Fuser {
    /// A list with its own `ids` comes from a tracker, and one with the input's from merging by those.
    pub fn new(
        ids: Ids,
        settings: TrackerSettings,
        profiles: Vec<SensorProfile>,
    ) -> Result<Self, SettingError> {
        Ok(match ids {
            Ids::Local => Self::Tracker(Box::new(Tracker::new(settings, profiles)?)),
            Ids::Input => Self::ById(Box::new(IdMerger::new(settings, profiles)?)),
        })
    }

    pub fn reserve(&mut self, tracks: usize) {
        match self {
            Self::Tracker(tracker) => tracker.reserve(tracks),
            Self::ById(merger) => merger.reserve(tracks),
        }
    }

    /// Takes in a sample of the member at `index`.
    pub fn take<R>(&mut self, index: usize, sample: &Sample<Delivery<R>>) {
        let Delivery {
            observations,
            truth,
            ..
        } = &sample.value;
        // Only a time or a place beyond 1e12 is refused, and then the tracks coast.
        _ = match (self, sample.value.pose) {
            (Self::Tracker(tracker), Some(pose)) => {
                tracker.update(index, sample.time, pose, observations)
            }
            (Self::Tracker(tracker), None) => tracker.skip(index),
            (Self::ById(merger), Some(pose)) => {
                let labelled = truth.ids.iter().zip(observations);
                let measured = labelled.filter_map(|(id, observation)| Some(((*id)?, observation)));
                merger.update(index, sample.time, pose, measured, &truth.coasting)
            }
            (Self::ById(merger), None) => merger.skip(index),
        };
    }

    pub fn clear(&mut self) {
        match self {
            Self::Tracker(tracker) => tracker.clear(),
            Self::ById(merger) => merger.clear(),
        }
    }

    pub fn save(&self) -> StoredFuser {
        match self {
            Self::Tracker(tracker) => StoredFuser::Tracker(tracker.state.clone()),
            Self::ById(merger) => StoredFuser::ById(merger.state.clone()),
        }
    }

    /// The state comes with the parameters that made this fuser, and so is of its kind.
    pub fn restore(&mut self, stored: StoredFuser) {
        match (self, stored) {
            (Self::Tracker(tracker), StoredFuser::Tracker(state)) => tracker.state = state,
            (Self::ById(merger), StoredFuser::ById(state)) => merger.state = state,
            (fuser, _) => fuser.clear(),
        }
    }
}
