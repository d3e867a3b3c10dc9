//! The names by which users point at a place on a map.

use std::fmt;
use std::str::FromStr;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Network, RouteError};
use crate::geometry::Vector;
use crate::input::names::suggest;
use crate::input::text::excerpt;

/// A node that is on no bound belongs to the nearest lane within this many metres.
const NODE_REACH: f64 = 20.0;

/// An end of a route. It parses from `lanelet:ID`, `node:ID` or `tag:NAME`.
#[derive(Clone, Debug, PartialEq, Eq)]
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
}

impl FromStr for Place {
    type Err = RouteError;

    fn from_str(text: &str) -> Result<Self, RouteError> {
        let place = match text.trim().split_once(':') {
            Some(("lanelet", rest)) => lanelet(rest),
            Some(("node", id)) => id.trim().parse().ok().map(Self::Node),
            Some(("tag", name)) if !name.is_empty() => Some(Self::Tag(name.to_owned())),
            _ => None,
        };
        place.ok_or_else(|| {
            RouteError::Unknown(format!(
                "`{}` is not a place; expected lanelet:ID, node:ID or tag:NAME",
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
        }
    }
}

/// What a map has to name places with, beside its lanes' ids.
#[derive(Debug, Default)]
pub(super) struct Landmarks {
    pub nodes: FxHashMap<i64, Vector>,
    /// Node, key and value.
    pub tags: Vec<(i64, String, String)>,
    /// The nodes of each lane's right bound, and of its left.
    pub bounds: Vec<[Vec<i64>; 2]>,
    /// The lanelets that are not for cars.
    pub barred: FxHashSet<i64>,
}

/// A lane, and the station on it unless the whole lane is meant.
pub(super) type Anchor = (usize, Option<f64>);

impl Network {
    /// The values of the nodes' tags, each with its node's position.
    pub(crate) fn tags(&self) -> impl Iterator<Item = (&str, Vector)> {
        self.landmarks.tags.iter().filter_map(|(node, key, value)| {
            let is_flag = ["true", "yes", ""].contains(&value.as_str());
            let name = if is_flag { key } else { value };
            Some((name.as_str(), *self.landmarks.nodes.get(node)?))
        })
    }

    /// All that `place` can mean; at least one.
    pub(super) fn anchors(&self, place: &Place) -> Result<Vec<Anchor>, RouteError> {
        let unknown = |cause: String| Err(RouteError::Unknown(format!("{place}: {cause}")));
        let anchors: Vec<_> = match place {
            Place::Lanelet(id) | Place::Lane { id, .. } if self.landmarks.barred.contains(id) => {
                return Err(RouteError::Undrivable(place.clone()));
            }
            Place::Lanelet(id) | Place::Lane { id, .. } if self.lanes_of(*id).next().is_none() => {
                return unknown("the map has no such lanelet".to_owned());
            }
            Place::Lanelet(id) => self.lanes_of(*id).map(|lane| (lane, None)).collect(),
            Place::Lane { id, reversed } => {
                let lane = self.lanes_of(*id).nth(usize::from(*reversed));
                lane.map(|lane| (lane, None)).into_iter().collect()
            }
            Place::Node(id) if !self.landmarks.nodes.contains_key(id) => {
                return unknown("the map has no such node".to_owned());
            }
            Place::Node(id) => self.abreast_of(*id),
            Place::Tag(name) => {
                let nodes = self.tagged(name);
                if nodes.is_empty() {
                    let nearest = suggest(name, self.tags().map(|(name, _)| name));
                    return unknown(format!("no node has this tag{nearest}"));
                }
                let anchors = nodes.into_iter().flat_map(|node| self.abreast_of(node));
                anchors.collect()
            }
        };
        if anchors.is_empty() {
            Err(RouteError::Undrivable(place.clone()))
        } else {
            Ok(anchors)
        }
    }

    fn tagged(&self, name: &str) -> Vec<i64> {
        let nodes = |matches: &dyn Fn(&str, &str) -> bool| -> Vec<i64> {
            let tags = self.landmarks.tags.iter();
            let found = tags.filter(|(_, key, value)| matches(key, value));
            found.map(|(node, ..)| *node).collect()
        };
        let by_value = nodes(&|_, value| value == name);
        if !by_value.is_empty() {
            return by_value;
        }
        nodes(&|key, value| key == name || name.split_once('=') == Some((key, value)))
    }

    /// A node belongs to the lanes that have it on their right bound, or else on their left.
    fn abreast_of(&self, node: i64) -> Vec<Anchor> {
        let Some(&point) = self.landmarks.nodes.get(&node) else {
            return Vec::new();
        };
        let lanes = self.lanes();
        let station = |lane: usize| lanes[lane].centre.station_of(point);
        let on_bound = |side: usize| {
            let bounds = self.landmarks.bounds.iter().map(|both| &both[side]);
            let holders = bounds
                .enumerate()
                .filter(|(_, nodes)| nodes.contains(&node));
            let anchor = |(lane, nodes): (usize, &Vec<i64>)| match nodes[..] {
                [first, ..] if first == node => (lane, Some(0.0)),
                [.., last] if last == node => (lane, Some(lanes[lane].length())),
                _ => (lane, Some(station(lane))),
            };
            Some(holders.map(anchor).collect::<Vec<_>>()).filter(|found| !found.is_empty())
        };
        let nearest = || {
            let distance = |lane: usize| (lanes[lane].centre.at(station(lane)).0 - point).norm();
            let rated = (0..lanes.len()).map(|lane| (lane, distance(lane)));
            let (lane, least) = rated.min_by(|a, b| a.1.total_cmp(&b.1))?;
            (least <= NODE_REACH).then(|| vec![(lane, Some(station(lane)))])
        };
        let found = on_bound(0).or_else(|| on_bound(1)).or_else(nearest);
        let mut anchors = found.unwrap_or_default();
        // Either direction of a two-way lanelet will do.
        for (lane, _) in anchors.clone() {
            for twin in self.lanes_of(lanes[lane].id) {
                if anchors.iter().all(|anchor| anchor.0 != twin) {
                    anchors.push((twin, Some(station(twin))));
                }
            }
        }
        anchors
    }
}
