//! Finds the variables of a record, such as an object or a detection, in anyone's FMU.

use super::bank::{Bank, Slot};
use super::description::Description;
use crate::error::{Result, bad_input};
use crate::fmu::layout::Base;
use crate::fmu::variable::Kind;
use crate::models::ports::record::{Property, Record};

/// Where the records of a list are in a bank. A property that the FMU lacks is left out.
pub struct Records<R: Record> {
    /// Each property with the bank's slot for each record.
    columns: Vec<(&'static Property<R>, Vec<Slot>)>,
}

impl<R: Record> Records<R> {
    /// Adds the first `length` elements of each property's array to the bank. `prefix` goes before
    /// the arrays' names.
    pub fn list(fmu: &Description, prefix: &str, bank: &mut Bank, length: usize) -> Result<Self> {
        let names_of = |name: &str| element_names(&format!("{prefix}{name}"), length).collect();
        Self::new(fmu, bank, names_of)
    }

    /// Adds the scalars of a single record, which is then at index 0.
    pub fn single(fmu: &Description, bank: &mut Bank) -> Result<Self> {
        Self::new(fmu, bank, |name| vec![name.to_owned()])
    }

    fn new(
        fmu: &Description,
        bank: &mut Bank,
        names_of: impl Fn(&str) -> Vec<String>,
    ) -> Result<Self> {
        let mut columns = Vec::new();
        for property in R::PROPERTIES {
            let base = match property.kind {
                Kind::Real => Base::Real,
                Kind::Boolean => Base::Boolean,
                _ => Base::Integer,
            };
            let names = names_of(property.name);
            let is_there = |name: &String| fmu.find(name).is_some_and(|found| found.base == base);
            if property.is_required || names.iter().all(is_there) {
                let slots = names.iter().map(|name| add(fmu, bank, name, base));
                columns.push((property, slots.collect::<Result<_>>()?));
            }
        }
        Ok(Self { columns })
    }

    /// Those that the FMU has.
    pub fn properties(&self) -> impl Iterator<Item = &'static Property<R>> {
        self.columns.iter().map(|&(property, _)| property)
    }

    /// A property that the FMU lacks has its default.
    pub fn read(&self, bank: &Bank, index: usize) -> R {
        let mut record = R::default();
        for (property, slots) in &self.columns {
            (property.set)(&mut record, bank.number(slots[index]));
        }
        record
    }

    pub fn put(&self, bank: &mut Bank, index: usize, record: &R) {
        for (property, slots) in &self.columns {
            bank.put_number(slots[index], (property.get)(record));
        }
    }
}

/// Adds a variable that an object sensor must have.
pub fn add(fmu: &Description, bank: &mut Bank, name: &str, base: Base) -> Result<Slot> {
    match fmu.find(name) {
        Some(variable) if variable.base == base => Ok(bank.add(variable)),
        _ => bad_input!(
            "{} is not an object sensor: it has no variable {name} of type {base:?}",
            fmu.name
        ),
    }
}

/// Likewise the first `length` elements of an array.
pub fn add_array(
    fmu: &Description,
    bank: &mut Bank,
    name: &str,
    base: Base,
    length: usize,
) -> Result<Vec<Slot>> {
    let names = element_names(name, length);
    names.map(|name| add(fmu, bank, &name, base)).collect()
}

fn element_names(array: &str, length: usize) -> impl Iterator<Item = String> {
    (1..=length).map(move |k| format!("{array}[{k}]"))
}
