//! The field's Taylor polynomial about the centre of one cell, with a bound on its error.
//! Lengths are in cells, so the cell reaches from −½ to ½.

use std::f64::consts::FRAC_1_SQRT_2;

use crate::geometry::Vector;

/// In any direction, the third derivative of exp(−r²) is at most this times exp(−r²/2), a bound
/// that separates into x and y. It is the maximum of |12u − 8u³|·exp(−u²/2), rounded up.
const THIRD_DERIVATIVE: f64 = 5.5;

/// The bound on the error holds this many cells from the centre, along each axis.
pub(super) const VALIDITY: f64 = 1.5;

/// What one basis function contributes along one axis: the first terms of exp(−u²).
#[derive(Clone, Copy, Debug)]
pub(super) struct Factor {
    terms: [f64; 3],
    /// The product of those of both axes, times the cube of the offset, bounds the remainder.
    remainder: f64,
}

impl Factor {
    /// For a cell of this `size` whose centre is `offset` from the function's, both in units of σ.
    pub fn new(offset: f64, size: f64) -> Self {
        let value = libm::exp(-offset * offset);
        let least = (offset.abs() - VALIDITY * size).max(0.0);
        let scale = (THIRD_DERIVATIVE / 6.0 * size * size * size).sqrt();
        Self {
            terms: [
                value,
                -2.0 * offset * size * value,
                (2.0 * offset * offset - 1.0) * size * size * value,
            ],
            remainder: scale * libm::exp(-0.5 * least * least),
        }
    }

    pub fn weighted(self, weight: f64) -> Self {
        Self {
            terms: self.terms.map(|term| term * weight),
            remainder: self.remainder * weight.abs(),
        }
    }
}

/// A polynomial of second order.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Expansion {
    /// The coefficients of 1, x, y, xy, x² and y².
    terms: [f64; 6],
    /// Times the cube of the offset, a bound on the error.
    remainder: f64,
}

impl Expansion {
    /// Adds one basis function.
    pub fn add(&mut self, x: &Factor, y: &Factor) {
        const POWERS: [(usize, usize); 6] = [(0, 0), (1, 0), (0, 1), (1, 1), (2, 0), (0, 2)];
        for (term, (of_x, of_y)) in self.terms.iter_mut().zip(POWERS) {
            *term += x.terms[of_x] * y.terms[of_y];
        }
        self.remainder += x.remainder * y.remainder;
    }

    /// At the centre.
    pub fn value(&self) -> f64 {
        self.terms[0]
    }

    /// The value at `offset` from the centre, and the most by which the field differs from that
    /// within `radius` of there. The disc must lie within [`VALIDITY`].
    pub fn around(&self, offset: Vector, radius: f64) -> (f64, f64) {
        let ([constant, x, y, xy, xx, yy], [u, v]) = (self.terms, offset.into());
        let value = constant + u * (x + u * xx + v * xy) + v * (y + v * yy);
        let slope = Vector::new(x + 2.0 * u * xx + v * xy, y + 2.0 * v * yy + u * xy);
        let bend = xx.abs().max(yy.abs()) + xy.abs() / 2.0;
        let farthest = offset.norm() + radius;
        let error = self.remainder * farthest * farthest * farthest;
        (value, radius * (slope.norm() + radius * bend) + error)
    }

    /// The most by which the polynomial differs from its value at the centre, within the cell.
    pub fn variation(&self) -> f64 {
        let [_, x, y, xy, xx, yy] = self.terms.map(f64::abs);
        (x + y) / 2.0 + (xy + xx + yy) / 4.0
    }

    /// The bound on the error in a corner of the cell.
    pub fn worst_error(&self) -> f64 {
        self.remainder * FRAC_1_SQRT_2 / 2.0
    }
}
