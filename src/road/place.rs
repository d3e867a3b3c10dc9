//! The names by which users point at a place on a map, and why none or no route may be found.

use std::fmt;
use std::str::FromStr;

use crate::input::text::excerpt;

/// An end of a route. It parses from `lanelet:ID`, `node:ID`, `tag:NAME` or `road:ID:LANE:S`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Place {
    /// The whole of a lanelet, in either direction if it is two-way.
    Lanelet(i64),
    /// One direction of a lanelet: `lanelet:ID:forward` or `lanelet:ID:reversed`.
    Lane {
        /// The lanelet's id.
        id: i64,
        /// As [`Lane::reversed`](super::Lane::reversed).
        reversed: bool,
    },
    /// The point of a lane that is abreast of a node.
    Node(i64),
    /// A node that has a tag with this value, or else with this key or this `key=value`.
    Tag(String),
    /// A point of a lane of an OpenDRIVE road.
    Road {
        /// The road's id.
        id: String,
        /// The lane's id: negative to the right of the reference line.
        lane: i32,
        /// Metres along the reference line; a finite number.
        s: f64,
    },
}

impl Eq for Place {}

/// Why there is no route.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RouteError {
    /// A place is misspelt, or is not on the map.
    #[error("{0}")]
    Unknown(String),
    /// A place is on the map, but not where a car may drive.
    #[error("there is no route: {0} is not on a lane that a car may drive on")]
    Undrivable(Place),
    /// No chain of successors leads from the first place to the second.
    #[error("there is no route from {0} to {1}")]
    Unreachable(Place, Place),
    /// No chain of successors leads back to the place.
    #[error("there is no route that loops through {0}")]
    NoLoop(Place),
    /// The route would have no length.
    #[error("there is no route from {0}: it would end where it starts")]
    Empty(Place),
}

impl FromStr for Place {
    type Err = RouteError;

    fn from_str(text: &str) -> Result<Self, RouteError> {
        let place = match text.trim().split_once(':') {
            Some(("lanelet", rest)) => lanelet(rest),
            Some(("node", id)) => id.trim().parse().ok().map(Self::Node),
            Some(("tag", name)) if !name.is_empty() => Some(Self::Tag(name.to_owned())),
            Some(("road", rest)) => road(rest),
            _ => None,
        };
        place.ok_or_else(|| {
            RouteError::Unknown(format!(
                "`{}` is not a place; expected lanelet:ID, node:ID or tag:NAME, or on OpenDRIVE road:ID:LANE:S",
                excerpt(text)
            ))
        })
    }
}

fn lanelet(text: &str) -> Option<Place> {
    let Some((id, direction)) = text.split_once(':') else {
        return text.trim().parse().ok().map(Place::Lanelet);
    };
    let reversed = match direction {
        "forward" => false,
        "reversed" => true,
        _ => return None,
    };
    let id = id.trim().parse().ok()?;
    Some(Place::Lane { id, reversed })
}

/// It is read from the end, since a road's id may be any text.
fn road(text: &str) -> Option<Place> {
    let mut parts = text.rsplitn(3, ':').map(str::trim);
    Some(Place::Road {
        s: parts.next()?.parse().ok().filter(|s: &f64| s.is_finite())?,
        lane: parts.next()?.parse().ok()?,
        id: parts.next()?.to_owned(),
    })
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Lanelet(id) => write!(formatter, "lanelet:{id}"),
            Self::Lane { id, reversed } => {
                let direction = if *reversed { "reversed" } else { "forward" };
                write!(formatter, "lanelet:{id}:{direction}")
            }
            Self::Node(id) => write!(formatter, "node:{id}"),
            Self::Tag(name) => write!(formatter, "tag:{name}"),
            Self::Road { id, lane, s } => write!(formatter, "road:{id}:{lane}:{s}"),
        }
    }
}
