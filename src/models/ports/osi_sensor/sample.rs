//! Takes one sample of a view, and encodes it.

use serde::{Deserialize, Serialize};

use super::encoding::{detected, polygon};
use super::ports::{OsiPorts, Taken};
use super::variables::{DATA, ECHO, VIEW};
use crate::fmu::binary::Bytes;
use crate::fmu::log::Log;
use crate::fmu::values::Values;
use crate::formats::osi::age::append_aged;
use crate::formats::osi::frames::Placement;
use crate::formats::osi::messages::tag;
use crate::formats::osi::report::{DETECTED_SIZE, ENVELOPE_SIZE, Envelope, Qualifier};
use crate::formats::osi::surroundings::Surroundings;
use crate::formats::osi::wire::Writer;
use crate::geometry::Vector;
use crate::models::ports::detections;
use crate::scene::Detection;
use crate::sensor::{
    Conditions, Family, Fault, Layout, Mode, ObjectList, Repeat, Sample, Sampler, Scene, Settings,
    Warning,
};

/// Buffers start with room for this many detections, if there are as many objects, so that a scene
/// in which more come into sight needs no allocation. More would cost every sample in the queue.
const FORESEEN_DETECTIONS: usize = 128;

/// A sample as it waits out its latency. Its field names are the keys of a saved state.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Encoded<S> {
    pub envelope: Envelope,
    /// All fields of the `SensorData` but the envelope's.
    pub items: Bytes,
    pub count: usize,
    pub closest: Option<Detection>,
    pub lead: Option<Detection>,
    pub scalars: S,
}

impl<S> Encoded<S> {
    /// Starts a sample of `count` detections, with no items yet and room for `bytes` of them.
    pub fn begin<R>(
        &mut self,
        qualifier: Qualifier,
        count: usize,
        list: &ObjectList<R>,
        bytes: usize,
    ) {
        self.envelope.qualifier = qualifier;
        self.count = count;
        self.closest = list.closest;
        self.lead = list.lead;
        self.items.0.clear();
        self.items.0.reserve(bytes);
    }

    /// Sends its items in this envelope, and writes the outputs that sum them up.
    pub fn publish(&self, envelope: Envelope, values: &mut Values) {
        values.publish(DATA, |message| {
            message.reserve(ENVELOPE_SIZE + self.items.0.capacity());
            envelope.write(&mut Writer(message));
            let measured = envelope.measured.unwrap_or(envelope.sent);
            append_aged(
                message,
                &self.items.0,
                envelope.sent.saturating_sub(measured),
            );
        });
        self.show_summary(values);
    }

    pub fn show_summary(&self, values: &mut Values) {
        detections::show_summary(self.count, self.closest, self.lead, values);
    }
}

impl<S: Clone> Repeat for Encoded<S> {
    fn repeat(&mut self, before: &Self) {
        let mut items = std::mem::take(&mut self.items);
        items.0.clone_from(&before.items.0);
        *self = Self {
            items,
            scalars: before.scalars.clone(),
            ..*before
        };
    }
}

/// The sampler with its family's ports, and the list that it fills.
#[derive(Clone)]
pub(super) struct Instrument<P: OsiPorts> {
    pub sampler: Sampler<P::Family>,
    pub ports: P,
    pub list: ObjectList<<P::Family as Family>::Reading>,
    /// The base polygon of the detection that is being written.
    pub polygon: Vec<Vector>,
}

impl<P: OsiPorts> Instrument<P> {
    /// Fills in a sample, whose envelope lacks only its qualifier.
    pub fn take(
        &mut self,
        sample: &mut Sample<Encoded<P::Scalars>>,
        surroundings: &Surroundings,
        placement: Option<&Placement>,
        conditions: Conditions,
        values: &Values,
    ) {
        let scene = Scene {
            index: None,
            time: sample.time,
            solids: &surroundings.solids,
            room: surroundings.solids.capacity(),
            particulars: &surroundings.particulars,
            outlines: &surroundings.outlines,
            ego_id: placement.and_then(|placement| placement.ego.id),
            placement,
            conditions,
            layout: Layout::Message,
        };
        self.sampler.warnings.clear();
        sample.mode = self.sampler.take(&scene, sample.number, &mut self.list);

        let encoded = &mut sample.value;
        let qualifier = qualifier(self.sampler.settings(), &scene, sample.mode);
        let own_size = P::own_size(&self.sampler.family);
        let foreseen = scene.room + self.sampler.most_ghosts();
        let count = self.sampler.measurements().len();
        encoded.begin(
            qualifier,
            count,
            &self.list,
            size_for(foreseen, DETECTED_SIZE) + own_size,
        );
        let out = &mut Writer(&mut encoded.items.0);
        if let Some(placement) = placement {
            echo_view(values, out);
            write_objects(
                &self.sampler,
                placement,
                encoded.envelope.sensor_id,
                &mut self.polygon,
                out,
            );
        }
        let has_data = matches!(qualifier, Qualifier::Available | Qualifier::Reduced);
        let taken = Taken {
            sampler: &self.sampler,
            time: sample.time,
            reading: &self.list.reading,
            conditions,
            envelope: &encoded.envelope,
            placement: placement.filter(|_| has_data),
            values,
        };
        encoded.scalars = self.ports.write(&taken, out);
    }
}

/// The bytes to keep ready for a scene of so many objects, of which each takes `size`.
pub fn size_for(objects: usize, size: usize) -> usize {
    objects.min(FORESEEN_DETECTIONS) * size
}

/// Adds the view that the sample was measured from, if the user has asked for that.
pub fn echo_view(values: &Values, out: &mut Writer) {
    if values.get(ECHO) {
        let view = values.message(VIEW).unwrap_or_default();
        out.bytes(tag::SensorData::sensor_view, view);
    }
}

/// Writes what the sampler has just measured. `corners` is a buffer.
pub fn write_objects<F: Family>(
    sampler: &Sampler<F>,
    placement: &Placement,
    sensor_id: u64,
    corners: &mut Vec<Vector>,
    out: &mut Writer,
) {
    let settings = sampler.settings();
    for seen in sampler.measurements() {
        corners.clear();
        if let Some(outline) = sampler.outline_of(seen).filter(|_| settings.passes.size) {
            corners.extend(polygon(seen, outline.corners(), settings.passes));
        }
        detected(seen, placement, settings.passes, settings.ids, sensor_id).write(out, corners);
    }
}

pub fn qualifier(settings: &Settings, scene: &Scene, mode: Mode) -> Qualifier {
    let is_washed_out =
        scene.conditions.precipitation.min(100.0) >= settings.effects.weather.no_data_from;
    match mode {
        _ if scene.placement.is_none() => Qualifier::NotAvailable,
        Mode::Fault if scene.conditions.fault == Fault::Blind => Qualifier::Blind,
        Mode::Fault if is_washed_out => Qualifier::NotAvailable,
        Mode::NoData => Qualifier::NotAvailable,
        Mode::Degraded | Mode::Fault => Qualifier::Reduced,
        Mode::Normal => Qualifier::Available,
    }
}

/// Logs the warnings of a sample in OSI's terms.
pub fn report(warnings: &[Warning], time: f64, surroundings: &Surroundings, log: &mut Log) {
    for warning in warnings {
        let mut warn = |words: std::fmt::Arguments| {
            log.warn_once(warning.cause(), format_args!("at {time} s, {words}"))
        };
        match *warning {
            Warning::RepeatedId { index, .. } => warn(format_args!(
                "two objects have the id {}; the second is skipped",
                surroundings.id_in(index)
            )),
            Warning::TargetsCoincide => warn(format_args!(
                "the host vehicle is on no lane of the ground truth; the path is not measured"
            )),
            _ => warn(format_args!("{warning}")),
        }
    }
}
