//! The current values of an instance's variables, in one array per type.

use std::ffi::CStr;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::binary::Buffer;
use super::declaration::{Causality, Kind, Level, Start};
use super::group::{Prefix, Scope};
use super::layout::{Column, Layout};
pub use super::number::Number;
use super::number::Numbers;
pub use super::variable::Scalar;
use super::variable::{Binary, Type, Variable};
use super::{Result, refuse};
use crate::input::number::Shortest;

/// A value of any variable. An enumeration's is its item's number.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    Boolean(bool),
    Integer(i32),
    /// A whole number beyond 32 bits, which only other people's FMI 3.0 FMUs have.
    #[serde(skip_deserializing)]
    Long(i128),
    Real(f64),
    String(String),
}

impl Value {
    pub fn whole(number: i128) -> Self {
        i32::try_from(number).map_or(Self::Long(number), Self::Integer)
    }

    pub fn as_whole(&self) -> Option<i128> {
        match *self {
            Self::Integer(integer) => Some(integer.into()),
            Self::Long(long) => Some(long),
            _ => None,
        }
    }

    /// A Boolean counts as 0 or 1.
    pub fn number(&self) -> Option<f64> {
        match *self {
            Self::Boolean(flag) => Some(flag.into()),
            Self::Integer(integer) => Some(integer.into()),
            Self::Long(long) => Some(long as f64),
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
            Self::Long(value) => value.fmt(formatter),
            Self::Real(value) => Shortest(*value).fmt(formatter),
            Self::String(value) => value.fmt(formatter),
        }
    }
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
    /// The index of the layout's scope in which the model's constants are looked up.
    scope: usize,
    numbers: Numbers,
    strings: Vec<Text>,
    pub(super) buffers: Vec<Buffer>,
}

/// Access for a model, by the constants of its variables.
impl Values {
    pub fn get<T: Scalar>(&self, variable: Variable<T>) -> T {
        T::load(self.array(variable)[0])
    }

    pub fn set<T: Scalar>(&mut self, variable: Variable<T>, value: T) {
        self.array_mut(variable)[0] = value.store();
    }

    /// Whether the FMU declares the variable.
    pub fn has<T>(&self, variable: Variable<T>) -> bool {
        let places = &self.layout.scopes[self.scope].places;
        (places.get(variable.declaration.number as usize)).is_some_and(|place| !place.is_empty())
    }

    pub fn array<T: Scalar>(&self, variable: Variable<T>) -> &[T::Stored] {
        &Number::all(&self.numbers)[self.place(variable)]
    }

    pub fn array_mut<T: Scalar>(&mut self, variable: Variable<T>) -> &mut [T::Stored] {
        let place = self.place(variable);
        &mut Number::all_mut(&mut self.numbers)[place]
    }

    pub fn text(&self, variable: Variable<&'static str>) -> &str {
        self.text_at(variable, 0)
    }

    pub fn text_at(&self, variable: Variable<&'static str>, index: usize) -> &str {
        self.strings[self.place(variable)][index].as_str()
    }

    pub fn set_text(&mut self, variable: Variable<&'static str>, index: usize, text: &str) {
        let place = self.place(variable);
        self.strings[place][index].set(text);
    }

    /// The message in an input during a step, or in a parameter during initialisation. It is empty
    /// if there is none.
    pub fn message(&self, variable: Variable<Binary>) -> Result<&[u8]> {
        self.buffers[self.place(variable).start].bytes()
    }

    /// Makes what `write` appends the variable's message. The message before stays where it is until
    /// the next call, so a model calls this at most once in a step.
    pub fn publish(&mut self, variable: Variable<Binary>, write: impl FnOnce(&mut Vec<u8>)) {
        let place = self.place(variable).start;
        self.buffers[place].publish(write);
    }

    /// Runs `work` with the constants of a repeated group standing for its copy under `prefix`.
    pub fn under<T>(&mut self, prefix: Prefix, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.enter(prefix);
        let result = work(self);
        self.return_to(outer);
        result
    }

    /// The name, with its prefixes, of the variable that a constant now stands for.
    pub fn full_name<T: Type>(&self, variable: Variable<T>) -> &str {
        self.with_prefixes(variable.name())
    }

    /// The same for a name as it is declared. Any other text stays as it is.
    pub fn with_prefixes<'a>(&'a self, name: &'a str) -> &'a str {
        let column = self.layout.nearest(self.path(), name);
        column.map_or(name, |column| &column.declaration.name)
    }

    /// Goes under `prefix`, and gives the scope to return to.
    pub(super) fn enter(&mut self, prefix: Prefix) -> usize {
        let inner = self.layout.scopes[self.scope].enter(prefix);
        std::mem::replace(&mut self.scope, inner)
    }

    pub(super) fn return_to(&mut self, scope: usize) {
        self.scope = scope;
    }

    /// The prefixes that the model is now under.
    pub(super) fn path(&self) -> &[Level] {
        &self.layout.scopes[self.scope].path
    }

    fn place<T>(&self, variable: Variable<T>) -> Range<usize> {
        self.layout.scopes[self.scope].places[variable.declaration.number as usize].clone()
    }
}

/// Access for the host, the description and saved states, by column.
impl Values {
    /// The declared start values.
    pub(super) fn new(layout: Arc<Layout>) -> Self {
        let mut numbers = Numbers::default();
        let mut strings = Vec::new();
        let mut buffers = Vec::new();
        for Column { declaration, place } in &layout.columns {
            let starts = (1..=place.len()).map(|k| match declaration.start {
                Start::Number(number) => number,
                Start::Counting => k as f64,
                Start::AllRays => layout.sizes.rays as f64,
                Start::Text(_) | Start::Calculated(_) => 0.0,
            });
            match (declaration.kind, declaration.start) {
                (Kind::Real, _) => numbers.reals.extend(starts),
                (Kind::Integer | Kind::Enumeration(_) | Kind::Boolean, _) => {
                    numbers.integers.extend(starts.map(|start| start as i32))
                }
                (Kind::String, Start::Text(text)) => strings.resize(place.end, Text::new(text)),
                (Kind::String, _) => strings.resize(place.end, Text::new("")),
                (Kind::Binary(_), _) => {
                    buffers.resize(place.end, Buffer::new(declaration.causality))
                }
            }
        }
        numbers.reals.shrink_to_fit();
        numbers.integers.shrink_to_fit();
        Self {
            layout,
            scope: Scope::OUTERMOST,
            numbers,
            strings,
            buffers,
        }
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub(super) fn numbers<N: Number>(&self, column: &Column) -> &[N] {
        &N::all(&self.numbers)[column.place.clone()]
    }

    pub(super) fn c_text(&self, column: &Column, index: usize) -> &CStr {
        self.strings[column.place.start + index].as_c_str()
    }

    /// The value of one element. A binary variable gives its start, which is the empty text.
    pub fn value(&self, column: &Column, index: usize) -> Value {
        let place = column.place.start + index;
        match column.declaration.kind {
            Kind::Real => Value::Real(self.numbers.reals[place]),
            Kind::Integer | Kind::Enumeration(_) => Value::Integer(self.numbers.integers[place]),
            Kind::Boolean => Value::Boolean(self.numbers.integers[place] != 0),
            Kind::String => Value::String(self.strings[place].as_str().to_owned()),
            Kind::Binary(_) => Value::String(String::new()),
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
        match (column.declaration.kind, value) {
            (Kind::Real, &Value::Real(number)) => self.assign_numbers(column, index, &[number]),
            (Kind::Integer | Kind::Enumeration(_), &Value::Integer(number)) => {
                self.assign_numbers(column, index, &[number])
            }
            (Kind::Boolean, &Value::Boolean(flag)) => {
                self.assign_numbers(column, index, &[i32::from(flag)])
            }
            (Kind::String, Value::String(text)) => {
                if text.contains('\0') {
                    refuse!(
                        "{} holds a zero byte; expected text",
                        column.declaration.name
                    );
                }
                self.strings[column.place.start + index].set(text);
                Ok(())
            }
            (kind, _) => refuse!(
                "{} is {value}; expected a {}",
                column.declaration.name,
                kind.name()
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
        let is_integer = matches!(declaration.kind, Kind::Integer | Kind::Enumeration(_));
        let bounded = is_integer && declaration.bounds.max.is_some();
        if declaration.causality == Causality::Parameter || bounded {
            numbers
                .iter()
                .try_for_each(|&number| declaration.check(number.into()))?;
        }
        let start = column.place.start + index;
        N::all_mut(&mut self.numbers)[start..start + numbers.len()].copy_from_slice(numbers);
        if matches!(declaration.kind, Kind::Boolean) {
            let flags = &mut self.numbers.integers[start..start + numbers.len()];
            flags
                .iter_mut()
                .for_each(|flag| *flag = i32::from(*flag != 0));
        }
        Ok(())
    }

    /// Takes over the parameters and inputs in which `other` differs from its `start` values. Both
    /// are of the same model, and a list that has another length there is left out.
    pub(super) fn take_changes(&mut self, other: &Self, start: &Self) -> Result {
        let layout = self.layout.clone();
        for (own, theirs) in layout.columns.iter().zip(&other.layout.columns) {
            let is_given = matches!(
                own.declaration.causality,
                Causality::Parameter | Causality::Input
            );
            if !is_given || own.place.len() != theirs.place.len() {
                continue;
            }
            if own.declaration.kind.is_binary() {
                self.buffers[own.place.start] = other.buffers[theirs.place.start].clone();
            }
            for index in 0..own.place.len() {
                let value = other.value(theirs, index);
                if value != start.value(theirs, index) {
                    self.assign(own, index, &value)?;
                }
            }
        }
        Ok(())
    }

    /// Notes that the host need no longer keep its messages of this causality.
    pub(super) fn end_lifetimes(&mut self, causality: Causality) {
        let buffers = self.buffers.iter_mut();
        buffers
            .filter(|buffer| buffer.causality == causality)
            .for_each(Buffer::end_lifetime);
    }

    /// The parameters, other than binary ones, whose values differ from those in `other`.
    pub(super) fn parameters_unlike<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = &'a Column> {
        self.layout.columns.iter().filter(|column| {
            column.declaration.causality == Causality::Parameter
                && (0..column.place.len())
                    .any(|index| self.value(column, index) != other.value(column, index))
        })
    }
}
