//! All that moves on a map: simulated vehicles, actors and a recording, around an external ego.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::actors::{Actors, Cue};
use super::flow::{Flow, FlowMemory, TICK};
use super::replay::Replay;
use super::settings::TrafficSettings;
use crate::geometry::Pose;
use crate::road::{Ground, Lane, Network};
use crate::scene::{Class, Ego, Object, Solid};
use crate::sensor::{SettingError, StepError};

/// Bounds the metres of lane that simulated vehicles must learn.
const MAX_LANE_LENGTH: f64 = 3e6;
/// Bounds the work of one step, in seconds.
const MAX_STEP: f64 = 86_400.0;
/// An ego that rests at the origin is not noticed until it moves, which may take this many seconds.
const EGO_PATIENCE: f64 = 2.0;

/// Why traffic cannot be set up, or cannot take a step.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum TrafficError {
    /// A setting is out of range.
    #[error(transparent)]
    Setting(#[from] SettingError),
    /// An actor and a recorded object have this id.
    #[error("an actor and an object of the replay both have the id {0}; give the actor another")]
    SharedId(i64),
    /// The map has this many metres of lane, too many for simulated vehicles.
    #[error("the map has {:.0} km of lanes; expected at most {} km", .0 / 1e3, MAX_LANE_LENGTH / 1e3)]
    MapTooLarge(f64),
    /// The time or the step is not usable.
    #[error(transparent)]
    Step(#[from] StepError),
    /// Simulated vehicles would have to be driven for this many seconds at once.
    #[error("the step ends {0} s after the last; expected at most {MAX_STEP} s")]
    StepTooLong(f64),
    /// The actor with this id cannot do an action at the time at which its condition has come true.
    #[error("the actor with the id {0}: {1}")]
    Action(i64, String),
}

/// The world. A clone continues exactly as the original does, so cloning saves its state.
#[derive(Clone, Debug)]
pub struct Traffic {
    network: Arc<Network>,
    settings: TrafficSettings,
    actors: Arc<Actors>,
    replay: Arc<Replay>,
    flow: Option<Flow>,
    pub(crate) memory: TrafficMemory,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct TrafficMemory {
    /// The time at which the first step began.
    start: Option<f64>,
    /// Seconds from there to the end of the last step.
    elapsed: f64,
    flow: FlowMemory,
    ego: Option<Ego>,
    objects: Vec<Object>,
    /// The actions that the ego has set off, in the order of their times.
    #[serde(default)]
    cues: Vec<Cue>,
}

impl Traffic {
    /// The world in its start state. `actors` must have been placed on the same `network`.
    pub fn new(
        network: Arc<Network>,
        settings: TrafficSettings,
        actors: Actors,
        replay: Replay,
    ) -> Result<Self, TrafficError> {
        settings.check()?;
        let mut ids: BTreeSet<_> = actors.ids().collect();
        if let Some(id) = replay.ids().find(|&id| !ids.insert(id)) {
            return Err(TrafficError::SharedId(id));
        }
        let mut traffic = Self {
            network,
            settings,
            actors: Arc::new(actors),
            replay: Arc::new(replay),
            flow: None,
            memory: TrafficMemory::default(),
        };
        traffic.list_outsiders(0.0);
        if settings.vehicles > 0 {
            let lane_length = traffic.network.lanes().iter().map(Lane::length).sum();
            if lane_length > MAX_LANE_LENGTH {
                return Err(TrafficError::MapTooLarge(lane_length));
            }
            let (flow, memory) = Flow::new(
                traffic.network.clone(),
                settings,
                ids,
                &traffic.memory.objects,
            );
            traffic.memory.objects.extend(memory.objects(0.0));
            (traffic.flow, traffic.memory.flow) = (Some(flow), memory);
        }
        traffic.find_levels();
        Ok(traffic)
    }

    /// Advances from `time` by `step` seconds, around `ego` as it is at `time`. Scripts and
    /// recordings count their time from the first step. An ego that holds NaN is taken to be as it
    /// last was.
    pub fn step(&mut self, time: f64, step: f64, ego: Option<&Ego>) -> Result<(), TrafficError> {
        if !(step > 0.0 && (time + step).is_finite()) {
            return Err(StepError::Time(time, step).into());
        }
        let now = time - *self.memory.start.get_or_insert(time);
        let end = (now + step).max(self.memory.elapsed);
        if self.flow.is_some() && end - self.memory.elapsed > MAX_STEP {
            return Err(TrafficError::StepTooLong(end - self.memory.elapsed));
        }
        let had_ego = self.memory.ego.is_some();
        if ego.is_none_or(Ego::is_usable) {
            self.memory.ego = ego.copied();
        }
        let ego = self.ego_box();
        if let Some(ego) = ego.filter(|_| !had_ego) {
            self.memory.flow.make_way_for(&ego);
        }
        self.give_cues(now, end)?;

        while self.flow.is_some() && (self.memory.flow.ticks as f64) < end / TICK - 1e-6 {
            let moment = self.memory.flow.ticks as f64 * TICK;
            self.list_obstacles(moment);
            let ego = ego.map(|mut ego| {
                ego.pose.position += ego.velocity * (moment - now);
                ego
            });
            self.memory.objects.extend(ego);
            if let Some(flow) = &mut self.flow {
                let position = ego.map(|ego| ego.pose.position);
                flow.tick(&mut self.memory.flow, &self.memory.objects, position);
            }
        }
        self.list_outsiders(end);
        self.memory.objects.extend(self.memory.flow.objects(end));
        self.memory.elapsed = end;
        self.find_levels();
        Ok(())
    }

    /// Starts the actions whose conditions come true from `now` to `end`, if the ego drives on.
    fn give_cues(&mut self, now: f64, end: f64) -> Result<(), TrafficError> {
        let Some(ego) = self.memory.ego else {
            return Ok(());
        };
        loop {
            let ego_at = |time: f64| self.box_of(&ego.carried_on(time - now));
            let Some(cue) = self.actors.next_cue(ego_at, now..end, &self.network) else {
                return Ok(());
            };
            self.memory.cues.push(cue);
            self.follow_cues()?;
        }
    }

    fn follow_cues(&mut self) -> Result<(), TrafficError> {
        let followed = Arc::make_mut(&mut self.actors).follow(&self.memory.cues, &self.network);
        followed.map_err(|(id, cause)| TrafficError::Action(id, cause))
    }

    /// The actions that the ego has set off so far.
    pub(crate) fn cues(&self) -> &[Cue] {
        &self.memory.cues
    }

    /// Whether an action waits for an ego that should have come by now.
    pub(crate) fn waits_in_vain(&self) -> bool {
        self.memory.ego.is_none() && self.memory.elapsed > EGO_PATIENCE && self.actors.are_waiting()
    }

    /// Takes up a saved state of a world with the same settings.
    pub(crate) fn restore(&mut self, memory: TrafficMemory) -> Result<(), TrafficError> {
        self.memory = memory;
        self.follow_cues()
    }

    /// Finds the z of the road under each road user. Where roads pass over each other, one that
    /// drives itself knows its lane, and any other stays near the height that it had.
    fn find_levels(&mut self) {
        if self.network.is_flat {
            return;
        }
        let mut expected = std::mem::take(&mut self.memory.flow.levels);
        if let Some(flow) = &self.flow {
            expected.extend(flow.levels(&self.memory.flow));
        }
        let ego = self.ego_box();
        let level = |object: &Object| {
            let last = (self.replay.level(object.id, self.memory.elapsed))
                .or_else(|| expected.get(&object.id).copied())
                .or_else(|| self.actors.first_level(object.id));
            let ground = self.network.ground(object.pose, last);
            Some((object.id, ground.map(|ground| ground.z).or(last)?))
        };
        let all = self.memory.objects.iter().chain(&ego);
        self.memory.flow.levels = all.filter_map(level).collect();
    }

    /// Says that the ego with this id is on the road at the height `z`, for a map that has bridges.
    pub(crate) fn expect_level(&mut self, id: i64, z: f64) {
        if !self.network.is_flat {
            self.memory.flow.levels.insert(id, z);
        }
    }

    /// The road under the road user with this id and pose, unless the map is flat.
    pub(crate) fn ground(&self, id: i64, pose: Pose) -> Option<Ground> {
        let level = self.memory.flow.levels.get(&id);
        self.network.ground(pose, level.copied())
    }

    /// Lists the actors and the recorded objects, but for one whose place the ego has taken.
    fn list_outsiders(&mut self, time: f64) {
        let ego = self.memory.ego.and_then(|ego| ego.id);
        let all = self
            .actors
            .at(time, &self.network)
            .chain(self.replay.at(time).map(|solid| solid.object));
        self.memory.objects.clear();
        self.memory
            .objects
            .extend(all.filter(|object| Some(object.id) != ego));
    }

    /// Lists those outsiders that simulated vehicles can neither pass under nor drive over.
    fn list_obstacles(&mut self, time: f64) {
        self.list_outsiders(time);
        let clearance = Class::Truck.usual_height();
        let mut objects = std::mem::take(&mut self.memory.objects);
        objects.retain(|object| !self.solid_at(object, time).is_passable(clearance));
        self.memory.objects = objects;
    }

    /// Everything but the ego, in the world, at the end of the last step.
    pub fn objects(&self) -> &[Object] {
        &self.memory.objects
    }

    /// One of [`Self::objects`], with its heights. Unless a script says otherwise, it is as tall as is
    /// usual for its class, and stands on the road. A recorded one has heights only if its table has.
    pub fn solid(&self, object: &Object) -> Solid {
        let mut solid = self.solid_at(object, self.memory.elapsed);
        solid.z += self.level(object.id);
        solid
    }

    /// The z of the road under the object with this id.
    fn level(&self, id: i64) -> f64 {
        self.memory.flow.levels.get(&id).copied().unwrap_or(0.0)
    }

    /// The object with its z counted from the road under it.
    fn solid_at(&self, object: &Object, time: f64) -> Solid {
        let recorded = || self.replay.solid(object.id, time, self.level(object.id));
        let given = self.actors.solid(object.id).or_else(recorded);
        let usual = object.class.usual_height();
        let (z, height) = given.map_or((usual / 2.0, usual), |given| (given.z, given.height));
        Solid::new(*object, z, height)
    }

    /// How many of [`Self::objects`] drive themselves.
    pub(crate) fn vehicle_count(&self) -> usize {
        self.memory.flow.objects(0.0).count()
    }

    /// The map.
    pub(crate) fn network(&self) -> &Arc<Network> {
        &self.network
    }

    /// The ego, as the last step had it.
    pub(crate) fn ego(&self) -> Option<&Ego> {
        self.memory.ego.as_ref()
    }

    /// The ego's box, in the world, as the last step had it.
    fn ego_box(&self) -> Option<Object> {
        self.ego().map(|ego| self.box_of(ego))
    }

    /// The box that the ego has in this state.
    pub(crate) fn box_of(&self, ego: &Ego) -> Object {
        let settings = &self.settings;
        ego.boxed(settings.ego_length, settings.ego_width, settings.ego_offset)
    }

    /// The precipitation at the ego, in percent. With no ego, it is that at the origin.
    pub fn precipitation(&self) -> f64 {
        let spot = self
            .network
            .locate(self.ego().map(|ego| ego.pose).unwrap_or_default());
        let given = spot.and_then(|spot| self.network.lanes()[spot.lane].precipitation);
        given.unwrap_or(self.settings.precipitation)
    }
}
