//! The Kalman filter of one track.
//!
//! The state has blocks of two numbers: the position, the velocity, and a *drift* for each sensor
//! whose errors have a memory, which is its present error in range and azimuth in units of their
//! deviations. A measurement at Δt from the filter's time is
//!
//! position + Δt · velocity + B · drift + white noise
//!
//! For a late one Δt is negative, and its noise grows by what the object may have done since.

use serde::{Deserialize, Serialize};

use super::contact::{Contact, Matrix, redundancy};
use super::sensors::Scan;
use crate::geometry::Vector;
use crate::sensor::Correlation;

const POSITION: usize = 0;
const VELOCITY: usize = 1;
const FIRST_DRIFT: usize = 2;
/// A further sensor's errors count as white ones that are no more informative.
const MOST_DRIFTS: usize = 4;
const BLOCKS: usize = FIRST_DRIFT + MOST_DRIFTS;
/// A sensor that has not measured the track for so many seconds gives its block up to another.
const STALE_DRIFT: f64 = 1.0;
/// In m²/s: how far a position strays from what the velocity says, as that of a recording does.
const WANDER: f64 = 0.002;

/// Its field names are the keys of a saved state.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Filter {
    /// That of the latest measurement.
    pub time: f64,
    mean: [Vector; BLOCKS],
    covariance: [[Matrix; BLOCKS]; BLOCKS],
    /// Those in use come first.
    drifts: [Option<Drift>; MOST_DRIFTS],
}

/// Whose error a block holds, and as of when.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Drift {
    sensor: usize,
    time: f64,
}

/// A vector with its covariance.
#[derive(Clone, Copy, Debug)]
pub(super) struct Gaussian2 {
    pub mean: Vector,
    pub covariance: Matrix,
}

impl Gaussian2 {
    /// The square of the mean's distance from 0, in standard deviations.
    pub fn distance_squared(&self) -> f64 {
        let inverse = self.covariance.try_inverse();
        inverse.map_or(f64::INFINITY, |inverse| {
            self.mean.dot(&(inverse * self.mean))
        })
    }

    /// The same with this variance added along each axis.
    pub fn widened(self, variance: f64) -> Self {
        Self {
            covariance: self.covariance + Matrix::identity() * variance,
            ..self
        }
    }

    /// The difference between two that are independent.
    pub fn minus(self, other: Self) -> Self {
        Self {
            mean: self.mean - other.mean,
            covariance: self.covariance + other.covariance,
        }
    }
}

impl Filter {
    pub fn new(contact: &Contact, scan: &Scan) -> Self {
        let mut filter = Self {
            time: scan.time,
            mean: [Vector::zeros(); BLOCKS],
            covariance: [[Matrix::zeros(); BLOCKS]; BLOCKS],
            drifts: [None; MOST_DRIFTS],
        };
        let drift = contact.drift;
        filter.mean[POSITION] = contact.seen.position;
        filter.covariance[POSITION][POSITION] = contact.white + drift * drift.transpose();
        if let Some(block) = filter.prepare_drift(contact, scan) {
            filter.covariance[POSITION][block] = -drift;
            filter.covariance[block][POSITION] = -drift.transpose();
        }
        filter.mean[VELOCITY] = contact.seen.velocity.unwrap_or_default();
        filter.covariance[VELOCITY][VELOCITY] = if contact.seen.velocity.is_some() {
            contact.velocity_covariance(Vector::repeat(1.0))
        } else {
            Matrix::identity() * (scan.settings.speed_std_dev * scan.settings.speed_std_dev)
        };
        filter
    }

    /// The position at a time before or after the filter's, under an acceleration of this density.
    #[inline]
    pub fn position_at(&self, time: f64, density: f64) -> Gaussian2 {
        let lead = time - self.time;
        let p = &self.covariance;
        let position = Gaussian2 {
            mean: self.mean[POSITION] + self.mean[VELOCITY] * lead,
            covariance: p[POSITION][POSITION]
                + (p[POSITION][VELOCITY] + p[VELOCITY][POSITION]) * lead
                + p[VELOCITY][VELOCITY] * (lead * lead),
        };
        position.widened(stray(lead.abs(), density))
    }

    /// Likewise the velocity.
    #[inline]
    pub fn velocity_at(&self, time: f64, density: f64) -> Gaussian2 {
        let velocity = Gaussian2 {
            mean: self.mean[VELOCITY],
            covariance: self.covariance[VELOCITY][VELOCITY],
        };
        velocity.widened(density * (time - self.time).abs())
    }

    /// The contact's position less the one that its sensor should measure of this track.
    pub fn position_residual(&self, contact: &Contact, scan: &Scan) -> Gaussian2 {
        let mut expected = self.position_at(scan.time, scan.settings.acceleration_density());
        expected.covariance += contact.white + contact.drift * contact.drift.transpose();
        if let Some((block, drift)) = self.drift_of(scan.sensor) {
            let p = &self.covariance;
            let kept =
                contact.drift * retention(scan.profile.position_errors, scan.time - drift.time);
            let with_drift = p[POSITION][block] + p[VELOCITY][block] * (scan.time - self.time);
            let cross = with_drift * kept.transpose();
            expected.mean += kept * self.mean[block];
            expected.covariance += cross
                + cross.transpose()
                + kept * (p[block][block] - Matrix::identity()) * kept.transpose();
        }
        Gaussian2 {
            mean: contact.seen.position - expected.mean,
            covariance: expected.covariance,
        }
    }

    /// Likewise its velocity, if it has one.
    pub fn velocity_residual(&self, contact: &Contact, scan: &Scan) -> Option<Gaussian2> {
        let measured = Gaussian2 {
            mean: contact.seen.velocity?,
            covariance: contact.velocity_covariance(Vector::repeat(1.0)),
        };
        Some(measured.minus(self.velocity_at(scan.time, scan.settings.acceleration_density())))
    }

    /// Takes in a contact. `offset` is how far its position is from the centre of the track's box,
    /// and `interval` the time since its sensor last measured the track.
    pub fn update(&mut self, contact: &Contact, offset: Gaussian2, interval: f64, scan: &Scan) {
        let density = scan.settings.acceleration_density();
        self.predict(scan.time, density);
        let lag = self.time - scan.time;
        let factors = |errors: [Correlation; 2]| {
            Vector::from(errors.map(|correlation| redundancy(correlation, interval)))
        };
        let block = self.prepare_drift(contact, scan);
        if let Some(velocity) = contact.seen.velocity {
            let noise = contact.velocity_covariance(factors(scan.profile.velocity_errors));
            let residual = Gaussian2 {
                mean: velocity - self.mean[VELOCITY],
                covariance: self.covariance[VELOCITY][VELOCITY] + noise,
            };
            let cross = std::array::from_fn(|row| self.covariance[row][VELOCITY]);
            self.correct(&cross, residual.widened(density * lag));
        }

        let mut cross: [Matrix; BLOCKS] = std::array::from_fn(|row| {
            self.covariance[row][POSITION] - self.covariance[row][VELOCITY] * lag
        });
        let mut residual = Gaussian2 {
            mean: contact.seen.position
                - offset.mean
                - (self.mean[POSITION] - self.mean[VELOCITY] * lag),
            covariance: contact.white + offset.covariance,
        };
        let drift = contact.drift_without(residual.mean, scan);
        if let Some(block) = block {
            for (cross, row) in cross.iter_mut().zip(&self.covariance) {
                *cross += row[block] * drift.transpose();
            }
            residual.mean -= drift * self.mean[block];
            residual.covariance += drift * cross[block];
        } else {
            let whole = (scan.profile.position_errors).map(|it| Correlation::new(it.time, 1.0));
            residual.covariance +=
                drift * Matrix::from_diagonal(&factors(whole)) * drift.transpose();
        }
        residual.covariance += cross[POSITION] - cross[VELOCITY] * lag;
        self.correct(&cross, residual.widened(stray(lag, density)));
    }

    /// Moves the position by a step that is no motion, as when more of the object comes into view.
    pub fn displace(&mut self, step: Gaussian2) {
        self.mean[POSITION] += step.mean;
        self.covariance[POSITION][POSITION] += step.covariance;
    }

    /// Whether all its numbers are finite.
    pub fn is_sound(&self) -> bool {
        let sum_of = |block: usize| self.mean[block].sum() + self.covariance[block][block].sum();
        (0..self.blocks()).map(sum_of).sum::<f64>().is_finite()
    }

    /// The number of blocks in use.
    fn blocks(&self) -> usize {
        FIRST_DRIFT + self.drifts.iter().flatten().count()
    }

    fn drift_of(&self, sensor: usize) -> Option<(usize, Drift)> {
        let mut drifts = (FIRST_DRIFT..).zip(self.drifts.iter().flatten().copied());
        drifts.find(|(_, drift)| drift.sensor == sensor)
    }

    /// Moves on to `time`, if that is later than the filter's.
    fn predict(&mut self, time: f64, density: f64) {
        let lead = time - self.time;
        if lead <= 0.0 {
            return;
        }
        self.time = time;
        self.mean[POSITION] += self.mean[VELOCITY] * lead;
        let blocks = self.blocks();
        let [positions, velocities, ..] = &mut self.covariance;
        for (position, velocity) in positions[..blocks].iter_mut().zip(velocities) {
            *position += *velocity * lead;
        }
        for row in &mut self.covariance[..blocks] {
            row[POSITION] += row[VELOCITY] * lead;
        }
        let p = &mut self.covariance;
        let shared = Matrix::identity() * (density * lead * lead / 2.0);
        p[POSITION][POSITION] += Matrix::identity() * stray(lead, density);
        p[POSITION][VELOCITY] += shared;
        p[VELOCITY][POSITION] += shared;
        p[VELOCITY][VELOCITY] += Matrix::identity() * (density * lead);
    }

    /// Brings the block of the scan's sensor to the scan's time. Gives None if the sensor's errors have
    /// no memory, or no block is free.
    fn prepare_drift(&mut self, contact: &Contact, scan: &Scan) -> Option<usize> {
        if contact.drift == Matrix::zeros() {
            return None;
        }
        let (block, kept) = if let Some((block, drift)) = self.drift_of(scan.sensor) {
            let kept = retention(scan.profile.position_errors, scan.time - drift.time);
            (block, kept)
        } else {
            let is_free =
                |drift: &Option<Drift>| drift.is_none_or(|it| scan.time - it.time > STALE_DRIFT);
            (
                FIRST_DRIFT + self.drifts.iter().position(is_free)?,
                Matrix::zeros(),
            )
        };
        self.drifts[block - FIRST_DRIFT] = Some(Drift {
            sensor: scan.sensor,
            time: scan.time,
        });
        self.mean[block] = kept * self.mean[block];
        let blocks = self.blocks();
        let p = &mut self.covariance;
        let own = kept * (p[block][block] - Matrix::identity()) * kept + Matrix::identity();
        for row in &mut p[..blocks] {
            row[block] *= kept;
        }
        for entry in &mut p[block][..blocks] {
            *entry = kept * *entry;
        }
        p[block][block] = own;
        Some(block)
    }

    /// The Kalman update. `cross` is the covariance of each block with the measurement.
    fn correct(&mut self, cross: &[Matrix; BLOCKS], residual: Gaussian2) {
        let Some(inverse) = residual.covariance.try_inverse() else {
            return;
        };
        for row in 0..self.blocks() {
            let gain = cross[row] * inverse;
            self.mean[row] += gain * residual.mean;
            for (column, other) in cross[..row].iter().enumerate() {
                let reduced = self.covariance[row][column] - gain * other.transpose();
                self.covariance[row][column] = reduced;
                self.covariance[column][row] = reduced.transpose();
            }
            let own = self.covariance[row][row] - gain * cross[row].transpose();
            self.covariance[row][row] = (own + own.transpose()) / 2.0;
        }
    }
}

/// The variance of how far an object strays from a straight course in so many seconds.
fn stray(seconds: f64, density: f64) -> f64 {
    seconds * (WANDER + density * seconds * seconds / 3.0)
}

/// The share of each of two errors that is left after so many seconds, as a diagonal.
fn retention(errors: [Correlation; 2], seconds: f64) -> Matrix {
    let share = |correlation: Correlation| {
        if correlation.time > 0.0 {
            libm::exp(-seconds / correlation.time)
        } else {
            0.0
        }
    };
    Matrix::from_diagonal(&Vector::from(errors.map(share)))
}
