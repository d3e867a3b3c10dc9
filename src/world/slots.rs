//! Fits a changing crowd into a list of fixed length.

use crate::geometry::Vector;
use crate::scene::Object;

/// An object list in which each object keeps its slot for as long as it is listed.
#[derive(Clone, Debug)]
pub(crate) struct Slots {
    list: Vec<Option<Object>>,
    /// A buffer: the objects to be listed, each with whether it has its slot yet.
    chosen: Vec<(Object, bool)>,
}

impl Slots {
    /// `count` empty slots.
    pub fn new(count: usize) -> Self {
        Self {
            list: vec![None; count],
            chosen: Vec::new(),
        }
    }

    /// Lists `objects`, whose ids must differ, or as many as fit of those nearest to `centre`.
    /// Returns how many were left out.
    pub fn fill(&mut self, objects: &[Object], centre: Vector) -> usize {
        let (chosen, count) = (&mut self.chosen, self.list.len());
        chosen.clear();
        chosen.extend(objects.iter().map(|&object| (object, false)));
        if chosen.len() > count {
            let distance = |object: &Object| (object.pose.position - centre).norm_squared();
            chosen.select_nth_unstable_by(count, |(a, _), (b, _)| {
                distance(a).total_cmp(&distance(b)).then(a.id.cmp(&b.id))
            });
            chosen.truncate(count);
        }
        // Newcomers take slots in the order 1, 2, … then −1, −2, …
        let rank = |object: &Object| (object.id < 0, object.id.unsigned_abs());
        chosen.sort_unstable_by_key(|(object, _)| rank(object));
        for slot in &mut self.list {
            *slot = slot.and_then(|listed| {
                let place = chosen.binary_search_by_key(&rank(&listed), |(object, _)| rank(object));
                let (object, has_slot) = &mut chosen[place.ok()?];
                *has_slot = true;
                Some(*object)
            });
        }
        let newcomers = chosen.iter().filter(|(_, has_slot)| !has_slot);
        let empty = self.list.iter_mut().filter(|slot| slot.is_none());
        empty
            .zip(newcomers)
            .for_each(|(slot, (object, _))| *slot = Some(*object));
        objects.len() - chosen.len()
    }

    /// The list, in the form that a sensor takes.
    pub fn list(&self) -> &[Option<Object>] {
        &self.list
    }

    pub fn list_mut(&mut self) -> &mut Vec<Option<Object>> {
        &mut self.list
    }
}
