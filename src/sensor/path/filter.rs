//! The Kalman filter that fits y = curvature rate·x³/6 + curvature·x²/2 + heading·x + offset to
//! three points of the path.

use nalgebra::{Matrix3, Matrix3x4, Matrix4, Vector3, Vector4};
use serde::{Deserialize, Serialize};

use crate::geometry::{Pose, Vector};
use crate::sensor::limits::{Checked, require_non_negative, require_positive};

/// The coefficients of the fitted curve, or a deviation for each of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cubic {
    /// In 1/m².
    pub curvature_rate: f64,
    /// In 1/m, positive in a left bend.
    pub curvature: f64,
    /// The slope of the path at the origin: its angle in radians, while that is small.
    pub heading: f64,
    /// In metres, positive where the path is to the left.
    pub offset: f64,
}

impl Cubic {
    /// The curve's y at `x`.
    pub fn at(&self, x: f64) -> f64 {
        powers(x).dot(&self.column())
    }

    fn column(&self) -> Vector4<f64> {
        Vector4::new(
            self.curvature_rate,
            self.curvature,
            self.heading,
            self.offset,
        )
    }

    fn from_column(column: Vector4<f64>) -> Self {
        let [curvature_rate, curvature, heading, offset] = column.into();
        Self {
            curvature_rate,
            curvature,
            heading,
            offset,
        }
    }
}

/// Which coefficients are estimated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FilterKind {
    /// All but the heading, so that a heading error reads as a bend.
    #[default]
    Classic,
    /// All four.
    Heading,
}

/// The filter and the deviations that it assumes. By default each is 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tuning {
    /// Which coefficients are estimated.
    pub kind: FilterKind,
    /// How much each coefficient may change in one sample.
    pub process: Cubic,
    /// Of a target's y, in metres; above 0.
    pub measurement: f64,
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            kind: FilterKind::Classic,
            process: Cubic::from_column(Vector4::repeat(1.0)),
            measurement: 1.0,
        }
    }
}

impl Tuning {
    pub(super) fn check(&self) -> Checked {
        self.process
            .column()
            .iter()
            .try_for_each(|&deviation| require_non_negative("a process deviation", deviation))?;
        require_positive("the measurement deviation", self.measurement)
    }

    /// 1 for each coefficient that is estimated. The classic filter is the other one with its
    /// heading held at 0, with no variance.
    fn estimated(&self) -> Vector4<f64> {
        Vector4::new(1.0, 1.0, f64::from(self.kind == FilterKind::Heading), 1.0)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Filter {
    state: Vector4<f64>,
    covariance: Matrix4<f64>,
}

impl Filter {
    pub fn new(tuning: &Tuning) -> Self {
        Self {
            state: Vector4::zeros(),
            covariance: Matrix4::from_diagonal(&tuning.estimated()),
        }
    }

    pub fn estimate(&self) -> Cubic {
        Cubic::from_column(self.state)
    }

    pub fn std_dev(&self) -> Cubic {
        Cubic::from_column(
            self.covariance
                .diagonal()
                .map(|variance| variance.max(0.0).sqrt()),
        )
    }

    /// `moved` is the origin's new pose in the frame of the sample before.
    pub fn predict(&mut self, tuning: &Tuning, moved: Pose) {
        let [cube, square, dx, _] = powers(moved.position.x).into();
        let estimated = Matrix4::from_diagonal(&tuning.estimated());
        #[rustfmt::skip]
        let transition = estimated * Matrix4::new(
            1.0,    0.0,    0.0, 0.0,
            dx,     1.0,    0.0, 0.0,
            square, dx,     1.0, 0.0,
            cube,   square, dx,  1.0,
        );
        let own_motion = Vector4::new(0.0, 0.0, moved.yaw, moved.position.y);
        let process = Matrix4::from_diagonal(
            &tuning
                .process
                .column()
                .map(|deviation| deviation * deviation),
        );
        self.state = transition * self.state - estimated * own_motion;
        self.covariance =
            transition * self.covariance * transition.transpose() + estimated * process;
    }

    /// Tells whether the targets could be used. If not, nothing has changed.
    pub fn update(&mut self, tuning: &Tuning, targets: &[Vector; 3]) -> bool {
        let observation = Matrix3x4::from_rows(&targets.map(|target| powers(target.x).transpose()));
        let measured = Vector3::from(targets.map(|target| target.y));
        let variance = tuning.measurement * tuning.measurement;

        let seen = observation * self.covariance;
        let innovation = seen * observation.transpose() + Matrix3::identity() * variance;
        let Some(gain) = innovation.lu().solve(&seen).map(|gain| gain.transpose()) else {
            return false;
        };
        // The Joseph form: the short one loses definiteness at a long preview with precise targets.
        let kept = Matrix4::identity() - gain * observation;
        let covariance =
            kept * self.covariance * kept.transpose() + gain * gain.transpose() * variance;
        let state = self.state + gain * (measured - observation * self.state);
        let sound = state
            .iter()
            .chain(&covariance)
            .all(|value| value.abs() < 1e100);
        if sound {
            (self.state, self.covariance) = (state, covariance.symmetric_part());
        }
        sound
    }
}

/// What multiplies each coefficient at `x`.
fn powers(x: f64) -> Vector4<f64> {
    Vector4::new(x * x * x / 6.0, x * x / 2.0, x, 1.0)
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::sensor::random_scenes::generator;

    #[test]
    fn the_classic_filter_gives_the_reference_values() {
        #[rustfmt::skip]
        let steps = [
            (0.0, 0.0, [0.5, 0.6, 0.9], [-7.49546747432e-4, 7.82791340234e-3, 0.333781741583]),
            (0.01, 0.0, [0.49, 0.6, 0.92], [-2.95034246328e-4, 4.42752431083e-3, 0.427865288489]),
            (-0.02, 0.1, [0.51, 0.63, 0.96], [-1.41158290415e-4, 3.28993615497e-3, 0.486461514011]),
        ];
        let tuning = Tuning::default();
        let mut filter = Filter::new(&tuning);
        for (dy, first_x, ys, expected) in steps {
            filter.predict(&tuning, Pose::new(0.5, dy, 0.3));
            assert!(filter.update(
                &tuning,
                &[0, 1, 2].map(|k| Vector::new(first_x + 10.0 * k as f64, ys[k]))
            ));
            let estimate = filter.estimate();
            let found = [estimate.curvature_rate, estimate.curvature, estimate.offset];
            assert!(
                found
                    .iter()
                    .zip(expected)
                    .all(|(found, expected)| (found / expected - 1.0).abs() < 1e-9),
                "{found:?}"
            );
            assert_eq!(estimate.heading, 0.0);
        }
    }

    fn stays_positive_definite(kind: FilterKind, process: [f64; 4]) {
        let tuning = Tuning {
            kind,
            process: Cubic::from_column(process.into()),
            measurement: 0.01,
        };
        let (mut filter, mut random) = (Filter::new(&tuning), generator(1));
        let unused = Matrix4::identity() - Matrix4::from_diagonal(&tuning.estimated());
        for step in 0..1_000_000 {
            filter.predict(
                &tuning,
                Pose::new(random.random_range(0.0..0.7), 2.5e-4, 1e-3),
            );
            let target = |x: f64| {
                Vector::new(
                    x + random.random_range(-0.1..0.1),
                    x * x / 1000.0 + random.random_range(-0.02..0.02),
                )
            };
            assert!(
                filter.update(&tuning, &[0.0, 50.0, 100.0].map(target)),
                "step {step}"
            );
            assert!(
                (filter.covariance + unused).cholesky().is_some(),
                "step {step}"
            );
        }
        assert!((filter.estimate().at(100.0) - 10.0).abs() < 0.1);
    }

    #[test]
    fn the_classic_filter_stays_positive_definite_for_a_million_steps() {
        stays_positive_definite(FilterKind::Classic, [1.0; 4]);
    }

    #[test]
    fn the_heading_filter_stays_positive_definite_for_a_million_steps() {
        stays_positive_definite(FilterKind::Heading, [1.0; 4]);
    }

    #[test]
    fn the_tuned_filter_stays_positive_definite_for_a_million_steps() {
        stays_positive_definite(FilterKind::Heading, [1e-6, 1e-5, 1e-4, 1e-3]);
    }
}
