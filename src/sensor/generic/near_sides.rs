//! The sides of an outline that the outline itself does not hide.

use super::envelope::Envelope;
use super::face::Surface;
use super::silhouette::Silhouette;
use crate::geometry::{Vector, at_pseudo_angle, sides_within};
use crate::sensor::renew;

/// The room kept for each corner. A side may be split at ±π, or by another that stands before it.
pub(super) const SIDES_PER_CORNER: usize = 2;

/// The search, with its buffers.
#[derive(Clone, Debug, Default)]
pub(super) struct NearSides {
    envelope: Envelope,
    /// Those of the last outline, counter-clockwise from −π. No two share a bearing.
    pub found: Vec<Silhouette>,
}

impl NearSides {
    /// Keeps room for an outline of so many corners.
    pub fn reserve(&mut self, corners: usize) {
        self.envelope.clear(SIDES_PER_CORNER * corners);
        renew(&mut self.found, SIDES_PER_CORNER * corners);
    }

    /// Finds them among the sides that come within `range`.
    pub fn find(&mut self, corners: &[Vector], range: f64) {
        self.reserve(0);
        for ends @ [right, left] in sides_within(corners, range) {
            (self.envelope).add(Surface::line(right, left), ends, &Silhouette::side(ends));
        }
        self.envelope.build();
        for (face, span) in self.envelope.pieces() {
            let [right, left] = [span.from, span.to].map(|angle| {
                let ray = at_pseudo_angle(angle).normalize();
                ray * face.depth(ray)
            });
            if right.perp(&left) > 0.0 {
                self.found.push(Silhouette::side([right, left]));
            }
        }
    }
}
