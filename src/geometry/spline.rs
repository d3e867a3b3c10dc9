//! A cubic spline through points in the plane.

use super::Vector;

/// The weights of the neighbour before, the knot itself and the neighbour after.
type Row = [f64; 3];

#[derive(Clone, Debug)]
pub(super) struct Spline {
    /// The parameter at each point, rising from 0.
    pub knots: Vec<f64>,
    pub points: Vec<Vector>,
    /// The second derivative at each point.
    bends: Vec<Vector>,
}

impl Spline {
    /// A closed spline's last point must repeat its first. An open one keeps its curvature up to
    /// its ends, so that an arc does not straighten there.
    pub fn new(points: Vec<Vector>, spans: &[f64], closed: bool) -> Self {
        let count = spans.len();
        let slope = |k: usize| (points[k + 1] - points[k]) / spans[k];
        let before = |k: usize| (k + count - 1) % count;
        let joints = usize::from(!closed)..count;
        let row = |k: usize| {
            [
                spans[before(k)],
                2.0 * (spans[before(k)] + spans[k]),
                spans[k],
            ]
        };
        let mut rows: Vec<Row> = joints.clone().map(row).collect();
        let kinks: Vec<Vector> = joints
            .map(|k| 6.0 * (slope(k) - slope(before(k))))
            .collect();

        let bends = if closed {
            let mut bends = solve_cyclic(&rows, &kinks);
            bends.push(bends[0]);
            bends
        } else if count == 1 {
            vec![Vector::zeros(); 2]
        } else {
            rows[0][1] += spans[0];
            rows[count - 2][1] += spans[count - 1];
            let inner = solve(&rows, &kinks);
            [&inner[..1], &inner, &inner[count - 2..]].concat()
        };
        let ends = spans.iter().scan(0.0, |sum, span| {
            *sum += span;
            Some(*sum)
        });
        Self {
            knots: [0.0].into_iter().chain(ends).collect(),
            points,
            bends,
        }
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
    pub fn lengths(&self) -> Vec<f64> {
        let node = 0.15_f64.sqrt();
        let length = |ends: &[f64]| {
            let speed = |share: f64| self.at(ends[0] + share * (ends[1] - ends[0])).1.norm();
            (ends[1] - ends[0])
                * (5.0 * speed(0.5 - node) + 8.0 * speed(0.5) + 5.0 * speed(0.5 + node))
                / 18.0
        };
        self.knots.windows(2).map(length).collect()
    }
}

/// Solves a tridiagonal system. The weights that point past its ends are ignored.
fn solve(rows: &[Row], right: &[Vector]) -> Vec<Vector> {
    let mut diagonal: Vec<f64> = rows.iter().map(|row| row[1]).collect();
    let mut solution = right.to_vec();
    for k in 1..rows.len() {
        let factor = rows[k][0] / diagonal[k - 1];
        diagonal[k] -= factor * rows[k - 1][2];
        solution[k] = solution[k] - solution[k - 1] * factor;
    }
    let mut next = Vector::zeros();
    for k in (0..rows.len()).rev() {
        next = (solution[k] - next * rows[k][2]) / diagonal[k];
        solution[k] = next;
    }
    solution
}

/// Solves a tridiagonal system whose ends are joined, by eliminating its first unknown.
fn solve_cyclic(rows: &[Row], right: &[Vector]) -> Vec<Vector> {
    let last = rows.len() - 2;
    let mut coupling = vec![Vector::zeros(); last + 1];
    coupling[0].x += rows[1][0];
    coupling[last].x += rows[last + 1][2];
    let (free, response) = (solve(&rows[1..], &right[1..]), solve(&rows[1..], &coupling));
    let [before, own, after] = rows[0];
    let first = (right[0] - free[0] * after - free[last] * before)
        / (own - response[0].x * after - response[last].x * before);
    let others = free
        .iter()
        .zip(&response)
        .map(|(free, response)| free - first * response.x);
    [first].into_iter().chain(others).collect()
}
