//! What is particular to FMI 3.0: its C functions, its XML, and the variables that it adds.

#[allow(unsafe_code)]
pub mod abi;
mod arrays;
pub(crate) mod c_types;
mod export;
#[allow(unsafe_code)]
mod logger;
pub(crate) mod references;
#[cfg(feature = "cli")]
pub(crate) mod terminals;
#[cfg(feature = "cli")]
pub(crate) mod xml;
