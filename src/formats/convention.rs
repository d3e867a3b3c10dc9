//! How a track table's axes, angles and positions differ from ISO 8855 and the centre of the box.

use std::f64::consts::FRAC_PI_2;

use crate::geometry::Vector;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Axes {
    #[default]
    RightHanded,
    /// Seen from above, y is to the right of x, as in CARLA or in a picture.
    LeftHanded,
    NorthEastDown,
}

/// How the yaw counts in the table's own axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Angles {
    /// From x toward y.
    #[default]
    CounterClockwise,
    /// From x away from y.
    Clockwise,
    /// From y toward x.
    Compass,
}

/// The point of the box that x and y give.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Reference {
    #[default]
    Centre,
    Front,
    Rear,
    /// This many metres ahead of the centre.
    Ahead(f64),
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Convention {
    pub axes: Axes,
    pub angles: Angles,
    /// In radians. It is added to the yaw once that counts from x toward y.
    pub yaw_offset: f64,
    pub reference: Reference,
}

impl Axes {
    pub const NAMED: [(Self, &str); 3] = [
        (Self::RightHanded, "right-handed"),
        (Self::LeftHanded, "left-handed"),
        (Self::NorthEastDown, "north-east-down"),
    ];

    /// A position or a velocity in the other axes: ours for the table's, or the table's for ours.
    pub fn convert(self, vector: Vector) -> Vector {
        match self {
            Self::RightHanded => vector,
            Self::LeftHanded => Vector::new(vector.x, -vector.y),
            Self::NorthEastDown => Vector::new(vector.y, vector.x),
        }
    }

    /// The same for an angle from x toward y.
    pub fn convert_yaw(self, yaw: f64) -> f64 {
        match self {
            Self::RightHanded => yaw,
            Self::LeftHanded => -yaw,
            Self::NorthEastDown => FRAC_PI_2 - yaw,
        }
    }

    /// In the other axes, a positive pitch has the nose up.
    pub fn convert_pitch(self, pitch: f64) -> f64 {
        if self == Self::RightHanded {
            pitch
        } else {
            -pitch
        }
    }

    pub fn convert_z(self, z: f64) -> f64 {
        if self == Self::NorthEastDown { -z } else { z }
    }
}

impl Angles {
    pub const NAMED: [(Self, &str); 3] = [
        (Self::CounterClockwise, "counter-clockwise"),
        (Self::Clockwise, "clockwise"),
        (Self::Compass, "compass"),
    ];

    /// The angle from x toward y for a written one, or the other way round.
    pub fn convert(self, angle: f64) -> f64 {
        match self {
            Self::CounterClockwise => angle,
            Self::Clockwise => -angle,
            Self::Compass => FRAC_PI_2 - angle,
        }
    }
}

impl Reference {
    pub const NAMED: [(Self, &str); 4] = [
        (Self::Centre, "centre"),
        (Self::Centre, "center"),
        (Self::Front, "front"),
        (Self::Rear, "rear"),
    ];

    /// How far it is ahead of the centre of a box of this length.
    pub fn ahead(self, length: f64) -> f64 {
        match self {
            Self::Centre => 0.0,
            Self::Front => length / 2.0,
            Self::Rear => -length / 2.0,
            Self::Ahead(metres) => metres,
        }
    }
}

impl Convention {
    /// Our yaw for the table's. It is not wrapped, so that [`Self::written_yaw`] can undo it.
    pub fn yaw(&self, written: f64) -> f64 {
        let mut yaw = self.angles.convert(written);
        if self.yaw_offset != 0.0 {
            yaw += self.yaw_offset;
        }
        self.axes.convert_yaw(yaw)
    }

    pub fn written_yaw(&self, yaw: f64) -> f64 {
        (self.angles).convert(self.axes.convert_yaw(yaw) - self.yaw_offset)
    }
}
