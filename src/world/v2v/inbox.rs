//! What one receiver knows from all its channels.

use serde::{Deserialize, Serialize};

use super::channel::Round;
use crate::scene::{Object, Solid};
use crate::sensor::Sample;

/// An age counts as reached within this many seconds, since callers add up their steps.
const TOLERANCE: f64 = 1e-9;

/// The newest state that was heard of one sender.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Heard {
    pub sent: f64,
    sender: Object,
    #[serde(default)]
    z: f64,
    #[serde(default)]
    height: f64,
    /// Whether it was heard in the last round of any channel.
    is_current: bool,
}

impl Heard {
    /// The sender, with its heights.
    pub fn solid(&self) -> Solid {
        Solid::new(self.sender, self.z, self.height)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Inbox {
    newest: Vec<Option<Heard>>,
    hold_time: f64,
    /// A buffer: the id, the time of sending and the slot of each sender.
    #[serde(skip)]
    by_id: Vec<(i64, f64, usize)>,
}

impl Inbox {
    /// For a list of `slots` senders. One that falls silent is kept until what it last said is
    /// `hold_time` seconds old.
    pub fn new(slots: usize, hold_time: f64) -> Self {
        Self {
            newest: vec![None; slots],
            hold_time,
            by_id: Vec::with_capacity(slots),
        }
    }

    /// Takes in what the first listener has of each channel's last round, at `time`.
    pub fn update<'a>(&mut self, time: f64, rounds: impl Iterator<Item = &'a Sample<Round>>) {
        for heard in self.newest.iter_mut().flatten() {
            heard.is_current = false;
        }
        for round in rounds {
            for message in round.value.heard_by(0) {
                match &mut self.newest[message.slot] {
                    Some(known) if known.sent >= round.time => {
                        known.is_current |= known.sender.id == message.sender.id;
                    }
                    slot => {
                        *slot = Some(Heard {
                            sent: round.time,
                            sender: *message.sender,
                            z: message.z,
                            height: message.height,
                            is_current: true,
                        });
                    }
                }
            }
        }
        let oldest = time - self.hold_time + TOLERANCE;
        for slot in &mut self.newest {
            slot.take_if(|heard| !heard.is_current && heard.sent <= oldest);
        }
        self.forget_old_slots();
    }

    /// A sender may have moved to another slot since it was last heard.
    fn forget_old_slots(&mut self) {
        let slots = self.newest.iter().enumerate();
        self.by_id.clear();
        self.by_id
            .extend(slots.filter_map(|(slot, heard)| {
                heard.map(|heard| (heard.sender.id, heard.sent, slot))
            }));
        self.by_id
            .sort_unstable_by(|a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)));
        for same in self.by_id.chunk_by(|a, b| a.0 == b.0) {
            for &(.., slot) in same.iter().filter(|(_, sent, _)| *sent < same[0].1) {
                self.newest[slot] = None;
            }
        }
    }

    /// What is known of the sender in each slot.
    pub fn senders(&self) -> &[Option<Heard>] {
        &self.newest
    }
}
