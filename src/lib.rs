//! Sensor models for driver-assistance and automated-driving simulation: ground-truth object lists
//! go in, and detections with status flags come out.
//!
//! The `sensorfmu` program packages the models as co-simulation FMUs of FMI 2.0 or 3.0. With
//! `default-features = false` this crate is the models alone. Units are SI and radians, and axes
//! follow ISO 8855: x forward, y left, angles counter-clockwise.
//!
//! ```
//! use sensorfmu::geometry::Pose;
//! use sensorfmu::scene::{Ego, Object};
//! use sensorfmu::sensor::generic::{Area, AreaTest, Generic, Occlusion};
//! use sensorfmu::sensor::{Conditions, Sensor, Settings};
//!
//! let family = Generic::new(Area::sector(100.0, 1.0)?, AreaTest::Outline, Occlusion::Box, 0.2)?;
//! let mut radar = Sensor::new(family, Settings::default())?;
//!
//! let car = |id, x| {
//!     let pose = Pose::new(x, 0.0, 0.0);
//!     Some(Object { id, pose, length: 4.0, width: 2.0, ..Object::default() })
//! };
//! let objects = [car(1, 20.0), car(2, 40.0)];
//! radar.step(0.0, 0.05, &objects, &Ego::default(), Conditions::default())?;
//!
//! // The first car hides the second.
//! let list = &radar.sample().value;
//! assert_eq!(list.detections().count(), 1);
//! assert_eq!(list.lead.map(|lead| lead.gap), Some(18.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Tests use the standard library's functions, as a second opinion on `libm`.
#![cfg_attr(test, allow(clippy::disallowed_methods))]
// Some of what the lower layers offer serves only the program.
#![cfg_attr(not(feature = "cli"), allow(dead_code))]

#[cfg(feature = "cli")]
mod calibration;
#[cfg(feature = "cli")]
mod check;
#[cfg(feature = "cli")]
mod error;
mod formats;
pub mod geometry;
#[cfg(feature = "cli")]
mod import;
mod input;
#[cfg(feature = "cli")]
mod output;
#[cfg(feature = "cli")]
mod package;
#[cfg(feature = "cli")]
mod program;
#[cfg(feature = "python")]
mod python;
#[cfg(feature = "cli")]
mod report;
pub mod road;
pub mod scene;
pub mod sensor;
#[cfg(feature = "cli")]
mod simulation;
pub mod vehicle;
pub mod world;

// Public only for this package's own program and FMU libraries, and no part of the library's API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod fmu;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
#[doc(hidden)]
pub mod models;
