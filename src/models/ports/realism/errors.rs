//! The parameters for errors that depend on the range, have a memory, or have heavy tails.

use super::tables;
use crate::fmu::group::Prefix;
use crate::fmu::model::Setup;
use crate::fmu::unit::{ONE, SECOND};
use crate::fmu::variable::{Declaration, parameter, variables};
use crate::fmu::{Result, refuse};
use crate::input::number::Shortest;
use crate::sensor::{Correlation, ErrorModel, ErrorModels, Gaussian, Noise};

variables! {
    fn error_model;
    /// Rows of [range, stdDev] or [range, stdDev, mean] for the error of {}, in place of the constants; JSON or a file.
    BY_RANGE: &str = parameter(1000, "byRange", "");
    /// The time over which the error of {} keeps a correlation of 1/e; 0 for white noise.
    CORRELATION_TIME: f64 = parameter(1001, "correlationTime", 0.0).unit(SECOND).at_least(0.0);
    /// The share of the variance in the error of {} that is correlated in time; the rest is white.
    CORRELATED_SHARE: f64 = parameter(1002, "correlatedShare", 1.0).unit(ONE).at_least(0.0).at_most(1.0);
    /// Student's degrees of freedom for heavy tails in the error of {}: above 2, or 0 for a Gaussian.
    TAIL: f64 = parameter(1003, "tail", 0.0).unit(ONE).at_least(0.0);
}

variables! {
    fn flips;
    /// The share of reported headings that are turned round by half a turn.
    FLIP_PROBABILITY: f64 = parameter(1060, "noise.yaw.flipProbability", 0.0).unit(ONE).at_least(0.0).at_most(1.0)
        .only_if("passes.yaw", &["true"]);
}

/// A measured quantity.
struct Quantity {
    prefix: Prefix<'static>,
    unit: &'static str,
    /// The Boolean that can block it.
    passes: Option<&'static str>,
}

const fn quantity(
    prefix: Prefix<'static>,
    unit: &'static str,
    passes: Option<&'static str>,
) -> Quantity {
    Quantity {
        prefix,
        unit,
        passes,
    }
}

const RANGE: Quantity = quantity(Prefix::new("noise.range", 0, "the range"), "m", None);
const AZIMUTH: Quantity = quantity(Prefix::new("noise.azimuth", 10, "the azimuth"), "rad", None);
const RANGE_RATE: Quantity = quantity(
    Prefix::new("noise.rangeRate", 20, "the range rate"),
    "m/s",
    Some("passes.velocity"),
);
const CROSS_VELOCITY: Quantity = quantity(
    Prefix::new(
        "noise.crossVelocity",
        30,
        "the velocity across the line of sight",
    ),
    "m/s",
    Some("passes.velocity"),
);
const YAW: Quantity = quantity(
    Prefix::new("noise.yaw", 40, "the heading"),
    "rad",
    Some("passes.yaw"),
);
const SIZE: Quantity = quantity(
    Prefix::new("noise.size", 50, "the length and the width"),
    "m",
    Some("passes.size"),
);

pub fn parameters() -> Vec<Declaration> {
    let quantities = [RANGE, AZIMUTH, RANGE_RATE, CROSS_VELOCITY, YAW, SIZE];
    let declare = |quantity: Quantity| {
        let mut group = quantity.prefix.repeat(error_model());
        for declared in &mut group {
            declared.only_if = quantity.passes.map(|passes| (passes, &["true"][..]));
        }
        group
    };
    quantities
        .into_iter()
        .flat_map(declare)
        .chain(flips())
        .collect()
}

pub fn read(setup: &mut Setup, noise: &Noise) -> Result<ErrorModels> {
    let mut model = |quantity: Quantity, constant| {
        setup.under(quantity.prefix, |setup| {
            read_model(setup, quantity.unit, constant)
        })
    };
    Ok(ErrorModels {
        range: model(RANGE, noise.range)?,
        azimuth: model(AZIMUTH, noise.azimuth)?,
        range_rate: model(RANGE_RATE, noise.range_rate)?,
        cross_velocity: model(CROSS_VELOCITY, noise.cross_velocity)?,
        yaw: model(YAW, noise.yaw)?,
        size: model(SIZE, noise.size)?,
        yaw_flip_probability: setup.values.get(FLIP_PROBABILITY),
    })
}

fn read_model(setup: &mut Setup, unit: &str, constant: Gaussian) -> Result<ErrorModel> {
    let by_range = tables::optional(setup, BY_RANGE, |text| {
        tables::errors(text, unit, constant.mean)
    })?;
    let (std_dev_by_range, mean_by_range) = by_range.map(|both| (both.std_dev, both.mean)).unzip();
    let values = &*setup.values;
    if std_dev_by_range.is_some() && constant.std_dev > 0.0 {
        let table = values.full_name(BY_RANGE);
        let quantity = table.trim_end_matches(BY_RANGE.name());
        setup.log.warn(format_args!(
            "{quantity}stdDev has no effect, because the table {table} takes its place; empty that to use the constant"
        ));
    }
    let degrees = values.get(TAIL);
    if 0.0 < degrees && degrees <= 2.0 {
        refuse!(
            "{} is {}; expected 0 for a Gaussian, or above 2, since a heavier tail has no deviation",
            values.full_name(TAIL),
            Shortest(degrees)
        );
    }
    Ok(ErrorModel {
        std_dev_by_range,
        mean_by_range,
        correlation: Correlation::new(values.get(CORRELATION_TIME), values.get(CORRELATED_SHARE)),
        tail: (degrees > 0.0).then_some(degrees),
    })
}
