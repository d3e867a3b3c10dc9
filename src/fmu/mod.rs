//! Being a co-simulation FMU: variables, their values, the life cycle and saved state. It knows no
//! model, and only [`v2`] and [`v3`] know the C functions and the XML of a version of FMI.

#[allow(unsafe_code)]
pub(crate) mod binary;
#[allow(unsafe_code)]
mod boundary;
pub(crate) mod bounds;
pub(crate) mod config;
mod declaration;
#[cfg(feature = "cli")]
mod definitions;
pub(crate) mod digest;
pub(crate) mod group;
#[cfg(test)]
mod group_tests;
#[allow(unsafe_code)]
pub(crate) mod instance;
pub(crate) mod layout;
pub(crate) mod life_cycle;
pub(crate) mod log;
pub(crate) mod members;
pub(crate) mod model;
mod number;
pub(crate) mod osmp;
#[cfg(test)]
#[allow(unsafe_code)]
mod panic_tests;
pub(crate) mod resources;
#[allow(unsafe_code)]
mod saved;
mod serialise;
mod state;
pub(crate) mod status;
mod terms;
pub(crate) mod unit;
pub mod v2;
pub mod v3;
pub(crate) mod values;
pub(crate) mod variable;
pub(crate) mod version;
#[cfg(feature = "cli")]
pub(crate) mod xml;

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
