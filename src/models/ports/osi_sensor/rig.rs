//! A rig's side of OSMP: one view for all members, and a `SensorData` for each list.

use serde::{Deserialize, Serialize};

use super::encoding::detected;
use super::reach::limits;
use super::receiver::{Inputs, Receiver};
use super::sample::{self, Encoded, echo_view, qualifier, size_for, write_objects};
use super::variables::{Fitting, Wish};
use crate::fmu::log::Log;
use crate::fmu::model::Setup;
use crate::fmu::values::Values;
use crate::fmu::{Error, Result};
use crate::formats::osi::body::{Body, Kind};
use crate::formats::osi::report::{DETECTED_SIZE, Envelope, SOURCES_SIZE};
use crate::formats::osi::road_ahead::Limits;
use crate::formats::osi::stamp;
use crate::formats::osi::wire::Writer;
use crate::geometry::Vector;
use crate::scene::{Mounting, Placement};
use crate::sensor::rig::{FusedList, Interface, MemberSample, Rig};
use crate::sensor::{Ids, Layout, Mode, Scene, Settings};

pub type RigReport = Encoded<()>;

#[derive(Clone)]
pub struct RigMessages {
    receiver: Receiver,
    inputs: Inputs,
    /// What the user's parameters say of the fused list's mounting and id.
    overrides: Fitting,
    /// From the vehicle frame's origin.
    limits: Limits,
    /// A buffer for the outline of a member's detection.
    polygon: Vec<Vector>,
}

#[derive(Serialize, Deserialize)]
pub struct StoredMessages {
    receiver: Receiver,
}

impl RigMessages {
    /// `wish` has the range about the vehicle frame's origin that the members need. `settings` are
    /// those of the fused list.
    pub fn new(setup: &mut Setup, wish: Wish, settings: &Settings) -> Result<Self> {
        let overrides = Fitting::of_parameters(setup.values);
        let offset = settings.mount.position.norm();
        let from_the_mount = Wish {
            extent: wish.extent.map(|(range, angle)| (range + offset, angle)),
            ..wish
        };
        let configured = overrides.negotiate(setup, from_the_mount)?;
        Ok(Self {
            receiver: Receiver::new(setup, configured, false)?,
            inputs: Inputs::default(),
            overrides,
            limits: limits(wish.extent, settings),
            polygon: Vec::new(),
        })
    }

    /// Steps the rig on the view. Gives the envelope of a message that has no sample.
    pub fn step(
        &mut self,
        rig: &mut Rig<RigReport>,
        time: f64,
        step: f64,
        values: &Values,
        log: &mut Log,
    ) -> Result<Envelope> {
        let Self {
            receiver, inputs, ..
        } = self;
        let host = receiver.receive(time, self.overrides, inputs, false, values, log);
        let envelope = receiver.envelope(time, self.overrides, host.as_ref(), values);
        inputs.surroundings.clear();
        if let Some(host) = &host {
            let origin = Placement::new(host, &Mounting::default());
            receiver.gather(inputs, host, &origin, &self.limits, log);
        }
        let placement = host.map(|host| Placement::new(&host, &envelope.mounting));
        let surroundings = &inputs.surroundings;
        let scene = Scene {
            time,
            solids: &surroundings.solids,
            room: surroundings.solids.capacity(),
            particulars: &surroundings.particulars,
            outlines: &surroundings.outlines,
            ego_id: host.map(|host| host.id.cast_signed()),
            index: None,
            placement: placement.as_ref(),
            conditions: inputs.conditions(values),
            layout: Layout::Message,
        };
        let mut encoder = Encoder {
            host,
            envelope,
            settings: *rig.settings(),
            values,
            polygon: &mut self.polygon,
        };
        rig.step(&scene, step, &mut encoder).map_err(Error::new)?;
        sample::report(&rig.warnings, time, surroundings, log);
        Ok(envelope)
    }

    pub fn save(&self) -> StoredMessages {
        StoredMessages {
            receiver: self.receiver.clone(),
        }
    }

    pub fn restore(&mut self, stored: StoredMessages) {
        self.receiver = stored.receiver;
    }
}

/// Encodes the samples of one step.
struct Encoder<'a> {
    host: Option<Body>,
    /// That of the fused list, sent now.
    envelope: Envelope,
    settings: Settings,
    values: &'a Values,
    polygon: &'a mut Vec<Vector>,
}

impl Encoder<'_> {
    /// A member's mounting with its z from the rear axle, as OSI has it.
    fn above_the_axle(&self, mut mounting: Mounting) -> Mounting {
        mounting.position.z -= self.host.map_or(0.0, |host| host.axle_height());
        mounting
    }
}

impl Interface for Encoder<'_> {
    type Report = RigReport;

    fn place(&self, mounting: &Mounting) -> Option<Placement> {
        Some(Placement::new(
            self.host.as_ref()?,
            &self.above_the_axle(*mounting),
        ))
    }

    fn write_member(&mut self, sample: MemberSample, report: &mut RigReport) {
        let MemberSample { sampler, scene, .. } = sample;
        let sensor_id = sample.index as u64 + 1;
        report.envelope = Envelope {
            sensor_id,
            mounting: self.above_the_axle(sampler.settings().mounting()),
            measured: Some(self.envelope.sent),
            ..self.envelope
        };
        let qualifier = qualifier(sampler.settings(), scene, sample.mode);
        let bytes = size_for(scene.room + sampler.most_ghosts(), DETECTED_SIZE);
        report.begin(qualifier, sampler.measurements().len(), sample.list, bytes);
        if let Some(placement) = scene.placement {
            write_objects(
                sampler,
                placement,
                sensor_id,
                self.polygon,
                &mut Writer(&mut report.items.0),
            );
        }
    }

    fn write_fused(
        &mut self,
        fused: &mut FusedList,
        scene: &Scene,
        mode: Mode,
        report: &mut RigReport,
    ) {
        report.envelope = Envelope {
            measured: Some(self.envelope.sent),
            ..self.envelope
        };
        let bytes = size_for(fused.room(), DETECTED_SIZE + SOURCES_SIZE);
        report.begin(
            qualifier(&self.settings, scene, mode),
            fused.tracks().len(),
            &fused.list,
            bytes,
        );
        let Some(placement) = scene.placement else {
            return;
        };
        let out = &mut Writer(&mut report.items.0);
        echo_view(self.values, out);
        let ids = self.settings.ids;
        for (seen, origin) in fused.tracks() {
            let mut object = detected(seen, placement, origin.passes, ids, self.envelope.sensor_id);
            object.kind = Kind::fused(&seen.object, object.kind.stationary);
            object.identity.sources = Some(origin.sources);
            object
                .identity
                .ground_truth_id
                .take_if(|_| ids == Ids::Local);
            object.write(out, &[]);
        }
    }

    fn dispatch(&mut self, report: &mut RigReport, number: u64, latency: f64) {
        report.envelope.cycle = number;
        report.envelope.sent = self.envelope.sent.saturating_add(stamp(latency));
    }
}
