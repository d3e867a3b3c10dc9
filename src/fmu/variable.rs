//! Declares variables. The XML, get and set, the range checks and the documentation all derive
//! from these declarations.

use serde::Serialize;

use super::binary::Part;
use super::unit::{RADIAN, Unit};
use super::{Result, refuse};
use crate::input::number::Shortest;

/// The value reference of `name[k]` is the variable's number times this, plus k. A scalar's is its
/// number. So no reference depends on the length of a list.
pub const ARRAY_STRIDE: u32 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum Causality {
    Parameter,
    Input,
    Output,
    CalculatedParameter,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub enum Kind {
    Real,
    Integer,
    Boolean,
    String,
    Enumeration(&'static Enumeration),
}

/// A named choice. Its items have the values 1, 2, … in order, so new ones go at the end.
#[derive(Debug, PartialEq, Serialize)]
pub struct Enumeration {
    pub name: &'static str,
    /// Each with its description.
    pub items: &'static [(&'static str, &'static str)],
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub enum Length {
    Scalar,
    Fixed(usize),
    /// As many as the FMU was built to hold.
    Objects,
    /// As many as the FMU was built to hold.
    Rays,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub enum Start {
    Number(f64),
    Text(&'static str),
    /// `name[k]` starts at k.
    Counting,
    /// The number of rays that the FMU was built to hold.
    AllRays,
    /// Worked out during initialisation, from these parameters. A binary variable draws on all.
    Calculated(&'static [&'static str]),
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Declaration {
    /// Fixes the value reference, and so never changes.
    pub number: u32,
    pub name: &'static str,
    pub description: &'static str,
    pub kind: Kind,
    pub causality: Causality,
    pub tunable: bool,
    pub length: Length,
    pub start: Start,
    pub unit: Option<Unit>,
    pub min: Option<f64>,
    pub excludes_min: bool,
    pub max: Option<f64>,
    /// An enumeration or a Boolean, and its values under which alone this parameter has an effect.
    pub only_if: Option<(&'static str, &'static [&'static str])>,
    /// Its place in an OSMP binary variable.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub binary: Option<Part>,
}

impl Declaration {
    /// `name[k]` for the element at `index` of an array, counted from 0.
    pub fn element_name(&self, index: usize) -> String {
        match self.length {
            Length::Scalar => self.name.to_owned(),
            _ => format!("{}[{}]", self.name, index + 1),
        }
    }

    /// Refuses a number that is not finite or is out of bounds.
    pub(super) fn check(&self, value: f64) -> Result {
        let too_low = |min| value < min || (self.excludes_min && value == min);
        let in_bounds = !self.min.is_some_and(too_low) && self.max.is_none_or(|max| value <= max);
        if in_bounds && value.abs() <= 1e12 {
            return Ok(());
        }
        let expected = match (self.kind, self.bounds()) {
            (Kind::Enumeration(choice), _) => {
                let items = choice.items.iter().zip(1..);
                let items: Vec<_> = items
                    .map(|((name, _), value)| format!("{value} ({name})"))
                    .collect();
                items.join(", ")
            }
            (_, Some(bounds)) if !in_bounds && self.unit == Some(RADIAN) => {
                format!("{bounds}, in radians (a config or --set also takes 90deg)")
            }
            (_, Some(bounds)) if !in_bounds => bounds,
            _ => "a number within 1e12 of 0".to_owned(),
        };
        refuse!("{} is {}; expected {expected}", self.name, Shortest(value))
    }

    /// The bounds in words.
    pub fn bounds(&self) -> Option<String> {
        Some(
            match (
                self.min.map(Shortest),
                self.excludes_min,
                self.max.map(Shortest),
            ) {
                (None, _, None) => return None,
                (None, _, Some(max)) => format!("at most {max}"),
                (Some(min), false, None) => format!("at least {min}"),
                (Some(min), false, Some(max)) => format!("{min} to {max}"),
                (Some(min), true, None) => format!("above {min}"),
                (Some(min), true, Some(max)) => format!("above {min}, at most {max}"),
            },
        )
    }
}

/// A Rust type that a variable can have.
pub trait Type: Copy {
    const KIND: Kind;

    fn start(self) -> Start;
}

/// A declaration that knows its Rust type, and serves as the key to its value.
#[derive(Clone, Copy)]
pub struct Variable<T> {
    pub(super) declaration: Declaration,
    start: T,
}

pub const fn parameter<T: Type>(number: u32, name: &'static str, start: T) -> Variable<T> {
    Variable::new(Causality::Parameter, number, name, start)
}

pub const fn input<T: Type>(number: u32, name: &'static str, start: T) -> Variable<T> {
    Variable::new(Causality::Input, number, name, start)
}

pub const fn output<T: Type>(number: u32, name: &'static str, start: T) -> Variable<T> {
    Variable::new(Causality::Output, number, name, start)
}

impl<T: Type> Variable<T> {
    const fn new(causality: Causality, number: u32, name: &'static str, start: T) -> Self {
        let (min, max) = match T::KIND {
            Kind::Enumeration(choice) => (Some(1.0), Some(choice.items.len() as f64)),
            _ => (None, None),
        };
        let declaration = Declaration {
            number,
            name,
            description: "",
            kind: T::KIND,
            causality,
            tunable: false,
            length: Length::Scalar,
            // `declare` fills this in: a constant function cannot convert `T`.
            start: Start::Number(0.0),
            unit: None,
            min,
            excludes_min: false,
            max,
            only_if: None,
            binary: None,
        };
        Self { declaration, start }
    }

    pub const fn name(&self) -> &'static str {
        self.declaration.name
    }

    pub const fn unit(mut self, unit: Unit) -> Self {
        self.declaration.unit = Some(unit);
        self
    }

    pub const fn at_least(mut self, min: f64) -> Self {
        self.declaration.min = Some(min);
        self
    }

    pub const fn above(mut self, min: f64) -> Self {
        self.declaration.excludes_min = true;
        self.at_least(min)
    }

    pub const fn at_most(mut self, max: f64) -> Self {
        self.declaration.max = Some(max);
        self
    }

    /// Makes it an array.
    pub const fn per(mut self, length: Length) -> Self {
        self.declaration.length = length;
        self
    }

    /// Lets the host change a parameter between steps.
    pub const fn tunable(mut self) -> Self {
        self.declaration.tunable = true;
        self
    }

    pub const fn starts(mut self, start: Start) -> Self {
        self.declaration.start = start;
        self
    }

    /// Setting it draws a warning unless the enumeration or Boolean `choice` is one of `items`.
    pub const fn only_if(mut self, choice: &'static str, items: &'static [&'static str]) -> Self {
        self.declaration.only_if = Some((choice, items));
        self
    }

    pub fn declare(self, doc_comment: &'static str) -> Declaration {
        let start = match self.declaration.start {
            Start::Number(_) => self.start.start(),
            special => special,
        };
        Declaration {
            description: doc_comment.trim().trim_end_matches('.'),
            start,
            ..self.declaration
        }
    }
}

/// Defines a constant for each variable, and the function `$group` that lists them all. The doc
/// comment becomes the variable's description.
macro_rules! variables {
    ($group_visibility:vis fn $group:ident;
     $($(#[doc = $doc:literal])+ $visibility:vis $name:ident: $type:ty = $variable:expr;)+) => {
        $($(#[doc = $doc])+ $visibility const $name: $crate::fmu::variable::Variable<$type> = $variable;)+

        $group_visibility fn $group() -> Vec<$crate::fmu::variable::Declaration> {
            vec![$($name.declare(concat!($($doc),+))),+]
        }
    };
}
pub(crate) use variables;

/// Lets the variants of an enum be a variable's values.
macro_rules! enumeration {
    ($type:ident { $($variant:ident = $item:literal: $description:literal,)+ }) => {
        const _: () = {
            use $crate::fmu::values::Scalar;
            use $crate::fmu::variable::{Enumeration, Kind, Start, Type};

            const VARIANTS: &[$type] = &[$($type::$variant),+];

            impl Type for $type {
                const KIND: Kind = Kind::Enumeration(&Enumeration {
                    name: stringify!($type),
                    items: &[$(($item, $description)),+],
                });

                fn start(self) -> Start {
                    Start::Number(self.store().into())
                }
            }

            impl Scalar for $type {
                type Stored = i32;

                fn load(stored: i32) -> Self {
                    VARIANTS[stored as usize - 1]
                }

                fn store(self) -> i32 {
                    VARIANTS.iter().position(|variant| *variant == self).map_or(0, |index| index as i32 + 1)
                }
            }
        };
    };
}
pub(crate) use enumeration;

impl Type for f64 {
    const KIND: Kind = Kind::Real;

    fn start(self) -> Start {
        Start::Number(self)
    }
}

impl Type for i32 {
    const KIND: Kind = Kind::Integer;

    fn start(self) -> Start {
        Start::Number(self.into())
    }
}

impl Type for bool {
    const KIND: Kind = Kind::Boolean;

    fn start(self) -> Start {
        Start::Number(self.into())
    }
}

impl Type for &'static str {
    const KIND: Kind = Kind::String;

    fn start(self) -> Start {
        Start::Text(self)
    }
}
