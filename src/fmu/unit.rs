//! The units that variables have.

use serde::Serialize;

/// A unit, with its exponents of the SI base units and the radian.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Unit {
    pub name: &'static str,
    #[serde(skip)]
    pub kilogram: i8,
    pub metre: i8,
    pub second: i8,
    pub radian: i8,
    pub factor: f64,
}

const fn unit(name: &'static str, metre: i8, second: i8, radian: i8) -> Unit {
    Unit {
        name,
        kilogram: 0,
        metre,
        second,
        radian,
        factor: 1.0,
    }
}

const fn times_kilogram(unit: Unit) -> Unit {
    Unit {
        kilogram: 1,
        ..unit
    }
}

pub const ONE: Unit = unit("1", 0, 0, 0);
pub const PERCENT: Unit = Unit {
    factor: 0.01,
    ..unit("%", 0, 0, 0)
};
pub const SECOND: Unit = unit("s", 0, 1, 0);
pub const PER_SECOND: Unit = unit("1/s", 0, -1, 0);
pub const PER_METRE: Unit = unit("1/m", -1, 0, 0);
pub const PER_SQUARE_METRE: Unit = unit("1/m2", -2, 0, 0);
pub const METRE: Unit = unit("m", 1, 0, 0);
pub const METRE_PER_SECOND: Unit = unit("m/s", 1, -1, 0);
pub const RADIAN: Unit = unit("rad", 0, 0, 1);
pub const RADIAN_PER_SECOND: Unit = unit("rad/s", 0, -1, 1);
pub const PER_SQUARE_SECOND: Unit = unit("1/s2", 0, -2, 0);
pub const METRE_PER_SQUARE_SECOND: Unit = unit("m/s2", 1, -2, 0);
pub const RADIAN_PER_ACCELERATION: Unit = unit("rad.s2/m", -1, 2, 1);
pub const KILOGRAM: Unit = times_kilogram(unit("kg", 0, 0, 0));
pub const KILOGRAM_PER_SECOND: Unit = times_kilogram(unit("kg/s", 0, -1, 0));
pub const NEWTON: Unit = times_kilogram(unit("N", 1, -2, 0));
/// Decibels above a square metre. A logarithm has no dimension.
pub const DECIBEL_SQUARE_METRE: Unit = unit("dBsm", 0, 0, 0);
