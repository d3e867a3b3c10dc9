//! Vehicle-to-vehicle radio: channels, and what one receiver knows from them.

mod channel;

pub use channel::{Channel, ChannelSettings, Listener, Message, Round};
use serde::{Deserialize, Serialize};

use crate::scene::Object;
use crate::sensor::Sample;

/// The newest state that one receiver has heard of each sender.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Inbox {
    /// For each slot, the time of sending and the sender.
    newest: Vec<Option<(f64, Object)>>,
    hold_time: f64,
}

impl Inbox {
    /// For a list of `slots` senders. One that falls silent is kept until what it last said is
    /// `hold_time` seconds old.
    pub fn new(slots: usize, hold_time: f64) -> Self {
        Self {
            newest: vec![None; slots],
            hold_time,
        }
    }

    /// Takes in what `listener` has of each channel's last round, at `time`.
    pub fn update<'a>(
        &mut self,
        time: f64,
        listener: usize,
        rounds: impl Iterator<Item = &'a Sample<Round>>,
    ) {
        for slot in &mut self.newest {
            slot.take_if(|(sent, _)| time - *sent >= self.hold_time - 1e-9);
        }
        for round in rounds {
            for message in round.value.heard_by(listener) {
                // A sender may have moved to another slot since it was last heard.
                let is_same = |slot: &&mut Option<(f64, Object)>| {
                    slot.is_some_and(|(_, known)| known.id == message.sender.id)
                };
                if let Some(slot) = self.newest.iter_mut().find(is_same)
                    && slot.take_if(|(sent, _)| *sent < round.time).is_none()
                {
                    continue;
                }
                let slot = self.newest.get_mut(message.slot);
                if let Some(slot) =
                    slot.filter(|slot| slot.is_none_or(|(sent, _)| sent < round.time))
                {
                    *slot = Some((round.time, message.sender));
                }
            }
        }
    }

    /// For each slot, the time of sending and the sender as it was then.
    pub fn senders(&self) -> &[Option<(f64, Object)>] {
        &self.newest
    }
}
