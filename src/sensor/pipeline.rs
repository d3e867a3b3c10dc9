//! The pipeline of every object sensor: sample clock → sensor frame → what the family sees →
//! effects → status flags → latency.

use serde::{Deserialize, Serialize};

use super::effects::{Conditions, Fault, Imperfection, Mode, Quantity};
use super::family::{Family, Sighting, View};
use super::intake::{Intake, MotionCheck, others};
use super::list::{ObjectList, Reporter};
use super::measure::Instrument;
use super::timeline::{Sample, StepError, Timeline};
use super::tracks::{Ids, Track, Tracks};
use super::{SettingError, Settings, Warning, renew};
use crate::geometry::Pose;
use crate::scene::{Corridor, Ego, Object, Reason, Status};

/// Ghosts take their ids from this range, passing over those that objects have.
const GHOST_IDS: std::ops::Range<i64> = 2_000_000_000..2_100_000_000;
/// The latency queue may hold thousands of lists, so a longer list has room only for its objects.
const RESERVED_SLOTS: usize = 256;

/// An object sensor. A clone continues exactly as the original does, so cloning saves its state.
#[derive(Clone, Debug)]
pub struct Sensor<F: Family> {
    pub(crate) memory: Memory<F>,
    stages: Stages<F>,
}

/// All that a sensor carries from step to step.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(bound = "")]
pub(crate) struct Memory<F: Family> {
    timeline: Timeline<ObjectList<F::Reading>>,
    history: History<F::Memory>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct History<M> {
    /// Kept here because an FMU derives it from its name, and a saved state may move to another.
    seed: u64,
    tracks: Tracks,
    motion: MotionCheck,
    ghosts: i64,
    family: M,
}

/// The settings and buffers, which no step leaves anything in that the next one needs.
#[derive(Clone, Debug)]
struct Stages<F> {
    settings: Settings,
    family: F,
    intake: Intake,
    overhead: Vec<i64>,
    sightings: Vec<Sighting>,
    warnings: Vec<Warning>,
}

/// The inputs of one step.
struct Scene<'a> {
    objects: &'a [Option<Object>],
    ego: &'a Ego,
    conditions: Conditions,
}

impl<F: Family> Sensor<F> {
    /// A sensor that shows an empty list until its first sample.
    pub fn new(family: F, settings: Settings) -> Result<Self, SettingError> {
        settings.check()?;
        let history = History {
            seed: settings.effects.seed,
            ..History::default()
        };
        let mut timeline = Timeline::<ObjectList<F::Reading>>::default();
        family.rest(&history.family, &mut timeline.shown_mut().value.reading);
        Ok(Self {
            memory: Memory { timeline, history },
            stages: Stages {
                settings,
                family,
                intake: Intake::default(),
                overhead: Vec::new(),
                sightings: Vec::new(),
                warnings: Vec::new(),
            },
        })
    }

    /// Advances from `time` by `step` seconds, measuring the inputs at `time` if a sample is due.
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
        let (Memory { timeline, history }, stages) = (&mut self.memory, &mut self.stages);
        stages.warnings.clear();
        if ego.is_usable()
            && stages
                .family
                .forces_sample(ego, stages.settings.mount, &mut history.family)
        {
            timeline.force();
        }
        timeline.step(stages.settings.timing, time, step, |before, sample| {
            let scene = Scene {
                objects,
                ego,
                conditions: conditions.sanitised(&mut stages.warnings),
            };
            if conditions.fault == Fault::Frozen {
                sample.repeat(before);
                sample
                    .value
                    .detections_mut()
                    .for_each(|seen| seen.status = Status::Detected);
            } else {
                stages.measure(&scene, history, sample);
            }
        })?;
        Ok(&stages.warnings)
    }

    /// The sample that is shown at the end of the last step.
    pub fn sample(&self) -> &Sample<ObjectList<F::Reading>> {
        self.memory.timeline.shown()
    }

    /// The family, for those of its settings that may change between steps.
    pub fn family_mut(&mut self) -> &mut F {
        &mut self.stages.family
    }

    /// Gives the next step what a scene in three dimensions adds: where the sensor is as seen from
    /// above, and the ids of the objects that are high above the road.
    pub(crate) fn place(&mut self, mount: Pose, overhead: &[i64]) {
        self.stages.settings.mount = mount;
        overhead.clone_into(&mut self.stages.overhead);
        self.stages.overhead.sort_unstable();
    }

    /// The track of an object that the latest sample detected, be that shown or not.
    pub(crate) fn track(&self, id: i64) -> Option<&Track> {
        self.memory.history.tracks.find(id)
    }

    pub(crate) fn family(&self) -> &F {
        &self.stages.family
    }
}

impl<F: Family> Stages<F> {
    fn measure(
        &mut self,
        scene: &Scene,
        history: &mut History<F::Memory>,
        sample: &mut Sample<ObjectList<F::Reading>>,
    ) {
        let list = &mut sample.value;
        renew(&mut list.slots, scene.objects.len().min(RESERVED_SLOTS));
        (list.closest, list.lead) = (None, None);

        let mut mode = self
            .settings
            .effects
            .weather
            .mode(scene.conditions.precipitation);
        let mut obstacle = match scene.conditions.fault {
            Fault::Blind => Some(Reason::Fault),
            _ => (mode == Mode::NoData).then_some(Reason::Missed),
        };
        if scene.ego.is_usable() {
            self.warnings
                .extend(history.motion.check(sample.time, scene.ego));
        } else {
            self.warnings.push(Warning::EgoNotFinite);
            (mode, obstacle) = (Mode::NoData, Some(Reason::Invalid));
        }
        sample.mode = scene.conditions.mode(mode);

        match obstacle {
            None => self.detect(scene, history, sample.number, list),
            Some(reason) => {
                others(scene.objects, scene.ego)
                    .for_each(|(index, _)| list.add_reason(index, reason));
                self.family.rest(&history.family, &mut list.reading);
            }
        }
        list.slots.sort_unstable_by_key(|slot| slot.index);
        self.flag(sample.time, &mut history.tracks, list);
        self.family.complete(list);
    }

    fn detect(
        &mut self,
        scene: &Scene,
        history: &mut History<F::Memory>,
        sample: u64,
        list: &mut ObjectList<F::Reading>,
    ) {
        let Settings { mount, effects, .. } = self.settings;
        let misaligned = scene.conditions.fault == Fault::Misaligned;
        let misalignment = if misaligned {
            effects.misalignment
        } else {
            0.0
        };
        let true_mount = Pose {
            yaw: mount.yaw + misalignment,
            ..mount
        };
        let (intake, frame) = (&mut self.intake, self.settings.input_frame);
        intake.read(
            scene.objects,
            frame,
            scene.ego,
            true_mount,
            &mut self.warnings,
        );

        let (noise_factor, range_factor) = effects.weather.factors(scene.conditions.precipitation);
        let imperfection = Imperfection {
            seed: history.seed,
            sample,
            noise_factor,
            noise: effects.noise,
        };
        let mut view = View {
            objects: &intake.objects,
            slots: scene.objects.len(),
            overhead: &self.overhead,
            ego: scene.ego,
            mount,
            misalignment,
            corridor_width: self.settings.corridor_width,
            range_factor,
            imperfection,
            detection_probability: effects.detection_probability,
            warnings: &mut self.warnings,
        };
        renew(&mut self.sightings, view.slots);
        self.family.look(
            &mut view,
            &mut history.family,
            &mut list.reading,
            &mut self.sightings,
        );

        list.slots.reserve(intake.objects.len());
        let mut reporter = Reporter {
            instrument: Instrument::new(&self.settings, &view),
            corridor: (!F::SEES_ONLY_THE_PATH)
                .then(|| Corridor::new(scene.ego, self.settings.corridor_width)),
            list,
        };
        for ((object, &index), sighting) in intake
            .objects
            .iter()
            .zip(&intake.slots)
            .zip(&self.sightings)
        {
            match *sighting {
                Sighting::Unseen(reason) => reporter.list.add_reason(index, reason),
                Sighting::Seen { .. } if F::SEES_ONLY_THE_PATH && view.is_overhead(object) => {
                    reporter.list.add_reason(index, Reason::Outside)
                }
                Sighting::Seen { .. } if view.is_missed(object.id) => {
                    reporter.list.add_reason(index, Reason::Missed)
                }
                Sighting::Seen { point, visibility } => {
                    let lead = reporter.list.lead;
                    reporter.add(index, object, point, visibility, Reason::None);
                    if view.is_overhead(object) {
                        reporter.list.lead = lead;
                    }
                }
            }
        }
        intake
            .invalid
            .iter()
            .for_each(|&index| reporter.list.add_reason(index, Reason::Invalid));

        let mut draws = imperfection.draws(0, Quantity::Ghosts);
        let free_slots = (0..scene.objects.len()).filter(|&index| scene.objects[index].is_none());
        for index in free_slots.take(draws.poisson(effects.ghost_rate)) {
            let Some(position) = self.family.ghost_position(&view, &mut draws) else {
                continue;
            };
            let ghost = Object {
                id: history.next_ghost_id(|id| intake.has_id(id) || scene.ego.id == Some(id)),
                pose: Pose { position, yaw: 0.0 },
                ..Object::default()
            };
            reporter.add(index, &ghost, position, 1.0, Reason::Ghost);
        }
    }

    /// Sets the status flags, and hides the objects' ids if the sensor gives its own.
    fn flag(&self, time: f64, tracks: &mut Tracks, list: &mut ObjectList<F::Reading>) {
        let ids = list.detections().map(|seen| seen.object.id);
        tracks.update(time, ids, list.slots.capacity());
        list.detections_mut()
            .for_each(|seen| seen.status = tracks.status(seen.object.id));
        if self.settings.ids == Ids::Local {
            let label = |id| tracks.number(id).unwrap_or(0);
            list.detections_mut()
                .for_each(|seen| seen.object.id = label(seen.object.id));
            F::relabel(&mut list.reading, label);
            list.slots.retain(|slot| slot.detection.is_some());
            list.slots
                .sort_unstable_by_key(|slot| slot.detection.map(|seen| seen.object.id));
            list.slots
                .iter_mut()
                .enumerate()
                .for_each(|(index, slot)| slot.index = index);
        }
    }
}

impl<M> History<M> {
    fn next_ghost_id(&mut self, is_taken: impl Fn(i64) -> bool) -> i64 {
        loop {
            self.ghosts = (self.ghosts + 1) % (GHOST_IDS.end - GHOST_IDS.start);
            if !is_taken(GHOST_IDS.start + self.ghosts) {
                return GHOST_IDS.start + self.ghosts;
            }
        }
    }
}
