//! Finds roughly by how much a list lags the truth and where its sensor is, before any object is
//! paired; or else what has been misread. The measure is the mean logarithm of the distances to the
//! nearest neighbours, which needs no knowledge of the sensor's accuracy.

use std::f64::consts::PI;

use super::list::{Frame, Reference, Scan};
use super::mismatch::{Mismatch, Reading};
use super::truth::Truth;
use crate::calibration::numbers::{Moments, quantile, spread_out};
use crate::geometry::{Pose, Vector, bounds};

/// So many scans are looked at, and so many objects in each.
const PROBES: usize = 80;
const OBJECTS_IN_A_PROBE: usize = 10;
/// Distances under this many metres are all as good.
const CLOSE: f64 = 0.1;
/// A guess must lower the score by this much to be taken, and by this much to be plainly better.
const BETTER: f64 = 0.05;
const PLAINLY_BETTER: f64 = 0.3;
/// A list belongs to the truth if a quarter of its distances are under this many metres, or under
/// this share of what chance gives.
const SURELY_PAIRED: f64 = 0.3;
const SHARE_OF_CHANCE: f64 = 0.6;

/// How a list may lie against the truth.
#[derive(Clone, Copy, Debug)]
pub struct Guess {
    /// The seconds by which the list's times are later.
    pub delay: f64,
    /// Where the sensor is on its vehicle.
    pub mount: Pose,
}

/// The true and the measured points of one scan, in the frame in which the sensor is said to be.
struct Probe {
    truth: Vec<Vector>,
    measured: Vec<Vector>,
}

#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub truth: &'a Truth,
    pub scans: &'a [&'a Scan],
    pub frame: Frame,
    pub reference: Reference,
    /// None for the positions as they are given.
    pub reading: Option<Reading>,
    /// What the user has said, or else the defaults.
    pub stated: Guess,
}

/// The scans that a search looks at, if the list lags by about `delay`.
pub fn probes<'a>(scans: &'a [Scan], truth: &Truth, delay: f64) -> Vec<&'a Scan> {
    let is_useful = |scan: &&Scan| !scan.objects.is_empty() && truth.covers(scan.time - delay);
    let useful: Vec<_> = scans.iter().filter(is_useful).collect();
    spread_out(&useful, PROBES).copied().collect()
}

/// From `from` to `to`, every `step`.
fn steps(from: f64, to: f64, step: f64) -> impl Iterator<Item = f64> {
    ((from / step).round() as i32..=(to / step).round() as i32).map(move |k| f64::from(k) * step)
}

/// From each point of the smaller set to the nearest of the other.
fn nearest_distances(one: &[Vector], other: &[Vector], distances: &mut Vec<f64>) {
    let (few, many) = if one.len() <= other.len() {
        (one, other)
    } else {
        (other, one)
    };
    for point in spread_out(few, OBJECTS_IN_A_PROBE) {
        let mut least = f64::MAX;
        for other in many {
            let dx = other.x - point.x;
            let dy = other.y - point.y;
            least = least.min(dx * dx + dy * dy);
        }
        distances.push(least.sqrt());
    }
}

impl Search<'_> {
    fn probes_at(&self, delay: f64) -> Vec<Probe> {
        let probe = |scan: &&Scan| {
            let mut moment = self.truth.at(scan.time - delay)?;
            if self.reading == Some(Reading::CarrierInDegrees) {
                moment.carrier.ego.pose.yaw = moment.carrier.ego.pose.yaw.to_radians();
            }
            let [world, list] = [Frame::World, self.frame]
                .map(|frame| frame.sensor_axes(&moment.carrier, self.stated.mount));
            let true_objects = moment.objects.iter().map(|it| it.object.to_local(&world));
            let read = |given| self.reading.map_or(given, |it| it.position(given));
            let positions = scan.objects.iter().map(|it| read(it.pose.position));
            Some(Probe {
                truth: true_objects.map(|it| self.reference.point(&it)).collect(),
                measured: positions.map(|it| list.point_to_local(it)).collect(),
            })
        };
        self.scans.iter().filter_map(probe).collect()
    }

    fn distances(&self, probes: &[Probe], mount: Pose) -> Vec<f64> {
        let moved = self.stated.mount.axes().pose_to_local(mount).axes();
        let mut distances = Vec::new();
        let mut measured = Vec::new();
        for probe in probes {
            measured.clear();
            measured.extend(probe.measured.iter().map(|&it| moved.point_to_parent(it)));
            nearest_distances(&probe.truth, &measured, &mut distances);
        }
        distances
    }

    /// Lower is better. Of guesses that fit alike, as in a scene that repeats, the plainest wins.
    fn score_of(&self, probes: &[Probe], guess: Guess) -> f64 {
        let distances = self.distances(probes, guess.mount).into_iter();
        let logarithms: Moments = distances.map(|it| libm::log(it + CLOSE)).collect();
        let stated = self.stated;
        let strangeness = 0.05 * libm::log1p((guess.delay - stated.delay).abs())
            + 0.05 * (guess.mount.yaw - stated.mount.yaw).abs()
            + 0.01 * (guess.mount.position - stated.mount.position).norm();
        let mean = logarithms
            .mean()
            .filter(|_| 4 * probes.len() >= self.scans.len());
        mean.map_or(f64::MAX, |mean| mean + strangeness)
    }

    pub fn score(&self, guess: Guess) -> f64 {
        self.score_of(&self.probes_at(guess.delay), guess)
    }

    /// The best of these further delays, with its score.
    fn best_delay(&self, from: Guess, delays: impl Iterator<Item = f64>) -> (f64, Guess) {
        let guesses = delays.map(|delay| Guess {
            delay: from.delay + delay,
            ..from
        });
        let scored = guesses.map(|guess| (self.score(guess), guess));
        (scored.min_by(|a, b| a.0.total_cmp(&b.0))).unwrap_or((f64::MAX, from))
    }

    /// The score if the sensor is where it is said to be, and has a usual latency.
    pub fn score_as_stated(&self) -> f64 {
        self.best_delay(self.stated, steps(0.0, 0.5, 0.1)).0
    }

    /// Changes whichever of the delay, the yaw, x and y helps most, until none does.
    fn descend(&self, mut guess: Guess) -> Guess {
        for _ in 0..5 {
            let probes = self.probes_at(guess.delay);
            let Pose { position, yaw } = guess.mount;
            let turns = steps(-PI, PI, 0.08).chain(steps(-0.1, 0.1, 0.01));
            let mounts = (turns.map(|turn| Pose::new(position.x, position.y, yaw + turn)))
                .chain(steps(-6.0, 6.0, 0.5).map(|x| Pose::new(position.x + x, position.y, yaw)))
                .chain(steps(-3.0, 3.0, 0.5).map(|y| Pose::new(position.x, position.y + y, yaw)));
            let delays = steps(-0.2, 0.5, 0.05).chain(steps(-2.0, 3.0, 0.2));
            let moves = (mounts.map(|mount| Guess { mount, ..guess }))
                .map(|guess| (self.score_of(&probes, guess), guess))
                .chain([self.best_delay(guess, delays)]);
            match moves.min_by(|a, b| a.0.total_cmp(&b.0)) {
                Some((score, better)) if score < self.score_of(&probes, guess) - BETTER => {
                    guess = better;
                }
                _ => break,
            }
        }
        guess
    }

    /// The best guess. If a usual latency gives no close fit, clocks a minute apart are tried too.
    pub fn run(&self) -> Guess {
        let near = self.descend(self.stated);
        if self.typical_distance(near) <= SURELY_PAIRED {
            return near;
        }
        let (score, far) = self.best_delay(self.stated, steps(-60.0, 60.0, 0.25));
        if score < self.score(near) - BETTER {
            self.descend(far)
        } else {
            near
        }
    }

    /// The distance in metres that a quarter of the nearest neighbours are within.
    pub fn typical_distance(&self, guess: Guess) -> f64 {
        let mut distances = self.distances(&self.probes_at(guess.delay), guess.mount);
        quantile(&mut distances, 0.25).unwrap_or(f64::MAX)
    }

    /// Whether the list is nearer to the truth than when it is turned, or taken at another time.
    pub fn is_convincing(&self, guess: Guess) -> bool {
        let found = self.typical_distance(guess);
        if found <= SURELY_PAIRED {
            return true;
        }
        let mut turned = guess;
        turned.mount.yaw += 1.0;
        let mut probes = self.probes_at(guess.delay);
        let mut later: Vec<_> = probes.iter().map(|probe| probe.truth.clone()).collect();
        later.rotate_left(probes.len() / 3);
        let mut changes = Vec::new();
        for (probe, later) in probes.iter_mut().zip(later) {
            nearest_distances(&probe.truth, &later, &mut changes);
            probe.truth = later;
        }
        let at_another_time = quantile(&mut self.distances(&probes, guess.mount), 0.25);
        let stands_still = quantile(&mut changes, 0.25).is_none_or(|change| change < found / 2.0);
        found < SHARE_OF_CHANCE * self.typical_distance(turned)
            && (stands_still || at_another_time.is_some_and(|it| found < SHARE_OF_CHANCE * it))
    }

    /// A frame or a reading that fits plainly better than the stated one, and as well as `best`.
    pub fn misreading(&self, best: Guess) -> Option<Mismatch> {
        let frames = Frame::ALL.map(|frame| (Self { frame, ..*self }, Mismatch::Frame(frame)));
        let readings = Reading::MISTAKEN.map(|reading| {
            (
                Self {
                    reading: Some(reading),
                    ..*self
                },
                Mismatch::Misread(reading),
            )
        });
        let scored = (frames.into_iter().chain(readings)).map(|(other, cause)| {
            (
                other.best_delay(self.stated, steps(0.0, 0.5, 0.1)),
                other,
                cause,
            )
        });
        let ((score, guess), other, cause) = scored.min_by(|a, b| a.0.0.total_cmp(&b.0.0))?;
        let is_better = score < self.score_as_stated() - PLAINLY_BETTER
            && score < self.score(best) + PLAINLY_BETTER;
        (is_better && other.is_convincing(guess)).then_some(cause)
    }

    /// Whether the list fits the sensor's frame nearly as well as its own, or better.
    pub fn fits_the_sensor_frame(&self) -> bool {
        let frame = Frame::Sensor;
        Self { frame, ..*self }.score_as_stated() < self.score_as_stated() + PLAINLY_BETTER
    }

    /// Whether all positions lie within a fraction of a degree on the globe, and not at its origin.
    pub fn looks_geographic(&self) -> bool {
        let objects = self.scans.iter().flat_map(|scan| &scan.objects);
        let (low, high) = bounds(objects.map(|it| it.pose.position));
        (1e-7..0.2).contains(&(high - low).norm()) && (1.0..=180.0).contains(&high.amax())
    }
}
