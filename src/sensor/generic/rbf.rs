//! A field of Gaussian radial basis functions, z(x) = Σ λᵢ exp(−‖x − xᵢ‖²/σ²), and the two ways
//! of finding its weights λ = (ΦᵀΦ + ηI)⁻¹ Φᵀ z_d.

use nalgebra::{DMatrix, DVector};

use crate::geometry::Vector;

/// A point is inside the area where the field exceeds this.
pub(super) const BORDER_LEVEL: f64 = 1.0;

/// What the terms that a quick sum leaves out may add up to.
const LEFT_OUT: f64 = 1e-6;
/// exp(−x) is far below any rounding error from this x on.
const FULL_DECAY: f64 = 200.0;

/// A point at which the field should take a value: 1 on the border, 2 inside, 0 outside.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AreaPoint {
    /// In the sensor frame, in metres.
    pub position: Vector,
    /// The wanted value of the field.
    pub level: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Field {
    pub centres: Vec<Vector>,
    pub weights: Vec<f64>,
    pub sigma: f64,
    /// Σ|λ|
    pub total_weight: f64,
    /// The centres with their weights, sorted by x, and the distance within which a quick sum takes them.
    by_x: Vec<(Vector, f64)>,
    quick_reach: f64,
}

impl Field {
    /// Solves the stacked system [Φ; √η I] λ = [z_d; 0] by QR, which stays accurate down to η = 0,
    /// where the normal equations would square an already poor condition number.
    pub fn fit_by_qr(points: &[AreaPoint], sigma: f64, eta: f64) -> Option<Self> {
        let count = points.len();
        let stacked = DMatrix::from_fn(2 * count, count, |row, column| match points.get(row) {
            Some(point) => basis(point.position - points[column].position, sigma),
            None if row - count == column => eta.sqrt(),
            None => 0.0,
        });
        let mut levels = DVector::from_fn(2 * count, |row, _| {
            points.get(row).map_or(0.0, |point| point.level)
        });
        let factors = stacked.qr();
        factors.q_tr_mul(&mut levels);
        let weights = factors
            .unpack_r()
            .solve_upper_triangular(&levels.rows(0, count))?;
        Self::new(points, &weights, sigma)
    }

    /// Solves the normal equations by Cholesky: several times quicker, for an η well above 0.
    pub fn fit_by_cholesky(points: &[AreaPoint], sigma: f64, eta: f64) -> Option<Self> {
        // Beyond 6σ the basis is below the rounding error, which makes Φ sparse.
        let reach_squared = 36.0 * sigma * sigma;
        let mut normal = DMatrix::from_diagonal_element(points.len(), points.len(), eta);
        let mut levels = DVector::zeros(points.len());
        for point in points {
            let offsets = points.iter().map(|other| other.position - point.position);
            let row: Vec<(usize, f64)> = offsets
                .enumerate()
                .filter(|(_, offset)| offset.norm_squared() < reach_squared)
                .map(|(index, offset)| (index, basis(offset, sigma)))
                .collect();
            for (start, &(column, phi)) in row.iter().enumerate() {
                levels[column] += phi * point.level;
                // Cholesky reads only the lower triangle.
                for &(below, other_phi) in &row[start..] {
                    normal[(below, column)] += phi * other_phi;
                }
            }
        }
        Self::new(points, &normal.cholesky()?.solve(&levels), sigma)
    }

    fn new(points: &[AreaPoint], weights: &DVector<f64>, sigma: f64) -> Option<Self> {
        let total_weight = weights.lp_norm(1);
        let centres: Vec<_> = points.iter().map(|point| point.position).collect();
        let mut by_x: Vec<_> = centres
            .iter()
            .copied()
            .zip(weights.iter().copied())
            .collect();
        by_x.sort_by(|a, b| a.0.x.total_cmp(&b.0.x));
        let mut field = Self {
            centres,
            weights: weights.as_slice().to_vec(),
            sigma,
            total_weight,
            by_x,
            quick_reach: 0.0,
        };
        field.quick_reach = field.reach(LEFT_OUT);
        total_weight.is_finite().then_some(field)
    }

    /// The distance beyond which all terms together add less than `tolerance`.
    pub fn reach(&self, tolerance: f64) -> f64 {
        self.sigma * libm::log(self.total_weight / tolerance).max(0.0).sqrt()
    }

    /// A bound on the rounding error of any order of summation.
    pub fn rounding(&self) -> f64 {
        1e-9 + 1e-13 * self.total_weight
    }

    /// The sum of the terms whose centres are within `reach`.
    pub fn sum_within(&self, point: Vector, reach: f64) -> f64 {
        let offsets = self.centres.iter().map(|centre| point - centre);
        offsets
            .zip(&self.weights)
            .filter(|(offset, _)| offset.norm_squared() <= reach * reach)
            .map(|(offset, weight)| weight * basis(offset, self.sigma))
            .sum()
    }

    /// The decision of the full sum, which is taken only where the near terms leave it open.
    pub fn contains(&self, point: Vector) -> bool {
        let near = self.quick_sum(point);
        if (near - BORDER_LEVEL).abs() > LEFT_OUT + 2.0 * self.rounding() {
            return near > BORDER_LEVEL;
        }
        self.sum_within(point, f64::INFINITY) > BORDER_LEVEL
    }

    /// The sum of the near terms. Its exponentials add no more error than rounding does.
    fn quick_sum(&self, point: Vector) -> f64 {
        let reach = self.quick_reach;
        let first = (self.by_x).partition_point(|(centre, _)| centre.x < point.x - reach);
        let end = (self.by_x).partition_point(|(centre, _)| centre.x <= point.x + reach);
        let scale = 1.0 / (self.sigma * self.sigma);
        // With no branch, and with sums that do not wait for each other, this takes vector instructions.
        let term = |(centre, weight): &(Vector, f64)| {
            let square = (point - centre).norm_squared() * scale;
            weight
                * quick_decay(if square < FULL_DECAY {
                    square
                } else {
                    FULL_DECAY
                })
        };
        let (fours, rest) = self.by_x[first..end].as_chunks::<4>();
        let mut sums = [0.0; 4];
        for four in fours {
            for (sum, entry) in sums.iter_mut().zip(four) {
                *sum += term(entry);
            }
        }
        sums.into_iter().chain(rest.iter().map(term)).sum()
    }
}

/// exp(−x) to within 1e-13, for x from 0 to 800: a short series for exp(−x/256), squared eight times.
#[inline(always)]
fn quick_decay(x: f64) -> f64 {
    const SERIES: [f64; 6] = [1.0 / 120.0, 1.0 / 24.0, 1.0 / 6.0, 0.5, 1.0, 1.0];
    let small = -x / 256.0;
    let root = (SERIES.iter()).fold(1.0 / 720.0, |sum, factor| sum * small + factor);
    (0..8).fold(root, |power, _| power * power)
}

fn basis(offset: Vector, sigma: f64) -> f64 {
    libm::exp(-offset.norm_squared() / (sigma * sigma))
}

#[cfg(test)]
#[test]
fn the_quick_exponential_is_as_close_as_it_says() {
    for x in (0..80_000).map(|step| f64::from(step) / 100.0) {
        assert!((quick_decay(x) - (-x).exp()).abs() < 1e-13, "{x}");
    }
}
