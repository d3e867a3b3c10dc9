//! Moves many variables into or out of an instance, with one call for each type.

use std::collections::HashMap;

use super::description::Variable;
use super::instance::{Called, Instance};
use crate::fmu::layout::Base;
use crate::fmu::v2::c_types::Reference;
use crate::fmu::values::Value;

/// A variable's place in its bank.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    base: Base,
    index: usize,
}

/// The variables of one type, in the order in which they were added.
#[derive(Clone, Default)]
pub struct Lane<T> {
    references: Vec<Reference>,
    places: HashMap<Reference, usize>,
    pub values: Vec<T>,
}

#[derive(Clone, Default)]
pub struct Bank {
    pub reals: Lane<f64>,
    pub integers: Lane<i32>,
    booleans: Lane<i32>,
    strings: Lane<String>,
}

impl<T: Default> Lane<T> {
    fn add(&mut self, reference: Reference) -> usize {
        *self.places.entry(reference).or_insert_with(|| {
            self.references.push(reference);
            self.values.push(T::default());
            self.values.len() - 1
        })
    }

    /// Skips an empty lane, since not every FMU has the functions for types that it lacks.
    fn transfer(&mut self, call: impl FnOnce(&[Reference], &mut [T]) -> Called) -> Called {
        if self.references.is_empty() {
            return Ok(());
        }
        call(&self.references, &mut self.values)
    }
}

impl Bank {
    /// A variable that is added again keeps its slot.
    pub fn add(&mut self, variable: &Variable) -> Slot {
        let Variable {
            base, reference, ..
        } = *variable;
        let index = match base {
            Base::Real => self.reals.add(reference),
            Base::Integer => self.integers.add(reference),
            Base::Boolean => self.booleans.add(reference),
            Base::String => self.strings.add(reference),
        };
        Slot { base, index }
    }

    pub fn value(&self, Slot { base, index }: Slot) -> Value {
        match base {
            Base::Real => Value::Real(self.reals.values[index]),
            Base::Integer => Value::Integer(self.integers.values[index]),
            Base::Boolean => Value::Boolean(self.booleans.values[index] != 0),
            Base::String => Value::String(self.strings.values[index].clone()),
        }
    }

    /// `value` must be of the slot's type.
    pub fn put(&mut self, Slot { index, .. }: Slot, value: Value) {
        match value {
            Value::Real(real) => self.reals.values[index] = real,
            Value::Integer(integer) => self.integers.values[index] = integer,
            Value::Boolean(flag) => self.booleans.values[index] = flag.into(),
            Value::String(text) => self.strings.values[index] = text,
        }
    }

    /// A Boolean counts as 0 or 1, and a String as NaN.
    #[inline]
    pub fn number(&self, Slot { base, index }: Slot) -> f64 {
        match base {
            Base::Real => self.reals.values[index],
            Base::Integer => self.integers.values[index].into(),
            Base::Boolean => (self.booleans.values[index] != 0).into(),
            Base::String => f64::NAN,
        }
    }

    /// Converts `number` to the slot's type. A String is left as it is.
    #[inline]
    pub fn put_number(&mut self, Slot { base, index }: Slot, number: f64) {
        match base {
            Base::Real => self.reals.values[index] = number,
            Base::Integer => self.integers.values[index] = number as i32,
            Base::Boolean => self.booleans.values[index] = (number != 0.0).into(),
            Base::String => {}
        }
    }

    /// Reads every variable from the instance.
    pub fn get(&mut self, instance: &mut Instance) -> Called {
        (self.reals).transfer(|keys, values| instance.get_reals(keys, values))?;
        (self.integers).transfer(|keys, values| instance.get_integers(keys, values))?;
        (self.booleans).transfer(|keys, values| instance.get_booleans(keys, values))?;
        (self.strings).transfer(|keys, values| instance.get_strings(keys, values))
    }

    /// Writes every variable to the instance.
    pub fn set(&mut self, instance: &mut Instance) -> Called {
        (self.reals).transfer(|keys, values| instance.set_reals(keys, values))?;
        (self.integers).transfer(|keys, values| instance.set_integers(keys, values))?;
        (self.booleans).transfer(|keys, values| instance.set_booleans(keys, values))?;
        (self.strings).transfer(|keys, values| instance.set_strings(keys, values))
    }
}
