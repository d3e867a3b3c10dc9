//! A lanelet in one direction of travel.

use serde::Deserialize;

use super::address::Address;
use super::relief::Relief;
use super::steps::Steps;
use crate::geometry::{Polyline, Vector3};

/// A side, as the driver sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Side {
    /// Toward +y in the vehicle frame.
    Left,
    /// Toward −y.
    Right,
}

/// What can be seen of a lane's bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Marking {
    /// Nothing, as within a junction.
    None,
    /// A solid line, or a double line of which either half is solid.
    Solid,
    /// A dashed line.
    Dashed,
    /// The end of the road's surface: a kerb, a rail or a wall.
    Border,
}

/// What a part of a bound looks like, and what it allows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Paint {
    pub marking: Marking,
    pub crossable: bool,
}

/// One side of a lane.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bound {
    /// In the direction of travel.
    pub line: Polyline,
    /// What can be seen of it, or of its longest part if that changes.
    pub marking: Marking,
    /// Whether a vehicle may leave the lane across it, at least in places.
    pub crossable: bool,
    /// The lane beyond it, if that runs the same way.
    pub neighbour: Option<usize>,
    /// By the stations of the lane's centreline. It is empty unless the paint changes.
    paints: Steps<Paint>,
}

impl Bound {
    /// One that is the same from end to end, and has no neighbour yet.
    pub(super) fn new(line: Polyline, paint: Paint) -> Self {
        Self {
            line,
            marking: paint.marking,
            crossable: paint.crossable,
            neighbour: None,
            paints: Steps::default(),
        }
    }

    /// One whose paint may change along a lane of this length.
    pub(super) fn painted(line: Polyline, paints: Steps<Paint>, lane_length: f64) -> Self {
        let spans = paints.spans(lane_length);
        let longest = spans.max_by(|a, b| (a.1 - a.0).total_cmp(&(b.1 - b.0)));
        let overall = Paint {
            marking: longest.map_or(Marking::None, |(.., paint)| paint.marking),
            crossable: paints.all().iter().any(|(_, paint)| paint.crossable),
        };
        let mut bound = Self::new(line, overall);
        if paints.all().len() > 1 {
            bound.paints = paints;
        }
        bound
    }

    /// Whether a vehicle may leave the lane across it, at a station of the lane's centreline.
    pub fn is_crossable_at(&self, station: f64) -> bool {
        let paint = self.paints.at(station.max(0.0));
        paint.map_or(self.crossable, |paint| paint.crossable)
    }
}

/// A lanelet that a car may drive on. A two-way lanelet is two lanes.
///
/// Lanes refer to each other by their place in [`Network::lanes`](super::Network::lanes).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lane {
    /// The lanelet's id in the map. OpenDRIVE has none, so its lanelets are numbered from 1.
    pub id: i64,
    /// Whether this is the second direction of a two-way lanelet.
    pub reversed: bool,
    /// The centreline. Stations on the lane are measured along it.
    pub centre: Polyline,
    /// The left bound.
    pub left: Bound,
    /// The right bound.
    pub right: Bound,
    /// The lanes that start where this one ends.
    pub successors: Vec<usize>,
    /// The lanes that end where this one starts.
    pub predecessors: Vec<usize>,
    /// In metres per second. If it changes along the lane, this is the lowest.
    pub speed_limit: f64,
    /// In percent, if the map gives one.
    pub precipitation: Option<f64>,
    /// Its road, section and lane, if the map is OpenDRIVE.
    pub address: Option<Address>,
    /// The side of the road on which traffic keeps.
    pub(crate) keeps: Side,
    pub(crate) relief: Relief,
    /// By station. It is empty unless the limit changes.
    pub(super) speed_limits: Steps<f64>,
}

impl Lane {
    /// A flat lane in right-hand traffic, with no links yet. It needs a limit from the station 0.
    pub(super) fn new(
        id: i64,
        centre: Polyline,
        [left, right]: [Bound; 2],
        speed_limits: Steps<f64>,
    ) -> Self {
        let limits = speed_limits.all().iter().map(|&(_, limit)| limit);
        Self {
            id,
            reversed: false,
            centre,
            left,
            right,
            successors: Vec::new(),
            predecessors: Vec::new(),
            speed_limit: limits.fold(f64::INFINITY, f64::min),
            precipitation: None,
            address: None,
            keeps: Side::Right,
            relief: Relief::default(),
            speed_limits: if speed_limits.all().len() > 1 {
                speed_limits
            } else {
                Steps::default()
            },
        }
    }

    /// The limit at `station`, in metres per second.
    pub fn speed_limit_at(&self, station: f64) -> f64 {
        let limit = self.speed_limits.at(station.max(0.0));
        limit.copied().unwrap_or(self.speed_limit)
    }

    /// The z of the centreline at `station`, in metres.
    pub fn height_at(&self, station: f64) -> f64 {
        self.relief.at(station).z
    }

    /// The points of its centreline or of one of its bounds, on its surface.
    pub(crate) fn draped(&self, line: &Polyline) -> impl Iterator<Item = Vector3> {
        line.points().scan(0.0, |near, point| {
            if self.relief.is_flat() {
                return Some(point.push(0.0));
            }
            let (station, offset, _) = self.centre.project(point, *near);
            let level = self.relief.at(station);
            *near = station;
            Some(point.push(level.z + level.bank * offset))
        })
    }

    /// The parts of the bound on `side`, each with what can be seen of it.
    pub(crate) fn markings(&self, side: Side) -> Vec<(Polyline, Marking)> {
        let bound = self.bound(side);
        if bound.paints.all().is_empty() {
            return vec![(bound.line.clone(), bound.marking)];
        }
        let abreast = |station: f64| {
            let near = station / self.length() * bound.line.length();
            let (found, ..) = bound.line.project(self.centre.at(station).0, near);
            found.clamp(0.0, bound.line.length())
        };
        let part = |(from, to, paint): (f64, f64, &Paint)| {
            let line = Polyline::bent(bound.line.part(abreast(from), abreast(to)))?;
            Some((line, paint.marking))
        };
        bound.paints.spans(self.length()).filter_map(part).collect()
    }

    /// Of the centreline, in metres.
    pub fn length(&self) -> f64 {
        self.centre.length()
    }

    /// The bound on `side`.
    pub fn bound(&self, side: Side) -> &Bound {
        match side {
            Side::Left => &self.left,
            Side::Right => &self.right,
        }
    }
}
