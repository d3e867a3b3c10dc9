//! The host's side of OSMP: the binary variables of any FMU, and a driver for any sensor.

mod agreement;
mod buffer;
mod findings;
mod sensor;

pub use agreement::{Agreement, Offer};
pub use buffer::Address;
pub use findings::{DataReader, placement};
pub use sensor::OsmpSensor;

pub use super::description::{Port, annotation, is_osi, osi_parameter};
