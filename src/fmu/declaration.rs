//! All that is declared of a variable. The XML, get and set, the range checks and the
//! documentation all derive from it.

use serde::Serialize;

use super::bounds::Bounds;
use super::unit::{RADIAN, Unit};
use super::{Result, refuse};
use crate::input::number::Shortest;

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
    /// Bytes that hold the OSI message of this name.
    Binary(&'static str),
}

impl Kind {
    pub fn is_binary(self) -> bool {
        matches!(self, Self::Binary(_))
    }

    /// The name of the type, for messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::Real => "Real",
            Self::Integer | Self::Enumeration(_) => "Integer",
            Self::Boolean => "Boolean",
            Self::String => "String",
            Self::Binary(_) => "Binary",
        }
    }
}

/// A named choice. Its items have the values 1, 2, … in order, so new ones go at the end.
#[derive(Debug, PartialEq, Serialize)]
pub struct Enumeration {
    pub name: &'static str,
    /// The name and the description of each item.
    pub items: &'static [(&'static str, &'static str)],
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub enum Length {
    Scalar,
    Fixed(usize),
    /// One element for each object that the FMU was built to hold.
    Objects,
    /// One element for each ray that the FMU was built to hold.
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

/// One of the prefixes under which a variable was repeated.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Level {
    pub name: String,
    /// What the prefix added to the variable's number.
    pub shift: u32,
}

/// A constant can own no text and no path, so a `Variable` holds this with other type parameters.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Declaration<Text = String, Path = Vec<Level>> {
    /// Fixes the value reference, and so never changes.
    pub number: u32,
    /// The full name, with its prefixes.
    pub name: Text,
    pub description: Text,
    /// The prefixes, outermost first. The names in `start` and `only_if` are relative to them.
    pub path: Path,
    pub kind: Kind,
    pub causality: Causality,
    pub tunable: bool,
    pub length: Length,
    pub start: Start,
    pub unit: Option<Unit>,
    pub bounds: Bounds,
    /// An enumeration or a Boolean, and its values under which alone this parameter has an effect.
    pub only_if: Option<(&'static str, &'static [&'static str])>,
}

impl Declaration {
    /// `name[k]` for the element at `index` of an array, counted from 0.
    pub fn element_name(&self, index: usize) -> String {
        match self.length {
            Length::Scalar => self.name.clone(),
            _ => format!("{}[{}]", self.name, index + 1),
        }
    }

    pub fn is_calculated(&self) -> bool {
        matches!(self.start, Start::Calculated(_))
    }

    /// Refuses a number that is not finite or is out of bounds.
    pub(super) fn check(&self, value: f64) -> Result {
        let in_bounds = self.bounds.contains(value);
        if in_bounds && value.abs() <= 1e12 {
            return Ok(());
        }
        let expected = match (self.kind, self.bounds.words()) {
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
}
