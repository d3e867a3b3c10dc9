//! An object sensor as a whole: a clock that decides when, and a sampler that does the rest.

use super::clock::{Sample, SampleClock, StepError};
use super::effects::{Conditions, Fault};
use super::motion_check::MotionCheck;
use super::sampler::{Layout, Sampler, Scene};
use super::stored::StoredSensor;
use super::{Family, ObjectList, Realism, SettingError, Settings, Warning};
use crate::scene::{Carrier, Ego, Object, Placement, Solid};

/// An object sensor. A clone continues exactly as the original does, so cloning saves its state.
#[derive(Clone, Debug)]
pub struct Sensor<F: Family> {
    clock: SampleClock<ObjectList<F::Reading>>,
    sampler: Sampler<F>,
    motion_check: MotionCheck,
    /// The last list of [`Self::step`] as solids, kept so that a step allocates nothing.
    solids: Vec<Option<Solid>>,
}

impl<F: Family> Sensor<F> {
    /// A sensor that shows an empty list until its first sample.
    pub fn new(family: F, settings: Settings) -> Result<Self, SettingError> {
        Self::with_realism(family, settings, Realism::default())
    }

    /// As [`Self::new`], with errors that depend on the range and have a memory, with tracks, and
    /// with all else that [`Realism`] describes.
    pub fn with_realism(
        family: F,
        settings: Settings,
        realism: Realism,
    ) -> Result<Self, SettingError> {
        let sampler = Sampler::new(family, settings, realism)?;
        let mut clock = SampleClock::<ObjectList<F::Reading>>::default();
        sampler.rest(&mut clock.shown_mut().value.reading);
        Ok(Self {
            clock,
            sampler,
            motion_check: MotionCheck::default(),
            solids: Vec::new(),
        })
    }

    /// Advances from `time` by `step` seconds, measuring the inputs at `time` if a sample is due.
    /// The vehicle is level, and each object is as tall as is usual for its class.
    ///
    /// `None` is an empty slot, which a ghost may take. Returns what was wrong with the inputs.
    pub fn step(
        &mut self,
        time: f64,
        step: f64,
        objects: &[Option<Object>],
        ego: &Ego,
        conditions: Conditions,
    ) -> Result<&[Warning], StepError> {
        let mut solids = std::mem::take(&mut self.solids);
        solids.clear();
        solids.extend(objects.iter().map(|slot| slot.map(Solid::from)));
        let carrier = Carrier::from(*ego);
        let error = (self.step_solids(time, step, &solids, &carrier, conditions)).err();
        self.solids = solids;
        error.map_or(Ok(&self.sampler.warnings), Err)
    }

    /// As [`Self::step`], for objects with heights and a vehicle that may pitch and roll.
    pub fn step_solids(
        &mut self,
        time: f64,
        step: f64,
        solids: &[Option<Solid>],
        carrier: &Carrier,
        conditions: Conditions,
    ) -> Result<&[Warning], StepError> {
        let sampler = &mut self.sampler;
        sampler.warnings.clear();
        let is_usable = carrier.is_usable();
        if is_usable && sampler.forces_sample(&carrier.ego) {
            self.clock.force();
        }
        let timing = sampler.settings().timing;
        let is_frozen = conditions.fault == Fault::Frozen;
        self.clock
            .step(timing, time, step, is_frozen, |_, sample| {
                let mounting = sampler.settings().mounting();
                let placement = is_usable.then(|| Placement::on(carrier, &mounting));
                let flaw = if is_usable {
                    self.motion_check.check(time, &carrier.ego)
                } else {
                    Some(Warning::EgoNotFinite)
                };
                sampler.warnings.extend(flaw);
                let scene = Scene {
                    index: None,
                    time,
                    solids,
                    room: solids.len(),
                    particulars: &[],
                    outlines: &[],
                    ego_id: carrier.ego.id,
                    placement: placement.as_ref(),
                    conditions,
                    layout: Layout::Slots,
                };
                sample.mode = sampler.take(&scene, sample.number, &mut sample.value);
            })?;
        Ok(&self.sampler.warnings)
    }

    /// The sample that is shown at the end of the last step.
    pub fn sample(&self) -> &Sample<ObjectList<F::Reading>> {
        self.clock.shown()
    }

    /// The family, for those of its settings that may change between steps.
    pub fn family_mut(&mut self) -> &mut F {
        &mut self.sampler.family
    }

    pub(crate) fn save(&self) -> StoredSensor<F> {
        StoredSensor {
            timeline: self.clock.clone(),
            history: self.sampler.save(),
            motion: self.motion_check.clone(),
        }
    }

    pub(crate) fn restore(&mut self, stored: StoredSensor<F>) {
        self.clock = stored.timeline;
        self.sampler.restore(stored.history);
        self.motion_check = stored.motion;
    }
}
