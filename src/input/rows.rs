//! Reads the rows of a small table of numbers, as JSON or as a spreadsheet saves it.

use serde_json::Value;

use super::table::Table;
use super::text::excerpt;
use super::{InputError, json, units};

/// A column's heading, and the unit into which its numbers are converted.
pub type Heading<'a> = (&'a str, &'a str);

/// Reads `[[x, y], …]`, or a table with these columns, of which those from `required` on may be left
/// out. A table of numbers alone needs no header.
pub fn parse(
    text: &str,
    columns: &[Heading],
    required: usize,
) -> Result<Vec<Vec<f64>>, InputError> {
    if json::is_json(text) {
        from_json(text, columns, required)
    } else {
        from_table(text, columns, required)
    }
}

fn from_json(
    text: &str,
    columns: &[Heading],
    required: usize,
) -> Result<Vec<Vec<f64>>, InputError> {
    let shapes = (required..=columns.len())
        .map(|count| format!("[{}]", names(&columns[..count]).join(", ")));
    let expected = shapes.collect::<Vec<_>>().join(" or ");
    let Value::Array(rows) = json::parse(text)? else {
        return Err(InputError::new(format!(
            "expected a list of rows, each {expected}"
        )));
    };
    let numbers = |row: &Value| -> Option<Vec<f64>> {
        let cells = row.as_array()?;
        let cells = (required..=columns.len())
            .contains(&cells.len())
            .then_some(cells)?;
        let numbers = cells.iter().zip(columns);
        numbers
            .map(|(cell, (_, unit))| number(cell, unit))
            .collect()
    };
    let read = |(row, place): (&Value, usize)| {
        numbers(row).ok_or_else(|| {
            let row = row.to_string();
            InputError::new(format!(
                "row {place} is {}; expected {expected}",
                excerpt(&row)
            ))
        })
    };
    rows.iter().zip(1..).map(read).collect()
}

/// A number, or a text of a number with a unit, such as `"10 deg"`.
fn number(cell: &Value, unit: &str) -> Option<f64> {
    match cell {
        Value::String(text) => units::quantity(text, unit).ok(),
        _ => cell.as_f64(),
    }
}

fn from_table(
    text: &str,
    columns: &[Heading],
    required: usize,
) -> Result<Vec<Vec<f64>>, InputError> {
    let open = |count: usize| Table::with_columns(text, &names(&columns[..count]));
    let mut table = open(columns.len()).or_else(|_| open(required))?;
    let mut found = Vec::new();
    for (place, (name, unit)) in columns.iter().enumerate() {
        if place < required || table.optional(name)?.is_some() {
            found.push(table.measured(name, unit)?);
        }
    }
    let mut rows = Vec::new();
    while let Some(row) = table.next_row()? {
        let cells = found.iter().map(|&column| row.finite_number(column));
        rows.push(cells.collect::<Result<_, _>>()?);
    }
    Ok(rows)
}

fn names<'a>(columns: &[Heading<'a>]) -> Vec<&'a str> {
    columns.iter().map(|column| column.0).collect()
}
