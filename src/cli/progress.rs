//! Shows how far a run or a sweep has come, and lets a signal such as Ctrl-C end it in good order.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::caller::{self, Caller};
use super::console;
use crate::error::{Error, Result};
use crate::input::number::Shortest;
use crate::output::leftovers;
use crate::simulation::master::{Observer, Point};
use crate::simulation::scenario::Schedule;

/// How often a sweep that has no terminal writes a line to its log.
const LOG_PERIOD: Duration = Duration::from_secs(10);

/// A bar that is drawn only on a terminal, and only for the program's own user.
fn bar(length: u64, template: &str) -> ProgressBar {
    if Caller::current().is_some() {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template(template);
    ProgressBar::new(length).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

#[derive(Clone)]
pub struct Progress {
    bar: ProgressBar,
    /// The number of steps from one redrawing to the next.
    stride: u64,
    logged: Instant,
}

impl Progress {
    pub fn new(schedule: Schedule) -> Self {
        Self::with_bar(schedule.steps, "{wide_bar} {percent:>3}%  {eta} left")
    }

    pub fn of_runs(count: usize) -> Self {
        let progress = Self::with_bar(count as u64, "{wide_bar} {pos} of {len} runs  {eta} left");
        progress.bar.tick();
        progress
    }

    fn with_bar(length: u64, template: &str) -> Self {
        leftovers::let_command_end_by_itself();
        Self {
            bar: bar(length, template),
            stride: (length / 10_000).max(1),
            logged: Instant::now(),
        }
    }

    pub fn count_run(&mut self) {
        self.bar.inc(1);
        if self.bar.is_hidden() && self.logged.elapsed() > LOG_PERIOD {
            self.logged = Instant::now();
            let done = self.bar.position();
            let all = self.bar.length().unwrap_or(0);
            console::tell(format_args!("{done} of {all} runs"));
        }
    }

    /// Prints a warning above the bar.
    pub fn warn(&self, message: &str) {
        self.bar.suspend(|| console::warn(message));
    }

    pub fn clear(&self) {
        self.bar.finish_and_clear();
    }
}

/// A bar for work that has nothing to keep if it is interrupted. It goes when it is dropped.
pub struct Stages(ProgressBar);

impl Stages {
    pub fn new(count: usize) -> Self {
        Self(bar(count as u64, "{msg:12} {wide_bar} {percent:>3}%"))
    }

    /// Names what is being done from now on.
    pub fn begin(&self, what: &'static str) {
        self.0.set_message(what);
    }

    pub fn advance(&self) {
        caller::unwind_if_cancelled();
        self.0.inc(1);
    }

    /// Prints a message above the bar.
    pub fn tell(&self, message: impl std::fmt::Display) {
        self.0.suspend(|| console::tell(message));
    }
}

impl Drop for Stages {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}

impl Observer for Progress {
    fn observe(&mut self, point: &mut Point) -> Result {
        if point.index.is_multiple_of(self.stride) {
            self.bar.set_position(point.index);
        }
        if leftovers::is_asked_to_stop() {
            return Err(Error::Failed(format!(
                "interrupted at {} s; the results so far are in the .partial files",
                Shortest(point.time)
            )));
        }
        Ok(())
    }
}
