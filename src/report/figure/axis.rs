//! An axis with round ticks.

use super::plot::round_step;
use crate::calibration::rounded;

/// The values from `low` to `high`, with a tick every `step`.
pub struct Axis {
    low: f64,
    high: f64,
    step: f64,
}

impl Axis {
    /// It holds the values and 0.
    pub fn around(values: impl Iterator<Item = f64>) -> Self {
        let (low, high) = values.fold((0.0_f64, 1e-3_f64), |(low, high), it| {
            (low.min(it), high.max(it))
        });
        let step = round_step((high - low) / 6.0);
        Self {
            low: (low / step + 1e-3).floor() * step,
            high: (high / step - 1e-3).ceil() * step,
            step,
        }
    }

    pub fn share(&self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }

    pub fn ticks(&self) -> impl Iterator<Item = f64> {
        let index = |value: f64| (value / self.step).round() as i32;
        (index(self.low)..=index(self.high)).map(|k| rounded(f64::from(k) * self.step, 4))
    }
}
