//! The simulated vehicles together, and the survey of who is where that each tick begins with.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::occupancy::{Occupancy, RoadUser};
use super::right_of_way::Claims;
use super::roadway::Roadway;
use super::vehicle::{TICK, Vehicle};
use crate::geometry::{Pose, bearing};
use crate::scene::{Class, Object};
use crate::world::settings::TrafficSettings;

/// Drivers allow for where a pedestrian will walk in this many seconds.
const PEDESTRIAN_PREVIEW: f64 = 5.0;
/// They stop before that place if this many m/s² will do.
const FOR_PEDESTRIANS: f64 = 4.5;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct FlowMemory {
    /// How many ticks have been driven.
    pub ticks: u64,
    pub(super) vehicles: Vec<Vehicle>,
    pub(super) last_id: i64,
    /// The z of the road under each road user, by id, as it was last found. A flat map needs none.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub levels: BTreeMap<i64, f64>,
}

impl FlowMemory {
    /// The vehicles at `time`, which lies within the last tick.
    pub fn objects(&self, time: f64) -> impl Iterator<Item = Object> {
        let share = (time / TICK + 1.0 - self.ticks as f64).clamp(0.0, 1.0);
        (self.vehicles.iter()).map(move |vehicle| vehicle.before.blend(&vehicle.object, share))
    }
}

/// The map and the settings, and buffers in which no tick leaves anything that the next needs.
#[derive(Clone, Debug)]
pub struct Flow {
    pub(super) roadway: Arc<Roadway>,
    pub(super) settings: TrafficSettings,
    /// The ids of actors and recorded objects.
    pub(super) reserved_ids: Arc<BTreeSet<i64>>,
    pub(super) occupancy: Occupancy,
    pub(super) claims: Claims,
}

impl Flow {
    /// The id of each vehicle, with the z of its lane.
    pub fn levels(&self, memory: &FlowMemory) -> impl Iterator<Item = (i64, f64)> {
        let level = |vehicle: &Vehicle| Some((vehicle.object.id, vehicle.level(&self.roadway)?));
        memory.vehicles.iter().filter_map(level)
    }

    /// Notes who is where, and who has the way.
    pub(super) fn survey(&mut self, memory: &FlowMemory, outsiders: &[Object]) {
        let roadway = &*self.roadway;
        self.occupancy.clear(roadway);
        self.claims.clear(roadway);
        for (number, vehicle) in memory.vehicles.iter().enumerate() {
            vehicle.occupy(number, roadway, &mut self.occupancy);
            self.claims.renew(vehicle, number, roadway);
        }
        for (outsider, number) in outsiders.iter().zip(self.settings.vehicles..) {
            let last_level = memory.levels.get(&outsider.id).copied();
            let ground = roadway.network.ground(outsider.pose, last_level);
            let user = RoadUser {
                number,
                length: outsider.length,
                level: ground.map(|ground| ground.z),
                free_run: None,
                reserved: 0.0,
                courtesy: None,
            };
            self.occupancy.add(roadway, user, outsider);
            if outsider.class == Class::Pedestrian {
                let forecast = RoadUser {
                    courtesy: Some(FOR_PEDESTRIANS),
                    ..user
                };
                self.occupancy.add(roadway, forecast, &way_ahead(outsider));
            } else {
                self.claims.concede(outsider, user.level, number, roadway);
            }
        }
    }
}

/// A pedestrian's footprint, drawn out over where it is about to walk.
fn way_ahead(pedestrian: &Object) -> Object {
    let way = pedestrian.velocity.cap_magnitude(4.0) * PEDESTRIAN_PREVIEW;
    let size = pedestrian.length.max(pedestrian.width);
    Object {
        pose: Pose {
            position: pedestrian.pose.position + way / 2.0,
            yaw: bearing(way),
        },
        length: way.norm() + size,
        width: size,
        ..*pedestrian
    }
}
