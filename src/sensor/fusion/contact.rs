//! An observation in the tracker's frame, with its polar errors as covariances.

use nalgebra::Matrix2;

use super::observation::Observation;
use super::sensors::Scan;
use crate::geometry::{Vector, direction, left_of, wrap};
use crate::sensor::Correlation;

pub(super) type Matrix = Matrix2<f64>;

/// Even an ideal sensor is given this variance, in m² and in m²/s², so that every covariance has an inverse.
const LEAST_VARIANCE: f64 = 1e-6;
/// The line of sight turns and the deviations change with the range, so some of any error is new.
const MOST_SHARE_WITH_MEMORY: f64 = 0.95;

#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    /// Its positions, its velocity and its heading are in the tracker's frame.
    pub seen: Observation,
    /// The unit vector from the sensor toward the measured point.
    pub sight: Vector,
    /// The unit vector along the heading, if that is measured.
    pub forward: Option<Vector>,
    /// The variances of the position along the line of sight and across it.
    pub variances: Vector,
    /// The covariance of the part of the position's error that has no memory.
    pub white: Matrix,
    /// Takes the two unit errors that have a memory, of the range and the azimuth, to the position.
    pub drift: Matrix,
}

impl Contact {
    pub fn new(observation: &Observation, scan: &Scan) -> Self {
        let axes = &scan.axes;
        let range = observation.point.norm();
        let own_sight = observation.point.try_normalize(0.0).unwrap_or(Vector::x());
        let sight = axes.vector_to_parent(own_sight);
        // An azimuth error moves the point along an arc, so the object is on average a little short
        // of it along the measured line of sight.
        let sag = range * observation.azimuth_std_dev * observation.azimuth_std_dev / 2.0;
        let std_dev = Vector::new(
            observation.range_std_dev,
            range * observation.azimuth_std_dev,
        );
        let polar = std_dev.component_mul(&std_dev);
        let variances = (polar + Vector::x() * (2.0 * sag * sag)).add_scalar(LEAST_VARIANCE);
        let drifting = polar.component_mul(&Vector::from(scan.profile.position_errors.map(share)));
        let yaw = observation.yaw.map(|yaw| wrap(yaw + scan.pose.yaw));
        Self {
            seen: Observation {
                position: axes.point_to_parent(observation.position) - sight * sag,
                point: axes.point_to_parent(observation.point) - sight * sag,
                velocity: (observation.velocity).map(|velocity| axes.vector_to_parent(velocity)),
                yaw,
                ..*observation
            },
            sight,
            forward: yaw.map(direction),
            variances,
            white: covariance(sight, variances - drifting),
            drift: Matrix::from_columns(&[
                sight * drifting.x.sqrt(),
                left_of(sight) * drifting.y.sqrt(),
            ]),
        }
    }

    /// `drift` along the line of sight to where the point is, if it was measured `error` off.
    ///
    /// The measured line of sight turns with the error itself. A filter that used it would put the
    /// noise across it down to a drift in the range, and so draw the track toward the sensor.
    pub fn drift_without(&self, error: Vector, scan: &Scan) -> Matrix {
        let measured = self.seen.point - scan.pose.position;
        let expected = measured - error;
        let (range, expected_range) = (measured.norm(), expected.norm());
        if 2.0 * error.norm() >= range {
            return self.drift;
        }
        let sight = expected / expected_range;
        Matrix::from_columns(&[
            sight * self.drift.column(0).norm(),
            left_of(sight) * (self.drift.column(1).norm() * expected_range / range),
        ])
    }

    /// The covariance of the velocity, with its variances along and across the line of sight
    /// multiplied by `factors`.
    pub fn velocity_covariance(&self, factors: Vector) -> Matrix {
        let std_dev = self.seen.velocity_std_dev;
        let variances = std_dev.component_mul(&std_dev).component_mul(&factors);
        covariance(self.sight, variances.add_scalar(LEAST_VARIANCE))
    }
}

/// The covariance that has these variances along the unit vector `axis` and across it.
pub(super) fn covariance(axis: Vector, variances: Vector) -> Matrix {
    let across = left_of(axis);
    axis * axis.transpose() * variances.x + across * across.transpose() * variances.y
}

/// The share of an error's variance that is treated as having a memory.
fn share(correlation: Correlation) -> f64 {
    if correlation.time > 0.0 {
        correlation.share.min(MOST_SHARE_WITH_MEMORY)
    } else {
        0.0
    }
}

/// The factor on an error's variance that makes a white error as informative as one with this memory,
/// `interval` seconds after the last: 1 − s + s (1 + ρ) / (1 − ρ).
pub(super) fn redundancy(correlation: Correlation, interval: f64) -> f64 {
    if correlation.time == 0.0 {
        return 1.0;
    }
    // Within 20% of (1 + ρ) / (1 − ρ) = coth(interval / 2T), and exact at both ends.
    let ratio = 2.0 * correlation.time / interval.max(1e-9);
    1.0 - correlation.share + correlation.share * (1.0 + ratio * ratio).sqrt()
}
