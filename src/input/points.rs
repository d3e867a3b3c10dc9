//! Reads lists of points, as JSON or as a table.

use std::f64::consts::TAU;

use serde_json::value::RawValue;

use super::table::{Heading, Table};
use super::text::excerpt;
use super::{InputError, json};

const MAX_POINTS: usize = 1_000_000;

/// Reads `[[x, y], …]`, or a table with the given columns. A table of numbers alone needs no header.
/// Every coordinate is in metres but `z`, which has no unit.
pub fn parse<const N: usize>(
    text: &str,
    names: [&'static str; N],
) -> Result<Vec<[f64; N]>, InputError> {
    if json::is_json(text) {
        from_json(&json::standard(text)?, names)
    } else {
        from_table(text, names)
    }
}

fn from_json<const N: usize>(text: &str, names: [&str; N]) -> Result<Vec<[f64; N]>, InputError> {
    let rows: Vec<&RawValue> = json::parse_standard(text)?;
    check_count(rows.len())?;
    let point = |(row, number): (&RawValue, usize)| {
        let row: Vec<f64> = json::parse_named(row, text, format_args!("point {number}"))?;
        row.try_into().map_err(|row| {
            let row = excerpt(&format!("{row:?}"));
            let names = names.join(", ");
            InputError::new(format!("point {number} is {row}; expected [{names}]"))
        })
    };
    rows.into_iter().zip(1..).map(point).collect()
}

fn from_table<const N: usize>(text: &str, names: [&str; N]) -> Result<Vec<[f64; N]>, InputError> {
    let mut table = Table::with_columns(text, &names)?;
    let unit = |name| match name {
        "z" => "1",
        "azimuth" => "rad",
        _ => "m",
    };
    let columns = names.map(|name| table.measured(name, unit(name)));
    let columns = columns.into_iter().collect::<Result<Vec<_>, _>>()?;
    let mut points = Vec::new();
    while let Some(row) = table.next_row()? {
        let mut point = [0.0; N];
        for (coordinate, &column) in point.iter_mut().zip(&columns) {
            *coordinate = row.finite_number(column)?;
        }
        points.push(point);
        check_count(points.len())?;
    }
    Ok(points)
}

fn check_count(count: usize) -> Result<(), InputError> {
    if count <= MAX_POINTS {
        Ok(())
    } else {
        Err(InputError::new(format!(
            "there are too many points; expected at most {MAX_POINTS}"
        )))
    }
}

/// Reads points of the plane, as any type that is made of x and y. A table may give them by `range`
/// and `azimuth`, as data sheets do.
pub fn parse_xy<P: From<[f64; 2]>>(text: &str) -> Result<Vec<P>, InputError> {
    let points = parse(text, ["x", "y"]).or_else(|error| from_polar(text).unwrap_or(Err(error)));
    Ok(points?.into_iter().map(P::from).collect())
}

/// The points of a table that has the columns `range` and `azimuth`, and no `x`.
fn from_polar(text: &str) -> Option<Result<Vec<[f64; 2]>, InputError>> {
    const NAMES: [&str; 2] = ["range", "azimuth"];
    let is_known = |heading: &Heading| NAMES.iter().any(|name| heading.is(name));
    let table = Table::new(text.as_bytes(), is_known).ok()?;
    let has = |name| table.headings().iter().any(|heading| heading.is(name));
    if !NAMES.into_iter().all(has) || has("x") {
        return None;
    }
    let lacks_unit = |heading: &Heading| heading.is("azimuth") && heading.unit.is_none();
    if table.headings().iter().any(lacks_unit) {
        return Some(Err(InputError::new(
            "azimuth has no unit; head the column `azimuth [deg]` or `azimuth [rad]`",
        )));
    }
    let point = |([range, azimuth], number): ([f64; 2], usize)| {
        if range < 0.0 || azimuth.abs() > TAU {
            return Err(InputError::new(format!(
                "point {number} is at {range} m and {azimuth} rad; expected a range from 0, and at \
                 most a full turn"
            )));
        }
        let (sin, cos) = libm::sincos(azimuth);
        Ok([range * cos, range * sin])
    };
    Some(from_table(text, NAMES).and_then(|rows| rows.into_iter().zip(1..).map(point).collect()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn json_and_tables_with_or_without_a_header_agree() {
        for text in ["[[1, 2], [3, 4]]", "Y,name,X\n2,a,1\n4,b,3\n", "1,2\r\n3,4"] {
            assert_eq!(parse(text, ["x", "y"]).unwrap(), [[1.0, 2.0], [3.0, 4.0]]);
        }
    }

    #[test]
    fn a_bad_point_is_named() {
        let error = |text| parse(text, ["x", "y"]).unwrap_err().to_string();
        assert_eq!(error("[[1, 2], [3]]"), "point 2 is [3.0]; expected [x, y]");
        assert_eq!(
            error("x,y\n1,2\n3,four"),
            "line 3: y is `four`; expected a number"
        );
        assert_eq!(
            error("0,1,2\n1,3,4"),
            "line 1: there are 3 columns and no header; expected x, y"
        );
    }
}
