//! Finds the bearings under which an object's near surface lies in the area.

use std::f64::consts::PI;

use super::area::{Area, Region};
use crate::geometry::{Shape, Span, Vector, bearing, direction};
use crate::sensor::sector::Sector;

/// A fitted area is probed along the surface at least every 0.5°.
const PROBE_STEP: f64 = PI / 360.0;
/// Each halving sharpens a border crossing that two probes enclose.
const HALVINGS: usize = 5;

/// The search, with its buffers.
#[derive(Clone, Debug, Default)]
pub(super) struct Outline {
    /// Bearings at which the answer may change.
    knots: Vec<f64>,
    inside: Vec<Span>,
}

impl Outline {
    /// The parts of the view angle whose surface is in the area. None means outside; a shape that
    /// has no view angle gives a span of no width.
    pub fn in_area(&mut self, area: &Area, shape: &Shape) -> &[Span] {
        self.inside.clear();
        let surrounds_sensor = shape.gap() == 0.0;
        let view = match surrounds_sensor {
            true => Span { from: -PI, to: PI },
            false => shape.view_angle(),
        };
        if surrounds_sensor && area.contains(Vector::zeros()) {
            self.inside.push(view);
        } else if view.width() == 0.0 {
            let nearest = direction(view.from) * shape.gap();
            let point = if shape.radius() == 0.0 {
                shape.centre()
            } else {
                nearest
            };
            self.inside.extend(area.contains(point).then_some(view));
        } else {
            self.knots.clear();
            self.knots.extend([view.from, view.to]);
            match &area.0 {
                Region::Sector(sector) => self.cut(sector, shape, view),
                _ => self.probe(area, shape, view),
            }
        }
        &self.inside
    }

    /// Exact: the surface can leave a sector only at its edges or its rim.
    fn cut(&mut self, sector: &Sector, shape: &Shape, view: Span) {
        self.add_knot(view, sector.half_angle);
        self.add_knot(view, -sector.half_angle);
        let rim = Shape::disc(Vector::zeros(), sector.range);
        shape.crossings(&rim, |point| self.add_knot(view, bearing(point)));
        self.knots.sort_unstable_by(f64::total_cmp);

        let parts = self.knots.windows(2).map(|ends| Span {
            from: ends[0],
            to: ends[1],
        });
        let is_inside = |part: &Span| sector.contains(surface(shape, part.middle()));
        self.inside.extend(parts.filter(is_inside));
    }

    fn probe(&mut self, area: &Area, shape: &Shape, view: Span) {
        let steps = (view.width() / PROBE_STEP).ceil().max(2.0);
        let even = (1..steps as u32).map(|step| view.from + view.width() * f64::from(step) / steps);
        self.knots.extend(even);
        // A corner reaches farthest into the area, and may do so between two even probes.
        for corner in shape.corners() {
            self.add_knot(view, bearing(corner));
        }
        self.knots.sort_unstable_by(f64::total_cmp);

        let is_inside = |angle: f64| area.contains(surface(shape, angle));
        let mut entered = is_inside(view.from).then_some(view.from);
        for ends in self.knots.windows(2) {
            let (mut before, mut after) = (ends[0], ends[1]);
            if is_inside(after) == entered.is_some() {
                continue;
            }
            for _ in 0..HALVINGS {
                let middle = 0.5 * (before + after);
                match is_inside(middle) == entered.is_some() {
                    true => before = middle,
                    false => after = middle,
                }
            }
            let to = 0.5 * (before + after);
            match entered.take() {
                Some(from) => self.inside.push(Span { from, to }),
                None => entered = Some(to),
            }
        }
        self.inside
            .extend(entered.map(|from| Span { from, to: view.to }));
    }

    fn add_knot(&mut self, view: Span, angle: f64) {
        let angle = view.unwrap(angle);
        if view.from + 1e-12 < angle && angle < view.to - 1e-12 {
            self.knots.push(angle);
        }
    }
}

fn surface(shape: &Shape, angle: f64) -> Vector {
    let ray = direction(angle);
    ray * shape.depth(ray)
}
