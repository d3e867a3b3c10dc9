//! A number with what is known of its unit, and the arithmetic that keeps track of that.

use std::fmt;

use crate::input::number::Shortest;
use crate::input::units;

/// The exponents of these units, in this order.
type Dimension = [i32; 4];
const BASE_UNITS: [&str; 4] = ["kg", "m", "rad", "s"];
const SHARE: Dimension = [0; 4];
const ANGLE: Dimension = [0, 0, 1, 0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    /// In SI units and radians.
    pub value: f64,
    unit: Unit,
}

/// A number without a unit may stand for an amount of any kind, as it does all over a scenario: in
/// `speed * 4`, the 4 may be a factor or a time.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Unit {
    Bare,
    /// What the unit is if the bare numbers that took part are mere factors.
    Inferred(Dimension),
    Certain(Dimension),
}

impl Unit {
    fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Bare => None,
            Self::Inferred(dimension) | Self::Certain(dimension) => Some(dimension),
        }
    }

    fn mapped(self, change: impl Fn(i32) -> i32) -> Self {
        match self {
            Self::Bare => Self::Bare,
            Self::Inferred(dimension) => Self::Inferred(dimension.map(change)),
            Self::Certain(dimension) => Self::Certain(dimension.map(change)),
        }
    }
}

impl Amount {
    pub fn bare(value: f64) -> Self {
        let unit = Unit::Bare;
        Self { value, unit }
    }

    /// In radians, which is also a plain number.
    pub fn angle(value: f64) -> Self {
        let unit = Unit::Inferred(ANGLE);
        Self { value, unit }
    }

    /// So many of a unit, if that is known.
    pub fn of(number: f64, unit: &str) -> Option<Self> {
        let (name, scale) = units::in_si(unit)?;
        let dimension = match name {
            "kg" => [1, 0, 0, 0],
            "m" => [0, 1, 0, 0],
            "m/s" => [0, 1, 0, -1],
            "m/s2" => [0, 1, 0, -2],
            "rad" => ANGLE,
            "rad/s" => [0, 0, 1, -1],
            "s" => [0, 0, 0, 1],
            "1/s" => [0, 0, 0, -1],
            "1" => SHARE,
            _ => return None,
        };
        Some(Self {
            value: scale.apply(number),
            unit: Unit::Certain(dimension),
        })
    }

    /// The amount that a text such as `50 km/h` or `3` stands for.
    pub fn parse(text: &str) -> Option<Self> {
        let (number, unit) = units::split(text.trim());
        let number = units::quantity(number, "").ok()?;
        if unit.is_empty() {
            Some(Self::bare(number))
        } else {
            Self::of(number, unit)
        }
    }

    pub fn is_bare(self) -> bool {
        self.unit == Unit::Bare
    }

    pub fn is_share(self) -> bool {
        self.unit == Unit::Certain(SHARE)
    }

    /// Another number of the same unit.
    pub fn with_value(self, value: f64) -> Self {
        Self { value, ..self }
    }

    /// The SI unit, which is `1` for a share and a bare number.
    pub fn unit_name(self) -> String {
        let dimension = self.unit.dimension().unwrap_or(SHARE);
        let factors = |sign: i32| {
            let powers = BASE_UNITS.iter().zip(dimension);
            let factors = powers.filter_map(|(name, power)| match power.saturating_mul(sign) {
                ..=0 => None,
                1 => Some((*name).to_owned()),
                power => Some(format!("{name}{power}")),
            });
            factors.collect::<Vec<_>>().join(".")
        };
        match (factors(1).as_str(), factors(-1).as_str()) {
            ("", "") => "1".to_owned(),
            (above, "") => above.to_owned(),
            ("", below) => format!("1/{below}"),
            (above, below) => format!("{above}/{below}"),
        }
    }

    /// What `join` makes of two amounts of one kind, as in a sum.
    pub fn joined(self, other: Self, join: fn(f64, f64) -> f64) -> Result<Self, String> {
        let unit = match (self.unit, other.unit) {
            (Unit::Certain(one), Unit::Certain(another)) if one != another => {
                let [one, another] = [self, other].map(Self::unit_name);
                return Err(format!("the units {one} and {another} do not go together"));
            }
            (Unit::Certain(dimension), _) | (_, Unit::Certain(dimension)) => {
                Unit::Certain(dimension)
            }
            (Unit::Bare, unit) | (unit, _) => unit,
        };
        let value = join(self.value, other.value);
        Ok(Self { value, unit })
    }

    pub fn times(self, other: Self) -> Self {
        let [own, others] = [self, other].map(|it| it.unit.dimension().unwrap_or(SHARE));
        let dimension: Dimension = std::array::from_fn(|k| own[k].saturating_add(others[k]));
        // A radian is also a plain number, and what kilograms make has names of its own.
        let is_kinematic = |[kilogram, _, radian, _]: Dimension| kilogram == 0 && radian == 0;
        let unit = match (self.unit, other.unit) {
            (Unit::Bare, Unit::Bare) => Unit::Bare,
            (Unit::Certain(_), Unit::Certain(_)) if is_kinematic(dimension) => {
                Unit::Certain(dimension)
            }
            _ => Unit::Inferred(dimension),
        };
        let value = self.value * other.value;
        Self { value, unit }
    }

    pub fn over(self, other: Self) -> Self {
        let unit = other.unit.mapped(i32::saturating_neg);
        (self.times(Self { unit, ..other })).with_value(self.value / other.value)
    }

    pub fn raised_to(self, exponent: f64) -> Self {
        let raised = |power: i32| f64::from(power) * exponent;
        let dimension = self.unit.dimension().unwrap_or(SHARE);
        let is_whole = dimension.iter().all(|&power| raised(power).fract() == 0.0);
        Self {
            value: libm::pow(self.value, exponent),
            unit: if is_whole {
                self.unit.mapped(|power| raised(power) as i32)
            } else {
                Unit::Bare
            },
        }
    }

    /// The number, for a function that takes an angle or a plain number.
    pub fn plain(self) -> Result<f64, String> {
        match self.unit {
            Unit::Certain(dimension) if dimension != ANGLE && dimension != SHARE => Err(format!(
                "found a number in {}; expected an angle or a plain number",
                self.unit_name()
            )),
            _ => Ok(self.value),
        }
    }
}

impl fmt::Display for Amount {
    /// As [`units::quantity`] reads it.
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let value = Shortest(self.value);
        match self.unit {
            Unit::Bare => write!(formatter, "{value}"),
            Unit::Inferred(_) => write!(formatter, "{value} [{}?]", self.unit_name()),
            Unit::Certain(_) => write!(formatter, "{value} [{}]", self.unit_name()),
        }
    }
}
