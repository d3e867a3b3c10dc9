//! A frame's place in its parent frame.

use serde::{Deserialize, Serialize};

use super::{Vector, direction, left_of, wrap};

/// A position and a heading.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pose {
    /// The frame's origin, in metres.
    pub position: Vector,
    /// The angle of its x axis, in radians.
    pub yaw: f64,
}

impl Pose {
    /// The pose at (`x`, `y`) that faces `yaw`.
    pub fn new(x: f64, y: f64, yaw: f64) -> Self {
        let position = Vector::new(x, y);
        Self { position, yaw }
    }

    /// The pose after `distance` metres on an arc of this curvature. The yaw is not wrapped.
    pub(crate) fn along_arc(self, curvature: f64, distance: f64) -> Self {
        let half_turn = curvature * distance / 2.0;
        let chord = if half_turn.abs() < 1e-8 {
            distance
        } else {
            distance * libm::sin(half_turn) / half_turn
        };
        Self {
            position: self.position + direction(self.yaw + half_turn) * chord,
            yaw: self.yaw + 2.0 * half_turn,
        }
    }

    /// The frame that this pose spans.
    pub(crate) fn axes(self) -> Axes {
        Axes {
            pose: self,
            forward: direction(self.yaw),
        }
    }
}

/// A pose with its sine and cosine worked out, for changing frames many times.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Axes {
    pose: Pose,
    forward: Vector,
}

impl Axes {
    pub fn vector_to_local(&self, vector: Vector) -> Vector {
        Vector::new(
            vector.dot(&self.forward),
            vector.dot(&left_of(self.forward)),
        )
    }

    pub fn vector_to_parent(&self, vector: Vector) -> Vector {
        self.forward * vector.x + left_of(self.forward) * vector.y
    }

    /// Subtracts before it turns, so that map coordinates of thousands of kilometres lose nothing.
    pub fn point_to_local(&self, point: Vector) -> Vector {
        self.vector_to_local(point - self.pose.position)
    }

    pub fn point_to_parent(&self, point: Vector) -> Vector {
        self.pose.position + self.vector_to_parent(point)
    }

    pub fn pose_to_local(&self, pose: Pose) -> Pose {
        Pose {
            position: self.point_to_local(pose.position),
            yaw: wrap(pose.yaw - self.pose.yaw),
        }
    }

    pub fn pose_to_parent(&self, pose: Pose) -> Pose {
        Pose {
            position: self.point_to_parent(pose.position),
            yaw: wrap(pose.yaw + self.pose.yaw),
        }
    }
}
