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

    /// A temporary folder without room, which is no fault of any input.
    pub fn no_temporary_room(cause: impl Display) -> Self {
        Self::Failed(format!(
            "the temporary folder {} has no room: {cause}; make some, or set {} to another folder",
            std::env::temp_dir().display(),
            if cfg!(windows) { "TMP" } else { "TMPDIR" }
        ))
    }

    /// Puts the place that states a bad input before the message. Any other failure is not that
    /// place's fault, and stays as it is.
    pub fn stated_at(self, place: impl Display) -> Self {
        match self {
            Self::BadInput(message) => Self::BadInput(format!("{place}: {message}")),
            failure => failure,
        }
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
