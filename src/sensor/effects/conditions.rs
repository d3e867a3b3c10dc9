//! The weather and the injected faults, and the mode in which they leave a sensor.

use serde::{Deserialize, Serialize};

use crate::sensor::Warning;
use crate::sensor::limits::{Checked, require, require_non_negative};

/// A failure to inject. The discriminant is its code in the FMUs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The sensor is sound.
    #[default]
    None = 0,
    /// It measures nothing.
    Blind = 1,
    /// It repeats its last measurement.
    Frozen = 2,
    /// It is turned on its mount, and does not know.
    Misaligned = 3,
}

/// How well a sensor works. The discriminant is its code in the FMUs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Mode {
    /// As specified.
    #[default]
    Normal = 0,
    /// With more noise and less range, through precipitation.
    Degraded = 1,
    /// Not at all, through precipitation or an unusable ego state.
    NoData = 2,
    /// Under an injected fault.
    Fault = 3,
}

/// What a sensor is exposed to during a step. By default it is dry and sound.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Conditions {
    /// In percent.
    pub precipitation: f64,
    /// The injected failure.
    pub fault: Fault,
}

impl Conditions {
    /// With the precipitation within 0 to 100. NaN counts as dry.
    pub(in crate::sensor) fn sanitised(self, warnings: &mut Vec<Warning>) -> Self {
        if (0.0..=100.0).contains(&self.precipitation) {
            return self;
        }
        warnings.push(Warning::Precipitation(self.precipitation));
        let precipitation = if self.precipitation > 0.0 { 100.0 } else { 0.0 };
        Self {
            precipitation,
            ..self
        }
    }

    /// The mode to report, given the one that the weather alone would cause.
    pub(in crate::sensor) fn mode(self, weather_mode: Mode) -> Mode {
        match self.fault {
            Fault::None => weather_mode,
            _ => Mode::Fault,
        }
    }
}

/// How a sensor responds to precipitation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weather {
    /// The percentage from which it is degraded.
    pub degraded_from: f64,
    /// The percentage from which it gives no data. Above 100, it always does.
    pub no_data_from: f64,
    /// Multiplies every standard deviation while it is degraded.
    pub noise_factor: f64,
    /// Multiplies its range while it is degraded; above 0 and at most 1.
    pub range_factor: f64,
}

impl Weather {
    pub(crate) const DEFAULT: Self = Self {
        degraded_from: 10.0,
        no_data_from: 101.0,
        noise_factor: 2.0,
        range_factor: 1.0,
    };

    pub(in crate::sensor) fn check(&self) -> Checked {
        require_non_negative("degraded_from", self.degraded_from)?;
        require_non_negative("no_data_from", self.no_data_from)?;
        require_non_negative("noise_factor", self.noise_factor)?;
        let allowed = 0.0 < self.range_factor && self.range_factor <= 1.0;
        require(
            "range_factor",
            self.range_factor,
            allowed,
            "above 0, and at most 1",
        )
    }

    pub(in crate::sensor) fn mode(&self, precipitation: f64) -> Mode {
        if precipitation >= self.no_data_from {
            Mode::NoData
        } else if precipitation >= self.degraded_from {
            Mode::Degraded
        } else {
            Mode::Normal
        }
    }

    /// The noise factor and the range factor in force.
    pub(crate) fn factors(&self, precipitation: f64) -> (f64, f64) {
        if precipitation >= self.degraded_from {
            (self.noise_factor, self.range_factor)
        } else {
            (1.0, 1.0)
        }
    }
}

impl Default for Weather {
    fn default() -> Self {
        Self::DEFAULT
    }
}
