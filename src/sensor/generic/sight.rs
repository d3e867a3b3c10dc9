//! How much of an object is in view, and where.

use std::f64::consts::TAU;

use super::silhouette::SLIVER;
use crate::geometry::Span;

/// What the line of sight leaves of an object.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sight {
    pub visibility: f64,
    /// The least span that holds the bearings under which it is in the area and unhidden. It may
    /// be left out if nothing is hidden.
    pub bearings: Option<Span>,
}

impl Sight {
    pub const WHOLE: Self = Self {
        visibility: 1.0,
        bearings: None,
    };
    pub const HIDDEN: Self = Self {
        visibility: 0.0,
        bearings: None,
    };

    /// The share of the bearings in both `views` and `parts` that `unhidden` holds. Where no bearing
    /// is in both, its share of all the views. Each list runs counter-clockwise.
    pub fn in_plane(
        views: impl Iterator<Item = Span>,
        parts: &[Span],
        unhidden: impl Iterator<Item = Span>,
    ) -> Self {
        let mut all = 0.0;
        let mut counted = 0.0;
        for view in views {
            all += view.width();
            counted += clip(view, parts).map(Span::width).sum::<f64>();
        }
        let mut seen = 0.0;
        let mut hull = Hull::default();
        let mut add = |span: Span| {
            seen += span.width();
            if span.width() > SLIVER {
                hull.add(span);
            }
        };
        let whole = if counted > SLIVER {
            unhidden
                .flat_map(|span| clip(span, parts))
                .for_each(&mut add);
            counted
        } else {
            unhidden.for_each(&mut add);
            all
        };
        Self::of(seen, whole, SLIVER, hull)
    }

    /// That of an object of which `seen` of `whole` is in view, give or take `rounding`.
    pub fn of(seen: f64, whole: f64, rounding: f64, hull: Hull) -> Self {
        let visibility = if seen <= rounding {
            0.0
        } else if seen >= whole - rounding {
            1.0
        } else {
            seen / whole
        };
        Self {
            visibility,
            bearings: hull.span(),
        }
    }
}

/// What `parts` hold of a span.
pub(super) fn clip(span: Span, parts: &[Span]) -> impl Iterator<Item = Span> {
    let with = move |part: &Span| [-TAU, 0.0, TAU].map(|turn| span.intersection(part.turned(turn)));
    (parts.iter().flat_map(with)).filter(|shared| shared.width() > 0.0)
}

/// Finds the least span around spans that are given counter-clockwise.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Hull {
    /// From the first span to the last.
    around: Option<Span>,
    widest_gap: Span,
}

impl Hull {
    pub fn of(spans: &[Span]) -> Self {
        let mut hull = Self::default();
        spans.iter().for_each(|&span| hull.add(span));
        hull
    }

    pub fn add(&mut self, mut span: Span) {
        let around = self.around.get_or_insert(Span::at(span.from));
        if span.from <= around.to && around.to <= span.to {
            around.to = span.to;
            return;
        }
        if span.middle() < around.to {
            span = span.turned(TAU);
        }
        let gap = Span {
            from: around.to,
            to: span.from,
        };
        if gap.width() > self.widest_gap.width() {
            self.widest_gap = gap;
        }
        around.to = span.to;
    }

    pub fn span(self) -> Option<Span> {
        let around = self.around?;
        let other_way = Span {
            from: self.widest_gap.to,
            to: self.widest_gap.from + TAU,
        };
        Some(if other_way.width() < around.width() {
            other_way
        } else {
            around
        })
    }
}
