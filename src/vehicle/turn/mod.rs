//! The turn-off manoeuvre: the rear axle follows a border line of a straight, an arc and a straight
//! without crossing it, by steering at constant rates.

mod half;
mod plan;
mod root;
#[cfg(test)]
mod tests;

pub use plan::{Border, Plan, Stage};
