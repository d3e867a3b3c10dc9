//! A line of straight and circular pieces, measured by station: the distance along it.

use super::{Vector, direction, left_of};

/// Points closer than this many metres are one.
const SAME_POINT: f64 = 1e-6;

/// A straight or an arc.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    start: Vector,
    /// The unit tangent at the start.
    forward: Vector,
    curvature: f64,
    /// Of the start.
    pub station: f64,
    pub length: f64,
}

impl Piece {
    /// The point and the unit tangent, `along` metres from the start.
    fn at(&self, along: f64) -> (Vector, Vector) {
        if self.curvature == 0.0 {
            return (self.start + self.forward * along, self.forward);
        }
        let half_turn = direction(self.curvature * along / 2.0);
        let chord = turned(self.forward, half_turn);
        let point = self.start + chord * (2.0 * half_turn.y / self.curvature);
        (point, turned(chord, half_turn))
    }

    fn starts_after(&self, point: Vector) -> bool {
        self.local(point).0 < 0.0
    }

    /// How far `point` is along the piece, continued at both ends.
    fn along(&self, point: Vector) -> f64 {
        let ((x, y), curvature) = (self.local(point), self.curvature);
        if curvature == 0.0 {
            return x;
        }
        libm::atan2(curvature * x, 1.0 - curvature * y) / curvature
    }

    /// How far `point` is to the left of the piece, continued at both ends.
    fn offset(&self, point: Vector) -> f64 {
        let ((x, y), curvature) = (self.local(point), self.curvature);
        let from_centre = Vector::new(curvature * x, 1.0 - curvature * y).norm();
        // This form of radius minus distance loses nothing at a great radius.
        (2.0 * y - curvature * (x * x + y * y)) / (1.0 + from_centre)
    }

    fn local(&self, point: Vector) -> (f64, f64) {
        let between = point - self.start;
        (self.forward.dot(&between), self.forward.perp(&between))
    }
}

/// `vector`, turned by the angle of the unit vector `turn`.
fn turned(vector: Vector, turn: Vector) -> Vector {
    vector * turn.x + left_of(vector) * turn.y
}

/// A lane's centre or bound. Its pieces may be arcs, so lengths along a bend are exact.
#[derive(Clone, Debug)]
pub struct Polyline {
    /// Never empty.
    pieces: Vec<Piece>,
    end: Vector,
}

impl Polyline {
    /// Straight from point to point. There is none unless two of them differ.
    pub(crate) fn through(points: impl IntoIterator<Item = Vector>) -> Option<Self> {
        Self::bent(points.into_iter().map(|point| (point, 0.0)))
    }

    /// Through the points, each given with the angle by which the arc that ends there turns.
    pub(crate) fn bent(points: impl IntoIterator<Item = (Vector, f64)>) -> Option<Self> {
        let mut points = points.into_iter();
        let (mut start, mut station) = (points.next()?.0, 0.0);
        let mut pieces = Vec::with_capacity(points.size_hint().0);
        for (end, turn) in points {
            let chord = (end - start).norm();
            if chord < SAME_POINT {
                continue;
            }
            let (mut forward, mut curvature, mut length) = ((end - start) / chord, 0.0, chord);
            if turn.abs() > 1e-12 {
                let back = direction(-turn / 2.0);
                (forward, curvature) = (turned(forward, back), -2.0 * back.y / chord);
                length = turn / curvature;
            }
            pieces.push(Piece {
                start,
                forward,
                curvature,
                station,
                length,
            });
            (start, station) = (end, station + length);
        }
        (!pieces.is_empty()).then_some(Self { pieces, end: start })
    }

    /// In metres.
    pub fn length(&self) -> f64 {
        let last = &self.pieces[self.pieces.len() - 1];
        last.station + last.length
    }

    /// The ends of the pieces, which are close enough to be drawn with straight lines.
    pub fn points(&self) -> impl Iterator<Item = Vector> {
        let starts = self.pieces.iter().map(|piece| piece.start);
        starts.chain([self.end])
    }

    /// The point at `station`, and the unit tangent there. Beyond its ends the line runs straight on.
    pub fn at(&self, station: f64) -> (Vector, Vector) {
        let piece = &self.pieces[self.piece_at(station)];
        let along = (station - piece.station).clamp(0.0, piece.length);
        let (point, forward) = piece.at(along);
        (point + forward * (station - piece.station - along), forward)
    }

    /// The station of the line's point that is nearest to `point`.
    pub fn station_of(&self, point: Vector) -> f64 {
        // The nearest start rules out most pieces, with no trigonometry.
        let squared = |piece: &Piece| (point - piece.start).norm_squared();
        let (mut least, mut station) = (f64::INFINITY, 0.0);
        for piece in &self.pieces {
            if squared(piece) < least {
                (least, station) = (squared(piece), piece.station);
            }
        }
        least = least.sqrt();
        for piece in &self.pieces {
            if squared(piece) < (least + piece.length) * (least + piece.length) {
                let along = piece.along(point).clamp(0.0, piece.length);
                let distance = (point - piece.at(along).0).norm();
                if distance < least {
                    (least, station) = (distance, piece.station + along);
                }
            }
        }
        station
    }

    /// The station abreast of `point` that is found by walking from the station `near`, which may be
    /// beyond an end. Also gives how far `point` is to the left, and the unit tangent.
    pub(crate) fn project(&self, point: Vector, near: f64) -> (f64, f64, Vector) {
        let (pieces, mut index) = (&self.pieces, self.piece_at(near));
        while index > 0 && pieces[index].starts_after(point) {
            index -= 1;
        }
        while index + 1 < pieces.len() && !pieces[index + 1].starts_after(point) {
            index += 1;
        }
        let piece = &pieces[index];
        // Outside a corner, a point can be beyond one piece and before the next.
        let along = if index + 1 < pieces.len() {
            piece.along(point).min(piece.length)
        } else {
            piece.along(point)
        };
        (
            piece.station + along,
            piece.offset(point),
            piece.at(along).1,
        )
    }

    /// In 1/m, positive in a left bend. A line of straight pieces has none.
    pub(crate) fn curvature_at(&self, station: f64) -> f64 {
        self.pieces[self.piece_at(station)].curvature
    }

    pub(crate) fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    fn piece_at(&self, station: f64) -> usize {
        let after = self
            .pieces
            .partition_point(|piece| piece.station <= station);
        after.saturating_sub(1)
    }

    /// The part between two stations, in the form that [`Self::bent`] takes.
    pub(crate) fn part(&self, from: f64, to: f64) -> impl Iterator<Item = (Vector, f64)> {
        let pieces = &self.pieces[self.piece_at(from)..=self.piece_at(to.max(from))];
        let ends = pieces.iter().map(move |piece| {
            let [first, last] =
                [from, to].map(|end| (end - piece.station).clamp(0.0, piece.length));
            (piece.at(last).0, piece.curvature * (last - first))
        });
        [(self.at(from).0, 0.0)].into_iter().chain(ends)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn on_circle(radius: f64, angle: f64) -> Vector {
        Vector::new(radius * angle.sin(), 50.0 - radius * angle.cos())
    }

    #[test]
    fn arcs_are_exact_and_so_are_their_parts() {
        let points = (0..=10).map(|k| (on_circle(50.0, 0.3 * f64::from(k)), 0.3));
        let arc = Polyline::bent(points).unwrap();
        let part = Polyline::bent(arc.part(20.0, 95.0)).unwrap();
        assert!((arc.length() - 150.0).abs() < 1e-9 && (part.length() - 75.0).abs() < 1e-9);
        for station in (21..95).map(f64::from) {
            let angle = station / 50.0;
            assert!((arc.at(station).0 - on_circle(50.0, angle)).norm() < 1e-9);
            assert!((part.at(station - 20.0).1 - direction(angle)).norm() < 1e-9);
            assert!((arc.station_of(on_circle(53.0, angle)) - station).abs() < 1e-9);
        }
        assert!((arc.pieces[0].offset(on_circle(53.0, 0.1)) + 3.0).abs() < 1e-9);
    }

    #[test]
    fn a_line_needs_two_distinct_points_and_runs_on_beyond_them() {
        assert!(Polyline::through([Vector::x(); 3]).is_none());
        let line = Polyline::through([Vector::zeros(), Vector::x(), Vector::x()]).unwrap();
        assert_eq!((line.at(-2.0).0.x, line.at(3.0).0.x), (-2.0, 3.0));
        assert_eq!(line.station_of(Vector::new(5.0, 1.0)), 1.0);
    }
}
