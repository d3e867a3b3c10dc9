//! `sensorfmu demo`

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rayon::prelude::*;

use super::build::{Made, make_fmus, write_all};
use super::console;
use super::demo_folder::{DemoFolder, LIST_FILE};
use super::run::{Watching, claim_results, simulate};
use crate::check::check;
use crate::error::{Error, Result};
use crate::output;
use crate::package::Recipe;
use crate::package::settings::Settings;
use crate::report::probe::Probe;
use crate::scene::Status;
use crate::simulation::master::{Observer, Point};
use crate::simulation::scenario::Template;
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
        let scene = self.out.join("scene.json");
        let label = scene.display().to_string();
        let system = System::new(&Template::new(SCENE, &label, &self.out)?.scenario()?)?;
        let folder = DemoFolder::open(&self.out, &scene, SCENE);
        output::claim("--out", &self.out.join(LIST_FILE))?;
        let mut paths = claim_results(&system, &self.out, &Watching::default())?;
        (paths.iter()).try_for_each(|path| folder.allow_result(path))?;
        let samples = [
            sample(&folder, scene.clone(), SCENE)?,
            sample(&folder, self.out.join("cut_out.csv"), RECORDING)?,
        ];
        let recipes = (crate::models::ALL.iter())
            .map(|sheet| Recipe::named(sheet.name, &Settings::default()));
        let fmus = make_fmus(&recipes.collect::<Result<Vec<_>>>()?, &self.out)?;
        (fmus.iter()).try_for_each(|fmu| folder.allow_file(&fmu.path, &fmu.bytes))?;

        write_all(fmus.iter().chain(&samples))?;
        paths.extend(fmus.iter().chain(&samples).map(|file| file.path.clone()));
        folder.record(&paths)?;
        check_all(&fmus)?;
        console::print(format_args!(
            "Wrote {} FMUs to {}. Each passes every compliance check.\n\n",
            fmus.len(),
            self.out.display()
        ))?;

        let mut story = Story::default();
        let (outcome, _) = simulate(
            TITLE,
            &system,
            &self.out,
            &Watching::default(),
            Some(&mut story),
        )?;
        folder.record(&paths)?;
        console::print(summary(&story, &scene, &self.out.join("report.html")))?;
        outcome.judge()
    }
}

/// Claims a file for the user to try commands on.
fn sample(folder: &DemoFolder, path: PathBuf, text: &str) -> Result<Made> {
    output::claim("--out", &path)?;
    folder.allow_file(&path, text.as_bytes())?;
    let bytes = text.into();
    Ok(Made { path, bytes })
}

fn check_all(fmus: &[Made]) -> Result {
    let reports: Vec<_> = fmus
        .par_iter()
        .map(|fmu| check(&fmu.path, Duration::from_secs(20), &|_| Ok(Vec::new())))
        .collect::<Result<_>>()?;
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
