//! Why a command of the program failed. The kind of failure decides the exit status.

use std::fmt::Display;
use std::path::Path;

#[derive(Clone, Debug, thiserror::Error, serde::Serialize, serde::Deserialize)]
pub enum Error {
    /// A file, a flag or a setting is wrong.
    #[error("{0}")]
    BadInput(String),
    /// A run or a check failed.
    #[error("{0}")]
    Failed(String),
}

impl Error {
    pub fn in_file(path: &Path, cause: impl Display) -> Self {
        Self::BadInput(format!("{}: {cause}", path.display()))
    }

    /// A fault of the program itself.
    pub fn internal(cause: impl Display) -> Self {
        Self::Failed(format!("internal error: {cause}"))
    }
}

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Returns [`Error::BadInput`] with a formatted message.
macro_rules! bad_input {
    ($($message:tt)+) => {
        return Err($crate::error::Error::BadInput(format!($($message)+)))
    };
}
pub(crate) use bad_input;
