//! Lays the detections out in a list that has the slots of the input.

use super::intake::Intake;
use super::output::Output;
use super::scene::{Layout, Scene};
use crate::scene::{Reason, Slot};
use crate::sensor::measurement::Measurement;
use crate::sensor::sighting::Sighting;
use crate::sensor::{ObjectList, renew};

/// Finds a slot for each measurement.
#[derive(Clone, Debug, Default)]
pub(super) struct Seating {
    is_taken: Vec<bool>,
}

impl Seating {
    /// An object has its own slot, which `own_slots` gives by entry. A ghost, or the track of an
    /// object that is gone, keeps its last slot while that is empty, and else takes the first empty
    /// one, of which a message has enough. Sorts the measurements by slot, and tells whether each found one.
    pub fn seat(
        &mut self,
        measurements: &mut Vec<Measurement>,
        own_slots: &[usize],
        scene: &Scene,
    ) -> bool {
        renew(&mut self.is_taken, scene.room + measurements.capacity());
        let is_measured_object =
            |seen: &Measurement| !seen.is_ghost && seen.track.coasted.is_none();
        if measurements.last().is_none_or(is_measured_object) {
            return true;
        }
        self.is_taken
            .extend(scene.solids.iter().map(Option::is_some));
        if scene.layout == Layout::Message {
            (self.is_taken).resize(scene.solids.len() + measurements.len(), false);
        }
        let slot_count = self.is_taken.len();
        let mut take = |slot: &usize| {
            let is_taken = self.is_taken.get_mut(*slot);
            is_taken.is_some_and(|is_taken| !std::mem::replace(is_taken, true))
        };
        for seen in measurements.iter_mut() {
            seen.slot = match seen.entry {
                Some(entry) => Some(own_slots[entry]),
                None => seen.slot.filter(&mut take),
            };
        }
        let mut empty = (0..slot_count).filter(take);
        for seen in measurements.iter_mut().filter(|seen| seen.slot.is_none()) {
            seen.slot = empty.next();
        }
        let count = measurements.len();
        measurements.retain(|seen| seen.slot.is_some());
        measurements.sort_unstable_by_key(|seen| seen.slot);
        measurements.len() == count
    }
}

/// Gives every object the same reason for not being detected.
pub(in crate::sensor) fn fill_with_reason<R>(
    list: &mut ObjectList<R>,
    scene: &Scene,
    reason: Reason,
) {
    if scene.layout == Layout::Slots {
        (list.slots).extend(
            scene
                .others()
                .map(|(index, _)| Slot::undetected(index, reason)),
        );
    }
}

/// Enters the measurements, which are sorted by slot, and a reason for each other object.
pub(super) fn fill<R>(
    list: &mut ObjectList<R>,
    measurements: &[Measurement],
    sightings: &[Sighting],
    intake: &Intake,
    output: &Output,
) {
    let slots = &mut list.slots;
    slots.reserve(intake.index.slots.len());
    let mut reasons = intake.index.slots.iter().zip(sightings).peekable();
    let enter_reason = |slots: &mut Vec<Slot>, (&index, sighting): (&usize, &Sighting)| {
        if let Sighting::Unseen(reason) = *sighting {
            slots.push(Slot::undetected(index, reason));
        }
    };
    for seen in measurements {
        let index = seen.slot.unwrap_or_default();
        while let Some(earlier) = reasons.next_if(|(slot, _)| **slot < index) {
            enter_reason(slots, earlier);
        }
        // A coasting track stands in for the reason why its object was not measured.
        reasons.next_if(|(slot, _)| **slot == index);
        slots.push(Slot {
            index,
            detection: Some(output.detection(seen)),
            reason: if seen.is_ghost {
                Reason::Ghost
            } else {
                Reason::None
            },
        });
    }
    reasons.for_each(|later| enter_reason(slots, later));
    if !intake.index.invalid.is_empty() {
        let invalid = intake.index.invalid.iter();
        slots.extend(invalid.map(|&index| Slot::undetected(index, Reason::Invalid)));
        slots.sort_unstable_by_key(|slot| slot.index);
    }
}

/// Keeps only the detections, in the first slots by rising id, so that no slot betrays an object.
pub(super) fn pack<R>(list: &mut ObjectList<R>) {
    list.slots.retain(|slot| slot.detection.is_some());
    let id = |slot: &Slot| slot.detection.as_ref().map(|seen| seen.object.id);
    list.slots.sort_unstable_by_key(id);
    for (index, slot) in list.slots.iter_mut().enumerate() {
        slot.index = index;
    }
}
