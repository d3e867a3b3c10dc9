//! Shows how far a run has come, and lets Ctrl-C end it in good order.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::SIGINT;
use signal_hook::flag;

use super::console;
use crate::host::master::{Observer, Point};
use crate::host::scenario::Schedule;
use crate::host::{Error, Result};
use crate::input::number::Shortest;

/// The bar is drawn only on a terminal.
#[derive(Clone)]
pub struct Progress {
    bar: ProgressBar,
    /// The number of steps from one redrawing to the next.
    stride: u64,
    interrupted: Arc<AtomicBool>,
}

impl Progress {
    pub fn new(schedule: Schedule) -> Self {
        let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {eta} left");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        let interrupted = Arc::new(AtomicBool::new(false));
        // A second Ctrl-C ends the program at once, in case an FMU hangs. If no handler can be
        // set, the first does.
        let _ = flag::register_conditional_default(SIGINT, interrupted.clone())
            .and_then(|_| flag::register(SIGINT, interrupted.clone()));
        Self {
            bar: ProgressBar::new(schedule.steps).with_style(style),
            stride: (schedule.steps / 10_000).max(1),
            interrupted,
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

impl Observer for Progress {
    fn observe(&mut self, point: &mut Point) -> Result {
        if point.index.is_multiple_of(self.stride) {
            self.bar.set_position(point.index);
        }
        match self.interrupted.load(Ordering::Relaxed) {
            false => Ok(()),
            true => Err(Error::Failed(format!(
                "interrupted at {} s; the results so far are in the .partial files",
                Shortest(point.time)
            ))),
        }
    }
}
