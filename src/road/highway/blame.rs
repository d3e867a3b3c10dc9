//! Finds the line of a highway's text that an error is about.

use serde_json::value::RawValue;

use crate::input::InputError;
use crate::input::json::{self, Members};

/// Gives errors their line in a highway's text, which is standard JSON. Sections and segments are
/// numbered from 1.
#[derive(Clone, Copy)]
pub struct Blame<'a>(pub &'a str);

impl<'a> Blame<'a> {
    pub fn at_key(self, key: &str, cause: String) -> InputError {
        self.at(member(self.0, key), cause)
    }

    pub fn at_section(self, section: usize, cause: String) -> InputError {
        self.at(self.section(section), format!("section {section}: {cause}"))
    }

    pub fn at_segment(self, section: usize, segment: usize, cause: String) -> InputError {
        let value =
            (self.section(section)).and_then(|value| entry(value.get(), "segments", segment));
        self.at(
            value,
            format!("section {section}: segment {segment}: {cause}"),
        )
    }

    fn section(self, number: usize) -> Option<&'a RawValue> {
        entry(self.0, "sections", number)
    }

    fn at(self, value: Option<&RawValue>, cause: String) -> InputError {
        let line = value.map(|value| json::line_of(value, self.0));
        InputError { line, cause }
    }
}

fn member<'a>(object: &'a str, key: &str) -> Option<&'a RawValue> {
    let Members(members) = json::parse_standard(object).ok()?;
    let (_, value) = members.into_iter().find(|(name, _)| name == key)?;
    Some(value)
}

fn entry<'a>(object: &'a str, key: &str, number: usize) -> Option<&'a RawValue> {
    let list: Vec<&RawValue> = json::parse_standard(member(object, key)?.get()).ok()?;
    list.get(number - 1).copied()
}
