//! The reference: where the objects really were, at any time that it covers.

use crate::calibration::numbers::median;
use crate::geometry::wrap;
use crate::scene::{Carrier, Solid};

/// Moments that are further apart than both of these, in seconds and in usual intervals, have a pause
/// between them.
const LONGEST_GAP: f64 = 1.0;
const LONGEST_GAP_IN_INTERVALS: f64 = 2.5;
/// Times that differ by no more than this many seconds are one.
const TOLERANCE: f64 = 1e-6;
/// An object that moves further than these metres and metres per second allow has not driven there.
const JUMP_DISTANCE: f64 = 10.0;
const JUMP_SPEED: f64 = 150.0;

/// The world at one time.
#[derive(Clone, Debug)]
pub struct Moment {
    pub time: f64,
    pub carrier: Carrier,
    /// In the world frame and in order of id, without the vehicle that carries the sensor.
    pub objects: Vec<Solid>,
}

impl Moment {
    pub(super) fn find(&self, id: i64) -> Option<&Solid> {
        let place = self.objects.binary_search_by_key(&id, |it| it.object.id);
        place.ok().map(|place| &self.objects[place])
    }
}

pub struct Truth {
    moments: Vec<Moment>,
    /// The usual time between two moments, in seconds.
    pub(super) interval: f64,
}

impl Truth {
    /// The moments must be in order of time.
    pub fn new(moments: Vec<Moment>) -> Self {
        let intervals = moments.windows(2).map(|pair| pair[1].time - pair[0].time);
        Self {
            interval: median(intervals).unwrap_or(0.0),
            moments,
        }
    }

    pub fn most_objects(&self) -> usize {
        let counts = self.moments.iter().map(|moment| moment.objects.len());
        counts.max().unwrap_or(0)
    }

    fn solids(&self) -> impl Iterator<Item = &Solid> {
        self.moments.iter().flat_map(|moment| &moment.objects)
    }

    pub fn has_sizes(&self) -> bool {
        self.solids().any(|solid| solid.object.width > 0.0)
    }

    pub fn has_heights(&self) -> bool {
        self.solids().any(|solid| solid.height > 0.0)
    }

    /// The first and the last time of each stretch without a pause.
    pub(super) fn trials(&self) -> Vec<(f64, f64)> {
        let trials = self.moments.chunk_by(|a, b| self.is_continuous(a, b));
        let ends = |trial: &[Moment]| (trial[0].time, trial[trial.len() - 1].time);
        trials.map(ends).collect()
    }

    /// For how many seconds beyond its ends a trial still tells where the objects are.
    pub(super) fn margin(&self) -> f64 {
        self.interval / 2.0 + TOLERANCE
    }

    fn is_continuous(&self, a: &Moment, b: &Moment) -> bool {
        let longest = LONGEST_GAP.max(LONGEST_GAP_IN_INTERVALS * self.interval);
        (b.time - a.time).abs() <= longest + TOLERANCE
    }

    /// The nearest moment, and the one on the other side of `time` unless a pause is between them.
    fn around(&self, time: f64) -> Option<(&Moment, Option<&Moment>)> {
        let next = self.moments.partition_point(|moment| moment.time < time);
        let before = next.checked_sub(1).map(|place| &self.moments[place]);
        let (nearest, other) = match (before, self.moments.get(next)) {
            (Some(before), Some(after)) if time - before.time < after.time - time => {
                (before, Some(after))
            }
            (before, Some(after)) => (after, before),
            (before, None) => (before?, None),
        };
        let other = other.filter(|other| self.is_continuous(nearest, other));
        let is_covered = other.is_some() || (time - nearest.time).abs() <= self.margin();
        is_covered.then_some((nearest, other))
    }

    pub(super) fn covers(&self, time: f64) -> bool {
        self.around(time).is_some()
    }

    pub fn carrier_at(&self, time: f64) -> Option<Carrier> {
        let (nearest, other) = self.around(time)?;
        let elapsed = time - nearest.time;
        let mut carrier = nearest.carrier;
        let ego = &mut carrier.ego;
        if let Some(other) = other {
            let share = elapsed / (other.time - nearest.time);
            let to = other.carrier.ego;
            ego.pose.position += (to.pose.position - ego.pose.position) * share;
            ego.pose.yaw += wrap(to.pose.yaw - ego.pose.yaw) * share;
            ego.velocity += (to.velocity - ego.velocity) * share;
        } else {
            ego.pose.position += ego.pose.axes().vector_to_parent(ego.velocity) * elapsed;
            ego.pose.yaw += ego.yaw_rate * elapsed;
        }
        Some(carrier)
    }

    /// The objects of the nearest moment, moved to where they are at `time`.
    pub fn at(&self, time: f64) -> Option<Moment> {
        let (nearest, other) = self.around(time)?;
        let elapsed = time - nearest.time;
        let mut objects = nearest.objects.clone();
        if elapsed.abs() > TOLERANCE {
            for Solid { object, .. } in &mut objects {
                let blended = other.and_then(|other| {
                    let to = other.find(object.id)?.object;
                    let interval = other.time - nearest.time;
                    let moved = (to.pose.position - object.pose.position).norm();
                    (moved <= JUMP_DISTANCE + JUMP_SPEED * interval.abs())
                        .then(|| object.blend(&to, elapsed / interval))
                });
                match blended {
                    Some(blended) => *object = blended,
                    None => object.pose.position += object.velocity * elapsed,
                }
            }
        }
        Some(Moment {
            time,
            carrier: self.carrier_at(time)?,
            objects,
        })
    }
}
