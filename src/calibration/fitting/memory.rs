//! Fits the memory of an error or a chance: at a lag τ > 0, its correlation is s · exp(−τ / T).

use std::f64::consts::{FRAC_PI_2, PI, SQRT_2};

use super::curve::{Domain, Parameter};
use super::setting::Setting;
use crate::calibration::numbers::Estimate;
use crate::calibration::recording::Scene;

/// The lags in samples, as far as they are within [`HORIZON`] seconds or are among the first three.
const LAGS: [usize; 12] = [1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100, 200];
const HORIZON: f64 = 2.0;
/// In seconds. A longer memory cannot be told from a constant error of each object.
const LONGEST: f64 = 100.0;
/// A correlation between samples that is under this is not worth a setting.
const NOTICEABLE: f64 = 0.05;
/// Chances are gathered in so many bins, and the correlation's angle is integrated in so many steps.
const CHANCE_BINS: usize = 12;
const ANGLE_STEPS: usize = 48;

#[derive(Clone, Copy, Debug)]
pub struct Memory {
    /// T, in seconds.
    time: Estimate,
    /// s, unless it is held at 1.
    share: Option<Estimate>,
}

/// The correlation at a lag in samples, and about how many independent pairs it rests on.
pub struct Lag {
    samples: usize,
    correlation: f64,
    pairs: f64,
}

fn lags(scene: &Scene) -> impl Iterator<Item = usize> {
    let is_used = |&lag: &usize| lag <= 3 || lag as f64 * scene.period <= HORIZON + 1e-6;
    LAGS.into_iter().filter(is_used)
}

/// The correlations of errors that have a mean of 0, and are NaN where there is none.
pub fn of_errors(scene: &Scene, series: &[Vec<f64>]) -> Vec<Lag> {
    let at = |samples| {
        let (correlation, pairs) = scene.autocorrelation(series, samples)?;
        Some(Lag {
            samples,
            correlation,
            pairs: pairs as f64,
        })
    };
    lags(scene).filter_map(at).collect()
}

/// Something that has happened or not, with the chance that it had.
#[derive(Clone, Copy)]
pub struct Event {
    pub has_happened: bool,
    pub chance: f32,
}

/// The correlations of the normal variable u that decides on the events by Φ(u) < chance: those that
/// give as many changes of outcome as there were.
pub fn of_events(scene: &Scene, events: &[Option<Event>]) -> Vec<Lag> {
    let bin = |event: &Event| ((event.chance * CHANCE_BINS as f32) as usize).min(CHANCE_BINS - 1);
    let at = |samples| {
        let mut cells = [Chances::default(); CHANCE_BINS * CHANCE_BINS];
        let mut changes = 0.0;
        scene.lagged(events, samples).for_each(|pair| {
            if let (Some(earlier), Some(later)) = pair {
                let cell = &mut cells[bin(earlier) * CHANCE_BINS + bin(later)];
                cell.pairs += 1.0;
                cell.earlier += f64::from(earlier.chance);
                cell.later += f64::from(later.chance);
                changes += f64::from(earlier.has_happened != later.has_happened);
            }
        });
        let (correlation, pairs) = latent_correlation(&cells, changes)?;
        Some(Lag {
            samples,
            correlation,
            pairs,
        })
    };
    lags(scene).filter_map(at).collect()
}

/// The number of pairs of events in one bin, and the sums of their chances.
#[derive(Clone, Copy, Default)]
struct Chances {
    pairs: f64,
    earlier: f64,
    later: f64,
}

/// With the thresholds h and k and the correlation sin θ, the chance of a change falls from that of
/// independent events by ∫ exp(−(h² + k² − 2hk sin θ) / (2 cos² θ)) dθ / π.
fn latent_correlation(cells: &[Chances], changes: f64) -> Option<(f64, f64)> {
    let mut independent = 0.0;
    let mut thresholds = Vec::new();
    for cell in cells.iter().filter(|cell| cell.pairs > 0.0) {
        let p = cell.earlier / cell.pairs;
        let q = cell.later / cell.pairs;
        independent += cell.pairs * (p + q - 2.0 * p * q);
        thresholds.push((cell.pairs, probit(p), probit(q)));
    }
    if independent < 5.0 {
        return None;
    }
    let step = FRAC_PI_2 / ANGLE_STEPS as f64;
    let mut excess = independent - changes;
    for index in 0..ANGLE_STEPS {
        let sine = libm::sin(step * (index as f64 + 0.5));
        let densities = thresholds.iter().map(|&(pairs, h, k)| {
            pairs * libm::exp(-(h * h + k * k - 2.0 * h * k * sine) / (2.0 - 2.0 * sine * sine))
        });
        let fall = densities.sum::<f64>() * step / PI;
        if excess <= fall {
            let angle = step * (index as f64 + excess / fall);
            return Some((libm::sin(angle.max(0.0)), independent / 4.0));
        }
        excess -= fall;
    }
    Some((1.0, independent / 4.0))
}

/// The inverse of Φ, by Newton's method. From 0 it approaches from one side.
fn probit(chance: f64) -> f64 {
    let chance = chance.clamp(1e-4, 1.0 - 1e-4);
    (0..12).fold(0.0, |x: f64, _| {
        let density = libm::exp(-x * x / 2.0) / (2.0 * PI).sqrt();
        x - (0.5 * libm::erfc(-x / SQRT_2) - chance) / density
    })
}

impl Memory {
    /// None unless samples that follow each other are plainly correlated.
    pub fn choose(lags: &[Lag], period: f64, has_share: bool) -> Option<Self> {
        let first = lags.first()?;
        let form = Self {
            time: period.into(),
            share: has_share.then_some(1.0.into()),
        };
        (first.correlation > NOTICEABLE.max(3.0 / first.pairs.sqrt()))
            .then(|| form.refit(lags, period))
    }

    /// By least squares, in which the short lags weigh most.
    pub fn refit(self, lags: &[Lag], period: f64) -> Self {
        if lags.is_empty() {
            return self;
        }
        let fit = |log_time: f64| {
            let decay = |lag: &Lag| libm::exp(-(lag.samples as f64) * period / libm::exp(log_time));
            let sum = |term: &dyn Fn(&Lag) -> f64| -> f64 {
                let weighted = |lag: &Lag| term(lag) * lag.pairs / lag.samples as f64;
                lags.iter().map(weighted).sum()
            };
            let best = sum(&|lag| lag.correlation * decay(lag)) / sum(&|it| decay(it) * decay(it));
            let share = self.share.map_or(1.0, |_| best.clamp(0.0, 1.0));
            let misfit = |lag: &Lag| lag.correlation - share * decay(lag);
            (sum(&|lag| misfit(lag) * misfit(lag)), log_time, share)
        };
        let shortest = libm::log(period / 4.0);
        let span = libm::log(LONGEST) - shortest;
        let fits = (0..=400).map(|k| fit(shortest + span * f64::from(k) / 400.0));
        fits.min_by(|a, b| a.0.total_cmp(&b.0))
            .map_or(self, |(_, log_time, share)| Self {
                time: libm::exp(log_time).into(),
                share: self.share.map(|_| share.into()),
            })
    }

    /// How many samples are worth as much as one independent sample, in spells of this length.
    pub fn redundancy(self, period: f64, spell: f64) -> f64 {
        let share = self.share.map_or(1.0, |share| share.value);
        1.0 + share * (2.0 * self.time.value / period).min(spell)
    }

    pub fn parameters(&mut self) -> impl Iterator<Item = Parameter<'_>> {
        let time = (&mut self.time, Domain::Positive { most: LONGEST });
        let share = self.share.as_mut().map(|share| (share, Domain::SHARE));
        [time].into_iter().chain(share)
    }

    pub fn settings(self, group: &str) -> impl Iterator<Item = Setting> {
        let time = Setting::estimated(&format!("{group}.correlationTime"), self.time);
        let share =
            (self.share).map(|it| Setting::estimated(&format!("{group}.correlatedShare"), it));
        [time].into_iter().chain(share)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn even_chances_follow_the_arcsine_law() {
        // Two normal variables of correlation ρ differ in sign with the chance acos(ρ) / π.
        let cell = Chances {
            pairs: 3000.0,
            earlier: 1500.0,
            later: 1500.0,
        };
        let (correlation, _) = latent_correlation(&[cell], 1000.0).unwrap();
        assert!((correlation - 0.5).abs() < 1e-6, "{correlation}");
    }

    #[test]
    fn the_probit_is_that_of_the_printed_tables() {
        assert!((probit(0.975) - 1.959_964).abs() < 1e-5);
        assert!((probit(0.001) + 3.090_232).abs() < 1e-5);
    }
}
