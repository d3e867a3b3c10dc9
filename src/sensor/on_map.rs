//! What the sensors that have a map share: who is on which level of a bridge, and whether the
//! vehicle is on the map at all.

use super::view::View;
use super::warning::Warning;
use crate::geometry::{Axes, Vector};
use crate::road::{Ground, Network};

impl View<'_> {
    /// The level frame in the world, where the vehicle believes it to be.
    pub(super) fn in_world(&self) -> Axes {
        self.ego.pose.axes().pose_to_parent(self.mount).axes()
    }

    /// The z of the ground under the vehicle, unless it gives none.
    pub(super) fn own_level(&self) -> Option<f64> {
        Some(self.placement.height - self.placement.rise).filter(|z| z.abs() > 1e-9)
    }

    /// The z of the road that the object at `index` is on. `own` is the road under the vehicle.
    /// The object's height above the vehicle's ground decides between levels, or else its heading.
    pub(super) fn level_of(&self, index: usize, network: &Network, own: &Ground) -> Option<f64> {
        let (local, profile) = (self.objects[index].pose, &self.profiles[index]);
        let pose = self.in_world().pose_to_parent(local);
        let underside = profile.z - profile.height / 2.0;
        let above_ground = underside - self.placement.ground_under(local.position);
        let expected = (profile.is_given).then(|| own.z_at(pose.position) + above_ground);
        network.ground(pose, expected).map(|ground| ground.z)
    }
}

/// Holds the vehicle's first position against the map.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct OriginCheck {
    is_done: bool,
}

impl OriginCheck {
    /// A vehicle at exactly the origin has not been given its position yet.
    pub fn warning(&mut self, network: &Network, position: Vector) -> Option<Warning> {
        if self.is_done || position == Vector::zeros() {
            return None;
        }
        self.is_done = true;
        let is_off = network.seems_misplaced_for(position);
        is_off.then_some(Warning::OffTheMap(position.into()))
    }
}
