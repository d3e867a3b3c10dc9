//! Sorts out the unusable objects of a scene, and finds the others by their ids.

use crate::scene::{Object, Solid};
use crate::sensor::{Warning, renew};

/// It does not depend on the sensor, so the members of a rig share one.
#[derive(Clone, Debug, Default)]
pub struct Index {
    /// The slots of the usable objects but the vehicle itself, in rising order.
    pub slots: Vec<usize>,
    /// The slots that hold something unusable.
    pub invalid: Vec<usize>,
    /// The id and the slot of each usable object, sorted.
    ids: Vec<(i64, usize)>,
}

impl Index {
    /// `solids` come with their slots. Buffers get `room` for so many.
    pub fn build<'a>(
        &mut self,
        solids: impl Iterator<Item = (usize, &'a Solid)>,
        room: usize,
        warnings: &mut Vec<Warning>,
    ) {
        self.invalid.clear();
        renew(&mut self.ids, room);
        renew(&mut self.slots, room);
        for (index, solid) in solids {
            let Object { length, width, .. } = solid.object;
            if !solid.is_usable() {
                warnings.push(Warning::ObjectNotFinite(index));
                self.invalid.push(index);
            } else if length < 0.0 || width < 0.0 {
                warnings.push(Warning::NegativeSize { index });
                self.invalid.push(index);
            } else if solid.height < 0.0 {
                warnings.push(Warning::NegativeHeight { index });
                self.invalid.push(index);
            } else {
                self.ids.push((solid.object.id, index));
                self.slots.push(index);
            }
        }
        self.ids.sort_unstable();
        self.ids.dedup_by(|&mut (id, index), earlier| {
            if id == earlier.0 {
                warnings.push(Warning::RepeatedId { index, id });
                self.invalid.push(index);
            }
            id == earlier.0
        });
        if self.ids.len() < self.slots.len() {
            self.slots.clear();
            self.slots.extend(self.ids.iter().map(|&(_, index)| index));
            self.slots.sort_unstable();
        }
    }

    /// Becomes the same as `other`, in the buffers that it has.
    pub fn copy(&mut self, other: &Self, room: usize) {
        renew(&mut self.slots, room);
        renew(&mut self.ids, room);
        self.slots.extend_from_slice(&other.slots);
        self.ids.extend_from_slice(&other.ids);
        self.invalid.clone_from(&other.invalid);
    }

    /// The place in `slots` of the object with this id.
    pub fn find(&self, id: i64) -> Option<usize> {
        let place = self.ids.binary_search_by_key(&id, |entry| entry.0).ok()?;
        self.slots.binary_search(&self.ids[place].1).ok()
    }
}
