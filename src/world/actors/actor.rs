//! One actor's motion: ramps of speed, along lanes or in a straight line.

use std::ops::Range;

use super::cue::{Cue, Encounter, first_time};
use super::script::{Action, Condition, Id, MAX_SPEED, Manoeuvre, Script};
use crate::geometry::{Pose, Vector, bearing, direction, left_of, wrap};
use crate::input::number::within;
use crate::road::{Course, Lane, Network, Side};
use crate::scene::{BrakeLights, Class, Object};
use crate::world::motion::{between_axles, smooth_step};

const NO_LANE: &str = "an actor that has a yaw, or x and y, follows no lane that it could change";
/// An action has begun within this many seconds of its time, since callers add up their steps.
const TOLERANCE: f64 = 1e-9;

/// From `time` on, the speed goes to `target` at a constant rate.
#[derive(Clone, Copy, Debug)]
struct Ramp {
    time: f64,
    distance: f64,
    speed: f64,
    target: f64,
    rate: f64,
}

impl Ramp {
    /// The seconds from its start until it has covered `way` metres. Its target must be above 0.
    fn time_to_cover(&self, way: f64) -> f64 {
        let change = self.target - self.speed;
        let ramping = change.abs() / self.rate;
        let ramp_length = self.speed.midpoint(self.target) * ramping;
        if way >= ramp_length {
            return ramping + (way - ramp_length) / self.target;
        }
        let acceleration = self.rate.copysign(change);
        ((self.speed * self.speed + 2.0 * acceleration * way).sqrt() - self.speed) / acceleration
    }

    /// The distance since the start, the speed, and whether it is braking or standing.
    fn at(&self, time: f64) -> (f64, f64, bool) {
        let (elapsed, change) = ((time - self.time).max(0.0), self.target - self.speed);
        let ramping = elapsed.min(change.abs() / self.rate);
        let is_done = ramping * self.rate >= change.abs() - TOLERANCE;
        let speed = if is_done {
            self.target
        } else {
            self.speed + self.rate.copysign(change) * ramping
        };
        let distance = (self.speed + speed) / 2.0 * ramping + speed * (elapsed - ramping);
        (
            self.distance + distance,
            speed,
            if is_done { speed == 0.0 } else { change < 0.0 },
        )
    }
}

/// From `time` on, the actor is on this course.
#[derive(Clone, Debug)]
struct Stint {
    time: f64,
    course: Course,
    /// The distance on the course, less the distance since the start.
    lead: f64,
    /// The offset to the left goes from the first to the second in `duration` seconds.
    offsets: (f64, f64),
    duration: f64,
}

impl Stint {
    /// The offset, and its rate.
    fn offset(&self, time: f64) -> (f64, f64) {
        let (share, slope) = smooth_step((time - self.time) / self.duration);
        let change = self.offsets.1 - self.offsets.0;
        (
            self.offsets.0 + change * share,
            change * slope / self.duration,
        )
    }

    /// The point `offset` to the left of the course, after `distance` since the start.
    fn point(&self, network: &Network, distance: f64, offset: f64) -> Vector {
        let (lane, station) = self.course.at(self.lead + distance);
        let (point, forward) = network.lanes()[lane].centre.at(station);
        point + left_of(forward) * offset
    }
}

#[derive(Clone, Debug)]
enum Way {
    Straight(Pose),
    /// By rising time; never empty.
    Lanes(Vec<Stint>),
}

#[derive(Clone, Debug)]
pub struct Actor {
    /// Its id, class and size.
    pub body: Object,
    /// By rising time; never empty.
    ramps: Vec<Ramp>,
    way: Way,
    /// In the order of the script, each with the time at which it starts, once that is known.
    actions: Vec<(Action, Option<f64>)>,
    /// The z of the lane that it is placed on, if it is placed on one.
    pub first_level: Option<f64>,
}

impl Actor {
    pub fn new(script: &Script, id: i64, network: &Network) -> Result<Self, String> {
        let (class, length, width) = script.body()?;
        let speed = within("speed", script.speed, 0.0, MAX_SPEED)?;
        let (way, first_level) = place(script, network)?;
        let mut actor = Self {
            body: Object {
                id,
                class,
                length,
                width,
                ..Object::default()
            },
            ramps: vec![Ramp {
                time: 0.0,
                distance: 0.0,
                speed,
                target: speed,
                rate: 1.0,
            }],
            way,
            first_level,
            actions: Vec::new(),
        };
        for (written, number) in script.actions.iter().zip(1..) {
            let action = written.checked().and_then(|action| actor.admit(action));
            let action = action.map_err(|cause| format!("action {number}: {cause}"))?;
            actor.actions.push((action, None));
        }
        actor.plan(&[], network)?;
        Ok(actor)
    }

    /// Refuses an action that the actor could do at no time.
    fn admit(&self, action: Action) -> Result<Action, String> {
        let is_straight = matches!(self.way, Way::Straight(_));
        let sets_off = matches!(action.manoeuvre, Manoeuvre::Speed { target, .. } if target > 0.0);
        match (action.condition, action.manoeuvre) {
            (Some(Condition::MeetAtOverlap(_)), _) if !(is_straight && sets_off) => Err(
                "meetAtOverlap needs an actor whose yaw takes it across the ego's path, \
                 and a changeSpeed to more than 0"
                    .to_owned(),
            ),
            (_, Manoeuvre::Lane { .. }) if is_straight => Err(NO_LANE.to_owned()),
            _ => Ok(action),
        }
    }

    /// Works out its motion from the actions that have a time, or one of these cues.
    pub fn plan(&mut self, cues: &[Cue], network: &Network) -> Result<(), String> {
        let mut starts = Vec::new();
        for (index, (action, start)) in self.actions.iter_mut().enumerate() {
            let is_own = |cue: &&Cue| cue.actor == self.body.id && cue.action == index;
            *start = match action.condition {
                Some(_) => cues.iter().find(is_own).map(|cue| cue.time),
                None => Some(action.time),
            };
            starts.extend(start.map(|time| (time, index, action.manoeuvre)));
        }
        starts.sort_by(|a, b| a.0.total_cmp(&b.0));
        self.ramps.truncate(1);
        if let Way::Lanes(stints) = &mut self.way {
            stints.truncate(1);
        }
        for (time, index, manoeuvre) in starts {
            match manoeuvre {
                Manoeuvre::Speed { target, rate } => self.ramps.push(self.ramp(time, target, rate)),
                Manoeuvre::Lane { side, duration } => self
                    .change_lane(time, side, duration, network)
                    .map_err(|cause| format!("action {}: {cause}", index + 1))?,
            }
        }
        Ok(())
    }

    /// Whether an action has yet to be set off by the ego.
    pub fn is_waiting(&self) -> bool {
        self.actions.iter().any(|(_, start)| start.is_none())
    }

    /// The waiting actions whose conditions come true in a span of time. `ego_at` gives the ego's box.
    pub fn cues(
        &self,
        ego_at: impl Fn(f64) -> Object,
        span: Range<f64>,
        network: &Network,
    ) -> impl Iterator<Item = Cue> {
        (self.actions.iter().enumerate()).filter_map(move |(index, (action, start))| {
            let condition = action.condition.filter(|_| start.is_none())?;
            let slack = |time: f64| {
                let time_to_cover = |way: f64| match action.manoeuvre {
                    Manoeuvre::Speed { target, rate } => {
                        self.ramp(time, target, rate).time_to_cover(way)
                    }
                    Manoeuvre::Lane { duration, .. } => duration,
                };
                Encounter::new(&ego_at(time), &self.at(time, network)?)
                    .slack(condition, time_to_cover)
            };
            let holds = |time| slack(time).is_some_and(|slack| slack <= 0.0);
            let time = first_time(span.start.max(action.time), span.end, holds)?;
            let is_meeting = matches!(condition, Condition::MeetAtOverlap(_));
            Some(Cue {
                actor: self.body.id,
                action: index,
                time,
                lateness: if is_meeting { -slack(time)? } else { 0.0 },
            })
        })
    }

    /// The change of speed that would start at `time`.
    fn ramp(&self, time: f64, target: f64, rate: f64) -> Ramp {
        let (distance, speed, _) = self.progress(time);
        Ramp {
            time,
            distance,
            speed,
            target,
            rate,
        }
    }

    fn change_lane(
        &mut self,
        time: f64,
        side: Side,
        duration: f64,
        network: &Network,
    ) -> Result<(), String> {
        let distance = self.progress(time).0;
        let Way::Lanes(stints) = &mut self.way else {
            return Err(NO_LANE.to_owned());
        };
        let stint = &stints[stints.len() - 1];
        if stint.course.ends_before(stint.lead + distance) {
            return Err(format!("at {time} s the actor has left the map"));
        }
        let lane = &network.lanes()[stint.course.at(stint.lead + distance).0];
        let Some(target) = lane.bound(side).neighbour else {
            let side = if side == Side::Left { "left" } else { "right" };
            return Err(format!(
                "at {time} s the actor is on lanelet {}, which has no lane to its {side}",
                lane.id
            ));
        };
        let point = stint.point(network, distance, stint.offset(time).0);
        let centre = &network.lanes()[target].centre;
        let station = centre.station_of(point);
        let (foot, forward) = centre.at(station);
        stints.push(Stint {
            time,
            course: Course::new(network, target, Lane::length),
            lead: station - distance,
            offsets: (forward.perp(&(point - foot)), 0.0),
            duration,
        });
        Ok(())
    }

    fn progress(&self, time: f64) -> (f64, f64, bool) {
        let begun = self
            .ramps
            .partition_point(|ramp| ramp.time <= time + TOLERANCE);
        self.ramps[begun.max(1) - 1].at(time)
    }

    /// None once it has driven off the end of the road.
    pub fn at(&self, time: f64, network: &Network) -> Option<Object> {
        let (distance, speed, is_braking) = self.progress(time);
        let (pose, velocity) = match &self.way {
            Way::Straight(start) => {
                let (forward, yaw) = (direction(start.yaw), start.yaw);
                let position = start.position + forward * distance;
                (Pose { position, yaw }, forward * speed)
            }
            Way::Lanes(stints) => {
                let stint = &stints[stints.partition_point(|stint| stint.time <= time).max(1) - 1];
                if stint.course.ends_before(stint.lead + distance) {
                    return None;
                }
                let (offset, drift) = stint.offset(time);
                let mut pose = between_axles(self.body.length, |ahead| {
                    stint.point(network, distance + ahead, offset)
                });
                let velocity = pose.axes().vector_to_parent(Vector::new(speed, drift));
                // At a crawl, a scripted change is a slide and does not spin the vehicle.
                pose.yaw = wrap(pose.yaw + bearing(Vector::new(speed.max(2.0), drift)));
                (pose, velocity)
            }
        };
        let brake_lights = match self.body.class {
            Class::Car | Class::Truck | Class::Bus | Class::Motorcycle if is_braking => {
                BrakeLights::On
            }
            Class::Car | Class::Truck | Class::Bus | Class::Motorcycle => BrakeLights::Off,
            _ => BrakeLights::Unknown,
        };
        Some(Object {
            pose,
            velocity,
            brake_lights,
            ..self.body
        })
    }
}

/// How it moves at first, and the z of the lane that it is placed on.
fn place(script: &Script, network: &Network) -> Result<(Way, Option<f64>), String> {
    let number = |name, value: Option<f64>| within(name, value.unwrap_or(0.0), -1e9, 1e9);
    let yaw = wrap(number("yaw", script.yaw)?);
    let on_road = script.on_road(network)?;
    if script.x.is_some() || script.y.is_some() {
        if script.lanelet.is_some() || script.station.is_some() || script.offset.is_some() {
            return Err(
                "it has both x or y, and lanelet, station or offset; expected one kind".to_owned(),
            );
        }
        let start = Pose::new(number("x", script.x)?, number("y", script.y)?, yaw);
        return Ok((Way::Straight(start), None));
    }
    let id = match &script.lanelet {
        None => network.lanes()[0].id,
        Some(Id::Number(id)) => *id,
        Some(Id::Text(text)) => text
            .parse()
            .map_err(|_| format!("lanelet is `{text}`; expected a whole number"))?,
    };
    let lane = (on_road.map(|(lane, _)| lane)).or_else(|| network.lanes_of(id).next());
    let lane =
        lane.ok_or_else(|| format!("the map has no lanelet {id} that a car may drive on"))?;
    let (course, offset) = (
        Course::new(network, lane, Lane::length),
        number("offset", script.offset)?,
    );
    let station = number("station", on_road.map(|(_, at)| at).or(script.station))?;
    if course.loops_to != Some(0) {
        let end = course.loops_to.map_or(course.length(), |_| 1e9);
        within("station", station, 0.0, end)?;
    }
    let (first, along) = course.at(station);
    let level = Some(network.lanes()[first].height_at(along));
    let stint = Stint {
        time: 0.0,
        course,
        lead: station,
        offsets: (offset, offset),
        duration: 1.0,
    };
    if script.yaw.is_none() {
        return Ok((Way::Lanes(vec![stint]), level));
    }
    let mut start = between_axles(0.0, |ahead| stint.point(network, ahead, offset));
    start.yaw = wrap(start.yaw + yaw);
    Ok((Way::Straight(start), level))
}
