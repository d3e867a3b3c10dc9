//! The communication points of a run.

use crate::input::number::Shortest;

/// More steps than this would take hours and fill a disk, and are taken for a mistake.
const MAX_STEPS: f64 = 1e9;
/// The share of a step by which a time may miss a communication point and still mean it.
const ROUNDING: f64 = 1e-6;

/// Evenly spaced communication points, with times in seconds.
#[derive(Clone, Copy, Debug)]
pub struct Schedule {
    pub start: f64,
    pub step: f64,
    /// The index of the last communication point.
    pub steps: u64,
}

impl Schedule {
    /// Ends at the last communication point that is not after `stop`.
    pub fn new(start: f64, step: f64, stop: f64) -> Result<Self, String> {
        let [from, by, to] = [start, step, stop].map(Shortest);
        if !(step > 0.0 && step.is_finite()) {
            return Err(format!("step is {by}; expected a time above 0"));
        }
        if !(stop >= start && stop.is_finite()) {
            return Err(format!(
                "stop is {to}; expected no less than the start, {from}"
            ));
        }
        let steps = ((stop - start) / step + ROUNDING).floor();
        if steps > MAX_STEPS {
            return Err(format!(
                "{from} s to {to} s is {steps:e} steps of {by} s; expected at most {MAX_STEPS:e}"
            ));
        }
        if step < 1e-13 * start.abs().max(stop.abs()) {
            return Err(format!(
                "step is {by}, which is lost in the rounding of times near {to}"
            ));
        }
        let steps = steps as u64;
        Ok(Self { start, step, steps })
    }

    /// Counts in nanoseconds where it can, so that the third step of 0.1 s ends at 0.3 s exactly.
    pub fn time(&self, index: u64) -> f64 {
        let nanoseconds =
            |time: f64| Some((time * 1e9).round()).filter(|count| count / 1e9 == time);
        match (nanoseconds(self.start), nanoseconds(self.step)) {
            (Some(start), Some(step)) => (start + step * index as f64) / 1e9,
            _ => self.start + self.step * index as f64,
        }
    }

    pub fn stop(&self) -> f64 {
        self.time(self.steps)
    }

    /// How far apart two times may be and still be the same, in seconds.
    pub fn tolerance(&self) -> f64 {
        ROUNDING * self.step
    }

    /// The indices of the communication points from one time until another, if there are any.
    pub fn span(&self, from: f64, until: f64) -> Option<std::ops::RangeInclusive<u64>> {
        let index = |time: f64| (time - self.start) / self.step;
        let first = (index(from) - ROUNDING).ceil().max(0.0);
        let last = (index(until) + ROUNDING).floor().min(self.steps as f64);
        (first <= last).then_some(first as u64..=last as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimal_steps_give_decimal_times() {
        let schedule = Schedule::new(0.0, 0.1, 0.7).unwrap();
        assert_eq!((schedule.steps, schedule.time(3)), (7, 0.3));
        assert_eq!(schedule.span(0.3, 0.6), Some(3..=6));
        assert_eq!(schedule.span(0.31, 0.39), None);
    }

    #[test]
    fn a_step_that_is_no_decimal_does_not_drift() {
        let schedule = Schedule::new(-1.0, 1.0 / 60.0, 3599.0).unwrap();
        assert_eq!(schedule.steps, 216_000);
        assert!((schedule.stop() - 3599.0).abs() < 1e-11);
    }
}
