//! Leaves out the errors of false pairs, such as a ghost that stands in for a missed object. A few of
//! them would outweigh all true errors of a precise sensor.

use super::curve::Curve;
use crate::calibration::numbers::{Estimate, robust_spread};
use crate::calibration::recording::{Pairing, Quantity};

/// A stray is this many robust deviations out. A position's errors are bounded by the gate, and keep
/// more of their tails.
const POSITION_DEVIATIONS: f64 = 15.0;
const OTHER_DEVIATIONS: f64 = 8.0;
/// More strays than this share are the sensor's own errors.
const GREATEST_SHARE: f64 = 0.04;
/// The deviation is measured on about so many errors, in at most so many bands of so many each.
const ERRORS: usize = 20_000;
const BANDS: usize = 8;
const ERRORS_IN_A_BAND: usize = 50;

/// As [`Pairing::errors`], with NaN for the strays.
pub fn errors_without_strays(pairing: &Pairing, quantity: Quantity) -> Vec<Vec<f64>> {
    let targets = &pairing.scene.targets;
    let mut series = pairing.errors(quantity);
    let deviations = match quantity {
        Quantity::Range | Quantity::Azimuth => POSITION_DEVIATIONS,
        _ => OTHER_DEVIATIONS,
    };
    for errors in &mut series {
        let all = targets.iter().zip(&*errors).filter(|it| !it.1.is_nan());
        let count = all.clone().count();
        let some = all.clone().step_by(count / ERRORS + 1);
        let Some((centre, reach)) = spread(some.map(|it| (it.0.range(), *it.1)).collect()) else {
            continue;
        };
        let is_stray =
            |range: f64, error: f64| (error - centre).abs() > deviations * reach.at(range);
        let strays = all.filter(|it| is_stray(it.0.range(), *it.1)).count();
        if strays as f64 <= GREATEST_SHARE * count as f64 {
            for (target, error) in targets.iter().zip(errors) {
                if is_stray(target.range(), *error) {
                    *error = f64::NAN;
                }
            }
        }
    }
    series
}

/// The median of errors at their ranges, and their robust deviation over the range. That is nowhere
/// less than the deviation of them all, since a band may hold just one object with a steady error.
fn spread(mut errors: Vec<(f64, f64)>) -> Option<(f64, Curve)> {
    let (centre, overall) = robust_spread(errors.iter().map(|it| it.1))?;
    errors.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut curve = Curve::level(Vec::new(), 0.0);
    for band in errors.chunks(errors.len().div_ceil(BANDS).max(ERRORS_IN_A_BAND)) {
        let (own_centre, deviation) = robust_spread(band.iter().map(|it| it.1))?;
        let range = band[band.len() / 2].0;
        if curve.knots.last().is_none_or(|&last| last < range) {
            let deviation = (deviation + (own_centre - centre).abs()).max(overall);
            curve.knots.push(range);
            curve.values.push(Estimate::from(deviation + 1e-9));
        }
    }
    Some((centre, curve))
}
