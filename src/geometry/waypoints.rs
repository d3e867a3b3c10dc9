//! Prepares users' points for a spline, which would otherwise loop at a doubled point, and bulge
//! along a long straight that is given by its ends alone.

use super::{Vector, bearing};

/// Points closer than this many metres are one.
const SAME_POINT: f64 = 0.01;
/// So are the ends of a side that is shorter than this share of both its neighbours.
const SEAM: f64 = 0.02;
/// A turn of more than 50° at one point is a corner, and not a coarse bend.
const CORNER_ANGLE: f64 = 0.873;
/// A corner is rounded within about this many metres.
const CORNER_LENGTH: f64 = 1.0;

/// Puts the distinct points in `kept`, and gives whether the last of `points` repeats the first.
/// Those that are doubled are taken out of `points` too.
pub(super) fn distinct(points: &mut Vec<Vector>, kept: &mut Vec<Vector>) -> bool {
    points.dedup_by(|a, b| (*a - *b).norm() < SAME_POINT);
    let count = points.len();
    kept.clear();
    if count < 4 {
        let returns = count == 3 && (points[0] - points[2]).norm() < SAME_POINT;
        kept.extend(&points[..count - usize::from(returns)]);
        return returns;
    }
    // The side that ends at point k. For the first point, that is the one from the last.
    let side = |k: usize| (points[k % count] - points[(k + count - 1) % count]).norm();
    let is_seam = |k: usize| side(k) < SAME_POINT.max(SEAM * side(k + count - 1).min(side(k + 1)));
    let returns = is_seam(0);
    let places = (0..count - usize::from(returns)).filter(|&k| k == 0 || !is_seam(k));
    kept.extend(places.map(|k| points[k]));
    returns
}

/// What the sides beyond one end of a side say about it.
#[derive(Clone, Copy)]
struct End {
    next_length: f64,
    /// The path turns abruptly there.
    is_corner: bool,
    /// The path leaves in the side's own direction.
    is_tangent: bool,
}

impl End {
    fn new(own: Vector, next: Vector, far: Option<Vector>) -> Self {
        let turn = |one: Vector, two: Vector| bearing(Vector::new(one.dot(&two), one.perp(&two)));
        let (length, next_length, angle) = (own.norm(), next.norm(), turn(own, next));
        let curvature = far.map(|far| 2.0 * turn(next, far) / (next_length + far.norm()));
        // The angle at which the curve beyond meets the side. On one arc it would be `on_arc`.
        let meets_at = (angle - curvature.unwrap_or(0.0) * next_length / 2.0).abs();
        let on_arc = curvature.unwrap_or(0.0).abs() * length / 2.0;
        let is_kink = curvature.is_some() && length > 20.0 * next_length && meets_at > 5.0 * on_arc;
        // Sides as coarse as this one tell too little of the curve at its end.
        let is_resolved = length > 2.0 * next_length;
        Self {
            next_length,
            is_corner: angle.abs() > CORNER_ANGLE || (is_kink && meets_at * length > 1.0),
            is_tangent: (is_resolved && meets_at <= on_arc * (next_length / length).min(0.15))
                || angle.abs() * length < SAME_POINT,
        }
    }
}

/// Adds points on each straight, closer toward its ends. A closed path's last point is its first.
pub(super) fn pin_straights(points: &[Vector], closed: bool, pinned: &mut Vec<Vector>) {
    let count = points.len() as isize - 1;
    let side = |k: isize| {
        let k = if closed { k.rem_euclid(count) } else { k };
        (0..count)
            .contains(&k)
            .then(|| points[k as usize + 1] - points[k as usize])
    };
    pinned.clear();
    pinned.push(points[0]);
    for (pair, k) in points.windows(2).zip(0..) {
        let (own, length) = (pair[1] - pair[0], (pair[1] - pair[0]).norm());
        let ends =
            [-1, 1].map(|toward| Some(End::new(own, side(k + toward)?, side(k + 2 * toward))));
        let is_straight = ends
            .iter()
            .flatten()
            .all(|end| end.is_corner || end.is_tangent);
        let [from_start, from_end] = ends.map(|end| {
            let first = end.and_then(|end| {
                if end.is_corner {
                    Some(end.next_length.min(CORNER_LENGTH))
                } else {
                    (is_straight && length > 3.0 * end.next_length).then_some(end.next_length)
                }
            });
            let doubling = std::iter::successors(first, |offset| Some(2.0 * offset));
            doubling
                .take_while(|&offset| offset < 0.4 * length)
                .map(|offset| own * offset / length)
        });
        pinned.extend(from_start.map(|offset| pair[0] + offset));
        let middle = pinned.len();
        pinned.extend(from_end.map(|offset| pair[1] - offset));
        pinned[middle..].reverse();
        pinned.push(pair[1]);
    }
}
