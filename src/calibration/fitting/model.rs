//! All that is random in a sensor: its misses, errors, ghosts and classes.

use super::classes::Classification;
use super::curve::{Domain, Parameter};
use super::detection::Detection;
use super::noise::Noise;
use super::setting::{Known, Setting};
use crate::calibration::numbers::{Estimate, Moments};
use crate::calibration::recording::{Paired, Pairing, Quantity};
use crate::sensor::Effects;

/// Fewer ghosts in a sample than this, and a lesser share of turned headings, are left out.
const RAREST: f64 = 0.002;
/// A ghost has a lifetime if it lasts to the next sample with at least this chance.
const LEAST_SURVIVAL: f64 = 0.1;
const GREATEST_SURVIVAL: f64 = 0.998;

#[derive(Clone, Debug)]
pub struct Model {
    pub detection: Detection,
    pub noises: Vec<Noise>,
    flip_share: Option<Estimate>,
    /// None if the truth lacks objects.
    ghost_rate: Option<Estimate>,
    /// The chance that a ghost lasts to the next sample.
    ghost_survival: Option<Estimate>,
    pub classification: Option<Classification>,
    period: f64,
}

impl Model {
    /// Chooses the form of each part, and fits it.
    pub fn choose(
        recording: &Paired,
        pairing: &Pairing,
        visibilities: &[Option<f32>],
        known: Known,
    ) -> Self {
        let passes = |quantity: &Quantity| match quantity {
            Quantity::Range | Quantity::Azimuth => true,
            Quantity::RangeRate | Quantity::CrossVelocity => !known.blocks("velocity"),
            Quantity::Yaw => !known.blocks("yaw"),
            Quantity::Size => !known.blocks("size"),
        };
        let quantities = recording.quantities().into_iter().filter(passes);
        let noises: Vec<_> =
            (quantities.filter_map(|it| Noise::choose(it, pairing, known))).collect();
        let has_yaw = noises.iter().any(|it| it.quantity() == Quantity::Yaw);
        let has_ghosts = !recording.stated.is_truth_partial;
        let has_classes = recording.measured.class && !known.blocks("class");
        Self {
            detection: Detection::choose(pairing, visibilities, known),
            noises,
            flip_share: pairing.flip_share().filter(|_| has_yaw).map(Estimate::from),
            ghost_rate: has_ghosts.then(|| pairing.ghost_rate().into()),
            ghost_survival: (pairing.ghost_survival().filter(|_| has_ghosts)).map(Estimate::from),
            classification: has_classes
                .then(|| Classification::choose(pairing))
                .flatten(),
            period: pairing.scene.period,
        }
    }

    /// The same form, fitted to other pairs. What they cannot tell stays as it is.
    pub fn refit(&self, pairing: &Pairing, visibilities: &[Option<f32>]) -> Self {
        let renewed = |old: Option<Estimate>, new: Option<f64>| {
            old.map(|old| new.map_or(old, Estimate::from))
        };
        Self {
            detection: self.detection.refit(pairing, visibilities),
            noises: self.noises.iter().map(|it| it.refit(pairing)).collect(),
            flip_share: renewed(self.flip_share, pairing.flip_share()),
            ghost_rate: renewed(self.ghost_rate, Some(pairing.ghost_rate())),
            ghost_survival: renewed(self.ghost_survival, pairing.ghost_survival()),
            classification: self.classification.as_ref().map(|it| it.refit(pairing)),
            period: self.period,
        }
    }

    /// In the same order for all models of one form.
    fn parameters(&mut self) -> Vec<Parameter<'_>> {
        let numbers = [
            (&mut self.flip_share, 1.0),
            (&mut self.ghost_rate, Effects::MAX_GHOST_RATE),
            (&mut self.ghost_survival, GREATEST_SURVIVAL),
        ];
        let mut all: Vec<_> = self.detection.parameters().collect();
        all.extend(self.noises.iter_mut().flat_map(Noise::parameters));
        all.extend(
            self.classification
                .iter_mut()
                .flat_map(Classification::parameters),
        );
        for (number, most) in numbers {
            all.extend(number.as_mut().map(|it| (it, Domain::Between(0.0, most))));
        }
        all
    }

    fn encoded(mut self) -> Vec<f64> {
        let parameters = self.parameters().into_iter();
        parameters
            .map(|(it, domain)| domain.encode(it.value))
            .collect()
    }

    /// Takes out of these estimates the bias that the estimator shows on `replicas`, which it has made
    /// of runs of `simulated`. Their scatter is its uncertainty on a `share` of the recording, and
    /// `quantile` is Student's for 95%.
    pub fn corrected(
        &self,
        simulated: &Self,
        replicas: Vec<Self>,
        share: f64,
        quantile: f64,
    ) -> Self {
        let truths = simulated.clone().encoded();
        let replicas: Vec<_> = replicas.into_iter().map(Self::encoded).collect();
        let mut corrected = self.clone();
        for (index, (estimate, domain)) in corrected.parameters().into_iter().enumerate() {
            let errors: Moments = replicas
                .iter()
                .map(|it| it[index] - truths[index])
                .collect();
            let bias = errors.mean().unwrap_or(0.0);
            let deviation = errors.deviation().unwrap_or(0.0);
            // A bias that chance may have made is not believed in full.
            let doubt = deviation * deviation / errors.count;
            let credence = if doubt > 0.0 {
                1.0 - doubt / (bias * bias)
            } else {
                1.0
            };
            estimate.value =
                domain.decode(domain.encode(estimate.value) - bias * credence.max(0.0));
            let half_width = quantile * deviation * (share + 1.0 / errors.count).sqrt();
            estimate.uncertainty = match domain {
                Domain::Between(..) => half_width,
                Domain::Positive { .. } => estimate.value * libm::expm1(half_width.min(3.0)),
            };
        }
        corrected
    }

    pub fn settings(&self, known: Known) -> Vec<Setting> {
        let mut settings = self.detection.settings(known);
        settings.extend(self.noises.iter().flat_map(|it| it.settings(known)));
        let flips = self.flip_share.filter(|it| it.value >= RAREST);
        settings.extend(flips.map(|it| Setting::estimated("noise.yaw.flipProbability", it)));
        if let Some(rate) = self.ghost_rate.filter(|it| it.value >= RAREST) {
            settings.push(Setting::estimated("ghostRate", rate));
            settings.extend(self.ghost_lifetime());
        }
        settings.extend(
            self.classification
                .iter()
                .flat_map(Classification::settings),
        );
        settings
    }

    fn ghost_lifetime(&self) -> Option<Setting> {
        let survival = self.ghost_survival?;
        let lifetime = |chance: f64| -self.period / libm::log(chance.min(GREATEST_SURVIVAL));
        let value = lifetime(survival.value);
        let uncertainty = lifetime(survival.value + survival.uncertainty) - value;
        (survival.value > LEAST_SURVIVAL.max(survival.uncertainty))
            .then(|| Setting::estimated("ghost.lifetime", Estimate { value, uncertainty }))
    }
}
