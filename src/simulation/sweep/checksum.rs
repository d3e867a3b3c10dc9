//! Tells a row that is as the sweep wrote it from one that a spreadsheet has rounded, and both from
//! one whose results were edited.

use super::row::Row;
use crate::fmu::digest::digest;

/// The hexadecimal digits that cover a row's cells exactly. The first release wrote only these.
pub const EXACT_LENGTH: usize = 6;
/// The digits after them, which cover the row with its numbers cut to [`SHOWN_DIGITS`].
const ROUNDED_LENGTH: usize = 4;
/// A spreadsheet saves at least the significant digits that it shows, and at most those it keeps.
const SHOWN_DIGITS: usize = 6;
const KEPT_DIGITS: usize = 15;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Condition {
    Exact,
    Rounded,
    Edited,
}

pub fn of(row: &Row) -> String {
    exact(row) + &rounded(row)
}

pub fn condition(row: &Row, stated: &str) -> Condition {
    let has_few_digits = |number: f64| {
        !number.is_finite() || with_digits(number, KEPT_DIGITS).parse::<f64>() == Ok(number)
    };
    let mut numbers = row.cells().filter_map(|cell| cell.parse().ok());
    match stated.split_at_checked(EXACT_LENGTH) {
        Some((first, _)) if first == exact(row) => Condition::Exact,
        Some((_, rest)) if rest == rounded(row) && numbers.all(has_few_digits) => {
            Condition::Rounded
        }
        _ => Condition::Edited,
    }
}

fn exact(row: &Row) -> String {
    let cells = row.cells().collect::<Vec<_>>().join(",");
    digest(&[cells.as_bytes()])[..EXACT_LENGTH].to_owned()
}

fn rounded(row: &Row) -> String {
    let shown = |cell: &str| match cell.parse() {
        // Rounding in the spreadsheet's two stages gives 0.12345649999999999 its digits.
        Ok(number) => {
            let kept = with_digits(number, KEPT_DIGITS).parse().unwrap_or(number);
            with_digits(kept, SHOWN_DIGITS)
        }
        Err(_) => cell.to_owned(),
    };
    let cells = row.cells().map(shown).collect::<Vec<_>>().join(",");
    digest(&[cells.as_bytes()])[..ROUNDED_LENGTH].to_owned()
}

fn with_digits(number: f64, significant: usize) -> String {
    format!("{number:.*e}", significant - 1)
}
