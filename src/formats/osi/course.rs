//! Finds the host's lane in the ground truth, and the lanes that it leads into.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Vector3;
use super::road::{Foot, Road, foot};
use crate::geometry::{Vector, direction};

/// A vehicle that is farther than this many metres from every centre line is on no lane.
const OFF_ROAD: f64 = 5.0;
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
    /// Against the order of its points.
    pub reversed: bool,
}

impl Leg {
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

/// A road, prepared for following.
#[derive(Debug, Default)]
pub struct Network {
    pub road: Road,
    /// Of each lane that has one.
    centres: BTreeMap<u64, Centre>,
}

/// A centre line of at least two points.
#[derive(Debug)]
struct Centre {
    points: Vec<Vector3>,
    length: f64,
    /// The least and the greatest coordinates at which a vehicle can be on it.
    bounds: [Vector; 2],
}

impl Centre {
    fn new(mut points: Vec<Vector3>) -> Option<Self> {
        points.dedup_by(|a, b| (a.xy() - b.xy()).norm() < 1e-6);
        let sides = points
            .windows(2)
            .map(|ends| (ends[1] - ends[0]).xy().norm());
        let plan = || points.iter().map(|point| point.xy());
        let (least, greatest) = (
            plan().reduce(|a, b| a.inf(&b))?,
            plan().reduce(|a, b| a.sup(&b))?,
        );
        (points.len() >= 2).then_some(Self {
            length: sides.sum(),
            bounds: [least.add_scalar(-OFF_ROAD), greatest.add_scalar(OFF_ROAD)],
            points,
        })
    }

    /// The point abreast of a vehicle, unless that is off the road.
    fn foot(&self, position: Vector) -> Option<Foot> {
        let is_near = self.bounds[0] <= position && position <= self.bounds[1];
        let nearest = is_near.then(|| foot(&self.points, position))?;
        nearest.filter(|foot| foot.distance <= OFF_ROAD)
    }
}

impl Network {
    pub fn new(road: Road) -> Self {
        let centre = |(&id, lane)| Some((id, Centre::new(road.centre(lane))?));
        let centres = road.lanes.iter().filter_map(centre).collect();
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
        let fit = |lane: u64| self.fit(lane, position, facing);
        let cheapest = |a: &(f64, Leg, Foot), b: &(f64, Leg, Foot)| a.0.total_cmp(&b.0);
        let on_course = course
            .iter()
            .filter_map(|leg| fit(leg.lane).filter(|fit| fit.1 == *leg));
        let mut best = on_course.min_by(cheapest);
        if best.is_none_or(|(cost, ..)| cost > WELL_WITHIN) {
            let other = self
                .centres
                .keys()
                .filter_map(|&lane| fit(lane))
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
                course.extend(self.next(leg.turned()).map(Leg::turned));
                course.push(leg);
                course.len() - 1
            }
        };
        let length = |leg: &Leg| {
            self.centres
                .get(&leg.lane)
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
        // A ring's last point would close the curve, though the course goes on.
        if line.len() > 2 && (line[0] - line[line.len() - 1]).norm() < SAME_POINT {
            line[0] = line[0].lerp(&line[1], 0.5);
        }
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
            .get(&leg.lane)
            .map_or(&[][..], |centre| &centre.points);
        (0..line.len()).map(move |k| line[if leg.reversed { line.len() - 1 - k } else { k }])
    }

    /// How badly a lane fits a vehicle, in metres, and the way that the vehicle drives it.
    fn fit(&self, lane: u64, position: Vector3, facing: Vector) -> Option<(f64, Leg, Foot)> {
        let foot = self.centres.get(&lane)?.foot(position.xy())?;
        let alignment = foot.along.dot(&facing);
        let leg = Leg {
            lane,
            reversed: alignment < 0.0,
        };
        let other_level = (foot.point.z - position.z).abs() > OTHER_LEVEL;
        let cost = foot.distance
            + CROSSWISE * (1.0 - alignment.abs())
            + self.unlikeliness(leg)
            + OFF_ROAD * f64::from(other_level);
        Some((cost, leg, foot))
    }

    fn unlikeliness(&self, leg: Leg) -> f64 {
        let lane = &self.road.lanes[&leg.lane];
        UNLIKELY * (f64::from(!lane.for_driving) + f64::from(lane.forward == Some(leg.reversed)))
    }

    /// The lane that carries on most directly. Real traces link lanes that are far apart, or give a
    /// link on one of the two lanes alone, so a link counts only where the ends meet.
    fn next(&self, leg: Leg) -> Option<Leg> {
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
            let cost = gap + turn + LINKED_GAP * (self.unlikeliness(next) + f64::from(!linked));
            (linked || gap <= SAME_POINT).then_some((cost, next))
        };
        let legs = self
            .centres
            .keys()
            .flat_map(|&lane| [false, true].map(|reversed| Leg { lane, reversed }));
        let best = legs.filter_map(cost).min_by(|a, b| a.0.total_cmp(&b.0));
        best.map(|(_, next)| next)
    }
}

/// Adds a point to a long side where it meets a short one at an angle, since a spline would spread
/// that bend along the long side and bulge.
fn keep_straight(line: &mut Vec<Vector>) {
    for k in (1..line.len().saturating_sub(1)).rev() {
        let (back, on) = (line[k - 1] - line[k], line[k + 1] - line[k]);
        let (long, short, place) = match back.norm() > on.norm() {
            true => (back, on.norm(), k),
            false => (on, back.norm(), k + 1),
        };
        if long.norm() > 3.0 * short && back.perp(&on).abs() > FOREIGN_BEND * short {
            line.insert(place, line[k] + long * (short / long.norm()));
        }
    }
}
