//! Using FMUs, ours and other people's alike: packing, loading and running them.

pub mod archive;
pub mod bank;
pub mod bench;
pub mod check;
pub mod config_schema;
pub mod description;
pub mod detections;
#[allow(unsafe_code)]
pub mod instance;
#[allow(unsafe_code)]
pub mod library;
#[allow(unsafe_code)]
mod logger;
pub mod master;
pub mod objects;
#[allow(unsafe_code)]
pub mod osmp;
pub mod output;
pub mod package;
pub mod platform;
#[cfg(test)]
#[allow(unsafe_code)]
mod random_calls;
pub mod reference;
pub mod scenario;
pub mod sense;
pub mod settings;
pub mod ssp;
pub mod sweep;
pub mod system;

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
}

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Returns [`Error::BadInput`] with a formatted message.
macro_rules! bad_input {
    ($($message:tt)+) => {
        return Err($crate::host::Error::BadInput(format!($($message)+)))
    };
}
pub(crate) use bad_input;
