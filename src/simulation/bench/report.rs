//! The benchmark's figures, and the ratios between them.

use std::fmt;

use serde::Serialize;

use super::headline::{self, Headline};
use super::load::SOLIDS;
use super::overlaps::{self, Overlap};
use super::ratio::Ratio;
use crate::models::presets::PRESETS;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Role {
    /// One of this program's FMUs.
    Ours,
    /// Its plain version.
    Plain,
    /// A member of a rig, as an FMU of its own.
    Member,
    /// The FMU that the user compares with.
    Other,
}

/// One sensor on a scene of one size.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Line {
    pub sensor: String,
    pub role: Role,
    pub objects: usize,
    /// The median over the turns of their mean step.
    pub step_microseconds: f64,
    /// The median over the turns of their longest step.
    pub worst_step_microseconds: f64,
    /// The mean over the last step of each turn.
    pub detections: f64,
    pub initialisation_microseconds: Option<f64>,
    pub instance_bytes: Option<usize>,
}

#[derive(Serialize)]
pub struct Report {
    headlines: Vec<Headline>,
    lines: Vec<Line>,
    overlaps: Vec<Overlap>,
    ratios: Vec<Ratio>,
}

impl Line {
    pub fn new(sensor: &str, role: Role, objects: usize) -> Self {
        Self {
            sensor: sensor.to_owned(),
            role,
            objects,
            step_microseconds: 0.0,
            worst_step_microseconds: 0.0,
            detections: 0.0,
            initialisation_microseconds: None,
            instance_bytes: None,
        }
    }

    /// The steps of its members as FMUs of their own together, in microseconds, if it is a rig.
    fn sum_of_members(&self, all: &[Line]) -> Option<f64> {
        let prefix = format!("{}.", self.sensor);
        let members =
            (all.iter()).filter(|it| it.role == Role::Member && it.sensor.starts_with(&prefix));
        members
            .map(|line| line.step_microseconds)
            .reduce(|a, b| a + b)
    }

    /// The ratios of which this is the numerator.
    fn ratios(&self, all: &[Line]) -> Vec<Ratio> {
        let Self {
            sensor, objects, ..
        } = self;
        let ours = |sensor: &str, objects| {
            let key = (sensor, Role::Ours, objects);
            (all.iter()).find(|line| (&*line.sensor, line.role, line.objects) == key)
        };
        let step_over =
            |base: Option<&Line>| Some(self.step_microseconds / base?.step_microseconds);
        let tenth = ours(sensor, objects / 10).filter(|_| objects % 10 == 0);
        let growth = |what| {
            format!(
                "{sensor}: {what} at {objects} objects / at {}",
                objects / 10
            )
        };
        let bytes = |line: &Line| Some(line.instance_bytes.filter(|&bytes| bytes > 0)? as f64);
        let is_preset = PRESETS.iter().any(|preset| preset.name == sensor);
        let candidates = match self.role {
            Role::Plain => vec![(
                format!("{sensor}: plain step / step, at {objects} objects"),
                step_over(ours(sensor, *objects)),
            )],
            Role::Other => vec![(
                format!("{sensor} / generic_sensor_osi: step at {objects} objects"),
                step_over(ours("generic_sensor_osi", *objects)),
            )],
            Role::Member => Vec::new(),
            Role::Ours if is_preset => vec![
                (
                    format!("{sensor}: initialisation / step"),
                    (self.initialisation_microseconds).map(|time| time / self.step_microseconds),
                ),
                (
                    format!("{sensor}: sum of its members' steps / step, at {objects} objects"),
                    self.sum_of_members(all)
                        .map(|sum| sum / self.step_microseconds),
                ),
            ],
            Role::Ours if SOLIDS.iter().any(|(name, _)| name == sensor) => vec![(
                format!("{sensor}: step / step with boxes, at {objects} objects"),
                step_over(ours("generic_sensor", *objects)),
            )],
            Role::Ours => vec![
                (growth("step"), step_over(tenth)),
                (
                    growth("memory"),
                    tenth.and_then(|tenth| Some(bytes(self)? / bytes(tenth)?)),
                ),
            ],
        };
        let measured = |(of, value): (_, Option<f64>)| Some(Ratio { of, value: value? });
        candidates.into_iter().filter_map(measured).collect()
    }
}

impl Report {
    pub fn new(headlines: Vec<Headline>, lines: Vec<Line>, overlaps: Vec<Overlap>) -> Self {
        let of_lines = lines.iter().flat_map(|line| line.ratios(&lines));
        let of_headlines = headlines.iter().filter_map(Headline::ratio);
        let ratios = (of_headlines
            .chain(of_lines)
            .chain(overlaps::ratios(&overlaps)))
        .collect();
        Self {
            headlines,
            lines,
            overlaps,
            ratios,
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut row = |sensor: &str, cells: [String; 6]| {
            write!(out, "{:24}", sensor.replace(char::is_control, " "))?;
            cells
                .iter()
                .try_for_each(|cell| write!(out, "{cell:>12}"))?;
            writeln!(out)
        };
        let header = [
            "objects",
            "detections",
            "step [µs]",
            "worst [µs]",
            "init. [ms]",
            "heap [MB]",
        ];
        row("sensor", header.map(str::to_owned))?;
        for line in &self.lines {
            let scaled = |value: Option<f64>, unit: f64| {
                value.map_or("-".to_owned(), |value| format!("{:.2}", value / unit))
            };
            let cells = [
                line.objects.to_string(),
                format!("{:.1}", line.detections),
                format!("{:.1}", line.step_microseconds),
                format!("{:.1}", line.worst_step_microseconds),
                scaled(line.initialisation_microseconds, 1e3),
                scaled(line.instance_bytes.map(|bytes| bytes as f64), 1e6),
            ];
            let note = if line.role == Role::Plain {
                ", plain"
            } else {
                ""
            };
            row(&format!("{}{note}", line.sensor), cells)?;
        }
        writeln!(out)?;
        overlaps::write_table(&self.overlaps, out)?;
        writeln!(out)?;
        headline::write_table(&self.headlines, out)?;
        writeln!(out)?;
        self.ratios.iter().try_for_each(|Ratio { of, value }| {
            writeln!(out, "{value:9.1}  {}", of.replace(char::is_control, " "))
        })
    }
}
