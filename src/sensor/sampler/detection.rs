//! Whether an object in sight is detected:
//!
//! p = detection probability · byRange(r / reach) · byAzimuth · byVisibility · byClass · radar factor

use crate::scene::Reason;
use crate::sensor::errors::{Channel, Dice};
use crate::sensor::measurement::Measurement;
use crate::sensor::sighting::Sighting;
use crate::sensor::{Detectability, PerClass, RadarEquation, Realism, Table};

#[derive(Debug)]
pub(super) struct Detector {
    probability: f64,
    factors: Detectability,
    radar: Option<Swerling>,
    /// Whether every object in sight is detected.
    is_ideal: bool,
}

impl Detector {
    pub fn new(probability: f64, realism: &Realism) -> Self {
        let factors = realism.detectability.clone();
        Self {
            probability,
            radar: (factors.radar).map(|radar| Swerling::new(&radar, &realism.cross_sections)),
            is_ideal: probability == 1.0 && factors == Detectability::default(),
            factors,
        }
    }

    /// Takes out the objects that are missed in this sample.
    pub fn drop_missed(
        &self,
        measurements: &mut Vec<Measurement>,
        sightings: &mut [Sighting],
        dice: &Dice,
    ) {
        if self.is_ideal {
            return measurements.iter_mut().for_each(|seen| seen.chance = 1.0);
        }
        measurements.retain_mut(|seen| {
            seen.chance = self.chance(seen);
            let is_detected = seen.chance >= 1.0 || dice.uniform(seen, Channel::Miss) < seen.chance;
            if !is_detected {
                seen.note_reason(sightings, Reason::Missed);
            }
            is_detected
        });
    }

    fn chance(&self, seen: &Measurement) -> f64 {
        let factor = |table: &Option<Table>, at| table.as_ref().map_or(1.0, |table| table.at(at));
        let factors = &self.factors;
        let class = seen.object.class;
        let is_mirrored = factors
            .by_azimuth
            .as_ref()
            .is_some_and(Table::starts_at_zero);
        let azimuth = if is_mirrored {
            seen.azimuth.abs()
        } else {
            seen.azimuth
        };
        self.probability
            * factor(&factors.by_range, seen.range / factors.reach[class])
            * factor(&factors.by_azimuth, azimuth)
            * factor(&factors.by_visibility, seen.visibility)
            * factors.by_class[class]
            * self.radar.as_ref().map_or(1.0, |radar| radar.factor(seen))
    }
}

/// The radar equation for a target whose cross section fluctuates (Swerling 1):
///
/// SNR₀ = ln P_fa / ln P₀ − 1, SNR = SNR₀ · (RCS / RCS₀) · (r₀ / r)⁴, factor = P_fa ^ (1 / (1 + SNR))
#[derive(Debug)]
struct Swerling {
    log_false_alarm: f64,
    reference_range: f64,
    /// The signal-to-noise ratio of each class at the reference range.
    snr: PerClass,
}

impl Swerling {
    fn new(radar: &RadarEquation, cross_sections: &PerClass) -> Self {
        let log_false_alarm = libm::log(radar.false_alarm_probability);
        let reference_snr = log_false_alarm / libm::log(radar.reference_probability) - 1.0;
        let gain = |dbsm: f64| libm::exp10((dbsm - radar.reference_cross_section) / 10.0);
        Self {
            log_false_alarm,
            reference_range: radar.reference_range,
            snr: PerClass::from_fn(|class| reference_snr * gain(cross_sections[class])),
        }
    }

    fn factor(&self, seen: &Measurement) -> f64 {
        let nearness = self.reference_range / seen.range;
        let squared = nearness * nearness;
        let snr = self.snr[seen.object.class] * squared * squared;
        libm::exp(self.log_false_alarm / (1.0 + snr))
    }
}
