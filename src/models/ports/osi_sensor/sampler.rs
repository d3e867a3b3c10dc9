//! Takes one sample: runs the pipeline on a view, and encodes what it detects.

use super::lift::lift;
use super::receiver::{Inputs, Receiver};
use super::variables::{CLEARANCE, ECHO, VIEW};
use super::{Encoded, OsiPorts, Taken};
use crate::fmu::log::Log;
use crate::fmu::values::Values;
use crate::fmu::{Error, Result};
use crate::formats::osi::body::Body;
use crate::formats::osi::frames::Placement;
use crate::formats::osi::messages::tag;
use crate::formats::osi::report::{DETECTED_SIZE, Identity, Qualifier};
use crate::formats::osi::wire::Writer;
use crate::geometry::Pose;
use crate::models::ports::sampling;
use crate::scene::{Detection, Ego};
use crate::sensor::{Conditions, Family, Fault, Ids, Mode, Sample, Sensor, Settings, Warning};

/// Buffers start with room for this many detections, if there are as many objects, so that a scene
/// in which more come into sight needs no allocation. More would cost every sample in the queue.
const FORESEEN_DETECTIONS: usize = 128;

/// The pipeline, with the buffers around it.
#[derive(Clone)]
pub struct Sampler<F: Family> {
    pub sensor: Sensor<F>,
    /// As the user gave them.
    pub settings: Settings,
    pub inputs: Inputs,
    pub tracking_ids: Vec<(i64, u64)>,
}

impl<F: Family> Sampler<F> {
    /// Runs the pipeline, and gives the conditions that it ran under.
    pub fn measure<P: OsiPorts<Family = F>>(
        &mut self,
        (time, step): (f64, f64),
        carrier: Option<(&Body, &Placement)>,
        receiver: &Receiver,
        ports: &mut P,
        values: &Values,
        log: &mut Log,
    ) -> Result<Conditions> {
        let ghost_rate = self.settings.effects.ghost_rate;
        let ghosts = if ghost_rate > 0.0 {
            20 + 2 * ghost_rate as usize
        } else {
            0
        };
        let placement = carrier.map(|(_, placement)| placement);
        receiver.gather(
            &mut self.inputs,
            placement,
            values.get(CLEARANCE),
            ghosts,
            log,
        );
        let ego = match carrier {
            Some((host, placement)) => {
                ports.prepare(self.sensor.family_mut(), host, placement, values)?;
                self.sensor.place(placement.mount, &self.inputs.overhead);
                placement.ego
            }
            // The pipeline takes this for a sample without data.
            None => Ego {
                pose: Pose::new(f64::NAN, 0.0, 0.0),
                ..Ego::default()
            },
        };
        let mut conditions = sampling::conditions(values);
        if self.inputs.precipitation > conditions.precipitation.max(0.0) {
            conditions.precipitation = self.inputs.precipitation;
        }

        let warnings = self
            .sensor
            .step(time, step, &self.inputs.objects, &ego, conditions);
        for warning in warnings.map_err(Error::new)? {
            let mut warn = |words: std::fmt::Arguments| {
                log.warn_once(warning.cause(), format_args!("at {time} s, {words}"))
            };
            match *warning {
                // A view without a host has had its warning. One whose velocity contradicts its
                // motion is the simulator's own word, and no fault of wiring.
                Warning::EgoNotFinite if carrier.is_none() => {}
                Warning::EgoMotion { .. } => {}
                Warning::RepeatedId { index, .. } => warn(format_args!(
                    "two objects have the id {}; the second is skipped",
                    receiver.body(&self.inputs, index).map_or(0, |body| body.id)
                )),
                Warning::TargetsCoincide => warn(format_args!(
                    "the host vehicle is on no lane of the ground truth; the path is not measured"
                )),
                _ => warn(format_args!("{warning}")),
            }
        }
        Ok(conditions)
    }

    /// Fills in a sample whose envelope lacks only its qualifier.
    pub fn encode<P: OsiPorts<Family = F>>(
        &mut self,
        sample: &mut Sample<Encoded<P::Scalars>>,
        placement: Option<&Placement>,
        conditions: Conditions,
        receiver: &Receiver,
        ports: &mut P,
        values: &Values,
    ) {
        let (measured, encoded) = (self.sensor.sample(), &mut sample.value);
        sample.mode = measured.mode;
        let washed_out =
            conditions.precipitation.min(100.0) >= self.settings.effects.weather.no_data_from;
        encoded.envelope.qualifier = match measured.mode {
            _ if placement.is_none() => Qualifier::NotAvailable,
            Mode::Fault if conditions.fault == Fault::Blind => Qualifier::Blind,
            Mode::Fault if washed_out => Qualifier::NotAvailable,
            Mode::NoData => Qualifier::NotAvailable,
            Mode::Degraded | Mode::Fault => Qualifier::Reduced,
            Mode::Normal => Qualifier::Available,
        };
        let foreseen = self.inputs.objects.len().min(FORESEEN_DETECTIONS);
        let room = foreseen * DETECTED_SIZE + P::own_size(self.sensor.family());
        encoded.items.0.clear();
        encoded.items.0.reserve(room);
        self.tracking_ids.clear();
        self.tracking_ids.reserve(self.inputs.objects.len());
        let out = &mut Writer(&mut encoded.items.0);
        if values.get(ECHO) && placement.is_some() {
            out.bytes(
                tag::SensorData::sensor_view,
                values.message(VIEW).unwrap_or_default(),
            );
        }

        let works = matches!(
            encoded.envelope.qualifier,
            Qualifier::Available | Qualifier::Reduced
        );
        let placement = placement.filter(|_| works);
        for slot in &measured.value.slots {
            let (Some(seen), Some(placement)) = (&slot.detection, placement) else {
                continue;
            };
            let (body, track) = (
                receiver.body(&self.inputs, slot.index),
                self.sensor.track(seen.object.id),
            );
            let identity = Identity {
                tracking_id: match (self.settings.ids, track) {
                    (Ids::Local, Some(track)) => track.number.cast_unsigned(),
                    _ => body.map_or(seen.object.id.cast_unsigned(), |body| body.id),
                },
                ground_truth_id: body.map(|body| body.id),
                age: track.map_or(0.0, |track| measured.time - track.since),
                sensor_id: encoded.envelope.sensor_id,
            };
            lift(seen, body, identity, placement, self.settings.passes).write(out);
            self.tracking_ids
                .push((seen.object.id, identity.tracking_id));
        }
        self.tracking_ids.sort_unstable();

        let taken = Taken {
            sensor: &self.sensor,
            settings: &self.settings,
            conditions,
            envelope: &encoded.envelope,
            placement,
            values,
            tracking_ids: &self.tracking_ids,
        };
        let relabel = |mut seen: Detection| {
            seen.object.id = taken.tracking_id(seen.object.id)?.cast_signed();
            Some(seen)
        };
        encoded.count = self.tracking_ids.len();
        encoded.closest = measured.value.closest.and_then(relabel);
        encoded.lead = measured.value.lead.and_then(relabel);
        encoded.scalars = ports.write(&taken, out);
    }
}
