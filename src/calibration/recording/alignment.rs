//! Estimates the delay and the mount together, by robust least squares on pairs that are found anew in
//! each step. For a true point p that moves at v in the list's frame, the model is
//!
//! measured = p(t − delay), seen from the mount, + (bias + slope · range) along the line of sight
//!
//! The errors of one object are correlated, so the uncertainty comes from the scatter between objects
//! and between stretches of time (a sandwich estimate).

use std::collections::BTreeMap;

use nalgebra::{DMatrix, DVector};

use super::gate::{Ellipse, Gate, LEAST_RADIUS, Offset};
use super::list::{Frame, Reference, Scan};
use super::search::{Guess, Search};
use super::truth::Moment;
use crate::calibration::numbers::{Estimate, median};
use crate::geometry::{Pose, Vector, direction, left_of, wrap};

/// The unknowns, as indices. `ALONG` is the share of [`Reference::Along`].
const X: usize = 0;
const Y: usize = 1;
const YAW: usize = 2;
const DELAY: usize = 3;
const BIAS: usize = 4;
const SLOPE: usize = 5;
const ALONG: usize = 6;
const UNKNOWNS: usize = 7;
/// How far each may be from what is stated, before any data. It decides what the data cannot.
const PRIOR_DEVIATIONS: [f64; UNKNOWNS] = [2.0, 2.0, 1.0, 1.0, 1.0, 0.02, 2.0];
/// Less than this of the first four changes nothing that a user could notice.
const NEGLIGIBLE: [f64; 4] = [0.005, 0.005, 1e-4, 1e-3];
/// Errors are taken to be independent between stretches of this many seconds.
const STRETCH: f64 = 10.0;
/// An offset of this many deviations has half the weight.
const HALF_WEIGHT: f64 = 3.0;

/// One pair: its offset, and how that changes with each unknown.
struct Pair {
    offset: Offset,
    along: [f64; UNKNOWNS],
    across: [f64; UNKNOWNS],
    /// Its object and its stretch of time.
    cluster: (i64, i64),
}

#[derive(Clone)]
pub struct Alignment<'a> {
    search: Search<'a>,
    values: [f64; UNKNOWNS],
    uncertainties: [f64; UNKNOWNS],
    is_free: [bool; UNKNOWNS],
    gate: Gate,
    /// The robust deviations along and across the line of sight at the median range, in metres.
    pub scatter: Vector,
    pub pairs: usize,
}

fn unknowns(guess: Guess) -> [f64; UNKNOWNS] {
    let Pose { position, yaw } = guess.mount;
    [position.x, position.y, yaw, guess.delay, 0.0, 0.0, 0.0]
}

impl<'a> Alignment<'a> {
    /// Starts from a search's guess. With [`Reference::Along`], the share is estimated too.
    pub fn refine(search: Search<'a>, guess: Guess, scans: &[&Scan]) -> Self {
        let mut is_free = [true; UNKNOWNS];
        is_free[ALONG] = matches!(search.reference, Reference::Along(_));
        let mut alignment = Self {
            search,
            values: unknowns(guess),
            uncertainties: [0.0; UNKNOWNS],
            is_free,
            gate: Gate::circle(LEAST_RADIUS.max(6.0 * search.typical_distance(guess))),
            scatter: Vector::repeat(LEAST_RADIUS),
            pairs: 0,
        };
        (0..5).for_each(|_| alignment.step(scans));
        alignment
    }

    /// Returns to its stated value each part of the mount, and then the delay, that the data do not
    /// tell from it. One at a time, since two may explain the same thing.
    pub fn simplify(&mut self, scans: &[&Scan]) {
        let stated = unknowns(self.search.stated);
        self.step(scans);
        for unknown in [Y, X, YAW, DELAY] {
            let change = (self.values[unknown] - stated[unknown]).abs();
            if change <= self.uncertainties[unknown].max(NEGLIGIBLE[unknown]) {
                self.values[unknown] = stated[unknown];
                self.is_free[unknown] = false;
                self.step(scans);
            }
        }
    }

    fn estimate(&self, unknown: usize) -> Estimate {
        Estimate {
            value: self.values[unknown],
            uncertainty: self.uncertainties[unknown],
        }
    }

    pub fn delay(&self) -> Estimate {
        self.estimate(DELAY)
    }

    pub fn mount(&self) -> Pose {
        Pose::new(self.values[X], self.values[Y], wrap(self.values[YAW]))
    }

    /// Of the mount's x, y and yaw.
    pub fn mount_uncertainties(&self) -> [f64; 3] {
        [X, Y, YAW].map(|unknown| self.uncertainties[unknown])
    }

    pub fn reference(&self) -> Reference {
        match self.search.reference {
            Reference::Along(_) => Reference::Along(self.values[ALONG]),
            other => other,
        }
    }

    /// The bias of the range at this range, in metres.
    pub fn range_bias(&self, range: f64) -> f64 {
        self.values[BIAS] + self.values[SLOPE] * range
    }

    /// Lower is better. A reference point should leave little scatter, and need no large bias.
    pub fn cost(&self) -> f64 {
        let moved = (self.mount().position - self.search.stated.mount.position).norm();
        let is_mount_open = self.search.frame == Frame::Sensor;
        let unexplained = self.values[BIAS].abs() + if is_mount_open { 0.0 } else { moved };
        libm::log(self.scatter.x * self.scatter.y) - 2.0 * libm::log(self.pairs as f64 + 1.0)
            + 0.3 * unexplained.min(3.0)
    }

    fn pair_scan(&self, scan: &Scan, pairs: &mut Vec<Pair>) -> Option<()> {
        let Search { truth, frame, .. } = self.search;
        let time = scan.time - self.values[DELAY];
        let now = truth.at(time)?;
        let mount = self.mount();
        let reference = self.reference();
        let world = Frame::World.sensor_axes(&now.carrier, mount);
        let list = frame.sensor_axes(&now.carrier, self.search.stated.mount);
        let objects: Vec<_> = (now.objects.iter().map(|it| it.object.to_local(&world))).collect();
        let expected = objects.iter().map(|object| {
            let point = reference.point(object);
            point + point.try_normalize(0.0).unwrap_or_default() * self.range_bias(point.norm())
        });
        let expected: Vec<_> = expected.collect();
        let measured = scan.objects.iter().map(|it| it.pose.position);
        let measured: Vec<_> = measured.map(|it| list.point_to_local(it)).collect();

        // A central difference does not share the noise of the truth at this time.
        let half_span = truth.interval.max(0.05);
        let neighbours = [-half_span, half_span].map(|shift| {
            let moment = truth.at(time + shift)?;
            let carrier = if frame == Frame::World { &now } else { &moment }.carrier;
            Some((Frame::World.sensor_axes(&carrier, mount), moment))
        });
        let point_in = |side: usize, id| {
            let (axes, moment): &(_, Moment) = neighbours[side].as_ref()?;
            Some(reference.point(&moment.find(id)?.object.to_local(axes)))
        };
        let vehicle = mount.axes();
        let assigned = self.gate.assign(&expected, &measured);
        for ((object, &point), column) in objects.iter().zip(&expected).zip(assigned) {
            let Some(column) = column else { continue };
            let velocity = match [0, 1].map(|side| point_in(side, object.id)) {
                [Some(before), Some(after)] => (after - before) / (2.0 * half_span),
                _ => continue,
            };
            let sight = point.try_normalize(0.0).unwrap_or(Vector::x());
            let changes = [
                vehicle.vector_to_local(Vector::x()),
                vehicle.vector_to_local(Vector::y()),
                left_of(point),
                velocity,
                -sight,
                -point,
                -direction(object.pose.yaw) * object.length,
            ];
            pairs.push(Pair {
                offset: Offset::between(point, measured[column]),
                along: changes.map(|change| sight.dot(&change)),
                across: changes.map(|change| sight.perp(&change)),
                cluster: (object.id, (time / STRETCH) as i64),
            });
        }
        Some(())
    }

    /// Pairs the scans, and takes one step of Gauss and Newton.
    fn step(&mut self, scans: &[&Scan]) {
        let mut pairs = Vec::new();
        for scan in scans {
            self.pair_scan(scan, &mut pairs);
        }
        self.pairs = pairs.len();
        let mut offsets: Vec<_> = pairs.iter().map(|pair| pair.offset).collect();
        let Some(scatter) = Ellipse::scatter(&mut offsets) else {
            return;
        };
        let range = median(offsets.iter().map(|offset| offset.range)).unwrap_or(0.0);
        self.scatter = Vector::new(scatter.along.at(range), scatter.across.at(range));
        self.gate = Gate::around(&mut offsets);

        let mut information = [[0.0; UNKNOWNS]; UNKNOWNS];
        let mut gradients = BTreeMap::new();
        for pair in &pairs {
            let gradient = gradients.entry(pair.cluster).or_insert([0.0; UNKNOWNS]);
            let along = (pair.offset.along, &pair.along, &scatter.along);
            let across = (pair.offset.across, &pair.across, &scatter.across);
            for (offset, changes, deviations) in [along, across] {
                let deviation = deviations.at(pair.offset.range);
                let size = offset / (HALF_WEIGHT * deviation);
                let weight = 1.0 / (deviation * deviation * (1.0 + size * size));
                for (i, change) in changes.iter().enumerate() {
                    gradient[i] += weight * change * offset;
                    for (j, other) in changes.iter().enumerate() {
                        information[i][j] += weight * change * other;
                    }
                }
            }
        }
        self.solve(&information, &gradients.into_values().collect::<Vec<_>>());
    }

    /// `gradients` has that of each cluster.
    fn solve(&mut self, information: &[[f64; UNKNOWNS]; UNKNOWNS], gradients: &[[f64; UNKNOWNS]]) {
        let free: Vec<_> = (0..UNKNOWNS).filter(|&k| self.is_free[k]).collect();
        let size = free.len();
        let stated = unknowns(self.search.stated);
        let precision = |k: usize| 1.0 / (PRIOR_DEVIATIONS[k] * PRIOR_DEVIATIONS[k]);
        let with_prior = |data: &dyn Fn(usize, usize) -> f64| {
            DMatrix::from_fn(size, size, |i, j| {
                data(free[i], free[j]) + if i == j { precision(free[i]) } else { 0.0 }
            })
        };
        let Some(factors) = with_prior(&|i, j| information[i][j]).cholesky() else {
            return;
        };
        let inverse = factors.inverse();
        let gradient = DVector::from_fn(size, |row, _| {
            let k = free[row];
            let of_data: f64 = gradients.iter().map(|cluster| cluster[k]).sum();
            of_data + precision(k) * (self.values[k] - stated[k])
        });
        let change = &inverse * gradient;

        // Few clusters understate their own scatter, and so does a robust weight.
        let clusters = gradients.len() as f64;
        let allowance = 1.5 * clusters / (clusters - size as f64).max(1.0);
        let between_clusters = with_prior(&|i, j| {
            let products = gradients.iter().map(|cluster| cluster[i] * cluster[j]);
            allowance * products.sum::<f64>()
        });
        let covariance = &inverse * between_clusters * &inverse;
        for (row, &k) in free.iter().enumerate() {
            self.values[k] -= change[row];
            self.uncertainties[k] = 2.0 * covariance[(row, row)].max(0.0).sqrt();
        }
    }
}
