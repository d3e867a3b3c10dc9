//! Between OSI's three dimensions and the plane in which the models work.
//!
//! The models see the world from above. Their sensor frame is the *level frame*: at the sensor, with
//! its heading, and with z straight up. Only a pitched or rolled sensor's own frame differs from it.

use nalgebra::Matrix3;
use serde::{Deserialize, Serialize};

use super::Vector3;
use super::body::Body;
use super::messages::{MountingPosition, Orientation3d, Vector3d, tag};
use super::wire::{Field, Read, Writer};
use crate::geometry::{Axes, Pose, Vector, bearing, direction, wrap};
use crate::scene::{Ego, usable};

/// Traffic passes under what is this many metres above the road, unless the user says otherwise.
pub const CLEARANCE: f64 = 3.0;
/// How much steeper than the host's the road under a moving object may be.
const CHANGE_OF_GRADE: f64 = 0.05;

/// A sensor in the vehicle frame, whose origin is the middle of the rear axle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Mounting {
    pub position: Vector3,
    /// Roll, pitch and yaw.
    pub angles: Vector3,
}

impl Mounting {
    pub fn is_usable(&self) -> bool {
        usable(self.position.as_slice()) && usable(self.angles.as_slice())
    }

    /// As seen from above.
    pub fn pose(&self) -> Pose {
        Pose::new(self.position.x, self.position.y, self.angles.z)
    }

    pub fn write(&self, out: &mut Writer, number: u32) {
        out.message(number, |out| {
            out.vector(tag::MountingPosition::position, self.position);
            out.vector(tag::MountingPosition::orientation, self.angles);
        });
    }

    pub(super) fn merge(&mut self, message: &Field) -> Read {
        message.each_field(|field| match field.number {
            tag::MountingPosition::position => field.merge_vector(&mut self.position),
            tag::MountingPosition::orientation => field.merge_vector(&mut self.angles),
            _ => Ok(()),
        })
    }
}

impl From<&MountingPosition> for Mounting {
    fn from(message: &MountingPosition) -> Self {
        Self {
            position: Vector3d::vector(&message.position),
            angles: Orientation3d::vector(&message.orientation),
        }
    }
}

/// Where a sensor is and how it moves, at one time.
#[derive(Clone, Debug)]
pub struct Placement {
    /// The vehicle frame, from above.
    pub ego: Ego,
    /// The level frame in that.
    pub mount: Pose,
    /// The level frame in the world, and its height.
    level: Axes,
    pub height: f64,
    /// From the level frame to the sensor's, unless they are one.
    tilt: Option<Matrix3<f64>>,
    /// The sensor's velocity and angular velocity, in the level frame's axes.
    velocity: Vector3,
    spin: Vector3,
    /// The point of the road under the host, and the road's normal, in the world.
    ground: Vector3,
    up: Vector3,
}

impl Placement {
    pub fn new(host: &Body, mounting: &Mounting) -> Self {
        let attitude = rotation(host.angles);
        let rates = host.rates.unwrap_or_default();
        let pitch_axis = crate::geometry::left_of(direction(host.angles.z)).push(0.0);
        let spin = attitude.column(0) * rates.x + pitch_axis * rates.y + Vector3::z() * rates.z;
        let velocity_at = |arm: Vector3| host.velocity.unwrap_or_default() + spin.cross(&arm);

        let (to_rear, to_sensor) = (attitude * host.to_rear, attitude * mounting.position);
        let rear = host.position + to_rear;
        let pose = Pose::new(rear.x, rear.y, host.angles.z);
        let vehicle = pose.axes();
        let is_level = |angles: Vector3| angles.xy() == Vector::zeros();
        let (mount, tilt) = if is_level(host.angles) && is_level(mounting.angles) {
            (mounting.pose(), None)
        } else {
            let sensor = attitude * rotation(mounting.angles);
            let heading = bearing(sensor.column(0).xy());
            let mount = Pose {
                position: vehicle.vector_to_local(to_sensor.xy()),
                yaw: wrap(heading - pose.yaw),
            };
            (
                mount,
                Some(sensor.transpose() * rotation(Vector3::z() * heading)),
            )
        };
        let level = vehicle.pose_to_parent(mount).axes();
        let in_level = |vector: Vector3| level.vector_to_local(vector.xy()).push(vector.z);
        Self {
            ego: Ego {
                id: Some(host.id.cast_signed()),
                pose,
                velocity: vehicle.vector_to_local(velocity_at(to_rear).xy()),
                yaw_rate: spin.z,
            },
            mount,
            level,
            height: rear.z + to_sensor.z,
            tilt,
            velocity: in_level(velocity_at(to_rear + to_sensor)),
            spin: in_level(spin),
            ground: host.position - attitude.column(2) * (host.size.z / 2.0),
            up: attitude.column(2).into(),
        }
    }

    /// Whether the body's underside is more than `clearance` metres above the host's road.
    #[inline]
    pub fn is_overhead(&self, body: &Body, clearance: f64) -> bool {
        let offset = body.position - self.ground;
        let spare = offset.dot(&self.up) - body.size.z / 2.0 - clearance;
        // A vehicle up a hill is still on the road.
        let is_high =
            spare > 0.0 && (body.kind.stationary || spare > CHANGE_OF_GRADE * offset.norm());
        is_high || body.kind.spans_the_road()
    }

    /// A point of the world in the level frame.
    pub fn to_level(&self, point: Vector3) -> Vector3 {
        self.level
            .point_to_local(point.xy())
            .push(point.z - self.height)
    }

    /// A point or a vector of the level frame in the sensor's.
    pub fn to_sensor(&self, vector: Vector3) -> Vector3 {
        self.tilt.map_or(vector, |tilt| tilt * vector)
    }

    /// A point or a vector of the sensor's frame in the level one.
    pub fn sensor_to_level(&self, vector: Vector3) -> Vector3 {
        self.tilt.map_or(vector, |tilt| tilt.tr_mul(&vector))
    }

    /// Roll, pitch and yaw in the level frame as those in the sensor's.
    pub fn angles_to_sensor(&self, angles: Vector3) -> Vector3 {
        self.tilt
            .map_or(angles, |tilt| angles_of(tilt * rotation(angles)))
    }

    pub fn angles_to_level(&self, angles: Vector3) -> Vector3 {
        self.tilt
            .map_or(angles, |tilt| angles_of(tilt.tr_mul(&rotation(angles))))
    }

    /// The velocity over ground of a point that is fixed in the sensor's frame, all in the level one.
    /// OSI's relative velocity is what an object has beyond that: the rate of its position.
    pub fn carried_velocity(&self, point: Vector3) -> Vector3 {
        self.velocity + self.spin.cross(&point)
    }

    /// A direction and a range in the level plane, as distance, azimuth and elevation.
    pub fn spherical(&self, range: f64, azimuth: f64) -> Vector3 {
        if self.tilt.is_none() {
            return Vector3::new(range, azimuth, 0.0);
        }
        // An elevation counts as a pitch does: downward.
        let ray = self.to_sensor(direction(azimuth).push(0.0));
        Vector3::new(
            range,
            bearing(ray.xy()),
            libm::atan2(-ray.z, ray.xy().norm()),
        )
    }
}

/// Yaw first, then pitch, then roll, each about the axis that the turns before have left.
fn rotation(angles: Vector3) -> Matrix3<f64> {
    let [(sr, cr), (sp, cp), (sy, cy)] = [angles.x, angles.y, angles.z].map(libm::sincos);
    Matrix3::from_columns(&[
        Vector3::new(cy * cp, sy * cp, -sp),
        Vector3::new(cy * sp * sr - sy * cr, sy * sp * sr + cy * cr, cp * sr),
        Vector3::new(cy * sp * cr + sy * sr, sy * sp * cr - cy * sr, cp * cr),
    ])
}

fn angles_of(rotation: Matrix3<f64>) -> Vector3 {
    let forward = rotation.column(0);
    Vector3::new(
        libm::atan2(rotation[(2, 1)], rotation[(2, 2)]),
        libm::atan2(-forward.z, forward.xy().norm()),
        bearing(forward.xy()),
    )
}
