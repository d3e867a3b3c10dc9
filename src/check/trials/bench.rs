//! Drives an FMU through the standard run, and compares its results with the first run's.

use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::stimulus;
use crate::check::report::Check;
use crate::fmu::digest::digest;
use crate::fmu::values::Value;
use crate::import::description::Variable;
use crate::import::instance::{Called, Instance};
use crate::import::library::Fmu;

/// The run has this many steps, unless the default experiment or the FMU ends it sooner.
const STEPS: u64 = 24;
/// The step in seconds, where the description suggests none.
const DEFAULT_STEP: f64 = 0.01;
/// Results that differ by less than this share are put down to a solver's rounding.
const ROUNDING: f64 = 1e-9;

/// The observed values after each step, as text, in which NaN equals itself.
pub type Results = Vec<Vec<String>>;

/// The first run, which the life cycle's process leaves for the others.
#[derive(Default, Serialize, Deserialize)]
pub struct Baseline {
    /// The pattern of inputs that the FMU accepted.
    pub pattern: u64,
    pub results: Results,
}

pub struct Bench<'a> {
    pub fmu: &'a Fmu,
    pub baseline: Baseline,
    pub start: f64,
    pub step: f64,
    pub steps: u64,
    pub observed: Vec<&'a Variable>,
    baseline_file: PathBuf,
}

impl<'a> Bench<'a> {
    pub fn new(fmu: &'a Fmu, folder: &Path) -> Self {
        let with = |causality: &str| -> Vec<_> {
            let wanted = |variable: &&Variable| {
                // A binary variable is represented by its size.
                let is_shown = match fmu.description.port_of(variable) {
                    Some((_, role)) => role == 2,
                    None => !stimulus::is_pointer(variable),
                };
                variable.causality == causality && is_shown
            };
            fmu.description.variables.iter().filter(wanted).collect()
        };
        let baseline_file = folder.join("baseline.json");
        let stored = std::fs::read(&baseline_file).unwrap_or_default();
        let baseline: Option<Baseline> = serde_json::from_slice(&stored).ok();
        let experiment = &fmu.description;
        let start = experiment.start_time.unwrap_or(0.0);
        let length = (experiment.stop_time.map(|stop| stop - start)).filter(|&length| length > 0.0);
        let length = length.unwrap_or(f64::INFINITY);
        let step = experiment.step_size.filter(|&step| step > 0.0);
        let step = step.unwrap_or(DEFAULT_STEP.min(length / STEPS as f64));
        Self {
            fmu,
            start,
            step,
            steps: match &baseline {
                Some(baseline) => baseline.results.len() as u64,
                None => ((length / step + ROUNDING) as u64).clamp(1, STEPS),
            },
            baseline: baseline.unwrap_or_default(),
            observed: Some(with("output"))
                .filter(|outputs| !outputs.is_empty())
                .unwrap_or_else(|| with("local")),
            baseline_file,
        }
    }

    pub fn keep(&self, baseline: &Baseline) -> std::io::Result<()> {
        std::fs::write(&self.baseline_file, serde_json::to_vec(baseline)?)
    }

    /// All have one name, since an FMU may derive its seed from it.
    pub fn instantiate(&self) -> Called<Instance<'a>> {
        Instance::new(self.fmu, "check")
    }

    pub fn initialised(&self, start: f64) -> Called<Instance<'a>> {
        let mut instance = self.instantiate()?;
        instance.initialise(start)?;
        Ok(instance)
    }

    /// An initialised instance whose Real parameters are `factor` times their start values, within
    /// their bounds. All others are set to their start values.
    pub fn with_parameters(&self, factor: f64) -> Called<Instance<'a>> {
        let mut instance = self.instantiate()?;
        for variable in &self.fmu.description.variables {
            let value = match &variable.start {
                _ if variable.causality != "parameter" => continue,
                Some(Value::Real(start)) => {
                    let scaled = (factor * start).max(variable.min.unwrap_or(f64::MIN));
                    Value::Real(scaled.min(variable.max.unwrap_or(f64::MAX)))
                }
                Some(start) => start.clone(),
                None => continue,
            };
            (instance.set(variable.reference, &value)).map_err(|error| error.about(variable))?;
        }
        instance.initialise(self.start)?;
        Ok(instance)
    }

    /// Sets the inputs for step number `index`, takes it, and reads the results.
    pub fn advance(
        &self,
        instance: &mut Instance,
        pattern: u64,
        index: u64,
        time: f64,
        step: f64,
    ) -> Called<Vec<String>> {
        let _view = self.feed(instance, pattern, index, time)?;
        instance.step(time, step)?;
        let observe = |variable: &&Variable| match self.fmu.description.port_of(variable) {
            // Addresses differ between runs, and what they hold must not.
            Some((port, _)) => {
                let message = port.read(instance)?;
                Ok(format!(
                    "{} bytes with the digest {:.8}",
                    message.len(),
                    digest(&[message])
                ))
            }
            None => (instance.get(variable).map(|value| value.to_string()))
                .map_err(|error| error.about(variable)),
        };
        self.observed.iter().map(observe).collect()
    }

    /// Sets the inputs for step number `index`. Gives the view that OSMP inputs now point at, which
    /// must be kept through the step.
    pub fn feed(
        &self,
        instance: &mut Instance,
        pattern: u64,
        index: u64,
        time: f64,
    ) -> Called<Vec<u8>> {
        let fmu = &self.fmu.description;
        let is_plain_input =
            |variable: &&Variable| variable.causality == "input" && fmu.port_of(variable).is_none();
        for input in fmu.variables.iter().filter(is_plain_input) {
            // An invented id would name a host that the view does not have.
            let pattern = if input.name == "ego.id" && !fmu.ports.is_empty() {
                0
            } else {
                pattern
            };
            if let Some(value) = stimulus::value(input, pattern, index) {
                instance
                    .set(input.reference, &value)
                    .map_err(|error| error.about(input))?;
            }
        }
        let mut view = Vec::new();
        for port in fmu.ports.iter().filter(|port| port.causality == "input") {
            let takes_views = port.message == "SensorView";
            if takes_views && view.is_empty() {
                view = stimulus::view(pattern, time);
            }
            port.set(instance, if takes_views { &view } else { &[] })?;
        }
        Ok(view)
    }

    /// A part of the standard run, under a pattern of inputs.
    pub fn run_with(
        &self,
        instance: &mut Instance,
        pattern: u64,
        steps: Range<u64>,
    ) -> Called<Results> {
        steps
            .map(|index| self.advance(instance, pattern, index, self.time(index), self.step))
            .collect()
    }

    pub fn run(&self, instance: &mut Instance, steps: Range<u64>) -> Called<Results> {
        self.run_with(instance, self.baseline.pattern, steps)
    }

    /// Runs `steps`, and reports the first result that differs from the baseline's.
    pub fn compare(
        &self,
        instance: &mut Instance,
        steps: Range<u64>,
        situation: &str,
        check: &mut Check,
    ) -> Called {
        let mut slight = None;
        for (index, found) in steps.clone().zip(self.run(instance, steps)?) {
            let expected = self
                .baseline
                .results
                .get(index as usize)
                .into_iter()
                .flatten();
            for ((variable, found), expected) in self
                .observed
                .iter()
                .zip(found)
                .zip(expected)
                .filter(|((_, a), b)| a != *b)
            {
                let message = format!(
                    "{situation}, {} is {found} at {:.6} s; the first run gave {expected}",
                    variable.name,
                    self.time(index + 1)
                );
                if !is_close(&found, expected) {
                    check.violation(message);
                    return Ok(());
                }
                slight.get_or_insert(message);
            }
        }
        if let Some(message) = slight.filter(|_| check.findings.is_empty()) {
            check.advice(message);
        }
        Ok(())
    }

    pub fn time(&self, index: u64) -> f64 {
        self.start + index as f64 * self.step
    }
}

/// Whether two numbers differ by no more than rounding.
pub fn is_close(one: &str, other: &str) -> bool {
    let numbers = one.parse::<f64>().ok().zip(other.parse::<f64>().ok());
    numbers.is_some_and(|(one, other)| (one - other).abs() <= ROUNDING * one.abs().min(other.abs()))
}
