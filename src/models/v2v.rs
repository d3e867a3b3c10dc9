//! `v2v`: what one vehicle hears of the others, over Wi-Fi and over the network.

use serde::{Deserialize, Serialize};

use super::ports::object_sensor::{self, CORRIDOR_WIDTH, OUTPUT_FRAME};
use super::ports::{detections, ego, objects, sampling};
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::unit::{METRE, ONE, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::Length::Objects;
use crate::fmu::variable::{Declaration, Variable, input, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::scene::Object;
use crate::sensor::generic::{Area, AreaTest, Generic, Occlusion};
use crate::sensor::{self, Conditions, Sensor, Settings, Timing};
use crate::world::v2v::{Channel, ChannelSettings, Inbox, Listener};

pub static SHEET: DataSheet = DataSheet {
    name: "v2v",
    description: "Receives the positions and messages of other vehicles, over Wi-Fi and the network",
    variables: &[
        own_variables,
        borrowed_variables,
        objects::inputs,
        ego::inputs,
        detections::variables,
    ],
    create: create::<Radio>,
};

const ON: &[&str] = &["true"];

variables! {
    fn own_variables;
    /// Whether there is Wi-Fi, which reaches only those in range.
    WIFI_ENABLED: bool = parameter(200, "wifi.enabled", true);
    /// The time between rounds; 0 sends at every step.
    WIFI_PERIOD: f64 = parameter(201, "wifi.samplePeriod", 0.1).unit(SECOND).at_least(0.0).only_if(WIFI_ENABLED.name(), ON);
    /// The time from sending until hearing.
    WIFI_LATENCY: f64 = parameter(202, "wifi.latency", 0.0).unit(SECOND).at_least(0.0).at_most(Timing::MAX_LATENCY).only_if(WIFI_ENABLED.name(), ON);
    /// The chance that one message is lost.
    WIFI_LOSS: f64 = parameter(203, "wifi.lossProbability", 0.0).unit(ONE).at_least(0.0).at_most(1.0).only_if(WIFI_ENABLED.name(), ON);
    /// From the vehicle frame's origin to the centre of the farthest sender that is heard.
    WIFI_RANGE: f64 = parameter(204, "wifi.range", 300.0).unit(METRE).at_least(0.0).only_if(WIFI_ENABLED.name(), ON);
    /// Whether there is the network, which reaches everyone.
    NETWORK_ENABLED: bool = parameter(220, "network.enabled", true);
    /// The time between rounds; 0 sends at every step.
    NETWORK_PERIOD: f64 = parameter(221, "network.samplePeriod", 1.0).unit(SECOND).at_least(0.0).only_if(NETWORK_ENABLED.name(), ON);
    /// The time from sending until hearing.
    NETWORK_LATENCY: f64 = parameter(222, "network.latency", 0.0).unit(SECOND).at_least(0.0).at_most(Timing::MAX_LATENCY).only_if(NETWORK_ENABLED.name(), ON);
    /// The chance that one message is lost.
    NETWORK_LOSS: f64 = parameter(223, "network.lossProbability", 0.0).unit(ONE).at_least(0.0).at_most(1.0).only_if(NETWORK_ENABLED.name(), ON);
    /// A sender that is no longer heard stays a detection until its last message is this old.
    HOLD_TIME: f64 = parameter(240, "holdTime", 0.0).unit(SECOND).at_least(0.0);
    /// Whether a detection moves on from where it was sent, at the velocity that it sent.
    EXTRAPOLATE: bool = parameter(241, "extrapolate", false);

    /// The text that each object sends over Wi-Fi, beside its state.
    WIFI_SEND: &str = input(210, "wifi.send", "").per(Objects);
    /// The text that each object sends over the network, beside its state.
    NETWORK_SEND: &str = input(230, "network.send", "").per(Objects);

    /// Whether each object was heard in the last round.
    WIFI_HEARD: bool = output(211, "wifi.heard", false).per(Objects);
    /// Its text, if it was.
    WIFI_TEXT: &str = output(212, "wifi.message", "").per(Objects);
    /// How many were heard in that round.
    WIFI_COUNT: i32 = output(213, "wifi.heardCount", 0);
    /// The number of that round; 0 before the first.
    WIFI_ROUND: i32 = output(214, "wifi.sampleCount", 0);
    /// When that round was sent.
    WIFI_TIME: f64 = output(215, "wifi.sendTime", 0.0).unit(SECOND);
    /// Whether each object was heard in the last round.
    NETWORK_HEARD: bool = output(231, "network.heard", false).per(Objects);
    /// Its text, if it was.
    NETWORK_TEXT: &str = output(232, "network.message", "").per(Objects);
    /// How many were heard in that round.
    NETWORK_COUNT: i32 = output(233, "network.heardCount", 0);
    /// The number of that round; 0 before the first.
    NETWORK_ROUND: i32 = output(234, "network.sampleCount", 0);
    /// When that round was sent.
    NETWORK_TIME: f64 = output(235, "network.sendTime", 0.0).unit(SECOND);
    /// When each detection was sent.
    SEND_TIME: f64 = output(242, "detections.sendTime", 0.0).per(Objects).unit(SECOND);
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
    all.filter(|declared| names.contains(&declared.name))
        .collect()
}

/// The variables of one channel.
struct ChannelPorts {
    enabled: Variable<bool>,
    period: Variable<f64>,
    latency: Variable<f64>,
    loss: Variable<f64>,
    range: Option<Variable<f64>>,
    send: Variable<&'static str>,
    heard: Variable<bool>,
    text: Variable<&'static str>,
    count: Variable<i32>,
    round: Variable<i32>,
    time: Variable<f64>,
}

const CHANNELS: [ChannelPorts; 2] = [
    ChannelPorts {
        enabled: WIFI_ENABLED,
        period: WIFI_PERIOD,
        latency: WIFI_LATENCY,
        loss: WIFI_LOSS,
        range: Some(WIFI_RANGE),
        send: WIFI_SEND,
        heard: WIFI_HEARD,
        text: WIFI_TEXT,
        count: WIFI_COUNT,
        round: WIFI_ROUND,
        time: WIFI_TIME,
    },
    ChannelPorts {
        enabled: NETWORK_ENABLED,
        period: NETWORK_PERIOD,
        latency: NETWORK_LATENCY,
        loss: NETWORK_LOSS,
        range: None,
        send: NETWORK_SEND,
        heard: NETWORK_HEARD,
        text: NETWORK_TEXT,
        count: NETWORK_COUNT,
        round: NETWORK_ROUND,
        time: NETWORK_TIME,
    },
];

impl ChannelPorts {
    fn create(&self, values: &Values, seed: u64) -> Result<Option<Channel>> {
        let settings = ChannelSettings {
            timing: Timing {
                sample_period: values.get(self.period),
                latency: values.get(self.latency),
            },
            range: self.range.map(|range| values.get(range)),
            loss: values.get(self.loss),
            seed,
        };
        let channel = values.get(self.enabled).then(|| Channel::new(settings));
        channel.transpose().map_err(Error::new)
    }

    fn show(&self, channel: &Channel, values: &mut Values) {
        let round = channel.round();
        let mut messages = round.value.heard_by(0).peekable();
        for slot in 0..objects::capacity(values) {
            let message = messages.next_if(|message| message.slot == slot);
            values.array_mut(self.heard)[slot] = message.is_some().into();
            values.set_text(self.text, slot, message.map_or("", |message| message.text));
        }
        values.set(self.count, round.value.heard_by(0).count() as i32);
        values.set(self.round, round.number as i32);
        values.set(self.time, round.time);
    }
}

#[derive(Serialize, Deserialize)]
struct Stored {
    channels: [Option<Channel>; 2],
    inbox: Inbox,
    /// The memory of the ideal sensor that lists the senders.
    list: sensor::Memory<Generic>,
}

#[derive(Clone)]
struct Radio {
    channels: [Option<Channel>; 2],
    inbox: Inbox,
    /// An ideal sensor that sees what was heard, and so gives it frames, flags and a lead.
    lister: Sensor<Generic>,
    objects: Vec<Option<Object>>,
}

impl Model for Radio {
    type Stored = Stored;

    fn new(setup: &mut Setup) -> Result<Self> {
        let (seed, values) = (sampling::seed(setup), &mut *setup.values);
        let settings = Settings {
            output_frame: values.get(OUTPUT_FRAME),
            corridor_width: values.get(CORRIDOR_WIDTH),
            ..Settings::default()
        };
        let family = Generic::new(Area::everywhere(), AreaTest::Centre, Occlusion::None, 0.0);
        let lister = Sensor::new(family.map_err(Error::new)?, settings).map_err(Error::new)?;
        detections::show(&lister.sample().value, values);
        let [wifi, network] = &CHANNELS;
        Ok(Self {
            channels: [wifi.create(values, seed)?, network.create(values, !seed)?],
            inbox: Inbox::new(objects::capacity(values), values.get(HOLD_TIME)),
            lister,
            objects: Vec::new(),
        })
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        let Self {
            channels, inbox, ..
        } = self;
        let ego = ego::read(values);
        objects::read(values, &mut self.objects);
        let listener = Listener {
            id: ego.id,
            position: ego.pose.position,
        };
        let listener = ego.is_usable().then_some(listener);
        for (ports, channel) in CHANNELS.iter().zip(channels.iter_mut()) {
            if let Some(channel) = channel {
                let text = |slot| values.text_at(ports.send, slot);
                channel
                    .step(time, step, &self.objects, text, listener.as_slice())
                    .map_err(Error::new)?;
                ports.show(channel, values);
            }
        }
        inbox.update(time, channels.iter().flatten().map(Channel::round));

        let extrapolates = values.get(EXTRAPOLATE);
        for (slot, heard) in self.objects.iter_mut().zip(inbox.senders()) {
            // An unusable object sends nothing, and stays for the lister to report.
            if slot.is_none_or(|object| object.is_usable()) {
                *slot = heard.map(|heard| {
                    let mut sender = heard.sender;
                    if extrapolates {
                        sender.pose.position += sender.velocity * (time - heard.sent);
                    }
                    sender
                });
            }
        }
        let warnings = self
            .lister
            .step(time, step, &self.objects, &ego, Conditions::default());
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
            list: self.lister.memory.clone(),
        }
    }

    fn restore(&mut self, stored: Stored) -> Result {
        self.channels = stored.channels;
        self.inbox = stored.inbox;
        self.lister.memory = stored.list;
        Ok(())
    }
}
