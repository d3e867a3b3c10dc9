//! One sensor of a rig: the sampler and the clock of any other, whose samples go to the fusion.

use serde::{Deserialize, Serialize};

use super::delivery::Delivery;
use super::family::MemberFamily;
use super::interface::{Interface, MemberSample, Report};
use crate::geometry::Pose;
use crate::sensor::fusion::SensorProfile;
use crate::sensor::generic::Area;
use crate::sensor::range::Scan;
use crate::sensor::stored::StoredSampler;
use crate::sensor::{
    Conditions, Fault, Layout, Mode, ObjectList, Sample, SampleClock, Sampler, Scene, StepError,
};

#[derive(Clone)]
pub(crate) struct Member<R> {
    pub(super) sampler: Sampler<MemberFamily>,
    pub(super) clock: SampleClock<Delivery<R>>,
    /// The fault that is injected into this member alone.
    pub fault: Fault,
    /// Whether its own list is an output.
    has_outputs: bool,
    area: Area,
    list: ObjectList<Scan>,
}

#[derive(Serialize, Deserialize)]
#[serde(bound = "R: Report")]
pub(super) struct StoredMember<R> {
    timeline: SampleClock<Delivery<R>>,
    history: StoredSampler<()>,
}

/// What all members share in one step.
pub(super) struct Turn<'a> {
    pub scene: &'a Scene<'a>,
    /// In seconds.
    pub step: f64,
    /// The vehicle in the frame of the fusion.
    pub vehicle: Pose,
    /// Whether the fusion merges by true id.
    pub tells_truth: bool,
}

impl<R: Report> Member<R> {
    pub fn new(sampler: Sampler<MemberFamily>, has_outputs: bool) -> Self {
        Self {
            area: sampler.family.area(),
            sampler,
            clock: SampleClock::default(),
            fault: Fault::None,
            has_outputs,
            list: ObjectList::default(),
        }
    }

    /// The sample that it now shows, with its report if it has outputs of its own.
    pub fn shown(&self) -> Sample<Option<&R>> {
        let sample = self.clock.shown();
        Sample {
            number: sample.number,
            time: sample.time,
            mode: sample.mode,
            value: self.has_outputs.then_some(&sample.value.report),
        }
    }

    pub(super) fn profile(&self) -> SensorProfile {
        SensorProfile::of(
            self.area.clone(),
            self.sampler.settings(),
            self.sampler.realism(),
        )
    }

    /// Takes a sample if one is due, and holds it back. It is the member at `index`.
    pub(super) fn sample(
        &mut self,
        index: usize,
        turn: &Turn,
        interface: &mut impl Interface<Report = R>,
    ) -> Result<(), StepError> {
        let conditions = self.conditions(turn.scene.conditions);
        let timing = self.sampler.settings().timing;
        let is_frozen = conditions.fault == Fault::Frozen;
        let time = turn.scene.time;
        let taken = self
            .clock
            .take_if_due(timing, time, turn.step, is_frozen, |_, sample| {
                let placement = interface.place(&self.sampler.settings().mounting());
                let scene = Scene {
                    placement: placement.as_ref(),
                    conditions,
                    layout: if self.has_outputs {
                        turn.scene.layout
                    } else {
                        Layout::Message
                    },
                    ..*turn.scene
                };
                sample.mode = self.sampler.take(&scene, sample.number, &mut self.list);

                let delivery = &mut sample.value;
                delivery.clear(scene.room + self.sampler.most_ghosts(), turn.tells_truth);
                if let Some(placement) = scene.placement.filter(|_| self.sampler.has_measured()) {
                    delivery.pose = Some(turn.vehicle.axes().pose_to_parent(placement.mount));
                    delivery.fill(&self.sampler, &self.area, placement, turn.tells_truth);
                }
                if self.has_outputs {
                    let own = MemberSample {
                        index,
                        sampler: &self.sampler,
                        scene: &scene,
                        mode: sample.mode,
                        list: &mut self.list,
                    };
                    interface.write_member(own, &mut delivery.report);
                }
            })?;
        if let Some(sample) = taken {
            interface.dispatch(&mut sample.value.report, sample.number, timing.latency);
        }
        Ok(())
    }

    /// Its own fault comes before the rig's. Freezing the rig freezes only the fused list.
    fn conditions(&self, of_rig: Conditions) -> Conditions {
        let fault = match (self.fault, of_rig.fault) {
            (Fault::None, Fault::Frozen) => Fault::None,
            (Fault::None, fault) | (fault, _) => fault,
        };
        Conditions { fault, ..of_rig }
    }

    /// Whether the sample that it shows is sound, degraded or without data. None before its first.
    pub(super) fn health(&self) -> Option<Mode> {
        let sample = self.clock.shown();
        (sample.number > 0).then_some(match (sample.value.pose, sample.mode) {
            (None, _) => Mode::NoData,
            (Some(_), Mode::Normal) => Mode::Normal,
            (Some(_), _) => Mode::Degraded,
        })
    }

    pub(super) fn save(&self) -> StoredMember<R> {
        StoredMember {
            timeline: self.clock.clone(),
            history: self.sampler.save(),
        }
    }

    pub(super) fn restore(&mut self, stored: StoredMember<R>) {
        self.clock = stored.timeline;
        self.sampler.restore(stored.history);
    }
}
