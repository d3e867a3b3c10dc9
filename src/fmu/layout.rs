//! Where each variable's values are kept, and what a value reference points at.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::variable::{ARRAY_STRIDE, Declaration, Kind, Length};
use super::{Result, refuse};

/// How long an FMU's lists are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sizes {
    pub objects: usize,
    pub rays: usize,
}

impl Sizes {
    pub const DEFAULT: Self = Self {
        objects: 64,
        rays: 361,
    };
    pub const MAX: usize = 20_000;
}

impl Default for Sizes {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// The four types that have get and set functions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Real,
    Integer,
    Boolean,
    String,
}

/// A declared variable, and its place among the values of its type.
#[derive(Debug)]
pub struct Column {
    pub declaration: Declaration,
    pub base: Base,
    pub place: Range<usize>,
}

impl Column {
    /// The value reference of the element at `index`, counted from 0.
    pub fn reference(&self, index: usize) -> u32 {
        match self.declaration.length {
            Length::Scalar => self.declaration.number,
            _ => self.declaration.number * ARRAY_STRIDE + index as u32 + 1,
        }
    }
}

#[derive(Debug)]
pub struct Layout {
    pub model: &'static str,
    pub sizes: Sizes,
    /// In the order of declaration.
    pub columns: Vec<Column>,
    /// The index in `columns` for each variable number.
    by_number: Vec<usize>,
}

impl Layout {
    pub fn new(model: &'static str, declarations: Vec<Declaration>, sizes: Sizes) -> Result<Self> {
        for (list, size) in [("objects", sizes.objects), ("rays", sizes.rays)] {
            if !(1..=Sizes::MAX).contains(&size) {
                refuse!(
                    "the number of {list} is {size}; expected 1 to {}",
                    Sizes::MAX
                );
            }
        }
        let highest = declarations
            .iter()
            .map(|declaration| declaration.number)
            .max();
        let mut by_number = vec![usize::MAX; highest.unwrap_or(0) as usize + 1];
        let (mut reals, mut integers, mut strings) = (0, 0, 0);
        let mut columns = Vec::new();
        for declaration in declarations {
            let (base, used) = match declaration.kind {
                Kind::Real => (Base::Real, &mut reals),
                Kind::Integer | Kind::Enumeration(_) => (Base::Integer, &mut integers),
                Kind::Boolean => (Base::Boolean, &mut integers),
                Kind::String => (Base::String, &mut strings),
            };
            let start = *used;
            *used += match declaration.length {
                Length::Scalar => 1,
                Length::Fixed(length) => length,
                Length::Objects => sizes.objects,
                Length::Rays => sizes.rays,
            };
            let entry = &mut by_number[declaration.number as usize];
            if std::mem::replace(entry, columns.len()) != usize::MAX {
                refuse!("{} has the number of another variable", declaration.name);
            }
            columns.push(Column {
                declaration,
                base,
                place: start..*used,
            });
        }
        Ok(Self {
            model,
            sizes,
            columns,
            by_number,
        })
    }

    /// Refuses a saved state that comes from another model, or has lists of other lengths.
    pub fn accept_state_of(&self, model: &str, sizes: Sizes) -> Result {
        if (model, sizes) != (self.model, self.sizes) {
            refuse!(
                "the state is of {model} with {sizes:?}; expected {} with {:?}",
                self.model,
                self.sizes
            );
        }
        Ok(())
    }

    /// The column of a variable that the model has declared.
    pub fn column(&self, number: u32) -> &Column {
        &self.columns[self.by_number[number as usize]]
    }

    /// The column and the index in it that a value reference of type `base` stands for.
    pub fn resolve(&self, base: Base, reference: u32) -> Result<(&Column, usize)> {
        let (number, index) = match reference / ARRAY_STRIDE {
            0 => (reference, 0),
            number => (
                number,
                ((reference % ARRAY_STRIDE) as usize).wrapping_sub(1),
            ),
        };
        let column = (self.by_number.get(number as usize))
            .and_then(|&entry| self.columns.get(entry))
            .filter(|column| index < column.place.len() && column.reference(index) == reference);
        match column {
            Some(column) if column.base == base => Ok((column, index)),
            Some(column) => refuse!(
                "the value reference {reference} is {}, of type {:?}; expected one of type {base:?}",
                column.declaration.element_name(index),
                column.base
            ),
            None => refuse!("no variable has the value reference {reference}"),
        }
    }

    /// The column and the index in it for `name` or `name[k]`.
    pub fn find(&self, name: &str) -> Result<(&Column, usize)> {
        let element = name.strip_suffix(']').and_then(|rest| rest.split_once('['));
        let (stem, k) = element.map_or((name, 1), |(stem, k)| (stem, k.parse().unwrap_or(0)));
        match self
            .columns
            .iter()
            .find(|column| column.declaration.name == stem)
        {
            Some(column) if (1..=column.place.len()).contains(&k) => Ok((column, k - 1)),
            _ => refuse!("{} has no variable `{name}`", self.model),
        }
    }
}
