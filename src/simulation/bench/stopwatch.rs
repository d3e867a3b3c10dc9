//! Times steps in turns. Medians over the turns leave out what other processes cause.

use std::time::{Duration, Instant};

#[derive(Default)]
pub struct Stopwatch {
    /// The timed steps of the current turn.
    steps: Vec<Duration>,
    /// The mean and the longest step of each finished turn.
    means: Vec<Duration>,
    longest: Vec<Duration>,
}

impl Stopwatch {
    /// Runs a step, and notes its time if it `counts`.
    pub fn time<T>(&mut self, counts: bool, step: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = step();
        if counts {
            self.steps.push(start.elapsed());
        }
        result
    }

    /// At least one step of the turn must have counted.
    pub fn end_turn(&mut self) {
        let total: Duration = self.steps.iter().sum();
        self.means.push(total / self.steps.len() as u32);
        self.longest.extend(self.steps.drain(..).max());
    }

    /// The median over the turns of their mean step.
    pub fn median(&self) -> Duration {
        median(&self.means)
    }

    /// The median over the turns of their longest step.
    pub fn worst(&self) -> Duration {
        median(&self.longest)
    }
}

pub fn median(times: &[Duration]) -> Duration {
    *times.to_vec().select_nth_unstable(times.len() / 2).1
}

pub fn microseconds(duration: Duration) -> f64 {
    duration.as_nanos() as f64 / 1000.0
}
