//! A sensor's list and its truth, brought into one frame and onto one clock.

mod alignment;
mod gate;
mod list;
mod mismatch;
mod paired;
mod pairing;
mod registration;
mod scene;
mod schedule;
mod search;
mod truth;

pub use gate::Gate;
pub use list::{Frame, List, MAX_SAMPLES, Properties, Reference, Scan};
pub use mismatch::{Mismatch, Reading};
pub use paired::Paired;
pub use pairing::{Pairing, Quantity};
pub use registration::{LEAST_PAIRS, Stated};
pub use scene::{Scene, Target};
pub use truth::{Moment, Truth};
