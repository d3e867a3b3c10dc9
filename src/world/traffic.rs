//! All that moves on a map: simulated vehicles, actors and a recording, around an external ego.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::flow::{Flow, FlowMemory, TICK};
use super::{Actors, Replay};
use crate::geometry::{Pose, Vector};
use crate::road::{Lane, Network};
use crate::scene::limits::{require, require_finite, require_non_negative, require_share};
use crate::scene::{Class, Ego, Object};
use crate::sensor::{SettingError, StepError};

/// Bounds the metres of lane that simulated vehicles must learn.
const MAX_LANE_LENGTH: f64 = 3e6;
/// Bounds the work of one step, in seconds.
const MAX_STEP: f64 = 86_400.0;

/// What traffic can be told beside its map.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TrafficSettings {
    /// How many vehicles drive themselves, at most [`Self::MAX_VEHICLES`].
    pub vehicles: usize,
    /// Fixes all that is random.
    pub seed: u64,
    /// The chance that a vehicle is a truck.
    pub truck_share: f64,
    /// Multiplies the speed at which every driver likes to go.
    pub speed_factor: f64,
    /// Whether drivers change lanes.
    pub lane_changes: bool,
    /// The length of the ego's box, in metres.
    pub ego_length: f64,
    /// The width of the ego's box, in metres.
    pub ego_width: f64,
    /// How far the centre of the ego's box is ahead of the vehicle frame's origin, in metres.
    pub ego_offset: f64,
    /// In percent, wherever the map gives none.
    pub precipitation: f64,
}

impl TrafficSettings {
    /// The most vehicles that can be asked for.
    pub const MAX_VEHICLES: usize = 100_000;

    pub(crate) const DEFAULT: Self = Self {
        vehicles: 12,
        seed: 1,
        truck_share: 0.15,
        speed_factor: 1.0,
        lane_changes: true,
        ego_length: 4.5,
        ego_width: 1.8,
        ego_offset: 1.4,
        precipitation: 0.0,
    };

    fn check(&self) -> Result<(), SettingError> {
        let (count, factor, wet) = (self.vehicles, self.speed_factor, self.precipitation);
        require(
            "vehicles",
            count as f64,
            count <= Self::MAX_VEHICLES,
            "at most 100000",
        )?;
        require_share("truck_share", self.truck_share)?;
        require(
            "speed_factor",
            factor,
            (0.01..=1.5).contains(&factor),
            "0.01 to 1.5",
        )?;
        require_non_negative("ego_length", self.ego_length)?;
        require_non_negative("ego_width", self.ego_width)?;
        require_finite("ego_offset", self.ego_offset)?;
        require(
            "precipitation",
            wet,
            (0.0..=100.0).contains(&wet),
            "0 to 100",
        )
    }
}

impl Default for TrafficSettings {
    fn default() -> Self {
        Self::DEFAULT
    }
}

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

        while self.flow.is_some() && (self.memory.flow.ticks as f64) < end / TICK - 1e-6 {
            let moment = self.memory.flow.ticks as f64 * TICK;
            self.list_outsiders(moment);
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
        Ok(())
    }

    /// Lists the actors and the recorded objects, but for one whose place the ego has taken.
    fn list_outsiders(&mut self, time: f64) {
        let ego = self.memory.ego.and_then(|ego| ego.id);
        let all = self
            .actors
            .at(time, &self.network)
            .chain(self.replay.at(time));
        self.memory.objects.clear();
        self.memory
            .objects
            .extend(all.filter(|object| Some(object.id) != ego));
    }

    /// Everything but the ego, in the world, at the end of the last step.
    pub fn objects(&self) -> &[Object] {
        &self.memory.objects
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
        let offset = Vector::x() * self.settings.ego_offset;
        let local = Object {
            id: ego.id.unwrap_or_default(),
            pose: Pose::new(offset.x, 0.0, 0.0),
            length: self.settings.ego_length,
            width: self.settings.ego_width,
            velocity: ego.velocity_at(offset),
            class: Class::Car,
            ..Object::default()
        };
        local.to_parent(&ego.pose.axes())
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
