//! The solids of one sample, and what a sweep round the sensor meets of each.

use std::f64::consts::{PI, TAU};

use crate::geometry::{
    Footprint, Heights, Shape, Span, Vector, Wedge, bearing, direction, encloses, sides_within,
    wrap,
};
use crate::sensor::generic::shadows::Shadows;
use crate::sensor::generic::silhouette::SLIVER;
use crate::sensor::renew;
use crate::sensor::sector::Sector;

/// A solid with no view angle is given this one, and one with no height is given this many metres.
const LEAST_VIEW_ANGLE: f64 = 1e-6;
const LEAST_HEIGHT: f64 = 1e-4;
/// A solid that ends at the sensor's height is taken to reach this many metres past it.
const LEAST_REACH: f64 = 1e-9;

#[derive(Clone, Copy, Debug)]
pub(super) struct Solid {
    pub heights: Heights,
    pub hides: bool,
    /// Whether it is a target all of whose view angle counts.
    pub counts_whole: bool,
    /// Those of a box or a disc that is not over or under the sensor.
    bounds: Option<Bounds>,
}

/// The directions and the distances between which a near surface lies.
#[derive(Clone, Copy, Debug)]
struct Bounds {
    wedge: Wedge,
    near: f64,
    far: f64,
}

/// Something that the sweep meets under a span of bearings.
#[derive(Clone, Copy, Debug)]
pub(super) struct Feature {
    pub kind: Kind,
    /// The index of its solid.
    pub solid: usize,
    /// Within ±π.
    pub span: Span,
    /// The view angle that columns must resolve, of which `span` may be a part.
    pub detail: f64,
    /// Its least distance, or 0.
    pub near: f64,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    /// A box or a disc.
    Convex(Shape),
    /// A side of an outline, which holds the points p with p × `along` = `moment`.
    Side { along: Vector, moment: f64 },
    /// An outline that is over or under the sensor, and so begins at the distance 0.
    Around,
    /// A part of a view angle that counts for the visibility.
    Counted,
}

/// The solids of one sample.
#[derive(Clone, Debug, Default)]
pub struct Solids {
    pub(super) solids: Vec<Solid>,
    pub(super) features: Vec<Feature>,
    shadows: Shadows,
    /// The distance and the bearing from the axis beyond which no target is.
    pub(super) reach: f64,
    widest: f64,
}

impl Solids {
    /// Takes out all solids. Keeps room for `slots` of them, with so many `corners` of outlines.
    pub fn clear(&mut self, slots: usize, corners: usize) {
        renew(&mut self.solids, slots);
        renew(&mut self.features, 4 * slots + 3 * corners);
        self.reach = 0.0;
        self.widest = 0.0;
    }

    /// Adds a solid and gives its index, unless it contains the sensor. Of an outline, only the
    /// sides that come within `range` are kept.
    pub fn add(
        &mut self,
        footprint: Footprint,
        heights: Heights,
        hides: bool,
        range: f64,
    ) -> Option<usize> {
        match footprint {
            Footprint::Convex(shape) => self.add_convex(shape, heights, hides),
            Footprint::Outline(corners) => self.add_outline(corners, heights, hides, range),
        }
    }

    fn add_convex(&mut self, shape: Shape, heights: Heights, hides: bool) -> Option<usize> {
        let near = shape.gap();
        if near == 0.0 {
            if heights.hold_origin() {
                return None;
            }
            let solid = self.add_solid(heights, hides);
            self.add_feature(Kind::Convex(shape), solid, Span::ALL_ROUND, TAU, near);
            return Some(solid);
        }
        let [right, _, left] = shape.near_surface();
        let view = Span::between(right, left);
        if view.width() < LEAST_VIEW_ANGLE {
            let post = Shape::disc(direction(view.middle()) * near, LEAST_VIEW_ANGLE * near);
            return self.add_convex(post, heights, false);
        }
        let solid = self.add_solid(heights, hides);
        self.solids[solid].bounds = Some(Bounds {
            wedge: Wedge::new(right, left),
            near,
            far: right.norm_squared().max(left.norm_squared()).sqrt(),
        });
        self.add_feature(Kind::Convex(shape), solid, view, view.width(), near);
        Some(solid)
    }

    fn add_outline(
        &mut self,
        corners: &[Vector],
        heights: Heights,
        hides: bool,
        range: f64,
    ) -> Option<usize> {
        let is_around = encloses(corners, Vector::zeros());
        if is_around && heights.hold_origin() {
            return None;
        }
        let solid = self.add_solid(heights, hides);
        if is_around {
            self.add_feature(Kind::Around, solid, Span::ALL_ROUND, TAU, 0.0);
        }
        let first_side = self.features.len();
        for [right, left] in sides_within(corners, range) {
            let along = left - right;
            let moment = right.perp(&along);
            let kind = Kind::Side { along, moment };
            let mut add = |from, to| self.add_span(kind, solid, Span { from, to }, 0.0, 0.0);
            // Two sides that meet must end and begin at the very same bearing.
            let [from, to] = [right, left].map(bearing);
            if to < from - 1.0 {
                add(from, PI);
                add(-PI, to);
            } else {
                add(from, to);
            }
        }
        // Under each bearing of its view angle, it has a side that is entered and one that is left.
        let sides = &mut self.features[first_side..];
        let view_angle = sides.iter().map(|side| side.span.width()).sum::<f64>() / 2.0;
        for side in sides {
            side.detail = view_angle.max(LEAST_VIEW_ANGLE);
        }
        Some(solid)
    }

    fn add_solid(&mut self, Heights { bottom, top }: Heights, hides: bool) -> usize {
        let top = top.max(bottom + LEAST_HEIGHT);
        self.solids.push(Solid {
            heights: Heights { bottom, top },
            hides,
            counts_whole: false,
            bounds: None,
        });
        self.solids.len() - 1
    }

    /// A span that lies across ±π is swept in two parts.
    fn add_feature(&mut self, kind: Kind, solid: usize, span: Span, detail: f64, near: f64) {
        let span = span.turned(wrap(span.from) - span.from);
        for turn in [0.0, -TAU] {
            let part = span.turned(turn).intersection(Span::ALL_ROUND);
            self.add_span(kind, solid, part, detail, near);
        }
    }

    fn add_span(&mut self, kind: Kind, solid: usize, span: Span, detail: f64, near: f64) {
        if span.from < span.to {
            self.features.push(Feature {
                kind,
                solid,
                span,
                detail,
                near,
            });
        }
    }

    /// Has the visibility of the solid that was added last found in `parts` of its view angle, or in
    /// all of it if there are none. None of what counts is beyond `range`.
    pub fn aim(&mut self, parts: &[Span], range: f64) {
        let solid = self.solids.len() - 1;
        self.reach = self.reach.max(range);
        let own = (self.features.iter().rev()).take_while(|feature| feature.solid == solid);
        self.widest = own.fold(self.widest, |widest, Feature { span, .. }| {
            widest.max(-span.from).max(span.to)
        });
        let mut wide = parts.iter().filter(|part| part.width() > SLIVER).peekable();
        if wide.peek().is_none() {
            self.solids[solid].counts_whole = true;
        }
        for &part in wide {
            self.add_feature(Kind::Counted, solid, part, part.width(), 0.0);
        }
    }

    /// The least sector about the axis that holds every line of sight to the targets.
    pub fn sector(&self) -> Sector {
        Sector::within(self.reach, self.widest)
    }

    /// Takes out the features of the boxes and discs that are surely hidden, since they hide
    /// nothing more, and sorts the others by where they begin.
    pub(super) fn prepare(&mut self) {
        let level_with_sensor = |solid: &&Solid| solid.hides && solid.heights.hold_origin();
        if let Some(usual) = self.solids.iter().find(level_with_sensor) {
            self.drop_hidden(usual.heights);
        }
        (self.features).sort_unstable_by(|a, b| a.span.from.total_cmp(&b.span.from));
    }

    /// The depth buffer knows no heights. So a solid casts its shadow from as far away as one of the
    /// `usual` heights would have to be to look no larger, and is tested from as near as such a one
    /// would have to be to look no smaller.
    fn drop_hidden(&mut self, usual: Heights) {
        let ratios = |Heights { bottom, top }: Heights| {
            let ratio = |usual: f64, own: f64| usual.max(LEAST_REACH) / own.max(LEAST_REACH);
            (ratio(usual.top, top), ratio(-usual.bottom, -bottom))
        };
        self.shadows.clear();
        for solid in &self.solids {
            if let Some(bounds) = solid
                .bounds
                .filter(|_| solid.hides && solid.heights.hold_origin())
            {
                let (up, down) = ratios(solid.heights);
                self.shadows
                    .cast(bounds.wedge, bounds.far * up.max(down).max(1.0));
            }
        }
        self.features.retain(|feature| {
            let solid = &self.solids[feature.solid];
            let (up, down) = ratios(solid.heights);
            let is_hidden = |bounds: Bounds| {
                self.shadows
                    .hide(bounds.wedge, bounds.near * up.min(down).min(1.0))
            };
            !solid.bounds.is_some_and(is_hidden)
        });
    }
}
