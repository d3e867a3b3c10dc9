//! The OSMP FMU around a sampler, for any family: `SensorView` in, `SensorData` out.
//!
//! A sample is encoded when it is taken, and waits out its latency as bytes.

mod encoding;
mod ports;
mod reach;
mod receiver;
mod rig;
mod sample;
mod variables;

pub(crate) use ports::{OsiPorts, Taken};
use reach::limits;
use receiver::{Inputs, Receiver};
pub(crate) use rig::{RigMessages, RigReport, StoredMessages};
use sample::{Encoded, Instrument};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use variables::Fitting;
pub(crate) use variables::Wish;
pub use variables::{data_output, variables};

use super::{object_sensor, realism, sampling};
use crate::fmu::log::Log;
use crate::fmu::model::{Model, Setup};
use crate::fmu::values::Values;
use crate::fmu::{Error, Result};
use crate::formats::osi::frames::Placement;
use crate::formats::osi::report::Envelope;
use crate::formats::osi::road_ahead::Limits;
use crate::formats::osi::stamp;
use crate::sensor::stored::{StoredSampler, sampler_from_format_1};
use crate::sensor::{Family, Fault, ObjectList, SampleClock, Sampler};

#[derive(Clone)]
pub(crate) struct OsiSensor<P: OsiPorts> {
    clock: SampleClock<Encoded<P::Scalars>>,
    receiver: Receiver,
    inputs: Inputs,
    instrument: Instrument<P>,
    /// What the user's parameters say of the mounting and the sensor's id.
    overrides: Fitting,
    limits: Limits,
}

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub(crate) struct StoredOsiSensor<P: OsiPorts> {
    timeline: SampleClock<Encoded<P::Scalars>>,
    receiver: Receiver,
    ports: P,
    history: StoredSampler<<P::Family as Family>::Memory>,
}

impl<P: OsiPorts> Model for OsiSensor<P> {
    type Stored = StoredOsiSensor<P>;

    fn new(setup: &mut Setup) -> Result<Self> {
        let settings = object_sensor::settings(setup);
        let family = P::configure(setup)?;
        let realism = realism::read(setup, &settings.effects.noise)?;
        let sampler = Sampler::new(family, settings, realism).map_err(Error::new)?;
        let overrides = Fitting::of_parameters(setup.values);
        let extent = P::extent(setup)?;
        let wish = Wish {
            extent,
            vertical_field_of_view: P::vertical_field_of_view(setup.values),
            sample_period: settings.timing.sample_period,
        };
        let configured = overrides.negotiate(setup, wish)?;
        let model = Self {
            clock: SampleClock::default(),
            receiver: Receiver::new(setup, configured, P::READS_ROAD)?,
            inputs: Inputs::default(),
            instrument: Instrument {
                sampler,
                ports: P::default(),
                list: ObjectList::default(),
                polygon: Vec::new(),
            },
            limits: limits(extent, &settings),
            overrides,
        };
        model.show_scalars(setup.values);
        Ok(model)
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        let Self {
            clock,
            receiver,
            inputs,
            instrument,
            overrides,
            limits,
        } = self;
        let host = receiver.receive(time, *overrides, inputs, P::READS_ROAD, values, log);
        let envelope = receiver.envelope(time, *overrides, host.as_ref(), values);
        let now = envelope.sent;
        let conditions = inputs.conditions(values);

        let settings = *instrument.sampler.settings();
        let is_frozen = conditions.fault == Fault::Frozen;
        let shown_before = clock.shown().number;
        let taken_before = clock.latest_mut().number;
        let mut outcome = Ok(());
        let stepped = clock.step(settings.timing, time, step, is_frozen, |_, sample| {
            let placement = host.map(|host| Placement::new(&host, &envelope.mounting));
            inputs.surroundings.clear();
            if let (Some(host), Some(placement)) = (&host, &placement) {
                receiver.gather(inputs, host, placement, limits, log);
                let family = &mut instrument.sampler.family;
                outcome =
                    (instrument.ports).prepare(family, receiver.network(), host, placement, values);
            }
            sample.value.envelope = Envelope {
                cycle: sample.number,
                measured: Some(now),
                ..envelope
            };
            let surroundings = &inputs.surroundings;
            instrument.take(sample, surroundings, placement.as_ref(), conditions, values);
            sample::report(&instrument.sampler.warnings, time, surroundings, log);
        });
        stepped.map_err(Error::new)?;
        outcome?;

        // A frozen sensor's repeat is a new message too.
        let latest = clock.latest_mut();
        if latest.number != taken_before {
            latest.value.envelope.cycle = latest.number;
            latest.value.envelope.sent = now.saturating_add(stamp(settings.timing.latency));
        }
        match clock.shown().number {
            // Until the first sample is due, a consumer gets a message that says so.
            0 => self.publish(envelope, values),
            number if number != shown_before => {
                self.publish(self.clock.shown().value.envelope, values);
            }
            _ => {}
        }
        Ok(())
    }

    fn save(&self) -> Self::Stored {
        StoredOsiSensor {
            timeline: self.clock.clone(),
            receiver: self.receiver.clone(),
            ports: self.instrument.ports.clone(),
            history: self.instrument.sampler.save(),
        }
    }

    fn restore(&mut self, stored: Self::Stored) -> Result {
        self.clock = stored.timeline;
        self.receiver = stored.receiver;
        self.instrument.ports = stored.ports;
        self.instrument.sampler.restore(stored.history);
        Ok(())
    }

    fn migrate(_format_1: u32, stored: Value) -> Result<Value> {
        // Only the path detector kept the lanes, among its own ports.
        let mut receiver = stored["receiver"].clone();
        if let (Some(receiver), Some(road)) =
            (receiver.as_object_mut(), stored["ports"].get("network"))
        {
            receiver.insert("road".into(), json!({"road": road, "undecoded": []}));
        }
        Ok(json!({
            "timeline": stored["timeline"],
            "receiver": receiver,
            "ports": stored["ports"],
            "history": sampler_from_format_1(&stored["parked"]["history"]),
        }))
    }
}

impl<P: OsiPorts> OsiSensor<P> {
    /// Sends the sample that is now shown, in this envelope.
    fn publish(&self, envelope: Envelope, values: &mut Values) {
        let sample = self.clock.shown();
        sample.value.publish(envelope, values);
        sampling::show(sample, values);
        P::show(&sample.value.scalars, values);
    }

    fn show_scalars(&self, values: &mut Values) {
        let sample = self.clock.shown();
        let encoded = &sample.value;
        sampling::show(sample, values);
        encoded.show_summary(values);
        P::show(&encoded.scalars, values);
    }
}
