//! Roads: one network of lanes, read from OpenDRIVE, OSM or highway JSON, and routes on it.
//!
//! ```
//! use sensorfmu::road::Network;
//!
//! let town = Network::embedded("town").unwrap();
//! let route = town.route(&"tag:station".parse()?, &"tag:market".parse()?)?;
//! let points = route.line(&town, Default::default()).points().count();
//! assert!(route.length() > 100.0 && points > 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod address;
mod anchor;
mod course;
mod ground;
mod highway;
mod lane;
mod locate;
mod map;
mod network;
mod opendrive;
mod origin;
mod osm;
mod place;
mod reach;
mod relief;
mod route;
mod steps;
mod surface;
#[cfg(test)]
pub(crate) mod tests;
mod turnarounds;
mod xml;

pub use address::Address;
pub(crate) use course::Course;
pub(crate) use ground::{Ground, LEVEL_GAP};
pub use lane::{Bound, Lane, Marking, Side};
pub use locate::Spot;
pub use map::MapError;
pub use network::Network;
pub use origin::Origin;
pub use place::{Place, RouteError};
pub(crate) use reach::{Reach, Toward};
pub(crate) use relief::Relief;
pub use route::{Line, Route};
