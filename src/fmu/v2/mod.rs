//! What is particular to FMI 2.0: its C functions and its XML.

#[allow(unsafe_code)]
pub mod abi;
#[allow(unsafe_code)]
mod boundary;
pub(crate) mod c_types;
mod export;
#[cfg(test)]
#[allow(unsafe_code)]
mod tests;
#[cfg(feature = "cli")]
pub(crate) mod xml;
