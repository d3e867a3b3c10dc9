//! Reads JSON, with errors that give the line.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::InputError;
use super::text::line_at;

pub fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, InputError> {
    serde_json::from_str(text).map_err(|error| {
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or(&message);
        InputError::at(
            error.line() as u64,
            format!("{cause} (column {})", error.column()),
        )
    })
}

/// The members of an object in their order, repeated keys included, with their values unparsed.
pub struct Members<'a>(pub Vec<(String, &'a RawValue)>);

/// The line of `document` on which a value that was borrowed from it starts.
pub fn line_of(value: &RawValue, document: &str) -> u64 {
    line_at(
        document.as_bytes(),
        value.get().as_ptr().addr() - document.as_ptr().addr(),
    )
}

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> Result<Self, M::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
