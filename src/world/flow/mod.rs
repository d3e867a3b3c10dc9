//! The vehicles that drive themselves. They advance in ticks of fixed length, so what they do does
//! not depend on the caller's steps.

mod conflicts;
mod entry;
mod fleet;
mod keeping;
mod lane_change;
mod marks;
mod occupancy;
mod path;
mod right_of_way;
mod roadway;
mod room;
#[cfg(test)]
mod tests;
mod tick;
mod vehicle;

pub use fleet::{Flow, FlowMemory};
pub use vehicle::TICK;
