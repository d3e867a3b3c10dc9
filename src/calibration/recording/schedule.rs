//! Finds a sensor's sample period, and the samples that have no row because they were empty.

use super::list::{Frame, Scan};
use super::truth::Truth;
use crate::calibration::numbers::{Estimate, Moments, quantile, rounded, spread_out};
use crate::geometry::{Pose, bearing};

/// A gap of more periods than this says too little about the period.
const MOST_PERIODS: f64 = 10.0;
/// A gap in the list is an outage, and no run of misses, if objects were in plain view for so many
/// seconds in all. At the start and the end of a trial, the two recorders seldom run together.
const OUTAGE_WITHIN_A_TRIAL: f64 = 30.0;
const OUTAGE_AT_AN_END: f64 = 3.0;

pub struct Schedule {
    /// In seconds.
    pub period: Estimate,
    /// Whether a gap between two scans stands for samples without objects.
    pub hides_empty_scans: bool,
}

/// How many periods an interval spans. A late sample is more usual than an early one.
fn periods_in(interval: f64, period: f64) -> f64 {
    (interval / period + 0.3).floor().max(1.0)
}

/// The mean interval of a sensor whose period is between one `step` of its simulation and two. Its
/// intervals of two steps come at even distances, where those that misses cause come at random.
fn period_between_steps(intervals: &[f64], step: f64) -> Option<f64> {
    let spanning = |steps: f64| {
        let spans = |&place: &usize| (intervals[place] / step - steps).abs() < 0.1;
        (0..intervals.len()).filter(spans).collect::<Vec<_>>()
    };
    let (ones, twos) = (spanning(1.0), spanning(2.0));
    let rarer = if ones.len() < twos.len() {
        &ones
    } else {
        &twos
    };
    let mut distances: Vec<_> = rarer.windows(2).map(|it| (it[1] - it[0]) as f64).collect();
    let middle = quantile(&mut distances, 0.5)?.round();
    let from = |least: f64| {
        let neighbours = least..=least + 1.0;
        distances
            .iter()
            .filter(|&it| neighbours.contains(it))
            .count()
    };
    // Misses at random would put at most two fifths of the distances on two neighbouring values.
    let is_even =
        distances.len() >= 20 && 4 * from(middle - 1.0).max(from(middle)) >= 3 * distances.len();
    let both = ones.len() + twos.len();
    (is_even && 10 * both >= 9 * intervals.len()).then(|| {
        ones.iter()
            .chain(&twos)
            .map(|&place| intervals[place])
            .sum::<f64>()
            / both as f64
    })
}

impl Schedule {
    /// None with fewer than three scans.
    pub fn of(scans: &[Scan], has_empty_scans: bool, known_period: Option<f64>) -> Option<Self> {
        let in_order: Vec<_> = scans.windows(2).map(|it| it[1].time - it[0].time).collect();
        let mut intervals = in_order.clone();
        let short = quantile(&mut intervals, 0.15).filter(|_| scans.len() > 2)?;
        let within = |most: f64| intervals.iter().copied().filter(move |&it| it <= most);
        let usual: Moments = within(1.6 * short).filter(|&it| it > short / 2.0).collect();
        let step = known_period.or(usual.mean())?;

        // A list that seldom has as few as one object hardly ever has none: its times are just uneven.
        let gaps = within(MOST_PERIODS * step).filter(|&it| periods_in(it, step) > 1.0);
        let gaps = gaps.count();
        let sparse = scans.iter().filter(|scan| scan.objects.len() <= 1).count();
        let is_complete = has_empty_scans || 3 * sparse < gaps;
        let between_steps = period_between_steps(&in_order, short).filter(|_| !is_complete);
        let rough = known_period.or(between_steps).unwrap_or(step);
        let gaps_are_steps = between_steps.is_some() && periods_in(2.0 * short, rough) > 1.0;
        let has_no_grid = gaps_are_steps || (is_complete && 10 * gaps > intervals.len());
        let steps = |interval| {
            if has_no_grid {
                1.0
            } else {
                periods_in(interval, rough)
            }
        };
        // A late time stamp and the early one after it would count for too many periods.
        let is_regular = |&interval: &f64| (interval - rough * steps(interval)).abs() < 0.3 * rough;
        let regular = within(MOST_PERIODS * rough).filter(is_regular).count();
        let keeps_all =
            has_no_grid || between_steps.is_some() || 10 * regular < 7 * intervals.len();
        let longest = rough * if has_no_grid { 3.5 } else { MOST_PERIODS };
        let used = || within(longest).filter(|it| keeps_all || is_regular(it));
        let period = used().sum::<f64>() / used().map(steps).sum::<f64>();
        let jitter: Moments = used().map(|it| it - period * steps(it)).collect();
        let uncertainty = (2.0 * jitter.deviation().unwrap_or(0.0) / jitter.count.sqrt()).max(1e-6);
        let is_as_good = |round: &f64| (round - period).abs() <= uncertainty + 1e-5 * period;
        let value = (1..6)
            .map(|digits| rounded(period, digits))
            .find(is_as_good);
        Some(Self {
            period: Estimate {
                value: known_period.or(value).unwrap_or(period),
                uncertainty,
            },
            hides_empty_scans: !is_complete && !gaps_are_steps,
        })
    }
}

/// The ranges and azimuths in which a sensor reports most of its objects.
struct PlainView<'a> {
    truth: &'a Truth,
    mount: Pose,
    range: f64,
    azimuths: std::ops::RangeInclusive<f64>,
}

impl<'a> PlainView<'a> {
    fn new(scans: &[Scan], truth: &'a Truth, mount: Pose) -> Self {
        let points = || spread_out(scans, 2000).flat_map(|scan| &scan.objects);
        let mut ranges: Vec<_> = points().map(|it| it.pose.position.norm()).collect();
        let mut azimuths: Vec<_> = points().map(|it| bearing(it.pose.position)).collect();
        let mut azimuth = |share| quantile(&mut azimuths, share).unwrap_or(0.0);
        Self {
            truth,
            mount,
            range: quantile(&mut ranges, 0.5).unwrap_or(0.0),
            azimuths: azimuth(0.1)..=azimuth(0.9),
        }
    }

    fn objects_at(&self, time: f64) -> usize {
        let Some(moment) = self.truth.at(time) else {
            return 0;
        };
        let axes = Frame::World.sensor_axes(&moment.carrier, self.mount);
        let points = (moment.objects.iter()).map(|it| axes.point_to_local(it.object.pose.position));
        points
            .filter(|point| point.norm() <= self.range && self.azimuths.contains(&bearing(*point)))
            .count()
    }
}

/// Adds the empty samples to scans that are in the sensor's frame and on the truth's clock. Also gives
/// the seconds of truth in which the sensor is taken to have been off.
pub fn fill(scans: Vec<Scan>, period: f64, truth: &Truth, mount: Pose) -> (Vec<Scan>, f64) {
    let view = PlainView::new(&scans, truth, mount);
    let mut filled = Vec::with_capacity(scans.len());
    let mut seconds_off = 0.0;
    let mut add_empty = |filled: &mut Vec<Scan>, first: f64, step: f64, count: f64, limit: f64| {
        let times = (0..count as usize).map(|k| first + step * k as f64);
        let mut in_view = 0.0;
        let is_outage = times.clone().any(|time| {
            in_view += period * view.objects_at(time) as f64;
            in_view > limit
        });
        if is_outage {
            seconds_off += count * step;
        } else {
            let objects = Vec::new();
            filled.extend(times.map(|time| Scan {
                time,
                objects: objects.clone(),
            }));
        }
    };
    let mut scans = scans.into_iter().peekable();
    for (start, end) in truth.trials() {
        let mut last: Option<f64> = None;
        while let Some(scan) = scans.next_if(|scan| scan.time <= end + truth.margin()) {
            if let Some(last) = last {
                // A scan that the next one follows at once is late, and no sample is lacking for it.
                let to_next = scans.peek().map_or(period, |next| next.time - scan.time);
                let lateness = if to_next < 0.6 * period {
                    period - to_next
                } else {
                    0.0
                };
                let periods = periods_in(scan.time - lateness - last, period);
                let step = (scan.time - last) / periods;
                let limit = OUTAGE_WITHIN_A_TRIAL;
                add_empty(&mut filled, last + step, step, periods - 1.0, limit);
            } else {
                let count = ((scan.time - start) / period + 1e-3).floor().max(0.0);
                let first = scan.time - count * period;
                add_empty(&mut filled, first, period, count, OUTAGE_AT_AN_END);
            }
            last = Some(scan.time);
            filled.push(scan);
        }
        if let Some(last) = last {
            let count = ((end - last) / period + 1e-3).floor().max(0.0);
            add_empty(&mut filled, last + period, period, count, OUTAGE_AT_AN_END);
        }
    }
    filled.retain(|scan| truth.covers(scan.time));
    (filled, seconds_off)
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::scene::Object;
    use crate::sensor::random_scenes::generator;

    fn schedule(times: impl Iterator<Item = f64>, objects: usize) -> Schedule {
        let objects = vec![Object::default(); objects];
        let scan = |time| Scan {
            time,
            objects: objects.clone(),
        };
        Schedule::of(&times.map(scan).collect::<Vec<_>>(), false, None).unwrap()
    }

    #[test]
    fn a_lone_target_that_is_missed_half_the_time_keeps_its_period() {
        let hits = (0..700).filter(|k| [0, 1, 3].contains(&(k % 7)));
        let found = schedule(hits.map(|k| 1.6e9 + 0.053 * f64::from(k)), 1);
        assert_eq!(found.period.value, 0.053);
        assert!(found.hides_empty_scans);
    }

    #[test]
    fn a_lone_target_keeps_a_period_that_is_no_multiple_of_the_step() {
        for period in [0.036, 0.04, 0.05, 0.06] {
            let steps = (0..400).map(|k| (period * f64::from(k) / 0.033).ceil());
            let found = schedule(steps.map(|k| 0.033 * k), 1);
            assert!(
                (found.period.value - period).abs() < 0.02 * period,
                "{period}"
            );
            assert_eq!(found.hides_empty_scans, period > 0.036);
        }
    }

    #[test]
    fn misses_at_random_leave_the_period() {
        for (seed, probability) in (0..200).zip([0.7, 0.8, 0.9, 0.97].into_iter().cycle()) {
            let mut random = generator(seed);
            let hits = (0..300).filter(|_| random.random::<f64>() < probability);
            let found = schedule(hits.map(|k| 0.05 * f64::from(k)), 1);
            assert_eq!(found.period.value, 0.05);
        }
    }

    #[test]
    fn a_full_list_at_uneven_times_has_no_empty_samples() {
        // A sensor of 20 Hz that is asked every 40 ms.
        let steps = (0..1000).filter(|k| k % 5 != 1);
        let found = schedule(steps.map(|k| 0.04 * f64::from(k)), 8);
        assert_eq!(found.period.value, 0.05);
        assert!(!found.hides_empty_scans);
    }
}
