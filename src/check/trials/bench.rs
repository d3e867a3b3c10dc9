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
    /// What the user has set. Every instance starts with it, and no made-up value replaces it.
    settings: Vec<(&'a Variable, Value)>,
    baseline_file: PathBuf,
}

impl<'a> Bench<'a> {
    pub fn new(fmu: &'a Fmu, settings: &[(String, Value)], folder: &Path) -> Self {
        let with = |causality: &str| -> Vec<_> {
            let wanted = |variable: &&Variable| {
                // A message stands once, under the last of its variables.
                let is_shown = match fmu.description.port_of(variable) {
                    Some((port, part)) => part + 1 == port.references.len(),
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
            settings: (settings.iter())
                .filter_map(|(name, value)| Some((fmu.description.find(name)?, value.clone())))
                .collect(),
            baseline_file,
        }
    }

    /// The FMU's version's name for something that FMI 2.0 has.
    pub fn term(&self, of_fmi_2: &str) -> String {
        self.fmu.description.version.term(of_fmi_2)
    }

    pub fn is_set(&self, variable: &Variable) -> bool {
        (self.settings.iter()).any(|(set, _)| set.reference == variable.reference)
    }

    /// Enters initialisation mode with the user's settings.
    pub fn begin(&self, instance: &mut Instance, start: f64) -> Called {
        instance.begin(start, None, &self.settings)
    }

    pub fn initialise(&self, instance: &mut Instance, start: f64) -> Called {
        self.begin(instance, start)?;
        instance.exit_initialisation()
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
        self.initialise(&mut instance, start)?;
        Ok(instance)
    }

    /// An initialised instance whose Real parameters are `factor` times their start values, within
    /// their bounds. All others are set to their start values.
    pub fn with_parameters(&self, factor: f64) -> Called<Instance<'a>> {
        let mut instance = self.instantiate()?;
        let value = |variable: &Variable| match variable.start.clone()? {
            _ if variable.causality != "parameter" || self.is_set(variable) => None,
            Value::Real(start) => {
                let scaled = (factor * start).max(variable.min.unwrap_or(f64::MIN));
                Some(Value::Real(scaled.min(variable.max.unwrap_or(f64::MAX))))
            }
            start => Some(start),
        };
        set_each(&mut instance, &self.fmu.description.variables, value)?;
        self.initialise(&mut instance, self.start)?;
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
        self.observe(instance)
    }

    /// Reads the results of the last step.
    pub fn observe(&self, instance: &mut Instance) -> Called<Vec<String>> {
        let mut results = Vec::with_capacity(self.observed.len());
        for elements in self.observed.chunk_by(|one, next| is_same_array(one, next)) {
            // Addresses differ between runs, and what they hold must not.
            if let Some((port, _)) = self.fmu.description.port_of(elements[0]) {
                let message = port.read(instance)?;
                results.push(format!(
                    "{} bytes with the digest {:.8}",
                    message.len(),
                    digest(&[message])
                ));
            } else {
                results.extend(get_all(instance, elements)?.iter().map(Value::to_string));
            }
        }
        Ok(results)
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
        set_each(instance, &fmu.variables, |input| {
            if input.causality != "input" || fmu.port_of(input).is_some() || self.is_set(input) {
                return None;
            }
            // An invented id would name a host that the view does not have.
            let is_host = input.name == "ego.id" && !fmu.ports.is_empty();
            stimulus::value(input, if is_host { 0 } else { pattern }, index)
        })?;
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
        self.judge(steps.start, self.run(instance, steps)?, situation, check);
        Ok(())
    }

    /// Likewise for `results` that begin with those of the step `first`.
    pub fn judge(&self, first: u64, results: Results, situation: &str, check: &mut Check) {
        let mut slight = None;
        for (index, found) in (first..).zip(results) {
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
                    return check.violation(message);
                }
                slight.get_or_insert(message);
            }
        }
        if let Some(message) = slight.filter(|_| check.findings.is_empty()) {
            check.advice(message);
        }
    }

    pub fn time(&self, index: u64) -> f64 {
        self.start + index as f64 * self.step
    }
}

/// Whether `next` follows `one` in an array of FMI 3.0, which is got and set with one call.
pub fn is_same_array(one: &Variable, next: &Variable) -> bool {
    next.reference.element > 0 && one.reference.number == next.reference.number
}

/// The values of one scalar, or of the elements of one array.
pub fn get_all(instance: &mut Instance, elements: &[&Variable]) -> Called<Vec<Value>> {
    let first = elements[0];
    let values = match elements {
        [scalar] => instance.get(scalar).map(|value| vec![value]),
        _ => instance.get_array(first.reference),
    };
    values.map_err(|error| error.about(first))
}

/// Sets each variable that `value` gives a value, with a call of its own so that an error can name it.
fn set_each(
    instance: &mut Instance,
    variables: &[Variable],
    value: impl Fn(&Variable) -> Option<Value>,
) -> Called {
    for elements in variables.chunk_by(is_same_array) {
        let given = elements
            .iter()
            .filter_map(|it| Some((it.reference.element, value(it)?)));
        let given: Vec<_> = given.collect();
        let first = &elements[0];
        let outcome = match (&given[..], elements) {
            ([], _) => Ok(()),
            ([(_, value)], [scalar]) => instance.set(scalar.reference, value),
            _ => instance.set_elements(first.reference, given.into_iter()),
        };
        outcome.map_err(|error| error.about(first))?;
    }
    Ok(())
}

/// Whether two numbers differ by no more than rounding.
pub fn is_close(one: &str, other: &str) -> bool {
    let numbers = one.parse::<f64>().ok().zip(other.parse::<f64>().ok());
    numbers.is_some_and(|(one, other)| (one - other).abs() <= ROUNDING * one.abs().min(other.abs()))
}
