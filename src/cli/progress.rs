//! Shows how far a run or a sweep has come, and lets Ctrl-C end it in good order.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

use super::console;
use crate::error::{Error, Result};
use crate::input::number::Shortest;
use crate::simulation::master::{Observer, Point};
use crate::simulation::scenario::Schedule;

/// How often a sweep that has no terminal writes a line to its log.
const LOG_PERIOD: Duration = Duration::from_secs(10);

/// The bar is drawn only on a terminal.
#[derive(Clone)]
pub struct Progress {
    bar: ProgressBar,
    /// The number of steps from one redrawing to the next.
    stride: u64,
    logged: Instant,
    interrupted: Arc<AtomicBool>,
}

impl Progress {
    pub fn new(schedule: Schedule) -> Self {
        Self::with_bar(schedule.steps, "{wide_bar} {percent:>3}%  {eta} left")
    }

    pub fn of_runs(count: usize) -> Self {
        let progress = Self::with_bar(count as u64, "{wide_bar} {pos} of {len} runs  {eta} left");
        // A batch system ends a job this way. No FMU runs in this process, so none can delay it.
        let _ = flag::register(SIGTERM, progress.interrupted.clone());
        progress.bar.tick();
        progress
    }

    fn with_bar(length: u64, template: &str) -> Self {
        let style = ProgressStyle::with_template(template);
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        let interrupted = Arc::new(AtomicBool::new(false));
        // A second Ctrl-C ends the program at once, in case an FMU hangs. If no handler can be
        // set, the first does.
        let _ = flag::register_conditional_default(SIGINT, interrupted.clone())
            .and_then(|_| flag::register(SIGINT, interrupted.clone()));
        Self {
            bar: ProgressBar::new(length).with_style(style),
            stride: (length / 10_000).max(1),
            logged: Instant::now(),
            interrupted,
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

    pub fn is_interrupted(&self) -> bool {
        self.interrupted.load(Ordering::Relaxed)
    }

    /// Prints a warning above the bar.
    pub fn warn(&self, message: &str) {
        self.bar.suspend(|| console::warn(message));
    }

    pub fn clear(&self) {
        self.bar.finish_and_clear();
    }
}

impl Observer for Progress {
    fn observe(&mut self, point: &mut Point) -> Result {
        if point.index.is_multiple_of(self.stride) {
            self.bar.set_position(point.index);
        }
        if self.is_interrupted() {
            Err(Error::Failed(format!(
                "interrupted at {} s; the results so far are in the .partial files",
                Shortest(point.time)
            )))
        } else {
            Ok(())
        }
    }
}
