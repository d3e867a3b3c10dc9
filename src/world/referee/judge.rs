//! Gaps, times to collision and the first contact, from one state of the world to the next.

use serde::{Deserialize, Serialize};

use super::passage::{Move, Passage, around, greatest_change, passage};
use crate::geometry::{TOUCHING, direction};
use crate::scene::limits::{SettingError, require_finite, require_non_negative};
use crate::scene::{CLEARANCE, Carrier, Mounting, Object, Placement, Solid};
use crate::world::settings::TrafficSettings;

/// The ego's box, and what it passes under.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RefereeSettings {
    /// The length of the ego's box, in metres.
    pub ego_length: f64,
    /// The width of the ego's box, in metres.
    pub ego_width: f64,
    /// How far the centre of the ego's box is ahead of the vehicle frame's origin, in metres.
    pub ego_offset: f64,
    /// The ego passes under what is more than this many metres above its ground.
    pub overhead_clearance: f64,
}

impl Default for RefereeSettings {
    /// For the ego that [`TrafficSettings`] has by default.
    fn default() -> Self {
        let traffic = TrafficSettings::DEFAULT;
        Self {
            ego_length: traffic.ego_length,
            ego_width: traffic.ego_width,
            ego_offset: traffic.ego_offset,
            overhead_clearance: CLEARANCE,
        }
    }
}

/// The ego's first contact with an object.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Collision {
    /// The id of the object that was hit.
    pub id: i64,
    /// In seconds. It may lie between two steps.
    pub time: f64,
    /// The closing speed along the ego's heading, in metres per second.
    pub impact_speed: f64,
}

/// What a referee finds, in metres and seconds. A value is `None` where no object gives it one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Judgement {
    /// The shortest distance from the ego's box to another.
    pub gap: Option<f64>,
    /// The least gap so far, between the steps too.
    pub min_gap: Option<f64>,
    /// The time until the ego touches an object, if all keep their velocities and headings.
    pub time_to_collision: Option<f64>,
    /// The least time to collision so far.
    pub min_time_to_collision: Option<f64>,
    /// The first contact so far.
    pub collision: Option<Collision>,
}

/// Judges one vehicle's drive. A clone continues exactly as the original does.
///
/// ```
/// use sensorfmu::geometry::{Pose, Vector};
/// use sensorfmu::scene::{Ego, Object};
/// use sensorfmu::world::{Referee, RefereeSettings};
///
/// let mut referee = Referee::new(RefereeSettings::default())?;
/// let post = Object { id: 7, pose: Pose::new(13.65, 0.0, 0.0), ..Object::default() };
/// for time in [0.0, 2.0] {
///     let pose = Pose::new(10.0 * time, 0.0, 0.0);
///     let ego = Ego { pose, velocity: Vector::new(10.0, 0.0), ..Ego::default() };
///     referee.judge(time, &ego.into(), [post.into()]);
/// }
/// let collision = referee.judgement().collision.unwrap();
/// assert!((collision.time - 1.0).abs() < 1e-6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Referee {
    pub(super) settings: RefereeSettings,
    pub(crate) memory: RefereeMemory,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct RefereeMemory {
    judgement: Judgement,
    last: Option<Moment>,
}

/// The boxes at one time.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Moment {
    time: f64,
    ego: Object,
    /// By rising id. The edges of an outline share one, and keep their order.
    obstacles: Vec<Object>,
}

impl Referee {
    /// A contact that is more than this many seconds ahead gives no time to collision.
    pub const HORIZON: f64 = 10_000.0;

    /// Refuses a setting that is out of range.
    pub fn new(settings: RefereeSettings) -> Result<Self, SettingError> {
        require_non_negative("ego_length", settings.ego_length)?;
        require_non_negative("ego_width", settings.ego_width)?;
        require_finite("ego_offset", settings.ego_offset)?;
        require_non_negative("overhead_clearance", settings.overhead_clearance)?;
        let memory = RefereeMemory::default();
        Ok(Self { settings, memory })
    }

    /// What it has found up to the last state that it was shown.
    pub fn judgement(&self) -> Judgement {
        self.memory.judgement
    }

    /// Judges the world as it is at `time`, and the way there from the last state. Objects are in
    /// the world frame. Says whether all could be judged: what holds NaN or has a negative size is
    /// passed over.
    pub fn judge(
        &mut self,
        time: f64,
        carrier: &Carrier,
        objects: impl IntoIterator<Item = Solid>,
    ) -> bool {
        if !carrier.is_usable() {
            return false;
        }
        let settings = self.settings;
        let ground = Placement::on(carrier, &Mounting::default());
        let stands_in_the_way = |solid: &Solid| {
            let centre = ground.to_level(solid.object.pose.position.push(solid.z));
            let role = ground.role(centre, solid.height, true, settings.overhead_clearance);
            solid.height == 0.0 || role.stands_in_the_way()
        };
        let mut are_usable = true;
        let mut obstacles = Vec::new();
        for solid in objects {
            let Object { length, width, .. } = solid.object;
            if !solid.is_usable() || length.min(width).min(solid.height) < 0.0 {
                are_usable = false;
            } else if Some(solid.object.id) != carrier.ego.id && stands_in_the_way(&solid) {
                obstacles.push(solid.object);
            }
        }
        let ego = (carrier.ego).boxed(settings.ego_length, settings.ego_width, settings.ego_offset);
        self.judge_boxes(time, ego, obstacles);
        are_usable
    }

    /// Whether the object with this id was in the ego's way in the last state.
    pub(super) fn was_obstacle(&self, id: i64) -> bool {
        (self.memory.last.as_ref()).is_some_and(|last| !last.pieces_of(id).is_empty())
    }

    /// As [`Self::judge`], for boxes that are all usable, and all in the ego's way.
    pub(super) fn judge_boxes(&mut self, time: f64, ego: Object, mut obstacles: Vec<Object>) {
        obstacles.sort_by_key(|object| object.id);
        let now = Moment {
            time,
            ego,
            obstacles,
        };
        let RefereeMemory { judgement, last } = &mut self.memory;
        judgement.gap = None;
        judgement.time_to_collision = None;
        let has_collided = judgement.collision.is_some();
        let before = last.as_ref().filter(|last| last.time < time);
        for pieces in now.obstacles.chunk_by(|a, b| a.id == b.id) {
            let earlier = before.map(|before| (before, before.pieces_of(pieces[0].id)));
            let earlier = earlier.filter(|(_, earlier)| earlier.len() == pieces.len());
            for (index, object) in pieces.iter().enumerate() {
                let gap = judgement.measure(&now.ego, object);
                if !has_collided {
                    let earlier = earlier.map(|(before, pieces)| (before, &pieces[index]));
                    judgement.look_for_contact(earlier, &now, object, gap);
                }
            }
        }
        if judgement.collision.is_some() {
            judgement.min_gap = Some(0.0);
            judgement.min_time_to_collision = Some(0.0);
        }
        *last = Some(now);
    }
}

impl Moment {
    fn pieces_of(&self, id: i64) -> &[Object] {
        let start = self.obstacles.partition_point(|object| object.id < id);
        let end = self.obstacles.partition_point(|object| object.id <= id);
        &self.obstacles[start..end]
    }
}

impl Judgement {
    /// Takes in the gap to an object and the time to collision with it, and gives that gap.
    fn measure(&mut self, ego: &Object, object: &Object) -> f64 {
        let [own, other] = around(ego, object);
        let gap = own.gap_to(&other);
        lower(&mut self.gap, gap);
        lower(&mut self.min_gap, gap);
        let horizon = self.time_to_collision.unwrap_or(Referee::HORIZON);
        if let Some(time) = own.time_to_contact(&other, object.velocity - ego.velocity, horizon) {
            lower(&mut self.time_to_collision, time);
            lower(&mut self.min_time_to_collision, time);
        }
        gap
    }

    /// `gap` is the one to `object` now. `earlier` has the last moment, and the object as it was then.
    fn look_for_contact(
        &mut self,
        earlier: Option<(&Moment, &Object)>,
        now: &Moment,
        object: &Object,
        gap: f64,
    ) {
        if gap <= TOUCHING {
            self.collide(now.time, &now.ego, object);
        }
        let Some((before, from)) = earlier else {
            return;
        };
        let seconds = now.time - before.time;
        let other = Move { from, to: object };
        let ego = Move {
            from: &before.ego,
            to: &now.ego,
        };
        let may_be_nearest = gap - greatest_change(ego, other) <= self.min_gap.unwrap_or(gap);
        if !may_be_nearest || ego.is_jump(seconds) || other.is_jump(seconds) {
            return;
        }
        match passage(ego, other) {
            Passage::Clear(least_gap) => lower(&mut self.min_gap, least_gap),
            Passage::Contact(share) => {
                self.collide(
                    before.time + share * seconds,
                    &ego.at(share),
                    &other.at(share),
                );
            }
        }
    }

    /// Keeps the earliest of the contacts in one step.
    fn collide(&mut self, time: f64, ego: &Object, object: &Object) {
        if self.collision.is_none_or(|known| time < known.time) {
            let closing = (ego.velocity - object.velocity).dot(&direction(ego.pose.yaw));
            self.collision = Some(Collision {
                id: object.id,
                time,
                impact_speed: closing.abs(),
            });
        }
    }
}

fn lower(least: &mut Option<f64>, value: f64) {
    *least = Some(least.map_or(value, |least| least.min(value)));
}
