//! The shortest ways along successors, with no lane change.

use pathfinding::directed::dijkstra::dijkstra;

use super::anchor::Anchor;
use super::relief::{Level, Relief};
use super::{Course, Lane, Network, Place, RouteError};
use crate::geometry::{Polyline, Vector};

/// A leg that is shorter than this many metres only touches its lane.
const LEAST_LEG: f64 = 1e-3;

/// Which line of its lanes a route follows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Line {
    /// The centreline.
    #[default]
    Centre,
    /// The left bound.
    Left,
    /// The right bound.
    Right,
}

/// The part of a route that is on one lane.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Leg {
    lane: usize,
    /// The stations at which it starts and ends.
    from: f64,
    to: f64,
}

/// A way through a network. It has at least one lane.
#[derive(Clone, Debug, PartialEq)]
pub struct Route {
    /// A loop that starts within a lane has a leg on it at both ends.
    legs: Vec<Leg>,
    closed: bool,
}

impl Route {
    fn new(mut legs: Vec<Leg>, closed: bool, start: &Place) -> Result<Self, RouteError> {
        legs.retain(|leg| leg.to - leg.from >= LEAST_LEG);
        if legs.is_empty() {
            Err(RouteError::Empty(start.clone()))
        } else {
            Ok(Self { legs, closed })
        }
    }

    /// The places in [`Network::lanes`] of its lanes, in order. A loop does not repeat its first.
    pub fn lanes(&self) -> impl Iterator<Item = usize> {
        let repeats = self.closed && self.legs[0].from >= LEAST_LEG;
        let count = (self.legs.len() - usize::from(repeats)).max(1);
        self.legs[..count].iter().map(|leg| leg.lane)
    }

    /// Whether it ends where it starts.
    pub fn is_closed(&self) -> bool {
        self.closed
    }

    /// Along the centrelines, in metres.
    pub fn length(&self) -> f64 {
        length(&self.legs)
    }

    /// The route as one line. `network` must be the one that it was found on.
    pub fn line(&self, network: &Network, line: Line) -> Polyline {
        let lanes = network.lanes();
        let parts = self.legs.iter().flat_map(|leg| {
            let lane = &lanes[leg.lane];
            let followed = match line {
                Line::Centre => return lane.centre.part(leg.from, leg.to),
                Line::Left => &lane.left.line,
                Line::Right => &lane.right.line,
            };
            let abreast = |station: f64| match station {
                0.0 => 0.0,
                _ if station == lane.length() => followed.length(),
                _ => followed.station_of(lane.centre.at(station).0),
            };
            followed.part(abreast(leg.from), abreast(leg.to))
        });
        // Inside a corner, a short leg can be abreast of a single point of the bound.
        Polyline::bent(parts).unwrap_or_else(|| self.line(network, Line::Centre))
    }

    /// The heights of its centreline, by the distance from its start.
    pub(crate) fn relief(&self, network: &Network) -> Relief {
        const SPACING: f64 = 2.0;
        let mut levels = Vec::new();
        let mut start = 0.0;
        for leg in &self.legs {
            let length = leg.to - leg.from;
            let count = (length / SPACING).ceil();
            levels.extend((0..count as u32).map(|step| {
                let along = length * f64::from(step) / count;
                Level {
                    station: start + along,
                    ..network.lanes()[leg.lane].relief.at(leg.from + along)
                }
            }));
            start += length;
        }
        Relief::new(levels)
    }

    /// Evenly spaced points from end to end, at least `per_metre` of them to the metre. A loop's
    /// last point is its first.
    pub fn points(&self, network: &Network, line: Line, per_metre: f64) -> Vec<Vector> {
        let line = self.line(network, line);
        let count = (line.length() * per_metre - 1e-6).ceil().max(1.0) as usize;
        let point = |k: usize| {
            if self.closed && k == count {
                line.at(0.0).0
            } else {
                line.at(line.length() * k as f64 / count as f64).0
            }
        };
        (0..=count).map(point).collect()
    }
}

fn length(legs: &[Leg]) -> f64 {
    legs.iter().map(|leg| leg.to - leg.from).sum()
}

fn shortest(ways: impl Iterator<Item = Vec<Leg>>) -> Option<Vec<Leg>> {
    ways.min_by(|a, b| length(a).total_cmp(&length(b)))
}

/// A vertex of the search.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Stage {
    Start,
    /// At the start of this lane.
    Entering(usize),
    /// At the end with this number.
    Arrived(usize),
}

impl Network {
    /// The shortest route. A lanelet at either end counts whole, and a node crops the route.
    pub fn route(&self, from: &Place, to: &Place) -> Result<Route, RouteError> {
        let (starts, ends) = (self.anchors(from)?, self.anchors(to)?);
        let ways = starts
            .iter()
            .filter_map(|&start| self.way(start, &ends, false));
        let legs = shortest(ways).ok_or_else(|| RouteError::Unreachable(from.clone(), to.clone()));
        Route::new(legs?, false, from)
    }

    /// The shortest closed route from `from`, by way of `via` if that is given.
    pub fn round_trip(&self, from: &Place, via: Option<&Place>) -> Result<Route, RouteError> {
        let starts = self.anchors(from)?;
        let vias = via.filter(|&via| via != from).map(|via| self.anchors(via));
        let vias = vias.transpose()?;
        let at_a_point = |&(lane, station): &Anchor| (lane, Some(station.unwrap_or(0.0)));
        let ways = starts.iter().map(at_a_point).filter_map(|start| {
            let Some(vias) = &vias else {
                return self.way(start, &[start], true);
            };
            shortest(vias.iter().map(at_a_point).filter_map(|via| {
                let mut legs = self.way(start, &[via], false)?;
                let back = self.way(via, &[start], length(&legs) < LEAST_LEG)?;
                legs.last_mut()?.to = back[0].to;
                legs.extend(&back[1..]);
                Some(legs)
            }))
        });
        let legs = shortest(ways).ok_or_else(|| RouteError::NoLoop(from.clone()));
        Route::new(legs?, true, from)
    }

    /// Straight on from `from`, until the road ends or a lane would come a second time.
    pub(crate) fn straight_on(&self, from: &Place) -> Result<Route, RouteError> {
        self.onward(self.anchors(from)?[0], from)
    }

    /// Straight on along the leftmost lane abreast of `from`, until the road ends or comes round.
    pub fn left_edge(&self, from: &Place) -> Result<Route, RouteError> {
        let (lanes, (lane, station)) = (self.lanes(), self.anchors(from)?[0]);
        let leftmost = self.leftmost(lane);
        let abreast = |station| {
            lanes[leftmost]
                .centre
                .station_of(lanes[lane].centre.at(station).0)
        };
        self.onward((leftmost, station.map(abreast)), from)
    }

    fn onward(&self, (first, station): Anchor, from: &Place) -> Result<Route, RouteError> {
        let course = Course::new(self, first, Lane::length);
        let mut legs = self.whole(course.lanes.iter().copied());
        legs[0].from = station.unwrap_or(0.0);
        let closed = course.loops_to == Some(0);
        if closed {
            let (from, to) = (0.0, legs[0].from);
            legs.push(Leg {
                from,
                to,
                ..legs[0]
            });
        }
        Route::new(legs, closed, from)
    }

    fn whole(&self, lanes: impl Iterator<Item = usize>) -> Vec<Leg> {
        let leg = |lane: usize| Leg {
            lane,
            from: 0.0,
            to: self.lanes()[lane].length(),
        };
        lanes.map(leg).collect()
    }

    /// The legs to the nearest of `ends`, including any that only touch their lane.
    fn way(&self, (first, from): Anchor, ends: &[Anchor], must_leave: bool) -> Option<Vec<Leg>> {
        let (lanes, from) = (self.lanes(), from.unwrap_or(0.0));
        let end_station = |number: usize| ends[number].1.unwrap_or(lanes[ends[number].0].length());
        let micrometres = |metres: f64| (metres * 1e6) as u64;
        let onward = |stage: &Stage| {
            let (lane, station, may_end) = match *stage {
                Stage::Entering(lane) => (lane, 0.0, true),
                _ => (first, from, !must_leave),
            };
            let rest = micrometres(lanes[lane].length() - station);
            let successors = lanes[lane].successors.iter();
            let arrivals = (0..ends.len())
                .filter(move |&end| may_end && ends[end].0 == lane && end_station(end) >= station)
                .map(move |end| (Stage::Arrived(end), micrometres(end_station(end) - station)));
            arrivals.chain(successors.map(move |&next| (Stage::Entering(next), rest)))
        };
        let has_arrived = |stage: &Stage| matches!(stage, Stage::Arrived(_));
        let (stages, _) = dijkstra(&Stage::Start, onward, has_arrived)?;
        let mut legs = self.whole(stages.iter().filter_map(|stage| match *stage {
            Stage::Start => Some(first),
            Stage::Entering(lane) => Some(lane),
            Stage::Arrived(_) => None,
        }));
        legs[0].from = from;
        if let Some(&Stage::Arrived(end)) = stages.last() {
            legs.last_mut()?.to = end_station(end);
        }
        Some(legs)
    }
}
