//! Chooses what the chance of detection depends on, and fits the runs of its misses.

use super::curve::{Curve, Domain, Parameter};
use super::factors::{self, AZIMUTH, CLASS, CLASSES, Cell, Factors, RANGE, REACHES, VISIBILITY};
use super::memory::{self, Event, Lag, Memory};
use super::setting::{Known, Setting};
use crate::calibration::numbers::{Estimate, quantile, round_step};
use crate::calibration::recording::Pairing;
use crate::scene::Class;

/// A factor must raise the log likelihood by this much, and by this much more for each of its knots.
const GAIN: f64 = 3.0;
const GAIN_FOR_A_KNOT: f64 = 1.0;
/// With fewer spells than this, a factor of the azimuth may only describe a few objects, and must gain
/// more. One of the range, which nearly every sensor has, then needs less.
const MANY_SPELLS: usize = 40;
/// A class needs so many samples to have a factor of its own.
pub const SAMPLES_OF_A_CLASS: f64 = 30.0;

#[derive(Clone, Debug)]
pub struct Detection {
    factors: Factors,
    memory: Option<Memory>,
    /// The range that the cells are laid out to, in metres.
    farthest: f64,
    /// How many samples in sight each class has in the recording.
    pub samples: [f64; CLASSES],
}

/// What most objects in sight lie within.
struct Extent {
    range: f64,
    azimuth: f64,
    least_visibility: f64,
}

impl Extent {
    fn of(pairing: &Pairing, visibilities: &[Option<f32>]) -> Self {
        let stride = visibilities.len() / 100_000 + 1;
        let places = factors::places(pairing, visibilities).step_by(stride);
        let places: Vec<_> = places.flatten().collect();
        let share = |part: fn(&factors::Place) -> f64, share| {
            quantile(&mut places.iter().map(part).collect::<Vec<_>>(), share).unwrap_or(1.0)
        };
        Self {
            range: share(|it| it.range, 0.998).max(1.0),
            azimuth: share(|it| it.azimuth.abs(), 0.99).max(0.02),
            least_visibility: (share(|it| it.visibility, 0.001) * 20.0).round() / 20.0,
        }
    }
}

impl Detection {
    /// Starts from a constant chance, and adds each factor that the misses plainly call for.
    pub fn choose(pairing: &Pairing, visibilities: &[Option<f32>], known: Known) -> Self {
        let extent = Extent::of(pairing, visibilities);
        let mut form = Factors {
            curves: std::array::from_fn(|_| Curve::constant(1.0)),
            reach: [None; CLASSES],
            worth: 0.1,
        };
        let mut fine = form.clone();
        fine.curves[RANGE] = Curve::even(0.0, extent.range, 6, 1.0);
        fine.curves[AZIMUTH] = Curve::even(0.0, extent.azimuth, 5, 1.0);
        let least_visibility = extent.least_visibility.min(0.7);
        fine.curves[VISIBILITY] = Curve::even(least_visibility, 1.0, 4, 1.0);
        let cells = fine.cells(pairing, visibilities, extent.range);
        form.worth = worth(&fine.fitted(&cells), pairing, visibilities);
        let mut samples = [0.0; CLASSES];
        (cells.iter()).for_each(|cell| samples[cell.place.class as usize] += cell.count);

        let evidence = form.worth * samples.iter().sum::<f64>();
        let step = round_step(extent.range / (evidence.sqrt() / 2.5).clamp(3.0, 12.0));
        let steps = (extent.range / step).ceil();
        let by_range = Curve::even(0.0, steps * step, steps as usize + 1, 1.0);
        let both_sides = Curve::even(-extent.azimuth, extent.azimuth, 9, 1.0);
        let is_few = pairing.scene.spells.len() < MANY_SPELLS;
        let mut selection = Selection {
            best: form.fitted(&cells),
            cells: &cells,
            strictness: if is_few { 0.4 } else { 1.0 },
        };
        if !known.has("detectability.byRange") {
            selection.try_curve(RANGE, by_range);
        }
        selection.strictness = 1.0;
        if !known.has("detectability.byVisibility") {
            selection.try_curve(VISIBILITY, fine.curves[VISIBILITY].clone());
        }
        selection.try_classes(&samples, known);
        selection.strictness = if is_few { 2.0 } else { 1.0 };
        if !known.has("detectability.byAzimuth") {
            selection.try_curve(AZIMUTH, fine.curves[AZIMUTH].clone());
            selection.try_curve(AZIMUTH, both_sides);
        }

        let mut chosen = Self {
            factors: selection.best,
            memory: None,
            farthest: extent.range,
            samples,
        };
        chosen = chosen.refit(pairing, visibilities);
        let lags = chosen.lags(pairing, visibilities);
        chosen.memory = Memory::choose(&lags, pairing.scene.period, true);
        chosen
    }

    fn lags(&self, pairing: &Pairing, visibilities: &[Option<f32>]) -> Vec<Lag> {
        let both = factors::places(pairing, visibilities).zip(&pairing.hits);
        let events = both.map(|(place, hit)| {
            place.map(|place| Event {
                has_happened: hit.is_some(),
                chance: self.factors.chance(&place) as f32,
            })
        });
        memory::of_events(pairing.scene, &events.collect::<Vec<_>>())
    }

    /// The same form, fitted to other pairs.
    pub fn refit(&self, pairing: &Pairing, visibilities: &[Option<f32>]) -> Self {
        let cells = self.factors.cells(pairing, visibilities, self.farthest);
        let mut fitted = Self {
            factors: self.factors.fitted(&cells),
            ..*self
        };
        // An excerpt may lack a class, and then says nothing of it.
        for class in 0..CLASSES {
            let is_there = cells.iter().any(|cell| cell.place.class as usize == class);
            if let Some(&factor) = self.factors.curves[CLASS].values.get(class)
                && !is_there
            {
                fitted.factors.curves[CLASS].values[class] = factor;
                fitted.factors.reach[class] = self.factors.reach[class];
            }
        }
        fitted.memory = (self.memory)
            .map(|memory| memory.refit(&fitted.lags(pairing, visibilities), pairing.scene.period));
        fitted
    }

    pub fn parameters(&mut self) -> impl Iterator<Item = Parameter<'_>> {
        let Factors { curves, reach, .. } = &mut self.factors;
        let reaches = Domain::Positive { most: REACHES.1 };
        (curves
            .iter_mut()
            .flat_map(|it| it.parameters(Domain::SHARE)))
        .chain(reach.iter_mut().flatten().map(move |it| (it, reaches)))
        .chain(self.memory.iter_mut().flat_map(Memory::parameters))
    }

    pub fn settings(&self, known: Known) -> Vec<Setting> {
        let mut factors = self.factors.clone();
        factors.normalise();
        let [mut by_range, by_azimuth, by_visibility, mut by_class] = factors.curves;
        let is_fitted = |class: &usize| self.samples[*class] >= SAMPLES_OF_A_CLASS;
        let classes: Vec<_> = (0..by_class.values.len()).filter(is_fitted).collect();
        let best = (classes.iter().map(|&it| by_class.values[it].value)).fold(0.0, f64::max);
        if best > 0.0 {
            by_class.scale(1.0 / best);
            by_range.scale(best);
        }

        let mut settings = Vec::new();
        let greatest = (by_range.values.iter().copied()).max_by(|a, b| a.value.total_cmp(&b.value));
        let chance = greatest.filter(|it| it.value < 0.9995);
        settings.extend(chance.map(|it| Setting::estimated("detectionProbability", it)));
        let overall = (known.number("detectionProbability")).or(chance.map(|it| it.value));
        by_range.scale(1.0 / overall.unwrap_or(1.0).max(1e-3));
        (by_range.values.iter_mut()).for_each(|it| it.value = it.value.min(1.0));
        let tables = [
            ("detectability.byRange", by_range),
            ("detectability.byAzimuth", by_azimuth),
            ("detectability.byVisibility", by_visibility),
        ];
        for (name, mut curve) in tables.into_iter().filter(|it| !it.1.is_constant()) {
            (curve.values.iter_mut()).for_each(|it| it.value = (it.value * 1e3).round() / 1e3);
            settings.push(Setting::table(name, &[&curve]));
        }
        let of_class = |group: &str, class: usize, estimate: Estimate| {
            let name = format!("detectability.{group}.{}", Class::NAMED[class].1);
            ((estimate.value - 1.0).abs() > 5e-4).then(|| Setting::estimated(&name, estimate))
        };
        for class in classes {
            settings.extend(of_class("byClass", class, by_class.values[class]));
        }
        for (class, reach) in factors.reach.into_iter().enumerate() {
            settings.extend(reach.and_then(|reach| of_class("reach", class, reach)));
        }
        settings.extend(
            self.memory
                .into_iter()
                .flat_map(|it| it.settings("detectability")),
        );
        settings
    }
}

/// What a sample is worth as evidence, from how like the next it is.
fn worth(factors: &Factors, pairing: &Pairing, visibilities: &[Option<f32>]) -> f64 {
    let both = factors::places(pairing, visibilities).zip(&pairing.hits);
    let surprises = both.map(|(place, hit)| {
        place.map_or(f64::NAN, |it| {
            f64::from(hit.is_some()) - factors.chance(&it)
        })
    });
    let likeness = pairing.scene.autocorrelation(&[surprises.collect()], 1);
    let likeness = likeness.map_or(0.0, |it| it.0.max(0.0));
    // Runs have a longer tail than the first lag shows.
    ((1.0 - likeness) / (1.0 + 4.0 * likeness)).max(0.01)
}

/// The best form so far.
struct Selection<'a> {
    best: Factors,
    cells: &'a [Cell],
    strictness: f64,
}

impl Selection<'_> {
    fn try_form(&mut self, form: &Factors, new_knots: usize) {
        let fitted = form.fitted(self.cells);
        let gain = fitted.log_likelihood(self.cells) - self.best.log_likelihood(self.cells);
        if gain > self.strictness * (GAIN + GAIN_FOR_A_KNOT * new_knots as f64) {
            self.best = fitted;
        }
    }

    fn try_curve(&mut self, factor: usize, curve: Curve) {
        let new_knots = curve.knots.len() - self.best.curves[factor].knots.len();
        let mut form = self.best.clone();
        form.curves[factor] = curve;
        self.try_form(&form, new_knots);
    }

    /// The most frequent class keeps a reach of 1.
    fn try_classes(&mut self, samples: &[f64; CLASSES], known: Known) {
        let mut classes: Vec<_> = (0..CLASSES).collect();
        classes.retain(|&class| samples[class] >= SAMPLES_OF_A_CLASS);
        classes.sort_by(|&a, &b| samples[b].total_cmp(&samples[a]));
        if classes.len() < 2 {
            return;
        }
        let by_class = Curve::even(0.0, (CLASSES - 1) as f64, CLASSES, 1.0);
        let mut form = self.best.clone();
        form.curves[CLASS] = by_class.clone();
        self.try_form(&form, classes.len() - 1);
        for &class in &classes[1..] {
            let name = format!("detectability.reach.{}", Class::NAMED[class].1);
            if !self.best.curves[RANGE].is_constant() && !known.has(&name) {
                let mut form = self.best.clone();
                form.curves[CLASS] = by_class.clone();
                form.reach[class] = Some(1.0.into());
                self.try_form(&form, 1);
            }
        }
    }
}
