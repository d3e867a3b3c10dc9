//! What a sampler is given.

use super::index::Index;
use crate::geometry::Vector;
use crate::scene::{Particulars, Placement, Solid};
use crate::sensor::Conditions;

/// The latency queue may hold thousands of lists, so a longer list has room only for its objects.
const RESERVED_SLOTS: usize = 256;

/// The world at the time of one sample.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    /// In seconds.
    pub time: f64,
    /// The objects, each in its slot. `None` is an empty slot.
    pub solids: &'a [Option<Solid>],
    /// The most objects that a scene of this source has. Buffers get room for so many.
    pub room: usize,
    /// For each slot, what its source knows beyond the box. A list of boxes has none.
    pub particulars: &'a [Particulars],
    /// The corners of all outlines among the particulars, in the world.
    pub outlines: &'a [Vector],
    /// The id under which the vehicle itself is among the objects.
    pub ego_id: Option<i64>,
    /// The index of `solids`, if that has been made for another sensor.
    pub index: Option<&'a Index>,
    /// Where the sensor is. If that is not known, the sample has no data.
    pub placement: Option<&'a Placement>,
    pub conditions: Conditions,
    pub layout: Layout,
}

/// How the detections are handed on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// In a list with the slots of the input, so that a ghost needs an empty one.
    Slots,
    /// In a message of any length. The list has no slots, and the caller reads the measurements.
    Message,
}

impl Scene<'_> {
    /// The filled slots but the vehicle's own.
    pub(in crate::sensor) fn others(&self) -> impl Iterator<Item = (usize, &Solid)> {
        let slots = self.solids.iter().enumerate();
        let filled = slots.filter_map(|(slot, solid)| Some((slot, solid.as_ref()?)));
        filled.filter(|(_, solid)| Some(solid.object.id) != self.ego_id)
    }

    /// For how many slots a list of this scene keeps room.
    pub(in crate::sensor) fn reserved_slots(&self) -> usize {
        match self.layout {
            Layout::Slots => self.solids.len().min(RESERVED_SLOTS),
            Layout::Message => 0,
        }
    }

    /// How many detections there is room for beside those of the objects.
    pub(super) fn spare_room(&self) -> usize {
        match self.layout {
            Layout::Slots => self.solids.iter().filter(|slot| slot.is_none()).count(),
            Layout::Message => usize::MAX,
        }
    }
}
