//! Measures a list against the truth, in the same way for a recording and for a model.

use super::numbers::{Moments, quantile, robust_spread, round_step, rounded};
use super::recording::{Paired, Pairing, Quantity, Target};
use crate::scene::Class;

/// The lags of the errors' correlation in sample periods, and further ones in seconds.
const LAGS: [f64; 9] = [1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 15.0, 20.0, 30.0];
const HEADLINE_LAGS: [f64; 2] = [0.1, 1.0];
/// The errors' histogram has so many bins to each side, of this many robust deviations.
const HISTOGRAM_BINS: i32 = 10;
const HISTOGRAM_BIN: f64 = 0.5;
/// The lengths in sample periods at which the drop-outs are counted.
const DROP_OUT_LENGTHS: [f64; 6] = [1.0, 2.0, 4.0, 8.0, 16.0, 32.0];

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Kind {
    Period,
    Latency,
    /// The share of objects that are detected.
    Share,
    /// The chance that a miss follows a miss.
    SecondMiss,
    /// The mean length of a run of misses between two hits.
    DropOut,
    /// The share of drop-outs that last at least so long.
    DropOutLengths,
    Bias,
    Deviation,
    /// The magnitude that 95% of the errors are within.
    Percentile,
    /// The excess kurtosis, of errors that are scaled within their bands of range.
    Kurtosis,
    Histogram,
    Correlation,
    /// The mean number in a sample.
    Ghosts,
    GhostLife,
    /// New ids for an object, in a minute of its hits.
    TrackChanges,
    WrongClass,
}

/// What a number is about.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Subject {
    pub kind: Kind,
    /// The quantity whose error it describes, or else empty.
    #[serde(skip_serializing_if = "str::is_empty")]
    pub quantity: &'static str,
    pub unit: &'static str,
    /// In metres.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub band: Option<[f64; 2]>,
    /// A lag in seconds, or the place of a histogram's bin.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<f64>,
    /// Whether it is only a point of a plot.
    #[serde(skip)]
    pub is_detail: bool,
}

impl Subject {
    fn new(kind: Kind, unit: &'static str) -> Self {
        Self {
            kind,
            quantity: "",
            unit,
            band: None,
            at: None,
            is_detail: false,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Statistic {
    pub subject: Subject,
    pub value: Option<f64>,
    /// How many samples, pairs or events it rests on.
    pub count: usize,
}

/// The bands, bins and lags, which are the same for all lists that are set side by side.
pub struct Layout {
    bands: Vec<[f64; 2]>,
    /// Objects further to the side than this many radians count for nothing.
    widest: f64,
    period: f64,
    /// Each with the width of a bin of its histogram.
    quantities: Vec<(Quantity, f64)>,
    has_ghosts: bool,
    has_ids: bool,
    has_classes: bool,
}

/// The error across the line of sight is given in metres, which unlike an angle changes little nearby.
fn errors(pairing: &Pairing, quantity: Quantity) -> Vec<Vec<f64>> {
    let mut series = pairing.errors(quantity);
    if quantity == Quantity::Azimuth {
        let both = series[0].iter_mut().zip(&pairing.scene.targets);
        both.for_each(|(error, target)| *error *= target.range());
    }
    series
}

fn name_and_unit(quantity: Quantity) -> (&'static str, &'static str) {
    match quantity {
        Quantity::Range => ("range", "m"),
        Quantity::Azimuth => ("across", "m"),
        Quantity::RangeRate => ("rangeRate", "m/s"),
        Quantity::CrossVelocity => ("crossVelocity", "m/s"),
        Quantity::Yaw => ("yaw", "rad"),
        Quantity::Size => ("size", "m"),
    }
}

fn values(series: &[Vec<f64>]) -> impl Iterator<Item = f64> {
    series.iter().flatten().copied().filter(|it| !it.is_nan())
}

fn mean_of(subject: Subject, moments: Moments) -> Statistic {
    Statistic {
        subject,
        value: moments.mean(),
        count: moments.count as usize,
    }
}

impl Layout {
    /// It covers the hits of both lists. `edges` are those of the bands of range, if the user has any.
    pub fn new(recording: &Paired, [recorded, model]: [&Pairing; 2], edges: &[f64]) -> Self {
        let extent = |part: fn(&Target) -> f64| {
            let of = |list: &Pairing| {
                let mut values: Vec<_> = list.pairs().map(|it| part(it.0)).collect();
                quantile(&mut values, 0.999).unwrap_or(0.0)
            };
            of(recorded).max(of(model))
        };
        let farthest = extent(Target::range).max(1.0);
        let step = round_step(farthest / 5.5);
        let even = (0..=(farthest / step).ceil() as u32).map(|k| rounded(f64::from(k) * step, 4));
        let edges = if edges.is_empty() {
            even.collect()
        } else {
            edges.to_vec()
        };
        let with_bin = |quantity| {
            let (_, deviation) = robust_spread(values(&errors(recorded, quantity)))?;
            Some((quantity, round_step((HISTOGRAM_BIN * deviation).max(1e-3))))
        };
        Self {
            bands: edges.windows(2).map(|it| [it[0], it[1]]).collect(),
            widest: extent(|target| target.azimuth().abs()),
            period: recording.period.value,
            quantities: recording
                .quantities()
                .into_iter()
                .filter_map(with_bin)
                .collect(),
            has_ghosts: !recording.stated.is_truth_partial,
            has_ids: recording.measured.id,
            has_classes: recording.measured.class,
        }
    }

    /// The same subjects in the same order for any list. `latency` is in seconds.
    pub fn measure(&self, pairing: &Pairing, latency: f64) -> Vec<Statistic> {
        let scene = pairing.scene;
        let band_of = |target: &Target| {
            let is_in = |[from, to]: &[f64; 2]| (*from..*to).contains(&target.range());
            let band = self.bands.iter().position(is_in);
            band.filter(|_| target.azimuth().abs() <= self.widest)
        };
        let bands: Vec<_> = scene.targets.iter().map(band_of).collect();
        let of_timing = |kind, seconds| Statistic {
            subject: Subject::new(kind, "s"),
            value: Some(seconds),
            count: scene.samples.len(),
        };
        let mut all = vec![
            of_timing(Kind::Period, scene.period),
            of_timing(Kind::Latency, latency),
        ];
        self.measure_misses(pairing, &bands, &mut all);
        for &(quantity, bin) in &self.quantities {
            self.measure_errors(pairing, quantity, bin, &bands, &mut all);
        }
        self.measure_tracks(pairing, &mut all);
        all
    }

    fn measure_misses(&self, pairing: &Pairing, bands: &[Option<usize>], all: &mut Vec<Statistic>) {
        let mut shares = vec![Moments::default(); self.bands.len()];
        let mut is_missed = Vec::with_capacity(bands.len());
        for (band, hit) in bands.iter().zip(&pairing.hits) {
            is_missed.push(band.map(|_| hit.is_none()));
            if let Some(band) = band {
                shares[*band].add(f64::from(hit.is_some()));
            }
        }
        for (&band, share) in self.bands.iter().zip(shares) {
            let band = Some(band);
            all.push(mean_of(
                Subject {
                    band,
                    ..Subject::new(Kind::Share, "")
                },
                share,
            ));
        }
        let after_a_miss = pairing
            .scene
            .lagged(&is_missed, 1)
            .filter(|it| *it.0 == Some(true));
        let second_misses = after_a_miss.filter_map(|it| it.1.map(f64::from));
        all.push(mean_of(
            Subject::new(Kind::SecondMiss, ""),
            second_misses.collect(),
        ));

        let drop_outs = pairing.successive_hits().filter(|it| it.samples > 0);
        let lengths: Vec<_> =
            (drop_outs.map(|it| it.samples as f64 * pairing.scene.period)).collect();
        all.push(mean_of(
            Subject::new(Kind::DropOut, "s"),
            lengths.iter().copied().collect(),
        ));
        for periods in DROP_OUT_LENGTHS {
            let subject = Subject {
                at: Some(rounded(periods * self.period, 3)),
                is_detail: true,
                ..Subject::new(Kind::DropOutLengths, "")
            };
            let is_longer = |length: &f64| f64::from(*length > (periods - 0.5) * self.period);
            all.push(mean_of(subject, lengths.iter().map(is_longer).collect()));
        }
    }

    fn measure_errors(
        &self,
        pairing: &Pairing,
        quantity: Quantity,
        bin: f64,
        bands: &[Option<usize>],
        all: &mut Vec<Statistic>,
    ) {
        let (name, unit) = name_and_unit(quantity);
        let subject = |kind, unit| Subject {
            quantity: name,
            ..Subject::new(kind, unit)
        };
        let mut series = errors(pairing, quantity);
        let mut in_bands = vec![Moments::default(); self.bands.len()];
        for (error, band) in series.iter_mut().flat_map(|it| it.iter_mut().zip(bands)) {
            match band {
                Some(band) if !error.is_nan() => in_bands[*band].add(*error),
                _ => *error = f64::NAN,
            }
        }
        let is_position = matches!(quantity, Quantity::Range | Quantity::Azimuth);
        let groups: Vec<_> = if is_position {
            self.bands
                .iter()
                .copied()
                .map(Some)
                .zip(in_bands.iter().copied())
                .collect()
        } else {
            vec![(None, values(&series).collect())]
        };
        for kind in [Kind::Bias, Kind::Deviation] {
            all.extend(groups.iter().map(|&(band, errors)| Statistic {
                subject: Subject {
                    band,
                    ..subject(kind, unit)
                },
                value: if kind == Kind::Bias {
                    errors.mean()
                } else {
                    errors.deviation()
                },
                count: errors.count as usize,
            }));
        }
        if !is_position {
            return;
        }

        let mut magnitudes: Vec<_> = values(&series).map(f64::abs).collect();
        let count = magnitudes.len();
        let mut add = |subject, value, count| {
            all.push(Statistic {
                subject,
                value,
                count,
            })
        };
        add(
            subject(Kind::Percentile, unit),
            quantile(&mut magnitudes, 0.95),
            count,
        );
        let mut counts = vec![0.0; 2 * HISTOGRAM_BINS as usize + 1];
        for error in values(&series) {
            let place = (error / bin).round() + f64::from(HISTOGRAM_BINS);
            if (0.0..counts.len() as f64).contains(&place) {
                counts[place as usize] += 1.0;
            }
        }
        for (place, in_bin) in (-HISTOGRAM_BINS..).zip(counts) {
            let subject = Subject {
                at: Some(rounded(f64::from(place) * bin, 4)),
                is_detail: true,
                ..subject(Kind::Histogram, "")
            };
            add(subject, (count > 0).then(|| in_bin / count as f64), count);
        }

        let scales: Vec<_> = in_bands
            .iter()
            .map(|it| it.mean().zip(it.deviation()))
            .collect();
        for (error, band) in series[0].iter_mut().zip(bands) {
            let scale = band.and_then(|band| scales[band]).filter(|it| it.1 > 1e-6);
            *error = scale.map_or(f64::NAN, |(mean, deviation)| (*error - mean) / deviation);
        }
        let fourth_powers: Moments = values(&series).map(|it| it * it * it * it).collect();
        add(
            subject(Kind::Kurtosis, ""),
            fourth_powers.mean().map(|it| it - 3.0),
            count,
        );
        for (seconds, is_detail) in self.lags() {
            let lag = ((seconds / pairing.scene.period).round() as usize).max(1);
            let (value, pairs) = pairing.scene.autocorrelation(&series, lag).unzip();
            let subject = Subject {
                at: Some(seconds),
                is_detail,
                ..subject(Kind::Correlation, "")
            };
            // Errors that do not vary have no correlation, however many they are.
            add(
                subject,
                value.or((count > 2).then_some(0.0)),
                pairs.unwrap_or(0),
            );
        }
    }

    /// In seconds and in rising order, each with whether it is only for a plot.
    fn lags(&self) -> Vec<(f64, bool)> {
        let headlines = HEADLINE_LAGS.map(|seconds| (seconds / self.period).round().max(1.0));
        let mut lags = [&LAGS[..], &headlines].concat();
        lags.sort_by(f64::total_cmp);
        lags.dedup();
        let describe = |lag: f64| (rounded(lag * self.period, 3), !headlines.contains(&lag));
        lags.into_iter().map(describe).collect()
    }

    fn measure_tracks(&self, pairing: &Pairing, all: &mut Vec<Statistic>) {
        let period = pairing.scene.period;
        if self.has_ghosts {
            all.push(Statistic {
                subject: Subject::new(Kind::Ghosts, ""),
                value: Some(pairing.ghost_rate()),
                count: pairing.scene.samples.len(),
            });
            all.push(Statistic {
                subject: Subject::new(Kind::GhostLife, "s"),
                value: (pairing.ghost_survival()).map(|it| period / (1.0 - it).max(1e-3)),
                count: pairing.ghost_count(),
            });
        }
        if self.has_ids {
            let changes = pairing.successive_hits().map(|it| f64::from(it.changes_id));
            let changes = changes.map(|it| it * 60.0 / period).collect();
            all.push(mean_of(Subject::new(Kind::TrackChanges, "1/min"), changes));
        }
        if self.has_classes {
            let classes = pairing
                .pairs()
                .map(|(target, hit)| (target.object.class, hit.class));
            let known = classes.filter(|it| it.0 != Class::Unknown);
            let mistakes = known.map(|it| f64::from(it.0 != it.1)).collect();
            all.push(mean_of(Subject::new(Kind::WrongClass, ""), mistakes));
        }
    }
}
