//! Fits the chance of detection by likelihood:
//!
//! p = byRange(r / reach) · byAzimuth · byVisibility · byClass

use std::f64::consts::TAU;

use rustc_hash::FxHashMap;

use super::curve::{Curve, Weights};
use crate::calibration::numbers::Estimate;
use crate::calibration::recording::Pairing;
use crate::scene::Class;

pub const CLASSES: usize = Class::NAMED.len();
/// The factors, as indices.
pub const RANGE: usize = 0;
pub const AZIMUTH: usize = 1;
pub const VISIBILITY: usize = 2;
pub const CLASS: usize = 3;
/// One over the variance that is expected between neighbouring knots, which fills in where data lack.
const SMOOTHNESS: f64 = 4.0;
const SWEEPS: usize = 36;
/// The factors by which a class's reach is tried, and the least and the greatest reach.
const REACH_STEPS: [f64; 11] = [1.0, 0.4, 0.55, 0.7, 0.82, 0.91, 0.97, 1.03, 1.1, 1.25, 1.6];
pub const REACHES: (f64, f64) = (0.1, 4.0);

/// Where an object in sight is.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub range: f64,
    pub azimuth: f64,
    pub visibility: f64,
    pub class: Class,
}

/// The objects at about one place, and how many of them were detected.
#[derive(Clone, Copy, Default)]
pub struct Cell {
    pub place: Place,
    pub count: f64,
    pub hits: f64,
}

/// The place of each target, unless it is outside the area or hidden, and so is no miss.
pub fn places<'a>(
    pairing: &'a Pairing,
    visibilities: &'a [Option<f32>],
) -> impl Iterator<Item = Option<Place>> {
    let both = pairing.scene.targets.iter().zip(visibilities);
    both.map(|(target, visibility)| {
        Some(Place {
            visibility: visibility.filter(|&it| it > 0.0)?.into(),
            range: target.range(),
            azimuth: target.azimuth(),
            class: target.object.class,
        })
    })
}

#[derive(Clone, Debug)]
pub struct Factors {
    /// A constant is left out, except that of the range. The classes' knots are their codes.
    pub curves: [Curve; 4],
    /// None where it is held at 1.
    pub reach: [Option<Estimate>; CLASSES],
    /// What one sample is worth as evidence, since misses come in runs.
    pub worth: f64,
}

fn log_likelihood(cell: &Cell, chance: f64) -> f64 {
    let chance = chance.clamp(1e-3, 1.0 - 1e-3);
    cell.hits * libm::log(chance) + (cell.count - cell.hits) * libm::log(1.0 - chance)
}

impl Factors {
    /// Gathers the objects in cells that are fine in each quantity that has a factor.
    pub fn cells(
        &self,
        pairing: &Pairing,
        visibilities: &[Option<f32>],
        farthest: f64,
    ) -> Vec<Cell> {
        let bins = |factor: usize, count: f64| {
            let has_factor = !self.curves[factor].is_constant();
            if has_factor { count } else { 0.0 }
        };
        let azimuths = &self.curves[AZIMUTH].knots;
        let widest = azimuths[azimuths.len() - 1].max(TAU / 360.0);
        let per_radian = bins(AZIMUTH, 10.0 / widest);
        let mut indices = FxHashMap::default();
        let mut cells = Vec::new();
        for (place, hit) in places(pairing, visibilities).zip(&pairing.hits) {
            let Some(place) = place else { continue };
            let key = [
                (place.range * 48.0 / farthest) as i32,
                (place.azimuth * per_radian).floor() as i32,
                (place.visibility * bins(VISIBILITY, 6.0)) as i32,
                place.class as i32,
            ];
            let index = *indices.entry(key).or_insert(cells.len());
            if index == cells.len() {
                cells.push(Cell::default());
            }
            let cell = &mut cells[index];
            cell.count += 1.0;
            cell.hits += f64::from(hit.is_some());
            cell.place.class = place.class;
            cell.place.range += (place.range - cell.place.range) / cell.count;
            cell.place.azimuth += (place.azimuth - cell.place.azimuth) / cell.count;
            cell.place.visibility += (place.visibility - cell.place.visibility) / cell.count;
        }
        cells
    }

    fn weights(&self, place: &Place) -> [Weights; 4] {
        let reach = self.reach[place.class as usize].map_or(1.0, |reach| reach.value);
        let is_mirrored = self.curves[AZIMUTH].knots[0] == 0.0;
        let side = if is_mirrored {
            place.azimuth.signum()
        } else {
            1.0
        };
        [
            self.curves[RANGE].weights(place.range / reach),
            self.curves[AZIMUTH].weights(place.azimuth * side),
            self.curves[VISIBILITY].weights(place.visibility),
            self.curves[CLASS].weights(f64::from(place.class as u8)),
        ]
    }

    fn factors(&self, weights: &[Weights; 4]) -> [f64; 4] {
        std::array::from_fn(|factor| self.curves[factor].weighted(weights[factor]))
    }

    pub fn chance(&self, place: &Place) -> f64 {
        self.factors(&self.weights(place)).iter().product()
    }

    /// In units of independent samples.
    pub fn log_likelihood(&self, cells: &[Cell]) -> f64 {
        let terms = (cells.iter()).map(|cell| log_likelihood(cell, self.chance(&cell.place)));
        self.worth * terms.sum::<f64>()
    }

    /// The same form, fitted to these cells from a neutral start.
    pub fn fitted(&self, cells: &[Cell]) -> Self {
        let mut fitted = self.clone();
        let sum = |part: fn(&Cell) -> f64| cells.iter().map(part).sum::<f64>();
        let share = (sum(|cell| cell.hits) / sum(|cell| cell.count).max(1.0)).clamp(0.01, 0.99);
        for (factor, curve) in fitted.curves.iter_mut().enumerate() {
            (curve.values).fill(if factor == RANGE { share } else { 1.0 }.into());
        }
        (fitted.reach.iter_mut().flatten()).for_each(|reach| *reach = 1.0.into());
        let mut weights = Vec::new();
        for sweep in 0..SWEEPS {
            if sweep % 6 == 0 {
                (0..CLASSES).for_each(|class| fitted.improve_reach(class, cells));
                weights = (cells.iter().map(|it| fitted.weights(&it.place))).collect();
            }
            for factor in [RANGE, AZIMUTH, VISIBILITY, CLASS] {
                if factor == RANGE || !fitted.curves[factor].is_constant() {
                    fitted.improve(factor, cells, &weights);
                }
            }
        }
        fitted.normalise();
        fitted
    }

    /// One step of Fisher's scoring on all knots of one factor.
    fn improve(&mut self, factor: usize, cells: &[Cell], weights: &[[Weights; 4]]) {
        let knots = self.curves[factor].knots.len();
        let mut slopes = vec![0.0; knots];
        let mut curvatures = vec![0.0; knots];
        for (cell, weights) in cells.iter().zip(weights) {
            let mut factors = self.factors(weights);
            let own = std::mem::replace(&mut factors[factor], 1.0);
            let others = factors[0] * factors[1] * factors[2] * factors[3];
            let chance = own * others;
            let precision = self.worth / (chance * (1.0 - chance) + 0.01);
            for (knot, weight) in weights[factor] {
                slopes[knot] += precision * weight * others * (cell.hits - cell.count * chance);
                curvatures[knot] += precision * weight * others * others * cell.count;
            }
        }
        let values = &mut self.curves[factor].values;
        for knot in (1..knots).filter(|_| factor != CLASS) {
            let rise = values[knot].value - values[knot - 1].value;
            for (end, sign) in [(knot - 1, 1.0), (knot, -1.0)] {
                slopes[end] += sign * SMOOTHNESS * rise;
                curvatures[end] += 2.0 * SMOOTHNESS;
            }
        }
        for ((estimate, slope), curvature) in values.iter_mut().zip(slopes).zip(curvatures) {
            if curvature > 0.0 {
                estimate.value = (estimate.value + slope / curvature).clamp(0.0, 1.0);
            }
        }
    }

    /// Tries other reaches for a class, each with the factor that gives its number of hits.
    fn improve_reach(&mut self, class: usize, cells: &[Cell]) {
        let Some(reach) = self.reach[class] else {
            return;
        };
        let own: Vec<_> = (cells.iter().filter(|it| it.place.class as usize == class)).collect();
        let hits: f64 = own.iter().map(|cell| cell.hits).sum();
        let has_factor = !self.curves[CLASS].is_constant();
        let mut best = (f64::MIN, self.clone());
        for step in REACH_STEPS {
            let mut trial = self.clone();
            trial.reach[class] = Some((reach.value * step).clamp(REACHES.0, REACHES.1).into());
            if has_factor {
                trial.curves[CLASS].values[class] = 1.0.into();
                let expected: f64 = own
                    .iter()
                    .map(|it| it.count * trial.chance(&it.place))
                    .sum();
                trial.curves[CLASS].values[class] = (hits / expected).min(1.0).into();
            }
            let terms = own
                .iter()
                .map(|it| log_likelihood(it, trial.chance(&it.place)));
            let likelihood = terms.sum::<f64>();
            if likelihood > best.0 {
                best = (likelihood, trial);
            }
        }
        *self = best.1;
    }

    /// Scales each factor to reach 1, and leaves the rest to that of the range.
    pub fn normalise(&mut self) {
        for factor in [AZIMUTH, VISIBILITY] {
            let greatest = self.curves[factor].greatest();
            if greatest > 0.0 {
                self.curves[factor].scale(1.0 / greatest);
                self.curves[RANGE].scale(greatest);
            }
        }
    }
}
