//! What is wrong with a JSON value, in words that name its key and no type of the program's.

use std::fmt::{self, Display};

use serde::de::{self, Expected, Unexpected};
use serde_json::value::RawValue;

use crate::input::InputError;
use crate::input::names::suggest;
use crate::input::text::{excerpt, line_at};

/// Said where serde would name the Rust type that it expected.
const ANOTHER_KIND: &str = "another kind of value";

/// A fault is made where a value is read, and learns its place on its way out.
#[derive(Debug)]
pub struct Fault {
    cause: Cause,
    culprit: Option<Culprit>,
    /// The positions of the value in the lists around it, the innermost first, up to `key`.
    entries: Vec<usize>,
    /// The nearest key above the value.
    key: Option<String>,
}

#[derive(Debug)]
enum Cause {
    /// The words for what the value should have been.
    Expected(String),
    /// A sentence that says all.
    Stated(String),
}

#[derive(Debug)]
struct Culprit {
    /// Where the value starts in memory, which is within the document.
    address: usize,
    excerpt: String,
}

impl Fault {
    pub fn expected(words: impl ToString) -> Self {
        Self::new(Cause::Expected(words.to_string()))
    }

    fn new(cause: Cause) -> Self {
        Self {
            cause,
            culprit: None,
            entries: Vec::new(),
            key: None,
        }
    }

    /// Blames `value`, unless a part of it is blamed already.
    pub fn in_value(mut self, value: &RawValue) -> Self {
        self.culprit.get_or_insert_with(|| Culprit {
            address: value.get().as_ptr().addr(),
            excerpt: excerpt(&super::relaxed::compact(value.get())),
        });
        self
    }

    /// `number` counts from 1.
    pub fn in_entry(mut self, number: usize, value: &RawValue) -> Self {
        if self.key.is_none() {
            self.entries.push(number);
        }
        self.in_value(value)
    }

    pub fn in_member(mut self, key: &str, value: &RawValue) -> Self {
        self.key.get_or_insert_with(|| excerpt(key));
        self.in_value(value)
    }

    /// The error in `document`. `whole` is what to call the value that was read, if no key is nearer.
    pub fn into_error(self, document: &str, whole: impl Display) -> InputError {
        let line = self.culprit.as_ref().map(|culprit| {
            line_at(
                document.as_bytes(),
                culprit.address - document.as_ptr().addr(),
            )
        });
        let cause = match self.cause {
            Cause::Stated(sentence) => sentence,
            Cause::Expected(words) => {
                let entry = |number| format!("entry {number} of ");
                let entries: String = self.entries.into_iter().map(entry).collect();
                let name = self.key.unwrap_or_else(|| whole.to_string());
                let found = self.culprit.map(|it| it.excerpt).unwrap_or_default();
                format!("{entries}{name} is `{found}`; expected {words}")
            }
        };
        InputError { line, cause }
    }
}

impl de::Error for Fault {
    /// A message that starts with "expected " is about the value, and gets its key and its text.
    fn custom<T: Display>(message: T) -> Self {
        let message = message.to_string();
        match message.strip_prefix("expected ") {
            Some(words) => Self::expected(words),
            None if message.contains("untagged enum") => Self::expected(ANOTHER_KIND),
            None => Self::new(Cause::Stated(message)),
        }
    }

    fn invalid_type(_: Unexpected, _: &dyn Expected) -> Self {
        Self::expected(ANOTHER_KIND)
    }

    fn invalid_value(_: Unexpected, _: &dyn Expected) -> Self {
        Self::expected("another value")
    }

    fn invalid_length(_: usize, _: &dyn Expected) -> Self {
        Self::expected("a list of another length")
    }

    fn unknown_field(key: &str, known: &'static [&'static str]) -> Self {
        let key = excerpt(key);
        Self::custom(format!(
            "unknown field `{key}`, expected {}",
            one_of(&key, known)
        ))
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        Self::expected(one_of(name, known))
    }
}

fn one_of(wrong: &str, known: &[&str]) -> String {
    let nearest = suggest(wrong, known.iter().copied());
    format!("one of `{}`{nearest}", known.join("`, `"))
}

impl Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match &self.cause {
            Cause::Expected(words) => write!(formatter, "expected {words}"),
            Cause::Stated(sentence) => formatter.write_str(sentence),
        }
    }
}

impl std::error::Error for Fault {}

/// An error of serde_json itself, without its place, and without the Rust type that it expected.
pub fn plain_cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    let cause = message.split(" at line ").next().unwrap_or(&message);
    if cause == "invalid escape" {
        format!("{cause}; in a path, write / or \\\\ for \\")
    } else if error.is_data() && (cause.starts_with("invalid ") || cause.contains("untagged enum"))
    {
        "a value is of the wrong kind or size".to_owned()
    } else {
        cause.to_owned()
    }
}
