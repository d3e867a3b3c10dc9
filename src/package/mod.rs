//! Writes archives: an FMU of one of our models with its settings, and an SSP of several FMUs.

pub mod config_schema;
mod contents;
mod members;
#[cfg(test)]
#[allow(unsafe_code)]
mod random_calls;
mod recipe;
pub mod reference;
pub mod settings;
pub mod ssp;

pub use contents::Package;
pub use recipe::Recipe;
