//! A recording that is ready to be measured.

use super::gate::{Gate, LEAST_RADIUS};
use super::list::{List, MAX_SAMPLES, Properties, Reference, Scan};
use super::mismatch::Mismatch;
use super::pairing::{Pairing, Quantity};
use super::registration::{LEAST_PAIRS, Registration, Stated};
use super::scene::Scene;
use super::schedule::{self, Schedule};
use super::truth::Truth;
use crate::calibration::numbers::{Estimate, median, spread_out};
use crate::geometry::Vector;

/// An excerpt has about so many objects, where each sample counts as a few for the work that it takes.
const EXCERPT: usize = 80_000;
const OBJECTS_FOR_A_SAMPLE: usize = 8;
/// It is made of stretches of so many seconds, which is longer than most errors remember.
const STRETCH: f64 = 20.0;
/// The files are swapped if the truth jitters by these metres, and by this many times the list.
const NOTICEABLE_JITTER: f64 = 0.01;
const JITTER_RATIO: f64 = 2.5;

/// A gate is widened by this factor for as long as that adds this share to the pairs, beyond chance.
const WIDENING: f64 = 1.5;
const WORTHWHILE_GAIN: f64 = 0.03;

/// The gate that suits the errors of these scans, from a first one.
fn shaped(mut gate: Gate, scene: &Scene, scans: &[&Scan]) -> Gate {
    let turn = gate.turn;
    for _ in 0..3 {
        gate = Gate::around(&mut Pairing::new(scene, scans.iter().copied(), &gate).offsets());
        gate.turn = turn;
    }
    // Some objects, such as long ones, may have far greater errors than most.
    for _ in 0..3 {
        let pairing = Pairing::new(scene, scans.iter().copied(), &gate);
        if pairing.near_misses(WIDENING) <= WORTHWHILE_GAIN * pairing.pairs().count() as f64 {
            break;
        }
        gate.scale *= WIDENING;
    }
    gate
}

pub struct Paired {
    pub truth: Truth,
    /// In the sensor's frame, at the times of the truth that they show, and with the empty ones.
    pub scans: Vec<Scan>,
    pub measured: Properties,
    pub blocked: Properties,
    pub stated: Stated,
    pub registration: Registration,
    /// In seconds.
    pub period: Estimate,
    pub gate: Gate,
    /// Whether the list's velocities were found to be relative to the vehicle.
    pub seems_relative: bool,
    /// For how many seconds the sensor is taken to have been off while the truth ran.
    pub seconds_off: f64,
    /// The share of the list's samples that are left out, because the truth lacks their time.
    pub share_uncovered: f64,
}

impl Paired {
    pub fn new(truth: Truth, mut list: List, stated: Stated) -> Result<Self, Mismatch> {
        let schedule = Schedule::of(&list.scans, list.has_empty_scans, stated.period);
        let schedule = schedule.ok_or(Mismatch::TooFewPairs(0))?;
        let registration = Registration::find(&list, &truth, &stated)?;
        let all_scans = list.scans.len();
        list.scans.retain_mut(|scan| {
            scan.time -= registration.delay.value;
            let Some(carrier) = truth.carrier_at(scan.time) else {
                return false;
            };
            let axes = (registration.frame).sensor_axes(&carrier, registration.mount);
            for object in &mut scan.objects {
                *object = object.to_local(&axes);
            }
            true
        });
        let share_uncovered = 1.0 - list.scans.len() as f64 / all_scans as f64;
        let (scans, seconds_off) = if schedule.hides_empty_scans {
            let period = schedule.period.value;
            let seconds: f64 = truth.trials().iter().map(|(start, end)| end - start).sum();
            if seconds / period > MAX_SAMPLES as f64 {
                return Err(Mismatch::TooManySamples { period });
            }
            schedule::fill(list.scans, period, &truth, registration.mount)
        } else {
            (list.scans, 0.0)
        };
        let radius = (stated.gate).unwrap_or(LEAST_RADIUS.max(registration.first_radius));
        let mut paired = Self {
            truth,
            scans,
            measured: list.measured,
            blocked: list.blocked,
            stated,
            registration,
            period: schedule.period,
            gate: Gate::circle(radius),
            seems_relative: false,
            seconds_off,
            share_uncovered,
        };
        paired.gate.turn = registration.azimuth_bias();
        paired.inspect()?;
        paired.seems_relative &= !list.has_relative_velocities;
        if paired.seems_relative || list.has_relative_velocities {
            paired.add_own_velocity();
        }
        Ok(paired)
    }

    /// Shapes the gate to the errors of an excerpt, and looks at its pairs for what is amiss.
    fn inspect(&mut self) -> Result<(), Mismatch> {
        let excerpt = self.excerpt();
        let scene = self.scene_at(excerpt.iter().copied(), self.registration.reference);
        let is_vouched = self.stated.gate.is_some();
        let gate = if is_vouched {
            self.gate.clone()
        } else {
            shaped(self.gate.clone(), &scene, &excerpt)
        };
        let pairing = Pairing::new(&scene, excerpt.iter().copied(), &gate);
        let pairs = pairing.pairs().count();
        if pairs < LEAST_PAIRS {
            return Err(Mismatch::TooFewPairs(pairs));
        }
        if let Some((truth, list)) = pairing.jitter().filter(|_| !is_vouched)
            && truth > NOTICEABLE_JITTER.max(JITTER_RATIO * list)
        {
            return Err(Mismatch::Swapped { truth, list });
        }
        if !is_vouched && self.measured.id && pairing.outlasts_the_truth() {
            return Err(Mismatch::Outlasting);
        }
        let velocity_error = |own_share: f64| {
            median(pairing.pairs().map(|(target, hit)| {
                let own = scene.samples[target.sample as usize].velocity;
                (hit.velocity + own * own_share - target.object.velocity).norm()
            }))
        };
        let errors = velocity_error(1.0).zip(velocity_error(0.0));
        self.seems_relative = self.measured.velocity
            && errors.is_some_and(|(relative, over_ground)| relative < over_ground / 2.0);
        self.gate = gate;
        Ok(())
    }

    fn add_own_velocity(&mut self) {
        let mount = self.registration.mount.axes();
        for scan in &mut self.scans {
            let ego = self.truth.carrier_at(scan.time).unwrap_or_default().ego;
            for object in &mut scan.objects {
                let carried: Vector = ego.velocity_at(mount.point_to_parent(object.pose.position));
                object.velocity += mount.vector_to_local(carried);
            }
        }
    }

    /// All scans of a short recording, and evenly spread stretches of a long one.
    pub fn excerpt(&self) -> Vec<&Scan> {
        let looked_at = spread_out(&self.scans, 100).filter_map(|scan| self.truth.at(scan.time));
        let counts: Vec<_> = looked_at.map(|moment| moment.objects.len()).collect();
        let work = OBJECTS_FOR_A_SAMPLE + counts.iter().sum::<usize>() / counts.len().max(1);
        let length = ((STRETCH / self.period.value) as usize).max(60);
        let stretches: Vec<_> = self.scans.chunks(length).collect();
        let chosen = spread_out(&stretches, (EXCERPT / work).div_ceil(length).max(2));
        chosen.copied().flatten().collect()
    }

    /// The truth at the times of these scans.
    pub fn scene_at<'a>(
        &self,
        scans: impl IntoIterator<Item = &'a Scan>,
        reference: Reference,
    ) -> Scene {
        let times = scans.into_iter().map(|scan| scan.time);
        let mount = self.registration.mount;
        Scene::new(&self.truth, times, self.period.value, mount, reference)
    }

    /// The quantities that the list has values for.
    pub fn quantities(&self) -> Vec<Quantity> {
        let all = [
            (Quantity::Range, true),
            (Quantity::Azimuth, true),
            (Quantity::RangeRate, self.measured.velocity),
            (Quantity::CrossVelocity, self.measured.velocity),
            (Quantity::Yaw, self.measured.yaw),
            (Quantity::Size, self.measured.size),
        ];
        all.into_iter().filter(|it| it.1).map(|it| it.0).collect()
    }

    /// Whether the ghosts are so many, and live so long, that they look like objects without truth.
    pub fn seems_partial(&self, pairing: &Pairing) -> bool {
        let lasting = libm::exp(-self.period.value / 2.0);
        !self.stated.is_truth_partial
            && 3 * pairing.ghost_count() > pairing.pairs().count()
            && pairing.ghost_survival().is_some_and(|it| it > lasting)
    }
}
