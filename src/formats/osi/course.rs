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
const MAX_LEGS: usize = 1000;

/// A lane, and the way in which it is driven.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Leg {
    pub lane: u64,
    /// Against the order of its points.
    pub reversed: bool,
}

/// A road, prepared for following.
#[derive(Debug, Default)]
pub struct Network {
    pub road: Road,
    /// The centre line of each lane that has one, and its length.
    centres: BTreeMap<u64, (Vec<Vector3>, f64)>,
}

impl Network {
    pub fn new(road: Road) -> Self {
        let centre = |(&id, lane)| {
            let mut line = road.centre(lane);
            line.dedup_by(|a, b| (a.xy() - b.xy()).norm() < 1e-6);
            let length = line
                .windows(2)
                .map(|ends| (ends[1] - ends[0]).xy().norm())
                .sum();
            (line.len() >= 2).then_some((id, (line, length)))
        };
        let centres = road.lanes.iter().filter_map(centre).collect();
        Self { road, centres }
    }

    /// Brings `course` up to date for a vehicle, so that it covers `reach` metres ahead where the
    /// lanes do. Gives whether it has changed.
    pub fn follow(&self, course: &mut Vec<Leg>, position: Vector3, yaw: f64, reach: f64) -> bool {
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
            return changed;
        };

        let known = course.iter().position(|other| *other == leg);
        let mut changed = known.is_none_or(|place| place > 1);
        match known {
            // The leg before stays, for a sensor that is still above it.
            Some(place) => drop(course.drain(..place.saturating_sub(1))),
            None => {
                course.clear();
                let back = |leg: Leg| Leg {
                    reversed: !leg.reversed,
                    ..leg
                };
                course.extend(
                    self.next(back(leg))
                        .map(back)
                        .filter(|before| *before != leg),
                );
                course.push(leg);
            }
        }
        let place = course.iter().position(|other| *other == leg).unwrap_or(0);
        let length = |leg: &Leg| self.centres.get(&leg.lane).map_or(0.0, |centre| centre.1);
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
        changed
    }

    /// The centre lines of a course, joined.
    pub fn line(&self, course: &[Leg]) -> Vec<Vector> {
        let mut line: Vec<Vector> = Vec::new();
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
        // A ring's last point would close the curve, though the course goes on.
        if line.len() > 2 && (line[0] - line[line.len() - 1]).norm() < SAME_POINT {
            line[0] = line[0].lerp(&line[1], 0.5);
        }
        line
    }

    fn points(&self, leg: Leg) -> impl DoubleEndedIterator<Item = Vector> + '_ {
        let line = self
            .centres
            .get(&leg.lane)
            .map_or(&[][..], |centre| &centre.0);
        (0..line.len()).map(move |k| line[if leg.reversed { line.len() - 1 - k } else { k }].xy())
    }

    /// How badly a lane fits a vehicle, in metres, and the way that the vehicle drives it.
    fn fit(&self, lane: u64, position: Vector3, facing: Vector) -> Option<(f64, Leg, Foot)> {
        let foot = foot(&self.centres.get(&lane)?.0, position.xy())
            .filter(|foot| foot.distance <= OFF_ROAD)?;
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
