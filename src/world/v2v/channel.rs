//! One radio channel: who hears whom, and when.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::geometry::{Grid, Placed, Vector};
use crate::scene::limits::{require_non_negative, require_share};
use crate::scene::{Object, Solid};
use crate::sensor::{
    Draws, Quantity, Repeat, Sample, SampleClock, SettingError, StepError, Timing,
};

/// The default is a channel that at every step reaches everyone at once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChannelSettings {
    /// The time between rounds, and from sending to hearing.
    pub timing: Timing,
    /// Metres from a receiver to the centre of the farthest sender that it hears; none for no limit.
    pub range: Option<f64>,
    /// The chance that one receiver misses one message.
    pub loss: f64,
    /// Fixes which messages are lost.
    pub seed: u64,
}

/// Someone who receives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Listener {
    /// The id under which it sends, if it does. It never hears itself.
    pub id: Option<i64>,
    /// In the world.
    pub position: Vector,
}

/// What one sender says in one round.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Message<'a> {
    /// The sender's place in the list.
    pub slot: usize,
    /// The sender, as it was then.
    pub sender: &'a Object,
    /// The height of the centre of the sender's box, in metres, as in a [`Solid`].
    pub z: f64,
    /// The height of that box, in metres, or 0 if it is not given.
    pub height: f64,
    /// The user's own text.
    pub text: &'a str,
}

/// A message as a round keeps it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Sent {
    slot: usize,
    sender: Object,
    #[serde(default)]
    z: f64,
    #[serde(default)]
    height: f64,
    /// Its part of the round's texts.
    text: Range<usize>,
}

/// All that was said at one time, and who heard it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Round {
    messages: Vec<Sent>,
    texts: String,
    /// A listener's place in its list and a message's in `messages`, in order.
    links: Vec<(usize, usize)>,
}

impl Round {
    /// The messages that reached the listener at this place in the list, in the order of their slots.
    pub fn heard_by(&self, listener: usize) -> impl Iterator<Item = Message<'_>> {
        let from_here = &self.links[self.links.partition_point(|link| link.0 < listener)..];
        let own = from_here.iter().take_while(move |link| link.0 == listener);
        own.map(|&(_, message)| {
            let sent = &self.messages[message];
            Message {
                slot: sent.slot,
                sender: &sent.sender,
                z: sent.z,
                height: sent.height,
                text: &self.texts[sent.text.clone()],
            }
        })
    }

    fn collect<'a>(
        &mut self,
        senders: impl Iterator<Item = Option<Solid>>,
        text: impl Fn(usize) -> &'a str,
    ) {
        self.messages.clear();
        self.texts.clear();
        for (slot, sender) in senders.enumerate() {
            if let Some(sender) = sender.filter(Solid::is_usable) {
                let start = self.texts.len();
                self.texts.push_str(text(slot));
                let text = start..self.texts.len();
                self.messages.push(Sent {
                    slot,
                    sender: sender.object,
                    z: sender.z,
                    height: sender.height,
                    text,
                });
            }
        }
    }
}

/// A sender's place, without its size.
#[derive(Clone, Debug)]
struct Antenna(Vector);

impl Placed for Antenna {
    fn centre(&self) -> Vector {
        self.0
    }
}

impl Repeat for Round {}

/// A channel among any number of vehicles. A clone continues exactly as the original does.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Channel {
    settings: ChannelSettings,
    timeline: SampleClock<Round>,
    #[serde(skip)]
    antennas: Option<Grid<Antenna>>,
}

impl Channel {
    /// A channel on which nothing has been said.
    pub fn new(settings: ChannelSettings) -> Result<Self, SettingError> {
        settings.timing.check()?;
        require_non_negative("range", settings.range.unwrap_or(0.0))?;
        require_share("loss", settings.loss)?;
        Ok(Self {
            settings,
            timeline: SampleClock::default(),
            antennas: None,
        })
    }

    /// Advances from `time` by `step` seconds. If a round is due, each usable one of `senders` sends
    /// its state and what `text` gives for its slot.
    pub fn step<'a>(
        &mut self,
        time: f64,
        step: f64,
        senders: &[Option<Object>],
        text: impl Fn(usize) -> &'a str,
        listeners: &[Listener],
    ) -> Result<(), StepError> {
        let solids = senders.iter().map(|slot| slot.map(Solid::from));
        self.step_solids(time, step, solids, text, listeners)
    }

    /// As [`Self::step`], for senders that send their heights too.
    pub fn step_solids<'a>(
        &mut self,
        time: f64,
        step: f64,
        senders: impl Iterator<Item = Option<Solid>>,
        text: impl Fn(usize) -> &'a str,
        listeners: &[Listener],
    ) -> Result<(), StepError> {
        let ChannelSettings {
            timing,
            range,
            loss,
            seed,
        } = self.settings;
        let range = range.unwrap_or(f64::INFINITY);
        let antennas = self.antennas.get_or_insert_with(|| Grid::new(range));
        self.timeline.step(timing, time, step, false, |_, sample| {
            sample.value.collect(senders, text);
            let Round {
                messages, links, ..
            } = &mut sample.value;
            antennas.refill(
                messages
                    .iter()
                    .map(|message| Antenna(message.sender.pose.position)),
            );
            links.clear();
            for (number, listener) in listeners.iter().enumerate() {
                // Keyed on both ends of the link, so that receivers lose different messages.
                let own = listener.id.unwrap_or(number as i64).cast_unsigned();
                let seed = seed ^ own.rotate_left(32);
                let arrives = |&message: &usize| {
                    let sender = messages[message].sender.id;
                    Some(sender) != listener.id
                        && Draws::new(seed, sender, sample.number, Quantity::Loss).uniform() >= loss
                };
                let heard = antennas
                    .indices_within(listener.position, range)
                    .filter(arrives);
                links.extend(heard.map(|message| (number, message)));
            }
            links.sort_unstable();
        })
    }

    /// The last round to have arrived by the end of the last step, with the time of its sending.
    pub fn round(&self) -> &Sample<Round> {
        self.timeline.shown()
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::geometry::Pose;

    #[test]
    fn each_of_a_crowd_hears_the_others_in_range_as_a_full_search_finds_them() {
        let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(1);
        let mut vehicle = |id| {
            let pose = Pose::new(
                random.random_range(-900.0..900.0),
                random.random_range(-200.0..200.0),
                0.0,
            );
            Object {
                id,
                pose,
                length: 12.0,
                ..Object::default()
            }
        };
        let crowd: Vec<_> = (0..300).map(&mut vehicle).collect();
        let listeners: Vec<_> = crowd
            .iter()
            .map(|own| Listener {
                id: Some(own.id),
                position: own.pose.position,
            })
            .collect();
        let senders: Vec<_> = crowd.iter().copied().map(Some).collect();
        for range in [Some(120.0), None] {
            let mut channel = Channel::new(ChannelSettings {
                range,
                ..ChannelSettings::default()
            })
            .unwrap();
            channel
                .step(0.0, 0.1, &senders, |_| "", &listeners)
                .unwrap();
            for (number, own) in crowd.iter().enumerate() {
                let is_near = |other: &&Object| {
                    range.is_none_or(|range| {
                        (other.pose.position - own.pose.position).norm() <= range
                    })
                };
                let expected: Vec<_> = crowd
                    .iter()
                    .filter(is_near)
                    .filter(|other| other.id != own.id)
                    .collect();
                let heard: Vec<_> = channel
                    .round()
                    .value
                    .heard_by(number)
                    .map(|message| message.sender)
                    .collect();
                assert!(!heard.is_empty() && heard == expected);
            }
        }
    }
}
