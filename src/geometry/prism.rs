//! An upright solid over a footprint, as a viewer at the origin sees it.

use std::f64::consts::TAU;

use super::{Shape, Span, Vector, direction, edges, left_of, nearest_on_segment};

/// Heights that differ by no more than this many metres differ only by rounding.
const SAME_HEIGHT: f64 = 1e-9;
/// A disc is taken for a polygon of this many corners where corners are needed.
const DISC_CORNERS: u32 = 16;

/// The z coordinates of a solid's bottom and top, in metres.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Heights {
    pub bottom: f64,
    pub top: f64,
}

impl Heights {
    /// Whether a level ray from the origin is at one of these heights. It may graze the bottom.
    pub fn hold_origin(self) -> bool {
        self.hold(0.0)
    }

    pub fn hold(self, z: f64) -> bool {
        self.bottom - SAME_HEIGHT <= z && z <= self.top + SAME_HEIGHT
    }

    pub fn magnified(self, factor: f64) -> Self {
        Self {
            bottom: self.bottom * factor,
            top: self.top * factor,
        }
    }

    /// The distance in the plane at which a ray from the origin with this slope comes down on the
    /// top, or up to the bottom.
    pub fn cap_distance(self, slope: f64) -> Option<f64> {
        let cap = if slope < 0.0 { self.top } else { self.bottom };
        (cap * slope > 0.0 && !self.hold_origin()).then(|| cap / slope)
    }
}

/// What an object covers of the plane.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Footprint<'a> {
    Convex(Shape),
    /// The corners of a polygon, concave or not, in either sense.
    Outline(&'a [Vector]),
}

impl Footprint<'_> {
    pub fn covers_origin(&self) -> bool {
        match self {
            Self::Convex(shape) => shape.covers_origin(),
            Self::Outline(corners) => encloses(corners, Vector::zeros()),
        }
    }

    /// A distance that none of it exceeds, if an outline counts only as far as `range`.
    pub fn farthest_within(&self, range: f64) -> f64 {
        match self {
            Self::Convex(shape) => shape.centre().norm() + shape.radius(),
            Self::Outline(corners) => {
                let squares = corners.iter().map(Vector::norm_squared);
                squares.fold(0.0, f64::max).sqrt().min(range)
            }
        }
    }

    /// Whether `test` holds for any corner. Those of a disc include its nearest and farthest point.
    pub fn any_corner(&self, mut test: impl FnMut(Vector) -> bool) -> bool {
        match *self {
            Self::Convex(Shape::Disc { centre, radius }) => {
                let outward = centre.try_normalize(0.0).unwrap_or(Vector::x()) * radius;
                (0..DISC_CORNERS).any(|corner| {
                    let turn = direction(TAU * f64::from(corner) / f64::from(DISC_CORNERS));
                    test(centre + outward * turn.x + left_of(outward) * turn.y)
                })
            }
            Self::Convex(shape) => shape.corners().into_iter().any(test),
            Self::Outline(corners) => corners.iter().copied().any(test),
        }
    }
}

/// Whether a polygon holds a point.
pub(crate) fn encloses(corners: &[Vector], point: Vector) -> bool {
    let passes_right = |&(a, b): &(Vector, Vector)| {
        (a.y > point.y) != (b.y > point.y) && ((a - point).perp(&(b - point)) > 0.0) == (b.y > a.y)
    };
    edges(corners).filter(passes_right).count() % 2 == 1
}

/// The distance from `point` to a closed outline, concave or not; 0 inside it.
pub(crate) fn distance_to_outline(point: Vector, corners: &[Vector]) -> f64 {
    if encloses(corners, point) {
        return 0.0;
    }
    let squares =
        edges(corners).map(|(a, b)| (nearest_on_segment(point, a, b) - point).norm_squared());
    squares.fold(f64::INFINITY, f64::min).sqrt()
}

/// The right and the left end of each side of a polygon that comes within `range` of the origin
/// and is not seen edge-on.
pub(crate) fn sides_within(corners: &[Vector], range: f64) -> impl Iterator<Item = [Vector; 2]> {
    edges(corners).filter_map(move |(start, end)| {
        let nearest = nearest_on_segment(Vector::zeros(), start, end);
        let turn = start.perp(&end);
        let ends = if turn > 0.0 {
            [start, end]
        } else {
            [end, start]
        };
        (nearest.norm_squared() <= range * range && turn != 0.0).then_some(ends)
    })
}

/// The point of a polygon's sides that is nearest to the origin under some bearings.
pub(crate) fn nearest_within(corners: &[Vector], bearings: Span) -> Option<Vector> {
    // Each half of the bearings is at most half a turn, and so lies between two lines.
    let [from, middle, to] = [bearings.from, bearings.middle(), bearings.to].map(direction);
    let nearest = |(right, left): (Vector, Vector)| {
        edges(corners).filter_map(move |side| {
            let (start, end) = left_part(left_part(side, right)?, -left)?;
            Some(nearest_on_segment(Vector::zeros(), start, end))
        })
    };
    let points = [(from, middle), (middle, to)].into_iter().flat_map(nearest);
    points.min_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared()))
}

/// The part of a segment that is to the left of the line through the origin along `ray`.
fn left_part((start, end): (Vector, Vector), ray: Vector) -> Option<(Vector, Vector)> {
    let start_aside = ray.perp(&start);
    let end_aside = ray.perp(&end);
    let crossing = || start + (end - start) * (start_aside / (start_aside - end_aside));
    match (start_aside >= 0.0, end_aside >= 0.0) {
        (true, true) => Some((start, end)),
        (true, false) => Some((start, crossing())),
        (false, true) => Some((crossing(), end)),
        (false, false) => None,
    }
}
