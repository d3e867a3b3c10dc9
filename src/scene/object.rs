//! A road user or an obstacle.

use serde::{Deserialize, Serialize};

use super::usable;
use crate::geometry::{Axes, Placed, Pose, Shape, Vector, wrap};

/// What kind of thing an object is. The discriminant is its code in the FMUs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Class {
    /// Not given, or not measured.
    #[default]
    Unknown = 0,
    /// A car or a van.
    Car = 1,
    /// A truck or a trailer.
    Truck = 2,
    /// A bus.
    Bus = 3,
    /// A motorcycle.
    Motorcycle = 4,
    /// A bicycle.
    Bicycle = 5,
    /// A pedestrian.
    Pedestrian = 6,
    /// Something that never moves.
    Static = 7,
}

impl Class {
    /// Each class with its name in tables, in the order of the codes.
    pub(crate) const NAMED: [(Self, &str); 8] = [
        (Self::Unknown, "unknown"),
        (Self::Car, "car"),
        (Self::Truck, "truck"),
        (Self::Bus, "bus"),
        (Self::Motorcycle, "motorcycle"),
        (Self::Bicycle, "bicycle"),
        (Self::Pedestrian, "pedestrian"),
        (Self::Static, "static"),
    ];

    /// Whether it goes on wheels, the way that it faces.
    pub(crate) fn is_vehicle(self) -> bool {
        !matches!(self, Self::Unknown | Self::Pedestrian | Self::Static)
    }

    /// A code that stands for no class gives `Unknown`.
    pub(crate) fn from_code(code: i32) -> Self {
        decode(&Self::NAMED, code)
    }
}

/// The state of an object's brake lights. The discriminant is its code in the FMUs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum BrakeLights {
    /// Not given, or not measured.
    #[default]
    Unknown = 0,
    /// Dark.
    Off = 1,
    /// Lit.
    On = 2,
}

impl BrakeLights {
    /// Each state with its name in tables, in the order of the codes.
    pub(crate) const NAMED: [(Self, &str); 3] = [
        (Self::Unknown, "unknown"),
        (Self::Off, "off"),
        (Self::On, "on"),
    ];

    /// A code that stands for no state gives `Unknown`.
    pub(crate) fn from_code(code: i32) -> Self {
        decode(&Self::NAMED, code)
    }
}

fn decode<T: Copy + Default>(named: &[(T, &str)], code: i32) -> T {
    let entry = usize::try_from(code)
        .ok()
        .and_then(|index| named.get(index));
    entry.map_or_else(T::default, |entry| entry.0)
}

/// One entry of an object list. A width with no length is a disc; no size is a point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Object {
    /// Tells the object from all others, for as long as it exists.
    pub id: i64,
    /// The centre and heading of its box.
    pub pose: Pose,
    /// In metres.
    pub length: f64,
    /// In metres.
    pub width: f64,
    /// Over ground, in the list's axes, in metres per second.
    pub velocity: Vector,
    /// What kind of thing it is.
    pub class: Class,
    /// The state of its brake lights.
    pub brake_lights: BrakeLights,
}

impl Object {
    pub(crate) fn shape(&self) -> Shape {
        Shape::new(self.pose, self.length, self.width)
    }

    pub(crate) fn is_usable(&self) -> bool {
        let Pose { position, yaw } = self.pose;
        usable(&[position.x, position.y, yaw, self.length, self.width])
            && usable(self.velocity.as_slice())
    }

    /// The object `share` of the way to its next state. It turns the shorter way.
    pub(crate) fn blend(&self, to: &Self, share: f64) -> Self {
        if share >= 1.0 - 1e-9 {
            return *to;
        }
        let turn = wrap(to.pose.yaw - self.pose.yaw);
        Self {
            pose: Pose {
                position: self.pose.position + (to.pose.position - self.pose.position) * share,
                yaw: wrap(self.pose.yaw + turn * share),
            },
            length: self.length + (to.length - self.length) * share,
            width: self.width + (to.width - self.width) * share,
            velocity: self.velocity + (to.velocity - self.velocity) * share,
            ..*self
        }
    }

    pub(crate) fn to_local(self, axes: &Axes) -> Self {
        Self {
            pose: axes.pose_to_local(self.pose),
            velocity: axes.vector_to_local(self.velocity),
            ..self
        }
    }

    pub(crate) fn to_parent(self, axes: &Axes) -> Self {
        Self {
            pose: axes.pose_to_parent(self.pose),
            velocity: axes.vector_to_parent(self.velocity),
            ..self
        }
    }
}

impl Placed for Object {
    fn centre(&self) -> Vector {
        self.pose.position
    }

    fn radius(&self) -> f64 {
        Vector::new(self.length, self.width).norm() / 2.0
    }
}
