//! What is left of a run when no file is written: the signals' extents, and the expectations' verdicts.

use std::fmt;

use crate::error::{Error, Result};
use crate::fmu::values::Value;
use crate::input::number::Shortest;
use crate::simulation::system::{Bound, System};

pub struct Outcome {
    /// The last communication point that was reached, in seconds.
    pub time: f64,
    /// The extent of each signal, in the order of [`System::recorded`].
    pub signals: Vec<Extent>,
    /// The verdict on each expectation, in the order of [`System::bounds`].
    pub verdicts: Vec<Verdict>,
    /// The error with which an FMU broke off the run.
    pub failure: Option<Error>,
    /// What ended the run in good order, if its stop time did not.
    pub ending: Option<Ending>,
}

pub enum Ending {
    /// A component has asked to end the simulation, at this time in seconds.
    ByFmu { component: String, time: f64 },
    /// A condition of `stopWhen` holds, since a signal has this value.
    ByCondition { signal: String, value: f64 },
    /// The program that steps the run has ended it.
    Requested,
}

/// The values that a signal took. A Boolean counts as 0 or 1, and a String as NaN.
pub struct Extent {
    pub name: String,
    /// The least value, or NaN if the signal took no number.
    pub min: f64,
    pub max: f64,
    pub last: f64,
    sum: f64,
    count: u64,
}

pub struct Verdict {
    bound: Bound,
    /// The signal's extent over the time for which the bounds apply.
    pub seen: Extent,
    /// The time and the value at which the bounds were first left.
    pub breach: Option<(f64, f64)>,
    /// Whether the run has covered the span, or as much of it as there was before an [`Ending`].
    is_decided: bool,
}

impl Outcome {
    pub(super) fn new(system: &System) -> Self {
        let extent = |port| Extent {
            name: system.name(port),
            min: f64::NAN,
            max: f64::NAN,
            last: f64::NAN,
            sum: 0.0,
            count: 0,
        };
        let verdicts = system.bounds.iter().map(|bound| Verdict {
            bound: bound.clone(),
            seen: extent(bound.port),
            breach: None,
            is_decided: false,
        });
        Self {
            time: system.schedule.start,
            signals: system.recorded.iter().copied().map(extent).collect(),
            verdicts: verdicts.collect(),
            failure: None,
            ending: None,
        }
    }

    /// `watched` has the values of the recorded variables, then of the expected ones, and then of
    /// those in stop conditions.
    pub(super) fn note(&mut self, system: &System, index: u64, time: f64, watched: &[Value]) {
        let (recorded, others) = watched.split_at(self.signals.len());
        let (bounded, conditional) = others.split_at(self.verdicts.len());
        self.time = time;
        for (extent, value) in self.signals.iter_mut().zip(recorded) {
            extent.note(value);
        }
        for (verdict, value) in self.verdicts.iter_mut().zip(bounded) {
            if verdict.bound.span.contains(&index) {
                verdict.note(time, value);
                verdict.is_decided = index == *verdict.bound.span.end();
            }
        }
        for (condition, value) in system.stop_conditions.iter().zip(conditional) {
            let value = value.number().unwrap_or(f64::NAN);
            if condition.span.contains(&index) && condition.contains(value) {
                self.ending.get_or_insert_with(|| Ending::ByCondition {
                    signal: system.name(condition.port),
                    value,
                });
            }
        }
    }

    /// Decides the expectations that an [`Ending`] has cut short, on the part that was simulated.
    pub(super) fn close(&mut self, warn: &mut dyn FnMut(&str)) {
        if self.ending.is_none() || self.failure.is_some() {
            return;
        }
        for verdict in &mut self.verdicts {
            verdict.is_decided = true;
            if verdict.is_unchecked() {
                warn(&format!(
                    "{}: the expectation of {} begins after the run has ended, and is not checked",
                    verdict.bound.origin, verdict.seen.name
                ));
            }
        }
    }

    /// An error if an FMU failed or an expectation is broken.
    pub fn judge(&self) -> Result {
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        }
        let broken: Vec<_> = self.verdicts.iter().filter(|one| one.fails()).collect();
        match broken.first() {
            None => Ok(()),
            Some(first) => Err(Error::Failed(format!(
                "{} of {} expectations broken, the first at {}: {first}",
                broken.len(),
                self.verdicts.len(),
                first.bound.origin
            ))),
        }
    }
}

impl Extent {
    /// The mean over the communication points.
    pub fn mean(&self) -> f64 {
        // The sum's rounding must not carry the mean of a constant past that constant.
        match self.sum / self.count as f64 {
            mean if mean.is_nan() => mean,
            mean => mean.clamp(self.min, self.max),
        }
    }

    fn note(&mut self, value: &Value) {
        self.last = value.number().unwrap_or(f64::NAN);
        self.min = self.min.min(self.last);
        self.max = self.max.max(self.last);
        self.sum += self.last;
        self.count += 1;
    }
}

impl Verdict {
    /// Whether the run covered its span, within the bounds.
    pub fn is_met(&self) -> bool {
        !self.fails() && !self.is_unchecked()
    }

    /// Whether the run ended in good order before its span began.
    pub fn is_unchecked(&self) -> bool {
        self.is_decided && self.seen.count == 0
    }

    /// Whether it keeps the run from passing.
    pub fn fails(&self) -> bool {
        !self.is_decided || self.breach.is_some()
    }

    fn note(&mut self, time: f64, value: &Value) {
        self.seen.note(value);
        let value = self.seen.last;
        if !self.bound.contains(value) {
            self.breach.get_or_insert((time, value));
        }
    }
}

/// A signal's value for a sentence. A breach keeps all its digits, since the last may be its cause.
fn six_digits(value: f64) -> Shortest {
    Shortest(format!("{value:.5e}").parse().unwrap_or(value))
}

impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let bounds = [("at least", self.bound.min), ("at most", self.bound.max)];
        let bounds = bounds.map(|(words, bound)| Some(format!("{words} {}", Shortest(bound?))));
        let bounds = bounds
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(" and ");
        let name = &self.seen.name;
        let [min, max] = [self.seen.min, self.seen.max].map(|value| {
            // What arithmetic leaves of a zero, such as a stopped car's speed.
            let is_residue = value.abs() < 1e-12 && self.bound.contains(0.0);
            six_digits(if is_residue { 0.0 } else { value })
        });
        match self
            .breach
            .map(|(time, value)| (Shortest(time), Shortest(value)))
        {
            Some((time, value)) => write!(formatter, "{name} is {value} at {time} s"),
            None if self.is_unchecked() => write!(formatter, "{name} was not checked"),
            None if self.is_decided => write!(formatter, "{name} is {min} to {max}"),
            None => write!(formatter, "{name} was not seen to the end"),
        }?;
        write!(formatter, "; expected {bounds}")
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::ByFmu { component, time } => {
                let time = Shortest(*time);
                write!(formatter, "{component} ended the simulation at {time} s")
            }
            Self::Requested => write!(formatter, "the run was ended before its stop time"),
            Self::ByCondition { signal, value } => {
                let value = six_digits(*value);
                write!(
                    formatter,
                    "stopWhen ended the run, since {signal} is {value}"
                )
            }
        }
    }
}
