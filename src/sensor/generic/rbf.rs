//! A field of Gaussian radial basis functions, z(x) = Σ λᵢ exp(−‖x − xᵢ‖²/σ²), and the two ways
//! of finding its weights λ = (ΦᵀΦ + ηI)⁻¹ Φᵀ z_d.

use nalgebra::{DMatrix, DVector};

use crate::geometry::Vector;

/// A point is inside the area where the field exceeds this.
pub(super) const BORDER_LEVEL: f64 = 1.0;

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
        total_weight.is_finite().then(|| Self {
            centres: points.iter().map(|point| point.position).collect(),
            weights: weights.as_slice().to_vec(),
            sigma,
            total_weight,
        })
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
        const TOLERANCE: f64 = 1e-6;
        let near = self.sum_within(point, self.reach(TOLERANCE));
        if (near - BORDER_LEVEL).abs() > TOLERANCE + self.rounding() {
            return near > BORDER_LEVEL;
        }
        self.sum_within(point, f64::INFINITY) > BORDER_LEVEL
    }
}

fn basis(offset: Vector, sigma: f64) -> f64 {
    libm::exp(-offset.norm_squared() / (sigma * sigma))
}
