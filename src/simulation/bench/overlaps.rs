//! Times each family of sensors on scenes whose objects overlap.

use std::fmt;

use serde::Serialize;

use super::load::{SOLIDS, load};
use super::ratio::Ratio;
use super::rig::{self, Rig};
use super::stopwatch::{Stopwatch, microseconds};
use crate::error::{Error, Result};
use crate::formats::osi::body::Body;
use crate::formats::osi::view::View;
use crate::import::library::Fmu;
use crate::scene::Object;
use crate::sensor::hard_scenes::Arrangement;

/// A name, a model and its settings for each way of seeing. The host stands at the start of the map
/// `straight`, and so does the post.
const FAMILIES: [(&str, &str, &[&str]); 8] = [
    ("generic_sensor", "generic_sensor", &[]),
    (
        "generic_sensor, disc",
        "generic_sensor",
        &["occlusion.shape=disc"],
    ),
    (SOLIDS[0].0, "generic_sensor", SOLIDS[0].1),
    (SOLIDS[1].0, "generic_sensor", SOLIDS[1].1),
    ("range_sensor", "range_sensor", &[]),
    (
        "roadside_sensor",
        "roadside_sensor",
        &["map=straight", "road.offset=-8.75", "model=rays"],
    ),
    ("path_detector", "path_detector", &[]),
    ("lane_sensor", "lane_sensor", &["map=straight"]),
];
/// The steps of a turn, each on another scene of the same arrangement, and their length.
const STEPS: u32 = 5;
const STEP: f64 = 0.02;

/// One sensor on one arrangement of so many objects.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Overlap {
    sensor: &'static str,
    scene: &'static str,
    objects: usize,
    step_microseconds: f64,
    worst_step_microseconds: f64,
    /// In the last step.
    detections: usize,
}

/// An FMU that is built for the scenes of one size.
pub struct Contender {
    name: &'static str,
    objects: usize,
    fmu: Fmu,
}

/// Each family, for each of these numbers of objects.
pub fn contenders(counts: &[usize]) -> Result<Vec<Contender>> {
    let mut all = Vec::new();
    for (name, model, flags) in FAMILIES {
        for &objects in counts {
            all.push(Contender {
                name,
                objects,
                fmu: load(model, objects, flags)?,
            });
        }
    }
    Ok(all)
}

/// An instance of a contender, which meets every arrangement in each turn.
pub struct Trial<'a> {
    contender: &'a Contender,
    rig: Box<dyn Rig + 'a>,
    steps_taken: u32,
    /// For each arrangement, its times and its latest number of detections.
    results: [(Stopwatch, usize); Arrangement::NAMED.len()],
}

impl<'a> Trial<'a> {
    pub fn new(contender: &'a Contender) -> Result<Self> {
        Ok(Self {
            contender,
            rig: rig::packaged(&contender.fmu, false)?,
            steps_taken: 0,
            results: Default::default(),
        })
    }

    /// The first step on each arrangement brings the caches back, and is not timed.
    pub fn take_turn(&mut self, view: &mut View) -> Result {
        let Contender { name, objects, .. } = self.contender;
        let failed = |error| Error::Failed(format!("{name}: {error}"));
        for ((arrangement, _), (stopwatch, detections)) in
            Arrangement::NAMED.iter().zip(&mut self.results)
        {
            for index in 0..STEPS {
                fill(view, arrangement.objects(*objects, self.steps_taken.into()));
                self.rig.stage(view);
                let time = STEP * f64::from(self.steps_taken);
                (stopwatch.time(index > 0, || self.rig.step(time, STEP))).map_err(failed)?;
                self.steps_taken += 1;
            }
            stopwatch.end_turn();
            *detections = self.rig.detections().map_err(failed)?;
        }
        Ok(())
    }

    pub fn finish(self) -> impl Iterator<Item = Overlap> {
        let results = Arrangement::NAMED.into_iter().zip(self.results);
        results.map(|((_, scene), (stopwatch, detections))| Overlap {
            sensor: self.contender.name,
            scene,
            objects: self.contender.objects,
            step_microseconds: microseconds(stopwatch.median()),
            worst_step_microseconds: microseconds(stopwatch.worst()),
            detections,
        })
    }
}

/// The host at the origin, and then the objects.
fn fill(view: &mut View, objects: impl Iterator<Item = Object>) {
    view.clear();
    let host = Object {
        id: 1,
        ..Object::default()
    };
    for object in [host].into_iter().chain(objects) {
        view.add(Body::standing(&object));
    }
}

/// For each sensor and size, the worst step of any scene over the step of the spread one, and the
/// most that a scene's step has grown since a tenth of the objects.
pub fn ratios(all: &[Overlap]) -> Vec<Ratio> {
    let mut ratios = Vec::new();
    let trials = || all.chunks(Arrangement::NAMED.len());
    for scenes in trials() {
        let spread = &scenes[0];
        let Overlap {
            sensor, objects, ..
        } = spread;
        let worst = scenes.iter().map(|scene| scene.worst_step_microseconds);
        ratios.push(Ratio {
            of: format!("{sensor}: worst overlapping step / spread step, at {objects} objects"),
            value: worst.fold(0.0, f64::max) / spread.step_microseconds,
        });
        let is_tenth =
            |other: &&[Overlap]| other[0].sensor == *sensor && 10 * other[0].objects == *objects;
        if let Some(tenth) = trials().find(is_tenth) {
            let growth = (scenes.iter().zip(tenth))
                .map(|(scene, tenth)| scene.step_microseconds / tenth.step_microseconds);
            ratios.push(Ratio {
                of: format!(
                    "{sensor}: overlapping step at {objects} objects / at {}, at worst",
                    objects / 10
                ),
                value: growth.fold(0.0, f64::max),
            });
        }
    }
    ratios
}

/// Writes a row for each sensor and size, with a column for each scene.
pub fn write_table(all: &[Overlap], out: &mut fmt::Formatter) -> fmt::Result {
    write!(out, "{:24}{:>8}", "step (worst) [µs]", "objects")?;
    for (_, scene) in Arrangement::NAMED {
        write!(out, "{scene:>14}")?;
    }
    for scenes in all.chunks(Arrangement::NAMED.len()) {
        write!(out, "\n{:24}{:8}", scenes[0].sensor, scenes[0].objects)?;
        for scene in scenes {
            let cell = format!(
                "{:.0} ({:.0})",
                scene.step_microseconds, scene.worst_step_microseconds
            );
            write!(out, " {cell:>13}")?;
        }
    }
    writeln!(out)
}
