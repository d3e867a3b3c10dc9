//! A cubic spline through points in the plane.

use super::Vector;

/// The weights of the neighbour before, the knot itself and the neighbour after.
type Row = [f64; 3];

#[derive(Clone, Debug, Default)]
pub(super) struct Spline {
    /// The parameter at each point, rising from 0.
    pub knots: Vec<f64>,
    pub points: Vec<Vector>,
    /// The second derivative at each point.
    bends: Vec<Vector>,
}

impl Spline {
    /// Fits it to its points, of which a closed spline's last must repeat its first. An open one
    /// keeps its curvature up to its ends, so that an arc does not straighten there. `diagonal` is
    /// only a buffer.
    pub fn fit(&mut self, spans: &[f64], closed: bool, diagonal: &mut Vec<f64>) {
        let (count, points, bends) = (spans.len(), &self.points, &mut self.bends);
        let slope = |k: usize| (points[k + 1] - points[k]) / spans[k];
        let before = |k: usize| (k + count - 1) % count;
        let row = |k: usize| {
            [
                spans[before(k)],
                2.0 * (spans[before(k)] + spans[k]),
                spans[k],
            ]
        };
        bends.clear();
        bends.extend((0..count).map(|k| 6.0 * (slope(k) - slope(before(k)))));
        if closed {
            solve_cyclic(row, bends, diagonal);
            bends.push(bends[0]);
        } else if count == 1 {
            bends.push(Vector::zeros());
        } else {
            // The bend at each end is that of its neighbour.
            let inner_row = |k: usize| {
                let [first, own, last] = row(k + 1);
                let [is_first, is_last] = [k == 0, k == count - 2].map(f64::from);
                [first, own + is_first * first + is_last * last, last]
            };
            solve(inner_row, &mut bends[1..], diagonal);
            bends[0] = bends[1];
            bends.push(bends[count - 1]);
        }
        let ends = spans.iter().scan(0.0, |sum, span| {
            *sum += span;
            Some(*sum)
        });
        self.knots.clear();
        self.knots.extend([0.0].into_iter().chain(ends));
    }

    /// The piece that holds `parameter`, or the one at the nearer end.
    pub fn piece(&self, parameter: f64) -> usize {
        self.knots
            .partition_point(|&knot| knot <= parameter)
            .clamp(1, self.knots.len() - 1)
            - 1
    }

    /// The point and its first derivative.
    pub fn at(&self, parameter: f64) -> (Vector, Vector) {
        let k = self.piece(parameter);
        let (span, along) = (self.knots[k + 1] - self.knots[k], parameter - self.knots[k]);
        let (bend, change) = (self.bends[k], (self.bends[k + 1] - self.bends[k]) / span);
        let slope = (self.points[k + 1] - self.points[k]) / span
            - (bend / 2.0 + change * span / 6.0) * span;
        (
            self.points[k] + (slope + (bend / 2.0 + change * along / 6.0) * along) * along,
            slope + (bend + change * along / 2.0) * along,
        )
    }

    /// The length of each piece, by three-point Gauss quadrature.
    pub fn lengths(&self) -> impl Iterator<Item = f64> {
        let node = 0.15_f64.sqrt();
        let length = move |ends: &[f64]| {
            let speed = |share: f64| self.at(ends[0] + share * (ends[1] - ends[0])).1.norm();
            (ends[1] - ends[0])
                * (5.0 * speed(0.5 - node) + 8.0 * speed(0.5) + 5.0 * speed(0.5 + node))
                / 18.0
        };
        self.knots.windows(2).map(length)
    }
}

/// Solves a tridiagonal system, whose right side becomes the solution. The weights that point past
/// its ends are ignored.
fn solve(row: impl Fn(usize) -> Row, values: &mut [Vector], diagonal: &mut Vec<f64>) {
    diagonal.clear();
    diagonal.push(row(0)[1]);
    for k in 1..values.len() {
        let factor = row(k)[0] / diagonal[k - 1];
        diagonal.push(row(k)[1] - factor * row(k - 1)[2]);
        let before = values[k - 1];
        values[k] -= before * factor;
    }
    let mut next = Vector::zeros();
    for k in (0..values.len()).rev() {
        next = (values[k] - next * row(k)[2]) / diagonal[k];
        values[k] = next;
    }
}

/// Likewise for a system whose ends are joined, by eliminating its first unknown.
fn solve_cyclic(row: impl Fn(usize) -> Row, values: &mut [Vector], diagonal: &mut Vec<f64>) {
    let last = values.len() - 2;
    let mut response = vec![Vector::zeros(); last + 1];
    response[0].x += row(1)[0];
    response[last].x += row(last + 1)[2];
    let (right, free) = (values[0], &mut values[1..]);
    solve(|k| row(k + 1), free, diagonal);
    solve(|k| row(k + 1), &mut response, diagonal);
    let [before, own, after] = row(0);
    let first = (right - free[0] * after - free[last] * before)
        / (own - response[0].x * after - response[last].x * before);
    for (free, response) in free.iter_mut().zip(&response) {
        *free -= first * response.x;
    }
    values[0] = first;
}
