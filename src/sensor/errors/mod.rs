//! The errors of a measurement. For each quantity, at the true range r:
//!
//! error = mean(r) + σ(r) · u
//!
//! u is a standard normal variable, which may have a memory, or Student's t of unit variance.

mod classes;
mod memory;
mod student;

use std::f64::consts::PI;

use memory::Correlations;
pub(super) use memory::{Channel, Dice, ErrorMemory, Remembered};
use student::Student;

use super::effects::{BATCH, Gaussian, Imperfection, Noise, Quantity};
use super::measurement::{Deviations, Measurement};
use super::{Classification, ErrorModel, ErrorModels, Realism, Table};
use crate::geometry::{Pose, Vector, direction, left_of, wrap};
use crate::scene::Placement;

/// Noise leaves at least this many metres of a size, so that a box stays a box.
const LEAST_SIZE: f64 = 0.01;

/// The sensor's velocity over ground, in the axes of its level frame.
pub(super) struct SensorVelocity {
    /// In the axes that it has.
    pub actual: Vector,
    /// In those that it believes it has, which differ while it is misaligned.
    pub believed: Vector,
}

impl SensorVelocity {
    pub fn new(placement: &Placement, misalignment: f64) -> Self {
        let mount = placement.mount;
        let believed = (mount.axes()).vector_to_local(placement.ego.velocity_at(mount.position));
        let fault = Pose::new(0.0, 0.0, misalignment).axes();
        Self {
            actual: fault.vector_to_local(believed),
            believed,
        }
    }
}

/// How one quantity errs.
#[derive(Debug)]
struct Law {
    constant: Gaussian,
    std_dev_by_range: Option<Table>,
    mean_by_range: Option<Table>,
    tail: Option<Student>,
    /// Whether `constant` says all.
    is_constant: bool,
}

/// One error, and the deviation with which it was drawn.
struct Error {
    value: f64,
    std_dev: f64,
}

impl Law {
    fn new(constant: Gaussian, model: &ErrorModel) -> Self {
        Self {
            constant,
            std_dev_by_range: model.std_dev_by_range.clone(),
            mean_by_range: model.mean_by_range.clone(),
            tail: model.tail.map(Student::new),
            is_constant: model.std_dev_by_range.is_none()
                && model.mean_by_range.is_none()
                && model.tail.is_none(),
        }
    }

    fn is_random(&self) -> bool {
        self.constant.std_dev > 0.0 || self.std_dev_by_range.is_some()
    }

    #[inline(always)]
    fn error(&self, range: f64, normal: f64, noise_factor: f64) -> Error {
        if !self.is_constant {
            return self.shaped_error(range, normal, noise_factor);
        }
        let std_dev = self.constant.std_dev * noise_factor;
        Error {
            value: self.constant.mean + std_dev * normal,
            std_dev,
        }
    }

    /// An error that depends on the range, or has heavy tails.
    fn shaped_error(&self, range: f64, normal: f64, noise_factor: f64) -> Error {
        let look_up = |table: &Option<Table>| table.as_ref().map(|table| table.at(range));
        let mean = look_up(&self.mean_by_range).unwrap_or(self.constant.mean);
        let std_dev =
            look_up(&self.std_dev_by_range).unwrap_or(self.constant.std_dev) * noise_factor;
        let unit = self
            .tail
            .as_ref()
            .map_or(normal, |tail| tail.of_normal(normal));
        Error {
            value: mean + std_dev * unit,
            std_dev,
        }
    }
}

/// The variables u of a batch of measurements, in the pairs that share a draw.
struct Normals {
    /// Of the range and the azimuth.
    position: [[f64; 2]; BATCH],
    /// Of the range rate and the cross velocity.
    velocity: [[f64; 2]; BATCH],
    /// Of the length and the width.
    size: [[f64; 2]; BATCH],
    /// The second of each pair is not used.
    yaw: [[f64; 2]; BATCH],
}

/// How all quantities err.
#[derive(Debug)]
pub struct ErrorLaws {
    range: Law,
    azimuth: Law,
    range_rate: Law,
    cross_velocity: Law,
    yaw: Law,
    size: Law,
    yaw_flip_probability: f64,
    /// Whether no quantity has any error.
    is_exact: bool,
    classification: Classification,
    pub(super) correlations: Correlations,
}

impl ErrorLaws {
    pub(super) fn new(noise: &Noise, realism: &Realism) -> Self {
        let errors = &realism.errors;
        let correlation = |channel| match channel {
            Channel::Range => errors.range.correlation,
            Channel::Azimuth => errors.azimuth.correlation,
            Channel::RangeRate => errors.range_rate.correlation,
            Channel::CrossVelocity => errors.cross_velocity.correlation,
            Channel::Length | Channel::Width => errors.size.correlation,
            Channel::Yaw | Channel::YawFlip => errors.yaw.correlation,
            Channel::Miss => realism.detectability.correlation,
            Channel::Recognition | Channel::Confusion => realism.classification.correlation,
        };
        Self {
            range: Law::new(noise.range, &errors.range),
            azimuth: Law::new(noise.azimuth, &errors.azimuth),
            range_rate: Law::new(noise.range_rate, &errors.range_rate),
            cross_velocity: Law::new(noise.cross_velocity, &errors.cross_velocity),
            yaw: Law::new(noise.yaw, &errors.yaw),
            size: Law::new(noise.size, &errors.size),
            yaw_flip_probability: errors.yaw_flip_probability,
            is_exact: *noise == Noise::default() && *errors == ErrorModels::default(),
            classification: realism.classification.clone(),
            correlations: Channel::ALL.map(correlation),
        }
    }

    /// The error of a ray that ends at `range`. A ray meets ever new points, so it has no memory.
    #[inline]
    pub(super) fn of_ray(&self, ray: usize, range: f64, imperfection: &Imperfection) -> f64 {
        if self.is_exact {
            return 0.0;
        }
        let normal = if self.range.is_random() {
            imperfection.draws(ray as i64, Quantity::Ray).normal()
        } else {
            0.0
        };
        self.range
            .error(range, normal, imperfection.noise_factor)
            .value
    }

    /// Adds the errors to measurements that have none yet. Position and velocity follow from the
    /// noisy range, azimuth and rates, so that no true value leaks.
    pub(super) fn apply(
        &self,
        measurements: &mut [Measurement],
        dice: &Dice,
        velocity: &SensorVelocity,
    ) {
        let is_exact = self.is_exact && velocity.actual == velocity.believed;
        for batch in measurements.chunks_mut(BATCH) {
            for seen in batch.iter_mut() {
                classes::classify(seen, &self.classification, dice);
            }
            if is_exact {
                continue;
            }
            let normals = self.draw(batch, dice);
            for (index, seen) in batch.iter_mut().enumerate() {
                self.perturb(seen, &normals, index, dice, velocity);
            }
        }
    }

    fn draw(&self, batch: &[Measurement], dice: &Dice) -> Normals {
        let normals = |laws: [&Law; 2], channels| {
            if laws.iter().any(|law| law.is_random()) {
                dice.normals(batch, channels)
            } else {
                [[0.0; 2]; BATCH]
            }
        };
        Normals {
            position: normals(
                [&self.range, &self.azimuth],
                [Channel::Range, Channel::Azimuth],
            ),
            velocity: normals(
                [&self.range_rate, &self.cross_velocity],
                [Channel::RangeRate, Channel::CrossVelocity],
            ),
            size: normals([&self.size; 2], [Channel::Length, Channel::Width]),
            yaw: normals([&self.yaw; 2], [Channel::Yaw; 2]),
        }
    }

    /// `index` is the measurement's place in the batch of these `normals`.
    #[inline]
    fn perturb(
        &self,
        seen: &mut Measurement,
        normals: &Normals,
        index: usize,
        dice: &Dice,
        velocity: &SensorVelocity,
    ) {
        let true_range = seen.range;
        let factor = dice.noise_factor();
        let range = self
            .range
            .error(true_range, normals.position[index][0], factor);
        let azimuth = self
            .azimuth
            .error(true_range, normals.position[index][1], factor);
        let along = self
            .range_rate
            .error(true_range, normals.velocity[index][0], factor);
        let across = self
            .cross_velocity
            .error(true_range, normals.velocity[index][1], factor);
        let length = self.size.error(true_range, normals.size[index][0], factor);
        let width = self.size.error(true_range, normals.size[index][1], factor);
        let yaw = self.yaw.error(true_range, normals.yaw[index][0], factor);
        let is_flipped = self.yaw_flip_probability > 0.0
            && dice.uniform(seen, Channel::YawFlip) < self.yaw_flip_probability;

        let true_sight = seen.sight();
        let true_point = true_sight * seen.range;
        let true_azimuth = seen.azimuth;
        seen.range = (seen.range + range.value).max(0.0);
        seen.azimuth = wrap(true_azimuth + azimuth.value);
        let sight = if seen.azimuth == true_azimuth {
            true_sight
        } else {
            direction(seen.azimuth)
        };
        // Errors are added as differences, so that an ideal sensor passes its input on unrounded.
        seen.shift(sight * seen.range - true_point);

        let true_cross = true_sight.perp(&(seen.object.velocity - velocity.actual));
        let true_relative = true_sight * seen.range_rate + left_of(true_sight) * true_cross;
        seen.range_rate += along.value;
        let relative = sight * seen.range_rate + left_of(sight) * (true_cross + across.value);
        let object = &mut seen.object;
        object.velocity += relative - true_relative + (velocity.believed - velocity.actual);
        object.pose.yaw = wrap(object.pose.yaw + yaw.value + if is_flipped { PI } else { 0.0 });
        object.length = resize(object.length, length.value);
        object.width = resize(object.width, width.value);

        seen.range_error = range.value;
        seen.range_rate_error = along.value;
        let with_turn = |std_dev: f64, speed_at_right_angles: f64| {
            Vector::new(std_dev, speed_at_right_angles * azimuth.std_dev).norm()
        };
        seen.std_dev = Deviations {
            range: range.std_dev,
            azimuth: azimuth.std_dev,
            range_rate: along.std_dev,
            along_velocity: with_turn(along.std_dev, true_cross + across.value),
            cross_velocity: with_turn(across.std_dev, seen.range_rate),
            yaw: yaw.std_dev,
            size: length.std_dev,
        };
    }
}

/// A size of 0 says that the object is a disc or a point, and so stays 0.
fn resize(size: f64, error: f64) -> f64 {
    if size > 0.0 {
        (size + error).max(LEAST_SIZE.min(size))
    } else {
        0.0
    }
}
