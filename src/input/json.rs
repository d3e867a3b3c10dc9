//! Reads JSON that may have comments and trailing commas, with errors that give the line.

use std::fmt;

use serde::de::{Deserialize, DeserializeOwned, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::InputError;
use super::names::suggest;
#[cfg(feature = "cli")]
pub use super::relaxed::compact;
pub use super::relaxed::{is_json, standard};
use super::text::{excerpt, line_at};

pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, InputError> {
    parse_standard(&standard(text)?)
}

/// Parses what [`standard`] has given, into a value that may borrow from it.
pub fn parse_standard<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, InputError> {
    serde_json::from_str(text).map_err(|error| {
        let line = text.lines().nth(error.line().saturating_sub(1));
        let rest = line.and_then(|line| line.get(error.column().saturating_sub(1)..));
        let found = rest.filter(|_| error.is_syntax());
        let found = found.map_or(String::new(), |rest| {
            format!(", at `{}`", excerpt(rest.trim()))
        });
        let cause = format!("{} (column {}{found})", cause(&error), error.column());
        InputError::at(error.line() as u64, cause)
    })
}

/// Parses a value that was borrowed from `document`, with errors that give the document's line.
pub fn parse_part<'a, T: Deserialize<'a>>(
    part: &'a RawValue,
    document: &str,
) -> Result<T, InputError> {
    serde_json::from_str(part.get()).map_err(|error| {
        let lines_before = error.line().saturating_sub(1) as u64;
        InputError::at(line_of(part, document) + lines_before, cause(&error))
    })
}

/// The error without its place, and with the nearest name where a name is unknown.
fn cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    let cause = message.split(" at line ").next().unwrap_or(&message);
    let mut quoted = cause.split('`').skip(1).step_by(2);
    match quoted.next() {
        Some(wrong) if cause.starts_with("unknown ") => {
            format!("{cause}{}", suggest(wrong, quoted))
        }
        _ if cause == "invalid escape" => format!("{cause}; in a path, write / or \\\\ for \\"),
        _ => cause.to_owned(),
    }
}

/// The members of an object in their order, repeated keys included, with their values unparsed.
pub struct Members<'a>(pub Vec<(String, &'a RawValue)>);

/// The line of `document` on which a value that was borrowed from it starts.
pub fn line_of(value: &RawValue, document: &str) -> u64 {
    let offset = value.get().as_ptr().addr() - document.as_ptr().addr();
    line_at(document.as_bytes(), offset)
}

impl<'de: 'a, 'a> Deserialize<'de> for Members<'a> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de: 'a, 'a> Visitor<'de> for Members<'a> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<M: MapAccess<'de>>(mut self, mut map: M) -> Result<Self, M::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
