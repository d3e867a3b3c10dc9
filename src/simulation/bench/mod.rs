//! Times packaged FMUs through the C interface, in turns, on a drive along a crowded motorway
//! and on scenes whose objects overlap.

mod entrant;
mod headline;
#[allow(unsafe_code)]
mod heap;
mod line;
mod load;
mod long_run;
mod overlaps;
mod ratio;
pub mod report;
mod rig;
mod stopwatch;

use std::io::{self, Write};

use entrant::{Entrant, steps};
use headline::Race;
use line::Role;
use load::{NOISE, SOLIDS, load, load_members};
use overlaps::Trial;
use report::Report;

use crate::error::Result;
use crate::fmu::layout::Sizes;
use crate::formats::osi::motorway;
use crate::formats::osi::trace::write_framed;
use crate::formats::osi::view::View;
use crate::import::library::Fmu;
use crate::models::presets::PRESETS;

/// The models that are timed on scenes of every size.
const SCALED: [&str; 4] = [
    "generic_sensor",
    "generic_sensor_osi",
    "range_sensor",
    "range_sensor_osi",
];
/// The FMUs that are timed against their plain versions.
const TWINNED: [&str; 3] = ["generic_sensor", "point_targets", "range_sensor"];
/// The rig that is timed against its members as FMUs of their own.
const RIG: &str = "surround";

/// What is to be timed.
pub struct Plan {
    pub object_counts: Vec<usize>,
    /// The sizes of the scenes whose objects overlap.
    pub overlap_counts: Vec<usize>,
    pub turns: u32,
    /// The number of steps among which the worst is sought on each headline scene, if any.
    pub long_run: Option<u32>,
    /// Anyone's OSMP sensor.
    pub against: Option<Fmu>,
}

impl Plan {
    /// Calls `progress` after each turn.
    pub fn run(&self, mut progress: impl FnMut()) -> Result<Report> {
        let fmus = self.load()?;
        let solids = self.load_solids()?;
        let members = load_members(RIG, Sizes::DEFAULT.objects)?;
        let mut entrants = Vec::new();
        for (fmu, objects) in &fmus {
            entrants.push(Entrant::new(fmu, Role::Ours, *objects)?);
            if *objects == Sizes::DEFAULT.objects && TWINNED.contains(&&*fmu.description.name) {
                entrants.push(Entrant::new(fmu, Role::Plain, *objects)?);
            }
        }
        for (name, fmu, objects) in &solids {
            let mut entrant = Entrant::new(fmu, Role::Ours, *objects)?;
            entrant.line.sensor = (*name).to_owned();
            entrants.push(entrant);
        }
        for (name, fmu) in &members {
            let mut entrant = Entrant::new(fmu, Role::Member, Sizes::DEFAULT.objects)?;
            entrant.line.sensor = format!("{RIG}.{name}");
            entrants.push(entrant);
        }
        for &objects in &self.object_counts {
            let other = (self.against.iter()).map(|fmu| Entrant::new(fmu, Role::Other, objects));
            entrants.extend(other.collect::<Result<Vec<_>>>()?);
        }
        let contenders = overlaps::contenders(&self.overlap_counts)?;
        let mut trials = (contenders.iter().map(Trial::new)).collect::<Result<Vec<_>>>()?;
        let headline_fmus = headline::load_fmus()?;
        let mut races = Race::all(&headline_fmus, self.against.as_ref())?;
        let mut view = View::default();
        for turn in 0..self.turns {
            for entrant in &mut entrants {
                entrant.take_turn(turn, &mut view)?;
            }
            for race in &mut races {
                race.take_turn(turn, &mut view)?;
            }
            for trial in &mut trials {
                trial.take_turn(&mut view)?;
            }
            progress();
        }
        let headlines = races.into_iter().map(|race| race.finish(self.long_run));
        Ok(Report::new(
            headlines.collect::<Result<_>>()?,
            entrants.into_iter().map(Entrant::finish).collect(),
            trials.into_iter().flat_map(Trial::finish).collect(),
        ))
    }

    /// Each of our FMUs, with the number of objects that it is built for.
    fn load(&self) -> Result<Vec<(Fmu, usize)>> {
        let usual = Sizes::DEFAULT.objects;
        let scaled = SCALED.iter().flat_map(|&model| {
            let counts = self.object_counts.iter().copied();
            counts.map(move |objects| (model, objects))
        });
        let presets = PRESETS.iter().map(|preset| preset.name);
        let mut cases: Vec<_> = scaled.collect();
        for name in TWINNED.into_iter().chain(presets) {
            if !cases.contains(&(name, usual)) {
                cases.push((name, usual));
            }
        }
        let load = |(name, objects)| Ok((load(name, objects, flags_of(name))?, objects));
        cases.into_iter().map(load).collect()
    }

    /// `generic_sensor` under each of [`SOLIDS`], with its name and its number of objects.
    fn load_solids(&self) -> Result<Vec<(&'static str, Fmu, usize)>> {
        let mut all = Vec::new();
        for (name, flags) in SOLIDS {
            for &objects in &self.object_counts {
                all.push((name, load("generic_sensor", objects, flags)?, objects));
            }
        }
        Ok(all)
    }

    /// Writes the messages that an OSMP sensor gets for a scene of `objects`, as an OSI trace.
    pub fn write_trace(&self, objects: usize, mut out: &mut dyn Write) -> io::Result<()> {
        let (mut view, mut message) = (View::default(), Vec::new());
        for (time, _) in (0..self.turns).flat_map(|turn| steps(turn, objects)) {
            motorway::fill(&mut view, objects, 0, time);
            message.clear();
            view.write(&mut message);
            write_framed(&mut out, &message)?;
        }
        Ok(())
    }
}

/// The settings with which a model is timed on the motorway.
fn flags_of(name: &str) -> &'static [&'static str] {
    match name {
        "generic_sensor_osi" => &NOISE,
        "range_sensor_osi" => &["model=rays"],
        _ => &[],
    }
}
