//! Fits how often a sensor gives no class or a wrong one, and for how long.

use serde_json::{Map, Value, json};

use super::curve::{Curve, Domain, Parameter};
use super::detection::SAMPLES_OF_A_CLASS;
use super::factors::CLASSES;
use super::memory::{self, Event, Lag, Memory};
use super::setting::Setting;
use crate::calibration::numbers::{Estimate, quantile, round_step, rounded};
use crate::calibration::recording::Pairing;
use crate::scene::Class;

/// A mistake that is rarer than this is left out.
const RAREST: f64 = 0.004;
/// The share without a class has a table if it changes over the range by more than this.
const NOTICEABLE_CHANGE: f64 = 0.15;

#[derive(Clone, Debug)]
pub struct Classification {
    /// The chance of having a class at all, over the range.
    recognition: Option<Curve>,
    mistakes: Vec<Mistake>,
    memory: Option<Memory>,
}

#[derive(Clone, Copy, Debug)]
struct Mistake {
    truth: Class,
    reported: Class,
    chance: Estimate,
}

/// The range, the true class and the reported one of each hit whose true class is given.
fn verdicts<'a>(pairing: &'a Pairing) -> impl Iterator<Item = (f64, Class, Class)> + 'a {
    let all =
        (pairing.pairs()).map(|(target, hit)| (target.range(), target.object.class, hit.class));
    all.filter(|it| it.1 != Class::Unknown)
}

impl Classification {
    /// None if the truth has too few classes to tell.
    pub fn choose(pairing: &Pairing) -> Option<Self> {
        let mut ranges: Vec<_> = verdicts(pairing).map(|it| it.0).collect();
        let farthest = quantile(&mut ranges, 0.99).filter(|_| ranges.len() >= 30)?;
        let step = round_step(farthest.max(1.0) / 5.0);
        let steps = (farthest / step).ceil().max(1.0);
        let all_classes = || Class::NAMED.into_iter().map(|named| named.0);
        let pairs = all_classes().flat_map(|truth| all_classes().map(move |other| (truth, other)));
        let mistakes = pairs
            .filter(|it| it.0 != it.1)
            .map(|(truth, reported)| Mistake {
                truth,
                reported,
                chance: 0.0.into(),
            });
        let mut form = Self {
            recognition: Some(Curve::even(0.0, steps * step, steps as usize + 1, 1.0)),
            mistakes: mistakes.collect(),
            memory: None,
        };
        let fitted = form.refit(pairing).recognition?;
        let mut chances: Vec<_> = ranges.iter().map(|&range| fitted.at(range)).collect();
        if quantile(&mut chances, 0.95)? - quantile(&mut chances, 0.05)? < NOTICEABLE_CHANGE {
            form.recognition = None;
        }
        let mut chosen = form.refit(pairing);
        chosen.mistakes.retain(|it| it.chance.value >= RAREST);
        chosen.memory = Memory::choose(&chosen.lags(pairing), pairing.scene.period, false);
        Some(chosen)
    }

    /// The same form, fitted to other pairs.
    pub fn refit(&self, pairing: &Pairing) -> Self {
        let mut fitted = self.clone();
        if let Some(curve) = &mut fitted.recognition {
            for _ in 0..3 {
                let mut sums = vec![(0.0, 1.0); curve.knots.len()];
                for (range, _, reported) in verdicts(pairing) {
                    let weights = curve.weights(range);
                    let excess = f64::from(reported != Class::Unknown) - curve.weighted(weights);
                    for (knot, weight) in weights {
                        sums[knot].0 += weight * excess;
                        sums[knot].1 += weight;
                    }
                }
                for (estimate, (excess, weight)) in curve.values.iter_mut().zip(sums) {
                    estimate.value = (estimate.value + excess / weight).clamp(0.0, 1.0);
                }
            }
        }
        let mut counts = [[0.0; CLASSES]; CLASSES];
        for (_, truth, reported) in verdicts(pairing) {
            if self.recognition.is_none() || reported != Class::Unknown {
                counts[truth as usize][reported as usize] += 1.0;
            }
        }
        for mistake in &mut fitted.mistakes {
            let row = counts[mistake.truth as usize];
            let all: f64 = row.iter().sum();
            if all >= SAMPLES_OF_A_CLASS {
                mistake.chance = (row[mistake.reported as usize] / all).into();
            }
        }
        fitted.memory =
            (self.memory).map(|it| it.refit(&fitted.lags(pairing), pairing.scene.period));
        fitted
    }

    fn chance_of_a_mistake(&self, truth: Class) -> f64 {
        let mistakes = self.mistakes.iter().filter(|it| it.truth == truth);
        mistakes.map(|it| it.chance.value).sum()
    }

    fn lags(&self, pairing: &Pairing) -> Vec<Lag> {
        let wrong = Class::NAMED.map(|(class, _)| self.chance_of_a_mistake(class));
        let both = pairing.scene.targets.iter().zip(&pairing.hits);
        let events = both.map(|(target, hit)| {
            let truth = target.object.class;
            let recognised = (self.recognition.as_ref()).map_or(1.0, |it| it.at(target.range()));
            hit.filter(|_| truth != Class::Unknown).map(|hit| Event {
                has_happened: hit.class == truth,
                chance: (recognised * (1.0 - wrong[truth as usize])) as f32,
            })
        });
        memory::of_events(pairing.scene, &events.collect::<Vec<_>>())
    }

    pub fn parameters(&mut self) -> impl Iterator<Item = Parameter<'_>> {
        (self
            .recognition
            .iter_mut()
            .flat_map(|it| it.parameters(Domain::SHARE)))
        .chain(
            self.mistakes
                .iter_mut()
                .map(|it| (&mut it.chance, Domain::SHARE)),
        )
        .chain(self.memory.iter_mut().flat_map(Memory::parameters))
    }

    pub fn settings(&self) -> Vec<Setting> {
        let mut settings = Vec::new();
        let recognition = self.recognition.as_ref();
        settings.extend(recognition.map(|it| Setting::table("classification.byRange", &[it])));
        let mut chances = Map::new();
        let mut uncertainties = Map::new();
        for mistake in self.mistakes.iter().filter(|it| it.chance.value >= RAREST) {
            let name = |class: Class| Class::NAMED[class as usize].1;
            let enter = |table: &mut Map<String, Value>, value: f64| {
                let row = table.entry(name(mistake.truth)).or_insert(json!({}));
                row[name(mistake.reported)] = json!(value);
            };
            let chance = mistake.chance.value / self.chance_of_a_mistake(mistake.truth).max(1.0);
            enter(&mut chances, (chance * 1e3).round() / 1e3);
            enter(&mut uncertainties, rounded(mistake.chance.uncertainty, 2));
        }
        if !chances.is_empty() {
            settings.push(Setting {
                uncertainty: Some(uncertainties.into()),
                ..Setting::new("classification.confusion", chances)
            });
        }
        if let Some(memory) = self.memory.filter(|_| !settings.is_empty()) {
            settings.extend(memory.settings("classification"));
        }
        settings
    }
}
