//! Maps a standard normal variable to Student's t of unit variance, quantile for quantile.

use std::f64::consts::SQRT_2;

/// The table reaches this many deviations of the normal variable, which passes it once in 10¹⁵ draws.
const REACH: f64 = 8.0;
const CELLS: usize = 512;
/// The tail is integrated over w = asinh t, in which even the heaviest falls exponentially. At the
/// far end, less than 10⁻²⁰ of it is left.
const W_STEP: f64 = 0.01;
const W_STEPS: usize = 2400;

#[derive(Debug)]
pub(super) struct Student {
    /// The value for each of the evenly spaced normal ones from 0 to [`REACH`].
    quantiles: Vec<f64>,
}

impl Student {
    /// The degrees of freedom must be above 2.
    pub fn new(degrees: f64) -> Self {
        let tails = tails(degrees);
        let to_unit_variance = ((degrees - 2.0) / degrees).sqrt();
        let quantile = |cell: usize| {
            let normal = REACH * cell as f64 / CELLS as f64;
            let tail = libm::erfc(normal / SQRT_2) * tails[0];
            let node = tails
                .partition_point(|&beyond| beyond > tail)
                .clamp(1, W_STEPS - 1)
                - 1;
            let share = libm::log(tails[node] / tail) / libm::log(tails[node] / tails[node + 1]);
            libm::sinh(W_STEP * (node as f64 + share)) * to_unit_variance
        };
        Self {
            quantiles: (0..=CELLS).map(quantile).collect(),
        }
    }

    #[inline]
    pub fn of_normal(&self, normal: f64) -> f64 {
        let place = normal.abs() * (CELLS as f64 / REACH);
        let cell = (place as usize).min(CELLS - 1);
        let [low, high] = [self.quantiles[cell], self.quantiles[cell + 1]];
        (low + (high - low) * (place - cell as f64)).copysign(normal)
    }
}

/// The area under the unscaled density beyond each step of w, by Simpson's rule.
fn tails(degrees: f64) -> Vec<f64> {
    let density = |steps: f64| {
        let t = libm::sinh(W_STEP * steps);
        libm::exp(-0.5 * (degrees + 1.0) * libm::log1p(t * t / degrees)) * (1.0 + t * t).sqrt()
    };
    let mut tails = vec![0.0; W_STEPS + 1];
    let mut far = density(W_STEPS as f64);
    for node in (0..W_STEPS).rev() {
        let near = density(node as f64);
        tails[node] = tails[node + 1] + near + 4.0 * density(node as f64 + 0.5) + far;
        far = near;
    }
    tails
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quantiles_are_those_of_the_printed_tables() {
        // The normal quantiles at 75%, 97.5% and 99.9%, and Student's for the same.
        let normals = [0.674_490, 1.959_964, 3.090_232];
        let tables: [(f64, _); 4] = [
            (3.0, [0.764_892, 3.182_446, 10.214_532]),
            (5.0, [0.726_687, 2.570_582, 5.893_430]),
            (30.0, [0.682_756, 2.042_272, 3.385_185]),
            (1e9, normals),
        ];
        for (degrees, quantiles) in tables {
            let student = Student::new(degrees);
            for (normal, quantile) in normals.into_iter().zip(quantiles) {
                let expected = quantile * ((degrees - 2.0) / degrees).sqrt();
                let found = -student.of_normal(-normal);
                assert!((found / expected - 1.0).abs() < 1e-3, "{degrees}: {found}");
            }
            assert!(student.of_normal(9.0).is_finite());
        }
    }
}
