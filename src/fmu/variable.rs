//! How a model declares its variables: as typed constants, which are also the keys to their values.

use super::bounds::Bounds;
pub use super::declaration::{Causality, Declaration, Enumeration, Kind, Length, Start};
use super::number::Number;
use super::unit::Unit;

/// A Rust type that a variable can have.
pub trait Type: Copy {
    const KIND: Kind;

    fn start(self) -> Start;
}

/// A variable type that is stored as a number.
pub trait Scalar: Type {
    type Stored: Number;

    fn load(stored: Self::Stored) -> Self;
    fn store(self) -> Self::Stored;
}

/// The type of a binary variable, whose value is an encoded message.
#[derive(Clone, Copy)]
pub struct Binary;

/// A declaration that knows its Rust type, and serves as the key to its value.
#[derive(Clone, Copy)]
pub struct Variable<T> {
    pub(super) declaration: Declaration<&'static str, ()>,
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

/// A binary variable that carries the OSI message named `message`, and is empty at the start.
pub const fn binary(
    causality: Causality,
    number: u32,
    name: &'static str,
    message: &'static str,
) -> Variable<Binary> {
    let mut variable = Variable::new(causality, number, name, Binary);
    variable.declaration.kind = Kind::Binary(message);
    if matches!(causality, Causality::CalculatedParameter) {
        variable.declaration.start = Start::Calculated(&[]);
    }
    variable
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
            path: (),
            kind: T::KIND,
            causality,
            tunable: false,
            length: Length::Scalar,
            // `declare` fills this in: a constant function cannot convert `T`.
            start: Start::Number(0.0),
            unit: None,
            bounds: Bounds {
                min,
                excludes_min: false,
                max,
            },
            only_if: None,
        };
        Self { declaration, start }
    }

    /// The name as declared, without the prefix of a repeated group.
    pub const fn name(&self) -> &'static str {
        self.declaration.name
    }

    pub const fn unit(mut self, unit: Unit) -> Self {
        self.declaration.unit = Some(unit);
        self
    }

    pub const fn at_least(mut self, min: f64) -> Self {
        self.declaration.bounds.min = Some(min);
        self
    }

    pub const fn above(mut self, min: f64) -> Self {
        self.declaration.bounds.excludes_min = true;
        self.at_least(min)
    }

    pub const fn at_most(mut self, max: f64) -> Self {
        self.declaration.bounds.max = Some(max);
        self
    }

    /// Makes the variable an array.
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

    /// Setting the parameter draws a warning unless the enumeration or Boolean `choice` is one of `items`.
    pub const fn only_if(mut self, choice: &'static str, items: &'static [&'static str]) -> Self {
        self.declaration.only_if = Some((choice, items));
        self
    }

    pub fn declare(self, doc_comment: &'static str) -> Declaration {
        let declared = self.declaration;
        Declaration {
            number: declared.number,
            name: declared.name.to_owned(),
            description: doc_comment.trim().trim_end_matches('.').to_owned(),
            path: Vec::new(),
            kind: declared.kind,
            causality: declared.causality,
            tunable: declared.tunable,
            length: declared.length,
            start: match declared.start {
                Start::Number(_) => self.start.start(),
                special => special,
            },
            unit: declared.unit,
            bounds: declared.bounds,
            only_if: declared.only_if,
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
            use $crate::fmu::variable::{Enumeration, Kind, Scalar, Start, Type};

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

impl Type for Binary {
    /// [`binary`] names the message.
    const KIND: Kind = Kind::Binary("");

    fn start(self) -> Start {
        Start::Text("")
    }
}

impl<N: Number + Type> Scalar for N {
    type Stored = N;

    fn load(stored: N) -> Self {
        stored
    }

    fn store(self) -> N {
        self
    }
}

impl Scalar for bool {
    type Stored = i32;

    fn load(stored: i32) -> Self {
        stored != 0
    }

    fn store(self) -> i32 {
        self.into()
    }
}
