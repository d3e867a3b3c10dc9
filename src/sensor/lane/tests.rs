//! Lane distances against the lengths of straights and arcs.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::*;
use crate::geometry::direction;
use crate::sensor::{Conditions, Sensor, Settings};

/// Of the lanes of `circle`, from the right. Its left edge has a radius of 100 m.
const RADII: [f64; 3] = [108.75, 105.25, 101.75];

fn sensor(map: &str, along: Along, range: f64) -> Sensor<LaneSensor> {
    let network = Network::embedded(map).unwrap_or_else(|| Network::parse(map).unwrap());
    let family = LaneSensor::new(Arc::new(network), along, range, range).unwrap();
    Sensor::new(family, Settings::default()).unwrap()
}

fn car(id: i64, pose: Pose, speed: f64) -> Option<Object> {
    Some(Object {
        id,
        pose,
        velocity: direction(pose.yaw) * speed,
        ..Object::default()
    })
}

fn read(sensor: &mut Sensor<LaneSensor>, pose: Pose, cars: &[Option<Object>]) -> LaneReading {
    let ego = Ego {
        pose,
        velocity: Vector::x() * 20.0,
        ..Ego::default()
    };
    let (time, conditions) = (sensor.sample().number as f64, Conditions::default());
    sensor.step(time, 1.0, cars, &ego, conditions).unwrap();
    sensor.sample().value.reading
}

#[track_caller]
fn assert_gap(gap: Gap, (id, distance, rate): (i64, f64, f64), tolerance: f64) {
    let is_right = matches!(gap, Gap::To(found) if found.id == id
        && (found.distance - distance).abs() < tolerance
        && (found.rate - rate).abs() < tolerance);
    assert!(is_right, "{gap:?} is not {id} at {distance} m, {rate} m/s");
}

fn on_circle(radius: f64, angle: f64) -> Pose {
    Pose::new(radius * angle.sin(), 108.75 - radius * angle.cos(), angle)
}

#[test]
fn distances_round_the_circle_are_arc_lengths_wherever_its_joins_fall() {
    for along in [Along::Lane, Along::LeftEdge] {
        let mut sensor = sensor("circle", along, 700.0);
        let scale = |lane: usize| {
            if along == Along::Lane {
                RADII[lane]
            } else {
                100.0
            }
        };
        // Every sixth position is exactly on a join.
        for own in (0..24).map(|k| TAU * f64::from(k) / 24.0) {
            for apart in [0.01, 1.0, FRAC_PI_2, 4.0, 6.2] {
                let cars = [0, 1, 2].map(|k| car(k as i64, on_circle(RADII[k], own + apart), 25.0));
                let reading = read(&mut sensor, on_circle(RADII[1], own), &cars);
                for (k, gaps) in [reading.right[0], reading.own, reading.left[0]]
                    .iter()
                    .enumerate()
                {
                    let rate = scale(k) * (25.0 / RADII[k] - 20.0 / RADII[1]);
                    assert_gap(gaps.ahead, (k as i64, scale(k) * apart, rate), 1e-6);
                    assert_gap(
                        gaps.behind,
                        (k as i64, scale(k) * (TAU - apart), -rate),
                        1e-6,
                    );
                    assert_eq!(gaps.second_ahead, Gap::Free);
                }
            }
        }
    }
}

#[test]
fn a_ring_of_one_lanelet_is_measured_across_its_seam() {
    let arc = format!(
        r#"{{"type": "arc", "radius": 107, "length": {}}}"#,
        TAU * 107.0
    );
    let ring = format!(r#"{{"start": {{"y": 1.75}}, "sections": [{{"segments": [{arc}]}}]}}"#);
    let mut sensor = sensor(&ring, Along::Lane, 100.0);
    for (own, other) in [(-0.2, 0.3), (0.3, -0.2)] {
        let cars = [car(1, on_circle(108.75, other), 20.0)];
        let LaneGaps { ahead, behind, .. } = read(&mut sensor, on_circle(108.75, own), &cars).own;
        let (near, far) = if own < other {
            (ahead, behind)
        } else {
            (behind, ahead)
        };
        assert_gap(near, (1, 0.5 * 108.75, 0.0), 1e-6);
        assert_eq!(far, Gap::Free);
    }
}

#[test]
fn both_branches_of_a_fork_are_searched_and_the_oncoming_lane_is_not() {
    // The lane forks at x = 74. Its left turn is 18 chords of a quarter circle of radius 19.75 m.
    let turn = 36.0 * 19.75 * (PI / 72.0).sin();
    let cars = [
        car(1, Pose::new(130.0, 0.0, 0.0), 5.0),
        car(2, Pose::new(93.75, 29.75, FRAC_PI_2), 0.0),
        car(3, Pose::new(60.0, 3.5, PI), 10.0),
    ];
    let mut sensor = sensor("town", Along::Lane, 100.0);
    let reading = read(&mut sensor, Pose::new(50.0, 0.0, 0.0), &cars);
    assert_gap(reading.own.ahead, (2, 24.0 + turn + 10.0, -20.0), 0.01);
    assert_gap(reading.own.second_ahead, (1, 80.0, -15.0), 0.01);
    assert_eq!(
        (reading.own.behind, reading.left[0].ahead),
        (Gap::Free, Gap::NoLane)
    );
}

#[test]
fn against_a_lanes_direction_ahead_and_left_are_still_the_drivers() {
    let cars = [
        car(1, Pose::new(450.0, 0.0, 0.0), 10.0),
        car(2, Pose::new(540.0, 3.5, 0.0), 10.0),
    ];
    let mut sensor = sensor("straight", Along::Lane, 100.0);
    let reading = read(&mut sensor, Pose::new(520.0, 0.0, PI), &cars);
    assert_gap(reading.own.ahead, (1, 70.0, -30.0), 1e-9);
    assert_gap(reading.right[0].behind, (2, 20.0, 30.0), 1e-9);
    assert_eq!(reading.left[0].ahead, Gap::NoLane);
}
