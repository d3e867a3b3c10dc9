//! Fits a trace's ids into the 32 bits of a list.

use rustc_hash::FxHashMap;

/// Ids from here on, and those of stationary objects and of edges, get substitutes from here on.
const FIRST_SUBSTITUTE: u64 = 1_000_000_000;

/// A moving and a stationary object may have the same id.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Identity {
    is_stationary: bool,
    id: u64,
    edge: Option<usize>,
}

/// It forgets an object that leaves the scene.
#[derive(Default)]
pub(super) struct Substitutes {
    /// Those of this message, and of the one before.
    current: FxHashMap<Identity, u64>,
    before: FxHashMap<Identity, u64>,
    count: u64,
}

impl Substitutes {
    pub fn begin_message(&mut self) {
        std::mem::swap(&mut self.before, &mut self.current);
        self.current.clear();
    }

    /// The id under which an object goes into the list, or the edge of this number in its outline.
    pub fn id(&mut self, id: u64, is_stationary: bool, edge: Option<usize>) -> i64 {
        if id < FIRST_SUBSTITUTE && !is_stationary && edge.is_none() {
            return id.cast_signed();
        }
        let identity = Identity {
            is_stationary,
            id,
            edge,
        };
        let fresh = || {
            self.count += 1;
            FIRST_SUBSTITUTE + self.count % FIRST_SUBSTITUTE
        };
        let known = self.before.get(&identity).copied();
        let entry = self.current.entry(identity);
        (entry.or_insert_with(|| known.unwrap_or_else(fresh))).cast_signed()
    }
}
