//! The list that an object sensor reports, with its closest detection and its lead.

use serde::{Deserialize, Serialize};

use super::measure::Instrument;
use crate::geometry::Vector;
use crate::scene::{Corridor, Detection, Object, Reason, Slot};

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

    pub(super) fn detections_mut(&mut self) -> impl Iterator<Item = &mut Detection> {
        let listed = self.slots.iter_mut().map(|slot| &mut slot.detection);
        listed.chain([&mut self.closest, &mut self.lead]).flatten()
    }

    pub(super) fn add_reason(&mut self, index: usize, reason: Reason) {
        self.slots.push(Slot {
            index,
            detection: None,
            reason,
        });
    }
}

/// Enters detections in a list, keeping its closest and its lead up to date.
pub(super) struct Reporter<'a, R> {
    pub instrument: Instrument,
    /// With none, every detection may be the lead.
    pub corridor: Option<Corridor>,
    pub list: &'a mut ObjectList<R>,
}

impl<R> Reporter<'_, R> {
    pub fn add(
        &mut self,
        index: usize,
        truth: &Object,
        point: Vector,
        visibility: f64,
        reason: Reason,
    ) {
        let (detection, footprint) = self.instrument.measure(truth, point, visibility);
        // Of two at the same range the left one wins, as the last ray of a scan does.
        let rank = |seen: Detection| (seen.range, -seen.azimuth);
        if self
            .list
            .closest
            .is_none_or(|closest| rank(detection) < rank(closest))
        {
            self.list.closest = Some(detection);
        }
        if self.list.lead.is_none_or(|lead| detection.gap < lead.gap)
            && self
                .corridor
                .as_ref()
                .is_none_or(|corridor| corridor.is_reached_by(&footprint))
        {
            self.list.lead = Some(detection);
        }
        self.list.slots.push(Slot {
            index,
            detection: Some(detection),
            reason,
        });
    }
}
