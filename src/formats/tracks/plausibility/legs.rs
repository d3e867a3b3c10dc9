//! Cuts each object's way into legs that are too long to be jitter, and keeps a sample of them.

use super::finding::is_most;
use crate::formats::tracks::record::Record;
use crate::geometry::Vector;
use crate::scene::Class;

/// In the table's metres: the length of a leg, and the least for an object that never goes so far.
const LENGTH: f64 = 2.0;
const LEAST_LENGTH: f64 = 0.02;
/// A leg is at least this share of the way that was gone along it.
const STRAIGHTNESS: f64 = 0.8;
/// The velocities of two legs in a row are steady if they differ by less than this share.
const STEADINESS: f64 = 0.3;
/// The most legs that are kept.
const SAMPLE: usize = 4096;

#[derive(Clone, Copy, Debug)]
pub(super) struct Leg {
    pub track: usize,
    pub class: Class,
    pub moved: Vector,
    /// In the table's seconds.
    pub duration: f64,
    /// At its start and at its end, if the table gives them.
    pub yaws: Option<[f64; 2]>,
    /// Where the table's velocities lead, if it gives them.
    pub claimed: Option<Vector>,
    /// How far its velocities or its speeds lead, if it gives either.
    pub claimed_length: Option<f64>,
    /// Whether the object moved much alike on its leg before, if it has one.
    pub is_steady: Option<bool>,
}

/// What matters of one row.
#[derive(Clone, Copy, Debug)]
struct Point {
    time: f64,
    position: Vector,
    yaw: Option<f64>,
    velocity: Option<Vector>,
    speed: Option<f64>,
}

/// The leg that one object is on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stride {
    last: Option<Point>,
    /// The leg so far, and the length of the way along it.
    leg: Option<(Leg, f64)>,
    /// The mean velocity on the leg before.
    pace: Option<Vector>,
}

impl Leg {
    pub fn speed(&self) -> f64 {
        self.moved.norm() / self.duration
    }

    pub fn is_whole(&self) -> bool {
        self.moved.norm() >= LENGTH
    }
}

impl Stride {
    pub(super) fn last_time(&self) -> Option<f64> {
        self.last.map(|point| point.time)
    }

    /// Gives the leg that this record ends, if it ends one.
    pub(super) fn advance(&mut self, record: &Record) -> Option<Leg> {
        let Record { object, given, .. } = record;
        let has_velocity = given.velocity == [true; 2];
        let to = Point {
            time: record.time,
            position: object.pose.position,
            yaw: given.yaw.then_some(object.pose.yaw),
            velocity: has_velocity.then_some(object.velocity),
            speed: (has_velocity || given.only_speed).then(|| object.velocity.norm()),
        };
        let from = self.last.replace(to)?;
        let fresh = Leg {
            track: record.track,
            class: object.class,
            moved: Vector::zeros(),
            duration: 0.0,
            yaws: from.yaw.map(|yaw| [yaw; 2]),
            claimed: Some(Vector::zeros()),
            claimed_length: Some(0.0),
            is_steady: None,
        };
        let (leg, way) = self.leg.get_or_insert((fresh, 0.0));
        let interval = to.time - from.time;
        let step = to.position - from.position;
        *way += step.norm();
        leg.moved += step;
        leg.duration += interval;
        leg.yaws = (leg.yaws.zip(to.yaw)).map(|([first, _], last)| [first, last]);
        let velocities = from.velocity.zip(to.velocity);
        leg.claimed = (leg.claimed.zip(velocities))
            .map(|(sum, (first, last))| sum + (first + last) * (interval / 2.0));
        leg.claimed_length = (leg.claimed_length.zip(from.speed.zip(to.speed)))
            .map(|(sum, (first, last))| sum + first.midpoint(last) * interval);
        if !leg.is_whole() {
            return None;
        }
        let (mut leg, _) = self.leg.take()?;
        let pace = leg.moved / leg.duration;
        let before = self.pace.replace(pace);
        leg.is_steady = before.map(|before| (pace - before).norm() < STEADINESS * pace.norm());
        Some(leg)
    }

    /// All the way of an object that has had no whole leg, unless it only jitters.
    pub(super) fn remainder(&self) -> Option<Leg> {
        let (leg, way) = self.leg.filter(|_| self.pace.is_none())?;
        (leg.moved.norm() >= LEAST_LENGTH.max(STRAIGHTNESS * way)).then_some(leg)
    }
}

/// Legs from all over a table of any length.
#[derive(Debug, Default)]
pub(super) struct Legs {
    /// Each with its lot. Those are kept whose lot begins with at least `halvings` zeros.
    kept: Vec<(u32, Leg)>,
    halvings: u32,
    count: u32,
}

impl Legs {
    pub fn extend(&mut self, leg: Option<Leg>) {
        let Some(leg) = leg else { return };
        // Steps of the golden ratio spread evenly, and keep to no rhythm of the table's.
        let lot = self.count.wrapping_mul(0x9e37_79b9);
        self.count = self.count.wrapping_add(1);
        if lot.leading_zeros() >= self.halvings {
            self.kept.push((lot, leg));
        }
        if self.kept.len() > SAMPLE {
            self.halvings += 1;
            (self.kept).retain(|(lot, _)| lot.leading_zeros() >= self.halvings);
        }
    }

    pub fn all(&self) -> Vec<Leg> {
        self.kept.iter().map(|&(_, leg)| leg).collect()
    }
}

/// Whether these are the legs of more than one object.
pub(super) fn are_of_several(legs: &[&Leg]) -> bool {
    legs.iter().any(|leg| leg.track != legs[0].track)
}

pub(super) fn include_the_carrier(legs: &[&Leg], carrier: Option<usize>) -> bool {
    legs.iter().any(|leg| Some(leg.track) == carrier)
}

/// Whether the objects travel, and are not put somewhere else in each row.
pub(super) fn are_steady(legs: &[&Leg]) -> bool {
    let erratic = legs.iter().filter(|leg| leg.is_steady == Some(false));
    let compared = legs.iter().filter(|leg| leg.is_steady.is_some());
    !is_most(erratic.count(), compared.count())
}
