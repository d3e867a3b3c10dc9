//! The corridor around the path ahead, as a chain of boxes.

use crate::geometry::{Shape, Vector, edges, nearest_on_segment};
use crate::sensor::effects::Draws;

/// Boxes of this many metres stray 2 cm from a bend of 25 m radius.
const PIECE_LENGTH: f64 = 2.0;
/// A corridor that would need more gets longer ones.
const MAX_PIECES: f64 = 500.0;
/// Metres that keep rounding from ruling out a piece that just touches.
const SLACK: f64 = 1e-6;

#[derive(Clone, Debug, Default)]
pub(super) struct Band {
    pieces: Vec<Shape>,
    /// The greatest radius of a piece, and the greatest distance from one's centre to the next's.
    radius: f64,
    stride: f64,
}

impl Band {
    /// Lays the band along `line`, which gives the point at each distance from 0 to `length`.
    pub fn lay(&mut self, length: f64, width: f64, line: impl Fn(f64) -> Vector) {
        self.pieces.clear();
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
            self.pieces.push(Shape::Box {
                centre: (start - forward * wedge + end) / 2.0,
                forward,
                half: Vector::new((end - start).norm() + wedge, width) / 2.0,
            });
            start = end;
        }
        let apart = |pair: &[Shape]| (pair[1].centre() - pair[0].centre()).norm();
        self.radius = self.pieces.iter().map(Shape::radius).fold(0.0, f64::max);
        self.stride = self.pieces.windows(2).map(apart).fold(0.0, f64::max);
    }

    pub fn is_reached_by(&self, shape: &Shape) -> bool {
        self.first_piece_reached_by(shape).is_some()
    }

    /// The point of an outline where the band, going forward, first meets it.
    pub fn first_contact(&self, outline: &[Vector]) -> Option<Vector> {
        let contact = |(start, end): (Vector, Vector)| {
            let edge = Shape::Box {
                centre: (start + end) / 2.0,
                forward: (end - start).try_normalize(0.0)?,
                half: Vector::new((end - start).norm() / 2.0, 0.0),
            };
            let piece = self.first_piece_reached_by(&edge)?;
            let point = nearest_on_segment(self.pieces[piece].point(-1.0, 0.0), start, end);
            Some((piece, point))
        };
        let contacts = edges(outline).filter_map(contact);
        let first = contacts.min_by(|a, b| a.0.cmp(&b.0).then(a.1.norm().total_cmp(&b.1.norm())));
        first.map(|(_, point)| point)
    }

    fn first_piece_reached_by(&self, shape: &Shape) -> Option<usize> {
        let (centre, reach) = (shape.centre(), shape.radius() + self.radius);
        let mut index = 0_usize;
        while let Some(piece) = self.pieces.get(index) {
            let clearance = (piece.centre() - centre).norm() - reach;
            if clearance <= SLACK && piece.overlaps(shape) {
                return Some(index);
            }
            // Each piece comes at most one stride nearer.
            index = index.saturating_add(((clearance / self.stride) as usize).max(1));
        }
        None
    }

    pub fn random_point(&self, draws: &mut Draws) -> Option<Vector> {
        let piece = self.pieces.get(draws.index(self.pieces.len()))?;
        Some(piece.point(2.0 * draws.uniform() - 1.0, 2.0 * draws.uniform() - 1.0))
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::geometry::Pose;

    #[test]
    fn skipping_far_pieces_finds_what_trying_all_of_them_does() {
        let (mut band, mut reached) = (Band::default(), 0);
        for seed in 0..200 {
            let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(seed);
            let mut upto = |limit: f64| random.random_range(0.0..limit);
            let radius = 5.0 + upto(100.0);
            let line = |ahead: f64| {
                let (sine, cosine) = (ahead / radius).sin_cos();
                Vector::new(sine, 1.0 - cosine) * radius
            };
            band.lay(upto(200.0), upto(8.0), line);
            for _ in 0..100 {
                let near =
                    line(upto(250.0)) + Vector::new(upto(20.0), upto(20.0)).add_scalar(-10.0);
                let (length, width) = ((upto(20.0) - 4.0).max(0.0), upto(3.0));
                let shape = Shape::new(Pose::new(near.x, near.y, upto(7.0)), length, width);
                let expected = band.pieces.iter().any(|piece| piece.overlaps(&shape));
                assert_eq!(band.is_reached_by(&shape), expected, "seed {seed}");
                reached += usize::from(expected);
            }
        }
        assert!((2000..18_000).contains(&reached));
    }
}
