//! Fits a trace's ids into the 32 bits of a list.

use std::collections::BTreeMap;

use crate::formats::osi::body::Body;

/// Ids from here on, and those of stationary objects, get substitutes from here on.
const FIRST_SUBSTITUTE: u64 = 1_000_000_000;

/// A moving and a stationary object may have the same id.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Identity {
    is_stationary: bool,
    id: u64,
}

/// It forgets an object that leaves the scene.
#[derive(Default)]
pub(super) struct Substitutes {
    /// Those of this message, and of the one before.
    current: BTreeMap<Identity, u64>,
    before: BTreeMap<Identity, u64>,
    count: u64,
}

impl Substitutes {
    pub fn begin_message(&mut self) {
        self.before = std::mem::take(&mut self.current);
    }

    /// The id under which the body goes into the list.
    pub fn id(&mut self, body: &Body) -> i64 {
        let identity = Identity {
            is_stationary: body.kind.stationary,
            id: body.id,
        };
        if !identity.is_stationary && identity.id < FIRST_SUBSTITUTE {
            return identity.id.cast_signed();
        }
        let fresh = || {
            self.count += 1;
            FIRST_SUBSTITUTE + self.count % FIRST_SUBSTITUTE
        };
        let known = self.before.get(&identity).copied();
        let entry = self.current.entry(identity);
        (entry.or_insert_with(|| known.unwrap_or_else(fresh))).cast_signed()
    }
}
