//! Where vehicles come from, and when they go.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::fleet::{Flow, FlowMemory};
use super::occupancy::Occupancy;
use super::path::HORIZON;
use super::right_of_way::{Claims, STOP_MARGIN};
use super::roadway::{Roadway, approach_speed};
use super::vehicle::{CAR, COMFORTABLE_BRAKING, TICK, TRUCK, Vehicle};
use crate::geometry::{Placed, Vector};
use crate::road::Network;
use crate::scene::Object;
use crate::sensor::{Draws, Quantity};
use crate::world::settings::TrafficSettings;

/// At the start, no vehicle is within this many metres of the origin, where an ego usually starts.
const CLEAR_AT_START: f64 = 30.0;
/// Later, none appears in mid-road within this many metres of the ego.
const OUT_OF_SIGHT: f64 = 150.0;
/// After this many unfit places in a row, the map counts as full.
const ATTEMPTS: usize = 500;
/// The mean number of seconds between vehicles at one source, while any are missing.
const SOURCE_PERIOD: f64 = 3.0;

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
            roadway: Arc::new(Roadway::new(network, length, [width, CAR.1])),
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

    /// Spreads the vehicles over the map. Where they do not all fit at speed, they start slower.
    fn populate(&mut self, outsiders: &[Object], draws: &mut Draws) -> FlowMemory {
        let mut memory = FlowMemory::default();
        for haste in [1.0, 0.5, 0.0] {
            memory = FlowMemory::default();
            self.survey(&memory, outsiders);
            let mut failures = 0;
            while failures < ATTEMPTS {
                if memory.vehicles.len() == self.settings.vehicles {
                    return memory;
                }
                let place = self.roadway.at_share(draws.uniform());
                let is_far = |point: Vector| point.norm() > CLEAR_AT_START;
                let admitted = self.admit(&mut memory, (place, haste), outsiders, is_far, draws);
                failures = if admitted { 0 } else { failures + 1 };
            }
        }
        memory
    }

    /// Replaces missing vehicles at the sources, or on a map without any, out of the ego's sight.
    pub(super) fn replenish(
        &mut self,
        memory: &mut FlowMemory,
        outsiders: &[Object],
        ego: Option<Vector>,
        draws: &mut Draws,
    ) {
        let sources = self.roadway.sources.len();
        for _ in 0..sources.max(1) {
            if memory.vehicles.len() >= self.settings.vehicles
                || draws.uniform() > TICK / SOURCE_PERIOD
            {
                continue;
            }
            let place = match self.roadway.sources.get(draws.index(sources)) {
                Some(&lane) => (lane, self.roadway.guides[lane].usable.start),
                None => self.roadway.at_share(draws.uniform()),
            };
            let is_far = |point: Vector| {
                sources > 0 || ego.is_none_or(|ego| (point - ego).norm() > OUT_OF_SIGHT)
            };
            self.admit(memory, (place, 1.0), outsiders, is_far, draws);
        }
    }

    /// Adds a vehicle at `place`, at a speed that is safe there, unless there is none. `haste` is the
    /// greatest share of its usual speed that it may have.
    fn admit(
        &mut self,
        memory: &mut FlowMemory,
        (place, haste): ((usize, f64), f64),
        outsiders: &[Object],
        is_allowed: impl Fn(Vector) -> bool,
        draws: &mut Draws,
    ) -> bool {
        let (roadway, occupancy, number) =
            (&*self.roadway, &mut self.occupancy, memory.vehicles.len());
        let mut next_ids = (1..).map(|count| memory.last_id - count);
        let id = next_ids
            .find(|id| !self.reserved_ids.contains(id))
            .unwrap_or(-1);
        let is_truck = draws.uniform() < self.settings.truck_share;
        let mut vehicle = Vehicle::new(id, is_truck, place, draws);
        vehicle.driver.eagerness *= self.settings.speed_factor;
        vehicle.plan(roadway, draws);
        vehicle.update_object(roadway);
        let (half, position) = (vehicle.half(), vehicle.object.pose.position);
        let touches =
            |other: &Object| (other.centre() - position).norm() < other.radius() + half + 2.0;
        let end = vehicle
            .merge_line(roadway)
            .unwrap_or_else(|| vehicle.path.remaining(roadway));
        let (lane, station) = place;
        let fits = roadway.guides[lane].admits(station, vehicle.object.width) && end >= half + 2.0;
        if !fits || !is_allowed(position) || outsiders.iter().any(touches) {
            return false;
        }

        let zone = vehicle.next_zone(roadway);
        let within = zone.filter(|zone| zone.entry < half + STOP_MARGIN);
        let line = zone
            .filter(|_| within.is_none())
            .map(|zone| zone.entry - STOP_MARGIN);
        let line = line
            .into_iter()
            .chain(vehicle.merge_line(roadway))
            .fold(HORIZON * 2.0, f64::min);
        let pace = vehicle.path.pace(roadway, half) * vehicle.driver.eagerness;
        let fastest = (haste * pace).min(approach_speed(0.0, line - half));
        let is_safe = [1.0, 0.8, 0.6, 0.4, 0.2, 0.0].into_iter().any(|share| {
            vehicle.speed = fastest * share;
            vehicle.braking(None, number, roadway, occupancy) < COMFORTABLE_BRAKING / 3.0
        });
        let imposed = vehicle.imposed_braking(number, roadway, occupancy);
        if !is_safe || imposed.is_none_or(|braking| braking > COMFORTABLE_BRAKING / 3.0) {
            return false;
        }
        if let Some(zone) = within {
            if !vehicle.has_room_beyond(zone, number, roadway, occupancy)
                || !self.claims.is_free(&vehicle, number, zone, roadway)
            {
                return false;
            }
            self.claims.ask(&mut vehicle, number, zone, roadway);
        }
        vehicle.update_object(roadway);
        vehicle.before = vehicle.object;
        vehicle.occupy(number, roadway, occupancy);
        memory.vehicles.push(vehicle);
        memory.last_id = id;
        true
    }
}

impl FlowMemory {
    /// Removes the vehicles that an ego which has just appeared could not help hitting.
    pub fn make_way_for(&mut self, ego: &Object) {
        let axes = ego.pose.axes();
        let ego_speed = axes.vector_to_local(ego.velocity).x;
        self.vehicles.retain(|vehicle| {
            let other = vehicle.object.to_local(&axes);
            let (ahead, aside) = (other.pose.position.x, other.pose.position.y.abs());
            let stopping = |speed: f64| speed * speed.abs() / (4.0 * COMFORTABLE_BRAKING);
            let closing = (stopping(ego_speed) - stopping(other.velocity.x)) * ahead.signum();
            let margin = ego.radius() + other.radius() + 5.0 + closing.max(0.0);
            let is_in_line = aside < (ego.width + other.width) / 2.0 + 0.5 && ahead.abs() < margin;
            !is_in_line && !ego.shape().overlaps(&vehicle.object.shape())
        });
    }
}
