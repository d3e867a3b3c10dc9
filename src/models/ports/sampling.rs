//! What every sensor has: a sample clock, a seed, the weather and faults, and a mode.

use crate::fmu::log::Log;
use crate::fmu::model::Setup;
use crate::fmu::unit::{ONE, PERCENT, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{input, output, parameter, variables};
use crate::sensor::{Conditions, Fault, Sample, Timing, Warning, Weather};

variables! {
    pub fn variables;
    /// The time between the sensor's samples; 0 samples at every step.
    SAMPLE_PERIOD: f64 = parameter(30, "samplePeriod", 0.0).unit(SECOND).at_least(0.0);
    /// The time from measuring a sample until the outputs show it.
    LATENCY: f64 = parameter(31, "latency", 0.0).unit(SECOND).at_least(0.0).at_most(Timing::MAX_LATENCY);
    /// The seed of all random draws; 0 derives it from the instance name.
    pub SEED: i32 = parameter(32, "seed", 0);
    /// The precipitation from which the sensor is in the degraded mode.
    DEGRADED_FROM: f64 = parameter(33, "weather.degradedFrom", Weather::DEFAULT.degraded_from).unit(PERCENT).at_least(0.0);
    /// The factor on every standard deviation of noise while precipitation degrades the sensor.
    NOISE_FACTOR: f64 = parameter(34, "weather.noiseFactor", Weather::DEFAULT.noise_factor).unit(ONE).at_least(0.0);

    /// Rain or snow at the sensor, from 0 to 100.
    PRECIPITATION: f64 = input(40, "precipitation", 0.0).unit(PERCENT);
    /// The fault to inject into the sensor: 0 none, 1 blind, 2 frozen, 3 misaligned.
    pub FAULT: i32 = input(41, "fault", 0).at_least(0.0).at_most(3.0);

    /// The number of the sample now shown; 0 before the first.
    pub SAMPLE_COUNT: i32 = output(50, "sampleCount", 0);
    /// When the sample now shown was measured.
    pub MEASUREMENT_TIME: f64 = output(51, "measurementTime", 0.0).unit(SECOND);
    /// The sensor's mode in the sample now shown: 0 normal, 1 degraded, 2 no data, 3 fault.
    pub MODE: i32 = output(52, "mode", 0);
}

pub fn timing(values: &Values) -> Timing {
    Timing {
        sample_period: values.get(SAMPLE_PERIOD),
        latency: values.get(LATENCY),
    }
}

pub fn seed(setup: &Setup) -> u64 {
    match setup.values.get(SEED) {
        0 => setup.name_hash(),
        seed => seed.cast_unsigned().into(),
    }
}

/// The part of the response to weather that all sensors have.
pub fn weather(values: &Values) -> Weather {
    Weather {
        degraded_from: values.get(DEGRADED_FROM),
        noise_factor: values.get(NOISE_FACTOR),
        ..Weather::DEFAULT
    }
}

pub fn conditions(values: &Values) -> Conditions {
    let faults = [Fault::None, Fault::Blind, Fault::Frozen, Fault::Misaligned];
    Conditions {
        precipitation: values.get(PRECIPITATION),
        fault: faults[values.get(FAULT) as usize],
    }
}

pub fn show<T>(sample: &Sample<T>, values: &mut Values) {
    values.set(SAMPLE_COUNT, sample.number as i32);
    values.set(MEASUREMENT_TIME, sample.time);
    values.set(MODE, sample.mode as i32);
}

pub fn report(warnings: &[Warning], time: f64, log: &mut Log) {
    for warning in warnings {
        log.warn_once(warning.cause(), format_args!("at {time} s, {warning}"));
    }
}
