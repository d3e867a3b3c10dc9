//! Whether an object with a size is in the area, and under which bearings.

use super::area::Zone;
use super::search::Search;
use super::silhouette::{SLIVER, Silhouette};
use crate::geometry::{Shape, Span, Vector, encloses};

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

impl AreaCheck {
    pub fn new(test: AreaTest) -> Self {
        Self {
            test,
            search: Search::new(),
            parts: Vec::new(),
        }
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
    pub fn passes_outline(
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
