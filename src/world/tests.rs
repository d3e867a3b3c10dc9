//! Long drives, judged by geometry alone.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::*;
use crate::geometry::{Pose, Vector};
use crate::road::Network;
use crate::scene::{BrakeLights, Class, Ego, Object};

const STEP: f64 = 0.25;

fn traffic(network: &Arc<Network>, vehicles: usize, seed: u64) -> Traffic {
    let settings = TrafficSettings {
        vehicles,
        seed,
        ..TrafficSettings::default()
    };
    Traffic::new(
        network.clone(),
        settings,
        Actors::default(),
        Replay::default(),
    )
    .unwrap()
}

fn embedded(name: &str) -> Arc<Network> {
    Arc::new(Network::embedded(name).unwrap())
}

fn assert_apart(objects: &[Object], label: &str) {
    for (k, one) in objects.iter().enumerate() {
        for two in &objects[..k] {
            let is_near = (one.pose.position - two.pose.position).norm() < 15.0;
            assert!(
                !(is_near && one.shape().overlaps(&two.shape())),
                "{label}: {one:?} hits {two:?}"
            );
        }
    }
}

#[derive(Debug, Default)]
struct Tally {
    longest_stop: f64,
    hardest_braking: f64,
    mean_speed: f64,
    ids: usize,
    trucks: usize,
    lit: usize,
    lane_changes: usize,
}

/// Asserts that no boxes overlap, that none jumps, and with `strict` that all corners are on a lane.
fn drive(mut traffic: Traffic, seconds: f64, strict: bool, label: &str) -> Tally {
    let (network, mut tally, mut samples) = (traffic.network().clone(), Tally::default(), 0.0);
    let mut known: BTreeMap<i64, (Object, f64, usize)> = BTreeMap::new();
    for time in (0..(seconds / STEP) as u32).map(|k| f64::from(k) * STEP) {
        traffic.step(time, STEP, None).unwrap();
        let label = format!("{label} at {time} s");
        assert_apart(traffic.objects(), &label);
        for object in traffic.objects() {
            let lane = network.locate(object.pose).map(|spot| spot.lane);
            let lane = lane.unwrap_or_else(|| panic!("{label}: {object:?} is off the road"));
            if strict && time.fract() == 0.0 {
                for corner in object.shape().corners() {
                    assert!(
                        network.spots(corner).next().is_some(),
                        "{label}: {object:?} has a corner off the road"
                    );
                }
            }
            let (before, moved_at, old_lane) =
                *known.entry(object.id).or_insert((*object, time, lane));
            let speed = object.velocity.norm();
            if before != *object {
                let expected = (before.velocity + object.velocity) / 2.0 * STEP;
                let slip = (object.pose.position - before.pose.position - expected).norm();
                assert!(
                    slip < if strict { 0.15 } else { 0.6 },
                    "{label}: {object:?} jumps by {slip} m"
                );
            }
            let braking = (before.velocity.norm() - speed) / STEP;
            assert!(
                braking < 1.5
                    || [before, *object]
                        .iter()
                        .any(|state| state.brake_lights == BrakeLights::On),
                "{label}: {object:?} shows no brake lights"
            );
            let old = &network.lanes()[old_lane];
            tally.lane_changes +=
                usize::from([old.left.neighbour, old.right.neighbour].contains(&Some(lane)));
            tally.hardest_braking = tally.hardest_braking.max(braking);
            tally.longest_stop = tally.longest_stop.max(time - moved_at);
            tally.lit += usize::from(object.brake_lights == BrakeLights::On);
            (tally.mean_speed, samples) = (tally.mean_speed + speed, samples + 1.0);
            known.insert(
                object.id,
                (*object, if speed > 0.5 { time } else { moved_at }, lane),
            );
        }
    }
    assert!(known.keys().all(|&id| id < 0));
    tally.ids = known.len();
    tally.trucks = known
        .values()
        .filter(|state| state.0.class == Class::Truck)
        .count();
    tally.mean_speed /= samples;
    println!("{label}: {tally:?}");
    tally
}

fn ten_minutes(map: &str) -> Vec<Tally> {
    let network = embedded(map);
    let run = |seed| {
        drive(
            traffic(&network, 12, seed),
            600.0,
            true,
            &format!("{map}, seed {seed}"),
        )
    };
    let tallies: Vec<_> = (1..=5).map(run).collect();
    assert!(
        tallies
            .iter()
            .all(|tally| tally.longest_stop < 45.0 && tally.hardest_braking < 4.0)
    );
    assert!(tallies.iter().any(|tally| tally.trucks > 0));
    tallies
}

#[test]
fn ten_minutes_on_the_straight_bring_new_vehicles_from_its_sources() {
    for tally in ten_minutes("straight") {
        assert!(tally.ids > 80 && tally.lane_changes > 10 && tally.mean_speed > 20.0);
    }
}

#[test]
fn ten_minutes_on_the_circle_and_the_racetrack_keep_their_dozen() {
    for tally in [ten_minutes("circle"), ten_minutes("racetrack")]
        .iter()
        .flatten()
    {
        assert!(tally.ids == 12 && tally.lane_changes > 5 && tally.mean_speed > 13.0);
    }
}

#[test]
fn ten_minutes_in_town_have_stops_at_junctions_and_no_gridlock() {
    for tally in ten_minutes("town") {
        assert!(
            tally.ids == 12 && tally.longest_stop > 1.0 && tally.lit > 0 && tally.mean_speed > 5.0
        );
    }
}

#[test]
fn dense_traffic_keeps_moving() {
    for (map, vehicles) in [("town", 60), ("circle", 50)] {
        let tally = drive(traffic(&embedded(map), vehicles, 7), 300.0, true, map);
        assert!(tally.ids == vehicles && tally.longest_stop < 90.0 && tally.mean_speed > 2.0);
    }
}

#[test]
fn vehicles_merge_out_of_a_lane_that_ends() {
    let section = |lanes| {
        format!(r#"{{"lanes": {lanes}, "segments": [{{"type": "straight", "length": 400}}]}}"#)
    };
    let text = format!(r#"{{"sections": [{}, {}]}}"#, section(3), section(1));
    let network = Arc::new(Network::parse(&text).unwrap());
    let tally = drive(traffic(&network, 14, 1), 300.0, true, "merge");
    assert!(tally.ids > 50 && tally.longest_stop < 90.0);

    let (mut traffic, mut before) = (traffic(&network, 14, 1), Vec::<Object>::new());
    for time in 0..300 {
        traffic.step(time.into(), 1.0, None).unwrap();
        before.retain(|old| traffic.objects().iter().all(|object| object.id != old.id));
        assert!(before.iter().all(|gone| gone.pose.position.x > 750.0));
        before = traffic.objects().to_vec();
    }
}

#[test]
fn traffic_flows_on_real_maps() {
    // With the seeds 9 and 21, vehicles meet at both ends of a long street of one lane.
    for (name, seeds) in [
        ("mapping_example", &[2, 9, 21][..]),
        ("autoware_intersection", &[1]),
    ] {
        let Some(text) = crate::road::tests::shared_map(&format!("{name}.osm")) else {
            return;
        };
        let network = Arc::new(Network::parse(&text).unwrap());
        for &seed in seeds {
            let tally = drive(traffic(&network, 20, seed), 600.0, false, name);
            assert!(tally.ids > 60 && tally.longest_stop < 240.0);
        }
    }
}

#[test]
fn the_step_size_does_not_change_the_traffic() {
    let network = embedded("town");
    let after = |steps: u32| {
        let (mut traffic, step) = (traffic(&network, 12, 3), 30.03 / f64::from(steps));
        for k in 0..steps {
            traffic
                .step(1000.0 + f64::from(k) * step, step, None)
                .unwrap();
        }
        traffic.objects().to_vec()
    };
    for (coarse, fine) in after(1).iter().zip(&after(2311)) {
        assert!((coarse.pose.position - fine.pose.position).norm() < 1e-6);
    }
}

/// Drives `ego` through the traffic, asserting that nothing touches it. Gives the least speed that a
/// vehicle had within 30 m of it.
fn meet(mut traffic: Traffic, seconds: u32, ego: impl Fn(f64) -> Ego) -> f64 {
    let mut slowest = f64::INFINITY;
    for time in (0..seconds * 10).map(|k| f64::from(k) / 10.0) {
        traffic.step(time, 0.1, Some(&ego(time))).unwrap();
        let Pose { position, yaw } = ego(time + 0.1).pose;
        let position = position + Vector::new(yaw.cos(), yaw.sin()) * 1.4;
        let own = Object {
            pose: Pose { position, yaw },
            length: 4.5,
            width: 1.8,
            ..Object::default()
        };
        assert_apart(
            &[traffic.objects(), &[own]].concat(),
            &format!("at {time} s"),
        );
        let near = traffic
            .objects()
            .iter()
            .filter(|other| (other.pose.position - position).norm() < 30.0);
        slowest = near
            .map(|other| other.velocity.norm())
            .fold(slowest, f64::min);
    }
    slowest
}

#[test]
fn drivers_stop_for_or_pass_an_ego_that_stands_in_their_way() {
    // Astride two lanes, in a street, and in the middle of a junction.
    let places = [
        ("racetrack", 100.0, 1.75),
        ("town", 30.0, 0.0),
        ("town", 92.0, 120.0),
    ];
    for (map, x, y) in places {
        let ego = Ego {
            pose: Pose::new(x, y, 0.0),
            ..Ego::default()
        };
        let slowest = meet(traffic(&embedded(map), 24, 2), 200, |_| ego);
        assert!(
            slowest < if map == "town" { 0.1 } else { 20.0 },
            "{map}: {slowest}"
        );
    }
}

#[test]
fn drivers_stop_for_a_crossing_pedestrian() {
    let road =
        r#"{"speedLimit": 14, "sections": [{"segments": [{"type": "straight", "length": 300}]}]}"#;
    let network = Arc::new(Network::parse(road).unwrap());
    let walker = |start: u32| {
        let action = format!(r#"{{"do": "changeSpeed", "time": {start}, "to": 0.5}}"#);
        format!(
            r#"{{"class": "pedestrian", "station": {}, "offset": -4, "yaw": 1.5708, "actions": [{action}]}}"#,
            150 + start
        )
    };
    let actors = Actors::parse(
        &format!("[{}]", [5, 30, 55].map(walker).join(",")),
        &network,
    )
    .unwrap();
    let settings = TrafficSettings {
        vehicles: 6,
        ..TrafficSettings::default()
    };
    let mut traffic = Traffic::new(network, settings, actors, Replay::default()).unwrap();
    let mut slowest = f64::INFINITY;
    for time in (0..800).map(|k| f64::from(k) / 10.0) {
        traffic.step(time, 0.1, None).unwrap();
        assert_apart(traffic.objects(), &format!("at {time} s"));
        let vehicles = traffic
            .objects()
            .iter()
            .filter(|object| object.id < -3 && object.pose.position.x > 100.0);
        slowest = vehicles
            .map(|vehicle| vehicle.velocity.norm())
            .fold(slowest, f64::min);
    }
    assert!(slowest < 2.0);
}
