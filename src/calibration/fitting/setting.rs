//! Settings of the generic sensor, under the names that a config has for them.

use serde_json::{Value, json};

use super::curve::Curve;
use crate::calibration::numbers::{Estimate, rounded};

/// The significant digits of a fitted value, and of its uncertainty.
const DIGITS: usize = 3;
const UNCERTAINTY_DIGITS: usize = 2;

#[derive(Clone, Debug, serde::Serialize)]
pub struct Setting {
    pub name: String,
    pub value: Value,
    /// Half the width of the 95% interval, in the value's shape and without a table's first column.
    pub uncertainty: Option<Value>,
}

impl Setting {
    /// One that is chosen or given, and not estimated.
    pub fn new(name: &str, value: impl Into<Value>) -> Self {
        Self {
            name: name.to_owned(),
            value: value.into(),
            uncertainty: None,
        }
    }

    /// The value as it is spelt after `NAME=`.
    pub fn text(&self) -> String {
        (self.value.as_str()).map_or_else(|| self.value.to_string(), str::to_owned)
    }

    /// With the value as it stands.
    pub(super) fn exact(name: &str, estimate: Estimate) -> Self {
        Self {
            uncertainty: Some(uncertainty(estimate)),
            ..Self::new(name, estimate.value)
        }
    }

    pub(super) fn estimated(name: &str, estimate: Estimate) -> Self {
        let value = rounded(estimate.value, DIGITS);
        Self::exact(name, Estimate { value, ..estimate })
    }

    /// A row for each knot of the first column.
    pub(super) fn table(name: &str, columns: &[&Curve]) -> Self {
        let mut rows = Vec::new();
        let mut uncertainties = Vec::new();
        for (row, &knot) in columns[0].knots.iter().enumerate() {
            let estimates = columns.iter().map(|column| column.values[row]);
            let values = estimates.clone().map(|it| it.value);
            let cells = [knot].into_iter().chain(values);
            rows.push(cells.map(|cell| rounded(cell, DIGITS)).collect::<Value>());
            uncertainties.push(estimates.map(uncertainty).collect::<Value>());
        }
        Self {
            uncertainty: Some(uncertainties.into()),
            ..Self::new(name, rows)
        }
    }
}

fn uncertainty(estimate: Estimate) -> Value {
    json!(rounded(estimate.uncertainty, UNCERTAINTY_DIGITS))
}

/// The settings that the user has given. None of them is fitted.
#[derive(Clone, Copy)]
pub struct Known<'a>(pub &'a [Setting]);

impl<'a> Known<'a> {
    pub fn value(self, name: &str) -> Option<&'a Value> {
        let setting = self.0.iter().find(|setting| setting.name == name);
        setting.map(|setting| &setting.value)
    }

    pub fn number(self, name: &str) -> Option<f64> {
        self.value(name)?.as_f64()
    }

    pub fn word(self, name: &str) -> Option<&'a str> {
        self.value(name)?.as_str()
    }

    pub fn has(self, name: &str) -> bool {
        self.value(name).is_some()
    }

    /// Whether a property such as `yaw` is set not to be measured.
    pub fn blocks(self, property: &str) -> bool {
        self.value(&format!("passes.{property}")) == Some(&Value::Bool(false))
    }

    /// Those that place the sensor or bound its sight.
    pub fn of_sight(self) -> impl Iterator<Item = Setting> {
        let groups = ["mount.", "area.", "occlusion."];
        let is_meant = move |it: &&Setting| groups.iter().any(|group| it.name.starts_with(group));
        self.0.iter().filter(is_meant).cloned()
    }
}

/// The settings in turn, of which a later one replaces an earlier one of its name.
pub fn merged(layers: impl IntoIterator<Item = Setting>) -> Vec<Setting> {
    let mut all: Vec<Setting> = Vec::new();
    for setting in layers {
        all.retain(|earlier| earlier.name != setting.name);
        all.push(setting);
    }
    all
}
