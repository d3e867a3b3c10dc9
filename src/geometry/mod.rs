//! Plane geometry in ISO 8855 axes: x forward, y left, angles counter-clockwise.

mod angle;
mod band;
mod bins;
mod contact;
mod curve;
mod fairing;
mod grid;
mod long_outline;
mod polygon;
mod polyline;
mod pose;
mod prism;
mod rotation;
mod shape;
mod spline;
mod waypoints;

pub(crate) use angle::{bearing, direction, left_of, wrap};
pub(crate) use bins::{BINS, Wedge, at_pseudo_angle, bin, pseudo_angle};
pub(crate) use contact::TOUCHING;
pub(crate) use curve::Workspace;
pub use curve::{Curve, CurveError};
pub(crate) use fairing::{FairPoint, fair};
pub use grid::{Grid, Placed};
pub(crate) use long_outline::LongOutline;
pub(crate) use polygon::Polygon;
pub use polygon::PolygonError;
pub use polyline::Polyline;
pub(crate) use pose::Axes;
pub use pose::Pose;
pub(crate) use prism::{
    Footprint, Heights, distance_to_outline, encloses, nearest_within, sides_within,
};
pub(crate) use rotation::{Rotation, angles_of, rotation};
pub(crate) use shape::{Shape, Span};

/// A position in metres, or a velocity in metres per second.
pub type Vector = nalgebra::Vector2<f64>;

/// The same in three dimensions, with z up.
pub(crate) type Vector3 = nalgebra::Vector3<f64>;

/// The point of the segment from `start` to `end` that is nearest to `point`.
pub(crate) fn nearest_on_segment(point: Vector, start: Vector, end: Vector) -> Vector {
    let edge = end - start;
    if edge == Vector::zeros() {
        return start;
    }
    start + edge * ((point - start).dot(&edge) / edge.norm_squared()).clamp(0.0, 1.0)
}

/// Each corner of a closed outline, paired with the next.
pub(crate) fn edges(corners: &[Vector]) -> impl Iterator<Item = (Vector, Vector)> + '_ {
    let next = corners.iter().cycle().skip(1);
    corners.iter().copied().zip(next.copied())
}

/// The lower and upper corner of the box around `points`.
pub(crate) fn bounds(points: impl Iterator<Item = Vector>) -> (Vector, Vector) {
    let empty = (Vector::repeat(f64::MAX), Vector::repeat(f64::MIN));
    points.fold(empty, |(low, high), point| {
        (low.inf(&point), high.sup(&point))
    })
}
