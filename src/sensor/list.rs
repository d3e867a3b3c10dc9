//! The list that an object sensor reports, with its closest detection and its lead.

use serde::{Deserialize, Serialize};

use super::clock::Repeat;
use crate::scene::{Detection, Slot, Status};

/// What an object sensor reports in one sample.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ObjectList<R> {
    /// The slots that hold a detection or a reason, in order.
    pub slots: Vec<Slot>,
    /// The detection of least range.
    pub closest: Option<Detection>,
    /// The detection of least gap in the vehicle's path.
    pub lead: Option<Detection>,
    /// What the family measures beside objects.
    pub reading: R,
}

impl<R> ObjectList<R> {
    /// The detections, in the order of their slots.
    pub fn detections(&self) -> impl Iterator<Item = &Detection> {
        self.slots.iter().filter_map(|slot| slot.detection.as_ref())
    }

    /// Takes out all detections and reasons, and keeps room for so many slots.
    pub(super) fn clear(&mut self, room: usize) {
        super::renew(&mut self.slots, room);
        self.closest = None;
        self.lead = None;
    }
}

/// A frozen sensor has no new detections.
impl<R: Clone> Repeat for ObjectList<R> {
    fn repeat(&mut self, before: &Self) {
        self.slots.clone_from(&before.slots);
        self.reading.clone_from(&before.reading);
        self.closest = before.closest;
        self.lead = before.lead;
        let listed = self.slots.iter_mut().map(|slot| &mut slot.detection);
        for seen in listed.chain([&mut self.closest, &mut self.lead]).flatten() {
            seen.status = Status::Detected;
        }
    }
}
