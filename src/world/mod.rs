//! A world for the sensors: traffic on a map, the radio between vehicles, and a referee.
//!
//! ```
//! use std::sync::Arc;
//!
//! use sensorfmu::road::Network;
//! use sensorfmu::world::{Actors, Replay, Traffic, TrafficSettings};
//!
//! let map = Arc::new(Network::embedded("town").unwrap());
//! let settings = TrafficSettings::default();
//! let mut traffic = Traffic::new(map, settings, Actors::default(), Replay::default())?;
//! traffic.step(0.0, 10.0, None)?;
//! assert_eq!(traffic.objects().len(), 12);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod actors;
mod flow;
mod motion;
mod referee;
mod replay;
mod settings;
mod slots;
#[cfg(test)]
mod tests;
mod traffic;
pub mod v2v;

pub use actors::Actors;
pub use referee::{Collision, Judgement, Referee, RefereeSettings};
pub(crate) use referee::{RefereeMemory, ViewMemory, ViewReferee};
pub use replay::Replay;
pub use settings::TrafficSettings;
pub(crate) use slots::Slots;
pub(crate) use traffic::TrafficMemory;
pub use traffic::{Traffic, TrafficError};

/// Why a text is not a list of actors or a track table, with the line where there is one to blame.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error(transparent)]
pub struct ScriptError(pub(crate) crate::input::InputError);
