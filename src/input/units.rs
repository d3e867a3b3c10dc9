//! The units that users write beside a number or in a column's name.

use std::f64::consts::PI;

use serde::de::{Deserialize, Deserializer, Error};

/// A factor as a fraction, so that 300 ms is the same number as 0.3 s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    times: f64,
    over: f64,
}

impl Scale {
    pub const ONE: Self = Self::over(1.0);

    const fn times(times: f64) -> Self {
        Self { times, over: 1.0 }
    }

    pub const fn over(over: f64) -> Self {
        Self { times: 1.0, over }
    }

    pub fn apply(self, value: f64) -> f64 {
        value * self.times / self.over
    }
}

/// A unit's spellings, the SI unit of its kind, and its size in that.
type Unit = (&'static [&'static str], &'static str, Scale);

const DEGREE: Scale = Scale::times(PI / 180.0);
const UNITS: [Unit; 25] = [
    (&["s", "sec", "second", "seconds"], "s", Scale::ONE),
    (&["ms", "msec", "milliseconds"], "s", Scale::over(1e3)),
    (&["us", "µs", "μs", "microseconds"], "s", Scale::over(1e6)),
    (&["ns", "nanos", "nanoseconds"], "s", Scale::over(1e9)),
    (&["min", "minutes"], "s", Scale::times(60.0)),
    (&["h", "hours"], "s", Scale::times(3600.0)),
    (
        &["m", "metre", "metres", "meter", "meters"],
        "m",
        Scale::ONE,
    ),
    (&["mm"], "m", Scale::over(1e3)),
    (&["cm"], "m", Scale::over(1e2)),
    (&["km"], "m", Scale::times(1e3)),
    (&["ft", "feet"], "m", Scale::times(0.3048)),
    (&["m/s", "mps"], "m/s", Scale::ONE),
    (&["km/h", "kmh", "kph", "kmph"], "m/s", Scale::over(3.6)),
    (&["mph"], "m/s", Scale::times(0.44704)),
    (&["ft/s"], "m/s", Scale::times(0.3048)),
    (&["m/s2", "m/s^2", "m/s²", "mps2"], "m/s2", Scale::ONE),
    (&["rad", "radian", "radians"], "rad", Scale::ONE),
    (&["deg", "°", "º", "degree", "degrees"], "rad", DEGREE),
    (&["mrad"], "rad", Scale::over(1e3)),
    (&["rad/s"], "rad/s", Scale::ONE),
    (&["deg/s", "°/s"], "rad/s", DEGREE),
    (&["1/s", "hz"], "1/s", Scale::ONE),
    (&["kg"], "kg", Scale::ONE),
    (&["1"], "1", Scale::ONE),
    (&["%", "percent"], "1", Scale::over(1e2)),
];

fn find(name: &str) -> Option<&'static Unit> {
    let name = name.to_lowercase().replace(' ', "").replace('_', "/");
    UNITS.iter().find(|unit| unit.0.contains(&name.as_str()))
}

/// The usual spelling of a unit that is known.
pub fn spelling(name: &str) -> Option<&'static str> {
    find(name).map(|unit| unit.0[0])
}

/// The SI unit of a known unit's kind, and its size in that.
#[cfg(feature = "cli")]
pub fn in_si(name: &str) -> Option<(&'static str, Scale)> {
    find(name).map(|unit| (unit.1, unit.2))
}

/// The usual spelling of the unit that is `size` times the SI unit `base`.
pub fn with_size(size: f64, base: &str) -> Option<&'static str> {
    let is_meant = |unit: &&Unit| unit.1 == base && (unit.2.apply(1.0) / size - 1.0).abs() < 1e-9;
    UNITS.iter().find(is_meant).map(|unit| unit.0[0])
}

pub fn is_unit(name: &str) -> bool {
    find(name).is_some()
}

/// What turns a number in the unit `from` into one in `to`, or else the words for what was expected.
pub fn conversion(from: &str, to: &str) -> Result<Scale, String> {
    match (find(from), find(to)) {
        _ if from == to => Ok(Scale::ONE),
        (Some(from), Some(to)) if from == to => Ok(Scale::ONE),
        (Some(from), Some(to)) if from.1 == to.1 => Ok(Scale {
            times: from.2.times * to.2.over,
            over: from.2.over * to.2.times,
        }),
        (_, Some(to)) => {
            let alike = UNITS.iter().filter(|unit| unit.1 == to.1);
            let names: Vec<_> = alike.map(|unit| unit.0[0]).collect();
            Err(names.join(" or "))
        }
        _ if to.is_empty() => Err("no unit".to_owned()),
        _ => Err(to.to_owned()),
    }
}

/// Parts `45 deg` into the number and the unit, either of which may be empty.
pub fn split(text: &str) -> (&str, &str) {
    let end = text.find(|c: char| !c.is_ascii_digit() && !"+-−.,eE".contains(c));
    let (number, unit) = text.split_at(end.unwrap_or(text.len()));
    (number, unit.trim())
}

/// A finite number in `unit`, from a text that may name another, as `45 deg` does. The error is
/// the words for what was expected.
pub fn quantity(text: &str, unit: &str) -> Result<f64, String> {
    let (number, written) = split(text.trim());
    if number.contains(',') {
        return Err("a number with a decimal point, and no comma".to_owned());
    }
    let unfit = || "a finite number".to_owned();
    let number = number.replace('−', "-").parse().map_err(|_| unfit())?;
    let scale = scale(written, unit).map_err(|units| format!("a number with {units}"))?;
    let value = scale.apply(number);
    value.is_finite().then_some(value).ok_or_else(unfit)
}

/// What turns a number that has `written` after it into one in `unit`.
///
/// A scenario's parameters come with their SI unit in brackets, as `[m/s]`. Such a number also fits
/// where no unit is declared. After `[m/s?]`, whose unit is only inferred, it fits everywhere.
fn scale(written: &str, unit: &str) -> Result<Scale, String> {
    let bracketed = written
        .strip_prefix('[')
        .and_then(|it| it.strip_suffix(']'));
    match (bracketed, bracketed.and_then(|it| it.strip_suffix('?'))) {
        (_, Some(inferred)) => conversion(inferred, unit).or(Ok(Scale::ONE)),
        (Some(_), _) if unit.is_empty() => Ok(Scale::ONE),
        (Some(certain), _) => conversion(certain, unit),
        _ if written.is_empty() => Ok(Scale::ONE),
        _ => conversion(written, unit),
    }
}

/// For serde: radians, or a text such as `"45 deg"`.
pub fn angle<'de, D: Deserializer<'de>, T: From<f64>>(json: D) -> Result<T, D::Error> {
    deserialize(json, "rad")
}

/// For serde: metres per second, or a text such as `"50 km/h"`.
pub fn speed<'de, D: Deserializer<'de>, T: From<f64>>(json: D) -> Result<T, D::Error> {
    deserialize(json, "m/s")
}

/// For serde: seconds, or a text such as `"20 ms"`.
pub fn time<'de, D: Deserializer<'de>>(json: D) -> Result<f64, D::Error> {
    deserialize(json, "s")
}

/// For serde: as [`time`], or `null`.
pub fn optional_time<'de, D: Deserializer<'de>>(json: D) -> Result<Option<f64>, D::Error> {
    optional(json, "s")
}

/// For serde: metres, a text such as `"30 cm"`, or `null`.
pub fn optional_length<'de, D: Deserializer<'de>>(json: D) -> Result<Option<f64>, D::Error> {
    optional(json, "m")
}

/// For serde: metres per second squared, a text such as `"6 m/s2"`, or `null`.
pub fn optional_acceleration<'de, D: Deserializer<'de>>(json: D) -> Result<Option<f64>, D::Error> {
    optional(json, "m/s2")
}

/// For serde: a share of 1, a text such as `"25 %"`, or `null`.
pub fn optional_share<'de, D: Deserializer<'de>>(json: D) -> Result<Option<f64>, D::Error> {
    optional(json, "1")
}

/// A [`time`] where there is no field to put an attribute on.
#[derive(serde::Deserialize)]
pub struct Seconds(#[serde(deserialize_with = "time")] pub f64);

/// A number in JSON, before it is known in which unit it is wanted.
#[derive(Clone, serde::Deserialize)]
#[serde(untagged, expecting = "expected a number, or a text with its unit")]
pub enum Quantity {
    Number(f64),
    Text(String),
}

impl Quantity {
    /// The error is the words for what was expected.
    pub fn in_unit(&self, unit: &str) -> Result<f64, String> {
        match self {
            Self::Number(number) => Ok(*number),
            Self::Text(text) => quantity(text, unit),
        }
    }
}

fn deserialize<'de, D: Deserializer<'de>, T: From<f64>>(
    json: D,
    unit: &str,
) -> Result<T, D::Error> {
    read(&Quantity::deserialize(json)?, unit).map(T::from)
}

fn optional<'de, D: Deserializer<'de>>(json: D, unit: &str) -> Result<Option<f64>, D::Error> {
    let given = Option::<Quantity>::deserialize(json)?;
    given.map(|given| read(&given, unit)).transpose()
}

fn read<E: Error>(given: &Quantity, unit: &str) -> Result<f64, E> {
    (given.in_unit(unit)).map_err(|expected| E::custom(format!("expected {expected}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_converted_to_the_unit_that_is_asked_for() {
        for (text, unit, value) in [
            ("45 deg", "rad", PI / 4.0),
            ("−90°", "rad", -PI / 2.0),
            ("45 Degrees", "deg", 45.0),
            ("300ms", "s", 0.3),
            ("36 km/h", "m/s", 10.0),
            ("1e2 cm", "m", 1.0),
            ("20 %", "1", 0.2),
            ("3 N.m", "N.m", 3.0),
            (" 2.5 ", "", 2.5),
            ("0.5 [1]", "%", 50.0),
            ("3 [m]", "", 3.0),
            ("3 [m/s?]", "m", 3.0),
            ("3 [m?]", "cm", 300.0),
        ] {
            assert_eq!(quantity(text, unit), Ok(value), "{text}");
        }
    }

    #[test]
    fn a_unit_of_another_kind_is_refused() {
        let expected = |text, unit| quantity(text, unit).unwrap_err();
        assert_eq!(expected("4 m", "rad"), "a number with rad or deg or mrad");
        assert_eq!(expected("45 deg", ""), "a number with no unit");
        assert_eq!(expected("1e999", "m"), "a finite number");
        assert!(expected("1,500", "m").contains("decimal point"));
    }
}
