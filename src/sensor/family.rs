//! The one stage of the pipeline in which sensors differ.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::effects::{Draws, Imperfection, Quantity};
use super::{ObjectList, Warning};
use crate::geometry::{Pose, Vector};
use crate::scene::{Ego, Object, Reason};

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

    /// A random point of the sensor frame at which an object could be seen.
    #[doc(hidden)]
    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector>;

    /// Replaces the object ids in `reading` with those that the sensor reports.
    #[doc(hidden)]
    fn relabel(_reading: &mut Self::Reading, _label: impl Fn(i64) -> i64) {}

    /// Adds to the reading what follows from the finished detections.
    #[doc(hidden)]
    fn complete(&self, _list: &mut ObjectList<Self::Reading>) {}
}

/// The scene at one sample, from where the sensor sits.
pub struct View<'a> {
    /// The usable objects but the ego, in the sensor frame.
    pub(super) objects: &'a [Object],
    /// The length of the input list, which is the most objects that there can be.
    pub(super) slots: usize,
    /// The sorted ids of those that are high above the road.
    pub(super) overhead: &'a [i64],
    pub(super) ego: &'a Ego,
    /// The sensor in the vehicle frame, as it should be mounted.
    pub(super) mount: Pose,
    /// How far a fault has turned it from there.
    pub(super) misalignment: f64,
    /// The full width of the corridor in which the lead is sought.
    pub(super) corridor_width: f64,
    /// The share of its range that the weather leaves.
    pub(super) range_factor: f64,
    pub(super) imperfection: Imperfection,
    pub(super) detection_probability: f64,
    pub(super) warnings: &'a mut Vec<Warning>,
}

impl View<'_> {
    /// Whether the object, if it is in sight, is missed by chance in this sample.
    pub(super) fn is_missed(&self, id: i64) -> bool {
        self.detection_probability < 1.0
            && self.imperfection.draws(id, Quantity::Miss).uniform() >= self.detection_probability
    }

    /// Whether traffic passes under the object. It then hides nothing, and is in no one's path.
    pub(super) fn is_overhead(&self, object: &Object) -> bool {
        self.overhead.binary_search(&object.id).is_ok()
    }
}

/// What a family makes of one object.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sighting {
    /// `point`, in the sensor frame, is the one whose range and azimuth are measured.
    Seen {
        point: Vector,
        visibility: f64,
    },
    Unseen(Reason),
}
