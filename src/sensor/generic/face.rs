//! A smooth piece of surface that faces the sensor, and which of two such pieces is the nearer.

use super::silhouette::SAME_DEPTH;
use crate::geometry::{Shape, Span, Vector, at_pseudo_angle, left_of, pseudo_angle};

/// The curve on which a face lies.
#[derive(Clone, Copy, Debug)]
pub(super) enum Surface {
    /// The points p with p × `along` = `moment`.
    Line { along: Vector, moment: f64 },
    /// The near side of a circle that does not hold the sensor.
    Circle { centre: Vector, radius: f64 },
    /// All that is at this distance from the sensor.
    Range(f64),
}

impl Surface {
    pub fn line(right: Vector, left: Vector) -> Self {
        let along = left - right;
        let moment = right.perp(&along);
        Self::Line { along, moment }
    }

    /// The distance along the unit vector `ray`.
    fn depth(&self, ray: Vector) -> f64 {
        match *self {
            Self::Line { along, moment } => moment / ray.perp(&along),
            Self::Circle { centre, radius } => {
                let aside = centre.perp(&ray);
                centre.dot(&ray) - (radius * radius - aside * aside).max(0.0).sqrt()
            }
            Self::Range(range) => range,
        }
    }

    /// The whole circle on which it lies, unless it is a line.
    fn circle(&self) -> Option<Shape> {
        match *self {
            Self::Line { .. } => None,
            Self::Circle { centre, radius } => Some(Shape::disc(centre, radius)),
            Self::Range(range) => Some(Shape::disc(Vector::zeros(), range)),
        }
    }

    /// Calls `found` with the direction of each point, two at most, at which the curves cross.
    fn crossings(&self, other: &Self, mut found: impl FnMut(Vector)) {
        match (*self, *other) {
            (
                Self::Line { along, moment },
                Self::Line {
                    along: other_along,
                    moment: other_moment,
                },
            ) => {
                let towards = other_along * moment - along * other_moment;
                found(towards * towards.perp(&along).signum());
            }
            (Self::Line { along, moment }, round) | (round, Self::Line { along, moment }) => {
                let Some(circle) = round.circle() else { return };
                let length = along.norm();
                let along = along / length;
                let aside = circle.centre().perp(&along) - moment / length;
                let square = circle.radius() * circle.radius() - aside * aside;
                if square >= 0.0 {
                    let foot = circle.centre() + left_of(along) * aside;
                    found(foot + along * square.sqrt());
                    found(foot - along * square.sqrt());
                }
            }
            _ => {
                if let Some((one, other)) = self.circle().zip(other.circle()) {
                    one.crossings(&other, found);
                }
            }
        }
    }
}

/// A side of a box or of an outline, or the near arc of a disc.
#[derive(Clone, Copy, Debug)]
pub(super) struct Face {
    pub surface: Surface,
    /// The pseudo-angles under which it is seen.
    pub span: Span,
    /// Bounds on its distance.
    pub near: f64,
    pub far: f64,
}

/// Which of two faces is the nearer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Nearer {
    First,
    Second,
    /// They lie on each other, and neither hides the other.
    Both,
}

impl Face {
    /// The distance along the unit vector `ray`. The bounds hold it where a grazing ray is inexact.
    pub fn depth(&self, ray: Vector) -> f64 {
        self.surface.depth(ray).max(self.near).min(self.far)
    }

    /// Whether the bounds alone show that it is before `other` wherever both are seen.
    pub fn is_wholly_before(&self, other: &Self) -> bool {
        self.far + SAME_DEPTH < other.near
    }

    /// Divides `span` where the two faces cross, and calls `award` with each part.
    pub fn contest(&self, other: &Self, span: Span, mut award: impl FnMut(Span, Nearer)) {
        let mut knots = [span.to; 2];
        let mut count = 0;
        self.surface.crossings(&other.surface, |towards| {
            let angle = pseudo_angle(towards);
            if span.from < angle && angle < span.to {
                knots[count] = angle;
                count += 1;
            }
        });
        let mut from = span.from;
        for to in [knots[0].min(knots[1]), knots[0].max(knots[1]), span.to] {
            if from < to {
                let part = Span { from, to };
                award(part, self.nearer(other, part));
                from = to;
            }
        }
    }

    /// Compares the faces in a span in which they do not cross.
    fn nearer(&self, other: &Self, span: Span) -> Nearer {
        let mut lag = self.lag(other, span.middle());
        if lag.abs() <= SAME_DEPTH {
            if self.lies_on(other) {
                return Nearer::Both;
            }
            // They only touch in the middle, or the span is a sliver beside a crossing.
            lag += self.lag(other, span.from) + self.lag(other, span.to);
        }
        if lag <= 0.0 {
            Nearer::First
        } else {
            Nearer::Second
        }
    }

    /// Whether the two are one surface under all the bearings that they share.
    fn lies_on(&self, other: &Self) -> bool {
        let shared = self.span.intersection(other.span);
        [shared.from, shared.middle(), shared.to]
            .iter()
            .all(|&angle| self.lag(other, angle).abs() <= SAME_DEPTH)
    }

    /// How far it is behind `other` under a pseudo-angle.
    fn lag(&self, other: &Self, angle: f64) -> f64 {
        let ray = at_pseudo_angle(angle).normalize();
        self.depth(ray) - other.depth(ray)
    }
}
