//! Turns a trace or a track table into `SensorView` messages, one at a time.

use std::fs::File;
use std::io::BufReader;

use super::LONE_STEP;
use super::survey::Trace;
use crate::error::Result;
use crate::formats::osi::body::Body;
use crate::formats::osi::messages::tag;
use crate::formats::osi::scene::Scene;
use crate::formats::osi::trace::{Content, TraceReader};
use crate::formats::osi::view::View;
use crate::formats::osi::wire::{Damage, Writer};
use crate::formats::osi::{Vector3, seconds, stamp};
use crate::formats::tracks::{Frame, Playback};
use crate::output::inert;

/// In seconds. Times that count from 1970 can still tell it apart.
const LEAST_STEP: f64 = 1e-6;

/// One message.
#[derive(Default)]
pub struct Moment {
    pub time: f64,
    /// An encoded `SensorView` that names its host, unless it is damaged.
    pub message: Vec<u8>,
    /// What that says, with the velocities that it lacks.
    pub view: View,
    pub damage: Option<Damage>,
}

enum Source<'a> {
    Trace(&'a Trace, Box<TraceReader<BufReader<File>>>),
    Table(&'a Playback, Box<dyn Iterator<Item = Result<Frame>> + 'a>),
}

pub struct Feed<'a> {
    source: Source<'a>,
    /// The stationary objects up to the current message.
    pub scene: Scene,
    pub current: Moment,
    /// The time to the next message, in seconds.
    pub step: f64,
    next: Option<Moment>,
    raw: Vec<u8>,
    /// Whether the messages so far have had times of their own.
    is_timed: bool,
}

impl<'a> Feed<'a> {
    pub fn of_trace(trace: &'a Trace) -> Result<Self> {
        Self::new(Source::Trace(trace, Box::new(trace.open()?)))
    }

    pub fn of_table(table: &'a Playback) -> Result<Self> {
        Self::new(Source::Table(table, Box::new(super::frames(table)?)))
    }

    fn new(source: Source<'a>) -> Result<Self> {
        let mut feed = Self {
            source,
            scene: Scene::default(),
            current: Moment::default(),
            step: LONE_STEP,
            next: None,
            raw: Vec::new(),
            is_timed: false,
        };
        feed.next = feed.read(Moment::default(), None)?;
        Ok(feed)
    }

    /// The message that [`Self::advance`] goes to.
    pub fn peek(&self) -> Option<&Moment> {
        self.next.as_ref()
    }

    /// Goes to the next message, unless there is none.
    pub fn advance(&mut self) -> Result<bool> {
        let Some(next) = self.next.take() else {
            return Ok(false);
        };
        let spare = std::mem::replace(&mut self.current, next);
        let time = self.current.time;
        self.next = self.read(spare, Some(time))?;
        self.step = self
            .next
            .as_ref()
            .map_or(self.step, |next| next.time - time);
        if self.current.damage.is_none() {
            let now = self.current.view.stamp.unwrap_or(stamp(time));
            self.scene.update(&mut self.current.view, now);
        }
        Ok(true)
    }

    /// An object's id as the recording spells it.
    pub fn label(&self, id: u64) -> String {
        match &self.source {
            Source::Table(table, _) => inert(&table.label(id.cast_signed())),
            Source::Trace(..) => id.to_string(),
        }
    }

    fn read(&mut self, mut moment: Moment, before: Option<f64>) -> Result<Option<Moment>> {
        moment.message.clear();
        match &mut self.source {
            Source::Table(_, frames) => {
                let Some(frame) = frames.next().transpose()? else {
                    return Ok(None);
                };
                moment.take_frame(&frame);
            }
            Source::Trace(trace, reader) => {
                if !reader
                    .next(&mut self.raw)
                    .map_err(|error| trace.refuse(error))?
                {
                    return Ok(None);
                }
                moment.take_message(&self.raw, trace);
                let own = moment
                    .view
                    .stamp
                    .filter(|_| moment.damage.is_none())
                    .map(seconds);
                moment.time = match (own, before) {
                    (own, None) => own.unwrap_or(0.0),
                    (Some(own), Some(before)) if own > before => own,
                    // Without a time of its own, it must not overtake the next message that has one.
                    (_, Some(before))
                        if self.is_timed || own.is_some() || moment.damage.is_some() =>
                    {
                        let is_measured = self.is_timed && own.is_none() && self.step != LONE_STEP;
                        before + if is_measured { self.step / 2.0 } else { 0.0 }.max(LEAST_STEP)
                    }
                    (_, Some(before)) => seconds(stamp(before + LONE_STEP)),
                };
                self.is_timed |= own.is_some();
            }
        }
        Ok(Some(moment))
    }
}

impl Moment {
    fn take_frame(&mut self, frame: &Frame) {
        let view = &mut self.view;
        view.clear();
        (view.stamp, view.host_id) = (
            Some(stamp(frame.time)),
            frame.ego.id.map(i64::cast_unsigned),
        );
        for object in &frame.objects {
            let mut body = Body::standing(object);
            body.kind.stationary &= Some(body.id) != view.host_id;
            if Some(body.id) == view.host_id {
                body.rates = Some(Vector3::z() * frame.ego.yaw_rate);
            }
            view.add(body);
        }
        view.write(&mut self.message);
        self.time = frame.time;
    }

    fn take_message(&mut self, raw: &[u8], trace: &Trace) {
        use tag::SensorView as view;
        self.damage = self.view.read_as(trace.content, raw).err();
        let out = &mut Writer(&mut self.message);
        match trace.content {
            Content::SensorView => out.0.extend_from_slice(raw),
            Content::GroundTruth => {
                out.version(view::version);
                out.bytes(view::global_ground_truth, raw);
            }
        }
        if self.damage.is_some() {
            self.view.clear();
            return;
        }
        // A field that stands again overrides the first. Sensors differ in where they look for these.
        self.view.host_id = trace.ego.or(self.view.host_id).or(trace.named_host);
        if let Some(stamp) = self
            .view
            .stamp
            .filter(|_| trace.content == Content::GroundTruth)
        {
            out.time(view::timestamp, stamp);
        }
        if let Some(id) = self.view.host_id {
            out.id(view::host_vehicle_id, id);
            out.message(view::global_ground_truth, |out| {
                out.id(tag::GroundTruth::host_vehicle_id, id)
            });
        }
    }
}
