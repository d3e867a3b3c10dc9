//! Judges a drive from the ground truth: how near the ego came to anything, and what it hit.

mod judge;
mod passage;
#[cfg(test)]
mod tests;
mod views;

pub(crate) use judge::RefereeMemory;
pub use judge::{Collision, Judgement, Referee, RefereeSettings};
pub(crate) use views::{ViewMemory, ViewReferee};
