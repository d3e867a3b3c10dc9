//! Reads JSON that may have comments and trailing commas, with errors that give the line and the key.

mod fault;
mod members;
mod reader;
mod relaxed;
#[cfg(test)]
mod tests;

use std::fmt::Display;

pub use fault::plain_cause;
pub use members::Members;
use reader::Reader;
#[cfg(feature = "cli")]
pub use relaxed::compact;
pub use relaxed::{is_json, standard};
use serde::de::{Deserialize, DeserializeOwned};
use serde_json::value::RawValue;

use super::InputError;
use super::text::{excerpt, line_at};

pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, InputError> {
    parse_standard(&standard(text)?)
}

/// Parses what [`standard`] has given, into a value that may borrow from it.
pub fn parse_standard<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, InputError> {
    let whole = serde_json::from_str(text).map_err(|error| syntax_error(text, &error))?;
    parse_named(whole, text, "the JSON")
}

/// Parses an entry of a list in `document`, with errors that give the document's line.
pub fn parse_part<'a, T: Deserialize<'a>>(
    part: &'a RawValue,
    document: &str,
) -> Result<T, InputError> {
    parse_named(part, document, "the entry")
}

/// Parses a value that was borrowed from `document`. Errors give the line, and call the value `name`.
pub fn parse_named<'a, T: Deserialize<'a>>(
    part: &'a RawValue,
    document: &str,
    name: impl Display,
) -> Result<T, InputError> {
    T::deserialize(Reader(part)).map_err(|fault| fault.in_value(part).into_error(document, name))
}

fn syntax_error(text: &str, error: &serde_json::Error) -> InputError {
    let line = text.lines().nth(error.line().saturating_sub(1));
    let rest = line.and_then(|line| line.get(error.column().saturating_sub(1)..));
    let found = rest.filter(|_| error.is_syntax());
    let found = found.map_or(String::new(), |rest| {
        format!(", at `{}`", excerpt(rest.trim()))
    });
    let cause = format!("{} (column {}{found})", plain_cause(error), error.column());
    InputError::at(error.line() as u64, cause)
}

/// The line of `document` on which a value that was borrowed from it starts.
pub fn line_of(value: &RawValue, document: &str) -> u64 {
    let offset = value.get().as_ptr().addr() - document.as_ptr().addr();
    line_at(document.as_bytes(), offset)
}
