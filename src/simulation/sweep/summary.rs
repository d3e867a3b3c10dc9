//! Sums up a sweep's rows: how many passed and which was worst, for each value of one or two axes.

use std::collections::BTreeMap;

use super::plan::Sweep;
use super::row::{METRICS, Row, Status};
use super::table::Table;
use crate::error::{Result, bad_input};
use crate::input::names::suggest;
use crate::models::ports::judgement::IMPACT_SPEED;
use crate::simulation::system::{Port, System};

/// Nobody would read more cells than this.
const MAX_CELLS: usize = 10_000;
/// The normal distribution's quantile for a confidence of 95%.
const QUANTILE: f64 = 1.959_963_984_540_054;

/// What a summary is about.
pub struct Topic {
    /// The numbers of at most two axes. The runs of all others are pooled.
    pub axes: Vec<usize>,
    /// None if the scenario records no number.
    pub metric: Option<Metric>,
}

/// One column of the table, such as `referee.impactSpeed.max`.
pub struct Metric {
    pub name: String,
    pub unit: String,
    /// Whether the worst run has its least value, as of a gap, and not its greatest.
    pub is_less_worse: bool,
    /// The index among a row's cells.
    column: usize,
}

/// Some of the runs.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub runs: usize,
    pub passed: usize,
    /// The metric's least and greatest value, if any run has one.
    pub extent: Option<(f64, f64)>,
    /// The index of the worst run.
    pub worst: usize,
    /// Whether that run did not pass, and then its metric, signed so that greater is worse.
    badness: (bool, f64),
}

pub struct Summary {
    pub whole: Tally,
    /// By the index of the value on the topic's first axis and on its second, or 0 for none.
    pub cells: BTreeMap<(usize, usize), Tally>,
    /// How many runs have each status that occurs.
    pub statuses: Vec<(Status, usize)>,
}

impl Topic {
    /// `over` names the axes, and `signal` a recorded one, with or without `.min` or the like after it.
    pub fn new(sweep: &Sweep, over: &[String], signal: Option<&str>) -> Result<Self> {
        let all = &sweep.grid.axes;
        let mut axes = Vec::new();
        for name in over.iter().map(|name| name.trim()) {
            match all.iter().position(|axis| axis.name == name) {
                Some(_) if axes.len() == 2 => bad_input!("--over: expected one or two names"),
                Some(number) if axes.contains(&number) => {
                    bad_input!("--over: {name} is given twice")
                }
                Some(number) => axes.push(number),
                None => {
                    let nearest = suggest(name, all.iter().map(|axis| axis.name.as_str()));
                    bad_input!("--over {name}: expected a name that is varied{nearest}");
                }
            }
        }
        if over.is_empty() {
            axes.extend(0..all.len().min(2));
        }
        let cells: usize = axes
            .iter()
            .map(|&number| all[number].values.len())
            .product();
        if cells > MAX_CELLS {
            bad_input!(
                "--report: it would have {cells} cells; expected at most {MAX_CELLS}. --over chooses other names"
            );
        }
        let system = &sweep.first.system;
        let metric = match signal {
            Some(signal) => Some(Metric::named(signal.trim(), system)?),
            None => Metric::usual(system),
        };
        Ok(Self { axes, metric })
    }
}

impl Metric {
    fn named(name: &str, system: &System) -> Result<Self> {
        let (signal, statistic) = match name.rsplit_once('.') {
            Some((signal, statistic)) if METRICS.contains(&statistic) => (signal, Some(statistic)),
            _ => (name, None),
        };
        let names: Vec<_> = system
            .recorded
            .iter()
            .map(|&port| system.name(port))
            .collect();
        let recorded = |wanted| Some(system.recorded[names.iter().position(|it| it == wanted)?]);
        let metric = (recorded(name).and_then(|port| Self::of(port, None, system)))
            .or_else(|| Self::of(recorded(signal)?, statistic, system));
        let Some(metric) = metric else {
            let nearest = suggest(signal, names.iter().map(String::as_str));
            bad_input!("--signal {name}: expected a number that the scenario records{nearest}");
        };
        Ok(metric)
    }

    /// A referee's impact speed, or else the first signal of which something is expected, or any.
    fn usual(system: &System) -> Option<Self> {
        let recorded = system.recorded.iter().copied();
        let impacts =
            (recorded.clone()).filter(|&port| system.variable(port).name == IMPACT_SPEED.name());
        let expected = system.bounds.iter().map(|bound| bound.port);
        (impacts.chain(expected).chain(recorded)).find_map(|port| Self::of(port, None, system))
    }

    /// With no statistic, it is the signal's worst value in a run.
    fn of(port: Port, statistic: Option<&str>, system: &System) -> Option<Self> {
        let variable = system.variable(port);
        let bound = system.bounds.iter().find(|bound| bound.port == port);
        let name = variable.name.to_lowercase();
        let is_margin = name.ends_with("gap") || name.ends_with("timetocollision");
        let is_less_worse = match statistic {
            Some("min") => true,
            Some("max") => false,
            _ => bound.map_or(is_margin, |bound| bound.max.is_none()),
        };
        let statistic = statistic.unwrap_or(if is_less_worse { "min" } else { "max" });
        let name = format!("{}.{statistic}", system.name(port));
        Some(Self {
            column: Row::header(system).iter().position(|it| *it == name)?,
            name,
            unit: variable.unit.clone(),
            is_less_worse,
        })
    }

    /// The worse of a tally's least and greatest value.
    pub fn worst_in(&self, tally: &Tally) -> Option<f64> {
        let (least, greatest) = tally.extent?;
        Some(if self.is_less_worse { least } else { greatest })
    }
}

impl Summary {
    /// Of the rows that the table has.
    pub fn new(sweep: &Sweep, table: &Table, topic: &Topic) -> Self {
        let mut whole = Tally::default();
        let mut cells = BTreeMap::<_, Tally>::new();
        let mut statuses = Status::ALL.map(|status| (status, 0)).to_vec();
        for (run, row) in table.rows() {
            let (indices, _) = sweep.grid.case(run);
            let index = |k: usize| topic.axes.get(k).map_or(0, |&number| indices[number]);
            whole.add(run, row, topic);
            cells
                .entry((index(0), index(1)))
                .or_default()
                .add(run, row, topic);
            statuses[row.status as usize].1 += 1;
        }
        statuses.retain(|&(_, count)| count > 0);
        Self {
            whole,
            cells,
            statuses,
        }
    }
}

impl Tally {
    fn add(&mut self, run: usize, row: &Row, topic: &Topic) {
        let metric = topic.metric.as_ref();
        let value = metric.and_then(|metric| row.cells().nth(metric.column)?.parse::<f64>().ok());
        let value = value.filter(|value| value.is_finite());
        let sign = if metric.is_some_and(|metric| metric.is_less_worse) {
            -1.0
        } else {
            1.0
        };
        let has_passed = row.status == Status::Passed;
        let badness = (
            !has_passed,
            value.map_or(f64::INFINITY, |value| sign * value),
        );
        if self.runs == 0 || badness > self.badness {
            self.worst = run;
            self.badness = badness;
        }
        if let Some(value) = value {
            let (least, greatest) = self.extent.unwrap_or((value, value));
            self.extent = Some((least.min(value), greatest.max(value)));
        }
        self.runs += 1;
        self.passed += usize::from(has_passed);
    }

    pub fn share(&self) -> f64 {
        self.passed as f64 / self.runs.max(1) as f64
    }

    /// Wilson's interval for the chance to pass, at a confidence of 95%.
    pub fn interval(&self) -> (f64, f64) {
        let runs = self.runs as f64;
        let square = QUANTILE * QUANTILE;
        let centre = self.passed as f64 + square / 2.0;
        let spread = QUANTILE * (runs * self.share() * (1.0 - self.share()) + square / 4.0).sqrt();
        let bound = |passes: f64| (passes / (runs + square)).clamp(0.0, 1.0);
        (bound(centre - spread), bound(centre + spread))
    }
}
