//! Holds a run to the wall clock.

use std::time::{Duration, Instant};

use super::observer::{Observer, Point};
use crate::error::Result;
use crate::input::number::Shortest;
use crate::simulation::scenario::Schedule;

/// A lag of less than this many seconds is the operating system's ordinary jitter.
const JITTER: f64 = 0.05;

/// Waits at each communication point until its time has come. A run that is behind does not wait.
pub struct Pace {
    schedule: Schedule,
    started: Option<Instant>,
    /// The lag, in seconds, from which there is a further warning.
    tolerated: f64,
}

impl Pace {
    pub fn new(schedule: Schedule) -> Self {
        Self {
            schedule,
            started: None,
            tolerated: schedule.step.max(JITTER),
        }
    }
}

impl Observer for Pace {
    fn observe(&mut self, point: &mut Point) -> Result {
        let elapsed = self.started.get_or_insert_with(Instant::now).elapsed();
        let lag = elapsed.as_secs_f64() - (point.time - self.schedule.start);
        if let Ok(lead) = Duration::try_from_secs_f64(-lag) {
            std::thread::sleep(lead);
        } else if lag > self.tolerated {
            self.tolerated = 4.0 * lag;
            (point.warn)(&format!(
                "at {} s the run has fallen {lag:.3} s behind real time",
                Shortest(point.time)
            ));
        }
        Ok(())
    }
}
