//! Matches a real sensor's recording with its truth, measures it, and fits a sensor to it.
//!
//! [`recording`] brings the two into one frame and onto one clock, and pairs them by position.
//! [`fitting`] estimates settings from the pairs, and [`comparison`] sets a model beside them.

pub mod comparison;
pub mod fitting;
mod numbers;
pub mod recording;
pub mod statistics;

pub use numbers::rounded;
