//! What one pass over a table, in order of time, learns of each object. With it, a second pass
//! needs to look only one row of each object ahead.

use super::heading::Departure;
use super::heights::Heights;
use super::pauses::{self, Cadence};
use super::plausibility::{Evidence, Stride};
use super::record::{Record, TOLERANCE};
use crate::geometry::Vector;
use crate::scene::Class;

/// What holds for one object. Only its sound rows count.
#[derive(Clone, Debug, Default)]
pub(super) struct Track {
    /// The time and position of its last row.
    last: Option<(f64, Vector)>,
    cadence: Cadence,
    /// The longest time between two of its rows over which it is taken to be there.
    pub longest_gap: f64,
    /// How many steps there had been before its first row.
    steps_before: usize,
    /// How many steps there had been by its last row.
    steps: usize,
    stride: Stride,
    pub departure: Departure,
    /// The first that the table gives.
    pub length: Option<f64>,
    pub width: Option<f64>,
    pub class: Option<Class>,
    pub heights: Heights,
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
    /// How many rows repeat an id at one time, and the first of them.
    pub repeats: usize,
    pub first_repeat: Option<Record>,
    /// The height of the lowest bottom of a box, if the table gives any.
    pub lowest: Option<f64>,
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

    /// Whether it is there all the while between these two of its rows.
    pub fn is_continuous(&self, before: &Record, after: &Record) -> bool {
        pauses::is_continuous(before, after, self.longest_gap)
    }
}

impl Survey {
    pub fn new(is_carried: bool) -> Self {
        Self {
            is_carried,
            ..Self::default()
        }
    }

    /// The tracks that begin after one step of the sensor and end before the next.
    pub fn fleeting_tracks(&self) -> impl Iterator<Item = usize> {
        let is_fleeting = |track: &Track| {
            track.steps == track.steps_before && (1..self.steps).contains(&track.steps)
        };
        (0..self.tracks.len()).filter(move |&index| is_fleeting(&self.tracks[index]))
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
        if is_carrier {
            self.evidence.carrier = Some(record.track);
        }
        if is_new {
            self.learn(record);
        } else if record.is_sound {
            self.repeats += 1;
            self.first_repeat.get_or_insert(*record);
        }
        true
    }

    pub fn rows_now(&self) -> usize {
        self.moment.len()
    }

    fn learn(&mut self, record: &Record) {
        let track = &mut self.tracks[record.track];
        let Record {
            time,
            mut object,
            given,
            ..
        } = *record;
        self.evidence.add(record, &mut track.stride);
        let mut known_interval = (given.velocity == [true; 2]).then_some(0.0);
        self.lacks_velocity |= given.velocity != [true; 2] && !given.only_speed;
        self.lacks_yaw |= !given.yaw;
        if let Some((before, position)) = track.last {
            let interval = time - before;
            known_interval = Some(interval);
            track.cadence.add(interval);
            self.has_gaps |= track.steps < self.steps;
            if given.velocity != [true; 2] {
                object.velocity = (object.pose.position - position) / interval;
            }
        } else {
            track.steps_before = self.steps;
        }
        if let Some(underside) = record.heights.underside() {
            self.lowest = Some(self.lowest.unwrap_or(underside).min(underside));
        }
        track.heights = track.heights.or(record.heights);
        track.last = Some((time, object.pose.position));
        track
            .departure
            .add(&Record { object, ..*record }, known_interval);
        track.length = track.length.or(given.length.then_some(object.length));
        track.width = track.width.or(given.width.then_some(object.width));
        track.class = track.class.or(given.class.then_some(object.class));
    }

    /// To be called after the last record.
    pub fn finish(&mut self) {
        self.close_moment();
        for track in &mut self.tracks {
            track.longest_gap = track.cadence.longest_gap();
            self.evidence.finish(&track.stride);
        }
    }

    fn close_moment(&mut self) {
        if self.moment.is_empty() {
            return;
        }
        let is_step = std::mem::take(&mut self.has_carrier) || !self.is_carried;
        self.times += 1;
        if is_step {
            self.steps += 1;
            self.most_rows = self.most_rows.max(self.moment.len());
        }
        for (track, _) in self.moment.drain(..).filter(|&(_, is_new)| is_new) {
            self.tracks[track].steps = self.steps;
        }
    }
}
