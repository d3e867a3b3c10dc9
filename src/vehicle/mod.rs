//! A vehicle that moves, and a driver that commands it or any other vehicle model.
//!
//! ```
//! use sensorfmu::vehicle::driver::{Driver, DriverSettings, Guide, Situation};
//! use sensorfmu::vehicle::{Motion, SingleTrack, VehicleSettings};
//!
//! let mut car = SingleTrack::new(VehicleSettings::default(), Motion::default())?;
//! let mut driver = Driver::new(DriverSettings::default(), Guide::None)?;
//! for _ in 0..1000 {
//!     let situation = Situation { ego: car.ego(), desired_speed: 10.0, ..Situation::default() };
//!     car.step(0.02, &driver.step(0.02, &situation).command);
//! }
//! assert!((car.motion().speed - 10.0).abs() < 1e-3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod body;
pub mod driver;
#[cfg(test)]
mod route_tests;
mod single_track;
#[cfg(test)]
mod tests;
mod turn;

pub use body::{Body, Command};
pub use single_track::{Drive, Motion, SingleTrack, Steer, VehicleSettings};
