//! Reads the parameters that are tables.

use std::f64::consts::PI;

use crate::fmu::Result;
use crate::fmu::model::Setup;
use crate::fmu::variable::Variable;
use crate::input::{InputError, rows};
use crate::sensor::{Table, TableError};

/// What a table's first column is.
#[derive(Clone, Copy)]
pub enum Axis {
    Range,
    Azimuth,
    Visibility,
}

impl Axis {
    fn heading(self) -> rows::Heading<'static> {
        match self {
            Self::Range => ("range", "m"),
            Self::Azimuth => ("azimuth", "rad"),
            Self::Visibility => ("visibility", "1"),
        }
    }

    /// A table of the rows, whose first column must suit this axis.
    fn table(self, rows: &[[f64; 2]]) -> std::result::Result<Table, TableError> {
        /// π as users round it. An angle in degrees is far above it.
        const HALF_TURN: f64 = PI + 0.06;
        let table = Table::new(rows)?;
        match self {
            Self::Range => table.require(0, 0.0..=f64::MAX, "a range of at least 0"),
            Self::Azimuth => table.require(
                0,
                -HALF_TURN..=HALF_TURN,
                "an azimuth in radians from -3.14 to 3.14, or a text such as \"30 deg\"",
            ),
            Self::Visibility => table.require(0, 0.0..=1.0, "a visibility from 0 to 1"),
        }?;
        Ok(table)
    }
}

/// Parses the parameter, unless it is empty.
pub fn optional<T>(
    setup: &mut Setup,
    variable: Variable<&'static str>,
    parse: impl FnOnce(&str) -> std::result::Result<T, InputError>,
) -> Result<Option<T>> {
    if setup.values.text(variable).trim().is_empty() {
        return Ok(None);
    }
    setup.read(variable, parse).map(Some)
}

/// Rows of `[x, share]`, with shares from 0 to 1 in the column of this `name`.
pub fn shares(text: &str, axis: Axis, name: &str) -> std::result::Result<Table, InputError> {
    let rows = rows::parse(text, &[axis.heading(), (name, "1")], 2)?;
    let rows: Vec<_> = rows.iter().map(|row| [row[0], row[1]]).collect();
    let table = axis.table(&rows).map_err(InputError::new)?;
    (table.require(1, 0.0..=1.0, "a share from 0 to 1")).map_err(InputError::new)?;
    Ok(table)
}

/// The deviation and the bias of an error over the range.
pub struct ErrorTables {
    pub std_dev: Table,
    pub mean: Table,
}

/// Rows of `[range, stdDev]` or `[range, stdDev, mean]`. A row without a mean has `constant_mean`.
pub fn errors(
    text: &str,
    unit: &str,
    constant_mean: f64,
) -> std::result::Result<ErrorTables, InputError> {
    let rows = rows::parse(
        text,
        &[Axis::Range.heading(), ("stdDev", unit), ("mean", unit)],
        2,
    )?;
    let column = |place: usize| {
        let pair = |row: &Vec<f64>| [row[0], row.get(place).copied().unwrap_or(constant_mean)];
        let pairs: Vec<_> = rows.iter().map(pair).collect();
        Axis::Range.table(&pairs).map_err(InputError::new)
    };
    let std_dev = column(1)?;
    (std_dev.require(1, 0.0..=f64::MAX, "a stdDev of at least 0")).map_err(InputError::new)?;
    Ok(ErrorTables {
        std_dev,
        mean: column(2)?,
    })
}
