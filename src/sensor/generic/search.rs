//! Finds the bearings under which an object's near surface lies in the area.

use super::area::Zone;
use crate::geometry::{Shape, Span, Vector, bearing, direction, edges};
use crate::sensor::sector::Sector;

/// A fitted area is probed along the surface at least every 0.5°, of which this is the tangent.
const PROBE_STEP: f64 = 0.008_726;
/// The tangent of the angle to which a crossing of the border is narrowed down.
const CROSSING_STEP: f64 = PROBE_STEP / 12.0;
/// Ends the halving of a side that runs through the sensor, whose angle never shrinks.
const MAX_HALVINGS: u32 = 24;

/// The search, with its buffers.
#[derive(Clone, Debug, Default)]
pub(super) struct Search {
    /// The ends of the view angle, and between them the bearings at which the answer may change.
    knots: Vec<f64>,
    /// The points at which the surface crosses a fitted border, from right to left.
    crossings: Vec<Vector>,
}

/// A point of the surface, and whether it is in the area.
type Probe = (Vector, bool);

/// Whether [`Search::reaches`] holds on account of the first points that it probes in a fitted area.
pub(super) fn surely_reaches(zone: &impl Zone, shape: &Shape) -> bool {
    zone.sector().is_none()
        && shape.radius() > 0.0
        && !shape.covers_origin()
        && (shape.near_surface().iter()).any(|&point| zone.contains(point))
}

impl Search {
    pub fn new() -> Self {
        Self {
            knots: Vec::with_capacity(32),
            crossings: Vec::with_capacity(32),
        }
    }

    /// Whether any of the near surface is in the area. If some is and some is not, the spans of
    /// that which is are added to `parts`.
    pub fn reaches(&mut self, zone: &impl Zone, shape: &Shape, parts: &mut Vec<Span>) -> bool {
        let (centre, gap) = (shape.centre(), shape.gap());
        let tip = zone.tip().filter(|tip| gap <= tip.range);
        if shape.radius() == 0.0 {
            return zone.contains(centre) || tip.is_some_and(|tip| tip.contains(centre));
        }
        if gap == 0.0 {
            return tip.is_some()
                || zone.contains(Vector::zeros())
                || self.any_side_reaches(zone, shape);
        }
        match zone.sector() {
            Some(sector) => self.cut(sector, shape, parts),
            None => {
                self.probe(zone, shape, parts) || tip.is_some_and(|tip| self.cut(tip, shape, parts))
            }
        }
    }

    fn any_side_reaches(&mut self, zone: &impl Zone, shape: &Shape) -> bool {
        self.crossings.clear();
        let probe = |point| (point, zone.contains(point));
        edges(&shape.corners()).any(|(start, end)| {
            self.walk(zone, shape, [probe(start), probe(end)], MAX_HALVINGS);
            zone.contains(start) || !self.crossings.is_empty()
        })
    }

    /// Exact: the surface can leave a sector only at its edges or its rim.
    fn cut(&mut self, sector: &Sector, shape: &Shape, parts: &mut Vec<Span>) -> bool {
        let (view, knots) = (shape.view_angle(), &mut self.knots);
        if view.width() == 0.0 {
            return sector.contains(direction(view.from) * shape.gap());
        }
        knots.clear();
        knots.extend([view.from, view.to]);
        let mut add_knot = |angle| {
            let angle = view.unwrap(angle);
            if view.from + 1e-12 < angle && angle < view.to - 1e-12 {
                knots.push(angle);
            }
        };
        add_knot(sector.half_angle);
        add_knot(-sector.half_angle);
        let rim = Shape::disc(Vector::zeros(), sector.range);
        shape.crossings(&rim, |point| add_knot(bearing(point)));
        knots.sort_unstable_by(f64::total_cmp);

        let is_inside = |part: &Span| {
            let ray = direction(part.middle());
            sector.contains(ray * shape.depth(ray))
        };
        let before = parts.len();
        parts.extend(Span::all_between(knots).filter(is_inside));
        let inside = parts.len() - before;
        if inside == knots.len() - 1 {
            parts.truncate(before);
        }
        inside > 0
    }

    fn probe(&mut self, zone: &impl Zone, shape: &Shape, parts: &mut Vec<Span>) -> bool {
        let surface = shape.near_surface();
        let [right, middle, left] = surface.map(|point| (point, zone.contains(point)));
        self.crossings.clear();
        self.walk(zone, shape, [right, middle], MAX_HALVINGS);
        self.walk(zone, shape, [middle, left], MAX_HALVINGS);
        if self.crossings.is_empty() {
            return right.1;
        }
        let view = Span::between(right.0, left.0);
        let crossings = self.crossings.iter();
        self.knots.clear();
        self.knots.push(view.from);
        (self.knots).extend(crossings.map(|&point| view.unwrap(bearing(point))));
        self.knots.push(view.to);
        let spans = Span::all_between(&self.knots);
        parts.extend(spans.skip(usize::from(!right.1)).step_by(2));
        true
    }

    /// Halves a piece of the surface until it is proven to be on one side, or is narrow enough.
    fn walk(&mut self, zone: &impl Zone, shape: &Shape, [from, to]: [Probe; 2], halvings: u32) {
        let is_narrow =
            |step: f64| halvings == 0 || from.0.perp(&to.0).abs() <= step * from.0.dot(&to.0);
        if from.1 == to.1 {
            // A straight piece or an arc lies in the circle that has its ends as a diameter.
            let is_proven = || zone.decide((from.0 + to.0) / 2.0, (to.0 - from.0).norm() / 2.0);
            if is_narrow(PROBE_STEP) || is_proven().is_some() {
                return;
            }
        }
        let middle = shape.halfway(from.0, to.0);
        if from.1 != to.1 && is_narrow(CROSSING_STEP) {
            return self.crossings.push(middle);
        }
        let middle = (middle, zone.contains(middle));
        self.walk(zone, shape, [from, middle], halvings - 1);
        self.walk(zone, shape, [middle, to], halvings - 1);
    }
}
