//! What the chance of detection depends on.

use super::errors::Correlation;
use super::table::{PerClass, Table};
use crate::scene::limits::{Checked, require, require_positive, require_share};

/// Factors from 0 to 1 on the detection probability. By default each is 1.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Detectability {
    /// Over the range in metres, divided by the class's `reach`.
    pub by_range: Option<Table>,
    /// Over the azimuth in radians. A table that starts at 0 holds for both sides.
    pub by_azimuth: Option<Table>,
    /// Over the visibility.
    pub by_visibility: Option<Table>,
    /// A class with the factor 0 is never reported, but still hides others.
    pub by_class: PerClass,
    /// Stretches the range axis of `by_range`: with 0.5, a class fades at half the range.
    pub reach: PerClass,
    /// The radar equation, as one more factor.
    pub radar: Option<RadarEquation>,
    /// Makes misses come in runs, and leaves their share alone.
    pub correlation: Correlation,
}

impl Default for Detectability {
    fn default() -> Self {
        Self {
            by_range: None,
            by_azimuth: None,
            by_visibility: None,
            by_class: PerClass::all(1.0),
            reach: PerClass::all(1.0),
            radar: None,
            correlation: Correlation::default(),
        }
    }
}

impl Detectability {
    pub(super) fn check(&self) -> Checked {
        let tables = [&self.by_range, &self.by_azimuth, &self.by_visibility];
        let factors = tables.into_iter().flatten().flat_map(Table::values);
        (factors.chain(self.by_class.values()))
            .try_for_each(|factor| require_share("a factor of detectability", factor))?;
        (self.reach.values()).try_for_each(|reach| require_positive("reach", reach))?;
        self.radar.iter().try_for_each(RadarEquation::check)?;
        self.correlation.check()
    }
}

/// A radar's sensitivity, as the chance with which it detects a reference target.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RadarEquation {
    /// The range of the reference target, in metres.
    pub reference_range: f64,
    /// Its radar cross section, in dBsm.
    pub reference_cross_section: f64,
    /// The chance that it is detected, above `false_alarm_probability` and below 1.
    pub reference_probability: f64,
    /// The chance that noise alone crosses the detection threshold.
    pub false_alarm_probability: f64,
}

impl RadarEquation {
    /// A radar that detects a car of 10 dBsm at this range in 90% of its samples.
    pub const fn new(reference_range: f64) -> Self {
        Self {
            reference_range,
            reference_cross_section: 10.0,
            reference_probability: 0.9,
            false_alarm_probability: 1e-6,
        }
    }

    fn check(&self) -> Checked {
        require_positive("reference_range", self.reference_range)?;
        require_cross_section("reference_cross_section", self.reference_cross_section)?;
        require_positive("false_alarm_probability", self.false_alarm_probability)?;
        let chance = self.reference_probability;
        let is_between = self.false_alarm_probability < chance && chance < 1.0;
        let expected = "above false_alarm_probability, and below 1";
        require("reference_probability", chance, is_between, expected)
    }
}

/// The greatest magnitude of a cross section, in dBsm.
pub(crate) const MAX_CROSS_SECTION: f64 = 100.0;

pub(super) fn require_cross_section(name: &'static str, dbsm: f64) -> Checked {
    require(
        name,
        dbsm,
        dbsm.abs() <= MAX_CROSS_SECTION,
        "-100 to 100 dBsm",
    )
}
