//! Words the findings of a fit and the rows of a comparison, as the cells of tables.

use std::fmt::Write;

use serde_json::Value;

use crate::calibration::comparison::Row;
use crate::calibration::fitting::{Findings, Setting};
use crate::calibration::rounded;
use crate::calibration::statistics::{Kind, Subject};

pub(super) const UNCERTAINTY: &str = "± gives 95% intervals, as far as the model holds.";

/// Its first row is the header.
pub(super) type Cells = Vec<Vec<String>>;

pub fn label(subject: &Subject) -> String {
    let quantity = match subject.quantity {
        "across" => "Error across the line of sight",
        "rangeRate" => "Range rate error",
        "crossVelocity" => "Cross velocity error",
        "yaw" => "Yaw error",
        "size" => "Size error",
        _ => "Range error",
    };
    let at = subject.at.unwrap_or(0.0);
    let mut label = match subject.kind {
        Kind::Period => "Sample period".into(),
        Kind::Latency => "Latency".into(),
        Kind::Share => "Share detected".into(),
        Kind::SecondMiss => "Chance that a miss follows a miss".into(),
        Kind::DropOut => "Mean length of a drop-out".into(),
        Kind::DropOutLengths => format!("Share of drop-outs of at least {at} s"),
        Kind::Bias => format!("{quantity}, mean"),
        Kind::Deviation => format!("{quantity}, deviation"),
        Kind::Percentile => format!("{quantity}, 95% within"),
        Kind::Kurtosis => format!("{quantity}, excess kurtosis"),
        Kind::Histogram => format!("{quantity}, share near {at} m"),
        Kind::Correlation => format!("{quantity}, correlation after {at} s"),
        Kind::Ghosts => "Ghosts in a sample".into(),
        Kind::GhostLife => "Mean life of a ghost".into(),
        Kind::TrackChanges => "Changes of an object's id".into(),
        Kind::WrongClass => "Share with a wrong class or none".into(),
    };
    if let Some([from, to]) = subject.band {
        _ = write!(label, ", {from} to {to} m");
    }
    label
}

/// With three digits, but none for what is under a ten thousandth.
fn number(value: Option<f64>) -> String {
    let short = |value: f64| rounded((value * 1e4).round() / 1e4, 3).to_string();
    value.map_or("-".to_owned(), short)
}

pub(super) fn comparison(rows: &[Row]) -> Cells {
    let header = [
        "Statistic",
        "Unit",
        "Recording",
        "Model",
        "Spread",
        "Count",
        "",
    ];
    let cells = rows.iter().filter(|row| !row.subject.is_detail).map(|row| {
        let chance = row.is_beyond_chance.then(|| "differs".to_owned());
        let verdict = row.passes.map(|passes| {
            let word = if passes { "within" } else { "FAILS" };
            format!("{word} {}", number(row.limit))
        });
        vec![
            label(&row.subject),
            row.subject.unit.to_owned(),
            number(row.recorded),
            number(row.model),
            number(row.spread.map(|spread| rounded(spread, 2))),
            row.count.to_string(),
            chance
                .into_iter()
                .chain(verdict)
                .collect::<Vec<_>>()
                .join(", "),
        ]
    });
    [header.map(str::to_owned).to_vec()]
        .into_iter()
        .chain(cells)
        .collect()
}

pub(super) fn legend(seeds: i32) -> String {
    format!(
        "Model and spread are the mean and the standard deviation over {seeds} seeds. \"differs\" marks \
         what chance explains less than once in a hundred times. A count under 30 is not judged."
    )
}

fn with_uncertainty(value: &Value, uncertainty: Option<&Value>) -> String {
    let plain = |value: &Value| match value {
        Value::String(text) => text.clone(),
        Value::Number(number) => number.as_f64().unwrap_or(0.0).to_string(),
        other => other.to_string(),
    };
    match uncertainty.filter(|it| it.as_f64() > Some(0.0)) {
        Some(uncertainty) => format!("{} ± {}", plain(value), plain(uncertainty)),
        None => plain(value),
    }
}

/// A line for the setting, or one for each row of its table.
fn lines(setting: &Setting) -> Vec<String> {
    match (&setting.value, &setting.uncertainty) {
        (Value::Array(rows), Some(Value::Array(uncertainties))) => {
            let unit = match setting.name.rsplit('.').next() {
                Some("byRange") => " m",
                Some("byAzimuth") => " rad",
                _ => "",
            };
            let line = |(row, uncertainties): (&Value, &Value)| {
                let cell = |k: usize| with_uncertainty(&row[k + 1], uncertainties.get(k));
                let mean = row.get(2).map(|_| format!(", mean {}", cell(1)));
                let place = with_uncertainty(&row[0], None);
                format!("at {place}{unit}: {}{}", cell(0), mean.unwrap_or_default())
            };
            rows.iter().zip(uncertainties).map(line).collect()
        }
        (Value::Array(corners), None) => vec![format!("{} corners", corners.len())],
        (Value::Object(classes), Some(uncertainties)) => {
            let mut lines = Vec::new();
            for (truth, row) in classes {
                for (reported, chance) in row.as_object().into_iter().flatten() {
                    let chance = with_uncertainty(chance, uncertainties[truth].get(reported));
                    lines.push(format!("{truth} as {reported}: {chance}"));
                }
            }
            lines
        }
        (value, uncertainty) => vec![with_uncertainty(value, uncertainty.as_ref())],
    }
}

pub(super) fn settings(findings: &Findings) -> Cells {
    let mut cells = vec![vec!["Setting".to_owned(), "Fitted".to_owned()]];
    for setting in &findings.settings {
        let mut name = setting.name.clone();
        cells
            .extend((lines(setting).into_iter()).map(|line| vec![std::mem::take(&mut name), line]));
    }
    cells
}

/// The lists of sentences that go with the settings, each under its heading.
pub(super) fn lists(findings: &Findings) -> impl Iterator<Item = (&'static str, &[String])> {
    let all = [
        ("Also found", &findings.remarks[..]),
        ("What the recording cannot tell", &findings.untold[..]),
    ];
    all.into_iter().filter(|list| !list.1.is_empty())
}

/// The columns in `right` are aligned to the right.
fn aligned(cells: &Cells, right: std::ops::Range<usize>) -> String {
    let width = |column: usize| cells.iter().map(|row| row[column].chars().count()).max();
    let widths: Vec<_> = (0..cells[0].len()).filter_map(width).collect();
    let mut text = String::new();
    for row in cells {
        let mut line = String::new();
        for (column, (cell, &width)) in row.iter().zip(&widths).enumerate() {
            _ = if right.contains(&column) {
                write!(line, "{cell:>width$}  ")
            } else {
                write!(line, "{cell:width$}  ")
            };
        }
        _ = writeln!(text, "{}", line.trim_end());
    }
    text
}

pub fn comparison_text(rows: &[Row], seeds: i32) -> String {
    format!("{}\n{}\n", aligned(&comparison(rows), 2..6), legend(seeds))
}

pub fn findings_text(findings: &Findings) -> String {
    let mut text = format!("{}\n{UNCERTAINTY}\n", aligned(&settings(findings), 0..0));
    for (heading, sentences) in lists(findings) {
        _ = writeln!(text, "\n{heading}:\n  {}", sentences.join("\n  "));
    }
    text
}
