//! The three scenes of 100 objects on which an OSMP sensor of ours races against anyone's.

use std::fmt;

use serde::Serialize;

use super::entrant::{Entrant, Scene};
use super::line::{Line, Role};
use super::load::{NOISE, load};
use super::long_run::LongRun;
use super::ratio::Ratio;
use crate::error::Result;
use crate::formats::osi::motorway;
use crate::formats::osi::view::View;
use crate::import::library::Fmu;

const OBJECTS: usize = 100;

/// A scene, and our sensor on it.
struct Case {
    name: &'static str,
    scene: Scene,
    sensor: &'static str,
    /// Lists of settings of the form `NAME=VALUE`.
    settings: &'static [&'static [&'static str]],
}

static CASES: [Case; 3] = [
    Case {
        name: "motorway",
        scene: motorway::fill,
        sensor: "generic_sensor_osi",
        settings: &[&NOISE],
    },
    Case {
        name: "plain sight",
        scene: motorway::fill_plain_sight,
        sensor: "generic_sensor_osi",
        settings: &[&NOISE, &["area.kind=sector"]],
    },
    Case {
        name: "motorway",
        scene: motorway::fill,
        sensor: "front_radar_osi",
        settings: &[],
    },
];

/// Our FMU for each case.
pub fn load_fmus() -> Result<Vec<Fmu>> {
    let load = |case: &Case| load(case.sensor, OBJECTS, &case.settings.concat());
    CASES.iter().map(load).collect()
}

/// A case while it is timed.
pub struct Race<'a> {
    case: &'static Case,
    fmu: &'a Fmu,
    ours: Entrant<'a>,
    other: Option<Entrant<'a>>,
}

/// The figures of a case.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Headline {
    scene: &'static str,
    ours: Line,
    other: Option<Line>,
    long_run: Option<LongRun>,
}

impl<'a> Race<'a> {
    /// `fmus` are those of [`load_fmus`].
    pub fn all(fmus: &'a [Fmu], against: Option<&'a Fmu>) -> Result<Vec<Self>> {
        let start = |(case, fmu): (&'static Case, &'a Fmu)| {
            let entrant = |fmu, role| Entrant::on(case.scene, fmu, role, OBJECTS);
            Ok(Self {
                case,
                fmu,
                ours: entrant(fmu, Role::Ours)?,
                other: (against.map(|other| entrant(other, Role::Other))).transpose()?,
            })
        };
        CASES.iter().zip(fmus).map(start).collect()
    }

    pub fn take_turn(&mut self, turn: u32, view: &mut View) -> Result {
        self.ours.take_turn(turn, view)?;
        (self.other.iter_mut()).try_for_each(|other| other.take_turn(turn, view))
    }

    /// Ends with a `long_run` of so many steps, if one is asked for.
    pub fn finish(self, long_run: Option<u32>) -> Result<Headline> {
        let run = |steps| LongRun::of(self.fmu, self.case.scene, OBJECTS, steps);
        Ok(Headline {
            scene: self.case.name,
            long_run: long_run.map(run).transpose()?,
            ours: self.ours.finish(),
            other: self.other.map(Entrant::finish),
        })
    }
}

impl Headline {
    pub fn ratio(&self) -> Option<Ratio> {
        let Self { scene, ours, .. } = self;
        let other = self.other.as_ref()?;
        Some(Ratio {
            of: format!(
                "{} / {}: step, {scene}, at {OBJECTS} objects",
                other.sensor, ours.sensor
            ),
            value: other.step_microseconds / ours.step_microseconds,
        })
    }
}

pub fn write_table(headlines: &[Headline], out: &mut fmt::Formatter) -> fmt::Result {
    let title = format!("{OBJECTS} objects");
    writeln!(
        out,
        "{title:14}{:24}{:>12}{:>12}",
        "sensor", "detections", "step [µs]"
    )?;
    for headline in headlines {
        for line in [&headline.ours].into_iter().chain(&headline.other) {
            let sensor = line.sensor.replace(char::is_control, " ");
            write!(out, "{:14}{sensor:24}", headline.scene)?;
            write!(
                out,
                "{:12.1}{:12.1}",
                line.detections, line.step_microseconds
            )?;
            match &headline.long_run {
                Some(long_run) if line.role == Role::Ours => writeln!(out, "  {long_run}"),
                _ => writeln!(out),
            }?;
        }
    }
    Ok(())
}
