//! Whether an object with a size is in the area, and under which bearings.

use super::area::Zone;
use super::search::{Search, surely_reaches};
use super::silhouette::{SLIVER, Silhouette};
use crate::geometry::{Footprint, Placed, Shape, Span, Vector, encloses};
use crate::sensor::view::Prism;

/// When a box or a disc counts as being in the area. An object that comes with an outline has no
/// centre to speak of, and is in the area if any part of its near surface is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum AreaTest {
    /// Any part of its near surface is.
    #[default]
    Outline,
    /// Its centre is.
    Centre,
    /// This many of nine points are: the centre, the corners and the middles of the sides.
    Points(usize),
}

/// The test, with its buffers.
#[derive(Clone, Debug)]
pub(super) struct AreaCheck {
    test: AreaTest,
    search: Search,
    /// Each object that passes adds its spans in the area here, or none if all of it counts.
    pub parts: Vec<Span>,
}

/// An object that has passed the test.
pub(super) struct InArea<'a> {
    pub footprint: Footprint<'a>,
    /// Whether its spans in the area are still to be found, by [`AreaCheck::passes`].
    pub is_put_off: bool,
}

impl AreaCheck {
    pub fn new(test: AreaTest) -> Self {
        Self {
            test,
            search: Search::new(),
            parts: Vec::new(),
        }
    }

    /// Tests any object, as it is when magnified by `scale`. An outline comes with its near sides.
    /// With `may_put_off`, the costly search for where a box crosses a fitted border is left out.
    #[inline(always)]
    pub fn footprint_in<'a>(
        &mut self,
        zone: &impl Zone,
        prism: &Prism<'a>,
        near_sides: &[Silhouette],
        scale: f64,
        may_put_off: bool,
    ) -> Option<InArea<'a>> {
        let object = prism.object;
        if let Some(corners) = prism.outline {
            let passes = self.passes_outline(zone, corners, near_sides, scale);
            return passes.then_some(InArea {
                footprint: Footprint::Outline(corners),
                is_put_off: false,
            });
        }
        let decision = zone.decide(object.centre() * scale, object.radius() * scale);
        if decision == Some(false) {
            return None;
        }
        let shape = object.shape();
        let is_put_off = decision.is_none()
            && may_put_off
            && self.test == AreaTest::Outline
            && surely_reaches(zone, &shape.magnified(scale));
        let passes = decision.is_some() || is_put_off || self.passes(zone, &shape.magnified(scale));
        passes.then_some(InArea {
            footprint: Footprint::Convex(shape),
            is_put_off,
        })
    }

    /// Tests a box or a disc.
    pub fn passes(&mut self, zone: &impl Zone, shape: &Shape) -> bool {
        match self.test {
            AreaTest::Outline => self.search.reaches(zone, shape, &mut self.parts),
            AreaTest::Centre => zone.contains(shape.centre()),
            AreaTest::Points(least) => {
                let places = [-1.0, 0.0, 1.0];
                let points = (places.iter()).flat_map(|&x| places.map(|y| shape.point(x, y)));
                points.filter(|&point| zone.contains(point)).count() >= least
            }
        }
    }

    /// Tests an outline with these near sides, as it is when magnified by `scale`.
    fn passes_outline(
        &mut self,
        zone: &impl Zone,
        corners: &[Vector],
        near_sides: &[Silhouette],
        scale: f64,
    ) -> bool {
        let before = self.parts.len();
        let reaches = self.any_side_reaches(zone, near_sides, scale);
        if !encloses(corners, Vector::zeros()) {
            return reaches;
        }
        self.parts.truncate(before);
        reaches || zone.tip().is_some() || zone.contains(Vector::zeros())
    }

    fn any_side_reaches(&mut self, zone: &impl Zone, sides: &[Silhouette], scale: f64) -> bool {
        let first = self.parts.len();
        for side in sides {
            let shape = side.shape.magnified(scale);
            let before = self.parts.len();
            let decision = zone.decide(shape.centre(), shape.radius());
            let reaches =
                decision.unwrap_or_else(|| self.search.reaches(zone, &shape, &mut self.parts));
            if reaches && self.parts.len() == before {
                self.parts.push(side.view_angle());
            }
            if let [.., last] = self.parts[first..before]
                && let Some(&next) = self.parts.get(before)
                && (next.from - last.to).abs() <= SLIVER
            {
                self.parts[before - 1].to = next.to;
                self.parts.remove(before);
            }
        }
        self.parts.len() > first
    }
}
