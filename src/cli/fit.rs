//! `sensorfmu fit`

use std::path::{Path, PathBuf};

use super::console;
use super::options::SettingOptions;
use super::paired::{self, Contest, Opened, PairedOptions, READING_STAGES};
use super::progress::Stages;
use crate::calibration::fitting::{Fitter, Known, STAGES, Setting};
use crate::calibration::recording::Pairing;
use crate::error::{Error, Result};
use crate::output::write_bytes;
use crate::package::settings::Settings;
use crate::report::calibration::{self as report, Page};
use crate::simulation::calibration::{GenericFmu, config_text, known_settings, stated_by};
use crate::simulation::sense::{ChosenSensor, Recording, Run, SensorName};

/// The report sets so many runs of the fitted sensor beside the recording.
const REPORT_SEEDS: i32 = 6;

/// Fit generic_sensor to a recording of a real sensor, and write its config
#[derive(clap::Args)]
#[command(
    after_help = "What --config and --set name is known, and is not fitted.\n\nExamples:\n  \
    sensorfmu fit truth.csv --measured radar.csv --ego 1 --rear-axle-offset 1.4 --set mount.x=3.7 --out radar.json\n  \
    sensorfmu fit targets.csv --measured post.csv --at 12,-13,0 --measured-frame world --partial-truth --out post.json\n  \
    sensorfmu fit truth.osi --measured lidar.osi --out lidar.json --report lidar.html"
)]
pub struct Fit {
    #[command(flatten)]
    pub paired: PairedOptions,
    #[command(flatten)]
    settings: SettingOptions,
    /// The config to write, for build --config
    #[arg(long, value_name = "CONFIG.json")]
    pub out: PathBuf,
    /// Prints the findings as JSON
    #[arg(long)]
    json: bool,
    /// Also writes the findings, and the fitted sensor beside the recording, as one HTML file
    #[arg(long, value_name = "F")]
    pub report: Option<PathBuf>,
}

fn generic_sensor(settings: &Settings, truth: &Recording) -> Result<ChosenSensor> {
    ChosenSensor::load(SensorName::Model("generic_sensor"), settings, truth)
}

impl Fit {
    pub fn run(self) -> Result {
        let seeds = self.report.as_ref().map_or(0, |_| REPORT_SEEDS);
        let stages = Stages::new(READING_STAGES + STAGES + seeds as usize);
        let truth = self.paired.open_truth(&stages)?;
        let given = generic_sensor(&self.settings.read()?, &truth)?;
        // A setting that the sensor refuses is refused now, under the flag that gave it.
        Run::start(&truth, &given, None)?;
        let mut stated = stated_by(&given);
        stated.may_be_in_sensor_frame =
            stated.mount == [None; 3] && given.assignment("outputFrame").is_none();
        let Opened {
            recording,
            frame,
            mounting,
        } = self.paired.pair(&truth, &given, stated, &stages)?;
        let known_from = |folder: Option<&Path>| {
            let mounting = mounting
                .iter()
                .map(|&(name, value)| Setting::new(name, value));
            mounting
                .chain(known_settings(&given, folder))
                .collect::<Vec<_>>()
        };
        let known = known_from(None);

        let scene = recording.scene_at(&recording.scans, recording.registration.reference);
        let pairing = Pairing::new(&scene, &recording.scans, &recording.gate);
        let summary = paired::describe(&recording, &pairing, &stages);
        stages.begin("fitting");
        let fitter = Fitter {
            recording: &recording,
            frame,
            known: Known(&known),
            simulator: &GenericFmu::load(&recording)?,
            advance: &|| stages.advance(),
        };
        let findings = fitter.fit(&pairing).map_err(Error::Failed)?;
        let folder = self.out.with_file_name(".");
        let config = config_text(&[&findings.settings[..], &known_from(Some(&folder))].concat());

        let mut rows = Vec::new();
        if self.report.is_some() {
            let mut settings = Settings::default();
            for setting in findings.settings.iter().chain(&known) {
                settings.add_value(
                    &setting.name,
                    &setting.text(),
                    "the fitted sensor",
                    Path::new(""),
                );
            }
            let contest = Contest {
                truth: &truth,
                sensor: &generic_sensor(&settings, &truth)?,
                seeds,
                bands: &[],
                limits: &[],
            };
            rows = contest.run(&recording, &pairing, &stages)?;
        }
        drop(stages);

        write_bytes(&self.out, config.as_bytes())?;
        if self.json {
            let json = serde_json::to_string_pretty(&findings).map_err(Error::internal)?;
            console::print(json + "\n")?;
        } else {
            console::print(format_args!(
                "{summary}\n\n{}",
                report::findings_text(&findings)
            ))?;
        }
        console::tell(format_args!(
            "{0}: make the FMU with sensorfmu build generic_sensor --config {0} --out DIR",
            self.out.display()
        ));
        if let Some(path) = &self.report {
            let page = Page {
                title: &format!(
                    "A sensor fitted to {}",
                    self.paired
                        .measured
                        .file_name()
                        .unwrap_or_default()
                        .display()
                ),
                summary: &summary,
                findings: Some(&findings),
                rows: &rows,
                seeds,
            };
            write_bytes(path, page.html().as_bytes())?;
            console::tell(format_args!("{}: open it in a browser", path.display()));
        }
        Ok(())
    }
}
