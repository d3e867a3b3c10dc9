//! Who may drive through a conflict.
//!
//! A vehicle gets the way through all conflicts up to the next place where it can stand, or through
//! none, and only when there is room for it there. So none waits while it holds what another needs,
//! which rules out deadlock within a junction.

use super::occupancy::Occupancy;
use super::path::HORIZON;
use super::roadway::Roadway;
use super::vehicle::{COMFORTABLE_BRAKING, JAM_GAP, Vehicle};
use crate::geometry::{Placed, direction};
use crate::road::{Reach, Toward};
use crate::scene::Object;
use crate::sensor::Draws;

/// A vehicle waits this many metres before a conflict.
pub const STOP_MARGIN: f64 = 1.5;
/// A vehicle that traffic does not drive has the way for this many seconds ahead of it.
const OUTSIDER_PREVIEW: f64 = 5.0;
/// A path is planned beyond the horizon for at most this many metres, to see the end of a zone.
const LONGEST_ZONE: f64 = 3000.0;

/// Conflicts with no room to stand between them, in distances on a vehicle's path.
#[derive(Clone, Copy, Debug)]
pub struct Zone {
    pub entry: f64,
    pub exit: f64,
}

impl Vehicle {
    /// The conflicts on its path, in the order of their starts.
    fn conflicts(&self, roadway: &Roadway) -> impl Iterator<Item = (usize, Zone)> {
        self.path.spans(roadway).flat_map(move |(lane, start)| {
            roadway.guides[lane].conflicts.clone().map(move |index| {
                let conflict = &roadway.conflicts[index];
                let (entry, exit) = (start + conflict.from, start + conflict.to);
                (index, Zone { entry, exit })
            })
        })
    }

    /// The first zone through which it has not been given the way.
    pub fn next_zone(&self, roadway: &Roadway) -> Option<Zone> {
        let all = self.conflicts(roadway).map(|(_, zone)| zone);
        let mut pending = all.filter(|zone| zone.exit > self.cleared);
        let mut zone = pending.next()?;
        for next in pending {
            if next.entry > zone.exit + self.object.length + 2.0 * JAM_GAP {
                break;
            }
            zone.exit = zone.exit.max(next.exit);
        }
        Some(zone)
    }

    /// How far it plans past the `exit` of a zone: enough for it and a few followers to stand.
    pub fn beyond(&self, exit: f64) -> f64 {
        exit + 3.0 * self.object.length + 20.0
    }

    /// Extends its path to the horizon, and beyond the end of the next zone.
    pub fn plan(&mut self, roadway: &Roadway, draws: &mut Draws) {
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
    pub fn choose_again(&mut self, roadway: &Roadway, draws: &mut Draws) {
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

    /// The conflicts that it has not left behind, up to `distance`.
    fn conflicts_until(&self, distance: f64, roadway: &Roadway) -> impl Iterator<Item = usize> {
        let within =
            move |(_, zone): &(usize, Zone)| zone.exit > -self.half() && zone.exit <= distance;
        self.conflicts(roadway)
            .filter(within)
            .map(|(index, _)| index)
    }

    /// Whether it is so near that it must have the way or start to brake.
    pub fn is_approaching(&self, zone: Zone) -> bool {
        let braking = self.speed * self.speed / (2.0 * COMFORTABLE_BRAKING);
        zone.entry - self.half() < braking + 1.5 * self.speed + 8.0
    }

    /// How far its front can get once those ahead have closed up as far as they are sure to.
    pub fn room(
        &self,
        number: usize,
        roadway: &Roadway,
        occupancy: &Occupancy,
        needed: f64,
    ) -> f64 {
        let (mut room, mut queue, mut counted) = (needed, 0.0, Vec::new());
        for (distance, leader) in occupancy.ahead(roadway, &self.path, number, self.object.width) {
            if distance - queue - JAM_GAP > room || counted.len() > 30 {
                break;
            }
            if !counted.contains(&leader.user.number) {
                counted.push(leader.user.number);
                let run = leader.user.free_run.unwrap_or_else(|| leader.coast());
                room = room.min(distance + run - queue - JAM_GAP);
                queue += leader.user.length + JAM_GAP;
            }
        }
        room
    }

    pub fn has_room_beyond(
        &self,
        zone: Zone,
        number: usize,
        roadway: &Roadway,
        occupancy: &Occupancy,
    ) -> bool {
        let needed = zone.exit + self.object.length + 0.5;
        self.room(number, roadway, occupancy, needed) >= needed
    }
}

/// Who has, or is next in line for, each conflict.
#[derive(Clone, Debug, Default)]
pub struct Claims {
    holders: Vec<Vec<usize>>,
    reach: Reach,
}

impl Claims {
    pub fn clear(&mut self, roadway: &Roadway) {
        self.holders.resize_with(roadway.conflicts.len(), Vec::new);
        self.holders.iter_mut().for_each(Vec::clear);
    }

    /// Enters the conflicts through which `vehicle` already has the way.
    pub fn renew(&mut self, vehicle: &Vehicle, number: usize, roadway: &Roadway) {
        if vehicle.has_way() {
            self.hold(vehicle, number, vehicle.cleared, roadway);
        }
    }

    fn hold(&mut self, vehicle: &Vehicle, number: usize, distance: f64, roadway: &Roadway) {
        for conflict in vehicle.conflicts_until(distance, roadway) {
            self.holders[conflict].push(number);
        }
    }

    pub fn is_free(&self, vehicle: &Vehicle, number: usize, zone: Zone, roadway: &Roadway) -> bool {
        let pending = vehicle.conflicts(roadway);
        let mut pending =
            pending.filter(|(_, own)| own.exit > vehicle.cleared && own.exit <= zone.exit);
        pending.all(|(conflict, _)| {
            let rivals = &self.holders[roadway.conflicts[conflict].rival];
            rivals.iter().all(|&holder| holder == number)
        })
    }

    /// Gives `vehicle` the way if it is free. Either way, none that asks later gets it first.
    pub fn ask(&mut self, vehicle: &mut Vehicle, number: usize, zone: Zone, roadway: &Roadway) {
        if self.is_free(vehicle, number, zone, roadway) {
            // The centimetre outlasts the rounding of distances as the vehicle moves.
            (vehicle.cleared, vehicle.waiting_since) = (zone.exit + 0.01, None);
        }
        self.hold(vehicle, number, zone.exit, roadway);
    }

    /// Gives the ego, an actor or a recorded vehicle the way on every branch that it might take.
    pub fn concede(
        &mut self,
        outsider: &Object,
        level: Option<f64>,
        number: usize,
        roadway: &Roadway,
    ) {
        if roadway.conflicts.is_empty() {
            return;
        }
        let facing = direction(outsider.pose.yaw);
        let spots = roadway.network.spots_at(outsider.pose.position, level);
        for spot in spots.filter(|spot| spot.forward.dot(&facing) > 0.8) {
            let speed = outsider.velocity.dot(&spot.forward).max(0.0);
            let (tail, limit) = (
                -outsider.radius(),
                outsider.radius() + speed * OUTSIDER_PREVIEW,
            );
            let to_end = roadway.lane(spot.lane).length() - spot.station;
            let length_of = |lane: usize| roadway.lane(lane).length();
            let ahead = self.reach.explore(
                &roadway.network,
                (spot.lane, Toward::Ahead),
                limit - to_end,
                length_of,
            );
            let ahead = ahead
                .iter()
                .map(|&(lane, between)| (lane, to_end + between));
            for (lane, start) in ahead.chain([(spot.lane, -spot.station)]) {
                for index in roadway.guides[lane].conflicts.clone() {
                    let conflict = &roadway.conflicts[index];
                    if start + conflict.to > tail && start + conflict.from < limit {
                        self.holders[index].push(number);
                    }
                }
            }
        }
    }
}
