//! What the table says of one run's result.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::fmu::layout::Base;
use crate::input::decimal;
use crate::input::number::Shortest;
use crate::output::{inert, printable};
use crate::simulation::master::Outcome;
use crate::simulation::system::{Port, System};

pub const METRICS: [&str; 4] = ["min", "max", "mean", "last"];

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    Passed,
    /// An expectation was broken.
    Broken,
    /// An FMU returned an error in the run.
    Failed,
    /// An FMU would not start.
    Refused,
    Crashed,
    Timeout,
}

#[derive(Serialize, Deserialize)]
pub struct Row {
    pub status: Status,
    /// The cells between the status and the message, joined by commas. All are numbers or empty.
    numbers: String,
    /// Why the run did not pass.
    pub message: String,
}

impl Status {
    pub const ALL: [Self; 6] = [
        Self::Passed,
        Self::Broken,
        Self::Failed,
        Self::Refused,
        Self::Crashed,
        Self::Timeout,
    ];

    pub fn word(self) -> &'static str {
        match self {
            Self::Passed => "passed",
            Self::Broken => "broken",
            Self::Failed => "failed",
            Self::Refused => "refused",
            Self::Crashed => "crashed",
            Self::Timeout => "timeout",
        }
    }

    /// Whether another try would end alike. A crash or a timeout may be the computer's doing.
    pub fn is_final(self) -> bool {
        !matches!(self, Self::Crashed | Self::Timeout)
    }
}

impl Row {
    /// The names of the cells.
    pub fn header(system: &System) -> Vec<String> {
        let first = ["status", "end_time", "expectations", "expectations_met"];
        let mut names = first.map(String::from).to_vec();
        let mut counts = HashMap::new();
        for bound in &system.bounds {
            let name = system.name(bound.port);
            let count = counts.entry(bound.port).and_modify(|count| *count += 1);
            names.push(match count.or_insert(1) {
                1 => format!("{name}.met"),
                count => format!("{name}.met{count}"),
            });
        }
        for &port in (system.recorded.iter()).filter(|&&port| is_number(system, port)) {
            names.extend(METRICS.map(|metric| format!("{}.{metric}", system.name(port))));
        }
        names.push("message".to_owned());
        names
    }

    pub fn of(outcome: &Outcome, system: &System) -> Self {
        let met = outcome.verdicts.iter().map(|verdict| verdict.is_met());
        let met: Vec<_> = met.map(f64::from).collect();
        let signals = system.recorded.iter().zip(&outcome.signals);
        let metrics = signals
            .filter(|&(&port, _)| is_number(system, port))
            .flat_map(|(_, seen)| [seen.min, seen.max, seen.mean(), seen.last]);
        let first = [outcome.time, met.len() as f64, met.iter().sum()];
        let numbers = first.into_iter().chain(met).chain(metrics);
        let numbers: Vec<_> = numbers.map(|number| Shortest(number).to_string()).collect();

        let broken = outcome.verdicts.iter().find(|verdict| verdict.fails());
        let (status, message) = match (&outcome.failure, broken) {
            (Some(failure), _) => (Status::Failed, cell(failure)),
            (None, Some(verdict)) => (Status::Broken, cell(verdict)),
            (None, None) => (Status::Passed, String::new()),
        };
        Self {
            status,
            numbers: numbers.join(","),
            message,
        }
    }

    /// The row of a run that left no numbers.
    pub fn without_outcome(status: Status, message: impl ToString, system: &System) -> Self {
        let numbers = Self::header(system).len() - 2;
        Self {
            status,
            numbers: ",".repeat(numbers - 1),
            message: cell(message),
        }
    }

    /// Spells the cells as the sweep does, in case a spreadsheet has spelt them in its own way.
    pub fn from_cells(cells: &[&str]) -> Option<Self> {
        let [status, numbers @ .., message] = cells else {
            return None;
        };
        let is_meant = |known: &Status| known.word().eq_ignore_ascii_case(status.trim());
        let respelt = |number: &&str| match number.trim() {
            "" => Some(String::new()),
            number => decimal::parse(number).map(|number| Shortest(number).to_string()),
        };
        let numbers: Vec<_> = numbers.iter().map(respelt).collect::<Option<_>>()?;
        Some(Self {
            status: Status::ALL.into_iter().find(is_meant)?,
            numbers: numbers.join(","),
            message: cell(message),
        })
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        let status = [self.status.word()].into_iter();
        (status.chain(self.numbers.split(','))).chain([self.message.as_str()])
    }
}

/// Text that stays text, and keeps its row on one line.
pub fn cell(text: impl ToString) -> String {
    inert(&printable(text))
}

fn is_number(system: &System, port: Port) -> bool {
    system.variable(port).base != Base::String
}
