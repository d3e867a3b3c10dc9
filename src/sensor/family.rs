//! The one stage of a sampler in which sensors differ: what can be seen.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::ObjectList;
use super::effects::Draws;
use super::measurement::Measurement;
pub(super) use super::sighting::Sighting;
pub(super) use super::view::View;
use crate::geometry::{Pose, Vector};
use crate::scene::Ego;

/// A principle of sensing. Only this crate's families implement it.
pub trait Family: Clone {
    /// What a sample holds beside its object list.
    type Reading: Clone + Debug + Default + Serialize + DeserializeOwned;

    /// What the family carries from sample to sample.
    #[doc(hidden)]
    type Memory: Clone + Debug + Default + Serialize + DeserializeOwned;

    /// Whether all that it sees is in the vehicle's path, and so may be the lead.
    #[doc(hidden)]
    const SEES_ONLY_THE_PATH: bool = false;

    /// Called at every step with a usable ego: whether to take a sample even if none is due.
    #[doc(hidden)]
    fn forces_sample(&self, _ego: &Ego, _mount: Pose, _memory: &mut Self::Memory) -> bool {
        false
    }

    /// Adds one sighting for each object of `view`, and fills `reading`.
    #[doc(hidden)]
    fn look(
        &mut self,
        view: &mut View,
        memory: &mut Self::Memory,
        reading: &mut Self::Reading,
        sightings: &mut Vec<Sighting>,
    );

    /// Fills `reading` for a sample in which nothing can be measured.
    #[doc(hidden)]
    fn rest(&self, _memory: &Self::Memory, _reading: &mut Self::Reading) {}

    /// A random point of the level frame at which an object could be seen.
    #[doc(hidden)]
    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector>;

    /// Whether a ghost that has moved to this point of the level frame can still be seen.
    #[doc(hidden)]
    fn covers(&self, _view: &View, _point: Vector) -> bool {
        true
    }

    /// Adds to `reading` what depends on which objects are reported, and on their errors.
    #[doc(hidden)]
    fn read_off(&mut self, _reported: &[Measurement], _reading: &mut Self::Reading) {}

    /// Replaces the object ids in `reading` with those that the sensor reports.
    #[doc(hidden)]
    fn relabel(_reading: &mut Self::Reading, _label: impl Fn(i64) -> i64) {}

    /// Adds to the reading what follows from the finished list.
    #[doc(hidden)]
    fn complete(&self, _list: &mut ObjectList<Self::Reading>) {}
}
