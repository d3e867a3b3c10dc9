//! The centre line of a lane, or of one way through a junction that has none of its own.

use std::ops::Range;

use super::Vector3;
use super::road::{Foot, foot};
use crate::geometry::Vector;

/// A vehicle that is farther than this many metres from every centre line is on no lane.
pub const OFF_ROAD: f64 = 5.0;
/// A junction is bridged between lanes whose ends are this many metres apart. Nearer ones join as
/// they are, and real traces pair lanes that are nowhere near each other.
const BRIDGE_CHORDS: Range<f64> = 0.1..200.0;
/// A bridge has a point about every this many metres.
const BRIDGE_SPACING: f64 = 1.0;

/// One end of a centre line.
#[derive(Clone, Copy)]
struct End {
    point: Vector3,
    /// The unit vector that points out of the lane.
    outward: Vector,
    /// Whether traffic leaves the lane here, if that is known.
    is_exit: Option<bool>,
}

/// A centre line of at least two points.
#[derive(Debug)]
pub struct Centre {
    pub points: Vec<Vector3>,
    pub length: f64,
    /// Whether traffic follows the order of the points, if that is known.
    pub forward: Option<bool>,
    /// The least and the greatest coordinates at which a vehicle can be on it.
    bounds: [Vector; 2],
}

impl Centre {
    pub fn new(mut points: Vec<Vector3>, forward: Option<bool>) -> Option<Self> {
        points.dedup_by(|a, b| (a.xy() - b.xy()).norm() < 1e-6);
        let sides = points
            .windows(2)
            .map(|ends| (ends[1] - ends[0]).xy().norm());
        let plan = || points.iter().map(|point| point.xy());
        let least = plan().reduce(|a, b| a.inf(&b))?;
        let greatest = plan().reduce(|a, b| a.sup(&b))?;
        (points.len() >= 2).then_some(Self {
            length: sides.sum(),
            bounds: [least.add_scalar(-OFF_ROAD), greatest.add_scalar(OFF_ROAD)],
            points,
            forward,
        })
    }

    /// The way through a junction: a smooth curve between the nearest ends of two lanes, which leaves
    /// the one and meets the other along its direction.
    pub fn bridge(from: &Self, to: &Self) -> Option<Self> {
        let gap = |(start, end): &(End, End)| (end.point - start.point).xy().norm();
        let ways = (from.ends().into_iter()).flat_map(|start| to.ends().map(|end| (start, end)));
        let nearest = ways.min_by(|a, b| gap(a).total_cmp(&gap(b)))?;
        let chord = Some(gap(&nearest)).filter(|chord| BRIDGE_CHORDS.contains(chord))?;
        let (start, end) = nearest;

        // With handles of this length, a cubic Bézier curve is close to an arc where one fits.
        let half_turn_cosine = (start.outward - end.outward).norm() / 2.0;
        let handle = 2.0 * chord / (3.0 * (1.0 + half_turn_cosine));
        let rise = (end.point.z - start.point.z) / 3.0;
        let second = start.point + (start.outward * handle).push(rise);
        let third = end.point + (end.outward * handle).push(-rise);
        let at = |share: f64| {
            let middle = second.lerp(&third, share);
            let early = start.point.lerp(&second, share).lerp(&middle, share);
            let late = middle.lerp(&third.lerp(&end.point, share), share);
            early.lerp(&late, share)
        };
        let count = (chord / BRIDGE_SPACING).ceil().max(4.0);
        let points = (0..=count as u32).map(|k| at(f64::from(k) / count));
        let forward = start.is_exit.or(end.is_exit.map(|is_exit| !is_exit));
        Self::new(points.collect(), forward)
    }

    fn ends(&self) -> [End; 2] {
        let last = self.points.len() - 1;
        [(0, 1), (last, last - 1)].map(|(own, inner)| End {
            point: self.points[own],
            outward: (self.points[own] - self.points[inner]).xy().normalize(),
            is_exit: self.forward.map(|forward| forward == (own == last)),
        })
    }

    /// The point abreast of a vehicle, unless that is off the road.
    pub fn foot(&self, position: Vector) -> Option<Foot> {
        let is_near = self.bounds[0] <= position && position <= self.bounds[1];
        let nearest = is_near.then(|| foot(&self.points, position))?;
        nearest.filter(|foot| foot.distance <= OFF_ROAD)
    }
}
