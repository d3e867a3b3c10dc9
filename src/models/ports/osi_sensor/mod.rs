//! The OSMP FMU around the sensor pipeline, for any family: `SensorView` in, `SensorData` out.
//!
//! A sample is encoded when it is taken, and waits out its latency as bytes. So the sample clock and
//! the queue are here, and the pipeline is stepped once for each sample.

mod lift;
mod receiver;
mod sampler;
mod variables;

use receiver::{Inputs, Receiver};
use sampler::Sampler;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
pub use variables::variables;
use variables::{DATA, Fitting};

use super::{detections, object_sensor, sampling};
use crate::fmu::binary::Bytes;
use crate::fmu::log::Log;
use crate::fmu::model::{Model, Setup};
use crate::fmu::values::Values;
use crate::fmu::{Error, Result};
use crate::formats::osi::body::Body;
use crate::formats::osi::frames::Placement;
use crate::formats::osi::report::{ENVELOPE_SIZE, Envelope};
use crate::formats::osi::stamp;
use crate::formats::osi::wire::Writer;
use crate::scene::Detection;
use crate::sensor::{
    self, Conditions, Family, Fault, Ids, Mode, OutputFrame, Sample, Sensor, Settings, Timeline,
    Timing,
};

/// Ties a family to OSI. A value is what it keeps from sample to sample for that.
pub trait OsiPorts: Clone + Default + Send + Serialize + DeserializeOwned + 'static {
    type Family: Family<Memory: Send, Reading: Send> + Send;
    /// What its own scalar outputs show.
    type Scalars: Clone + Default + Send + Serialize + DeserializeOwned;
    const READS_ROAD: bool = false;

    fn configure(setup: &mut Setup) -> Result<Self::Family>;

    /// The range and the full angle that it needs the ground truth of, unless it needs all.
    fn extent(setup: &mut Setup) -> Result<Option<(f64, f64)>>;

    /// Takes the lanes of a message, as an encoded `GroundTruth`.
    fn take_road(&mut self, _road: &[u8]) -> Result {
        Ok(())
    }

    /// Readies the family for a sample.
    fn prepare(
        &mut self,
        _family: &mut Self::Family,
        _host: &Body,
        _placement: &Placement,
        _values: &Values,
    ) -> Result {
        Ok(())
    }

    /// How many bytes to keep ready for its own parts of the `SensorData`.
    fn own_size(_family: &Self::Family) -> usize {
        0
    }

    /// Adds its own parts to the `SensorData`.
    fn write(&mut self, _taken: &Taken<Self::Family>, _out: &mut Writer) -> Self::Scalars {
        Self::Scalars::default()
    }

    fn show(_scalars: &Self::Scalars, _values: &mut Values) {}
}

/// A sample that has just been taken.
pub struct Taken<'a, F: Family> {
    pub sensor: &'a Sensor<F>,
    pub settings: &'a Settings,
    pub conditions: Conditions,
    pub envelope: &'a Envelope,
    /// Where the sensor is, unless it has measured nothing.
    pub placement: Option<&'a Placement>,
    pub values: &'a Values,
    /// The pipeline's id and the tracking id of each detection.
    tracking_ids: &'a [(i64, u64)],
}

impl<F: Family> Taken<'_, F> {
    /// That of the object with the pipeline's `id`, if it is detected.
    pub fn tracking_id(&self, id: i64) -> Option<u64> {
        let place = self.tracking_ids.binary_search_by_key(&id, |entry| entry.0);
        Some(self.tracking_ids[place.ok()?].1)
    }
}

/// An object's id in the pipeline. Some simulators count moving and stationary objects apart.
fn key(body: &Body) -> i64 {
    const STATIONARY: u64 = 0xa5 << 56;
    (body.id ^ if body.kind.stationary { STATIONARY } else { 0 }).cast_signed()
}

/// A sample in the latency queue.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Encoded<S> {
    envelope: Envelope,
    /// All fields of the `SensorData` but the envelope's.
    items: Bytes,
    count: usize,
    closest: Option<Detection>,
    lead: Option<Detection>,
    scalars: S,
}

#[derive(Clone)]
struct Memory<P: OsiPorts> {
    timeline: Timeline<Encoded<P::Scalars>>,
    receiver: Receiver,
    ports: P,
}

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub(crate) struct Stored<P: OsiPorts> {
    timeline: Timeline<Encoded<P::Scalars>>,
    receiver: Receiver,
    ports: P,
    #[serde(rename = "parked")]
    pipeline: sensor::Memory<P::Family>,
}

#[derive(Clone)]
pub(crate) struct OsiSensor<P: OsiPorts> {
    memory: Memory<P>,
    sampler: Sampler<P::Family>,
    overrides: Fitting,
}

impl<P: OsiPorts> Model for OsiSensor<P> {
    type Stored = Stored<P>;

    fn new(setup: &mut Setup) -> Result<Self> {
        let settings = object_sensor::settings(setup);
        let at_once = Settings {
            output_frame: OutputFrame::Sensor,
            timing: Timing::default(),
            ids: Ids::Input,
            ..settings
        };
        let sensor = Sensor::new(P::configure(setup)?, at_once).map_err(Error::new)?;
        let (overrides, extent) = (Fitting::of_parameters(setup.values), P::extent(setup)?);
        let configured = overrides.negotiate(setup, extent, settings.timing.sample_period)?;
        let mut ports = P::default();
        let model = Self {
            memory: Memory {
                timeline: Timeline::default(),
                receiver: Receiver::new(setup, configured, &mut ports)?,
                ports,
            },
            sampler: Sampler {
                sensor,
                settings,
                inputs: Inputs::default(),
                tracking_ids: Vec::new(),
            },
            overrides,
        };
        model.show_scalars(setup.values);
        Ok(model)
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        let (
            Memory {
                timeline,
                receiver,
                ports,
            },
            sampler,
        ) = (&mut self.memory, &mut self.sampler);
        let host = receiver.receive(
            time,
            self.overrides,
            &mut sampler.inputs,
            ports,
            values,
            log,
        );
        let (fitting, timing) = (self.overrides.or(receiver.fitting), sampler.settings.timing);
        let now = receiver.stamp(time);
        let mut envelope = Envelope {
            sensor_id: fitting.sensor_id.unwrap_or(0),
            mounting: fitting.mounting.unwrap_or_default(),
            sent: now,
            ..Envelope::default()
        };

        let (shown, mut outcome) = (timeline.shown().number, Ok(()));
        let take = |before: &Sample<_>, sample: &mut Sample<Encoded<_>>| {
            sample.value.envelope = Envelope {
                cycle: sample.number,
                measured: Some(now),
                sent: now.saturating_add(stamp(timing.latency)),
                ..envelope
            };
            let placement = host.map(|host| Placement::new(&host, &envelope.mounting));
            let carrier = host.as_ref().zip(placement.as_ref());
            let measured = sampler.measure((time, step), carrier, receiver, ports, values, log);
            outcome = measured.map(|conditions| match conditions.fault {
                Fault::Frozen => repeat(before, sample),
                _ => sampler.encode(
                    sample,
                    placement.as_ref(),
                    conditions,
                    receiver,
                    ports,
                    values,
                ),
            });
        };
        timeline
            .step(timing, time, step, take)
            .map_err(Error::new)?;
        outcome?;

        // Until the first sample is due, a consumer gets a message that says so.
        let sample = timeline.shown();
        if sample.number != shown || sample.number == 0 {
            if sample.number > 0 {
                envelope = sample.value.envelope;
            }
            values.publish(DATA, |message| {
                message.reserve(ENVELOPE_SIZE + sample.value.items.0.capacity());
                envelope.write(&mut Writer(message));
                message.extend_from_slice(&sample.value.items.0);
            });
            self.show_scalars(values);
        }
        Ok(())
    }

    fn save(&self) -> Stored<P> {
        Stored {
            timeline: self.memory.timeline.clone(),
            receiver: self.memory.receiver.clone(),
            ports: self.memory.ports.clone(),
            pipeline: self.sampler.sensor.memory.clone(),
        }
    }

    fn restore(&mut self, stored: Stored<P>) -> Result {
        self.memory = Memory {
            timeline: stored.timeline,
            receiver: stored.receiver,
            ports: stored.ports,
        };
        self.sampler.sensor.memory = stored.pipeline;
        Ok(())
    }
}

impl<P: OsiPorts> OsiSensor<P> {
    fn show_scalars(&self, values: &mut Values) {
        let sample = self.memory.timeline.shown();
        let encoded = &sample.value;
        sampling::show(sample, values);
        detections::show_summary(encoded.count, encoded.closest, encoded.lead, values);
        P::show(&encoded.scalars, values);
    }
}

/// A frozen sensor sends its last measurement again, with that measurement's time.
fn repeat<S: Clone>(before: &Sample<Encoded<S>>, sample: &mut Sample<Encoded<S>>) {
    let Envelope { cycle, sent, .. } = sample.value.envelope;
    let mut items = std::mem::take(&mut sample.value.items);
    items.0.clone_from(&before.value.items.0);
    (sample.time, sample.mode) = (before.time, Mode::Fault);
    sample.value = Encoded {
        envelope: Envelope {
            cycle,
            sent,
            ..before.value.envelope
        },
        items,
        scalars: before.value.scalars.clone(),
        ..before.value
    };
}
