//! Tells an ordinary gap between two rows of an object from a pause, in which the object is away.

use std::fmt::Write;

use super::record::{Record, TOLERANCE};
use crate::input::number::Shortest;

/// A gap of up to this many seconds is ordinary: loggers jitter, drop rows and keep their own clocks.
const ORDINARY_GAP: f64 = 1.0;
/// So is one of up to this many of the object's usual intervals, which allows for a dropped row.
const ORDINARY_INTERVALS: f64 = 2.5;
/// An object that moves further than these metres and metres per second allow has not driven there.
/// A simulator has moved it, or its id has gone to another.
const JUMP_DISTANCE: f64 = 10.0;
const JUMP_SPEED: f64 = 150.0;
/// A note names at most this many pauses.
const LISTED: usize = 3;

/// How often one object is logged.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cadence {
    intervals: usize,
    sum_of_logarithms: f64,
}

impl Cadence {
    pub fn add(&mut self, interval: f64) {
        self.intervals += 1;
        self.sum_of_logarithms += libm::log(interval);
    }

    /// In seconds. The usual interval is the geometric mean, which a few pauses hardly move.
    pub fn longest_gap(&self) -> f64 {
        let usual = libm::exp(self.sum_of_logarithms / self.intervals.max(1) as f64);
        (ORDINARY_INTERVALS * usual).max(ORDINARY_GAP) + TOLERANCE
    }
}

/// Whether an object is there all the while between two of its rows.
pub(super) fn is_continuous(before: &Record, after: &Record, longest_gap: f64) -> bool {
    let elapsed = after.time - before.time;
    let moved = (after.object.pose.position - before.object.pose.position).norm();
    elapsed <= longest_gap && moved <= JUMP_DISTANCE + JUMP_SPEED * elapsed
}

/// The first few pauses of a table, and how many there are.
#[derive(Default)]
pub(super) struct Pauses {
    /// The rows before and after each.
    first: Vec<[Record; 2]>,
    count: usize,
}

impl Pauses {
    pub fn add(&mut self, before: &Record, after: &Record) {
        self.count += 1;
        if self.first.len() < LISTED {
            self.first.push([*before, *after]);
        }
    }

    /// Such as "id 2 between 3 s and 5.5 s", unless there is none.
    pub fn describe(&self, label: impl Fn(i64) -> String) -> Option<String> {
        let describe = |[before, after]: &[Record; 2]| {
            let id = label(before.object.id);
            let [from, to] = [before.time, after.time].map(Shortest);
            format!("id {id} between {from} s and {to} s")
        };
        let mut words = self
            .first
            .iter()
            .map(describe)
            .collect::<Vec<_>>()
            .join(", ");
        if self.count > LISTED {
            _ = write!(words, ", and {} more", self.count - LISTED);
        }
        (self.count > 0).then_some(words)
    }
}
