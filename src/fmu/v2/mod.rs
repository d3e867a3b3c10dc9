//! What is particular to FMI 2.0: its C functions, its XML, and the scalar variables as which both
//! present arrays and binary variables.

#[allow(unsafe_code)]
pub mod abi;
#[allow(unsafe_code)]
pub(crate) mod address;
pub(crate) mod c_types;
mod export;
#[allow(unsafe_code)]
mod logger;
mod references;
#[allow(unsafe_code)]
mod scalars;
#[cfg(feature = "cli")]
pub(crate) mod xml;
