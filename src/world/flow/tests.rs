//! Where vehicles are against the lanes that they have chosen.

use std::collections::BTreeSet;
use std::f64::consts::TAU;
use std::sync::Arc;

use super::Flow;
use super::vehicle::Vehicle;
use crate::geometry::{Vector, direction};
use crate::road::Network;
use crate::road::tests::shared_map;
use crate::world::TrafficSettings;

/// Whether a point within `tolerance` metres of `point` is on a lane that the vehicle uses.
fn is_on_own_lane(network: &Network, vehicle: &Vehicle, point: Vector, tolerance: f64) -> bool {
    let paths = [
        Some(&vehicle.path),
        vehicle.swerve.as_ref().map(|swerve| &swerve.old_path),
    ];
    let is_own = |lane: usize| {
        // Lanes meet at a slant, so a corner can still be on the one that the path has left.
        paths.iter().flatten().any(|path| {
            path.lanes.contains(&lane)
                || network.lanes()[path.lanes[0]].predecessors.contains(&lane)
        })
    };
    let around = (0..16).map(|k| point + direction(TAU * f64::from(k) / 16.0) * tolerance);
    let mut points = [point].into_iter().chain(around);
    points.any(|point| network.spots(point).any(|spot| is_own(spot.lane)))
}

/// Whether its lane is narrower than the vehicle at either bumper.
fn is_squeezed(flow: &Flow, vehicle: &Vehicle) -> bool {
    [-vehicle.half(), vehicle.half()].into_iter().any(|end| {
        let (index, station) = vehicle.path.place(&flow.roadway, end);
        let lane = flow.roadway.lane(index);
        let point = lane.centre.at(station).0;
        let [left, right] =
            [&lane.left.line, &lane.right.line].map(|bound| bound.at(bound.station_of(point)).0);
        (left - right).norm() < vehicle.object.width
    })
}

#[test]
fn on_real_maps_centres_and_corners_stay_on_the_vehicles_own_lanes() {
    for name in ["mapping_example", "autoware_intersection"] {
        let Some(text) = shared_map(&format!("{name}.osm")) else {
            return;
        };
        let network = Arc::new(Network::parse(&text).unwrap());
        let mut misses = Vec::new();
        for seed in 1..=3 {
            let settings = TrafficSettings {
                vehicles: 30,
                seed,
                truck_share: 0.3,
                ..TrafficSettings::DEFAULT
            };
            let (mut flow, mut memory) = Flow::new(network.clone(), settings, BTreeSet::new(), &[]);
            for _ in 0..400 {
                (0..3).for_each(|_| flow.tick(&mut memory, &[], None));
                assert!(memory.vehicles.len() > 15);
                for vehicle in &memory.vehicles {
                    let is_on =
                        |point, tolerance| is_on_own_lane(&network, vehicle, point, tolerance);
                    let corners = vehicle.object.shape().corners();
                    let is_within = is_on(vehicle.object.pose.position, 0.0)
                        && (corners.into_iter().all(|corner| is_on(corner, 0.03))
                            || is_squeezed(&flow, vehicle));
                    misses.extend((!is_within).then_some(vehicle.object));
                }
            }
        }
        assert!(misses.is_empty(), "{name}: {misses:?}");
    }
}
