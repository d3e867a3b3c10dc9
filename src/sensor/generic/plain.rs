//! The generic sensor with no short cut: the full sum at every probe, and each object against each
//! other. Tests hold the real one to its results, and `bench` times the two.

use super::area::{Area, Zone};
use super::rbf::BORDER_LEVEL;
use super::sight::Sight;
use super::silhouette::{Order, SAME_DEPTH, SLIVER, Silhouette};
use super::{Generic, Occlusion};
use crate::geometry::{Span, Vector, bearing, direction};
use crate::scene::Reason;
use crate::sensor::effects::Draws;
use crate::sensor::family::{Family, Sighting, View};
use crate::sensor::sector::Sector;

/// The twin of a level sensor, with its settings. It knows neither heights nor outlines.
#[derive(Clone)]
pub(crate) struct Plain(pub Generic);

struct FullSum<'a>(&'a Area);

impl Zone for FullSum<'_> {
    fn contains(&self, point: Vector) -> bool {
        match self.0.fit() {
            Some(fit) => fit.field.sum_within(point, f64::INFINITY) > BORDER_LEVEL,
            None => self.0.contains(point),
        }
    }

    fn decide(&self, _: Vector, _: f64) -> Option<bool> {
        None
    }

    fn sector(&self) -> Option<&Sector> {
        Zone::sector(self.0)
    }

    fn tip(&self) -> Option<&Sector> {
        self.0.tip()
    }
}

impl Family for Plain {
    type Reading = ();
    type Memory = ();

    fn look(&mut self, view: &mut View, _: &mut (), _: &mut (), sightings: &mut Vec<Sighting>) {
        let occlusion = self.0.occlusion;
        let obstacles: Vec<_> = (view.objects.iter())
            .map(|object| occlusion.silhouette(object, &object.shape(), true))
            .map(|silhouette| silhouette.filter(|_| occlusion != Occlusion::None))
            .map(|silhouette| silhouette.map(|it| (it, it.view_angle())))
            .collect();
        for (object, own) in view.objects.iter().zip(&obstacles) {
            let check = &mut self.0.check;
            check.parts.clear();
            let shape = object.shape().magnified(1.0 / view.range_factor);
            if !check.passes(&FullSum(&self.0.area), &shape) {
                sightings.push(Sighting::Unseen(Reason::Outside));
                continue;
            }
            let sight = own.map_or(Sight::WHOLE, |(target, angle)| {
                let mut unhidden = vec![angle];
                for (other, other_angle) in obstacles.iter().flatten() {
                    let turn = angle.unwrap(other_angle.middle()) - other_angle.middle();
                    let shadow = other_angle.turned(turn);
                    if shadow.from <= angle.to && angle.from <= shadow.to {
                        unhidden = less(&unhidden, &target, other, shadow);
                    }
                }
                if angle.width() <= SLIVER && !unhidden.is_empty() {
                    return Sight::WHOLE;
                }
                Sight::in_plane([angle].into_iter(), &check.parts, unhidden.into_iter())
            });
            sightings.push(self.0.sighting(object.pose.position, sight));
        }
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        self.0.ghost_position(view, draws)
    }
}

/// What `other`, which is seen under `shadow`, leaves of these spans of `target`.
fn less(spans: &[Span], target: &Silhouette, other: &Silhouette, shadow: Span) -> Vec<Span> {
    let depth = |it: &Silhouette, angle: f64| match it.order {
        Order::Centre => it.near,
        Order::Surface => it.shape.depth(direction(angle)),
    };
    let is_hidden = |angle: f64| {
        shadow.width() > SLIVER
            && (shadow.from..=shadow.to).contains(&angle)
            && depth(other, angle) < depth(target, angle) - SAME_DEPTH
    };
    let mut changes = vec![shadow.from, shadow.to];
    (target.shape).crossings(&other.shape, |point| {
        changes.push(shadow.unwrap(bearing(point)))
    });
    changes.sort_unstable_by(f64::total_cmp);
    let mut left = Vec::new();
    for span in spans {
        let within = changes.iter().filter(|&&at| span.from < at && at < span.to);
        let knots: Vec<_> = [&span.from]
            .into_iter()
            .chain(within)
            .chain([&span.to])
            .copied()
            .collect();
        left.extend(Span::all_between(&knots).filter(|part| !is_hidden(part.middle())));
    }
    left
}
