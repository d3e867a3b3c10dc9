//! Tables on their way from and to Python.

use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyByteArray;

use crate::error::{Error, Result};
use crate::input::table::{MemoryTable, Series};

/// A column's name, whether it holds float64 and not int64, its values, and the words that those
/// stand for, if they stand for any.
pub type Column<Bytes> = (String, bool, Bytes, Option<Vec<String>>);

pub fn numbers<T>(bytes: &[u8], number: fn([u8; 8]) -> T) -> impl Iterator<Item = T> {
    bytes.as_chunks().0.iter().copied().map(number)
}

/// An array that NumPy can view and change.
pub fn array<'py>(
    python: Python<'py>,
    numbers: impl ExactSizeIterator<Item = [u8; 8]>,
) -> PyResult<Bound<'py, PyByteArray>> {
    PyByteArray::new_with(python, 8 * numbers.len(), |bytes| {
        for (place, number) in bytes.as_chunks_mut().0.iter_mut().zip(numbers) {
            *place = number;
        }
        Ok(())
    })
}

pub fn from_python(
    columns: Option<Vec<Column<PyBackedBytes>>>,
) -> Result<Option<Arc<MemoryTable>>> {
    let series = |(name, is_real, bytes, words): Column<PyBackedBytes>| {
        let integers = || numbers(&bytes, i64::from_ne_bytes).collect();
        let series = match words {
            Some(words) => Series::Words {
                indices: integers(),
                words,
            },
            None if is_real => Series::Reals(numbers(&bytes, f64::from_ne_bytes).collect()),
            None => Series::Integers(integers()),
        };
        (name, series)
    };
    let table = columns.map(|columns| MemoryTable::new(columns.into_iter().map(series).collect()));
    let table = table
        .transpose()
        .map_err(|error| Error::BadInput(error.cause))?;
    Ok(table.map(Arc::new))
}

pub fn to_python(
    python: Python,
    (name, series): (String, Series),
) -> PyResult<Column<Bound<PyByteArray>>> {
    let integers = |values: Vec<i64>| array(python, values.into_iter().map(i64::to_ne_bytes));
    Ok(match series {
        Series::Reals(reals) => (
            name,
            true,
            array(python, reals.into_iter().map(f64::to_ne_bytes))?,
            None,
        ),
        Series::Integers(values) => (name, false, integers(values)?, None),
        Series::Words { indices, words } => (name, false, integers(indices)?, Some(words)),
    })
}
