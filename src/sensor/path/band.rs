//! The corridor around the path ahead, as a chain of boxes.

use crate::geometry::{Shape, Vector};
use crate::sensor::effects::Draws;

/// Boxes of this many metres stray 2 cm from a bend of 25 m radius.
const PIECE_LENGTH: f64 = 2.0;
/// A corridor that would need more gets longer ones.
const MAX_PIECES: f64 = 500.0;

#[derive(Clone, Debug, Default)]
pub(super) struct Band(Vec<Shape>);

impl Band {
    /// Lays the band along `line`, which gives the point at each distance from 0 to `length`.
    pub fn lay(&mut self, length: f64, width: f64, line: impl Fn(f64) -> Vector) {
        self.0.clear();
        let count = (length / PIECE_LENGTH).ceil().min(MAX_PIECES);
        let (mut start, mut heading) = (line(0.0), None::<Vector>);
        for piece in 1..=count as u32 {
            let end = line(length * f64::from(piece) / count);
            let Some(forward) = (end - start).try_normalize(0.0) else {
                continue;
            };
            // Each box reaches back over the wedge that opens on the outside of a bend.
            let wedge = heading.replace(forward).map_or(0.0, |before| {
                before.perp(&forward).abs() * width / 2.0 + 1e-9
            });
            self.0.push(Shape::Box {
                centre: (start - forward * wedge + end) / 2.0,
                forward,
                half: Vector::new((end - start).norm() + wedge, width) / 2.0,
            });
            start = end;
        }
    }

    pub fn is_reached_by(&self, shape: &Shape) -> bool {
        self.0.iter().any(|piece| piece.overlaps(shape))
    }

    pub fn random_point(&self, draws: &mut Draws) -> Option<Vector> {
        let piece = self
            .0
            .get((draws.uniform() * self.0.len() as f64) as usize)?;
        Some(piece.point(2.0 * draws.uniform() - 1.0, 2.0 * draws.uniform() - 1.0))
    }
}
