//! The vehicles that drive themselves. They advance in ticks of fixed length, so what they do does
//! not depend on the caller's steps.

mod conflicts;
mod entry;
mod lane_change;
mod occupancy;
mod path;
mod right_of_way;
mod roadway;
mod vehicle;

use std::collections::BTreeSet;
use std::sync::Arc;

use occupancy::{Body, Occupancy};
use path::HORIZON;
use right_of_way::{Claims, STOP_MARGIN};
use roadway::Roadway;
use serde::{Deserialize, Serialize};
use vehicle::{CAR, JAM_GAP, TRUCK, Vehicle};

use super::TrafficSettings;
use crate::geometry::{Pose, Vector, bearing};
use crate::road::Network;
use crate::scene::{Class, Object};
use crate::sensor::{Draws, Quantity};

/// In seconds.
pub const TICK: f64 = 0.1;
/// In ticks: how often a driver thinks of changing lanes, and how long it then keeps to the new one.
const CHANGE_PERIOD: u64 = 5;
const SETTLING: u64 = 100;
/// In ticks: how often a driver whose exit from a junction is blocked thinks of another.
const PATIENCE: u64 = 100;
/// A path is planned beyond the horizon for at most this many metres, to see the end of a zone.
const LONGEST_ZONE: f64 = 3000.0;
/// Drivers allow for where a pedestrian will walk in this many seconds.
const PEDESTRIAN_PREVIEW: f64 = 5.0;
/// They stop before that place if this many m/s² will do.
const FOR_PEDESTRIANS: f64 = 4.5;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct FlowMemory {
    /// How many ticks have been driven.
    pub ticks: u64,
    vehicles: Vec<Vehicle>,
    last_id: i64,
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
    roadway: Arc<Roadway>,
    settings: TrafficSettings,
    /// The ids of actors and recorded objects.
    reserved_ids: Arc<BTreeSet<i64>>,
    occupancy: Occupancy,
    claims: Claims,
}

impl Flow {
    /// `outsiders` are the objects that it does not drive, at the start.
    pub fn new(
        network: Arc<Network>,
        settings: TrafficSettings,
        reserved_ids: BTreeSet<i64>,
        outsiders: &[Object],
    ) -> (Self, FlowMemory) {
        let (length, width) = if settings.truck_share > 0.0 {
            TRUCK
        } else {
            CAR
        };
        let mut flow = Self {
            roadway: Arc::new(Roadway::new(network, length, width)),
            settings,
            reserved_ids: Arc::new(reserved_ids),
            occupancy: Occupancy::default(),
            claims: Claims::default(),
        };
        let memory = flow.populate(
            outsiders,
            &mut Draws::new(settings.seed, 1, 0, Quantity::Traffic),
        );
        (flow, memory)
    }

    /// Drives all vehicles for one tick, among `outsiders` as they are at its start.
    pub fn tick(&mut self, memory: &mut FlowMemory, outsiders: &[Object], ego: Option<Vector>) {
        let mut draws = Draws::new(self.settings.seed, 0, memory.ticks, Quantity::Traffic);
        memory.vehicles.retain_mut(|vehicle| {
            vehicle.plan(&self.roadway, &mut draws);
            vehicle.path.remaining(&self.roadway) > vehicle.half() + (vehicle.speed + 1.0) * TICK
        });
        self.survey(memory, outsiders);
        self.replenish(memory, outsiders, ego, &mut draws);
        self.give_way(memory, &mut draws);
        if self.settings.lane_changes {
            self.change_lanes(memory, &mut draws);
        }
        for (number, vehicle) in memory.vehicles.iter_mut().enumerate() {
            self.follow(vehicle, number);
        }
        memory.ticks += 1;
    }

    /// Notes who is where, and who has the way.
    fn survey(&mut self, memory: &FlowMemory, outsiders: &[Object]) {
        let roadway = &*self.roadway;
        self.occupancy.clear(roadway);
        self.claims.clear(roadway);
        for (number, vehicle) in memory.vehicles.iter().enumerate() {
            vehicle.occupy(number, roadway, &mut self.occupancy);
            self.claims.renew(vehicle, number, roadway);
        }
        for (outsider, number) in outsiders.iter().zip(self.settings.vehicles..) {
            let body = Body {
                number,
                length: outsider.length,
                free_run: None,
                reserved: 0.0,
                courtesy: None,
            };
            self.occupancy.add(roadway, body, outsider);
            if outsider.class == Class::Pedestrian {
                let forecast = Body {
                    courtesy: Some(FOR_PEDESTRIANS),
                    ..body
                };
                self.occupancy.add(roadway, forecast, &way_ahead(outsider));
            } else {
                self.claims.concede(outsider, number, roadway);
            }
        }
    }

    /// Serves those who approach a conflict in the order in which they came.
    fn give_way(&mut self, memory: &mut FlowMemory, draws: &mut Draws) {
        let (roadway, mut queue) = (&*self.roadway, Vec::new());
        for (number, vehicle) in memory.vehicles.iter_mut().enumerate() {
            let zone = vehicle.next_zone(roadway);
            let Some(zone) =
                zone.filter(|&zone| vehicle.is_approaching(zone) && vehicle.swerve.is_none())
            else {
                continue;
            };
            let since = *vehicle.waiting_since.get_or_insert(memory.ticks);
            if vehicle.has_room_beyond(zone, number, roadway, &self.occupancy) {
                queue.push((since, number, zone));
            } else if (memory.ticks - since) % PATIENCE == PATIENCE - 1
                && vehicle.speed < 0.5
                && !vehicle.has_way()
            {
                vehicle.choose_again(roadway, draws);
            }
        }
        queue.sort_unstable_by_key(|&(since, number, _)| (since, number));
        for (_, number, zone) in queue {
            self.claims
                .ask(&mut memory.vehicles[number], number, zone, roadway);
        }
    }

    fn change_lanes(&mut self, memory: &mut FlowMemory, draws: &mut Draws) {
        for (number, vehicle) in memory.vehicles.iter_mut().enumerate() {
            let is_due =
                (memory.ticks + vehicle.object.id.unsigned_abs()).is_multiple_of(CHANGE_PERIOD);
            if !is_due
                || memory.ticks < vehicle.settled
                || vehicle.swerve.is_some()
                || vehicle.has_way()
            {
                continue;
            }
            if let Some(changed) =
                vehicle.after_lane_change(number, &self.roadway, &self.occupancy, draws)
            {
                *vehicle = changed;
                (vehicle.settled, vehicle.waiting_since) = (memory.ticks + SETTLING, None);
                vehicle.occupy(number, &self.roadway, &mut self.occupancy);
            }
        }
    }

    /// Brakes for the most pressing of the leaders and the lines at which it must wait.
    fn follow(&self, vehicle: &mut Vehicle, number: usize) {
        let (roadway, occupancy) = (&*self.roadway, &self.occupancy);
        let zone = vehicle.next_zone(roadway);
        let merge = vehicle
            .merge_line(roadway)
            .filter(|_| self.settings.lane_changes);
        let line_of = |zone: right_of_way::Zone| zone.entry - STOP_MARGIN;
        let refused = zone
            .filter(|&zone| vehicle.is_approaching(zone))
            .map(line_of);
        let at_line = |line: f64| {
            vehicle
                .driver
                .braking(vehicle.speed, line - vehicle.half() + JAM_GAP, 0.0)
        };

        let for_leaders = vehicle.braking(refused, number, roadway, occupancy);
        let for_leaders = for_leaders.max(vehicle.braking_on_old_path(number, roadway, occupancy));
        let braking = refused
            .into_iter()
            .chain(merge)
            .map(at_line)
            .fold(for_leaders, f64::max);

        if !roadway.conflicts.is_empty() {
            let line = zone
                .map(line_of)
                .into_iter()
                .chain(merge)
                .fold(HORIZON.max(vehicle.beyond(vehicle.cleared)), f64::min);
            vehicle.free_run =
                (vehicle.room(number, roadway, occupancy, line) - vehicle.half()).max(0.0);
        }
        vehicle.drive(vehicle.urge(roadway) - braking, roadway);
    }
}

impl Vehicle {
    /// How far it plans past the `exit` of a zone: enough for it and a few followers to stand.
    fn beyond(&self, exit: f64) -> f64 {
        exit + 3.0 * self.object.length + 20.0
    }

    /// Extends its path to the horizon, and beyond the end of the next zone.
    fn plan(&mut self, roadway: &Roadway, draws: &mut Draws) {
        let mut distance = HORIZON;
        loop {
            self.path.extend(roadway, distance, draws);
            match self.next_zone(roadway).map(|zone| self.beyond(zone.exit)) {
                Some(beyond) if beyond > distance && distance < LONGEST_ZONE => distance = beyond,
                _ => return,
            }
        }
    }

    /// Draws another path, unless that would put it in a conflict where it stands.
    fn choose_again(&mut self, roadway: &Roadway, draws: &mut Draws) {
        let old = self.path.clone();
        self.path.cut(roadway, self.half());
        self.plan(roadway, draws);
        if self
            .next_zone(roadway)
            .is_some_and(|zone| zone.entry < self.half())
        {
            self.path = old;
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
