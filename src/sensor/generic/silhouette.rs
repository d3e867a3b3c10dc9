//! An object as an obstacle to the line of sight.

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
    pub order: Order,
    /// Something flat can be hidden, and hides nothing.
    pub hides: bool,
}

impl Silhouette {
    /// A shape that contains the sensor has none: it is visible, and hides nothing.
    #[inline(always)]
    pub fn new(shape: &Shape, order: Order, hides: bool) -> Option<Self> {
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
            shape: *shape,
            ends: [right, left],
            middle,
            wedge: Wedge::new(right, left),
            near,
            far,
            order,
            hides,
        })
    }

    /// A side of an outline, given by its right and its left end.
    pub fn side(ends @ [right, left]: [Vector; 2]) -> Self {
        let shape = Shape::segment(right, left);
        Self {
            shape,
            ends,
            middle: shape.centre(),
            wedge: Wedge::new(right, left),
            near: shape.gap(),
            far: right.norm_squared().max(left.norm_squared()).sqrt(),
            order: Order::Surface,
            hides: true,
        }
    }

    pub fn view_angle(&self) -> Span {
        Span::between(self.ends[0], self.ends[1])
    }

    /// The pseudo-angles of its ends.
    pub fn pseudo_angles(&self) -> Span {
        Span {
            from: pseudo_angle(self.ends[0]),
            to: pseudo_angle(self.ends[1]),
        }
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
