//! Passes records on in their order, and reads ahead only as far as it is asked to.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::record::{MAX_HELD_ROWS, Record, Records};
use crate::input::InputError;

/// Each record that waits is held twice, and two of these may work at once.
const MAX_WAITING: usize = MAX_HELD_ROWS / 4;

pub(super) struct Lookahead<'a> {
    source: Records<'a>,
    waiting: VecDeque<Record>,
    /// The sound ones among them, by track.
    by_track: FxHashMap<usize, VecDeque<Record>>,
}

impl<'a> Lookahead<'a> {
    pub fn new(source: Records<'a>) -> Self {
        Self {
            source,
            waiting: VecDeque::new(),
            by_track: FxHashMap::default(),
        }
    }

    pub fn pop(&mut self) -> Result<Option<Record>, InputError> {
        let Some(record) = self.waiting.pop_front() else {
            return self.source.next().transpose();
        };
        if record.is_sound
            && let Some(queue) = self.by_track.get_mut(&record.track)
        {
            queue.pop_front();
            if queue.is_empty() {
                self.by_track.remove(&record.track);
            }
        }
        Ok(Some(record))
    }

    /// The next record, if it is no later than `time`.
    pub fn pop_until(&mut self, time: f64) -> Result<Option<Record>, InputError> {
        if self.waiting.is_empty() {
            self.read()?;
        }
        match self.waiting.front() {
            Some(record) if record.time <= time => self.pop(),
            _ => Ok(None),
        }
    }

    /// A track's next sound record, if it is no later than `time`.
    pub fn next_of(&mut self, track: usize, time: f64) -> Result<Option<Record>, InputError> {
        while !self.by_track.contains_key(&track)
            && self.waiting.back().is_none_or(|last| last.time <= time)
            && self.read()?
        {}
        let next = self.by_track.get(&track).and_then(VecDeque::front);
        Ok(next.filter(|record| record.time <= time).copied())
    }

    fn read(&mut self) -> Result<bool, InputError> {
        let Some(record) = self.source.next().transpose()? else {
            return Ok(false);
        };
        if self.waiting.len() == MAX_WAITING {
            return Err(InputError::new(format!(
                "an object's next row is too far off at {} s; expected at most {MAX_WAITING} rows between two of its own",
                record.time
            )));
        }
        self.waiting.push_back(record);
        if record.is_sound {
            self.by_track
                .entry(record.track)
                .or_default()
                .push_back(record);
        }
        Ok(true)
    }
}
