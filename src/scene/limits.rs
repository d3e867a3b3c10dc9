//! Range checks for the numbers that configure a model.

use super::usable;

/// A setting that is out of range.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{name} is {value}; expected {expected}")]
pub struct SettingError {
    name: &'static str,
    value: f64,
    expected: &'static str,
}

pub(crate) type Checked = Result<(), SettingError>;

/// `holds` is the condition that `expected` words. NaN and infinity never pass.
pub(crate) fn require(
    name: &'static str,
    value: f64,
    holds: bool,
    expected: &'static str,
) -> Checked {
    if holds && usable(&[value]) {
        return Ok(());
    }
    Err(SettingError {
        name,
        value,
        expected,
    })
}

pub(crate) fn require_finite(name: &'static str, value: f64) -> Checked {
    require(name, value, true, "a finite number")
}

pub(crate) fn require_positive(name: &'static str, value: f64) -> Checked {
    require(name, value, value > 0.0, "a finite number above 0")
}

pub(crate) fn require_non_negative(name: &'static str, value: f64) -> Checked {
    require(name, value, value >= 0.0, "a finite number of at least 0")
}

pub(crate) fn require_share(name: &'static str, value: f64) -> Checked {
    require(name, value, (0.0..=1.0).contains(&value), "0 to 1")
}
