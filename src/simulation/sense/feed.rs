//! Plays a recording back, one moment at a time: as typed ground truth, and where that is needed
//! as a `SensorView`.

use super::recording::Recording;
use super::trace::Trace;
use crate::error::{Error, Result};
use crate::formats::osi::body::Body;
use crate::formats::osi::frames::{Mounting, Placement};
use crate::formats::osi::messages::tag;
use crate::formats::osi::scene::{NoHost, Scene};
use crate::formats::osi::trace::{Content, Messages};
use crate::formats::osi::view::View;
use crate::formats::osi::wire::{Damage, Writer};
use crate::formats::osi::{Vector3, seconds, stamp};
use crate::formats::tracks::{Frame, Frames, Playback};
use crate::geometry::rotation;
use crate::scene::{Carrier, Solid};

/// The step for a recording of a single time, in seconds.
const LONE_STEP: f64 = 0.1;
/// In seconds. Times that count from 1970 can still tell it apart.
const LEAST_STEP: f64 = 1e-6;

/// The world at one time.
#[derive(Default)]
pub struct Truth {
    /// The vehicle that carries the sensor, with the id of its box. None where a trace lacks it.
    pub carrier: Option<Carrier>,
    /// Under the recording's ids, with the ego's own box.
    pub objects: Vec<Solid>,
}

impl Truth {
    /// All objects but the vehicle that carries the sensor.
    pub fn targets(&self) -> impl Iterator<Item = &Solid> {
        let own = self.carrier.and_then(|carrier| carrier.ego.id);
        (self.objects.iter()).filter(move |solid| Some(solid.object.id) != own)
    }
}

/// One time of a table, or one message of a trace.
#[derive(Default)]
pub(super) struct Moment {
    pub time: f64,
    pub truth: Truth,
    /// An encoded `SensorView` that names its host, unless it is damaged. It is empty where a table
    /// goes straight into a sensor's lists.
    pub message: Vec<u8>,
    /// What that says, with the velocities that it lacks.
    pub view: View,
    /// The stationary objects of all views so far.
    pub scene: Scene,
    pub damage: Option<Damage>,
}

/// Where the vehicle frame's origin is in the views that are made from a table.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum HostOrigin {
    /// On the ground, as for a sensor with lists.
    Ground,
    /// At the height of the centre of the host's box, where OSI has it for a vehicle that gives no axle.
    Centre,
}

enum Player<'a> {
    Table(&'a Playback, Box<Frames<'a>>),
    Trace(&'a Trace, Box<Messages>),
}

pub(super) struct Feed<'a> {
    player: Player<'a>,
    /// None unless the sensor takes views.
    origin: Option<HostOrigin>,
    current: Moment,
    /// It is read ahead, since a step lasts until the next moment.
    next: Option<Moment>,
    /// The time between the two, in seconds.
    step: f64,
    raw: Vec<u8>,
    /// Whether the messages so far have had times of their own.
    is_timed: bool,
}

/// Hands the truth of each of a recording's times to `consume`, with no sensor.
pub fn play(recording: &Recording, mut consume: impl FnMut(f64, &Truth) -> Result) -> Result {
    let mut feed = Feed::new(recording, None)?;
    while let Some((moment, _)) = feed.advance()? {
        consume(moment.time, &moment.truth)?;
    }
    Ok(())
}

impl<'a> Feed<'a> {
    /// With an `origin`, a table's moments are encoded as `SensorView` messages too.
    pub fn new(recording: &'a Recording, origin: Option<HostOrigin>) -> Result<Self> {
        let player = match recording {
            Recording::Table(table) => {
                let frames = table.frames();
                let frames = frames.map_err(|error| Error::in_file(&table.path, error))?;
                Player::Table(table, Box::new(frames))
            }
            Recording::Trace(trace) => Player::Trace(trace, Box::new(trace.open()?)),
        };
        let mut feed = Self {
            origin,
            player,
            current: Moment::default(),
            next: None,
            step: LONE_STEP,
            raw: Vec::new(),
            is_timed: false,
        };
        feed.next = feed.read(Moment::default(), None)?;
        Ok(feed)
    }

    /// The moment that [`Self::advance`] goes to, or else the last.
    pub fn upcoming(&self) -> &Moment {
        self.next.as_ref().unwrap_or(&self.current)
    }

    /// The next moment, with the seconds from it to the one after.
    pub fn advance(&mut self) -> Result<Option<(&mut Moment, f64)>> {
        let Some(mut next) = self.next.take() else {
            return Ok(None);
        };
        std::mem::swap(&mut next.scene, &mut self.current.scene);
        let spare = std::mem::replace(&mut self.current, next);
        let time = self.current.time;
        self.next = self.read(spare, Some(time))?;
        if let Some(next) = &self.next {
            self.step = next.time - time;
        }
        if self.origin.is_some() || matches!(self.player, Player::Trace(..)) {
            self.current.derive_truth();
        }
        Ok(Some((&mut self.current, self.step)))
    }

    /// Fills `moment` with what comes after the time `before`.
    fn read(&mut self, mut moment: Moment, before: Option<f64>) -> Result<Option<Moment>> {
        moment.message.clear();
        match &mut self.player {
            Player::Table(table, frames) => {
                let frame = frames.next().transpose();
                let Some(mut frame) = frame.map_err(|error| Error::in_file(&table.path, error))?
                else {
                    return Ok(None);
                };
                if table.rear_axle_offset != 0.0 {
                    frame.carrier = frame.carrier.moved_back(table.rear_axle_offset);
                }
                if let Some(origin) = self.origin {
                    moment.encode_frame(&frame, origin);
                }
                moment.time = frame.time;
                moment.truth = Truth {
                    carrier: Some(frame.carrier),
                    objects: frame.objects,
                };
            }
            Player::Trace(trace, reader) => {
                let has_message = reader.next(&mut self.raw);
                if !has_message.map_err(|error| trace.refuse(error))? {
                    return Ok(None);
                }
                // Only a list needs the lanes, to be told what is on them.
                moment.view.keeps_road = self.origin.is_none();
                moment.take_message(&self.raw, trace);
                moment.time = self.time_of(&moment, before);
            }
        }
        Ok(Some(moment))
    }

    /// A message's own time, or one that keeps it in its place after the time `before`.
    fn time_of(&mut self, moment: &Moment, before: Option<f64>) -> f64 {
        let is_damaged = moment.damage.is_some();
        let own = moment.view.stamp.filter(|_| !is_damaged).map(seconds);
        let was_timed = self.is_timed;
        self.is_timed |= own.is_some();
        match (own, before) {
            (own, None) => own.unwrap_or(0.0),
            (Some(own), Some(before)) if own > before => own,
            // Without a time of its own, it must not overtake the next message that has one.
            (None, Some(before)) if was_timed && self.step != LONE_STEP => {
                before + (self.step / 2.0).max(LEAST_STEP)
            }
            (_, Some(before)) if self.is_timed || is_damaged => before + LEAST_STEP,
            (_, Some(before)) => seconds(stamp(before + LONE_STEP)),
        }
    }
}

impl Moment {
    pub fn host(&self) -> std::result::Result<&Body, NoHost> {
        self.view.host(self.view.host_id.unwrap_or(0))
    }

    /// Adds the view to the scene, and takes the truth from both.
    fn derive_truth(&mut self) {
        if self.damage.is_none() {
            let now = self.view.stamp.unwrap_or(stamp(self.time));
            self.scene.update(&mut self.view, now);
        }
        let host = self.host().ok();
        self.truth.carrier = host.map(Body::carrier);
        self.truth.objects.clear();
        (self.truth.objects).extend(self.scene.bodies(&self.view).map(Body::solid));
    }

    fn encode_frame(&mut self, frame: &Frame, origin: HostOrigin) {
        let carrier = &frame.carrier;
        let view = &mut self.view;
        view.clear();
        view.stamp = Some(stamp(frame.time));
        view.host_id = carrier.ego.id.map(i64::cast_unsigned);
        let ground = Placement::on(carrier, &Mounting::default());
        for solid in &frame.objects {
            let place = ground.level.point_to_local(solid.object.pose.position);
            let mut body = Body::of(solid, carrier.z + ground.ground_under(place));
            if Some(body.id) == view.host_id {
                body.kind.stationary = false;
                body.rates = Some(Vector3::z() * carrier.ego.yaw_rate);
                body.angles.x = carrier.roll;
                body.angles.y = carrier.pitch;
                let mut to_origin = carrier.ego.pose.position.push(carrier.z) - body.position;
                if origin == HostOrigin::Centre {
                    to_origin.z = 0.0;
                }
                body.to_rear = rotation(body.angles).tr_mul(&to_origin);
            }
            view.add(body);
        }
        view.write(&mut self.message);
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
