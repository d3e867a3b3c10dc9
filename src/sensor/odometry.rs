//! How the sensor has moved between two samples, which ghosts and coasting tracks must allow for.

use crate::geometry::{Axes, Pose};
use crate::scene::{Ego, Placement};

/// Where the sensor was at the last sample that had data.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Odometry {
    pub last: Option<Fix>,
}

/// The vehicle, and the level frame in it, at one time.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fix {
    pub time: f64,
    pub ego: Ego,
    pub mount: Pose,
    /// Whether the vehicle's pose has ever changed.
    pub has_moved: bool,
}

/// The way from the last sample to this one.
pub(super) struct Stride {
    from: Option<Fix>,
    to: Fix,
}

impl Odometry {
    pub fn advance(&mut self, time: f64, placement: &Placement) -> Stride {
        self.advance_to(time, placement.ego, placement.mount)
    }

    /// The same for a level frame at `mount` on the vehicle.
    pub fn advance_to(&mut self, time: f64, ego: Ego, mount: Pose) -> Stride {
        let to = Fix {
            time,
            ego,
            mount,
            has_moved: (self.last).is_some_and(|last| last.has_moved || last.ego.pose != ego.pose),
        };
        Stride {
            from: self.last.replace(to),
            to,
        }
    }
}

impl Stride {
    /// The time since the last sample, if there was one.
    pub fn elapsed(&self) -> Option<f64> {
        self.from.map(|from| (self.to.time - from.time).max(0.0))
    }

    /// As [`Self::elapsed`], with 0 for the first sample.
    pub fn seconds(&self) -> f64 {
        self.elapsed().unwrap_or(0.0)
    }

    /// The chance that something of this mean lifetime has lasted since the last sample.
    pub fn survival(&self, lifetime: f64) -> f64 {
        let elapsed = self.elapsed().filter(|_| lifetime > 0.0);
        elapsed.map_or(0.0, |elapsed| libm::exp(-elapsed / lifetime))
    }

    /// This sample's level frame in that of the last.
    pub fn frame(&self) -> Axes {
        self.pose().axes()
    }

    /// The same as a pose.
    pub fn pose(&self) -> Pose {
        let from = self.from.unwrap_or(self.to);
        let vehicle = if self.to.has_moved {
            from.ego.pose.axes().pose_to_local(self.to.ego.pose)
        } else {
            // A list that is relative to the vehicle leaves its pose alone, and gives only its motion.
            let turn = from.ego.yaw_rate.midpoint(self.to.ego.yaw_rate) * self.seconds();
            let way = (from.ego.velocity + self.to.ego.velocity) * (self.seconds() / 2.0);
            Pose {
                position: Pose::new(0.0, 0.0, turn / 2.0).axes().vector_to_parent(way),
                yaw: turn,
            }
        };
        let sensor = vehicle.axes().pose_to_parent(self.to.mount);
        from.mount.axes().pose_to_local(sensor)
    }
}
