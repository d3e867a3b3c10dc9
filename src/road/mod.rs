//! Roads: one network of lanes, read from OSM or from highway JSON, and routes on it.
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

mod anchor;
mod course;
mod highway;
mod lane;
mod locate;
mod map;
mod network;
mod osm;
mod place;
mod reach;
mod route;
mod surface;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use course::Course;
pub use lane::{Bound, Lane, Marking, Side};
pub use locate::Spot;
pub use map::MapError;
pub use network::Network;
pub use place::{Place, RouteError};
pub(crate) use reach::{Reach, Toward};
pub use route::{Line, Route};
