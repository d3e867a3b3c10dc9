//! The parameters for what the chance of detection depends on.

use super::tables::{self, Axis};
use crate::fmu::bounds::Bounds;
use crate::fmu::group::Prefix;
use crate::fmu::model::Setup;
use crate::fmu::unit::{DECIBEL_SQUARE_METRE, METRE, ONE, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, Start, Variable, parameter, variables};
use crate::fmu::{Result, refuse};
use crate::input::number::Shortest;
use crate::scene::Class;
use crate::sensor::{
    Correlation, Detectability, MAX_CROSS_SECTION, PerClass, RadarEquation, usual_cross_section,
};

const RADAR: RadarEquation = RadarEquation::new(0.0);

variables! {
    fn factors;
    /// Rows of [range, factor] on detectionProbability; JSON or a file.
    BY_RANGE: &str = parameter(1070, "detectability.byRange", "");
    /// Rows of [azimuth, factor] on detectionProbability, for both sides if they start at 0; JSON or a file.
    BY_AZIMUTH: &str = parameter(1071, "detectability.byAzimuth", "");
    /// Rows of [visibility, factor] on detectionProbability; JSON or a file.
    BY_VISIBILITY: &str = parameter(1072, "detectability.byVisibility", "");
    /// The memory of the chance that decides on a miss, which makes misses come in runs; 0 for none.
    CORRELATION_TIME: f64 = parameter(1073, "detectability.correlationTime", 0.0).unit(SECOND).at_least(0.0);
    /// The share of the chance deciding on a miss that has a memory; the rest is new in each sample.
    CORRELATED_SHARE: f64 = parameter(1074, "detectability.correlatedShare", 1.0).unit(ONE).at_least(0.0).at_most(1.0);
    /// The range of the radar equation's reference target; 0 leaves that equation out.
    REFERENCE_RANGE: f64 = parameter(1080, "snr.referenceRange", 0.0).unit(METRE).at_least(0.0);
    /// The radar cross section of the radar equation's reference target.
    REFERENCE_RCS: f64 = parameter(1081, "snr.referenceRcs", RADAR.reference_cross_section)
        .unit(DECIBEL_SQUARE_METRE).at_least(-MAX_CROSS_SECTION).at_most(MAX_CROSS_SECTION);
    /// The chance that the radar equation's reference target is detected.
    REFERENCE_PROBABILITY: f64 = parameter(1082, "snr.referenceProbability", RADAR.reference_probability)
        .unit(ONE).above(0.0).at_most(0.999_999);
    /// The chance that noise alone crosses the radar's detection threshold. It makes no ghosts.
    FALSE_ALARM_PROBABILITY: f64 = parameter(1083, "snr.falseAlarmProbability", RADAR.false_alarm_probability)
        .unit(ONE).above(0.0).at_most(0.5);
}

// The bounds are those of the reach. The other copies get their own below.
variables! {
    fn per_class;
    /// {} of an object of unknown class.
    UNKNOWN: f64 = parameter(1100, "unknown", 1.0).unit(ONE).above(0.0);
    /// {} of a car.
    CAR: f64 = parameter(1101, "car", 1.0).unit(ONE).above(0.0);
    /// {} of a truck.
    TRUCK: f64 = parameter(1102, "truck", 1.0).unit(ONE).above(0.0);
    /// {} of a bus.
    BUS: f64 = parameter(1103, "bus", 1.0).unit(ONE).above(0.0);
    /// {} of a motorcycle.
    MOTORCYCLE: f64 = parameter(1104, "motorcycle", 1.0).unit(ONE).above(0.0);
    /// {} of a bicycle.
    BICYCLE: f64 = parameter(1105, "bicycle", 1.0).unit(ONE).above(0.0);
    /// {} of a pedestrian.
    PEDESTRIAN: f64 = parameter(1106, "pedestrian", 1.0).unit(ONE).above(0.0);
    /// {} of a static object.
    STATIC: f64 = parameter(1107, "static", 1.0).unit(ONE).above(0.0);
}

/// In the order of the classes' codes.
const CLASSES: [Variable<f64>; 8] = [
    UNKNOWN, CAR, TRUCK, BUS, MOTORCYCLE, BICYCLE, PEDESTRIAN, STATIC,
];
const BY_CLASS: Prefix = Prefix::new(
    "detectability.byClass",
    0,
    "The factor on the detection probability",
);
const REACH: Prefix = Prefix::new(
    "detectability.reach",
    20,
    "The factor that stretches the ranges of detectability.byRange in the case",
);
const CROSS_SECTION: Prefix = Prefix::new("snr.rcs", 40, "The radar cross section");

pub fn parameters() -> Vec<Declaration> {
    let mut by_class = BY_CLASS.repeat(per_class());
    for declared in &mut by_class {
        declared.bounds.excludes_min = false;
        declared.bounds.max = Some(1.0);
    }
    let mut cross_sections = CROSS_SECTION.repeat(per_class());
    for (declared, (class, _)) in cross_sections.iter_mut().zip(Class::NAMED) {
        declared.start = Start::Number(usual_cross_section(class));
        declared.unit = Some(DECIBEL_SQUARE_METRE);
        declared.bounds = Bounds {
            min: Some(-MAX_CROSS_SECTION),
            excludes_min: false,
            max: Some(MAX_CROSS_SECTION),
        };
    }
    [
        factors(),
        by_class,
        REACH.repeat(per_class()),
        cross_sections,
    ]
    .concat()
}

pub fn read(setup: &mut Setup) -> Result<Detectability> {
    let mut table = |variable, axis| {
        tables::optional(setup, variable, |text| tables::shares(text, axis, "factor"))
    };
    let by_range = table(BY_RANGE, Axis::Range)?;
    let by_azimuth = table(BY_AZIMUTH, Axis::Azimuth)?;
    let by_visibility = table(BY_VISIBILITY, Axis::Visibility)?;
    let values = &mut *setup.values;
    Ok(Detectability {
        by_range,
        by_azimuth,
        by_visibility,
        by_class: read_per_class(values, BY_CLASS),
        reach: read_per_class(values, REACH),
        radar: radar(values)?,
        correlation: Correlation::new(values.get(CORRELATION_TIME), values.get(CORRELATED_SHARE)),
    })
}

pub fn cross_sections(values: &mut Values) -> PerClass {
    read_per_class(values, CROSS_SECTION)
}

fn read_per_class(values: &mut Values, prefix: Prefix) -> PerClass {
    values.under(prefix, |values| {
        PerClass::from_fn(|class| values.get(CLASSES[class as usize]))
    })
}

fn radar(values: &Values) -> Result<Option<RadarEquation>> {
    let radar = RadarEquation {
        reference_range: values.get(REFERENCE_RANGE),
        reference_cross_section: values.get(REFERENCE_RCS),
        reference_probability: values.get(REFERENCE_PROBABILITY),
        false_alarm_probability: values.get(FALSE_ALARM_PROBABILITY),
    };
    if radar.reference_range == 0.0 {
        return Ok(None);
    }
    if radar.reference_probability <= radar.false_alarm_probability {
        refuse!(
            "{} is {}; expected more than {}, which is {}",
            REFERENCE_PROBABILITY.name(),
            Shortest(radar.reference_probability),
            FALSE_ALARM_PROBABILITY.name(),
            Shortest(radar.false_alarm_probability)
        );
    }
    Ok(Some(radar))
}
