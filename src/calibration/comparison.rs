//! Sets a recording's statistics beside those of several runs of a model.

use super::numbers::Moments;
use super::recording::{Gate, Paired, Pairing, Reference, Scan, Scene};
use super::statistics::{Kind, Layout, Statistic, Subject};

/// A statistic that rests on less than this is shown, but not judged.
const LEAST_COUNT: usize = 30;

/// One run of a model over the recording's truth.
pub struct ModelRun {
    /// In the frame of the recording's sensor, at the times of their measurement.
    pub scans: Vec<Scan>,
    /// The point that their positions are.
    pub reference: Reference,
    /// In seconds.
    pub latency: f64,
}

/// One statistic of the recording and of the model.
#[derive(Clone, Debug, serde::Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Row {
    #[serde(flatten)]
    pub subject: Subject,
    pub recorded: Option<f64>,
    /// How many samples, pairs or events the recorded value rests on.
    pub count: usize,
    /// The mean of the runs, and their standard deviation.
    pub model: Option<f64>,
    pub spread: Option<f64>,
    /// Whether a run of the model would lie as far off less than once in a hundred times.
    pub is_beyond_chance: bool,
    /// The greatest difference that the user allows, in the row's unit, and whether it is kept.
    pub limit: Option<f64>,
    pub passes: Option<bool>,
}

/// The greatest difference that is allowed in one kind of statistic.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    pub name: &'static str,
    pub kind: Kind,
    pub value: f64,
    /// Whether it is a share of the recorded value. That of a bias is one of the recorded deviation.
    pub is_relative: bool,
    /// Whether it is among those that are checked unless the user names others.
    pub is_usual: bool,
}

impl Limit {
    const fn new(
        name: &'static str,
        kind: Kind,
        value: f64,
        is_relative: bool,
        is_usual: bool,
    ) -> Self {
        Self {
            name,
            kind,
            value,
            is_relative,
            is_usual,
        }
    }

    pub const ALL: [Self; 13] = [
        Self::new("share", Kind::Share, 0.1, false, true),
        Self::new("deviation", Kind::Deviation, 0.3, true, true),
        Self::new("correlation", Kind::Correlation, 0.15, false, true),
        Self::new("secondMiss", Kind::SecondMiss, 0.1, false, true),
        Self::new("ghosts", Kind::Ghosts, 0.4, true, true),
        Self::new("bias", Kind::Bias, 0.0, true, false),
        Self::new("percentile", Kind::Percentile, 0.0, true, false),
        Self::new("dropOut", Kind::DropOut, 0.0, true, false),
        Self::new("ghostLife", Kind::GhostLife, 0.0, true, false),
        Self::new("trackChanges", Kind::TrackChanges, 0.0, true, false),
        Self::new("wrongClass", Kind::WrongClass, 0.0, false, false),
        Self::new("latency", Kind::Latency, 0.0, false, false),
        Self::new("period", Kind::Period, 0.0, true, false),
    ];
}

/// Collects the runs of a model.
pub struct Comparison<'a> {
    recording: &'a Paired,
    recorded: &'a Pairing<'a>,
    edges: &'a [f64],
    /// What the first run has settled: the layout, and the gate for the model.
    setup: Option<(Layout, Gate)>,
    runs: Vec<Vec<Statistic>>,
}

impl<'a> Comparison<'a> {
    /// `edges` are those of the bands of range, or none for round ones.
    pub fn new(recording: &'a Paired, recorded: &'a Pairing<'a>, edges: &'a [f64]) -> Self {
        Self {
            recording,
            recorded,
            edges,
            setup: None,
            runs: Vec::new(),
        }
    }

    /// Whether the recording has a sample near this time, so that the model's counts too.
    fn is_recorded(&self, time: f64) -> bool {
        let scans = &self.recording.scans;
        let reach = 0.75 * self.recording.period.value;
        let next = scans.partition_point(|scan| scan.time < time - reach);
        scans
            .get(next)
            .is_some_and(|scan| scan.time <= time + reach)
    }

    pub fn add(&mut self, mut run: ModelRun) {
        let recording = self.recording;
        run.scans.retain(|scan| self.is_recorded(scan.time));
        let times = run.scans.iter().map(|scan| scan.time);
        let period = mean_period(&run.scans).unwrap_or(recording.period.value);
        let mount = recording.registration.mount;
        let scene = Scene::new(&recording.truth, times, period, mount, run.reference);
        let (layout, gate) = self.setup.get_or_insert_with(|| {
            // The model may or may not share the bias of the recording's azimuth.
            let mut straight = recording.gate.clone();
            straight.turn = 0.0;
            let hits = |gate: &Gate| Pairing::new(&scene, &run.scans, gate).pairs().count();
            let is_straight = recording.gate.turn != 0.0 && hits(&straight) > hits(&recording.gate);
            let gate = if is_straight {
                straight
            } else {
                recording.gate.clone()
            };
            let first = Pairing::new(&scene, &run.scans, &gate);
            (
                Layout::new(recording, [self.recorded, &first], self.edges),
                gate.clone(),
            )
        });
        let pairing = Pairing::new(&scene, &run.scans, gate);
        self.runs.push(layout.measure(&pairing, run.latency));
    }

    /// The rows, judged by the limits.
    pub fn finish(self, limits: &[Limit]) -> Vec<Row> {
        let Some((layout, _)) = &self.setup else {
            return Vec::new();
        };
        let delay = self.recording.registration.delay;
        let recorded = layout.measure(self.recorded, delay.value);
        let row = |(index, statistic): (usize, &Statistic)| {
            let runs: Moments = self
                .runs
                .iter()
                .filter_map(|run| run[index].value)
                .collect();
            let difference = (statistic.value.zip(runs.mean())).map(|(a, b)| (a - b).abs());
            // Seeds do not change the timing, which is as uncertain as the recording leaves it.
            let by_chance = match statistic.subject.kind {
                Kind::Period => Some(0.02 * self.recording.period.value),
                Kind::Latency => Some(1.5 * delay.uncertainty + 1e-3),
                _ => reach_of_chance(&runs),
            };
            let is_judged = statistic.count >= LEAST_COUNT && !statistic.subject.is_detail;
            let limit = allowance(statistic, &recorded, limits).filter(|_| is_judged);
            Row {
                subject: statistic.subject,
                recorded: statistic.value,
                count: statistic.count,
                model: runs.mean(),
                spread: runs.deviation(),
                is_beyond_chance: is_judged
                    && (difference.zip(by_chance)).is_some_and(|(it, reach)| it > reach + 1e-6),
                limit,
                passes: limit.map(|limit| difference.is_some_and(|it| it <= limit + 1e-6)),
            }
        };
        let rows = recorded.iter().enumerate().map(row);
        rows.filter(|row| row.recorded.or(row.model).is_some())
            .collect()
    }
}

/// The mean time between scans, without the pauses.
fn mean_period(scans: &[Scan]) -> Option<f64> {
    let intervals = || scans.windows(2).map(|pair| pair[1].time - pair[0].time);
    let usual = super::numbers::median(intervals())?;
    (intervals()
        .filter(|&it| it <= 2.5 * usual)
        .collect::<Moments>())
    .mean()
}

/// How far from the mean of the runs a further one lies in 99% of cases.
fn reach_of_chance(runs: &Moments) -> Option<f64> {
    let freedom = runs.count - 1.0;
    // Student's quantile, by the first terms of its series in the degrees of freedom.
    let quantile = 2.576 + (4.916 + (8.83 + 18.0 / freedom) / freedom) / freedom;
    Some(quantile * runs.deviation()? * (1.0 + 1.0 / runs.count).sqrt())
}

/// The limit on a statistic, in its own unit.
fn allowance(statistic: &Statistic, recorded: &[Statistic], limits: &[Limit]) -> Option<f64> {
    let subject = statistic.subject;
    let limit = limits.iter().rfind(|limit| limit.kind == subject.kind)?;
    let scale = if subject.kind == Kind::Bias {
        let kind = Kind::Deviation;
        (recorded
            .iter()
            .find(|it| it.subject == Subject { kind, ..subject }))?
        .value?
    } else {
        statistic.value?.abs()
    };
    Some(limit.value * if limit.is_relative { scale } else { 1.0 })
}
