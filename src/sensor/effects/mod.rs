//! What makes a measurement imperfect: noise, misses, ghosts, weather and faults.

mod conditions;
mod draws;

pub use conditions::{Conditions, Fault, Mode, Weather};
pub(super) use draws::BATCH;
pub(crate) use draws::{Draws, Quantity};

use super::limits::{Checked, require, require_finite, require_non_negative, require_share};

/// A normally distributed error. By default there is none.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Gaussian {
    /// The bias.
    pub mean: f64,
    /// The standard deviation.
    pub std_dev: f64,
}

impl Gaussian {
    pub(super) fn check(&self) -> Checked {
        require_finite("mean", self.mean)?;
        require_non_negative("std_dev", self.std_dev)
    }
}

/// The errors of a detection. Its position, velocity and gap follow from them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Noise {
    /// In metres.
    pub range: Gaussian,
    /// In radians.
    pub azimuth: Gaussian,
    /// In metres per second, along the line of sight.
    pub range_rate: Gaussian,
    /// In metres per second, across the line of sight.
    pub cross_velocity: Gaussian,
    /// In radians.
    pub yaw: Gaussian,
    /// In metres, drawn once for the length and once for the width.
    pub size: Gaussian,
}

/// How an object sensor falls short. The default is an ideal sensor.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Effects {
    /// Sensors with the same seed make the same errors.
    pub seed: u64,
    /// The errors of each detection.
    pub noise: Noise,
    /// The chance that an object in sight is detected in one sample.
    pub detection_probability: f64,
    /// The mean number of false detections per sample, at most [`Self::MAX_GHOST_RATE`].
    pub ghost_rate: f64,
    /// What precipitation does.
    pub weather: Weather,
    /// The angle by which [`Fault::Misaligned`] turns the sensor, in radians.
    pub misalignment: f64,
}

impl Effects {
    /// The most ghosts per sample that can be asked for.
    pub const MAX_GHOST_RATE: f64 = 1000.0;

    /// Two degrees.
    pub(crate) const MISALIGNMENT: f64 = 0.035;

    /// How far the sensor is turned on its mount under this fault.
    pub(crate) fn misalignment_under(&self, fault: Fault) -> f64 {
        if fault == Fault::Misaligned {
            self.misalignment
        } else {
            0.0
        }
    }

    pub(super) fn check(&self) -> Checked {
        let noise = &self.noise;
        let polar = [noise.range, noise.azimuth, noise.range_rate];
        let others = [noise.cross_velocity, noise.yaw, noise.size];
        polar.iter().chain(&others).try_for_each(Gaussian::check)?;
        require_share("detection_probability", self.detection_probability)?;
        let allowed = (0.0..=Self::MAX_GHOST_RATE).contains(&self.ghost_rate);
        require("ghost_rate", self.ghost_rate, allowed, "0 to 1000")?;
        require_finite("misalignment", self.misalignment)?;
        self.weather.check()
    }
}

impl Default for Effects {
    fn default() -> Self {
        Self {
            seed: 0,
            noise: Noise::default(),
            detection_probability: 1.0,
            ghost_rate: 0.0,
            weather: Weather::DEFAULT,
            misalignment: Self::MISALIGNMENT,
        }
    }
}

/// The chance and the noise of one sample.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Imperfection {
    pub seed: u64,
    pub sample: u64,
    /// By how much the weather widens every deviation.
    pub noise_factor: f64,
}

impl Imperfection {
    /// The random numbers for one quantity of one object, ray or target.
    #[inline]
    pub fn draws(&self, subject: i64, quantity: Quantity) -> Draws {
        Draws::new(self.seed, subject, self.sample, quantity)
    }

    /// A white error of constant deviation.
    pub fn error(&self, noise: Gaussian, subject: i64, quantity: Quantity) -> f64 {
        if noise.std_dev == 0.0 {
            return noise.mean;
        }
        noise.mean + noise.std_dev * self.noise_factor * self.draws(subject, quantity).normal()
    }
}
