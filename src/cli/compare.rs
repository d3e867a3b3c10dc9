//! `sensorfmu compare`

use std::path::PathBuf;

use super::console;
use super::options::{SettingOptions, fmu_file, whole};
use super::paired::{self, Contest, PairedOptions, READING_STAGES};
use super::progress::Stages;
use crate::calibration::comparison::{Limit, Row};
use crate::calibration::recording::Pairing;
use crate::calibration::statistics::Kind;
use crate::error::{Error, Result, bad_input};
use crate::input::names::suggest;
use crate::input::units;
use crate::output::write_bytes;
use crate::report::calibration::{self as report, Page};
use crate::report::figure::comparison::figure;
use crate::simulation::calibration::stated_by;
use crate::simulation::sense::{ChosenSensor, SensorName};

/// Set a sensor model's statistics beside those of a real sensor's recording
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    sensorfmu compare truth.csv --measured radar.csv --ego 1 --config radar.json --report radar.html\n  \
    sensorfmu compare truth.csv --measured radar.csv --ego 1 --sensor radar.fmu --check --limit share=0.05")]
pub struct Compare {
    #[command(flatten)]
    pub paired: PairedOptions,
    /// The model
    #[arg(
        long,
        value_name = "MODEL|PRESET|FILE.fmu",
        default_value = "generic_sensor"
    )]
    sensor: String,
    #[command(flatten)]
    settings: SettingOptions,
    /// How many times the model is run, with the seeds from 1
    #[arg(long, value_name = "N", default_value = "8", value_parser = whole(1, 1000))]
    seeds: i32,
    /// The edges of the bands of range in metres, such as 0,15,30,60; by default round ones
    #[arg(long, value_name = "M,M,…", value_delimiter = ',', value_parser = range)]
    bands: Vec<f64>,
    /// Exits with 1 unless the model is within the usual limits: share=0.1, deviation=30%, correlation=0.15, secondMiss=0.1 and ghosts=40%
    #[arg(long)]
    check: bool,
    /// Exits with 1 if a kind of statistic differs by more: one of those of --check, or bias, percentile, dropOut, ghostLife, trackChanges, wrongClass, latency or period
    #[arg(long, value_name = "NAME=VALUE", value_parser = limit)]
    limit: Vec<Limit>,
    /// Prints JSON in place of the table
    #[arg(long)]
    json: bool,
    /// Also writes the table with plots, as one HTML file
    #[arg(long, value_name = "F")]
    pub report: Option<PathBuf>,
    /// Also draws the plots, as SVG or PNG
    #[arg(long, value_name = "F")]
    pub plot: Option<PathBuf>,
}

fn range(text: &str) -> std::result::Result<f64, &'static str> {
    let metres = units::quantity(text, "m").ok();
    (metres.filter(|it| (0.0..1e9).contains(it))).ok_or("expected a range of at least 0 m")
}

fn limit(text: &str) -> std::result::Result<Limit, String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    let names = Limit::ALL.map(|limit| limit.name);
    let found = (Limit::ALL.into_iter()).find(|it| it.name.eq_ignore_ascii_case(name.trim()));
    let limit = found.ok_or_else(|| {
        format!(
            "`{name}` is none of {}{}",
            names.join(", "),
            suggest(name, names)
        )
    })?;
    let value = match value.trim().strip_suffix('%') {
        Some(percent) => percent
            .trim()
            .parse()
            .ok()
            .map(|percent: f64| percent / 100.0),
        None if limit.kind == Kind::Latency => units::quantity(value, "s").ok(),
        None => value.trim().parse().ok(),
    };
    let value = value.filter(|it| (0.0..1e9).contains(it));
    let value = value.ok_or("expected a number of at least 0, such as 0.1 or 30%")?;
    Ok(Limit { value, ..limit })
}

impl Compare {
    pub fn run(self) -> Result {
        if self.bands.len() == 1 || !self.bands.is_sorted_by(|a, b| a < b) {
            bad_input!("--bands: expected two or more ranges in rising order");
        }
        let stages = Stages::new(READING_STAGES + self.seeds as usize);
        let truth = self.paired.open_truth(&stages)?;
        let name = fmu_file(&self.sensor).map_or(SensorName::Model(&self.sensor), SensorName::File);
        let sensor = ChosenSensor::load(name, &self.settings.read()?, &truth)?;
        let mut stated = stated_by(&sensor);
        stated.period = None;
        stated.may_be_in_sensor_frame = sensor.item("outputFrame").is_some_and(|it| it == "sensor");
        let recording = (self.paired.pair(&truth, &sensor, stated, &stages)?).recording;
        let scene = recording.scene_at(&recording.scans, recording.registration.reference);
        let pairing = Pairing::new(&scene, &recording.scans, &recording.gate);
        let summary = paired::describe(&recording, &pairing, &stages);

        let usual = Limit::ALL
            .into_iter()
            .filter(|it| self.check && it.is_usual);
        let limits: Vec<_> = usual.chain(self.limit.iter().copied()).collect();
        let contest = Contest {
            truth: &truth,
            sensor: &sensor,
            seeds: self.seeds,
            bands: &self.bands,
            limits: &limits,
        };
        let rows = contest.run(&recording, &pairing, &stages)?;
        drop(stages);
        self.write(&summary, &rows)?;
        self.judge(&rows)
    }

    fn write(&self, summary: &str, rows: &[Row]) -> Result {
        if self.json {
            let json = serde_json::json!({
                "seeds": self.seeds,
                "passes": rows.iter().all(|row| row.passes != Some(false)),
                "statistics": rows,
            });
            console::print(format_args!("{json:#}\n"))?;
        } else {
            let table = report::comparison_text(rows, self.seeds);
            console::print(format_args!("{summary}\n\n{table}"))?;
        }
        let measured = self
            .paired
            .measured
            .file_name()
            .unwrap_or_default()
            .display();
        let title = format!("{measured} beside the model");
        if let Some(path) = &self.plot {
            figure(&title, rows).write(path)?;
        }
        if let Some(path) = &self.report {
            let page = Page {
                title: &title,
                summary,
                findings: None,
                rows,
                seeds: self.seeds,
            };
            write_bytes(path, page.html().as_bytes())?;
            console::tell(format_args!("{}: open it in a browser", path.display()));
        }
        Ok(())
    }

    fn judge(&self, rows: &[Row]) -> Result {
        let is_judged = |kind| {
            rows.iter()
                .any(|it| it.subject.kind == kind && it.limit.is_some())
        };
        for limit in self.limit.iter().filter(|limit| !is_judged(limit.kind)) {
            console::warn(&format!(
                "--limit {} checks nothing: the recording has too little of that",
                limit.name
            ));
        }
        let failed = rows.iter().filter(|row| row.passes == Some(false));
        let failed: Vec<_> = failed.map(|row| report::label(&row.subject)).collect();
        if failed.is_empty() {
            return Ok(());
        }
        Err(Error::Failed(format!(
            "the model is outside the limits in: {}",
            failed.join("; ")
        )))
    }
}
