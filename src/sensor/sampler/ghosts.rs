//! False detections.
//!
//! A ghost survives a sample with the chance s = exp(−Δt / lifetime), and a Poisson number with the
//! mean rate · (1 − s) is born, so that `rate` are present on average.

use super::scene::Scene;
use crate::geometry::{Pose, Vector, bearing};
use crate::scene::{Object, Placement};
use crate::sensor::effects::Quantity;
use crate::sensor::family::{Family, View};
use crate::sensor::measurement::Measurement;
use crate::sensor::odometry::Stride;
use crate::sensor::realism::most_ghosts;

/// Ghosts take their ids from this range, passing over those that objects have.
const IDS: std::ops::Range<i64> = 2_000_000_000..2_100_000_000;
/// The least and the greatest length, width and height of a living ghost, in metres.
const SIZES: [(f64, f64); 3] = [(0.5, 4.5), (0.5, 2.0), (0.5, 2.0)];
/// The deviation of a living ghost's velocity along each axis, in metres per second.
const SPEED_STD_DEV: f64 = 1.0;

/// How ghosts come and go in one sample.
pub(super) struct GhostLaw {
    /// The mean number present.
    rate: f64,
    /// In seconds, on average. With 0 a ghost is a standing point, and lasts one sample.
    lifetime: f64,
    /// The most that the list can hold.
    room: usize,
}

impl GhostLaw {
    pub fn new(rate: f64, lifetime: f64, scene: &Scene) -> Self {
        let room = if rate > 0.0 { scene.spare_room() } else { 0 };
        Self {
            rate,
            lifetime,
            room,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Ghosts {
    /// Those of the last sample, the oldest first.
    pub living: Vec<Ghost>,
    /// How far into [`IDS`] the last id was.
    pub last_number: i64,
}

/// In the level frame of the last sample.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ghost {
    pub object: Object,
    pub height: f64,
}

impl Ghosts {
    pub fn clear(&mut self) {
        self.living.clear();
    }

    /// Moves on to this sample, and tells whether there was room for all that were born.
    pub fn advance(
        &mut self,
        law: &GhostLaw,
        family: &impl Family,
        view: &View,
        stride: &Stride,
        is_taken: impl Fn(i64) -> bool,
    ) -> bool {
        if law.rate == 0.0 {
            return true;
        }
        let survival = stride.survival(law.lifetime);
        let lives_on = |ghost: &Ghost| {
            let id = ghost.object.id;
            let draw = || view.imperfection.draws(id, Quantity::GhostLife).uniform();
            survival > 0.0 && draw() < survival && !is_taken(id)
        };
        self.living.retain(lives_on);
        self.living
            .reserve(most_ghosts(law.rate).saturating_sub(self.living.len()));

        // A ghost that drifts out of the area is replaced, so that the mean number holds at any speed.
        let survivors = self.living.len();
        if survivors > 0 {
            let frame = stride.frame();
            self.living.retain_mut(|Ghost { object, .. }| {
                object.pose.position += object.velocity * stride.seconds();
                *object = object.to_local(&frame);
                family.covers(view, object.pose.position)
            });
        }
        let mut draws = view.imperfection.draws(0, Quantity::Ghosts);
        let births = draws.poisson(law.rate * (1.0 - survival)) + survivors - self.living.len();
        let room = law.room.saturating_sub(self.living.len());
        for _ in 0..births.min(room) {
            if let Some(position) = family.ghost_position(view, &mut draws) {
                let id = self.next_id(&is_taken);
                self.living.push(if law.lifetime > 0.0 {
                    Ghost::moving(id, position, view)
                } else {
                    Ghost::standing(id, position)
                });
            }
        }
        births <= room
    }

    /// The ghosts as a sensor of this velocity would measure them without errors. One with a size
    /// stands on the ground, and a point is at the sensor's height.
    pub fn measurements(
        &self,
        placement: &Placement,
        sensor_velocity: Vector,
    ) -> impl Iterator<Item = Measurement> {
        self.living.iter().map(move |ghost| {
            let ground = placement.ground_under(ghost.object.pose.position);
            let mut measurement = Measurement {
                z: if ghost.height > 0.0 {
                    ground + ghost.height / 2.0
                } else {
                    0.0
                },
                object: ghost.object,
                height: ghost.height,
                point: ghost.object.pose.position,
                visibility: 1.0,
                chance: 1.0,
                is_ghost: true,
                ..Measurement::default()
            };
            measurement.observe(sensor_velocity);
            measurement
        })
    }

    fn next_id(&mut self, is_taken: impl Fn(i64) -> bool) -> i64 {
        loop {
            self.last_number = (self.last_number + 1) % (IDS.end - IDS.start);
            if !is_taken(IDS.start + self.last_number) {
                return IDS.start + self.last_number;
            }
        }
    }
}

impl Ghost {
    fn standing(id: i64, position: Vector) -> Self {
        let object = Object {
            id,
            pose: Pose { position, yaw: 0.0 },
            ..Object::default()
        };
        Self {
            object,
            height: 0.0,
        }
    }

    /// Clutter stands still, and a reflection moves with the traffic. So a ghost has a random share
    /// of the sensor's velocity, and a little of its own.
    fn moving(id: i64, position: Vector, view: &View) -> Self {
        let mut draws = view.imperfection.draws(id, Quantity::GhostBirth);
        let [length, width, height] =
            SIZES.map(|(least, most)| least + (most - least) * draws.uniform());
        let carried = view.placement.velocity.xy() * draws.uniform();
        let velocity = carried + Vector::from(draws.normal_pair()) * SPEED_STD_DEV;
        let object = Object {
            id,
            pose: Pose {
                position,
                yaw: bearing(velocity),
            },
            length,
            width,
            velocity,
            ..Object::default()
        };
        Self { object, height }
    }
}
