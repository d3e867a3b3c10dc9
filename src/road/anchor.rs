//! Finds the lanes and stations that a place means.

use super::{Network, Place, RouteError};
use crate::geometry::Vector;
use crate::input::names::suggest;
use crate::input::text::excerpt;

/// A node that is on no bound belongs to the nearest lane within this many metres.
const NODE_REACH: f64 = 20.0;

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
            Place::Road { id, lane, s } => match self.on_road(id, *lane, *s) {
                Ok(found) => (found.into_iter())
                    .map(|(lane, station)| (lane, Some(station)))
                    .collect(),
                Err(cause) => return unknown(cause),
            },
        };
        if anchors.is_empty() {
            Err(RouteError::Undrivable(place.clone()))
        } else {
            Ok(anchors)
        }
    }

    /// The lanes and stations at `s` on a lane of an OpenDRIVE road: one, or both directions of a
    /// two-way lane. Where two lane sections meet, it is the later one if that has the lane.
    pub(crate) fn on_road(
        &self,
        road: &str,
        lane: i32,
        s: f64,
    ) -> Result<Vec<(usize, f64)>, String> {
        let addresses = self.lanes().iter().enumerate();
        let addresses = addresses.filter_map(|(index, lane)| Some((index, lane.address.as_ref()?)));
        let mut own: Vec<_> = addresses.filter(|(_, it)| it.road == road).collect();
        let road = excerpt(road);
        let (Some((_, first)), Some((_, last))) = (own.first(), own.last()) else {
            return Err(if self.lanes()[0].address.is_some() {
                format!("the map has no road {road} that a car may drive on")
            } else {
                "only an OpenDRIVE map has roads".to_owned()
            });
        };
        let (from, to) = (first.extent().0, last.extent().1);
        own.retain(|(_, address)| address.covers(s));
        if own.is_empty() {
            return Err(format!(
                "road {road} has no lane for cars at s = {s}; it runs from {from:.2} to {to:.2}"
            ));
        }
        let Some(&(_, address)) = own.iter().rfind(|(_, address)| address.lane == lane) else {
            let mut ids: Vec<_> = own.iter().map(|(_, address)| address.lane).collect();
            ids.sort_unstable();
            ids.dedup();
            return Err(format!(
                "road {road} has no lane {lane} for cars at s = {s}; it has the lanes {ids:?}"
            ));
        };
        let directions = own
            .iter()
            .filter(|(_, other)| (other.section, other.lane) == (address.section, lane));
        Ok(directions
            .map(|(index, address)| (*index, address.station_at(s)))
            .collect())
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
