//! The fan of rays with no short cut: every ray against every edge of every box. `bench` times the
//! real one against it.

use super::{Method, Range, Scan};
use crate::geometry::Vector;
use crate::sensor::effects::Draws;
use crate::sensor::family::{Family, Sighting, View};

/// The twin of a level sensor that casts rays, with its settings. It takes every object for a box
/// of any height.
#[derive(Clone)]
pub(crate) struct Plain(pub Range);

impl Family for Plain {
    type Reading = Scan;
    type Memory = ();

    fn look(
        &mut self,
        view: &mut View,
        _: &mut (),
        scan: &mut Scan,
        sightings: &mut Vec<Sighting>,
    ) {
        let field = self.0.field(view);
        let Method::Rays(fan) = &mut self.0.method else {
            return self.0.look(view, &mut (), scan, sightings);
        };
        let aperture = fan.begin(view, &field);
        for (index, object) in view.objects.iter().enumerate() {
            let shape = object.shape();
            if shape.covers_origin() {
                continue;
            }
            let corners = shape.corners();
            let hits = fan.aim.rays.iter().map(|ray| {
                let to_edge = |k: usize| to_edge(ray.direction, corners[k], corners[(k + 1) % 4]);
                let ranges = (0..4).filter_map(to_edge);
                (ray, ranges.fold(f64::INFINITY, f64::min))
            });
            fan.echoes.meet(index, hits);
        }
        fan.finish(view, &field, &aperture, scan, sightings);
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        self.0.ghost_position(view, draws)
    }
}

/// How far a ray runs to an edge, if it meets it.
fn to_edge(ray: Vector, start: Vector, end: Vector) -> Option<f64> {
    let edge = end - start;
    let across = ray.perp(&edge);
    let (range, share) = (start.perp(&edge) / across, start.perp(&ray) / across);
    (range > 0.0 && (0.0..=1.0).contains(&share)).then_some(range)
}
