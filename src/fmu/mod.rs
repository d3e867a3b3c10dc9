//! Being an FMI 2.0 co-simulation FMU: the C interface, the life cycle, variables and saved state.
//! It knows no model.

#[allow(unsafe_code)]
pub(crate) mod binary;
pub(crate) mod config;
pub(crate) mod instance;
pub(crate) mod layout;
pub(crate) mod life_cycle;
#[allow(unsafe_code)]
pub(crate) mod log;
pub(crate) mod model;
pub(crate) mod resources;
mod serialise;
mod state;
pub(crate) mod unit;
pub mod v2;
pub(crate) mod values;
pub(crate) mod variable;

/// Why a call failed, as the sentence that the host's log gets.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    pub(crate) fn new(cause: impl ToString) -> Self {
        Self(cause.to_string())
    }

    /// An error in the variable or file `name`.
    pub(crate) fn named(name: &str, cause: impl std::fmt::Display) -> Self {
        Self(format!("{name}: {cause}"))
    }
}

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

/// Returns an [`Error`] with a formatted message.
macro_rules! refuse {
    ($($message:tt)+) => {
        return Err($crate::fmu::Error::new(format_args!($($message)+)))
    };
}
pub(crate) use refuse;
