//! Fuses the detections of several sensors into one list of tracks.
//!
//! A [`Tracker`] keeps a constant-velocity Kalman filter for each object, in a frame that stays put
//! while the sensors move. It associates by geometry alone: an [`Observation`] has no id.
//!
//! ```
//! use sensorfmu::geometry::Pose;
//! use sensorfmu::sensor::fusion::{Observation, SensorProfile, Tracker, TrackerSettings};
//!
//! let (radar, camera) = (0, 1);
//! let profiles = vec![SensorProfile::default(); 2];
//! let mut tracker = Tracker::new(TrackerSettings::default(), profiles)?;
//!
//! // An object stands 50 m ahead. The radar errs in the bearing, and the camera in the range.
//! for time in [0.0, 0.05, 0.1] {
//!     let by_radar = Observation::polar(50.0, 0.02, 0.1, 0.03);
//!     let by_camera = Observation::polar(53.0, 0.0, 4.0, 0.001);
//!     tracker.update(radar, time, Pose::default(), &[by_radar])?;
//!     tracker.update(camera, time, Pose::default(), &[by_camera])?;
//! }
//!
//! let tracks: Vec<_> = tracker.tracks_at(0.1).collect();
//! let position = tracks[0].object.pose.position;
//! assert!((position.x - 50.0).abs() < 0.1 && position.y.abs() < 0.1);
//! assert_eq!((tracks.len(), tracks[0].sources), (1, 0b11));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod assignment;
mod association;
mod by_id;
mod contact;
mod estimate;
mod evidence;
mod extent;
mod filter;
mod observation;
mod properties;
mod sensors;
mod settings;
mod target;
#[cfg(test)]
mod tests;
mod tracker;

pub(super) use by_id::{IdMerger, IdMergerState};
pub use estimate::Estimate;
pub(super) use observation::Annotation;
pub use observation::Observation;
pub use sensors::ScanError;
pub use settings::{MAX_SENSORS, SensorProfile, TrackerSettings};
pub use tracker::Tracker;
pub(super) use tracker::TrackerState;
