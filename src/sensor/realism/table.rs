//! Values that depend on a quantity or on the class.

use std::ops::{Index, IndexMut, RangeInclusive};
use std::sync::Arc;

use crate::input::number::Shortest;
use crate::scene::{Class, usable};

/// Rows of `[x, y]`: a function that is linear between its rows and level beyond them.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    rows: Arc<[[f64; 2]]>,
}

/// Why rows make no table. Rows count from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// There is no row.
    #[error("the table has no rows")]
    Empty,
    /// This row holds a number that cannot be computed with.
    #[error("row {0} holds NaN, infinity or a magnitude above 1e12")]
    NotFinite(usize),
    /// This row does not lie beyond the one before.
    #[error(
        "row {0} does not start with a greater number than the row before; sort the rows, and give each once"
    )]
    NotRising(usize),
    /// A value is out of bounds.
    #[error("row {row} has {}; expected {expected}", Shortest(*value))]
    OutOfBounds {
        /// The row that holds it.
        row: usize,
        /// The value.
        value: f64,
        /// The bounds, in words.
        expected: &'static str,
    },
}

impl Table {
    /// The rows' x must rise.
    pub fn new(rows: &[[f64; 2]]) -> Result<Self, TableError> {
        if rows.is_empty() {
            return Err(TableError::Empty);
        }
        if let Some(index) = rows.iter().position(|row| !usable(row)) {
            return Err(TableError::NotFinite(index + 1));
        }
        if let Some(index) = rows.windows(2).position(|pair| pair[1][0] <= pair[0][0]) {
            return Err(TableError::NotRising(index + 2));
        }
        Ok(Self { rows: rows.into() })
    }

    /// The value at `x`.
    #[inline]
    pub fn at(&self, x: f64) -> f64 {
        let after = self.rows.partition_point(|row| row[0] <= x);
        let [x0, y0] = self.rows[after.saturating_sub(1)];
        match self.rows.get(after) {
            Some(&[x1, y1]) if after > 0 => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
            _ => y0,
        }
    }

    pub(crate) fn starts_at_zero(&self) -> bool {
        self.rows[0][0] == 0.0
    }

    /// Refuses the first row whose x (`column` 0) or y (1) is outside the bounds that `expected` words.
    pub(crate) fn require(
        &self,
        column: usize,
        bounds: RangeInclusive<f64>,
        expected: &'static str,
    ) -> Result<(), TableError> {
        let mut values = self.rows.iter().map(|row| row[column]).zip(1..);
        match values.find(|(value, _)| !bounds.contains(value)) {
            Some((value, row)) => Err(TableError::OutOfBounds {
                row,
                value,
                expected,
            }),
            None => Ok(()),
        }
    }

    pub(super) fn values(&self) -> impl Iterator<Item = f64> {
        self.rows.iter().map(|row| row[1])
    }
}

/// A number for each class. Index it with a [`Class`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PerClass([f64; Class::NAMED.len()]);

impl PerClass {
    /// The same number for every class.
    pub fn all(value: f64) -> Self {
        Self::from_fn(|_| value)
    }

    /// The number that `value` gives for each class.
    pub fn from_fn(mut value: impl FnMut(Class) -> f64) -> Self {
        Self(Class::NAMED.map(|(class, _)| value(class)))
    }

    pub(crate) fn map(self, change: impl FnMut(f64) -> f64) -> Self {
        Self(self.0.map(change))
    }

    pub(super) fn values(self) -> impl Iterator<Item = f64> {
        self.0.into_iter()
    }
}

impl Index<Class> for PerClass {
    type Output = f64;

    fn index(&self, class: Class) -> &f64 {
        &self.0[class as usize]
    }
}

impl IndexMut<Class> for PerClass {
    fn index_mut(&mut self, class: Class) -> &mut f64 {
        &mut self.0[class as usize]
    }
}
