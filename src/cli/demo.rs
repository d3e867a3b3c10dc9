//! `sensorfmu demo`

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rayon::prelude::*;

use super::build::write_fmus;
use super::console;
use super::run::{Watching, simulate};
use crate::check::check;
use crate::error::{Error, Result};
use crate::output::write_bytes;
use crate::package::Recipe;
use crate::package::settings::Settings;
use crate::report::probe::Probe;
use crate::scene::Status;
use crate::simulation::master::{Observer, Point};
use crate::simulation::scenario::Scenario;
use crate::simulation::system::System;

const TITLE: &str = "A cut-out reveals a stopped car";
const SCENE: &str = include_str!("../../examples/demo.json");
/// A track table to try `sense` on.
const RECORDING: &str = include_str!("../../examples/cut_out.csv");

/// Write and check every FMU, and drive a scene in which a cut-out reveals a stopped car
#[derive(clap::Args)]
#[command(after_help = "Example:\n  sensorfmu demo --out demo")]
pub struct Demo {
    /// The folder for the FMUs, the scene, the results and the report
    #[arg(long, value_name = "DIR", default_value = "demo")]
    out: PathBuf,
}

impl Demo {
    pub fn run(self) -> Result {
        let recipes = (crate::models::ALL.iter())
            .map(|sheet| Recipe::named(sheet.name, &Settings::default()));
        let fmus = write_fmus(&recipes.collect::<Result<Vec<_>>>()?, &self.out)?;
        check_all(&fmus)?;
        let count = fmus.len();
        let folder = self.out.display();
        console::print(format_args!(
            "Wrote {count} FMUs to {folder}. Each passes every compliance check.\n\n"
        ))?;

        let scene = self.out.join("scene.json");
        write_bytes(&scene, SCENE.as_bytes())?;
        write_bytes(&self.out.join("cut_out.csv"), RECORDING.as_bytes())?;
        let system = System::new(&Scenario::read(&scene)?)?;
        let mut story = Story::default();
        let (outcome, _) = simulate(
            TITLE,
            &system,
            &self.out,
            &Watching::default(),
            Some(&mut story),
        )?;
        console::print(summary(&story, &scene, &self.out.join("report.html")))?;
        outcome.judge()
    }
}

fn check_all(fmus: &[PathBuf]) -> Result {
    let reports: Vec<_> = fmus
        .par_iter()
        .map(|fmu| check(fmu, Duration::from_secs(20)))
        .collect();
    match reports.iter().find(|report| !report.passed()) {
        Some(report) => Err(Error::Failed(
            report.refusal.clone().unwrap_or_else(|| report.text()),
        )),
        None => Ok(()),
    }
}

fn summary(story: &Story, scene: &Path, report: &Path) -> String {
    let mut text = format!("{TITLE}, in {}:\n", scene.display());
    for (time, event) in &story.events {
        let _ = writeln!(text, "  {time:5.2} s  {event}");
    }
    text + &format!("\nOpen {} in a browser to watch it.\n", report.display())
}

/// What happens, as the FMUs tell it. The stopped car is the scene's second actor, and so in slot 2.
#[derive(Default)]
struct Story {
    events: Vec<(f64, String)>,
}

impl Observer for Story {
    fn observe(&mut self, point: &mut Point) -> Result {
        let mut probes = Probe::all(point.components);
        let mut read = |component: &str, name: &str| {
            let probe = probes.iter_mut().find(|probe| probe.name == component);
            probe
                .and_then(|probe| probe.number(name))
                .unwrap_or(f64::NAN)
        };
        let speed = read("car", "ego.vx");
        let gap = read("radar", "lead.gap");
        let lead = read("radar", "lead.id");
        let mut time = point.time;
        let status = read("radar", "detections.status[2]");
        let event = match self.events.len() {
            0 if read("radar", "lead.valid") == 1.0 => {
                format!("the ego follows car {lead} at {speed:.0} m/s, {gap:.0} m behind it")
            }
            1 if status == f64::from(Status::New as u8) => {
                // As the report and the table of detections have it, before the radar's latency.
                time = read("radar", "measurementTime");
                let [id, gap] =
                    ["id", "gap"].map(|name| read("radar", &format!("detections.{name}[2]")));
                format!(
                    "car {lead} pulls out, and the stopped car {id} is newly detected, {gap:.0} m ahead"
                )
            }
            2 if read("driver", "command.acceleration") < -2.0 => {
                format!("the driver brakes, {gap:.0} m from it")
            }
            3 if speed < 0.5 => format!("the ego comes to a stop, {gap:.1} m behind it"),
            _ => return Ok(()),
        };
        self.events.push((time, event));
        Ok(())
    }
}
