//! A smooth path through given points, measured by station: the distance along it.

use std::sync::Arc;

use super::spline::Spline;
use super::{Pose, Vector, bearing, direction, nearest_on_segment};

/// Points closer than this many metres are one.
const SAME_POINT: f64 = 1e-6;
/// A turn of more than 50° at one point is a corner, and not a coarse bend.
const CORNER_ANGLE: f64 = 0.873;
/// A corner is rounded within about this many metres.
const CORNER_LENGTH: f64 = 1.0;
/// In choosing between branches, facing across one counts as much as being this many metres off it.
const CROSSWISE_PENALTY: f64 = 2.0;

/// Why points do not make a path.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CurveError {
    /// Holds the number of distinct points.
    #[error("the path has {0} distinct points; expected at least two, and three if it is closed")]
    TooFewPoints(usize),
    /// A coordinate cannot be computed with.
    #[error("the path has a coordinate that is NaN, infinite or above 1e12")]
    NotFinite,
}

/// A path with continuous curvature, open or closed. Clones share their data.
#[derive(Clone, Debug)]
pub struct Curve {
    spline: Arc<Spline>,
    closed: bool,
}

impl Curve {
    /// The path through `points`. It is also closed if the last point repeats the first.
    pub fn new(points: &[Vector], closed: bool) -> Result<Self, CurveError> {
        if !points.iter().flatten().all(|value| value.abs() <= 1e12) {
            return Err(CurveError::NotFinite);
        }
        let mut points = points.to_vec();
        points.dedup_by(|a, b| (*a - *b).norm() < SAME_POINT);
        let returns =
            points.len() > 2 && (points[0] - points[points.len() - 1]).norm() < SAME_POINT;
        points.truncate(points.len() - usize::from(returns));
        let closed = closed || returns;
        if points.len() < 2 + usize::from(closed) {
            return Err(CurveError::TooFewPoints(points.len()));
        }
        if closed {
            points.push(points[0]);
        }

        let points = pin_straights(&points, closed);
        let chords: Vec<_> = points
            .windows(2)
            .map(|ends| (ends[1] - ends[0]).norm())
            .collect();
        let mut spline = Spline::new(points, &chords, closed);
        // With the pieces' lengths as their spans, the parameter becomes the station.
        for _ in 0..2 {
            let lengths = spline.lengths();
            spline = Spline::new(spline.points, &lengths, closed);
        }
        let spline = Arc::new(spline);
        Ok(Self { spline, closed })
    }

    /// In metres; of one lap if it is closed.
    pub fn length(&self) -> f64 {
        self.spline.knots[self.spline.knots.len() - 1]
    }

    /// The same place as `station` within one lap, or the nearer end of an open path.
    pub(crate) fn confine(&self, station: f64) -> f64 {
        match self.closed {
            true => station.rem_euclid(self.length()),
            false => station.clamp(0.0, self.length()),
        }
    }

    /// How much of the path lies beyond `station`.
    pub(crate) fn remaining(&self, station: f64) -> f64 {
        if self.closed {
            f64::INFINITY
        } else {
            self.length() - station
        }
    }

    /// The point at `station`, and the unit vector along the path there.
    pub(crate) fn at(&self, station: f64) -> (Vector, Vector) {
        let (point, slope) = self.spline.at(self.confine(station));
        (point, slope.try_normalize(0.0).unwrap_or(Vector::x()))
    }

    /// The station abreast of `pose`, sought within `reach` metres of the station `near`. Where the
    /// path crosses itself, the branch that runs the way `pose` faces is preferred.
    pub(crate) fn locate(&self, pose: Pose, near: f64, reach: f64) -> f64 {
        let (from, to) = match self.closed {
            true => (
                near - reach.min(self.length() / 2.0),
                near + reach.min(self.length() / 2.0),
            ),
            false => (self.confine(near - reach), self.confine(near + reach)),
        };
        let facing = direction(pose.yaw);
        let (mut least, mut station) = (f64::INFINITY, from);
        let (mut start, mut start_point) = (from, self.at(from).0);
        while start < to {
            // A quarter of a piece is straight enough to tell branches apart.
            let knots = &self.spline.knots[self.spline.piece(self.confine(start))..];
            let left_of_piece = (knots[1] - self.confine(start)).max(SAME_POINT);
            let end = to
                .min((start + left_of_piece.min((knots[1] - knots[0]) / 4.0)).max(start.next_up()));
            let end_point = self.at(end).0;
            let (foot, chord) = (
                nearest_on_segment(pose.position, start_point, end_point),
                end_point - start_point,
            );
            let cost = (foot - pose.position).norm()
                + CROSSWISE_PENALTY * (1.0 - facing.dot(&chord) / chord.norm());
            if cost < least {
                (least, station) = (
                    cost,
                    start + (end - start) * (foot - start_point).norm() / chord.norm(),
                );
            }
            (start, start_point) = (end, end_point);
        }
        self.confine(self.settle(pose.position, station))
    }

    /// Slides `station` to where the path is nearest to `point`, by steps that each get nearer.
    fn settle(&self, point: Vector, mut station: f64) -> f64 {
        let mut damping = 1.0;
        for _ in 0..40 {
            let (foot, along) = self.at(station);
            let step = damping * (point - foot).dot(&along);
            let next = if self.closed {
                station + step
            } else {
                self.confine(station + step)
            };
            if (next - station).abs() < 1e-7 {
                return next;
            }
            match (point - self.at(next).0).norm() <= (point - foot).norm() {
                true => station = next,
                false => damping /= 2.0,
            }
        }
        station
    }
}

/// A spline would bulge along a long straight that is given by its ends alone. This adds points on
/// each such straight, closer toward its ends.
fn pin_straights(points: &[Vector], closed: bool) -> Vec<Vector> {
    let count = points.len() as isize - 1;
    let side = |k: isize| {
        let k = if closed { k.rem_euclid(count) } else { k };
        (0..count)
            .contains(&k)
            .then(|| points[k as usize + 1] - points[k as usize])
    };
    let turn = |one: Vector, next: Vector| bearing(Vector::new(one.dot(&next), one.perp(&next)));
    let curvature = |one: Vector, next: Vector| 2.0 * turn(one, next) / (one.norm() + next.norm());
    // The spacing that side `k` needs at one end, if that end shows it to be a straight.
    let spacing = |k: isize, toward: isize| {
        let (own, next) = (side(k)?, side(k + toward)?);
        if turn(own, next).abs() > CORNER_ANGLE {
            return Some(CORNER_LENGTH.min(next.norm()));
        }
        let beyond = side(k + 2 * toward).map(|far| curvature(next, far));
        let nearby = beyond.or_else(|| Some(curvature(side(k - toward)?, own)));
        let one_arc = nearby
            .is_some_and(|nearby| (curvature(own, next) - nearby).abs() <= 0.4 * nearby.abs());
        (own.norm() > 3.0 * next.norm() && !one_arc).then(|| next.norm())
    };

    let mut pinned = vec![points[0]];
    for (ends, k) in points.windows(2).zip(0..) {
        let length = (ends[1] - ends[0]).norm();
        let offsets = |first: Option<f64>| {
            let doubling = std::iter::successors(first, |offset| Some(2.0 * offset));
            doubling
                .take_while(|&offset| offset < 0.4 * length)
                .map(|offset| (ends[1] - ends[0]) * offset / length)
                .collect::<Vec<_>>()
        };
        pinned.extend(
            offsets(spacing(k, -1))
                .iter()
                .map(|offset| ends[0] + offset),
        );
        pinned.extend(
            offsets(spacing(k, 1))
                .iter()
                .rev()
                .map(|offset| ends[1] - offset),
        );
        pinned.push(ends[1]);
    }
    pinned
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;

    fn on_circle(radius: f64, station: f64) -> Vector {
        Vector::new((station / radius).sin(), 1.0 - (station / radius).cos()) * radius
    }

    #[test]
    fn a_coarse_circle_is_round_and_measured_by_arc_length() {
        let points: Vec<_> = (0..36)
            .map(|k| on_circle(100.0, TAU * 100.0 * f64::from(k) / 36.0))
            .collect();
        let curve = Curve::new(&points, true).unwrap();
        assert!((curve.length() - TAU * 100.0).abs() < 1e-3);
        for station in (0..700).map(f64::from) {
            assert!((curve.at(station).0 - on_circle(100.0, station)).norm() < 2e-3);
            let outside =
                Vector::y() * 100.0 + (on_circle(100.0, station) - Vector::y() * 100.0) * 1.05;
            let found = curve.locate(
                Pose::new(outside.x, outside.y, station / 100.0),
                station - 3.0,
                10.0,
            );
            assert!((curve.at(found).0 - on_circle(100.0, station)).norm() < 5e-3);
        }
    }

    #[test]
    fn an_unevenly_sampled_arc_stays_an_arc() {
        let stations = (0..30).map(|k| f64::from(k / 2 * 12 + k % 2));
        let curve = Curve::new(
            &stations
                .map(|station| on_circle(200.0, station))
                .collect::<Vec<_>>(),
            false,
        )
        .unwrap();
        for station in (0..168).map(f64::from) {
            assert!(
                (curve.at(station).0 - on_circle(200.0, station)).norm() < 2e-3,
                "{station}"
            );
        }
    }

    #[test]
    fn a_straight_given_by_its_ends_stays_straight_before_a_bend_or_a_corner() {
        let start = Vector::new(-500.0, 0.0);
        let bend: Vec<_> = [start]
            .into_iter()
            .chain((0..40).map(|k| on_circle(250.0, 5.0 * f64::from(k))))
            .collect();
        let corner = [start, Vector::zeros(), Vector::new(0.0, 300.0)];
        for (points, tolerance) in [(&bend[..], 0.01), (&corner[..], 0.15)] {
            let curve = Curve::new(points, false).unwrap();
            assert!((0..5000).all(|k| curve.at(0.1 * f64::from(k)).0.y.abs() < tolerance));
        }
    }

    #[test]
    fn fewer_than_two_distinct_points_are_refused() {
        assert_eq!(
            Curve::new(&[Vector::x(); 3], false).unwrap_err(),
            CurveError::TooFewPoints(1)
        );
        assert_eq!(
            Curve::new(&[Vector::x(), Vector::y()], true).unwrap_err(),
            CurveError::TooFewPoints(2)
        );
    }
}
