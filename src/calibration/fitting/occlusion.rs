//! Chooses the shapes with which objects hide each other, the sensor's height, and the least
//! visibility, by how well each explains the misses.

use super::setting::{Known, Setting};
use super::simulation::{Simulated, Simulation, Simulator};
use crate::calibration::numbers::{Estimate, Moments, quantile};
use crate::calibration::recording::{Paired, Pairing};

/// The heights in metres that are tried for a sensor whose height is not given.
const HEIGHTS: [f64; 7] = [0.0, 0.5, 1.0, 1.5, 2.0, 3.0, 6.0];
/// The log likelihood by which a choice must beat a plainer one. Samples are far from independent.
const GAIN: f64 = 20.0;
/// The chance that an object which the model takes for hidden is paired all the same.
const HIDDEN_HIT: f64 = 0.01;
const RANGE_BINS: usize = 8;
const VISIBILITY_BINS: usize = 5;
/// The least visibility is found in so many steps.
const THRESHOLD_STEPS: usize = 20;

/// Has the sensor see whatever is not wholly hidden, so that all visibilities show.
pub fn unlimited() -> [Setting; 2] {
    [
        Setting::new("area.kind", "everywhere"),
        Setting::new("occlusion.threshold", 0.0),
    ]
}

/// The settings for the shapes and the height. `None` if no object ever hides another.
pub fn choose_shapes(
    simulator: &dyn Simulator,
    recording: &Paired,
    pairing: &Pairing,
    known: Known,
) -> Simulated<Option<Vec<Setting>>> {
    if !recording.truth.has_sizes() {
        return Ok(None);
    }
    let shape = |name: &str| Setting::new("occlusion.shape", name);
    let mut candidates = match known.word("occlusion.shape") {
        Some("solid") => Vec::new(),
        Some(_) => return Ok(Some(Vec::new())),
        None => vec![vec![shape("box")], vec![shape("none")], vec![shape("disc")]],
    };
    let flat_candidates = candidates.len();
    if known.has("mount.z") {
        candidates.push(vec![shape("solid")]);
    } else {
        let is_tried = |&height: &f64| height > 0.0 || recording.truth.has_heights();
        let solid = |height: f64| vec![shape("solid"), Setting::new("mount.z", height)];
        candidates.extend(HEIGHTS.into_iter().filter(is_tried).map(solid));
    }

    let mut best = (f64::MIN, Vec::new());
    for (index, candidate) in candidates.into_iter().enumerate() {
        let settings = candidate.iter().cloned().chain(known.of_sight());
        let simulation = Simulation::start(simulator, recording, settings.chain(unlimited()))?;
        let visibilities = simulation.visibilities(pairing.scene)?;
        let is_hiding = visibilities.iter().flatten().any(|&it| it < 1.0);
        if index == 0 && flat_candidates > 0 && !is_hiding {
            return Ok(None);
        }
        let price = if index == 0 { 0.0 } else { GAIN };
        let likelihood = log_likelihood(pairing, &visibilities) - price;
        if likelihood > best.0 {
            best = (likelihood, candidate);
        }
    }
    Ok(Some(best.1))
}

/// Of the hits and misses within the hits' extent, if each bin of range and visibility has its own
/// chance.
fn log_likelihood(pairing: &Pairing, visibilities: &[Option<f32>]) -> f64 {
    let mut ranges: Vec<_> = pairing.pairs().map(|it| it.0.range()).collect();
    let mut azimuths: Vec<_> = pairing.pairs().map(|it| it.0.azimuth().abs()).collect();
    let farthest = quantile(&mut ranges, 0.99).unwrap_or(1.0);
    let widest = quantile(&mut azimuths, 0.97).unwrap_or(0.0);
    let mut bins = [[Moments::default(); VISIBILITY_BINS + 1]; RANGE_BINS];
    let mut hidden = Moments::default();
    let targets = pairing.scene.targets.iter().zip(&pairing.hits);
    for ((target, hit), visibility) in targets.zip(visibilities) {
        if target.range() < farthest && target.azimuth().abs() <= widest {
            let row =
                &mut bins[(target.range() / farthest * RANGE_BINS as f64) as usize % RANGE_BINS];
            let bin = match visibility.filter(|&it| it > 0.0) {
                Some(seen) => &mut row[(seen.min(1.0) * VISIBILITY_BINS as f32) as usize],
                None => &mut hidden,
            };
            bin.add(f64::from(hit.is_some()));
        }
    }
    let with_chance = |bin: &Moments, chance: f64| {
        bin.sum * libm::log(chance) + (bin.count - bin.sum) * libm::log(1.0 - chance)
    };
    let own_chance = |bin: &Moments| with_chance(bin, (bin.sum + 0.5) / (bin.count + 1.0));
    bins.iter().flatten().map(own_chance).sum::<f64>() + with_chance(&hidden, HIDDEN_HIT)
}

/// The visibility below which next to nothing is detected. None if too little is partly hidden.
/// `visibilities` are those within the area, with a threshold of 0.
pub fn threshold(pairing: &Pairing, visibilities: &[Option<f32>]) -> Option<Estimate> {
    let mut bins = [Moments::default(); THRESHOLD_STEPS + 1];
    for (hit, visibility) in pairing.hits.iter().zip(visibilities) {
        if let Some(seen) = visibility.filter(|&it| it > 0.0) {
            bins[(seen.min(1.0) * THRESHOLD_STEPS as f32) as usize].add(f64::from(hit.is_some()));
        }
    }
    let usual = bins[THRESHOLD_STEPS].mean()?;
    let partly_hidden = &bins[..THRESHOLD_STEPS];
    if partly_hidden.iter().map(|bin| bin.count).sum::<f64>() < 30.0 {
        return None;
    }
    let is_blind = |bin: &&Moments| bin.sum <= 0.08 * usual * bin.count;
    let blind = partly_hidden.iter().take_while(is_blind).count();
    let shown = partly_hidden[..blind]
        .iter()
        .rposition(|bin| bin.count > 0.0);
    let steps = shown.map_or(0, |last| last + 1);
    Some(Estimate {
        value: steps as f64 / THRESHOLD_STEPS as f64,
        uncertainty: (1 + blind - steps) as f64 / THRESHOLD_STEPS as f64,
    })
}
