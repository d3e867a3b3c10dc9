//! Finds the host's lane in the ground truth, and the lanes that it leads into.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Vector3;
use super::centre::{Centre, OFF_ROAD};
use super::road::{Foot, Road};
use crate::geometry::{Vector, direction};

/// A lane that is this many metres above or below a vehicle's centre is on another level.
const OTHER_LEVEL: f64 = 4.0;
/// The course is left for a lane that is this many metres nearer, and not at every crossing one.
const LOYALTY: f64 = 0.3;
/// Within this many metres of its course, a vehicle is in no other lane.
const WELL_WITHIN: f64 = 0.75;
/// Facing across a lane counts as much as being this many metres off it.
const CROSSWISE: f64 = 4.0;
/// So does facing against its traffic, and its not being for driving.
const UNLIKELY: f64 = 1.0;
/// A linked lane may start this many metres aside, as where a slip road ends in a motorway.
const LINKED_GAP: f64 = 4.0;
/// Lanes that name no link join if their ends are this close.
const SAME_POINT: f64 = 0.1;
/// A sideways step between lanes is spread over this many times its size.
const TAPER: f64 = 20.0;
/// OSI keeps a side within 5 cm of the true line. Its length times its angle to that line is then
/// at most 0.2 m; beyond this many metres, the bend at its end is not its own.
const FOREIGN_BEND: f64 = 0.6;
const MAX_LEGS: usize = 1000;

/// A lane, and the way in which it is driven.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Leg {
    pub lane: u64,
    /// In a junction with no centre line, which of its pairs of lanes is bridged. Otherwise 0.
    #[serde(default)]
    pub pair: usize,
    /// Against the order of its points.
    pub reversed: bool,
}

/// Tells the centre lines apart: a leg's `lane` and `pair`.
type Key = (u64, usize);

impl Leg {
    fn new((lane, pair): Key, reversed: bool) -> Self {
        Self {
            lane,
            pair,
            reversed,
        }
    }

    fn key(self) -> Key {
        (self.lane, self.pair)
    }

    fn turned(self) -> Self {
        Self {
            reversed: !self.reversed,
            ..self
        }
    }
}

/// Where a vehicle is on its course.
pub struct Progress {
    /// In metres from the start of the course.
    pub station: f64,
    /// Whether the course has other legs than it had.
    pub changed: bool,
}

/// Counts the laps on a lane that is its own successor, where the course's stations start anew with each.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Laps {
    /// The length of those that have been driven, in metres.
    pub driven: f64,
    last_station: Option<f64>,
}

impl Laps {
    /// The vehicle is now at `station`. `lap` is what [`Network::lap`] gives.
    pub fn count(&mut self, station: f64, lap: Option<f64>) {
        let Some(lap) = lap else {
            *self = Self::default();
            return;
        };
        if let Some(before) = self.last_station.replace(station) {
            self.driven += ((before - station) / lap).round() * lap;
        }
    }
}

/// A road, prepared for following.
#[derive(Debug, Default)]
pub struct Network {
    pub road: Road,
    /// Of each lane that has one, and of each way through a junction that has none.
    centres: BTreeMap<Key, Centre>,
}

impl Network {
    pub fn new(road: Road) -> Self {
        let mut centres = BTreeMap::new();
        for (&id, lane) in &road.lanes {
            let centre = Centre::new(road.centre(lane), lane.forward);
            centres.extend(centre.map(|centre| ((id, 0), centre)));
        }
        let mut bridges = Vec::new();
        let junctions = (road.lanes.iter()).filter(|&(&id, _)| !centres.contains_key(&(id, 0)));
        for (&id, junction) in junctions {
            for (pair, lanes) in junction.pairs.iter().enumerate() {
                let [from, to] = lanes.map(|lane| centres.get(&(lane, 0)));
                let bridge = from.zip(to).and_then(|(from, to)| Centre::bridge(from, to));
                bridges.extend(bridge.map(|bridge| ((id, pair), bridge)));
            }
        }
        centres.extend(bridges);
        Self { road, centres }
    }

    /// Brings `course` up to date for a vehicle, so that it covers `reach` metres ahead where the
    /// lanes do.
    pub fn follow(
        &self,
        course: &mut Vec<Leg>,
        position: Vector3,
        yaw: f64,
        reach: f64,
    ) -> Progress {
        let facing = direction(yaw);
        let fit = |key: Key| self.fit(key, position, facing);
        let cheapest = |a: &(f64, Leg, Foot), b: &(f64, Leg, Foot)| a.0.total_cmp(&b.0);
        let on_course = course
            .iter()
            .filter_map(|leg| fit(leg.key()).filter(|fit| fit.1 == *leg));
        let mut best = on_course.min_by(cheapest);
        if best.is_none_or(|(cost, ..)| cost > WELL_WITHIN) {
            let other = self
                .centres
                .keys()
                .filter_map(|&key| fit(key))
                .min_by(cheapest);
            best = other
                .filter(|other| best.is_none_or(|best| other.0 < best.0 - LOYALTY))
                .or(best);
        }
        let Some((_, leg, foot)) = best else {
            let changed = !course.is_empty();
            course.clear();
            return Progress {
                station: 0.0,
                changed,
            };
        };

        // On a ring a leg stands more than once, and the first of all is the one behind.
        let known = (1..course.len())
            .chain(0..course.len().min(1))
            .find(|&place| course[place] == leg);
        let mut changed = known.is_none_or(|place| place > 1);
        let place = match known {
            // The leg before stays, for a sensor that is still above it.
            Some(place) => {
                course.drain(..place.saturating_sub(1));
                place.min(1)
            }
            None => {
                course.clear();
                course.extend(self.previous(leg));
                course.push(leg);
                course.len() - 1
            }
        };
        let length = |leg: &Leg| {
            self.centres
                .get(&leg.key())
                .map_or(0.0, |centre| centre.length)
        };
        let gone = if leg.reversed {
            length(&leg) - foot.station
        } else {
            foot.station
        };
        let mut ahead = course[place..].iter().map(length).sum::<f64>() - gone;
        while ahead < reach && course.len() < MAX_LEGS {
            let Some(next) = course.last().and_then(|&last| self.next(last)) else {
                break;
            };
            ahead += length(&next);
            course.push(next);
            changed = true;
        }
        let station = course[..place].iter().map(length).sum::<f64>() + gone;
        Progress { station, changed }
    }

    /// The length of a lap, if the vehicle of `course` is on a lane that is its own successor.
    pub fn lap(&self, course: &[Leg]) -> Option<f64> {
        let [behind, own, ..] = course else {
            return None;
        };
        let centre = self.centres.get(&own.key()).filter(|_| behind == own)?;
        Some(centre.length)
    }

    /// Fills `line` with the centre lines of a course, joined.
    pub fn trace(&self, course: &[Leg], line: &mut Vec<Vector>) {
        line.clear();
        for &leg in course {
            let mut points = self.points(leg).peekable();
            let (Some(&end), Some(&start)) = (line.last(), points.peek()) else {
                line.extend(points);
                continue;
            };
            let gap = (start - end).norm();
            let mut skip = if gap > SAME_POINT { TAPER * gap } else { 0.0 };
            let mut before = start;
            for point in points.skip(1) {
                let length = (point - before).norm();
                if skip > 0.0 && skip < length / 2.0 {
                    line.push(before.lerp(&point, skip / length));
                }
                skip -= length;
                if skip <= 0.0 {
                    line.push(point);
                }
                before = point;
            }
            if skip > 0.0 {
                line.push(before);
            }
        }
        keep_straight(line);
    }

    /// The centre lines of a course, one after the other, with their heights.
    pub fn centre_line(&self, course: &[Leg]) -> impl Iterator<Item = Vector3> {
        course.iter().flat_map(|&leg| self.points_in_space(leg))
    }

    fn points(&self, leg: Leg) -> impl DoubleEndedIterator<Item = Vector> + '_ {
        self.points_in_space(leg).map(|point| point.xy())
    }

    fn points_in_space(&self, leg: Leg) -> impl DoubleEndedIterator<Item = Vector3> + '_ {
        let line = self
            .centres
            .get(&leg.key())
            .map_or(&[][..], |centre| &centre.points);
        (0..line.len()).map(move |k| line[if leg.reversed { line.len() - 1 - k } else { k }])
    }

    /// How badly a lane fits a vehicle, in metres, and the way that the vehicle drives it.
    fn fit(&self, key: Key, position: Vector3, facing: Vector) -> Option<(f64, Leg, Foot)> {
        let foot = self.centres.get(&key)?.foot(position.xy())?;
        let alignment = foot.along.dot(&facing);
        let leg = Leg::new(key, alignment < 0.0);
        let other_level = (foot.point.z - position.z).abs() > OTHER_LEVEL;
        let cost = foot.distance
            + CROSSWISE * (1.0 - alignment.abs())
            + self.unlikeliness(leg)
            + OFF_ROAD * f64::from(other_level);
        Some((cost, leg, foot))
    }

    fn unlikeliness(&self, leg: Leg) -> f64 {
        let is_for_driving = self.road.lanes[&leg.lane].for_driving;
        let is_against_traffic = self.centres[&leg.key()].forward == Some(leg.reversed);
        UNLIKELY * (f64::from(!is_for_driving) + f64::from(is_against_traffic))
    }

    fn next(&self, leg: Leg) -> Option<Leg> {
        self.continuation(leg, |next| self.unlikeliness(next))
    }

    fn previous(&self, leg: Leg) -> Option<Leg> {
        let found = self.continuation(leg.turned(), |back| self.unlikeliness(back.turned()));
        found.map(Leg::turned)
    }

    /// The lane that carries on most directly. Real traces link lanes that are far apart, or give a
    /// link on one of the two lanes alone, so a link counts only where the ends meet.
    fn continuation(&self, leg: Leg, unlikeliness: impl Fn(Leg) -> f64) -> Option<Leg> {
        let mut backward = self.points(leg).rev();
        let end = backward.next()?;
        let leaving = (end - backward.next()?).normalize();
        let links = &self.road.lanes.get(&leg.lane)?.links;
        let cost = |next: Leg| {
            let mut points = self.points(next);
            let (start, second) = (points.next()?, points.next()?);
            let gap = (start - end).norm();
            if gap > LINKED_GAP || (second - start).dot(&leaving) <= 0.0 {
                return None;
            }
            let linked =
                links.contains(&next.lane) || self.road.lanes[&next.lane].links.contains(&leg.lane);
            let chord = (points.next_back().unwrap_or(second) - start).try_normalize(0.0);
            let turn = 1.0 - chord.map_or(1.0, |chord| chord.dot(&leaving));
            let cost = gap + turn + LINKED_GAP * (unlikeliness(next) + f64::from(!linked));
            (linked || gap <= SAME_POINT).then_some((cost, next))
        };
        let legs = self
            .centres
            .keys()
            .flat_map(|&key| [false, true].map(|reversed| Leg::new(key, reversed)));
        let best = legs.filter_map(cost).min_by(|a, b| a.0.total_cmp(&b.0));
        best.map(|(_, next)| next)
    }
}

/// Adds a point to a long side where it meets a short one at an angle, since a spline would spread
/// that bend along the long side and bulge.
fn keep_straight(line: &mut Vec<Vector>) {
    for k in (1..line.len().saturating_sub(1)).rev() {
        let (back, on) = (line[k - 1] - line[k], line[k + 1] - line[k]);
        let (long, short, place) = if back.norm() > on.norm() {
            (back, on.norm(), k)
        } else {
            (on, back.norm(), k + 1)
        };
        if long.norm() > 3.0 * short && back.perp(&on).abs() > FOREIGN_BEND * short {
            line.insert(place, line[k] + long * (short / long.norm()));
        }
    }
}
