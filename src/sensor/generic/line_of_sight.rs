//! Which object is the nearest under each bearing, found in one sweep around the sensor.
//!
//! A depth buffer first takes out the objects that are surely hidden, since they hide nothing more.
//! The ends of the other view angles divide the circle into intervals with a fixed set of objects
//! each. Objects are ranked by their least distance, and the first in rank nearly always lies wholly
//! before the others. Only where it does not are surfaces compared.

use std::f64::consts::{PI, TAU};

use super::shadows::Shadows;
use super::silhouette::{Order, SAME_DEPTH, SLIVER, Silhouette, visibility};
use crate::geometry::{Span, bearing, direction};
use crate::sensor::renew;

/// An object that takes part in the sweep.
#[derive(Clone, Copy, Debug)]
struct Ranked {
    /// Its index among the silhouettes.
    index: usize,
    near: f64,
    far: f64,
    view: Span,
}

/// At one bearing, view angles open before points are looked at, and close after.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    Opens,
    Point,
    Closes,
}

/// The sweep, with its buffers.
#[derive(Clone, Debug)]
pub(super) struct LineOfSight {
    shadows: Shadows,
    ranked: Vec<Ranked>,
    /// The rank of each silhouette that is not surely hidden.
    ranks: Vec<Option<usize>>,
    /// Bearing, event and rank.
    events: Vec<(f64, Event, usize)>,
    /// The ranks of those whose view angle holds the bearing that the sweep has reached, in order.
    open: Vec<usize>,
    contenders: Vec<usize>,
    knots: Vec<f64>,
    /// The unhidden spans within ±π, each with its object's rank; sorted by rank after the sweep.
    unhidden: Vec<(usize, Span)>,
}

impl LineOfSight {
    pub fn new() -> Self {
        Self {
            shadows: Shadows::new(),
            ranked: Vec::new(),
            ranks: Vec::new(),
            events: Vec::new(),
            open: Vec::new(),
            contenders: Vec::with_capacity(64),
            knots: Vec::with_capacity(64),
            unhidden: Vec::new(),
        }
    }

    /// Keeps room for as many as `slots` silhouettes.
    pub fn sweep(&mut self, silhouettes: &[Silhouette], order: Order, slots: usize) {
        renew(&mut self.ranked, slots);
        renew(&mut self.ranks, slots);
        renew(&mut self.events, 4 * slots);
        renew(&mut self.unhidden, 4 * slots);
        renew(&mut self.open, slots);
        self.rank(silhouettes);
        self.list_events();

        let mut from = -PI;
        for index in 0..self.events.len() {
            let (to, event, rank) = self.events[index];
            if to > from {
                self.award(silhouettes, Span { from, to }, order);
                from = to;
            }
            let place = self.open.partition_point(|&other| other < rank);
            match event {
                Event::Opens => self.open.insert(place, rank),
                Event::Closes => _ = self.open.remove(place),
                Event::Point if self.hides_point(silhouettes, rank, to, order) => {}
                Event::Point => self.unhidden.push((rank, Span { from: to, to })),
            }
        }
        let by_rank = |a: &(usize, Span), b: &(usize, Span)| {
            a.0.cmp(&b.0).then(a.1.from.total_cmp(&b.1.from))
        };
        self.unhidden.sort_unstable_by(by_rank);
    }

    /// That of one silhouette of the last sweep, in `parts` of its view angle.
    pub fn visibility(&self, index: usize, parts: &[Span]) -> f64 {
        let Some(rank) = self.ranks[index] else {
            return 0.0;
        };
        let first = self.unhidden.partition_point(|&(owner, _)| owner < rank);
        let own = (self.unhidden[first..].iter()).take_while(|(owner, _)| *owner == rank);
        visibility(self.ranked[rank].view, parts, own.map(|&(_, span)| span))
    }

    fn rank(&mut self, silhouettes: &[Silhouette]) {
        self.shadows.clear();
        for silhouette in silhouettes {
            self.shadows.cast(silhouette.wedge, silhouette.far);
        }
        for (index, silhouette) in silhouettes.iter().enumerate() {
            if !self.shadows.hide(silhouette.wedge, silhouette.near) {
                self.ranked.push(Ranked {
                    index,
                    near: silhouette.near,
                    far: silhouette.far,
                    view: silhouette.view_angle(),
                });
            }
        }
        // Distances are positive, so their bits have their order.
        (self.ranked).sort_unstable_by_key(|object| object.near.to_bits());
        self.ranks.resize(silhouettes.len(), None);
        for (rank, object) in self.ranked.iter().enumerate() {
            self.ranks[object.index] = Some(rank);
        }
    }

    fn list_events(&mut self) {
        for (rank, Ranked { view, .. }) in self.ranked.iter().enumerate() {
            if view.width() <= SLIVER {
                self.events.push((view.from, Event::Point, rank));
                continue;
            }
            // A view angle that lies across π is swept in two parts.
            for turn in [0.0, -TAU] {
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
    fn award(&mut self, silhouettes: &[Silhouette], interval: Span, order: Order) {
        self.contenders.clear();
        let mut horizon = f64::INFINITY;
        for &rank in &self.open {
            if self.ranked[rank].near > horizon + SAME_DEPTH {
                break;
            }
            horizon = horizon.min(self.ranked[rank].far);
            self.contenders.push(rank);
        }
        if self.contenders.len() <= 1 || order == Order::Centre {
            for &rank in &self.contenders {
                uncover(&mut self.unhidden, rank, interval);
            }
            return;
        }
        self.divide_at_crossings(silhouettes, interval);
        for part in Span::all_between(&self.knots) {
            let ray = direction(part.middle());
            let depth = |rank: &usize| silhouettes[self.ranked[*rank].index].shape.depth(ray);
            let least = (self.contenders.iter().map(depth)).fold(f64::INFINITY, f64::min);
            for rank in &self.contenders {
                if depth(rank) <= least + SAME_DEPTH {
                    uncover(&mut self.unhidden, *rank, part);
                }
            }
        }
    }

    /// Overlapping objects, as noisy recordings have them, change places where their outlines cross.
    fn divide_at_crossings(&mut self, silhouettes: &[Silhouette], interval: Span) {
        self.knots.clear();
        self.knots.extend([interval.from, interval.to]);
        let shape = |rank: &usize| &silhouettes[self.ranked[*rank].index].shape;
        for (count, one) in self.contenders.iter().map(shape).enumerate() {
            for other in self.contenders[..count].iter().map(shape) {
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

    fn hides_point(
        &self,
        silhouettes: &[Silhouette],
        point: usize,
        angle: f64,
        order: Order,
    ) -> bool {
        let distance = self.ranked[point].near - SAME_DEPTH;
        let is_nearer = |other: &Ranked| {
            order == Order::Centre
                || silhouettes[other.index].shape.depth(direction(angle)) < distance
        };
        let open = self.open.iter().map(|&rank| &self.ranked[rank]);
        open.take_while(|other| other.near < distance)
            .any(is_nearer)
    }
}

/// Joins a span to the one before if they meet, so that what lies behind changes no rounding.
fn uncover(unhidden: &mut Vec<(usize, Span)>, rank: usize, span: Span) {
    match unhidden.last_mut() {
        Some((owner, before)) if *owner == rank && before.to == span.from => before.to = span.to,
        _ => unhidden.push((rank, span)),
    }
}
