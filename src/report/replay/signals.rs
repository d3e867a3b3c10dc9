//! The signals that the viewer plots.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::{Value, json};

use super::log::Log;
use super::spelling::rounded;
use crate::fmu::layout::Base;
use crate::import::description::Variable;
use crate::models::ports::judgement;
use crate::report::probe::Probe;

/// A prefix can record thousands, which nobody would scroll through.
const MAX_SIGNALS: usize = 100;

#[derive(Serialize)]
pub struct Signal {
    name: String,
    unit: String,
    /// Whether it jumps from value to value.
    discrete: bool,
    /// The words for its values.
    items: BTreeMap<i64, String>,
    /// The value that means "no target", and would flatten the plot.
    #[serde(skip)]
    none: Option<f64>,
}

impl Signal {
    pub fn new(name: String, variable: &Variable, probe: &mut Probe) -> Self {
        let items = match variable.base {
            Base::Boolean => [(0, "false".to_owned()), (1, "true".to_owned())].into(),
            _ => (variable.items.iter())
                .map(|(word, value)| (*value, word.clone()))
                .collect(),
        };
        let is_range = ["range", "gap"]
            .iter()
            .any(|word| variable.name.contains(word));
        let no_target = probe.number("noTargetRange");
        let no_target = no_target.filter(|_| is_range && variable.unit == "m");
        let is_of_referee = probe.has_output(judgement::IMPACT_SPEED.name());
        Self {
            name,
            unit: variable.unit.clone(),
            discrete: variable.base != Base::Real,
            items,
            none: no_target.or(is_of_referee.then_some(judgement::NONE)),
        }
    }
}

pub fn limit(mut signals: Vec<Signal>, log: &Log) -> Vec<Signal> {
    if signals.len() > MAX_SIGNALS {
        let count = signals.len();
        let text =
            format!("The first {MAX_SIGNALS} of {count} signals are plotted. signals.csv has all.");
        log.note("signals", &text);
    }
    signals.truncate(MAX_SIGNALS);
    signals
}

pub fn record(time: f64, signals: &[Signal], values: impl Iterator<Item = Option<f64>>) -> Value {
    let shown = |(signal, value): (&Signal, Option<f64>)| {
        let value = value.filter(|&value| Some(value) != signal.none)?;
        match value.fract() {
            0.0 => Some(rounded(value, 0)),
            _ => format!("{value:.7e}").parse::<f64>().ok().map(Value::from),
        }
    };
    let values: Value = signals.iter().zip(values).map(shown).collect();
    json!({"kind": "signals", "time": time, "values": values})
}
