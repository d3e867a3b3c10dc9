//! An object as an obstacle to the line of sight, and the share of it that is in view.

use std::f64::consts::TAU;

use crate::geometry::{Shape, Span, Vector, Wedge, pseudo_angle};

/// Surfaces within this many metres of each other count as one, and neither hides the other.
pub(super) const SAME_DEPTH: f64 = 1e-7;
/// Radians that rounding may leave between two view angles that meet.
pub(super) const SLIVER: f64 = 1e-12;

/// What makes one object nearer than another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Order {
    /// The distance of its centre.
    Centre,
    /// The distance of its surface, bearing by bearing.
    Surface,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Silhouette {
    pub shape: Shape,
    /// The right and the left end of its near surface.
    pub ends: [Vector; 2],
    /// A point of that surface between the ends. It is the corner where a box shows two sides.
    pub middle: Vector,
    pub wedge: Wedge,
    /// Bounds on the distance by which it is ordered.
    pub near: f64,
    pub far: f64,
}

impl Silhouette {
    /// A shape that contains the sensor has none: it is visible, and hides nothing.
    #[inline]
    pub fn new(shape: Shape, order: Order) -> Option<Self> {
        let gap = shape.gap();
        if gap == 0.0 {
            return None;
        }
        let [right, middle, left] = shape.near_surface();
        let (near, far) = match order {
            Order::Centre => (shape.centre().norm(), shape.centre().norm()),
            Order::Surface => (gap, right.norm_squared().max(left.norm_squared()).sqrt()),
        };
        Some(Self {
            shape,
            ends: [right, left],
            middle,
            wedge: Wedge::new(right, left),
            near,
            far,
        })
    }

    pub fn view_angle(&self) -> Span {
        Span::between(self.ends[0], self.ends[1])
    }

    /// The pseudo-angles of its ends.
    pub fn pseudo_angles(&self) -> Span {
        let [from, to] = self.ends.map(pseudo_angle);
        Span { from, to }
    }

    /// Whether it has no view angle, as a point or a line that is seen end-on.
    pub fn is_point(&self) -> bool {
        let [right, left] = self.ends;
        right.perp(&left).abs() <= SLIVER * right.dot(&left)
    }

    /// Whether the middle of a box's near surface is a corner.
    pub fn shows_two_sides(&self) -> bool {
        let [right, left] = self.ends;
        let (first, second) = (self.middle - right, left - self.middle);
        first.dot(&second).abs() <= first.perp(&second).abs()
    }
}

/// The share of the bearings in both `view` and `parts` that `unhidden` holds. Where no bearing
/// is in both, its share of the whole view angle.
pub(super) fn visibility(view: Span, parts: &[Span], unhidden: impl Iterator<Item = Span>) -> f64 {
    if view.width() <= SLIVER {
        return unhidden.count() as f64;
    }
    let in_parts = |span: Span| -> f64 {
        let with = |part: &Span| [-TAU, 0.0, TAU].map(|turn| part.overlap(span.turned(turn)));
        parts.iter().flat_map(with).sum()
    };
    let (seen, whole) = match in_parts(view) {
        whole if whole > SLIVER => (unhidden.map(in_parts).sum::<f64>(), whole),
        _ => (unhidden.map(Span::width).sum(), view.width()),
    };
    match seen {
        _ if seen >= whole - SLIVER => 1.0,
        _ if seen <= SLIVER => 0.0,
        _ => seen / whole,
    }
}
