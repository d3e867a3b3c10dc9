//! What one pass over a table, in order of time, learns of each object. With it, a second pass
//! needs to look only one row of each object ahead.

use super::motion::evident_yaw;
use super::plausibility::Evidence;
use super::{Record, TOLERANCE};
use crate::geometry::Vector;
use crate::scene::Class;

/// Rows that are more than this many of an object's shortest intervals apart have a pause between them.
const PAUSE: f64 = 1.75;
/// But an object that keeps its own clock may be late by up to this many seconds.
const LONGEST_DELAY: f64 = 1.0;

/// What holds for one object. Only its sound rows count.
#[derive(Clone, Debug, Default)]
pub(super) struct Track {
    /// The time and position of its last row.
    last: Option<(f64, Vector)>,
    /// The least time between two of its rows.
    shortest: Option<f64>,
    /// When it first had a row between the sensor's steps.
    off_step: Option<f64>,
    /// How many steps there had been by its last row.
    steps: usize,
    /// The first that the table gives or shows.
    pub yaw: Option<f64>,
    pub length: Option<f64>,
    pub width: Option<f64>,
    pub class: Option<Class>,
}

#[derive(Debug, Default)]
pub(super) struct Survey {
    pub tracks: Vec<Track>,
    pub evidence: Evidence,
    pub lacks_velocity: bool,
    pub lacks_yaw: bool,
    /// Whether some object has no row at a step between two of its rows.
    pub has_gaps: bool,
    /// The most rows at one step.
    pub most_rows: usize,
    /// How many times have rows, and how many of them are steps of the sensor.
    pub times: usize,
    pub steps: usize,
    /// The last time at which the objects were in step with the sensor.
    last_in_step: f64,
    /// Whether the sensor steps only where its carrier has a row.
    is_carried: bool,
    /// The rows of the current time.
    moment: Vec<(usize, bool)>,
    has_carrier: bool,
    time: f64,
}

impl Track {
    /// Whether it has a row after `time`.
    pub fn outlasts(&self, time: f64) -> bool {
        self.last.is_some_and(|(last, _)| last > time + TOLERANCE)
    }

    /// The longest time between two rows that is no more than a delay.
    pub fn longest_delay(&self) -> f64 {
        self.longest_interval().max(LONGEST_DELAY)
    }

    fn longest_interval(&self) -> f64 {
        PAUSE * self.shortest.unwrap_or(0.0)
    }
}

impl Survey {
    pub fn new(is_carried: bool) -> Self {
        Self {
            is_carried,
            ..Self::default()
        }
    }

    /// The longest time between two rows of a track over which its object is taken to be there.
    pub fn longest_gap(&self, track: usize) -> f64 {
        let track = &self.tracks[track];
        match track.off_step.is_some_and(|time| time <= self.last_in_step) {
            true => track.longest_delay(),
            false => track.longest_interval(),
        }
    }

    /// Takes the next record, unless it is earlier than the last.
    pub fn add(&mut self, record: &Record, is_carrier: bool) -> bool {
        if !self.moment.is_empty() && record.time < self.time {
            return false;
        }
        if self.moment.is_empty() || record.time > self.time + TOLERANCE {
            self.close_moment();
            self.time = record.time;
        }
        if self.tracks.len() <= record.track {
            self.tracks.resize(record.track + 1, Track::default());
        }
        let last = self.tracks[record.track].last;
        let is_new = record.is_sound && last.is_none_or(|(time, _)| record.time > time + TOLERANCE);
        self.moment.push((record.track, is_new));
        self.has_carrier |= is_carrier;
        if is_new {
            self.learn(record);
        }
        true
    }

    pub fn rows_now(&self) -> usize {
        self.moment.len()
    }

    fn learn(&mut self, record: &Record) {
        let (track, given) = (&mut self.tracks[record.track], record.given);
        let (time, mut object) = (record.time, record.object);
        self.evidence.add(record, track.last);
        self.lacks_velocity |= given.velocity != [true; 2];
        self.lacks_yaw |= !given.yaw;
        if let Some((before, position)) = track.last {
            let interval = time - before;
            track.shortest = Some(track.shortest.map_or(interval, |least| least.min(interval)));
            self.has_gaps |= track.steps < self.steps;
            if given.velocity != [true; 2] {
                object.velocity = (object.pose.position - position) / interval;
            }
        }
        track.last = Some((time, object.pose.position));
        track.yaw = track.yaw.or_else(|| evident_yaw(&object, given));
        track.length = track.length.or(given.length.then_some(object.length));
        track.width = track.width.or(given.width.then_some(object.width));
        track.class = track.class.or(given.class.then_some(object.class));
    }

    /// Also to be called after the last record.
    pub fn close_moment(&mut self) {
        if self.moment.is_empty() {
            return;
        }
        let is_step = std::mem::take(&mut self.has_carrier) || !self.is_carried;
        // A fixed observer steps at every time, so there it is company that shows a common clock.
        let is_in_step = is_step && (self.is_carried || self.moment.len() > 1);
        self.times += 1;
        if is_step {
            self.steps += 1;
            self.last_in_step = self.time;
            self.most_rows = self.most_rows.max(self.moment.len());
        }
        for (track, _) in self.moment.drain(..).filter(|&(_, is_new)| is_new) {
            let track = &mut self.tracks[track];
            track.steps = self.steps;
            if !is_in_step && self.steps > 0 {
                track.off_step.get_or_insert(self.time);
            }
        }
    }
}
