//! Moves many variables into or out of an instance: with one call for each type in FMI 2.0, and one
//! for each array in FMI 3.0.

use std::collections::HashMap;

use super::description::{Reference, Variable};
use super::instance::{Called, Instance};
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::fmu::version::Version;

/// A variable's place in its bank.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    lane: LaneName,
    index: usize,
}

#[derive(Clone, Copy, Debug)]
enum LaneName {
    Reals,
    Integers,
    Longs,
    Booleans,
    Strings,
}

/// The variables of one type, in the order in which they were added.
#[derive(Clone, Default)]
pub struct Lane<T> {
    /// Their value references.
    numbers: Vec<u32>,
    pub values: Vec<T>,
}

/// The elements that a bank has of one variable of FMI 3.0.
#[derive(Clone)]
struct Group {
    /// That of any one element.
    reference: Reference,
    /// The place of each element in the array, and its slot.
    elements: Vec<(u32, Slot)>,
}

#[derive(Clone, Default)]
pub struct Bank {
    pub reals: Lane<f64>,
    pub integers: Lane<i32>,
    /// The types of whole numbers that 32 bits cannot hold.
    longs: Lane<i128>,
    booleans: Lane<i32>,
    strings: Lane<String>,
    slots: HashMap<Reference, Slot>,
    /// Empty for FMI 2.0.
    groups: Vec<Group>,
    /// The index of the group of each value reference.
    group_of: HashMap<u32, usize>,
    /// The index of an Integer that was given a number beyond 32 bits, and that number.
    overflow: Option<(usize, i128)>,
}

impl<T: Default> Lane<T> {
    fn add(&mut self, reference: Reference) -> usize {
        self.numbers.push(reference.number);
        self.values.push(T::default());
        self.values.len() - 1
    }

    /// Skips an empty lane, since not every FMU has the functions for types that it lacks.
    fn transfer(&mut self, call: impl FnOnce(&[u32], &mut [T]) -> Called) -> Called {
        if self.numbers.is_empty() {
            return Ok(());
        }
        call(&self.numbers, &mut self.values)
    }
}

impl Bank {
    /// A variable that is added again keeps its slot.
    pub fn add(&mut self, variable: &Variable) -> Slot {
        let reference = variable.reference;
        if let Some(&slot) = self.slots.get(&reference) {
            return slot;
        }
        let (lane, index) = match variable.base {
            Base::Real => (LaneName::Reals, self.reals.add(reference)),
            Base::Integer if reference.data_type.is_long() => {
                (LaneName::Longs, self.longs.add(reference))
            }
            Base::Integer => (LaneName::Integers, self.integers.add(reference)),
            Base::Boolean => (LaneName::Booleans, self.booleans.add(reference)),
            Base::String => (LaneName::Strings, self.strings.add(reference)),
        };
        let slot = Slot { lane, index };
        self.slots.insert(reference, slot);
        if reference.version == Version::V3 {
            let group = *self.group_of.entry(reference.number).or_insert_with(|| {
                self.groups.push(Group {
                    reference,
                    elements: Vec::new(),
                });
                self.groups.len() - 1
            });
            self.groups[group].elements.push((reference.element, slot));
        }
        slot
    }

    pub fn value(&self, Slot { lane, index }: Slot) -> Value {
        match lane {
            LaneName::Reals => Value::Real(self.reals.values[index]),
            LaneName::Integers => Value::Integer(self.integers.values[index]),
            LaneName::Longs => Value::whole(self.longs.values[index]),
            LaneName::Booleans => Value::Boolean(self.booleans.values[index] != 0),
            LaneName::Strings => Value::String(self.strings.values[index].clone()),
        }
    }

    /// `value` must be of the slot's base type. One that is too large makes [`Self::set`] fail.
    pub fn put(&mut self, Slot { lane, index }: Slot, value: Value) {
        match (lane, value) {
            (LaneName::Longs, Value::Integer(integer)) => self.longs.values[index] = integer.into(),
            (LaneName::Longs, Value::Long(long)) => self.longs.values[index] = long,
            (_, Value::Long(long)) => self.overflow = Some((index, long)),
            (_, Value::Real(real)) => self.reals.values[index] = real,
            (_, Value::Integer(integer)) => self.integers.values[index] = integer,
            (_, Value::Boolean(flag)) => self.booleans.values[index] = flag.into(),
            (_, Value::String(text)) => self.strings.values[index] = text,
        }
    }

    /// A Boolean counts as 0 or 1, and a String as NaN.
    #[inline]
    pub fn number(&self, Slot { lane, index }: Slot) -> f64 {
        match lane {
            LaneName::Reals => self.reals.values[index],
            LaneName::Integers => self.integers.values[index].into(),
            LaneName::Longs => self.longs.values[index] as f64,
            LaneName::Booleans => (self.booleans.values[index] != 0).into(),
            LaneName::Strings => f64::NAN,
        }
    }

    /// Converts `number` to the slot's type. A String is left as it is.
    #[inline]
    pub fn put_number(&mut self, Slot { lane, index }: Slot, number: f64) {
        match lane {
            LaneName::Reals => self.reals.values[index] = number,
            LaneName::Integers => self.integers.values[index] = number as i32,
            LaneName::Longs => self.longs.values[index] = number as i128,
            LaneName::Booleans => self.booleans.values[index] = (number != 0.0).into(),
            LaneName::Strings => {}
        }
    }

    /// Reads every variable from the instance.
    pub fn get(&mut self, instance: &mut Instance) -> Called {
        if !self.groups.is_empty() {
            let groups = std::mem::take(&mut self.groups);
            let outcome = groups
                .iter()
                .try_for_each(|group| self.get_group(group, instance));
            self.groups = groups;
            return outcome;
        }
        (self.reals).transfer(|keys, values| instance.get_reals(keys, values))?;
        (self.integers).transfer(|keys, values| instance.get_integers(keys, values))?;
        (self.booleans).transfer(|keys, values| instance.get_booleans(keys, values))?;
        (self.strings).transfer(|keys, values| instance.get_strings(keys, values))
    }

    fn get_group(&mut self, group: &Group, instance: &mut Instance) -> Called {
        let array = instance.get_array(group.reference)?;
        for &(place, slot) in &group.elements {
            self.put(slot, array[place as usize].clone());
        }
        Ok(())
    }

    /// Writes every variable to the instance.
    pub fn set(&mut self, instance: &mut Instance) -> Called {
        if let Some((index, long)) = self.overflow.take() {
            let is_meant =
                |slot: &Slot| matches!(slot.lane, LaneName::Integers) && slot.index == index;
            if let Some((&reference, _)) = self.slots.iter().find(|(_, slot)| is_meant(slot)) {
                return Err(instance.misfit(reference, &Value::Long(long)));
            }
        }
        if !self.groups.is_empty() {
            return self.groups.iter().try_for_each(|group| {
                let elements =
                    (group.elements.iter()).map(|&(place, slot)| (place, self.value(slot)));
                instance.set_elements(group.reference, elements)
            });
        }
        (self.reals).transfer(|keys, values| instance.set_reals(keys, values))?;
        (self.integers).transfer(|keys, values| instance.set_integers(keys, values))?;
        (self.booleans).transfer(|keys, values| instance.set_booleans(keys, values))?;
        (self.strings).transfer(|keys, values| instance.set_strings(keys, values))
    }
}
