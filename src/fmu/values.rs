//! The current values of an instance's variables, in one array per type.

use std::ffi::CStr;
use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::binary::Buffer;
use super::layout::{Base, Column, Layout};
use super::variable::{Causality, Kind, Start, Type, Variable};
use super::{Result, refuse};
use crate::input::number::Shortest;

/// A value of any variable. An enumeration's is its item's number.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    Boolean(bool),
    Integer(i32),
    Real(f64),
    String(String),
}

impl Value {
    /// A Boolean counts as 0 or 1.
    pub fn number(&self) -> Option<f64> {
        match *self {
            Self::Boolean(flag) => Some(flag.into()),
            Self::Integer(integer) => Some(integer.into()),
            Self::Real(real) => Some(real),
            Self::String(_) => None,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Boolean(value) => value.fmt(formatter),
            Self::Integer(value) => value.fmt(formatter),
            Self::Real(value) => Shortest(*value).fmt(formatter),
            Self::String(value) => value.fmt(formatter),
        }
    }
}

/// A variable type that is stored as a number.
pub trait Scalar: Type {
    type Stored: Number;

    fn load(stored: Self::Stored) -> Self;
    fn store(self) -> Self::Stored;
}

/// One of the two types in which numbers are stored and cross the C interface.
pub trait Number: Copy + Into<f64> {
    fn all(values: &Values) -> &[Self];
    fn all_mut(values: &mut Values) -> &mut [Self];
}

/// A string with a zero byte at its end. Saved states share it until it changes.
#[derive(Clone, Debug)]
struct Text(Arc<String>);

impl Text {
    /// Room for any number, so that an output that shows one allocates only once.
    const LEAST_CAPACITY: usize = 32;

    fn new(text: &str) -> Self {
        Self(Arc::new([text, "\0"].concat()))
    }

    fn as_str(&self) -> &str {
        &self.0[..self.0.len() - 1]
    }

    fn as_c_str(&self) -> &CStr {
        CStr::from_bytes_until_nul(self.0.as_bytes()).unwrap_or_default()
    }

    fn set(&mut self, text: &str) {
        if self.as_str() != text {
            let own = Arc::make_mut(&mut self.0);
            own.clear();
            own.reserve(Self::LEAST_CAPACITY.max(text.len() + 1));
            own.extend([text, "\0"]);
        }
    }
}

#[derive(Clone, Debug)]
pub struct Values {
    pub(super) layout: Arc<Layout>,
    reals: Vec<f64>,
    integers: Vec<i32>,
    strings: Vec<Text>,
    pub(super) buffers: Vec<Buffer>,
}

impl Values {
    /// The declared start values.
    pub(super) fn new(layout: Arc<Layout>) -> Self {
        let (mut reals, mut integers, mut strings) = (Vec::new(), Vec::new(), Vec::new());
        for column in &layout.columns {
            let start = column.declaration.start;
            let numbers = (1..=column.place.len()).map(|k| match start {
                Start::Number(number) => number,
                Start::Counting => k as f64,
                Start::AllRays => layout.sizes.rays as f64,
                Start::Text(_) | Start::Calculated(_) => 0.0,
            });
            match (column.base, start) {
                (Base::Real, _) => reals.extend(numbers),
                (Base::String, Start::Text(text)) => {
                    strings.resize(column.place.end, Text::new(text))
                }
                (Base::String, _) => strings.resize(column.place.end, Text::new("")),
                _ => integers.extend(numbers.map(|number| number as i32)),
            }
        }
        reals.shrink_to_fit();
        integers.shrink_to_fit();
        Self {
            buffers: Buffer::all(&layout),
            layout,
            reals,
            integers,
            strings,
        }
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn get<T: Scalar>(&self, variable: Variable<T>) -> T {
        T::load(self.array(variable)[0])
    }

    pub fn set<T: Scalar>(&mut self, variable: Variable<T>, value: T) {
        self.array_mut(variable)[0] = value.store();
    }

    pub fn array<T: Scalar>(&self, variable: Variable<T>) -> &[T::Stored] {
        &Number::all(self)[self
            .layout
            .column(variable.declaration.number)
            .place
            .clone()]
    }

    pub fn array_mut<T: Scalar>(&mut self, variable: Variable<T>) -> &mut [T::Stored] {
        let place = self
            .layout
            .column(variable.declaration.number)
            .place
            .clone();
        &mut Number::all_mut(self)[place]
    }

    pub fn text(&self, variable: Variable<&'static str>) -> &str {
        self.text_at(variable, 0)
    }

    pub fn text_at(&self, variable: Variable<&'static str>, index: usize) -> &str {
        let column = self.layout.column(variable.declaration.number);
        self.strings[column.place.start + index].as_str()
    }

    pub fn set_text(&mut self, variable: Variable<&'static str>, index: usize, text: &str) {
        let place = self.layout.column(variable.declaration.number).place.start + index;
        self.strings[place].set(text);
    }

    pub(super) fn c_text(&self, column: &Column, index: usize) -> &CStr {
        self.strings[column.place.start + index].as_c_str()
    }

    pub fn value(&self, column: &Column, index: usize) -> Value {
        let place = column.place.start + index;
        match column.base {
            Base::Real => Value::Real(self.reals[place]),
            Base::Integer => Value::Integer(self.integers[place]),
            Base::Boolean => Value::Boolean(self.integers[place] != 0),
            Base::String => Value::String(self.strings[place].as_str().to_owned()),
        }
    }

    /// The value of a scalar as users write it: an enumeration's by its item's name.
    pub fn words(&self, column: &Column) -> String {
        match (column.declaration.kind, self.value(column, 0)) {
            (Kind::Enumeration(choice), Value::Integer(number)) => {
                choice.items[number as usize - 1].0.to_owned()
            }
            (_, value) => value.to_string(),
        }
    }

    /// Stores a value from outside, if it has the right type and is in bounds.
    pub(super) fn assign(&mut self, column: &Column, index: usize, value: &Value) -> Result {
        match (column.base, value) {
            (Base::Real, &Value::Real(number)) => self.assign_numbers(column, index, &[number]),
            (Base::Integer, &Value::Integer(number)) => {
                self.assign_numbers(column, index, &[number])
            }
            (Base::Boolean, &Value::Boolean(flag)) => {
                self.assign_numbers(column, index, &[i32::from(flag)])
            }
            (Base::String, Value::String(text)) => {
                if text.contains('\0') {
                    refuse!(
                        "{} holds a zero byte; expected text",
                        column.declaration.name
                    );
                }
                self.strings[column.place.start + index].set(text);
                Ok(())
            }
            (base, _) => refuse!(
                "{} is {value}; expected a {base:?}",
                column.declaration.name
            ),
        }
    }

    /// Stores numbers from outside, from the element at `index` on. A Real input takes any value,
    /// because a model works around a bad one and carries on.
    pub(super) fn assign_numbers<N: Number>(
        &mut self,
        column: &Column,
        index: usize,
        numbers: &[N],
    ) -> Result {
        let declaration = &column.declaration;
        let bounded = column.base == Base::Integer && declaration.max.is_some();
        if declaration.causality == Causality::Parameter || bounded {
            numbers
                .iter()
                .try_for_each(|&number| declaration.check(number.into()))?;
        }
        let start = column.place.start + index;
        N::all_mut(self)[start..start + numbers.len()].copy_from_slice(numbers);
        if column.base == Base::Boolean {
            let flags = &mut self.integers[start..start + numbers.len()];
            flags
                .iter_mut()
                .for_each(|flag| *flag = i32::from(*flag != 0));
        }
        Ok(())
    }

    /// The parameters whose values differ from those in `other`.
    pub(super) fn parameters_unlike<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = &'a Column> {
        self.layout.columns.iter().filter(|column| {
            column.declaration.causality == Causality::Parameter
                && column.declaration.binary.is_none()
                && (0..column.place.len())
                    .any(|index| self.value(column, index) != other.value(column, index))
        })
    }
}

impl Number for f64 {
    fn all(values: &Values) -> &[Self] {
        &values.reals
    }

    fn all_mut(values: &mut Values) -> &mut [Self] {
        &mut values.reals
    }
}

impl Number for i32 {
    fn all(values: &Values) -> &[Self] {
        &values.integers
    }

    fn all_mut(values: &mut Values) -> &mut [Self] {
        &mut values.integers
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
