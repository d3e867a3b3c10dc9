//! Where a sensor is in three dimensions.
//!
//! Sensors work in the *level frame*: at the sensor, with its heading, and with z straight up. Only
//! a pitched or rolled sensor's own frame differs from it.

use serde::{Deserialize, Serialize};

use super::{Carrier, Ego, Role, usable};
use crate::geometry::{Axes, Pose, Rotation, Vector, Vector3, angles_of, bearing, rotation, wrap};

/// Traffic passes under what is this many metres above the road, unless the user says otherwise.
pub const CLEARANCE: f64 = 3.0;
/// How much steeper than the vehicle's the road under a moving object may be.
const CHANGE_OF_GRADE: f64 = 0.05;

/// A sensor in the vehicle frame.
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
}

/// Where a sensor is and how it moves, at one time.
#[derive(Clone, Debug)]
pub struct Placement {
    /// The vehicle frame as seen from above.
    pub ego: Ego,
    /// The level frame in the frame of `ego`.
    pub mount: Pose,
    /// The level frame in the world.
    pub level: Axes,
    /// The sensor's z in the world.
    pub height: f64,
    /// How far the sensor is above the vehicle frame's origin, straight up.
    pub rise: f64,
    /// From the level frame's axes to the sensor's, unless they are the same.
    pub tilt: Option<Rotation>,
    /// From the axes of a pitched or rolled vehicle to those of `ego`.
    pub attitude: Option<Rotation>,
    /// The sensor's velocity over ground, in the level frame's axes.
    pub velocity: Vector3,
    /// The sensor's angular velocity, in the level frame's axes.
    pub spin: Vector3,
    /// A point of the ground under the vehicle, in the level frame.
    pub ground: Vector3,
    /// The unit normal of that ground, in the level frame's axes.
    pub up: Vector3,
}

impl Placement {
    /// The placement of a sensor on a vehicle that moves in the plane.
    pub fn on(carrier: &Carrier, mounting: &Mounting) -> Self {
        let is_level = carrier.roll == 0.0 && carrier.pitch == 0.0;
        let attitude =
            (!is_level).then(|| rotation(Vector3::new(carrier.roll, carrier.pitch, 0.0)));
        let arm = attitude.map_or(mounting.position, |turn| turn * mounting.position);
        let (yaw, tilt) = if is_level && mounting.angles.x == 0.0 && mounting.angles.y == 0.0 {
            (mounting.angles.z, None)
        } else {
            let sensor = attitude.unwrap_or_else(Rotation::identity) * rotation(mounting.angles);
            let heading = wrap(bearing(sensor.column(0).xy()));
            let tilt = sensor.transpose() * rotation(Vector3::z() * heading);
            (heading, Some(tilt))
        };
        let mount = Pose::new(arm.x, arm.y, yaw);
        let axes = mount.axes();
        let in_level = |vector: Vector3| axes.vector_to_local(vector.xy()).push(vector.z);
        Self {
            ego: carrier.ego,
            mount,
            level: carrier.ego.pose.axes().pose_to_parent(mount).axes(),
            height: carrier.z + arm.z,
            rise: arm.z,
            tilt,
            attitude,
            velocity: in_level(carrier.ego.velocity_at(arm.xy()).push(0.0)),
            spin: Vector3::z() * carrier.ego.yaw_rate,
            ground: in_level(-arm),
            up: attitude.map_or(Vector3::z(), |turn| in_level(turn.column(2).into())),
        }
    }

    /// The z of the vehicle's ground under a point, both in the level frame. The ground is the
    /// plane on which the vehicle stands, however far away.
    #[inline]
    pub fn ground_under(&self, point: Vector) -> f64 {
        /// A vehicle on its side has no ground to speak of, and must not cause a division by 0.
        const LEAST_UPRIGHTNESS: f64 = 0.1;
        if self.attitude.is_none() {
            return self.ground.z;
        }
        let slope = self.up.xy() / self.up.z.max(LEAST_UPRIGHTNESS);
        self.ground.z - slope.dot(&(point - self.ground.xy()))
    }

    /// What a box means to a vehicle on that ground. `centre` is in the level frame.
    #[inline(always)]
    pub fn role(&self, centre: Vector3, height: f64, is_stationary: bool, clearance: f64) -> Role {
        let offset = centre - self.ground;
        let bottom = offset.dot(&self.up) - height / 2.0;
        if height > Role::DRIVABLE_HEIGHT && (-height..=clearance).contains(&bottom) {
            return Role::Obstacle;
        }
        // A vehicle up a hill is still on the road, and so is a speed bump.
        let rise = || CHANGE_OF_GRADE * offset.norm();
        let is_above = bottom > clearance && (is_stationary || bottom - clearance > rise());
        let is_below = bottom + height < 0.0 && -bottom - clearance > rise();
        if is_above || is_below {
            Role::Overhead
        } else if height == 0.0
            || (height <= Role::DRIVABLE_HEIGHT && bottom <= Role::DRIVABLE_HEIGHT + rise() / 2.0)
        {
            Role::Flat
        } else {
            Role::Obstacle
        }
    }

    /// A point of the world in the level frame.
    #[inline]
    pub fn to_level(&self, point: Vector3) -> Vector3 {
        self.level
            .point_to_local(point.xy())
            .push(point.z - self.height)
    }

    /// A point or a vector of the level frame in the sensor's.
    #[inline]
    pub fn to_sensor(&self, vector: Vector3) -> Vector3 {
        self.tilt.as_ref().map_or(vector, |tilt| tilt * vector)
    }

    /// A point or a vector of the sensor's frame in the level one.
    pub fn sensor_to_level(&self, vector: Vector3) -> Vector3 {
        self.tilt.map_or(vector, |tilt| tilt.tr_mul(&vector))
    }

    /// Roll, pitch and yaw in the level frame as those in the sensor's.
    pub fn angles_to_sensor(&self, angles: Vector3) -> Vector3 {
        let tilted = |tilt| angles_of(tilt * rotation(angles));
        self.tilt.as_ref().map_or(angles, tilted)
    }

    /// Roll, pitch and yaw in the sensor's frame as those in the level one.
    pub fn angles_to_level(&self, angles: Vector3) -> Vector3 {
        self.tilt
            .map_or(angles, |tilt| angles_of(tilt.tr_mul(&rotation(angles))))
    }

    /// The velocity over ground of a point that is fixed to the sensor, all in the level frame.
    #[inline]
    pub fn carried_velocity(&self, point: Vector3) -> Vector3 {
        self.velocity + self.spin.cross(&point)
    }
}
