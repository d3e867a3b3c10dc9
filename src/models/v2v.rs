//! `v2v`: what one vehicle hears of the others, over Wi-Fi and over the network.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::ports::object_sensor::{self, CORRIDOR_WIDTH, OUTPUT_FRAME};
use super::ports::{detections, ego, objects, sampling};
use crate::fmu::group::Prefix;
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::unit::{METRE, ONE, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::Length::Objects;
use crate::fmu::variable::{Declaration, Start, input, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::scene::Solid;
use crate::sensor::generic::{Area, AreaTest, Generic, Occlusion};
use crate::sensor::stored::{StoredSensor, sensor_from_format_1};
use crate::sensor::{Conditions, Sensor, Settings, Timing};
use crate::world::v2v::{Channel, ChannelSettings, Inbox, Listener};

pub static SHEET: DataSheet = DataSheet {
    name: "v2v",
    description: "Receives the positions and messages of other vehicles, over Wi-Fi and the network",
    variables: &[
        parameters,
        inputs,
        outputs,
        borrowed_variables,
        objects::inputs,
        ego::inputs,
        detections::variables,
    ],
    composition: None,
    create: create::<Radio>,
};

const WIFI: Prefix = Prefix::new("wifi", 0, "Wi-Fi");
const NETWORK: Prefix = Prefix::new("network", 20, "the network");
const CHANNELS: [Prefix; 2] = [WIFI, NETWORK];

const ON: &[&str] = &["true"];

variables! {
    fn channel_parameters;
    /// Whether messages are sent over {}.
    ENABLED: bool = parameter(200, "enabled", true);
    /// The time between rounds of messages over {}; 0 sends at every step.
    PERIOD: f64 = parameter(201, "samplePeriod", 0.1).unit(SECOND).at_least(0.0).only_if(ENABLED.name(), ON);
    /// The time from sending a message over {} until it is heard.
    LATENCY: f64 = parameter(202, "latency", 0.0).unit(SECOND).at_least(0.0).at_most(Timing::MAX_LATENCY).only_if(ENABLED.name(), ON);
    /// The chance that one message over {} is lost.
    LOSS: f64 = parameter(203, "lossProbability", 0.0).unit(ONE).at_least(0.0).at_most(1.0).only_if(ENABLED.name(), ON);
}

variables! {
    fn wifi_parameters;
    /// The reach of {}, from the vehicle frame's origin to a sender's centre. The network reaches everyone.
    RANGE: f64 = parameter(204, "range", 300.0).unit(METRE).at_least(0.0).only_if(ENABLED.name(), ON);
}

variables! {
    fn list_parameters;
    /// A sender that is no longer heard stays a detection until its last message is this old.
    HOLD_TIME: f64 = parameter(240, "holdTime", 0.0).unit(SECOND).at_least(0.0);
    /// Whether a detection moves on from where it was sent, at the velocity that it sent.
    EXTRAPOLATE: bool = parameter(241, "extrapolate", false);
}

variables! {
    fn channel_inputs;
    /// The text that the object in this slot sends over {}, beside its state.
    SEND: &str = input(210, "send", "").per(Objects);
}

variables! {
    fn channel_outputs;
    /// Whether the object in this slot was heard in the last round over {}.
    HEARD: bool = output(211, "heard", false).per(Objects);
    /// The text that the object in this slot sent in the last round over {}; empty if it was not heard.
    TEXT: &str = output(212, "message", "").per(Objects);
    /// The number of objects that were heard in the last round over {}.
    HEARD_COUNT: i32 = output(213, "heardCount", 0);
    /// The number of the last round heard over {}; 0 before the first.
    ROUND: i32 = output(214, "sampleCount", 0);
    /// When the last round heard over {} was sent.
    ROUND_TIME: f64 = output(215, "sendTime", 0.0).unit(SECOND);
}

variables! {
    fn list_outputs;
    /// When the message behind the detection in this slot was sent.
    SEND_TIME: f64 = output(242, "detections.sendTime", 0.0).per(Objects).unit(SECOND);
}

/// The network sends less often than Wi-Fi by default, in seconds.
const NETWORK_PERIOD: f64 = 1.0;

fn parameters() -> Vec<Declaration> {
    let wifi = [channel_parameters(), wifi_parameters()].concat();
    let mut network = channel_parameters();
    for declared in network
        .iter_mut()
        .filter(|declared| declared.name == PERIOD.name())
    {
        declared.start = Start::Number(NETWORK_PERIOD);
    }
    [
        WIFI.repeat(wifi),
        NETWORK.repeat(network),
        list_parameters(),
    ]
    .concat()
}

fn inputs() -> Vec<Declaration> {
    CHANNELS
        .map(|channel| channel.repeat(channel_inputs()))
        .concat()
}

fn outputs() -> Vec<Declaration> {
    let channels = CHANNELS.map(|channel| channel.repeat(channel_outputs()));
    [channels.concat(), list_outputs()].concat()
}

fn borrowed_variables() -> Vec<Declaration> {
    let names = [
        sampling::SEED.name(),
        sampling::SAMPLE_COUNT.name(),
        sampling::MEASUREMENT_TIME.name(),
        OUTPUT_FRAME.name(),
        CORRIDOR_WIDTH.name(),
    ];
    let all = object_sensor::variables().into_iter();
    all.filter(|declared| names.contains(&&*declared.name))
        .collect()
}

/// The channel of the current prefix, if it is enabled.
fn channel(setup: &Setup, range: Option<f64>, seed: u64) -> Result<Option<Channel>> {
    let values = &*setup.values;
    let settings = ChannelSettings {
        timing: Timing {
            sample_period: values.get(PERIOD),
            latency: values.get(LATENCY),
        },
        range,
        loss: values.get(LOSS),
        seed,
    };
    let channel = values.get(ENABLED).then(|| Channel::new(settings));
    channel.transpose().map_err(Error::new)
}

/// Writes the outputs of the current prefix.
fn show_round(channel: &Channel, values: &mut Values) {
    let round = channel.round();
    let mut messages = round.value.heard_by(0).peekable();
    for slot in 0..objects::capacity(values) {
        let message = messages.next_if(|message| message.slot == slot);
        values.array_mut(HEARD)[slot] = message.is_some().into();
        values.set_text(TEXT, slot, message.map_or("", |message| message.text));
    }
    values.set(HEARD_COUNT, round.value.heard_by(0).count() as i32);
    values.set(ROUND, round.number as i32);
    values.set(ROUND_TIME, round.time);
}

#[derive(Serialize, Deserialize)]
struct Stored {
    channels: [Option<Channel>; 2],
    inbox: Inbox,
    /// The memory of the ideal sensor that lists the senders.
    list: StoredSensor<Generic>,
}

#[derive(Clone)]
struct Radio {
    channels: [Option<Channel>; 2],
    inbox: Inbox,
    /// An ideal sensor that sees what was heard, and so gives it frames, flags and a lead.
    lister: Sensor<Generic>,
    /// A buffer: the input list, and then what was heard of it.
    solids: Vec<Option<Solid>>,
}

impl Model for Radio {
    type Stored = Stored;

    fn new(setup: &mut Setup) -> Result<Self> {
        let seed = sampling::seed(setup);
        let wifi = setup.under(WIFI, |setup| {
            channel(setup, Some(setup.values.get(RANGE)), seed)
        })?;
        let network = setup.under(NETWORK, |setup| channel(setup, None, !seed))?;
        let values = &mut *setup.values;
        let settings = Settings {
            output_frame: values.get(OUTPUT_FRAME),
            corridor_width: values.get(CORRIDOR_WIDTH),
            ..Settings::default()
        };
        let family = Generic::new(Area::everywhere(), AreaTest::Centre, Occlusion::None, 0.0);
        let lister = Sensor::new(family.map_err(Error::new)?, settings).map_err(Error::new)?;
        detections::show(&lister.sample().value, values);
        Ok(Self {
            channels: [wifi, network],
            inbox: Inbox::new(objects::capacity(values), values.get(HOLD_TIME)),
            lister,
            solids: Vec::new(),
        })
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        let Self {
            channels, inbox, ..
        } = self;
        let carrier = ego::read_carrier(values);
        let ego = carrier.ego;
        self.solids.clear();
        self.solids.extend(objects::slots(values));
        let listener = Listener {
            id: ego.id,
            position: ego.pose.position,
        };
        let listener = ego.is_usable().then_some(listener);
        for (prefix, channel) in CHANNELS.into_iter().zip(channels.iter_mut()) {
            let Some(channel) = channel else { continue };
            values.under(prefix, |values| -> Result {
                let text = |slot| values.text_at(SEND, slot);
                channel
                    .step_solids(
                        time,
                        step,
                        self.solids.iter().copied(),
                        text,
                        listener.as_slice(),
                    )
                    .map_err(Error::new)?;
                show_round(channel, values);
                Ok(())
            })?;
        }
        inbox.update(time, channels.iter().flatten().map(Channel::round));

        let extrapolates = values.get(EXTRAPOLATE);
        for (slot, heard) in self.solids.iter_mut().zip(inbox.senders()) {
            // An unusable object sends nothing, and stays for the lister to report.
            if slot.is_none_or(|solid| solid.is_usable()) {
                *slot = heard.map(|heard| {
                    let mut sender = heard.solid();
                    if extrapolates {
                        sender.object.pose.position += sender.object.velocity * (time - heard.sent);
                    }
                    sender
                });
            }
        }
        let warnings =
            self.lister
                .step_solids(time, step, &self.solids, &carrier, Conditions::default());
        sampling::report(warnings.map_err(Error::new)?, time, log);
        let sample = self.lister.sample();
        values.set(sampling::SAMPLE_COUNT, sample.number as i32);
        values.set(sampling::MEASUREMENT_TIME, sample.time);
        let listed = &sample.value;
        detections::show(listed, values);
        let times = values.array_mut(SEND_TIME);
        times.fill(0.0);
        for slot in listed.slots.iter().filter(|slot| slot.detection.is_some()) {
            times[slot.index] = inbox.senders()[slot.index].map_or(0.0, |heard| heard.sent);
        }
        Ok(())
    }

    fn save(&self) -> Stored {
        Stored {
            channels: self.channels.clone(),
            inbox: self.inbox.clone(),
            list: self.lister.save(),
        }
    }

    fn restore(&mut self, stored: Stored) -> Result {
        self.channels = stored.channels;
        self.inbox = stored.inbox;
        self.lister.restore(stored.list);
        Ok(())
    }

    fn migrate(_format_1: u32, stored: Value) -> Result<Value> {
        Ok(json!({
            "channels": stored["channels"],
            "inbox": stored["inbox"],
            "list": sensor_from_format_1(&stored["list"]),
        }))
    }
}
