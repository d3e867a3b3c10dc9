//! An object of the ground truth in three dimensions, and how it maps to the models' plane.

use serde::{Deserialize, Serialize};

use super::Vector3;
pub use super::kind::Kind;
use crate::geometry::{Pose, Shape, Vector, rotation, wrap};
use crate::scene::{Corners, Object, Solid, usable};

/// In metres: the height under which a list holds a flat object, since there 0 means not given.
pub const FLAT_HEIGHT: f64 = 0.001;
/// A vehicle whose heading differs from another's by more radians than this comes toward it.
const ONCOMING: f64 = 2.0;
/// In metres: how far above the road the rear axle is, for a vehicle that does not say.
pub const AXLE_HEIGHT: f64 = 0.35;

/// A `MovingObject` or a `StationaryObject`, in the world. What its message leaves out is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Body {
    pub id: u64,
    pub kind: Kind,
    /// Length, width and height.
    pub size: Vector3,
    /// The centre of the box.
    pub position: Vector3,
    /// Roll, pitch and yaw.
    pub angles: Vector3,
    pub velocity: Option<Vector3>,
    /// Of roll, pitch and yaw.
    pub rates: Option<Vector3>,
    /// From the centre to the middle of the rear axle, in its own axes.
    pub to_rear: Vector3,
    /// Whether its message leaves the height out, which is not the same as giving 0.
    #[serde(default)]
    pub lacks_height: bool,
    /// Its base polygon, among the corners that its view has for its kind.
    #[serde(skip)]
    pub polygon: Corners,
    /// The first lane to which it is assigned.
    #[serde(skip)]
    pub lane: Option<u64>,
    /// The id of the trailer that it tows.
    #[serde(skip)]
    pub trailer: Option<u64>,
}

impl Body {
    /// An object of the plane, standing on the ground, with a height that is usual for its class.
    pub fn standing(object: &Object) -> Self {
        let height = object.class.usual_height();
        Self {
            id: object.id.cast_unsigned(),
            kind: Kind::of(object),
            size: Vector3::new(object.length, object.width, height),
            position: object.pose.position.push(height / 2.0),
            angles: Vector3::new(0.0, 0.0, object.pose.yaw),
            velocity: Some(object.velocity.push(0.0)),
            ..Self::default()
        }
    }

    /// An entry of a list. If its height is not given, it stands on ground of the height `ground`.
    pub fn of(solid: &Solid, ground: f64) -> Self {
        let mut body = Self::standing(&solid.object);
        if solid.height == 0.0 {
            body.position.z += ground;
        } else {
            body.size.z = solid.height;
            body.position.z = solid.z;
        }
        body
    }

    /// As an entry of a list.
    pub fn solid(&self) -> Solid {
        if self.lacks_height {
            return self.object().into();
        }
        let height = if self.size.z == 0.0 {
            FLAT_HEIGHT
        } else {
            self.size.z
        };
        Solid::new(self.object(), self.position.z, height)
    }

    /// How far its rear axle is above the road, in metres.
    pub fn axle_height(&self) -> f64 {
        self.size.z / 2.0 + self.to_rear.z
    }

    /// The same, with this yaw rate.
    pub fn turning(self, yaw_rate: f64) -> Self {
        Self {
            rates: Some(Vector3::z() * yaw_rate),
            ..self
        }
    }

    /// As seen from above.
    #[inline(always)]
    pub fn object(&self) -> Object {
        Object {
            id: self.id.cast_signed(),
            pose: Pose::new(self.position.x, self.position.y, self.angles.z),
            length: self.size.x,
            width: self.size.y,
            velocity: self
                .velocity
                .map_or_else(Vector::zeros, |velocity| velocity.xy()),
            class: self.kind.class(),
            brake_lights: self.kind.brake_lights(),
        }
    }

    /// Its box as seen from above.
    pub(crate) fn footprint(&self) -> Shape {
        self.object().shape()
    }

    /// The height that it was sent with, or else the usual one for its class.
    #[inline]
    pub fn height(&self) -> f64 {
        if self.lacks_height {
            self.kind.class().usual_height()
        } else {
            self.size.z
        }
    }

    /// Whether it is assigned to another lane than `host`, and faces against that vehicle.
    #[inline]
    pub fn meets_in_another_lane(&self, host: &Self) -> bool {
        self.lane.is_some()
            && self.lane != host.lane
            && wrap(self.angles.z - host.angles.z).abs() > ONCOMING
    }

    /// Its own z axis, in the world.
    pub fn up(&self) -> Vector3 {
        rotation(self.angles).column(2).into()
    }

    /// The middle of the bottom of its box.
    pub fn underside(&self) -> Vector3 {
        self.position - self.up() * (self.size.z / 2.0)
    }

    /// The corners of its base polygon in the world, as seen from above.
    pub fn in_world(&self, polygon: &[Vector]) -> impl Iterator<Item = Vector> {
        let axes = self.object().pose.axes();
        polygon
            .iter()
            .map(move |&corner| axes.point_to_parent(corner))
    }

    /// Whether its box and its velocity can be computed with.
    #[inline]
    pub fn is_usable(&self) -> bool {
        let is_usable = |vector: &Vector3| usable(&[vector.x, vector.y, vector.z]);
        is_usable(&self.size)
            && is_usable(&self.position)
            && is_usable(&self.angles)
            && self.velocity.as_ref().is_none_or(is_usable)
            && (self.size.x >= 0.0) & (self.size.y >= 0.0) & (self.size.z >= 0.0)
    }
}
