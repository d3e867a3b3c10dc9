//! One tick of the simulated vehicles: they plan, give way, change lanes and follow.

use super::fleet::{Flow, FlowMemory};
use super::path::HORIZON;
use super::right_of_way::{STOP_MARGIN, Zone};
use super::vehicle::{JAM_GAP, TICK, Vehicle};
use crate::geometry::Vector;
use crate::scene::Object;
use crate::sensor::{Draws, Quantity};

/// In ticks: how often a driver thinks of changing lanes, and how long it then keeps to the new one.
const CHANGE_PERIOD: u64 = 5;
const SETTLING: u64 = 100;
/// In ticks: how often a driver whose exit from a junction is blocked thinks of another.
const PATIENCE: u64 = 100;

impl Flow {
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
        let line_of = |zone: Zone| zone.entry - STOP_MARGIN;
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
