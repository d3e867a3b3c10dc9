//! The vehicle that carries the sensors.

use serde::{Deserialize, Serialize};

use super::{Class, Object, usable};
use crate::geometry::{Pose, Vector, left_of, wrap};

/// The vehicle frame's place and motion. By default it rests at the world's origin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Ego {
    /// The id under which the vehicle itself appears in the object list, if it does.
    pub id: Option<i64>,
    /// The vehicle frame in the world.
    pub pose: Pose,
    /// Over ground, in the vehicle's own axes, in metres per second: x is the forward speed.
    pub velocity: Vector,
    /// In radians per second.
    pub yaw_rate: f64,
}

impl Ego {
    pub(crate) fn is_usable(&self) -> bool {
        let Pose { position, yaw } = self.pose;
        usable(&[position.x, position.y, yaw, self.yaw_rate]) && usable(self.velocity.as_slice())
    }

    /// The velocity over ground of a point fixed to the vehicle, in the vehicle's axes.
    pub(crate) fn velocity_at(&self, point: Vector) -> Vector {
        self.velocity + left_of(point) * self.yaw_rate
    }

    /// The vehicle as a car in the world, whose box has its centre `offset` ahead of the origin.
    pub(crate) fn boxed(&self, length: f64, width: f64, offset: f64) -> Object {
        let local = Object {
            id: self.id.unwrap_or_default(),
            pose: Pose::new(offset, 0.0, 0.0),
            length,
            width,
            velocity: self.velocity_at(Vector::x() * offset),
            class: Class::Car,
            ..Object::default()
        };
        local.to_parent(&self.pose.axes())
    }

    /// The vehicle after so many seconds at its velocity and its yaw rate.
    pub(crate) fn carried_on(&self, seconds: f64) -> Self {
        let Pose { position, yaw } = self.pose;
        let turn = self.yaw_rate * seconds;
        let way = self.velocity * seconds;
        let chord = Pose::default().along_arc(turn, 1.0).position;
        let local = way * chord.x + left_of(way) * chord.y;
        let pose = Pose {
            position: position + self.pose.axes().vector_to_parent(local),
            yaw: wrap(yaw + turn),
        };
        Self { pose, ..*self }
    }
}

/// The vehicle frame in three dimensions. By default it rests level at the world's origin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Carrier {
    /// The vehicle as seen from above.
    pub ego: Ego,
    /// The height of the vehicle frame's origin, which is on the ground, in metres.
    pub z: f64,
    /// In radians, positive with the nose down.
    pub pitch: f64,
    /// In radians, positive with the left side up.
    pub roll: f64,
}

impl Carrier {
    pub(crate) fn is_usable(&self) -> bool {
        self.ego.is_usable() && usable(&[self.z, self.pitch, self.roll])
    }

    /// The same vehicle, with the origin of its frame so many metres further back along its axis.
    pub(crate) fn moved_back(mut self, distance: f64) -> Self {
        let (sin, cos) = libm::sincos(self.pitch);
        let origin = Vector::x() * (-distance * cos);
        self.ego.velocity = self.ego.velocity_at(origin);
        self.ego.pose.position = self.ego.pose.axes().point_to_parent(origin);
        self.z += distance * sin;
        self
    }
}

/// A level vehicle on ground of height 0.
impl From<Ego> for Carrier {
    fn from(ego: Ego) -> Self {
        Self {
            ego,
            ..Self::default()
        }
    }
}
