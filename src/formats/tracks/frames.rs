//! A track table as a sensor meets it: all objects at each of the sensor's times.

use rustc_hash::FxHashMap;

use super::heights::blend;
use super::lookahead::Lookahead;
use super::motion;
use super::pauses::Pauses;
use super::record::{Record, TOLERANCE};
use super::table::TrackTable;
use crate::geometry::Pose;
use crate::input::InputError;
use crate::scene::{Carrier, Ego, Object, Solid};

/// Where the sensor is.
#[derive(Clone, Copy, Debug)]
pub(super) enum Viewpoint {
    /// The sensor steps wherever this track has a row.
    Track(usize),
    /// It steps wherever any has. `ground` is the height of the vehicle frame's origin.
    Fixed { pose: Pose, ground: f64 },
}

/// The objects at one time.
pub struct Frame {
    pub time: f64,
    pub carrier: Carrier,
    /// In order of id, with the ego's own. A fixed observer is a point.
    pub objects: Vec<Solid>,
}

pub struct Frames<'a> {
    table: &'a TrackTable,
    viewpoint: Viewpoint,
    records: Lookahead<'a>,
    /// The last sound record of each track that has more to come.
    latest: FxHashMap<usize, Record>,
    /// The records of one time.
    moment: Vec<Record>,
    /// The time of the last frame.
    last_step: f64,
    /// So far: how many states had no row, and the pauses in which the sensor has stepped.
    pub(super) interpolated: usize,
    pub(super) absences: Pauses,
}

impl<'a> Frames<'a> {
    pub(super) fn new(table: &'a TrackTable, viewpoint: Viewpoint) -> Result<Self, InputError> {
        Ok(Self {
            table,
            viewpoint,
            records: Lookahead::new(table.records()?),
            latest: FxHashMap::default(),
            moment: Vec::new(),
            last_step: f64::NEG_INFINITY,
            interpolated: 0,
            absences: Pauses::default(),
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
            self.remember_moment();
            if let Some(mut frame) = frame {
                let others = self.moment.iter().filter(|record| !self.is_own(record));
                (frame.objects).extend(others.map(|record| record.solid(frame.carrier.z)));
                frame.objects.sort_by_key(|solid| solid.object.id);
                self.interpolate(&mut frame, first.time)?;
                self.last_step = first.time;
                return Ok(Some(frame));
            }
        }
        Ok(None)
    }

    fn is_own(&self, record: &Record) -> bool {
        matches!(self.viewpoint, Viewpoint::Track(track) if track == record.track)
    }

    fn remember_moment(&mut self) {
        for record in self.moment.iter().filter(|record| record.is_sound) {
            let track = &self.table.survey.tracks[record.track];
            let before = if track.outlasts(record.time) {
                self.latest.insert(record.track, *record)
            } else {
                self.latest.remove(&record.track)
            };
            if let Some(before) = before
                && before.time < self.last_step
                && !track.is_continuous(&before, record)
            {
                self.absences.add(&before, record);
            }
        }
    }

    /// The frame with only what carries the sensor, if the sensor steps now.
    fn own_frame(&mut self) -> Result<Option<Frame>, InputError> {
        let (time, carrier, body) = match self.viewpoint {
            Viewpoint::Fixed { pose, ground } => {
                let point = Object {
                    id: self.table.ids.spare,
                    pose,
                    ..Object::default()
                };
                let carrier = Carrier {
                    z: ground,
                    ..ego(&point, 0.0).into()
                };
                (self.moment[0].time, carrier, point.into())
            }
            Viewpoint::Track(index) => {
                // Of several rows at one time, the first sound one counts.
                let rows = self.moment.iter().filter(|record| record.track == index);
                let Some(own) = rows.min_by_key(|record| !record.is_sound) else {
                    return Ok(None);
                };
                let track = &self.table.survey.tracks[index];
                let before = self.latest.get(&index).copied();
                let span = motion::span(own, before, track, &mut self.records)?;
                let ego = ego(&own.object, motion::yaw_rate(span));
                let carrier = own.heights.carrier(&own.object, ego);
                (own.time, carrier, own.solid(carrier.z))
            }
        };
        let mut objects = Vec::with_capacity(self.moment.len() + 1);
        objects.push(body);
        Ok(Some(Frame {
            time,
            carrier,
            objects,
        }))
    }

    /// Adds the objects whose last row is before `start`, and that do not pause before their next.
    fn interpolate(&mut self, frame: &mut Frame, start: f64) -> Result<(), InputError> {
        let listed = frame.objects.len();
        for before in self.latest.values().filter(|record| record.time < start) {
            let track = &self.table.survey.tracks[before.track];
            let reach = before.time + track.longest_gap;
            let rows = &frame.objects[..listed];
            let row = rows.binary_search_by_key(&before.object.id, |row| row.object.id);
            if row.is_err()
                && let Some(after) = self.records.next_of(before.track, reach)?
                && track.is_continuous(before, &after)
            {
                let share = (frame.time - before.time) / (after.time - before.time);
                let (from, to) = (before.solid(frame.carrier.z), after.solid(frame.carrier.z));
                frame.objects.push(blend(&from, &to, share));
            }
        }
        if frame.objects.len() > listed {
            self.interpolated += frame.objects.len() - listed;
            frame.objects.sort_by_key(|solid| solid.object.id);
        }
        Ok(())
    }
}

impl Iterator for Frames<'_> {
    type Item = Result<Frame, InputError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_frame().transpose()
    }
}

/// The vehicle frame at the centre of an object's box.
fn ego(body: &Object, yaw_rate: f64) -> Ego {
    Ego {
        id: Some(body.id),
        pose: body.pose,
        velocity: body.pose.axes().vector_to_local(body.velocity),
        yaw_rate,
    }
}
