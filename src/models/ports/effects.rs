//! The parameters that make an object sensor imperfect.

use super::sampling;
use crate::fmu::model::Setup;
use crate::fmu::unit::{METRE, METRE_PER_SECOND, ONE, PERCENT, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::{Variable, parameter, variables};
use crate::sensor::{Effects, Gaussian, Noise, Weather};

variables! {
    pub fn parameters;
    /// The mean of the error in the range that is reported.
    RANGE_MEAN: f64 = parameter(60, "noise.range.mean", 0.0).unit(METRE);
    /// The standard deviation of the error in the range that is reported.
    RANGE_STD_DEV: f64 = parameter(61, "noise.range.stdDev", 0.0).unit(METRE).at_least(0.0);
    /// The mean of the error in the azimuth that is reported.
    AZIMUTH_MEAN: f64 = parameter(62, "noise.azimuth.mean", 0.0).unit(RADIAN);
    /// The standard deviation of the error in the azimuth that is reported.
    AZIMUTH_STD_DEV: f64 = parameter(63, "noise.azimuth.stdDev", 0.0).unit(RADIAN).at_least(0.0);
    /// The mean of the error in the range rate that is reported.
    RATE_MEAN: f64 = parameter(64, "noise.rangeRate.mean", 0.0).unit(METRE_PER_SECOND).only_if("passes.velocity", &["true"]);
    /// The standard deviation of the error in the range rate that is reported.
    RATE_STD_DEV: f64 = parameter(65, "noise.rangeRate.stdDev", 0.0).unit(METRE_PER_SECOND).at_least(0.0).only_if("passes.velocity", &["true"]);
    /// The mean of the error in the velocity across the line of sight that is reported.
    CROSS_MEAN: f64 = parameter(66, "noise.crossVelocity.mean", 0.0).unit(METRE_PER_SECOND).only_if("passes.velocity", &["true"]);
    /// The standard deviation of the error in the velocity across the line of sight that is reported.
    CROSS_STD_DEV: f64 = parameter(67, "noise.crossVelocity.stdDev", 0.0).unit(METRE_PER_SECOND).at_least(0.0).only_if("passes.velocity", &["true"]);
    /// The mean of the error in the heading that is reported.
    YAW_MEAN: f64 = parameter(68, "noise.yaw.mean", 0.0).unit(RADIAN).only_if("passes.yaw", &["true"]);
    /// The standard deviation of the error in the heading that is reported.
    YAW_STD_DEV: f64 = parameter(69, "noise.yaw.stdDev", 0.0).unit(RADIAN).at_least(0.0).only_if("passes.yaw", &["true"]);
    /// The mean of the error in the length and the width that are reported.
    SIZE_MEAN: f64 = parameter(70, "noise.size.mean", 0.0).unit(METRE).only_if("passes.size", &["true"]);
    /// The standard deviation of the error in the length and the width that are reported.
    SIZE_STD_DEV: f64 = parameter(71, "noise.size.stdDev", 0.0).unit(METRE).at_least(0.0).only_if("passes.size", &["true"]);

    /// The chance that an object in sight is detected in one sample.
    DETECTION_PROBABILITY: f64 = parameter(80, "detectionProbability", 1.0).unit(ONE).at_least(0.0).at_most(1.0);
    /// The mean number of false detections per sample.
    GHOST_RATE: f64 = parameter(81, "ghostRate", 0.0).unit(ONE).at_least(0.0).at_most(Effects::MAX_GHOST_RATE);
    /// The factor on the sensor's range while precipitation degrades it.
    RANGE_FACTOR: f64 = parameter(82, "weather.rangeFactor", Weather::DEFAULT.range_factor).unit(ONE).above(0.0).at_most(1.0);
    /// The precipitation from which the sensor gives no data; above 100, never.
    NO_DATA_FROM: f64 = parameter(83, "weather.noDataFrom", Weather::DEFAULT.no_data_from).unit(PERCENT).at_least(0.0);
    /// How far the fault "misaligned" (3) turns the sensor to the left.
    MISALIGNMENT: f64 = parameter(84, "misalignment", Effects::MISALIGNMENT).unit(RADIAN);
}

pub fn gaussian(values: &Values, mean: Variable<f64>, std_dev: Variable<f64>) -> Gaussian {
    Gaussian {
        mean: values.get(mean),
        std_dev: values.get(std_dev),
    }
}

pub fn read(setup: &Setup) -> Effects {
    let values = &*setup.values;
    Effects {
        seed: sampling::seed(setup),
        noise: Noise {
            range: gaussian(values, RANGE_MEAN, RANGE_STD_DEV),
            azimuth: gaussian(values, AZIMUTH_MEAN, AZIMUTH_STD_DEV),
            range_rate: gaussian(values, RATE_MEAN, RATE_STD_DEV),
            cross_velocity: gaussian(values, CROSS_MEAN, CROSS_STD_DEV),
            yaw: gaussian(values, YAW_MEAN, YAW_STD_DEV),
            size: gaussian(values, SIZE_MEAN, SIZE_STD_DEV),
        },
        detection_probability: values.get(DETECTION_PROBABILITY),
        ghost_rate: values.get(GHOST_RATE),
        weather: Weather {
            range_factor: values.get(RANGE_FACTOR),
            no_data_from: values.get(NO_DATA_FROM),
            ..sampling::weather(values)
        },
        misalignment: values.get(MISALIGNMENT),
    }
}
