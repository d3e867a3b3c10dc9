//! The one way through every object sensor. It knows no clock:
//!
//! scene → sight (the family) → detection → resolution → errors → ghosts → tracks → closest and lead

mod detection;
mod ghosts;
mod index;
mod intake;
mod output;
mod reference;
mod resolution;
mod scene;
mod selection;
mod slots;
mod state;

use std::sync::Arc;

use detection::Detector;
use ghosts::{GhostLaw, Ghosts};
pub(super) use index::Index;
use intake::Intake;
pub(super) use output::Output;
use resolution::Resolver;
pub(crate) use scene::{Layout, Scene};
use selection::MeasuredOutline;
pub(super) use selection::choose_among_boxes;
use slots::Seating;
pub(super) use slots::fill_with_reason;

use super::effects::{Fault, Imperfection, Mode};
use super::errors::{ErrorLaws, ErrorMemory, SensorVelocity};
use super::family::{Family, Sighting, View};
use super::measurement::Measurement;
use super::odometry::Odometry;
use super::realism::most_ghosts;
use super::tracking::Tracks;
use super::{
    Conditions, Ids, ObjectList, Realism, ReportedExtent, SettingError, Settings, Warning, renew,
};
use crate::scene::{Ego, Placement, Reason};

/// Measures a scene when it is told to. A clone continues exactly as the original does.
#[derive(Clone, Debug)]
pub(crate) struct Sampler<F: Family> {
    pub family: F,
    /// What was wrong with the inputs. The caller empties it.
    pub warnings: Vec<Warning>,
    design: Arc<Design>,
    history: History<F::Memory>,
    buffers: Buffers,
}

/// The settings, and what is worked out from them once.
#[derive(Debug)]
struct Design {
    settings: Settings,
    realism: Realism,
    detector: Detector,
    errors: ErrorLaws,
}

/// All that a sampler carries from sample to sample.
#[derive(Clone, Debug, Default)]
struct History<M> {
    /// Kept here because an FMU derives it from its name, and a saved state may move to another.
    seed: u64,
    odometry: Odometry,
    errors: ErrorMemory,
    ghosts: Ghosts,
    tracks: Tracks,
    family: M,
}

/// Kept so that a sample allocates nothing. No sample leaves anything in them that the next needs.
#[derive(Clone, Debug, Default)]
struct Buffers {
    intake: Intake,
    /// What became of each object of the intake. A stage that drops one notes the reason here.
    sightings: Vec<Sighting>,
    measurements: Vec<Measurement>,
    resolver: Resolver,
    seating: Seating,
}

impl<F: Family> Sampler<F> {
    pub fn new(family: F, settings: Settings, realism: Realism) -> Result<Self, SettingError> {
        settings.check()?;
        realism.check()?;
        Ok(Self {
            family,
            warnings: Vec::new(),
            history: History {
                seed: settings.effects.seed,
                ..History::default()
            },
            design: Arc::new(Design {
                detector: Detector::new(settings.effects.detection_probability, &realism),
                errors: ErrorLaws::new(&settings.effects.noise, &realism),
                settings,
                realism,
            }),
            buffers: Buffers::default(),
        })
    }

    pub fn settings(&self) -> &Settings {
        &self.design.settings
    }

    pub fn realism(&self) -> &Realism {
        &self.design.realism
    }

    /// Whether the last sample had data.
    pub fn has_measured(&self) -> bool {
        self.history.odometry.last.is_some()
    }

    /// The id of each object that the last sample with data did not measure or report, with the reason.
    pub fn unseen(&self) -> impl Iterator<Item = (i64, Reason)> {
        let objects = self.buffers.intake.objects.iter();
        (objects.zip(&self.buffers.sightings)).filter_map(|(object, sighting)| match *sighting {
            Sighting::Unseen(reason) => Some((object.id, reason)),
            Sighting::Seen { .. } => None,
        })
    }

    /// How many ghosts a sample may have.
    pub fn most_ghosts(&self) -> usize {
        most_ghosts(self.design.settings.effects.ghost_rate)
    }

    /// Whether the family wants a sample now, due or not. To be asked at every step.
    pub fn forces_sample(&mut self, ego: &Ego) -> bool {
        let mount = self.design.settings.mount;
        self.family
            .forces_sample(ego, mount, &mut self.history.family)
    }

    /// Fills in what the family reads while it measures nothing.
    pub fn rest(&self, reading: &mut F::Reading) {
        self.family.rest(&self.history.family, reading);
    }

    /// What the last sample reported, in the level frame and in the order of the objects.
    pub fn measurements(&self) -> &[Measurement] {
        &self.buffers.measurements
    }

    /// The outline of one of those measurements, if its object has one.
    pub fn outline_of(&self, seen: &Measurement) -> Option<MeasuredOutline<'_>> {
        MeasuredOutline::of(seen, &self.buffers.intake)
    }

    /// Takes the sample of this `number` into `list`, and tells how well the sensor worked.
    pub fn take(&mut self, scene: &Scene, number: u64, list: &mut ObjectList<F::Reading>) -> Mode {
        let conditions = scene.conditions.sanitised(&mut self.warnings);
        let weather = &self.design.settings.effects.weather;
        let mut mode = weather.mode(conditions.precipitation);
        list.clear(scene.reserved_slots());
        self.buffers.measurements.clear();
        match scene
            .placement
            .filter(|placement| placement.ego.is_usable())
        {
            None => {
                mode = Mode::NoData;
                self.measure_nothing(scene, Reason::Invalid, list);
            }
            Some(_) if conditions.fault == Fault::Blind => {
                self.measure_nothing(scene, Reason::Fault, list);
            }
            Some(_) if mode == Mode::NoData => self.measure_nothing(scene, Reason::Missed, list),
            Some(placement) => {
                self.measure(scene, placement, conditions, number, &mut list.reading);
                self.report(scene, placement, list);
            }
        }
        if self.design.settings.ids == Ids::Local {
            let tracks = &self.history.tracks;
            F::relabel(&mut list.reading, |id| tracks.number(id).unwrap_or(0));
            slots::pack(list);
        }
        self.family.complete(list);
        conditions.mode(mode)
    }

    /// A sensor without data loses its tracks and its ghosts.
    fn measure_nothing(
        &mut self,
        scene: &Scene,
        reason: Reason,
        list: &mut ObjectList<F::Reading>,
    ) {
        fill_with_reason(list, scene, reason);
        self.rest(&mut list.reading);
        self.history.odometry = Odometry::default();
        self.history.ghosts.clear();
        self.history.tracks.clear();
    }

    /// The stages from the scene to the tracks.
    fn measure(
        &mut self,
        scene: &Scene,
        placement: &Placement,
        conditions: Conditions,
        number: u64,
        reading: &mut F::Reading,
    ) {
        let design = &*self.design;
        let Design {
            settings, realism, ..
        } = design;
        let Buffers {
            intake,
            sightings,
            measurements,
            resolver,
            seating,
        } = &mut self.buffers;
        let history = &mut self.history;
        let effects = &settings.effects;
        let misalignment = effects.misalignment_under(conditions.fault);
        let (noise_factor, range_factor) = effects.weather.factors(conditions.precipitation);
        let velocity = SensorVelocity::new(placement, misalignment);
        let stride = history.odometry.advance(scene.time, placement);
        let room = realism.room_for(scene.room, effects.ghost_rate);
        let imperfection = Imperfection {
            seed: history.seed,
            sample: number,
            noise_factor,
        };
        let mut dice =
            (history.errors).begin(&design.errors.correlations, imperfection, scene.time, room);

        // Sight
        intake.screen(scene, &mut self.warnings);
        intake.locate(scene, placement, misalignment, settings);
        let mut view = View {
            objects: &intake.objects,
            profiles: &intake.profiles,
            outlines: &intake.outlines,
            slots: scene.room,
            placement,
            ego: &placement.ego,
            mount: placement.mount,
            misalignment,
            corridor_width: settings.corridor_width,
            range_factor,
            wants_bearings: realism.extent == ReportedExtent::Visible,
            imperfection,
            errors: &design.errors,
            warnings: &mut self.warnings,
        };
        renew(sightings, view.slots);
        (self.family).look(&mut view, &mut history.family, reading, sightings);
        renew(measurements, room);
        reference::gather(
            measurements,
            sightings,
            intake,
            scene,
            realism,
            velocity.actual,
        );

        // Detection, resolution and errors
        dice.remember(measurements);
        design.detector.drop_missed(measurements, sightings, &dice);
        resolver.merge(measurements, sightings, realism, velocity.actual);
        design.errors.apply(measurements, &dice, &velocity);

        // Ghosts, which err as objects do
        let first_ghost = measurements.len();
        let law = GhostLaw::new(effects.ghost_rate, realism.ghost_lifetime, scene);
        let is_taken = |id| intake.find(id).is_some() || scene.ego_id == Some(id);
        let mut has_room = (history.ghosts).advance(&law, &self.family, &view, &stride, is_taken);
        measurements.extend(history.ghosts.measurements(placement, velocity.actual));
        let ghosts = &mut measurements[first_ghost..];
        dice.remember(ghosts);
        design.errors.apply(ghosts, &dice, &velocity);
        dice.end(|id| intake.find(id).is_some());

        // Tracks
        let mut tracks = (history.tracks).begin(scene.time, &stride, settings, realism, room);
        tracks.hit(measurements);
        tracks.coast(measurements, velocity.believed, |id| intake.find(id));
        tracks.drop_unreported(measurements, sightings);
        has_room &= seating.seat(measurements, &intake.index.slots, scene);
        tracks.publish(measurements);

        self.warnings
            .extend((!has_room).then_some(Warning::NoEmptySlot));
        self.family.read_off(measurements, reading);
    }

    /// Picks the closest and the lead among the measurements, and fills the list.
    fn report(&mut self, scene: &Scene, placement: &Placement, list: &mut ObjectList<F::Reading>) {
        let settings = &self.design.settings;
        let buffers = &mut self.buffers;
        let corridor_width = (!F::SEES_ONLY_THE_PATH).then_some(settings.corridor_width);
        let chosen = selection::choose(
            &mut buffers.measurements,
            &buffers.intake,
            placement,
            corridor_width,
        );
        let output = Output::new(settings, placement);
        chosen.enter(list, |place| output.detection(&buffers.measurements[place]));
        if scene.layout == Layout::Slots {
            slots::fill(
                list,
                &buffers.measurements,
                &buffers.sightings,
                &buffers.intake,
                &output,
            );
        }
    }
}
