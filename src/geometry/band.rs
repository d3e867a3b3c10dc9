//! Weighted least squares in which each equation involves only a few neighbouring unknowns.

/// The most unknowns that one equation may involve.
const WIDTH: usize = 4;

/// The normal equations, a symmetric band matrix, which is solved in linear time.
pub(super) struct LeastSquares {
    /// Each row of the matrix, from its diagonal to the right.
    rows: Vec<[f64; WIDTH]>,
    right_side: Vec<f64>,
}

impl LeastSquares {
    pub fn new(unknowns: usize) -> Self {
        Self {
            rows: vec![[0.0; WIDTH]; unknowns],
            right_side: vec![0.0; unknowns],
        }
    }

    /// Asks that the unknowns from `first` on, times `factors`, add up to `target`.
    pub fn add(&mut self, weight: f64, first: usize, factors: &[f64], target: f64) {
        for (k, factor) in factors.iter().enumerate() {
            self.right_side[first + k] += weight * factor * target;
            for (entry, other) in self.rows[first + k].iter_mut().zip(&factors[k..]) {
                *entry += weight * factor * other;
            }
        }
    }

    /// Gaussian elimination, which needs no pivoting if the equations determine every unknown.
    pub fn solve(self) -> Vec<f64> {
        let mut rows = self.rows;
        let mut values = self.right_side;
        let count = rows.len();
        for k in 0..count {
            let pivot = rows[k];
            for below in 1..WIDTH.min(count - k) {
                let factor = pivot[below] / pivot[0];
                values[k + below] -= factor * values[k];
                for (entry, above) in rows[k + below].iter_mut().zip(&pivot[below..]) {
                    *entry -= factor * above;
                }
            }
        }
        for k in (0..count).rev() {
            let later = rows[k][1..].iter().zip(&values[k + 1..]);
            let known: f64 = later.map(|(entry, value)| entry * value).sum();
            values[k] = (values[k] - known) / rows[k][0];
        }
        values
    }
}
