//! `sensorfmu demo`

mod fit;
mod folder;
mod story;

use std::path::PathBuf;
use std::time::Duration;

use folder::{DemoFolder, LIST_FILE};
use rayon::prelude::*;
use story::Story;

use super::build::{Made, make_fmus, write_all};
use super::console;
use super::run::{Watching, claim_results, print_verdicts, simulate};
use crate::check::check;
use crate::error::{Error, Result};
use crate::output;
use crate::package::Recipe;
use crate::package::settings::Settings;
use crate::simulation::scenario::Template;
use crate::simulation::system::System;

const TITLE: &str = "A cut-out reveals a stopped car";
const SCENE: &str = include_str!("../../../examples/demo.json");
/// A track table: the truth for `sense` and `fit`.
const RECORDING: &str = include_str!("../../../examples/cut_out.csv");

/// Write and check every FMU, drive and judge a scene with a sensor rig, and fit a sensor to a recording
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
        let folder = DemoFolder::open(&self.out, &scene);
        output::claim("--out", &self.out.join(LIST_FILE))?;
        let mut paths = claim_results(&system, &self.out, &Watching::default())?;
        (paths.iter()).try_for_each(|path| folder.allow_result(path))?;
        for path in fit::RESULTS.map(|name| self.out.join(name)) {
            output::claim("--out", &path)?;
            folder.allow_fit_result(&path)?;
            paths.push(path);
        }
        let samples = [
            sample(&folder, scene.clone(), SCENE)?,
            sample(&folder, self.out.join(fit::TRUTH), RECORDING)?,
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
        console::print(format_args!(
            "{TITLE}, in {label}:\n{story}\nThe verdict:\n"
        ))?;
        print_verdicts(&outcome)?;

        let findings = fit::show(&self.out);
        folder.record(&paths)?;
        console::print(format_args!(
            "\n{}\nOpen {} in a browser to watch the scene, and {} to see the fit.\n",
            findings?,
            self.out.join("report.html").display(),
            self.out.join(fit::REPORT).display()
        ))?;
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
