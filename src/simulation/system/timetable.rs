//! An input's values over time.

use serde_json::value::RawValue;

use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::import::description::Variable;
use crate::input::table::Table;
use crate::input::units::Seconds;
use crate::input::{InputError, json, ledger, text};
use crate::package::settings::{file_named_by, spelling, value_of};
use crate::simulation::scenario::{Interpolation, Rows, TimeTable};

#[derive(Debug)]
pub struct Timetable {
    /// At least one row, in order of time. Two rows of one time make a jump.
    rows: Vec<(f64, Value)>,
    interpolation: Interpolation,
}

impl Timetable {
    pub fn new(given: &TimeTable, variable: &Variable) -> Result<Self, String> {
        let interpolation = match (given.interpolation, variable.base) {
            (None | Some(Interpolation::Linear), Base::Real) => Interpolation::Linear,
            (Some(Interpolation::Linear), base) => {
                return Err(format!(
                    "a variable of type {base:?} cannot be interpolated"
                ));
            }
            _ => Interpolation::Hold,
        };
        let column = given.column.as_deref().unwrap_or("value");
        let rows = match &given.rows {
            // The line would be one of the part, and the caller names the part's own.
            Rows::Inline(text) => from_json(text, variable).map_err(|error| error.cause)?,
            Rows::File(path) => text::read(path)
                .and_then(|text| {
                    if json::is_json(&text) {
                        from_json(&text, variable)
                    } else {
                        from_csv(&text, column, variable)
                    }
                })
                .map_err(|error| format!("{}: {error}", path.display()))?,
        };
        if rows.is_empty() {
            return Err("the time table has no rows".to_owned());
        }
        for path in rows.iter().filter_map(|(_, value)| file_named_by(value)) {
            ledger::note_input(&path).map_err(|error| format!("{}: {error}", path.display()))?;
        }
        Ok(Self {
            rows,
            interpolation,
        })
    }

    /// A row counts from `tolerance` seconds before its time.
    pub fn at(&self, time: f64, tolerance: f64) -> Value {
        let reached = self.rows.partition_point(|row| row.0 <= time + tolerance);
        match (&self.rows[reached.saturating_sub(1)..], self.interpolation) {
            ([(start, Value::Real(from)), (end, Value::Real(to)), ..], Interpolation::Linear)
                if reached > 0 && time > *start =>
            {
                Value::Real(from + (to - from) * ((time - start) / (end - start)))
            }
            (rows, _) => rows[0].1.clone(),
        }
    }
}

const MAX_ROWS: usize = 4_000_000;

fn from_json(text: &str, variable: &Variable) -> Result<Vec<(f64, Value)>, InputError> {
    let mut rows = Vec::new();
    let text = json::standard(text)?;
    let given: Vec<(Seconds, &RawValue)> =
        json::parse_named(json::parse_standard(&text)?, &text, "the time table")?;
    for ((Seconds(time), raw), number) in given.into_iter().zip(1..) {
        value_of(variable, &spelling(raw))
            .and_then(|value| append(&mut rows, time, value))
            .map_err(|cause| InputError::new(format!("row {number}: {cause}")))?;
    }
    Ok(rows)
}

fn from_csv(
    text: &str,
    column: &str,
    variable: &Variable,
) -> Result<Vec<(f64, Value)>, InputError> {
    let mut table = Table::with_columns(text, &["time", column])?;
    let time = table.measured("time", "s")?;
    let values = table.measured(column, &variable.unit)?;
    let mut rows = Vec::new();
    while let Some(row) = table.next_row()? {
        let in_row = |cause| InputError::at(row.line(), cause);
        let value = match variable.base {
            Base::Real => Value::Real(row.finite_number(values)?),
            _ => value_of(variable, row.text(values)).map_err(in_row)?,
        };
        append(&mut rows, row.finite_number(time)?, value).map_err(in_row)?;
    }
    Ok(rows)
}

fn append(rows: &mut Vec<(f64, Value)>, time: f64, value: Value) -> Result<(), String> {
    if rows.len() == MAX_ROWS {
        return Err(format!(
            "there are too many rows; expected at most {MAX_ROWS}"
        ));
    }
    if let Some((before, _)) = rows.last().filter(|(before, _)| *before > time) {
        return Err(format!(
            "the time is {time}; expected no less than the one before, {before}"
        ));
    }
    rows.push((time, value));
    Ok(())
}
