//! Text as users save it: encodings, tables, JSON, numbers, units, and names that are nearly right.

pub mod compressed;
pub mod decimal;
pub mod json;
#[cfg(feature = "cli")]
pub mod ledger;
mod lines;
pub mod names;
pub mod number;
pub mod points;
pub mod rows;
pub mod table;
pub mod text;
pub mod units;

/// A problem in a text, which the caller prefixes with the text's name.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}{cause}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct InputError {
    pub line: Option<u64>,
    pub cause: String,
}

impl InputError {
    pub fn new(cause: impl ToString) -> Self {
        Self {
            line: None,
            cause: cause.to_string(),
        }
    }

    pub fn at(line: u64, cause: impl ToString) -> Self {
        Self {
            line: Some(line),
            cause: cause.to_string(),
        }
    }
}
