//! The footprint of an object, as a viewer at the origin sees it.

use std::f64::consts::PI;

use super::{Pose, Vector, bearing, direction, edges, left_of, wrap};

/// A range of angles, counter-clockwise. Either end of a range of bearings may lie beyond ±π.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Span {
    pub from: f64,
    pub to: f64,
}

impl Span {
    /// All bearings.
    pub const ALL_ROUND: Self = Self { from: -PI, to: PI };

    /// From one direction to another that is at most half a turn to its left.
    pub fn between(right: Vector, left: Vector) -> Self {
        let from = bearing(right);
        let to = from + libm::atan2(right.perp(&left).abs(), right.dot(&left));
        Self { from, to }
    }

    /// The span that holds only this angle.
    pub fn at(angle: f64) -> Self {
        Self {
            from: angle,
            to: angle,
        }
    }

    /// Those from each of the sorted `knots` to the next.
    pub fn all_between(knots: &[f64]) -> impl Iterator<Item = Self> {
        (knots.array_windows()).map(|&[from, to]| Self { from, to })
    }

    pub fn turned(self, angle: f64) -> Self {
        Self {
            from: self.from + angle,
            to: self.to + angle,
        }
    }

    pub fn width(self) -> f64 {
        self.to - self.from
    }

    pub fn middle(self) -> f64 {
        0.5 * (self.from + self.to)
    }

    /// What lies in both spans. Its width is negative if nothing does.
    pub fn intersection(self, other: Span) -> Self {
        Self {
            from: self.from.max(other.from),
            to: self.to.min(other.to),
        }
    }

    /// The angle that lies in both spans.
    pub fn overlap(self, other: Span) -> f64 {
        self.intersection(other).width().max(0.0)
    }

    /// `angle`, moved by whole turns to where it is nearest to this span.
    pub fn unwrap(self, angle: f64) -> f64 {
        self.middle() + wrap(angle - self.middle())
    }
}

/// A convex footprint.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape {
    /// With a radius of 0, a point.
    Disc { centre: Vector, radius: f64 },
    /// `half` holds half the length and half the width; `forward` is a unit vector.
    Box {
        centre: Vector,
        forward: Vector,
        half: Vector,
    },
}

impl Shape {
    /// A box; with no length a disc, and with no size a point.
    #[inline(always)]
    pub fn new(pose: Pose, length: f64, width: f64) -> Self {
        if length == 0.0 {
            return Self::disc(pose.position, width / 2.0);
        }
        Self::Box {
            centre: pose.position,
            forward: direction(pose.yaw),
            half: Vector::new(length, width) / 2.0,
        }
    }

    pub fn disc(centre: Vector, radius: f64) -> Self {
        Self::Disc { centre, radius }
    }

    /// A box with no width, between two different points.
    pub fn segment(start: Vector, end: Vector) -> Self {
        let length = (end - start).norm();
        Self::Box {
            centre: (start + end) / 2.0,
            forward: (end - start) / length,
            half: Vector::new(length / 2.0, 0.0),
        }
    }

    pub fn centre(&self) -> Vector {
        match *self {
            Self::Disc { centre, .. } | Self::Box { centre, .. } => centre,
        }
    }

    /// The distance from the centre to the farthest point.
    pub fn radius(&self) -> f64 {
        match *self {
            Self::Disc { radius, .. } => radius,
            Self::Box { half, .. } => half.norm(),
        }
    }

    /// The point at `forward` half lengths and `left` half widths from the centre.
    /// On a disc, points beyond the rim are drawn in to it.
    pub fn point(&self, forward: f64, left: f64) -> Vector {
        match *self {
            Self::Disc { centre, radius } => {
                let offset = Vector::new(forward, left);
                centre + offset * (radius / offset.norm().max(1.0))
            }
            Self::Box {
                centre,
                forward: axis,
                half,
            } => centre + axis * (forward * half.x) + left_of(axis) * (left * half.y),
        }
    }

    /// A box's corners, counter-clockwise from the front left.
    pub fn corners(&self) -> [Vector; 4] {
        [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)].map(|(x, y)| self.point(x, y))
    }

    /// The distance from `point` to the shape, 0 inside it.
    #[inline(always)]
    pub fn distance_to(&self, point: Vector) -> f64 {
        match *self {
            Self::Disc { centre, radius } => ((point - centre).norm() - radius).max(0.0),
            Self::Box {
                centre,
                forward,
                half,
            } => {
                // This sum is twice the excess where that is positive, and 0 elsewhere, with no branch.
                let excess = along(forward, point - centre).abs() - half;
                (excess + excess.abs()).norm() / 2.0
            }
        }
    }

    /// The distance from the origin to the shape, 0 if it contains the origin.
    #[inline(always)]
    pub fn gap(&self) -> f64 {
        self.distance_to(Vector::zeros())
    }

    /// Whether [`Self::gap`] is 0. A box needs no square root for that.
    #[inline(always)]
    pub(crate) fn covers_origin(&self) -> bool {
        match *self {
            Self::Disc { .. } => self.gap() == 0.0,
            Self::Box {
                centre,
                forward,
                half,
            } => {
                let origin = along(forward, -centre);
                origin.x.abs() <= half.x && origin.y.abs() <= half.y
            }
        }
    }

    /// The right end, the middle and the left end of the surface that faces the origin, which must
    /// be outside. On a box the middle is a corner wherever two sides are in view.
    #[inline(always)]
    pub fn near_surface(&self) -> [Vector; 3] {
        match *self {
            Self::Disc { centre, radius } => {
                let sine = radius / centre.norm();
                let cosine_squared = 1.0 - sine * sine;
                let aside = left_of(centre) * (sine * cosine_squared.sqrt());
                let chord = centre * cosine_squared;
                [chord - aside, centre * (1.0 - sine), chord + aside]
            }
            Self::Box {
                centre,
                forward,
                half,
            } => {
                // For each axis, the side that faces the origin: 1, −1, or 0 for neither.
                let origin = along(forward, -centre);
                let side = |origin: f64, half: f64| {
                    if origin.abs() > half {
                        1.0_f64.copysign(origin)
                    } else {
                        0.0
                    }
                };
                let x = side(origin.x, half.x);
                let y = side(origin.y, half.y);
                let or = |side: f64, otherwise: f64| if side != 0.0 { side } else { otherwise };
                [
                    self.point(or(-y, x), or(x, y)),
                    self.point(x, y),
                    self.point(or(y, x), or(-x, y)),
                ]
            }
        }
    }

    /// The point of the outline halfway between two that have no corner between them.
    pub fn halfway(&self, one: Vector, other: Vector) -> Vector {
        let middle = (one + other) / 2.0;
        match *self {
            Self::Disc { centre, radius } if middle != centre => {
                centre + (middle - centre).normalize() * radius
            }
            _ => middle,
        }
    }

    /// The bearings under which the shape appears. It must not contain the origin.
    pub fn view_angle(&self) -> Span {
        let [right, _, left] = self.near_surface();
        Span::between(right, left)
    }

    /// The distances at which the line from the origin along the unit vector `ray` enters and
    /// leaves the shape. If it misses, the first is the greater.
    #[inline]
    pub fn chord(&self, ray: Vector) -> (f64, f64) {
        match *self {
            Self::Disc { centre, radius } => {
                let (middle, aside) = (centre.dot(&ray), centre.perp(&ray));
                let square = radius * radius - aside * aside;
                let half = square.abs().sqrt().copysign(square);
                (middle - half, middle + half)
            }
            Self::Box {
                centre,
                forward,
                half,
            } => {
                let (centre, ray) = (along(forward, centre), along(forward, ray));
                // Where it enters and leaves the strip between two opposite sides.
                let strip = |axis: usize| {
                    let (centre, half, ray) = (centre[axis], half[axis], ray[axis]);
                    if ray != 0.0 {
                        let reach = half.copysign(ray);
                        ((centre - reach) / ray, (centre + reach) / ray)
                    } else if centre.abs() > half {
                        (f64::NEG_INFINITY, f64::NEG_INFINITY)
                    } else {
                        (f64::NEG_INFINITY, f64::INFINITY)
                    }
                };
                let (x, y) = (strip(0), strip(1));
                // `max` and `min` would also test for NaN, for each ray.
                let enter = if x.0 > y.0 { x.0 } else { y.0 };
                let leave = if x.1 < y.1 { x.1 } else { y.1 };
                (enter, leave)
            }
        }
    }

    /// How far `ray` runs to the surface, for a ray known to lie in the view angle. It has
    /// an answer even where rounding makes a grazing ray miss.
    pub fn depth(&self, ray: Vector) -> f64 {
        let (enter, leave) = self.chord(ray);
        let middle = self.centre().norm();
        let depth = if enter > 0.0 { enter } else { leave };
        depth.clamp(middle - self.radius(), middle + self.radius())
    }

    /// Calls `found` with each point where the two outlines cross.
    pub fn crossings(&self, other: &Shape, mut found: impl FnMut(Vector)) {
        match (*self, *other) {
            (Self::Disc { centre, radius }, Self::Disc { .. }) => {
                let between = other.centre() - centre;
                let distance = between.norm();
                let to_chord = (distance
                    + (radius - other.radius()) * (radius + other.radius()) / distance)
                    / 2.0;
                if distance > 0.0 && to_chord.abs() <= radius {
                    let axis = between / distance;
                    let aside = left_of(axis) * (radius * radius - to_chord * to_chord).sqrt();
                    found(centre + axis * to_chord + aside);
                    found(centre + axis * to_chord - aside);
                }
            }
            (Self::Disc { .. }, Self::Box { .. }) => other.crossings(self, found),
            (Self::Box { .. }, _) => {
                for (start, end) in edges(&self.corners()) {
                    let length = (end - start).norm();
                    if length == 0.0 {
                        continue;
                    }
                    let ray = (end - start) / length;
                    let (enter, leave) = other.moved_by(-start).chord(ray);
                    for distance in [enter, leave] {
                        // The slack keeps a crossing at a corner from slipping between two edges.
                        if enter <= leave + 1e-9 && (-1e-9..=length + 1e-9).contains(&distance) {
                            found(start + ray * distance);
                        }
                    }
                }
            }
        }
    }

    /// Whether the two shapes have a point in common.
    pub fn overlaps(&self, other: &Shape) -> bool {
        let between = other.centre() - self.centre();
        match (*self, *other) {
            (Self::Disc { centre, radius }, shape) | (shape, Self::Disc { centre, radius }) => {
                shape.distance_to(centre) <= radius
            }
            (
                Self::Box {
                    forward: one,
                    half: one_half,
                    ..
                },
                Self::Box {
                    forward: two,
                    half: two_half,
                    ..
                },
            ) => {
                // Two boxes that are apart are so along the direction of one of their sides.
                [one, left_of(one), two, left_of(two)].iter().all(|&axis| {
                    let reach = along(one, axis).abs().dot(&one_half)
                        + along(two, axis).abs().dot(&two_half);
                    between.dot(&axis).abs() <= reach
                })
            }
        }
    }

    /// The shape, scaled about the origin.
    pub fn magnified(mut self, factor: f64) -> Self {
        match &mut self {
            Self::Disc { centre, radius } => {
                (*centre, *radius) = (*centre * factor, *radius * factor)
            }
            Self::Box { centre, half, .. } => (*centre, *half) = (*centre * factor, *half * factor),
        }
        self
    }

    fn moved_by(mut self, offset: Vector) -> Self {
        let (Self::Disc { centre, .. } | Self::Box { centre, .. }) = &mut self;
        *centre += offset;
        self
    }
}

/// `vector` in the axes whose x direction is `forward`.
fn along(forward: Vector, vector: Vector) -> Vector {
    Vector::new(forward.dot(&vector), forward.perp(&vector))
}

#[cfg(test)]
mod tests {
    use std::f64::consts::FRAC_PI_2;

    use super::*;

    #[test]
    fn a_box_across_the_axis_is_seen_by_its_near_corners() {
        let shape = Shape::new(Pose::new(11.0, 0.0, FRAC_PI_2), 4.0, 2.0);
        let span = shape.view_angle();
        assert!((span.to - 0.2_f64.atan()).abs() < 1e-12);
        assert!((span.from + span.to).abs() < 1e-12);
        assert!((shape.gap() - 10.0).abs() < 1e-12);
    }

    #[test]
    fn a_view_angle_runs_on_past_half_a_turn() {
        let span = Shape::new(Pose::new(-12.0, 0.0, 0.0), 4.0, 2.0).view_angle();
        assert!((span.middle() - PI).abs() < 1e-12);
        assert!((span.width() - 2.0 * 0.1_f64.atan()).abs() < 1e-12);
    }
}
