//! The yaw of an object whose table gives none. It faces the way that it moves, but jitter at a
//! standstill is no motion.
//!
//! While the direction of its velocity turns no faster than a vehicle can steer, that is the yaw.
//! Once it does, the object is held: it keeps its yaw until it has left the spot.

use super::record::Record;
use crate::geometry::{Vector, bearing, wrap};
use crate::scene::Class;

/// Below this many metres per second, the direction of motion is mostly noise.
const LEAST_SPEED: f64 = 0.1;
/// Motion of at least these metres per second, and metres from row to row, is no jitter.
const PLAIN_SPEED: f64 = 2.0;
const PLAIN_STEP: f64 = 0.5;
/// From row to row, a vehicle turns by no more than these radians, and these for each metre.
const SLACK: f64 = 0.02;
const MAX_CURVATURE: f64 = 1.0;
/// An object has left a spot once it is this many metres from it.
const SPOT: f64 = 1.5;
/// One that never leaves its first spot shows its direction by moving this many metres.
const LEAST_SHIFT: f64 = 0.75;
/// On leaving a spot, a smooth direction counts if it is within these radians of the way from there.
const AGREEMENT: f64 = 0.5;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Heading {
    pub yaw: f64,
    /// The spot at which it is held.
    held_at: Option<Vector>,
    /// The direction of the velocity in the last row that had one.
    last_course: f64,
}

/// How an object moves at one of its rows.
#[derive(Clone, Copy)]
struct Motion {
    course: f64,
    /// The metres that this velocity makes from row to row.
    step: f64,
    /// Whether it cannot be jitter. A pedestrian may turn on the spot.
    is_plain: bool,
}

impl Motion {
    /// `interval` is the time since the object's last row.
    fn of(record: &Record, interval: f64) -> Option<Self> {
        let speed = record.object.velocity.norm();
        let step = speed * interval;
        (speed >= LEAST_SPEED).then(|| Self {
            course: bearing(record.object.velocity),
            step,
            is_plain: (speed >= PLAIN_SPEED && step >= PLAIN_STEP)
                || record.object.class == Class::Pedestrian,
        })
    }

    fn continues(&self, yaw: f64) -> bool {
        wrap(self.course - yaw).abs() <= SLACK + MAX_CURVATURE * self.step
    }
}

impl Heading {
    pub fn new(yaw: f64) -> Self {
        Self {
            yaw,
            held_at: None,
            last_course: yaw,
        }
    }

    /// Takes in a record that has its velocity, `interval` seconds after the object's last.
    pub fn follow(&mut self, record: &Record, interval: f64) {
        let Some(motion) = Motion::of(record, interval) else {
            return;
        };
        let position = record.object.pose.position;
        let is_smooth = motion.continues(std::mem::replace(&mut self.last_course, motion.course));
        let yaw = match self.held_at {
            _ if motion.is_plain => motion.course,
            None if motion.continues(self.yaw) => motion.course,
            Some(spot) if (position - spot).norm() >= SPOT => {
                let way = bearing(position - spot);
                let agrees = is_smooth && wrap(motion.course - way).abs() <= AGREEMENT;
                if agrees { motion.course } else { way }
            }
            _ => {
                self.held_at.get_or_insert(position);
                return;
            }
        };
        self.held_at = None;
        // Slowly against its carriageway, it rolls back.
        let rolls_back = (record.facing).is_some_and(|facing| facing.opposes(yaw));
        if motion.is_plain || !rolls_back {
            self.yaw = yaw;
        }
    }

    /// Takes the direction of a record that follows a pause, which tells nothing of the way there.
    pub fn resume(&mut self, record: &Record) {
        let motion = Motion::of(record, 0.0);
        let is_evident = record.object.velocity.norm() >= PLAIN_SPEED;
        let motion = motion.filter(|motion| motion.is_plain || is_evident);
        *self = Self::new(motion.map_or(self.yaw, |motion| motion.course));
    }
}

/// Finds how an object faces at its first row, from the way in which it leaves its first spot.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Departure {
    /// Where it started, and where it is now.
    way: Option<[Vector; 2]>,
    /// The direction of its first motion, and of its latest.
    courses: Option<[f64; 2]>,
    has_jittered: bool,
    has_rested: bool,
    /// That of its carriageway.
    usual_yaw: Option<f64>,
    found: Option<Heading>,
}

impl Departure {
    /// `interval` is the time since the object's last row, or none while its velocity is not known.
    pub fn add(&mut self, record: &Record, interval: Option<f64>) {
        if self.found.is_some() {
            return;
        }
        if record.given.yaw {
            self.found = Some(Heading::new(record.object.pose.yaw));
            return;
        }
        let position = record.object.pose.position;
        let start = self.way.map_or(position, |[start, _]| start);
        self.way = Some([start, position]);
        self.usual_yaw = self.usual_yaw.or(record.facing.map(|facing| facing.yaw()));
        let Some(interval) = interval else {
            return;
        };
        let motion = Motion::of(record, interval);
        self.has_rested |= motion.is_none();
        if let Some(motion) = motion {
            let [first, latest] = self.courses.unwrap_or([motion.course; 2]);
            self.has_jittered |= !motion.continues(latest);
            self.courses = Some([first, motion.course]);
            if motion.is_plain {
                let yaw = if self.has_jittered {
                    motion.course
                } else {
                    first
                };
                self.found = Some(Heading::new(yaw));
                return;
            }
        }
        if (position - start).norm() >= SPOT {
            self.found = Some(self.conclude(true));
        }
    }

    /// The heading to start with, once all of the object's rows have been added.
    pub fn heading(&self) -> Heading {
        self.found.unwrap_or_else(|| self.conclude(false))
    }

    fn conclude(&self, has_left: bool) -> Heading {
        let [start, end] = self.way.unwrap_or_default();
        let has_shifted = (end - start).norm() >= LEAST_SHIFT;
        let is_evident = has_shifted || (!self.has_rested && self.usual_yaw.is_none());
        let smooth =
            (self.courses.map(|[first, _]| first)).filter(|_| !self.has_jittered && is_evident);
        let by_way = (has_shifted && self.courses.is_some()).then(|| bearing(end - start));
        let is_usual = |yaw: &f64| {
            let fits = |usual: f64| has_left && wrap(yaw - usual).abs() < 1.0;
            self.usual_yaw.is_none_or(fits)
        };
        if let Some(yaw) = smooth.filter(is_usual) {
            return Heading::new(yaw);
        }
        Heading {
            held_at: Some(start),
            ..Heading::new(self.usual_yaw.or(by_way).unwrap_or(0.0))
        }
    }
}
