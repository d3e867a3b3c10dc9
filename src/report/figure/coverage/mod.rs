//! What the sensors of one vehicle cover, and where it is blind.

mod chance;
mod near;
mod overlap;
mod page;
mod plan;
mod sensor;
mod side;
mod styles;

pub use chance::Chances;
pub use page::Coverage;
pub use sensor::Sensor;
