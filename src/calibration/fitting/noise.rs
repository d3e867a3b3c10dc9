//! Fits the error of one quantity: error = mean(r) + σ(r) · u, where u has a memory and tails.

use std::f64::consts::{FRAC_2_PI, PI};

use super::curve::{Curve, Domain, Parameter};
use super::memory::{self, Memory};
use super::setting::{Known, Setting};
use super::strays::errors_without_strays;
use crate::calibration::numbers::{Estimate, Moments, quantile, rounded};
use crate::calibration::recording::{Pairing, Quantity, Scene};

/// An error under this is rounding, in any of the quantities' units.
const NEGLIGIBLE: f64 = 1e-6;
/// Errors are gathered in bins of this width in the cube root of the range in metres.
const BIN: f64 = 0.04;
const MOST_KNOTS: usize = 7;
const KNOTS_FOR_A_HYPERBOLA: usize = 6;
/// A knot needs so many errors near it.
const ERRORS_AT_A_KNOT: f64 = 25.0;
/// One over the degrees of freedom of the heaviest tail that is fitted, and of the lightest.
const HEAVIEST_TAIL: f64 = 1.0 / 3.0;
const LIGHTEST_TAIL: f64 = 1.0 / 40.0;

#[derive(Clone, Debug)]
pub struct Noise {
    quantity: Quantity,
    std_dev: Curve,
    /// A constant, or with the knots of `std_dev`. None for 0.
    mean: Option<Curve>,
    memory: Option<Memory>,
    /// One over Student's degrees of freedom.
    tail: Option<Estimate>,
}

/// The errors in a narrow band of range.
#[derive(Clone, Copy, Default)]
struct Bin {
    range: f64,
    errors: Moments,
}

pub fn group(quantity: Quantity) -> &'static str {
    match quantity {
        Quantity::Range => "noise.range",
        Quantity::Azimuth => "noise.azimuth",
        Quantity::RangeRate => "noise.rangeRate",
        Quantity::CrossVelocity => "noise.crossVelocity",
        Quantity::Yaw => "noise.yaw",
        Quantity::Size => "noise.size",
    }
}

/// Each error with its true range.
fn with_ranges<'a>(scene: &'a Scene, series: &'a [Vec<f64>]) -> impl Iterator<Item = (f64, f64)> {
    let all = series
        .iter()
        .flat_map(|errors| scene.targets.iter().zip(errors));
    all.filter(|it| !it.1.is_nan())
        .map(|(target, &error)| (target.range(), error))
}

fn gather(scene: &Scene, series: &[Vec<f64>]) -> Vec<Bin> {
    let mut bins = vec![Bin::default(); 1000];
    for (range, error) in with_ranges(scene, series) {
        let bin = &mut bins[((libm::cbrt(range) / BIN) as usize).min(999)];
        bin.range += range;
        bin.errors.add(error);
    }
    bins.retain(|bin| bin.errors.count > 0.0);
    (bins.iter_mut()).for_each(|bin| bin.range /= bin.errors.count);
    bins
}

/// For each knot of the curve, the sum of a term over the bins near it.
fn sums_at_knots(curve: &Curve, bins: &[Bin], term: impl Fn(&Bin) -> f64) -> Vec<f64> {
    let mut sums = vec![0.0; curve.knots.len()];
    for bin in bins {
        for (knot, weight) in curve.weights(bin.range) {
            sums[knot] += weight * term(bin);
        }
    }
    sums
}

/// Up to `count` round ranges, closer together near the sensor, where an azimuth's error changes fast.
fn knots(scene: &Scene, series: &[Vec<f64>], bins: &[Bin], count: usize) -> Vec<f64> {
    let mut ranges: Vec<_> = with_ranges(scene, series).map(|it| it.0).collect();
    let mut root = |share| libm::cbrt(quantile(&mut ranges, share).unwrap_or(0.0));
    let roots = Curve::even(root(0.005), root(0.995), count, 0.0).knots;
    let mut knots: Vec<_> = roots.iter().map(|it| rounded(it * it * it, 2)).collect();
    knots.dedup();
    loop {
        let support = sums_at_knots(&Curve::level(knots.clone(), 0.0), bins, |it| {
            it.errors.count
        });
        let weakest = (0..knots.len()).min_by(|&a, &b| support[a].total_cmp(&support[b]));
        match weakest.filter(|&knot| knots.len() > 1 && support[knot] < ERRORS_AT_A_KNOT) {
            Some(knot) => knots.remove(knot),
            None => return knots,
        };
    }
}

/// Whether an azimuth's errors are plainly likelier with a constant deviation in metres across the
/// line of sight than with one in radians.
fn is_steadier_in_metres(bins: &[Bin]) -> bool {
    let sum = |term: &dyn Fn(&Bin) -> f64| bins.iter().map(term).sum::<f64>();
    let count = sum(&|bin| bin.errors.count);
    let in_radians = sum(&|bin| bin.errors.sum) / count;
    let in_metres = sum(&|bin| bin.errors.sum * squared(bin.range))
        / sum(&|bin| bin.errors.count * squared(bin.range));
    let usual_range = libm::exp(sum(&|bin| bin.errors.count * libm::log(bin.range)) / count);
    let lateral =
        sum(&|bin| bin.errors.squares_about(in_metres) * squared(bin.range / usual_range));
    lateral < 0.9 * sum(&|bin| bin.errors.squares_about(in_radians))
}

/// E|t| of Student's t with unit variance. For a Gaussian it is √(2/π).
fn mean_magnitude(inverse_degrees: f64) -> f64 {
    let degrees = 1.0 / inverse_degrees;
    let log_ratio = libm::lgamma((degrees - 1.0) / 2.0) - libm::lgamma(degrees / 2.0);
    ((degrees - 2.0) / PI).sqrt() * libm::exp(log_ratio)
}

/// The tail whose mean magnitude is this, by bisection.
fn tail_of(magnitude: f64) -> f64 {
    let mut light = 1e-3;
    let mut heavy = 0.48;
    for _ in 0..30 {
        let middle = f64::midpoint(light, heavy);
        if mean_magnitude(middle) > magnitude {
            light = middle;
        } else {
            heavy = middle;
        }
    }
    light
}

/// The mean magnitude of the values over their root mean square.
fn magnitude(series: &[Vec<f64>]) -> f64 {
    let values = series.iter().flatten().filter(|value| !value.is_nan());
    let magnitudes: Moments = values.map(|value| value.abs()).collect();
    magnitudes.sum
        / (magnitudes.count * magnitudes.sum_of_squares)
            .sqrt()
            .max(f64::MIN_POSITIVE)
}

impl Noise {
    /// Fits the simplest form that the errors call for. None if there are hardly any.
    pub fn choose(quantity: Quantity, pairing: &Pairing, known: Known) -> Option<Self> {
        let scene = pairing.scene;
        let series = errors_without_strays(pairing, quantity);
        let bins = gather(scene, &series);
        let count: f64 = bins.iter().map(|bin| bin.errors.count).sum();
        if count < ERRORS_AT_A_KNOT {
            return None;
        }
        let mut constant = Self::on_knots(quantity, vec![0.0]);
        constant.fit_curves(&bins);
        if constant.std_dev.greatest() <= NEGLIGIBLE {
            return Some(constant);
        }

        // The memory tells how much the errors are worth as evidence, and so how many knots they bear.
        let mut free = Self::on_knots(quantity, knots(scene, &series, &bins, 4));
        free.fit_curves(&bins);
        let standardised = free.standardised(scene, &series);
        let memory = Memory::choose(&memory::of_errors(scene, &standardised), scene.period, true);
        let spell = scene.targets.len() as f64 / scene.spells.len() as f64;
        let worth = memory.map_or(1.0, |memory| 1.0 / memory.redundancy(scene.period, spell));
        let is_lateral = quantity == Quantity::Azimuth && is_steadier_in_metres(&bins);
        let fewest = if is_lateral { KNOTS_FOR_A_HYPERBOLA } else { 3 };
        let wanted = ((count * worth / 3.0).sqrt() as usize).clamp(fewest, MOST_KNOTS);
        let mut free = Self::on_knots(quantity, knots(scene, &series, &bins, wanted));
        free.fit_curves(&bins);

        let magnitude = magnitude(&free.standardised(scene, &series));
        let least_shortfall = 0.6 / (count * (2.0 * worth).min(1.0)).sqrt();
        let tail = tail_of(magnitude);
        let has_tail = magnitude < FRAC_2_PI.sqrt() - least_shortfall && tail > LIGHTEST_TAIL;
        let is_known = |name: &str| known.has(&format!("{}.{name}", group(quantity)));
        let may_vary = !is_known("stdDev") && !is_known("byRange");
        let (std_dev_evidence, mean_evidence) = free.evidence_against(&constant, &bins, worth);
        let needed = 2.5 * free.std_dev.knots.len() as f64 + 5.0;
        let mean_varies = may_vary && !is_known("mean") && mean_evidence > needed;
        let std_dev_varies =
            may_vary && (is_lateral || std_dev_evidence > needed * (1.0 + 3.0 * tail));

        let mut chosen = if mean_varies || std_dev_varies {
            free
        } else {
            constant.clone()
        };
        if !mean_varies {
            chosen.mean = constant.mean;
            chosen.fit_curves(&bins);
            let precision = |bin: &Bin| bin.errors.count / squared(chosen.std_dev.at(bin.range));
            let standard_error = 1.0 / (worth * bins.iter().map(precision).sum::<f64>()).sqrt();
            (chosen.mean).take_if(|mean| mean.at(0.0).abs() < 2.0 * standard_error);
        }
        chosen.memory = memory;
        chosen.tail = has_tail.then_some(tail.into());
        Some(chosen.refit_to(scene, &series))
    }

    fn on_knots(quantity: Quantity, knots: Vec<f64>) -> Self {
        Self {
            quantity,
            mean: Some(Curve::level(knots.clone(), 0.0)),
            std_dev: Curve::level(knots, 1.0),
            memory: None,
            tail: None,
        }
    }

    pub fn quantity(&self) -> Quantity {
        self.quantity
    }

    pub fn drifts_in_position(&self) -> bool {
        self.memory.is_some() && matches!(self.quantity, Quantity::Range | Quantity::Azimuth)
    }

    /// The χ² by which this differs from the constant form, in its deviation and in its mean.
    fn evidence_against(&self, constant: &Self, bins: &[Bin], worth: f64) -> (f64, f64) {
        let sum = |term: &dyn Fn(f64) -> f64| -> f64 {
            bins.iter().map(|it| it.errors.count * term(it.range)).sum()
        };
        let log_ratio = |range| libm::log(self.std_dev.at(range) / constant.std_dev.at(range));
        let precision = |range| 1.0 / squared(self.std_dev.at(range));
        let centre = sum(&|range| precision(range) * self.mean_at(range)) / sum(&precision);
        (
            2.0 * (2.0 * worth).min(1.0) * sum(&|range| squared(log_ratio(range))),
            worth * sum(&|range| precision(range) * squared(self.mean_at(range) - centre)),
        )
    }

    fn mean_at(&self, range: f64) -> f64 {
        self.mean.as_ref().map_or(0.0, |mean| mean.at(range))
    }

    /// Solves the equations of the Gaussian likelihood, by correcting all knots at once in turn.
    /// A knot without errors near it keeps its value.
    fn fit_curves(&mut self, bins: &[Bin]) {
        let support = sums_at_knots(&self.std_dev, bins, |bin| bin.errors.count);
        let mut local = Vec::new();
        for round in 0..12 {
            let precision = |bin: &Bin| 1.0 / squared(self.std_dev.at(bin.range));
            if let Some(mean) = &mut self.mean {
                let excess = sums_at_knots(mean, bins, |bin| {
                    precision(bin) * (bin.errors.sum - bin.errors.count * mean.at(bin.range))
                });
                let weights = sums_at_knots(mean, bins, |bin| precision(bin) * bin.errors.count);
                for ((estimate, excess), weight) in mean.values.iter_mut().zip(excess).zip(weights)
                {
                    estimate.value += if weight > 0.0 { excess / weight } else { 0.0 };
                }
            }
            let squares = sums_at_knots(&self.std_dev, bins, |bin| {
                precision(bin) * bin.errors.squares_about(self.mean_at(bin.range))
            });
            for (knot, estimate) in self.std_dev.values.iter_mut().enumerate() {
                if support[knot] >= 2.0 {
                    estimate.value *= (squares[knot] / support[knot]).sqrt();
                }
                // No knot strays far from the errors near it to make up for its neighbour.
                let least = local
                    .get(knot)
                    .map_or(0.0, |near: &Estimate| near.value / 2.0);
                estimate.value = estimate.value.max(least).max(NEGLIGIBLE / 2.0);
            }
            if round == 1 {
                local.clone_from(&self.std_dev.values);
            }
        }
    }

    /// u for each error.
    fn standardised(&self, scene: &Scene, series: &[Vec<f64>]) -> Vec<Vec<f64>> {
        let standardise = |errors: &Vec<f64>| {
            let both = scene.targets.iter().map(|it| it.range()).zip(errors);
            both.map(|(range, error)| (error - self.mean_at(range)) / self.std_dev.at(range))
                .collect()
        };
        series.iter().map(standardise).collect()
    }

    /// The same form, fitted to other pairs.
    pub fn refit(&self, pairing: &Pairing) -> Self {
        self.refit_to(
            pairing.scene,
            &errors_without_strays(pairing, self.quantity),
        )
    }

    fn refit_to(&self, scene: &Scene, series: &[Vec<f64>]) -> Self {
        let mut fitted = self.clone();
        fitted.fit_curves(&gather(scene, series));
        let standardised = fitted.standardised(scene, series);
        fitted.memory = (self.memory)
            .map(|memory| memory.refit(&memory::of_errors(scene, &standardised), scene.period));
        fitted.tail = self.tail.map(|_| tail_of(magnitude(&standardised)).into());
        fitted
    }

    pub fn parameters(&mut self) -> impl Iterator<Item = Parameter<'_>> {
        let tails = Domain::Between(LIGHTEST_TAIL / 2.0, HEAVIEST_TAIL);
        (self.std_dev.parameters(Domain::Positive { most: f64::MAX }))
            .chain(
                self.mean
                    .iter_mut()
                    .flat_map(|it| it.parameters(Domain::ANY)),
            )
            .chain(self.memory.iter_mut().flat_map(Memory::parameters))
            .chain(self.tail.iter_mut().map(move |tail| (tail, tails)))
    }

    pub fn settings(&self, known: Known) -> Vec<Setting> {
        let group = group(self.quantity);
        let name = |last: &str| format!("{group}.{last}");
        let mut settings = Vec::new();
        let varying_mean = self.mean.as_ref().filter(|mean| !mean.is_constant());
        if !self.std_dev.is_constant() {
            let columns: Vec<_> = [&self.std_dev].into_iter().chain(varying_mean).collect();
            settings.push(Setting::table(&name("byRange"), &columns));
        } else if self.std_dev.greatest() > NEGLIGIBLE && !known.has(&name("byRange")) {
            settings.push(Setting::estimated(&name("stdDev"), self.std_dev.values[0]));
        }
        if let Some(mean) = self.mean.as_ref().filter(|mean| mean.is_constant())
            && mean.values[0].value.abs() > NEGLIGIBLE
        {
            settings.push(Setting::estimated(&name("mean"), mean.values[0]));
        }
        settings.extend(self.memory.into_iter().flat_map(|it| it.settings(group)));
        settings.extend(self.tail.map(|inverse| {
            let value = 1.0 / inverse.value.min(HEAVIEST_TAIL);
            let uncertainty = inverse.uncertainty * value * value;
            Setting::estimated(&name("tail"), Estimate { value, uncertainty })
        }));
        settings
    }
}

fn squared(value: f64) -> f64 {
    value * value
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mean_magnitude_gives_the_degrees_of_freedom() {
        // With 3 and 4 degrees, E|t| is 2√3/π and 1, and the variance is 3 and 2.
        assert!((1.0 / tail_of(2.0 / PI) - 3.0).abs() < 1e-6);
        assert!((1.0 / tail_of(0.5_f64.sqrt()) - 4.0).abs() < 1e-6);
    }
}
