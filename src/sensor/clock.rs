//! When samples are taken, and when they are shown.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::Mode;
use super::limits::{Checked, require, require_non_negative};

/// Bounds the latency queue, however small the steps are.
const MAX_PENDING: usize = 20_000;

/// A sensor's rate and delay. By default it samples at every step, and shows the result at once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Timing {
    /// Seconds between samples; 0 for every step.
    pub sample_period: f64,
    /// Seconds from a sample until it is shown, at most [`Self::MAX_LATENCY`].
    pub latency: f64,
}

impl Timing {
    /// The longest latency, in seconds.
    pub const MAX_LATENCY: f64 = 10.0;

    pub(crate) fn check(&self) -> Checked {
        require_non_negative("sample_period", self.sample_period)?;
        let allowed = (0.0..=Self::MAX_LATENCY).contains(&self.latency);
        require("latency", self.latency, allowed, "0 to 10 s")
    }
}

/// Why a step was not taken.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum StepError {
    /// The time is not finite, or the step is not above 0.
    #[error("the step from {0} s is {1} s long; expected a finite time and a length above 0")]
    Time(f64, f64),
    /// The latency spans too many samples.
    #[error(
        "a latency of {0} s would hold back more than {MAX_PENDING} samples; \
         lower latency, or raise samplePeriod"
    )]
    QueueFull(f64),
}

/// One measurement of a sensor.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sample<T> {
    /// Counts from 1. It is 0 until the first sample is shown.
    pub number: u64,
    /// When it was measured, in seconds.
    pub time: f64,
    /// How well the sensor worked then.
    pub mode: Mode,
    /// What was measured.
    pub value: T,
}

/// A value that a frozen sensor can send again.
pub(crate) trait Repeat: Clone {
    /// Becomes a repeat of `before`, in the buffers that it has.
    fn repeat(&mut self, before: &Self) {
        self.clone_from(before);
    }
}

/// Decides when a sample is taken, and holds it back for the latency. Its field names are the keys of
/// a saved state.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct SampleClock<T> {
    /// The time of the first sample. The schedule counts from it, and so cannot drift.
    start: Option<f64>,
    /// The number of periods from the start at which the next sample is due.
    next_due: f64,
    /// Whether the next step takes a sample out of turn.
    #[serde(skip)]
    is_forced: bool,
    /// Each sample that is still held back, with the time from which it may be shown.
    pending: VecDeque<(f64, Sample<T>)>,
    shown: Sample<T>,
    /// Buffers to use again, so that a step allocates nothing.
    #[serde(skip, default = "Vec::new")]
    spare: Vec<T>,
}

impl<T: Default + Repeat> SampleClock<T> {
    pub fn shown(&self) -> &Sample<T> {
        &self.shown
    }

    pub fn shown_mut(&mut self) -> &mut Sample<T> {
        &mut self.shown
    }

    /// The last sample that was taken, be it shown or still held back.
    pub fn latest_mut(&mut self) -> &mut Sample<T> {
        let held = self.pending.back_mut();
        held.map_or(&mut self.shown, |(_, sample)| sample)
    }

    /// Has the next step take a sample, due or not. The schedule stays as it is.
    pub fn force(&mut self) {
        self.is_forced = true;
    }

    /// Advances by one step. If a sample is due, `measure` gets the one before, and fills the new
    /// one, which is numbered and stamped but whose value is stale. A frozen sensor measures nothing,
    /// and sends its last sample again with that sample's time.
    pub fn step(
        &mut self,
        timing: Timing,
        time: f64,
        step: f64,
        is_frozen: bool,
        measure: impl FnOnce(&Sample<T>, &mut Sample<T>),
    ) -> Result<(), StepError> {
        self.take_if_due(timing, time, step, is_frozen, measure)?;
        self.show_ripe(time, step);
        Ok(())
    }

    /// The first half of [`Self::step`]. Gives the new sample, which is still held back.
    pub fn take_if_due(
        &mut self,
        timing: Timing,
        time: f64,
        step: f64,
        is_frozen: bool,
        measure: impl FnOnce(&Sample<T>, &mut Sample<T>),
    ) -> Result<Option<&mut Sample<T>>, StepError> {
        if !(step > 0.0 && (time + step).is_finite()) {
            return Err(StepError::Time(time, step));
        }
        let elapsed = time - *self.start.get_or_insert(time);
        let tolerance = tolerance(time, elapsed, step);
        let is_due = elapsed + tolerance >= self.next_due * timing.sample_period;
        if std::mem::take(&mut self.is_forced) || is_due {
            if self.pending.len() >= MAX_PENDING {
                return Err(StepError::QueueFull(timing.latency));
            }
            if timing.sample_period > tolerance {
                self.next_due = ((elapsed + tolerance) / timing.sample_period).floor() + 1.0;
            }
            let before = self
                .pending
                .back()
                .map_or(&self.shown, |(_, sample)| sample);
            let mut sample = Sample {
                number: before.number + 1,
                time,
                mode: Mode::Normal,
                value: self.spare.pop().unwrap_or_default(),
            };
            if is_frozen {
                sample.time = before.time;
                sample.mode = Mode::Fault;
                sample.value.repeat(&before.value);
            } else {
                measure(before, &mut sample);
            }
            self.pending.push_back((time + timing.latency, sample));
            return Ok(Some(self.latest_mut()));
        }
        Ok(None)
    }

    /// The second half: shows the last sample whose latency ends within the step.
    pub fn show_ripe(&mut self, time: f64, step: f64) {
        while self.ripe(time, step).is_some() {
            self.show_next();
        }
    }

    /// The next sample to be shown, if its latency ends within the step.
    pub fn ripe(&self, time: f64, step: f64) -> Option<&Sample<T>> {
        let (ripe, sample) = self.pending.front()?;
        let tolerance = tolerance(time, time - self.start?, step);
        (*ripe <= time + step + tolerance).then_some(sample)
    }

    /// Shows the oldest sample that is held back.
    pub fn show_next(&mut self) {
        if let Some((_, sample)) = self.pending.pop_front() {
            self.spare
                .push(std::mem::replace(&mut self.shown, sample).value);
        }
    }
}

/// Hosts add up their steps or keep time in single precision, so their clocks are a little off.
fn tolerance(time: f64, elapsed: f64, step: f64) -> f64 {
    let is_single = f64::from(time as f32) == time;
    let precision = if is_single {
        f32::EPSILON.into()
    } else {
        8.0 * f64::EPSILON
    };
    (1e-6 + 1e-9 * elapsed.abs() + precision * time.abs()).min(0.1 * step)
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Repeat for () {}

    const RADAR: Timing = Timing {
        sample_period: 0.04,
        latency: 0.1,
    };

    #[test]
    fn no_sample_is_late_in_an_hour_of_summed_steps() {
        for (milliseconds, start) in [(1_u64, 0.0), (10, 0.0), (20, 0.0), (10, -12.345), (20, 1e6)]
        {
            let (mut clock, mut time) = (SampleClock::<()>::default(), start);
            let step = milliseconds as f64 / 1000.0;
            for end in (milliseconds..=3_600_000).step_by(milliseconds as usize) {
                clock.step(RADAR, time, step, false, |_, _| {}).unwrap();
                time += step;
                // In whole milliseconds, sample n is taken at 40 (n − 1) and shown 100 later.
                let expected = end.checked_sub(100).map_or(0, |since| since / 40 + 1);
                let shown = clock.shown();
                assert_eq!(shown.number, expected, "{end} ms in steps of {step} s");
                let taken = start + 0.04 * (expected as f64 - 1.0);
                assert!(expected == 0 || (shown.time - taken).abs() < 1e-5);
            }
        }
    }

    #[test]
    fn a_step_that_does_not_divide_the_period_samples_at_the_next_point() {
        let (mut clock, mut taken) = (SampleClock::<()>::default(), Vec::new());
        for index in 0..9 {
            let time = 0.03 * f64::from(index);
            clock
                .step(RADAR, time, 0.03, false, |_, _| taken.push(30 * index))
                .unwrap();
        }
        assert_eq!(taken, [0, 60, 90, 120, 180, 210, 240]);
    }

    #[test]
    fn no_sample_is_late_for_a_host_in_single_precision() {
        let mut clock = SampleClock::<()>::default();
        for index in 0..50_000 {
            let (time, mut sampled) = ((100.0 + 0.01 * f64::from(index)) as f32, false);
            clock
                .step(RADAR, time.into(), 0.01, false, |_, _| sampled = true)
                .unwrap();
            assert_eq!(sampled, index % 4 == 0, "at {time} s");
        }
    }

    #[test]
    fn the_queue_is_bounded() {
        let timing = Timing {
            sample_period: 0.0,
            latency: 10.0,
        };
        let mut clock = SampleClock::<()>::default();
        let mut steps =
            (0..30_000).map(|k| clock.step(timing, 1e-6 * f64::from(k), 1e-6, false, |_, _| {}));
        assert_eq!(steps.position(|result| result.is_err()), Some(20_000));
    }
}
