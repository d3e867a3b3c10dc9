//! Which object is the nearest under each bearing, found in one sweep around the sensor.
//!
//! The ends of the view angles divide the circle into intervals with a fixed set of objects each.
//! Objects are ranked by their least distance, and the first in rank nearly always lies wholly
//! before the others. Only where it does not are surfaces compared.

use std::f64::consts::{PI, TAU};

use fixedbitset::FixedBitSet;

use crate::geometry::{Shape, Span, bearing, direction};

/// Surfaces within this many metres of each other count as one, and neither hides the other.
const SAME_DEPTH: f64 = 1e-7;
/// Radians that rounding may leave between two view angles that meet.
const SLIVER: f64 = 1e-12;

/// What makes one object nearer than another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Order {
    /// The distance of its centre.
    Centre,
    /// The distance of its surface, bearing by bearing.
    Surface,
}

#[derive(Clone, Copy, Debug)]
struct Silhouette {
    /// The object's index in the caller's list.
    object: usize,
    shape: Shape,
    view: Span,
    /// Bounds on the distance by which it is ordered.
    near: f64,
    far: f64,
}

/// At one bearing, view angles open before points are looked at, and close after.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    Opens,
    Point,
    Closes,
}

/// The sweep, with its buffers.
#[derive(Clone, Debug, Default)]
pub(super) struct LineOfSight {
    /// By rank.
    silhouettes: Vec<Silhouette>,
    /// Each object's rank, unless it contains the sensor.
    ranks: Vec<Option<usize>>,
    /// Bearing, event and rank.
    events: Vec<(f64, Event, usize)>,
    open: FixedBitSet,
    contenders: Vec<usize>,
    knots: Vec<f64>,
    /// The unhidden spans within ±π, each with its object's rank; sorted by rank after the sweep.
    unhidden: Vec<(usize, Span)>,
}

impl LineOfSight {
    pub fn sweep(&mut self, shapes: impl ExactSizeIterator<Item = Shape>, order: Order) {
        self.rank(shapes, order);
        self.list_events();
        self.open.clear();
        self.open.grow(self.silhouettes.len());
        self.unhidden.clear();

        let mut from = -PI;
        for index in 0..self.events.len() {
            let (to, event, rank) = self.events[index];
            if to > from {
                self.award(Span { from, to }, order);
                from = to;
            }
            match event {
                Event::Opens => self.open.insert(rank),
                Event::Closes => self.open.remove(rank),
                Event::Point if self.hides_point(rank, to, order) => {}
                Event::Point => self.unhidden.push((rank, Span { from: to, to })),
            }
        }
        let by_rank = |a: &(usize, Span), b: &(usize, Span)| {
            a.0.cmp(&b.0).then(a.1.from.total_cmp(&b.1.from))
        };
        self.unhidden.sort_unstable_by(by_rank);
    }

    /// The unhidden share of the bearings that lie in both the object's view angle and `parts`.
    /// Where no bearing does, the unhidden share of the whole view angle.
    pub fn visibility(&self, object: usize, parts: &[Span]) -> f64 {
        let Some(rank) = self.ranks[object] else {
            return 1.0;
        };
        let view = self.silhouettes[rank].view;
        let first = self.unhidden.partition_point(|&(owner, _)| owner < rank);
        let own = || {
            self.unhidden[first..]
                .iter()
                .take_while(|(owner, _)| *owner == rank)
        };
        if view.width() <= SLIVER {
            return own().count() as f64;
        }
        let shared = |span: Span, parts: &[Span]| -> f64 {
            let turned = |turn: f64| Span {
                from: span.from + turn,
                to: span.to + turn,
            };
            let with = |part: &Span| [-TAU, 0.0, TAU].map(|turn| part.overlap(turned(turn)));
            parts.iter().flat_map(with).sum()
        };
        let parts = if shared(view, parts) > SLIVER {
            parts
        } else {
            &[view]
        };
        let whole = shared(view, parts);
        match own().map(|&(_, span)| shared(span, parts)).sum::<f64>() {
            unhidden if unhidden >= whole - SLIVER => 1.0,
            unhidden if unhidden <= SLIVER => 0.0,
            unhidden => unhidden / whole,
        }
    }

    fn rank(&mut self, shapes: impl ExactSizeIterator<Item = Shape>, order: Order) {
        self.ranks.clear();
        self.ranks.resize(shapes.len(), None);
        self.silhouettes.clear();
        // A shape that contains the sensor is visible and hides nothing.
        for (object, shape) in shapes.enumerate().filter(|(_, shape)| shape.gap() > 0.0) {
            let centre = shape.centre().norm();
            let (near, far) = match order {
                Order::Centre => (centre, centre),
                Order::Surface => (shape.gap(), centre + shape.radius()),
            };
            self.silhouettes.push(Silhouette {
                object,
                shape,
                view: shape.view_angle(),
                near,
                far,
            });
        }
        self.silhouettes
            .sort_unstable_by(|a, b| a.near.total_cmp(&b.near));
        for (rank, silhouette) in self.silhouettes.iter().enumerate() {
            self.ranks[silhouette.object] = Some(rank);
        }
    }

    fn list_events(&mut self) {
        self.events.clear();
        for (rank, Silhouette { view, .. }) in self.silhouettes.iter().enumerate() {
            if view.width() <= SLIVER {
                self.events.push((view.from.max(-PI), Event::Point, rank));
                continue;
            }
            // A view angle that lies across ±π is swept in two parts.
            for turn in [-TAU, 0.0, TAU] {
                let (from, to) = ((view.from + turn).max(-PI), (view.to + turn).min(PI));
                if from < to {
                    self.events.push((from, Event::Opens, rank));
                    self.events.push((to, Event::Closes, rank));
                }
            }
        }
        self.events
            .sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    }

    /// Gives an interval, or its parts, to the nearest of the open objects.
    fn award(&mut self, interval: Span, order: Order) {
        self.contenders.clear();
        let mut horizon = f64::INFINITY;
        for rank in self.open.ones() {
            if self.silhouettes[rank].near > horizon + SAME_DEPTH {
                break;
            }
            horizon = horizon.min(self.silhouettes[rank].far);
            self.contenders.push(rank);
        }
        if self.contenders.len() <= 1 || order == Order::Centre {
            let shares = self.contenders.iter().map(|&rank| (rank, interval));
            self.unhidden.extend(shares);
            return;
        }
        self.divide_at_crossings(interval);
        for ends in self.knots.windows(2) {
            let part = Span {
                from: ends[0],
                to: ends[1],
            };
            let ray = direction(part.middle());
            let depth = |rank: &usize| self.silhouettes[*rank].shape.depth(ray);
            let least = self
                .contenders
                .iter()
                .map(depth)
                .fold(f64::INFINITY, f64::min);
            let nearest = self
                .contenders
                .iter()
                .filter(|rank| depth(rank) <= least + SAME_DEPTH);
            self.unhidden.extend(nearest.map(|&rank| (rank, part)));
        }
    }

    /// Overlapping objects, as noisy recordings have them, change places where their outlines cross.
    fn divide_at_crossings(&mut self, interval: Span) {
        self.knots.clear();
        self.knots.extend([interval.from, interval.to]);
        for (index, &rank) in self.contenders.iter().enumerate() {
            let one = &self.silhouettes[rank].shape;
            for &rank in &self.contenders[..index] {
                let other = &self.silhouettes[rank].shape;
                if one.distance_to(other.centre()) > other.radius() {
                    continue;
                }
                one.crossings(other, |point| {
                    let angle = bearing(point);
                    if interval.from < angle && angle < interval.to {
                        self.knots.push(angle);
                    }
                });
            }
        }
        self.knots.sort_unstable_by(f64::total_cmp);
    }

    fn hides_point(&self, point: usize, angle: f64, order: Order) -> bool {
        let distance = self.silhouettes[point].near - SAME_DEPTH;
        let open = self.open.ones().map(|rank| &self.silhouettes[rank]);
        open.take_while(|other| other.near < distance)
            .any(|other| order == Order::Centre || other.shape.depth(direction(angle)) < distance)
    }
}
