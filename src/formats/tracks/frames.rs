//! A recording as a sensor meets it: all objects at each of the sensor's times.

use rustc_hash::FxHashMap;

use super::lookahead::Lookahead;
use super::{Record, Recording, TOLERANCE, motion};
use crate::geometry::Pose;
use crate::input::InputError;
use crate::scene::{Ego, Object};

/// What carries the sensor.
#[derive(Clone, Copy, Debug)]
pub(super) enum Carrier {
    /// The sensor steps wherever this track has a row.
    Track(usize),
    /// It steps wherever any has.
    Fixed(Pose),
}

/// The objects at one time.
pub struct Frame {
    pub time: f64,
    pub ego: Ego,
    /// In order of id, with the ego's own. A fixed observer is a point.
    pub objects: Vec<Object>,
    /// How many of them have no row at this time.
    pub interpolated: usize,
}

pub struct Frames<'a> {
    recording: &'a Recording,
    carrier: Carrier,
    records: Lookahead<'a>,
    /// The last sound record of each track that has more to come.
    latest: FxHashMap<usize, Record>,
    /// The records of one time.
    moment: Vec<Record>,
}

impl<'a> Frames<'a> {
    pub(super) fn new(recording: &'a Recording, carrier: Carrier) -> Result<Self, InputError> {
        Ok(Self {
            recording,
            carrier,
            records: Lookahead::new(recording.records()?),
            latest: FxHashMap::default(),
            moment: Vec::new(),
        })
    }

    fn next_frame(&mut self) -> Result<Option<Frame>, InputError> {
        while let Some(first) = self.records.pop()? {
            self.moment.clear();
            self.moment.push(first);
            while let Some(record) = self.records.pop_until(first.time + TOLERANCE)? {
                self.moment.push(record);
            }
            let frame = self.own_frame()?;
            for record in self.moment.iter().filter(|record| record.is_sound) {
                match self.recording.survey.tracks[record.track].outlasts(record.time) {
                    true => self.latest.insert(record.track, *record),
                    false => self.latest.remove(&record.track),
                };
            }
            if let Some(mut frame) = frame {
                frame
                    .objects
                    .extend(self.moment.iter().map(|record| record.object));
                frame.objects.sort_by_key(|object| object.id);
                self.interpolate(&mut frame, first.time)?;
                return Ok(Some(frame));
            }
        }
        Ok(None)
    }

    /// The frame with only what carries the sensor, if the sensor steps now.
    fn own_frame(&mut self) -> Result<Option<Frame>, InputError> {
        let mut frame = Frame {
            time: self.moment[0].time,
            ego: Ego::default(),
            objects: Vec::with_capacity(self.moment.len() + 1),
            interpolated: 0,
        };
        let body = match self.carrier {
            Carrier::Fixed(pose) => *frame.objects.push_mut(Object {
                id: self.recording.ids.spare,
                pose,
                ..Object::default()
            }),
            Carrier::Track(index) => {
                let Some(own) = self.moment.iter().find(|record| record.track == index) else {
                    return Ok(None);
                };
                let track = &self.recording.survey.tracks[index];
                let before = self.latest.get(&index).copied();
                let span = motion::span(own, before, track, &mut self.records)?;
                (frame.time, frame.ego.yaw_rate) = (own.time, motion::yaw_rate(span));
                own.object
            }
        };
        (frame.ego.id, frame.ego.pose) = (Some(body.id), body.pose);
        frame.ego.velocity = body.pose.axes().vector_to_local(body.velocity);
        Ok(Some(frame))
    }

    /// Adds the objects whose last row is before `start` and whose next is soon enough after it.
    fn interpolate(&mut self, frame: &mut Frame, start: f64) -> Result<(), InputError> {
        let listed = frame.objects.len();
        for before in self.latest.values().filter(|record| record.time < start) {
            let reach = before.time + self.recording.survey.longest_gap(before.track);
            let rows = &frame.objects[..listed];
            let has_row = (rows.binary_search_by_key(&before.object.id, |row| row.id)).is_ok();
            if !has_row && let Some(after) = self.records.next_of(before.track, reach)? {
                let share = (frame.time - before.time) / (after.time - before.time);
                frame
                    .objects
                    .push(before.object.blend(&after.object, share));
            }
        }
        frame.interpolated = frame.objects.len() - listed;
        frame.objects.sort_by_key(|object| object.id);
        Ok(())
    }
}

impl Iterator for Frames<'_> {
    type Item = Result<Frame, InputError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_frame().transpose()
    }
}
