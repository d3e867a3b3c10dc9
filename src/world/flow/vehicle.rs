//! A simulated vehicle, and how its driver follows: the Intelligent Driver Model.

use serde::{Deserialize, Serialize};

use super::occupancy::{Occupancy, Occupant, RoadUser};
use super::path::Path;
use super::roadway::Roadway;
use crate::geometry::{Pose, bearing, direction};
use crate::scene::{BrakeLights, Class, Object};
use crate::sensor::Draws;
use crate::world::motion::{AXLE_SHARE, axle_reach, on_axles, smooth_step};

/// The time by which all vehicles advance at once, in seconds.
pub const TICK: f64 = 0.1;
/// The length and the width of the largest car and the largest truck, in metres.
pub const CAR: (f64, f64) = (5.0, 1.9);
pub const TRUCK: (f64, f64) = (10.0, 2.5);
/// Metres between standing vehicles.
pub const JAM_GAP: f64 = 2.0;
/// In m/s².
pub const COMFORTABLE_BRAKING: f64 = 2.0;
const FOR_MERGING: f64 = 2.5;
const HARDEST_BRAKING: f64 = 9.0;
/// Engine drag slows a vehicle by less than this many m/s², so the brake lights stay off.
const DRAG: f64 = 0.6;
/// Even a touch of the brake keeps the lights on for this many ticks.
const LEAST_LIT: u32 = 4;
/// In a lane change, the old path is brought abreast of the new one over this many metres.
const ALIGNING: f64 = 5.0;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Driver {
    /// The share of the allowed speed at which it likes to go.
    pub eagerness: f64,
    /// In seconds.
    headway: f64,
    /// In m/s².
    acceleration: f64,
}

impl Driver {
    /// What is assumed of other drivers.
    pub const TYPICAL: Self = Self {
        eagerness: 1.0,
        headway: 1.3,
        acceleration: 1.5,
    };

    /// The deceleration that a leader `gap` metres ahead calls for.
    pub fn braking(&self, speed: f64, gap: f64, leader_speed: f64) -> f64 {
        let closing =
            (speed - leader_speed) / (2.0 * (self.acceleration * COMFORTABLE_BRAKING).sqrt());
        let share = (JAM_GAP + (speed * (self.headway + closing)).max(0.0)) / gap.max(0.01);
        self.acceleration * share * share
    }

    /// The acceleration on a free road.
    pub fn urge(&self, speed: f64, pace: f64) -> f64 {
        let share = speed / (pace * self.eagerness);
        (self.acceleration * (1.0 - share * share * share * share)).max(-COMFORTABLE_BRAKING)
    }
}

/// A lane change under way. It advances with the distance driven, so no vehicle slides sideways.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Swerve {
    pub old_path: Path,
    pub length: f64,
    /// How far the front axle has come.
    pub driven: f64,
}

impl Swerve {
    /// After this share of its length, the vehicle's front is clear of the old lane.
    pub const CLEAR: f64 = 0.68;
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Vehicle {
    /// At the end of the last tick, and at its start.
    pub object: Object,
    pub before: Object,
    pub driver: Driver,
    pub speed: f64,
    pub path: Path,
    pub swerve: Option<Swerve>,
    /// The tick before which it changes lanes no more.
    pub settled: u64,
    /// The distance up to which it has been given the way through all conflicts.
    pub cleared: f64,
    /// The tick since which it has waited for the way.
    pub waiting_since: Option<u64>,
    /// How many metres it can move on, whatever others decide.
    pub free_run: f64,
    /// For how many more ticks its brake lights are on.
    pub lit: u32,
}

impl Vehicle {
    /// A car or a truck of random size and temper, at rest with its tail at `station` on `lane`.
    pub fn new(id: i64, is_truck: bool, (lane, station): (usize, f64), draws: &mut Draws) -> Self {
        let mut between = |least: f64, most: f64| least + (most - least) * draws.uniform();
        let (class, (length, width), eagerness, acceleration) = if is_truck {
            (Class::Truck, TRUCK, between(0.75, 0.85), between(0.8, 1.1))
        } else {
            (Class::Car, CAR, between(0.8, 1.05), between(1.3, 2.0))
        };
        let object = Object {
            id,
            length: length * between(0.8, 1.0),
            width: width * between(0.92, 1.0),
            class,
            ..Object::default()
        };
        Self {
            object,
            before: object,
            driver: Driver {
                eagerness,
                headway: between(1.1, 1.7),
                acceleration,
            },
            speed: 0.0,
            path: Path {
                lanes: vec![lane],
                station: station + object.length / 2.0,
            },
            swerve: None,
            settled: 0,
            cleared: -object.length / 2.0,
            waiting_since: None,
            free_run: 0.0,
            lit: 0,
        }
    }

    /// The distance from its centre to either end.
    pub fn half(&self) -> f64 {
        self.object.length / 2.0
    }

    /// The z of the road under it, unless the map is flat.
    pub fn level(&self, roadway: &Roadway) -> Option<f64> {
        (!roadway.network.is_flat).then(|| {
            let (lane, station) = self.path.place(roadway, 0.0);
            roadway.lane(lane).height_at(station)
        })
    }

    pub fn has_way(&self) -> bool {
        self.cleared > -self.half()
    }

    /// The distance to where it must wait, if its lane ends beside one that goes on.
    pub fn merge_line(&self, roadway: &Roadway) -> Option<f64> {
        let (_, reserve) = roadway.guides[self.path.last_lane()].merge?;
        Some(self.path.remaining(roadway) - reserve)
    }

    /// The place on the next lane that it needs, if it has come to a stop at the end of its own.
    fn wanted_gap(&self, roadway: &Roadway) -> Option<Object> {
        let last = self.path.last_lane();
        let (side, _) = roadway.guides[last].merge?;
        let (own, _) = self.path.place(roadway, 0.0);
        let is_in_run_up = roadway.guides[own].ends_in == Some(last);
        let lane = if is_in_run_up { own } else { last };
        if self.speed > 2.0 || self.merge_line(roadway)? > self.half() + 3.0 * JAM_GAP {
            return None;
        }
        let target = &roadway
            .lane(roadway.lane(lane).bound(side).neighbour?)
            .centre;
        let station = target.station_of(self.object.pose.position) - JAM_GAP;
        let (position, forward) = target.at(station);
        Some(Object {
            pose: Pose {
                position,
                yaw: bearing(forward),
            },
            length: self.object.length + 2.0 * JAM_GAP,
            ..self.object
        })
    }

    /// Enters it in `occupancy`, and also where it is going to be, or is waiting to be.
    pub fn occupy(&self, number: usize, roadway: &Roadway, occupancy: &mut Occupancy) {
        let user = RoadUser {
            number,
            length: self.object.length,
            level: self.level(roadway),
            free_run: Some(self.free_run),
            reserved: if self.has_way() {
                self.cleared + self.half() + JAM_GAP
            } else {
                0.0
            },
            courtesy: None,
        };
        occupancy.add(roadway, user, &self.object);
        if self.swerve.is_some() {
            let pose = on_axles(self.path.axles(roadway, &self.object, 0.0));
            occupancy.add(
                roadway,
                user,
                &Object {
                    pose,
                    ..self.object
                },
            );
        } else if let Some(gap) = self.wanted_gap(roadway) {
            let courtesy = Some(FOR_MERGING);
            occupancy.add(roadway, RoadUser { courtesy, ..user }, &gap);
        }
    }

    /// The deceleration that those ahead on its path call for. If it is to wait at a `line`, those
    /// who drive through beyond that are no concern.
    pub fn braking(
        &self,
        line: Option<f64>,
        number: usize,
        roadway: &Roadway,
        occupancy: &Occupancy,
    ) -> f64 {
        let leaders = occupancy.ahead(roadway, &self.path, number, self.object.width);
        let is_beyond = |distance: f64| line.is_some_and(|line| distance > line);
        self.braking_for(
            leaders
                .filter(|&(distance, leader)| leader.user.reserved == 0.0 || !is_beyond(distance)),
        )
    }

    /// The same for those on the lane that it is leaving whom it could reach before it is clear.
    pub fn braking_on_old_path(
        &self,
        number: usize,
        roadway: &Roadway,
        occupancy: &Occupancy,
    ) -> f64 {
        let Some(swerve) = &self.swerve else {
            return 0.0;
        };
        let until_clear = Swerve::CLEAR * swerve.length - swerve.driven;
        // From halfway on, the old lane's followers may draw level and pass.
        let is_passing =
            |leader: &Occupant| swerve.driven > swerve.length / 2.0 && leader.speed > self.speed;
        let leaders = occupancy.ahead(roadway, &swerve.old_path, number, self.object.width);
        self.braking_for(leaders.filter(|&(distance, leader)| {
            until_clear > 0.0
                && !is_passing(leader)
                && self.space_behind(distance, leader) < until_clear
        }))
    }

    /// How far it can drive at its speed before it meets a leader, whether or not that brakes.
    pub fn space_behind(&self, distance: f64, leader: &Occupant) -> f64 {
        let (gap, closing) = (
            distance - self.half() - JAM_GAP / 2.0,
            self.speed - leader.speed,
        );
        if closing > 0.0 {
            (gap + leader.coast()).min(gap * self.speed / closing)
        } else {
            gap + leader.coast()
        }
    }

    fn braking_for<'a>(&self, leaders: impl Iterator<Item = (f64, &'a Occupant)>) -> f64 {
        // Too near to stop for someone who is still to come, it is better gone than in the way.
        let can_stop = |distance: f64, limit: f64| {
            2.0 * limit * (distance - self.half()) > self.speed * self.speed
        };
        let leaders = leaders.filter(|&(distance, leader)| {
            leader
                .user
                .courtesy
                .is_none_or(|limit| can_stop(distance, limit))
        });
        // The nearest by its middle need not be the nearest by its tail, nor the slowest.
        leaders
            .take(5)
            .map(|(distance, leader)| {
                self.driver
                    .braking(self.speed, distance - self.half(), leader.speed)
            })
            .fold(0.0, f64::max)
    }

    /// The acceleration with nothing ahead.
    pub fn urge(&self, roadway: &Roadway) -> f64 {
        let preview = self.half() + 1.5 * self.speed;
        self.driver
            .urge(self.speed, self.path.pace(roadway, preview))
    }

    /// Drives for one tick.
    pub fn drive(&mut self, acceleration: f64, roadway: &Roadway) {
        let acceleration = acceleration.max(-HARDEST_BRAKING);
        let moving = if acceleration < 0.0 {
            TICK.min(self.speed / -acceleration)
        } else {
            TICK
        };
        let driven = moving * (self.speed + acceleration * moving / 2.0);
        self.speed = (self.speed + acceleration * moving).max(0.0);

        let tail = self.half();
        let (distance, on_old_path) = self.strides(driven, roadway);
        if let Some(swerve) = &mut self.swerve {
            swerve.old_path.advance(roadway, on_old_path, tail);
            swerve.driven += distance;
        }
        self.path.advance(roadway, distance, tail);
        self.cleared = (self.cleared - distance).max(-tail);
        let wheelbase = 2.0 * AXLE_SHARE * self.object.length;
        self.swerve
            .take_if(|swerve| swerve.driven >= swerve.length + wheelbase);
        self.before = self.object;
        self.lit = if acceleration < -DRAG {
            LEAST_LIT
        } else {
            self.lit.saturating_sub(1)
        };
        self.update_object(roadway);
    }

    pub fn update_object(&mut self, roadway: &Roadway) {
        let pose = self.pose_after((0.0, 0.0), roadway);
        let is_braking = self.lit > 0 || self.speed < 0.1;
        self.object = Object {
            pose,
            velocity: direction(pose.yaw) * self.speed,
            brake_lights: if is_braking {
                BrakeLights::On
            } else {
                BrakeLights::Off
            },
            ..self.object
        };
    }

    /// How far it advances on its path, and on the one that it is leaving, to drive `distance`. The
    /// two differ in length in a bend, and the vehicle is between them.
    fn strides(&self, distance: f64, roadway: &Roadway) -> (f64, f64) {
        let Some(swerve) = self.swerve.as_ref().filter(|_| distance > 0.0) else {
            return (distance, distance);
        };
        let (point, forward) = swerve.old_path.at(roadway, ALIGNING);
        let lag = (self.path.at(roadway, ALIGNING).0 - point).dot(&forward);
        let stretch = (1.0 + lag / ALIGNING).clamp(0.5, 1.5);
        let guess = self.pose_after((distance, distance * stretch), roadway);
        let moved = (guess.position - self.object.pose.position).norm();
        let stride = distance * (distance / moved).clamp(0.5, 1.5);
        (stride, stride * stretch)
    }

    fn pose_after(&self, (on_path, on_old_path): (f64, f64), roadway: &Roadway) -> Pose {
        let mut axles = self.path.axles(roadway, &self.object, on_path);
        if let Some(swerve) = &self.swerve {
            let reach = axle_reach(self.object.length);
            let old_axles = swerve.old_path.axles(roadway, &self.object, on_old_path);
            for ((axle, old), ahead) in axles.iter_mut().zip(old_axles).zip([-reach, reach]) {
                let driven = swerve.driven + on_path + ahead - reach;
                *axle = old + (*axle - old) * smooth_step(driven / swerve.length).0;
            }
        }
        on_axles(axles)
    }
}
