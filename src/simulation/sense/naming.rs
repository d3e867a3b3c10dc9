//! Gives what a sensor says of the slots of its list back to the objects of the recording.

use rustc_hash::{FxHashMap, FxHashSet};

use super::listing::Entry;
use crate::import::sample::{Finding, Subject};
use crate::scene::{Reason, Slot, Status};

pub(super) struct Naming {
    /// Whether the sensor keeps the list's ids to itself.
    has_local_ids: bool,
    /// The entries of the last sample's detections, by the list's ids, where those are not the
    /// recording's. A track may outlive its object.
    detected_substitutes: FxHashMap<i64, Entry>,
    /// The outlines that were detected in the last sample.
    detected_outlines: FxHashSet<Subject>,
}

impl Naming {
    pub fn new(has_local_ids: bool) -> Self {
        Self {
            has_local_ids,
            detected_substitutes: FxHashMap::default(),
            detected_outlines: FxHashSet::default(),
        }
    }

    /// To be called for each sample in turn. Each outline gets one finding, after all others.
    pub fn name(
        &mut self,
        slots: impl Iterator<Item = Slot>,
        entries: &[Entry],
        findings: &mut Vec<Finding>,
    ) {
        let mut detected_substitutes = FxHashMap::default();
        let mut of_edges = Vec::new();
        for slot in slots {
            let listed_id = slot.detection.map(|seen| seen.object.id);
            let is_anonymous = self.has_local_ids || slot.reason == Reason::Ghost;
            let entry = match listed_id {
                _ if is_anonymous => None,
                Some(id) => self.entry_of(id, slot.index, entries),
                None => entries.get(slot.index),
            };
            let subject = match (entry, listed_id) {
                (Some(entry), _) => Subject::Object(entry.recorded_id),
                (None, Some(id)) if is_anonymous => Subject::Track(id),
                (None, Some(id)) => Subject::Object(id),
                (None, None) => continue,
            };
            if let Some((entry, id)) = entry.zip(listed_id).filter(|it| it.0.recorded_id != it.1) {
                detected_substitutes.insert(id, *entry);
            }
            let finding = Finding {
                subject,
                detection: slot.detection,
                reason: slot.reason,
            };
            if entry.is_some_and(|entry| entry.is_edge) {
                of_edges.push(finding);
            } else {
                findings.push(finding);
            }
        }
        self.detected_substitutes = detected_substitutes;
        self.keep_one_for_each_outline(&mut of_edges);
        findings.append(&mut of_edges);
    }

    /// The entry that the list calls `listed_id`, which is most likely in `slot`.
    fn entry_of<'a>(
        &'a self,
        listed_id: i64,
        slot: usize,
        entries: &'a [Entry],
    ) -> Option<&'a Entry> {
        let is_meant = |entry: &&Entry| entry.solid.object.id == listed_id;
        (entries.get(slot).filter(is_meant))
            .or_else(|| self.detected_substitutes.get(&listed_id))
            .or_else(|| entries.iter().find(is_meant))
    }

    /// Keeps the nearest detection, or else the reason of an edge that is in the sensor's area.
    fn keep_one_for_each_outline(&mut self, findings: &mut Vec<Finding>) {
        let gap = |finding: &Finding| finding.detection.map_or(f64::INFINITY, |seen| seen.gap);
        let is_outside = |finding: &Finding| finding.reason == Reason::Outside;
        findings.sort_by(|a, b| {
            (a.subject.object().cmp(&b.subject.object()))
                .then(gap(a).total_cmp(&gap(b)))
                .then(is_outside(a).cmp(&is_outside(b)))
        });
        findings.dedup_by_key(|finding| finding.subject);
        let before = std::mem::take(&mut self.detected_outlines);
        for finding in findings {
            if let Some(seen) = &mut finding.detection {
                self.detected_outlines.insert(finding.subject);
                if before.contains(&finding.subject) {
                    seen.status = Status::Detected;
                }
            }
        }
    }
}
