//! Fits the generic sensor to a recording.
//!
//! The sight comes first, since an object that is outside the area or hidden is no miss. Then misses,
//! errors, ghosts and classes are estimated from the pairs. Those estimates are biased: a gate cuts off
//! tails and takes ghosts for hits. So the fitted sensor is simulated on the same truth, paired and
//! estimated in the same way, and what that gets wrong is taken out. The scatter between such runs is
//! the uncertainty.

mod area;
mod classes;
mod curve;
mod detection;
mod factors;
mod findings;
mod memory;
mod model;
mod noise;
mod occlusion;
mod procedure;
mod setting;
mod simulation;
mod strays;

pub use findings::Findings;
pub use procedure::{Fitter, STAGES};
pub use setting::{Known, Setting};
pub use simulation::{Running, Simulated, Simulator};
