//! What a real sensor's errors have beyond constant white noise.

use super::table::Table;
use crate::scene::limits::{Checked, require, require_non_negative, require_share};

/// The memory of an error. By default there is none.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Correlation {
    /// The seconds over which the correlation falls to 1/e; 0 for independent samples.
    pub time: f64,
    /// The share of the variance that has this memory, from 0 to 1. The rest is white.
    pub share: f64,
}

impl Correlation {
    /// A memory of `time` seconds in this share of the variance.
    pub fn new(time: f64, share: f64) -> Self {
        Self { time, share }
    }

    pub(in crate::sensor) fn check(&self) -> Checked {
        require_non_negative("correlation.time", self.time)?;
        require_share("correlation.share", self.share)
    }
}

impl Default for Correlation {
    fn default() -> Self {
        Self::new(0.0, 1.0)
    }
}

/// How the error of one quantity differs from its [`Gaussian`](crate::sensor::Gaussian).
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ErrorModel {
    /// The standard deviation over the true range in metres, in place of the constant.
    pub std_dev_by_range: Option<Table>,
    /// The bias over the true range in metres, in place of the constant.
    pub mean_by_range: Option<Table>,
    /// The error's memory.
    pub correlation: Correlation,
    /// The degrees of freedom of Student's t, above 2, for heavy tails at the same deviation.
    pub tail: Option<f64>,
}

impl ErrorModel {
    fn check(&self) -> Checked {
        let mut std_devs = self.std_dev_by_range.iter().flat_map(Table::values);
        std_devs.try_for_each(|std_dev| require_non_negative("std_dev_by_range", std_dev))?;
        if let Some(degrees) = self.tail {
            require("tail", degrees, degrees > 2.0, "above 2")?;
        }
        self.correlation.check()
    }
}

/// An [`ErrorModel`] for each quantity of [`Noise`](crate::sensor::Noise).
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ErrorModels {
    /// In metres.
    pub range: ErrorModel,
    /// In radians.
    pub azimuth: ErrorModel,
    /// In metres per second, along the line of sight.
    pub range_rate: ErrorModel,
    /// In metres per second, across the line of sight.
    pub cross_velocity: ErrorModel,
    /// In radians.
    pub yaw: ErrorModel,
    /// In metres, for the length and the width.
    pub size: ErrorModel,
    /// The share of headings that are turned round. A turn has the memory of the yaw's error.
    pub yaw_flip_probability: f64,
}

impl ErrorModels {
    pub(super) fn check(&self) -> Checked {
        let polar = [&self.range, &self.azimuth, &self.range_rate];
        let others = [&self.cross_velocity, &self.yaw, &self.size];
        polar
            .into_iter()
            .chain(others)
            .try_for_each(ErrorModel::check)?;
        require_share("yaw_flip_probability", self.yaw_flip_probability)
    }
}
