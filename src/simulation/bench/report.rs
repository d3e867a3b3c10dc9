//! All of the benchmark's figures, as JSON or as tables.

use std::fmt;

use serde::Serialize;

use super::headline::{self, Headline};
use super::line::{Line, Role};
use super::overlaps::{self, Overlap};
use super::ratio::Ratio;

#[derive(Serialize)]
pub struct Report {
    headlines: Vec<Headline>,
    lines: Vec<Line>,
    overlaps: Vec<Overlap>,
    ratios: Vec<Ratio>,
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
