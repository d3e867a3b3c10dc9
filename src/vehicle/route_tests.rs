//! The driver with default settings on real and made-up routes, judged by geometry alone.

use std::f64::consts::{FRAC_PI_2, TAU};

use rand::{RngExt, SeedableRng};
use serde_json::Value;

use super::driver::{Driver, DriverSettings, Guide, Notice, Situation};
use super::{Command, Motion, SingleTrack, VehicleSettings};
use crate::geometry::{Curve, Polyline, Pose, Vector, bearing, direction, left_of};
use crate::road::tests::shared_map;
use crate::road::{Line, Network, Place, Route};

/// Desired speeds in metres per second, each with a step in seconds.
const PACES: [(f64, f64); 4] = [(4.0, 0.1), (13.9, 0.02), (13.9, 0.1), (40.0, 0.05)];

/// A car under its driver. As in a co-simulation, each has the other's outputs of the step before.
struct Rig {
    car: SingleTrack,
    driver: Driver,
    command: Command,
    situation: Situation,
    step: f64,
    has_warned: bool,
}

impl Rig {
    fn new(route: Curve, pose: Pose, (desired_speed, step): (f64, f64)) -> Self {
        let start = Motion {
            pose,
            ..Motion::default()
        };
        Self {
            car: SingleTrack::new(VehicleSettings::DEFAULT, start).unwrap(),
            driver: Driver::new(DriverSettings::DEFAULT, Guide::Route(route)).unwrap(),
            command: Command::default(),
            situation: Situation {
                desired_speed,
                ..Situation::default()
            },
            step,
            has_warned: false,
        }
    }

    fn advance(&mut self) {
        self.situation.ego = self.car.ego();
        let report = self.driver.step(self.step, &self.situation);
        self.car.step(self.step, &self.command);
        self.command = report.command;
        self.has_warned |= report.notice == Some(Notice::RouteLost);
    }

    fn run(&mut self, seconds: f64) -> &Motion {
        (0..(seconds / self.step) as u32).for_each(|_| self.advance());
        self.car.motion()
    }
}

fn start_of(line: &Polyline) -> Pose {
    let (position, forward) = line.at(0.0);
    Pose {
        position,
        yaw: bearing(forward),
    }
}

/// Drives from rest to rest along `line`, of which the driver is given `points`.
fn assert_is_driven(line: &Polyline, points: &[Vector], pace: (f64, f64), label: &str) {
    let mut rig = Rig::new(Curve::open(points).unwrap(), start_of(line), pace);
    let mut farthest = 0.0_f64;
    let mut hardest = 0.0_f64;
    let mut time = 0.0;
    while time < 1.0 || rig.car.motion().speed > 0.05 {
        rig.run(0.1);
        time += 0.1;
        let ego = rig.car.ego();
        let foot = line.at(line.station_of(ego.pose.position)).0;
        farthest = farthest.max((ego.pose.position - foot).norm());
        hardest = hardest.max((ego.velocity.x * ego.yaw_rate).abs());
        assert!(
            time < 20.0 + line.length() / 2.0,
            "{label} at {pace:?} takes too long"
        );
    }
    let Motion { pose, distance, .. } = rig.car.motion();
    let short = (pose.position - line.at(line.length()).0).norm();
    let outcome = format!("{label} at {pace:?}: {farthest:.2} m astray, {hardest:.2} m/s²");
    println!("{outcome}");
    assert!(
        farthest < 0.8 && hardest < 5.0 && !rig.has_warned,
        "{outcome}"
    );
    assert!(
        short < 0.3 && (distance - line.length()).abs() < 0.02 * line.length() + 0.3,
        "{outcome}"
    );
}

fn assert_route_is_driven(network: &Network, route: &Route, label: &str) {
    let line = route.line(network, Line::Centre);
    let points = route.points(network, Line::Centre, 1.0);
    for pace in PACES {
        assert_is_driven(&line, &points, pace, label);
    }
}

#[test]
fn the_reference_routes_of_real_maps_are_driven() {
    for name in ["mapping_example", "autoware_intersection"] {
        let files = ["osm", "reference.json"].map(|kind| shared_map(&format!("{name}.{kind}")));
        let [Some(map), Some(reference)] = files else {
            return;
        };
        let network = Network::parse(&map).unwrap();
        let reference: Value = serde_json::from_str(&reference).unwrap();
        for (number, route) in reference["routes"].as_array().unwrap().iter().enumerate() {
            let path = route["path"].as_array().unwrap();
            let [from, to] = [&path[0], &path[path.len() - 1]]
                .map(|entry| Place::Lanelet(entry["id"].as_str().unwrap().parse().unwrap()));
            let route = network.route(&from, &to).unwrap();
            assert_route_is_driven(&network, &route, &format!("{name} {number}"));
        }
    }
}

#[test]
fn real_maps_without_reference_routes_are_driven_straight_on() {
    for name in ["autoware_highway", "autoware_2km_test"] {
        let Some(map) = shared_map(&format!("{name}.osm")) else {
            return;
        };
        let network = Network::parse(&map).unwrap();
        for lane in network
            .lanes()
            .iter()
            .step_by(network.lanes().len().div_ceil(3))
        {
            let route = network.straight_on(&Place::Lanelet(lane.id)).unwrap();
            assert_route_is_driven(&network, &route, &format!("{name} {}", lane.id));
        }
    }
}

/// A road of straights, kinks of up to 50° and bends down to a radius of 4.5 m, as a careless survey
/// gives it: with points at uneven distances, and up to 15 cm astray.
fn made_up_road(seed: u64) -> Polyline {
    let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(seed);
    let scatter = [0.0, 0.03, 0.15][seed as usize % 3];
    let mut pose = Pose::new(4e5, 5e6, random.random_range(0.0..TAU));
    let mut points = vec![pose.position];
    for _ in 0..6 {
        let radius = 4.5 * 50_f64.powf(random.random());
        let mut rest = (radius * random.random_range(0.3..2.5)).min(80.0);
        let mut curvature = if random.random() { 1.0 } else { -1.0 } / radius;
        if random.random_bool(0.5) {
            pose = pose.along_arc(0.0, 5.0);
            points.push(pose.position);
            pose.yaw += random.random_range(-0.87..0.87) * random.random::<f64>();
            rest = random.random_range(6.0..80.0);
            curvature = 0.0;
        }
        while rest > 0.0 {
            let stride = random.random_range(1.0..(0.5 / curvature.abs()).min(15.0));
            pose = pose.along_arc(curvature, stride);
            let astray = scatter * random.random_range(-1.0..1.0);
            points.push(pose.position + left_of(direction(pose.yaw)) * astray);
            rest -= stride;
        }
    }
    Polyline::through(points).unwrap()
}

/// A point for each metre, as a route on a map has.
fn resampled(line: &Polyline) -> Vec<Vector> {
    let count = line.length().ceil();
    (0..=count as u32)
        .map(|k| line.at(line.length() * f64::from(k) / count).0)
        .collect()
}

#[test]
fn kinked_tight_and_unevenly_sampled_roads_are_driven() {
    for seed in 0..60 {
        let line = made_up_road(seed);
        for pace in PACES {
            assert_is_driven(&line, &resampled(&line), pace, &format!("seed {seed}"));
        }
    }
}

fn corner(angle: f64) -> Polyline {
    Polyline::through([
        Vector::new(-150.0, 0.0),
        Vector::zeros(),
        direction(angle) * 60.3,
    ])
    .unwrap()
}

#[test]
fn one_kink_of_up_to_a_right_angle_is_driven() {
    for angle in [0.003, 0.01, 0.02, 0.03, 0.1, 0.3, 0.6, 1.0, 1.3, FRAC_PI_2] {
        let line = corner(angle);
        for pace in PACES {
            assert_is_driven(&line, &resampled(&line), pace, &format!("kink {angle}"));
        }
    }
}

#[test]
fn arcs_that_meet_without_a_transition_are_driven() {
    for radius in [4.0, 10.0, 30.0, 150.0, 400.0, 600.0] {
        for second in [0.0, -1.0] {
            let mut pose = Pose::default();
            let mut points = vec![(pose.position, 0.0)];
            let arc = (1.5_f64 * radius).min(150.0);
            for (curvature, length) in [
                (0.0, 400.0),
                (1.0 / radius, arc),
                (second / radius, arc),
                (0.0, 200.0),
            ] {
                pose = pose.along_arc(curvature, length);
                points.push((pose.position, curvature * length));
            }
            let line = Polyline::bent(points).unwrap();
            for pace in [(40.0, 0.02), (40.0, 0.1)] {
                assert_is_driven(
                    &line,
                    &resampled(&line),
                    pace,
                    &format!("arc {radius},{second}"),
                );
            }
        }
    }
}

/// Of 30 m radius, with a corner where it starts if it is `kinked`. Its last point is its first.
fn ring(kinked: bool) -> Vec<Vector> {
    let on_ring = |k: u32| Pose::default().along_arc(1.0 / 30.0, TAU * 30.0 * f64::from(k) / 180.0);
    let kept = (0..=180).filter(|&k| !kinked || k == 0 || k > 25);
    let line = Polyline::through(kept.map(|k| on_ring(k).position)).unwrap();
    resampled(&line)
}

#[test]
fn a_route_that_ends_where_it_began_is_driven_once_and_a_loop_laps() {
    for kinked in [false, true] {
        let points = ring(kinked);
        let line = Polyline::through(points.clone()).unwrap();
        // Half a metre behind the start, the vehicle is nearer to the route's last metres.
        for behind in [0.0, 0.5] {
            let start = start_of(&line).along_arc(0.0, -behind);
            let mut once = Rig::new(Curve::open(&points).unwrap(), start, (10.0, 0.05));
            let Motion {
                distance, speed, ..
            } = *once.run(80.0);
            assert!((distance - behind - line.length()).abs() < 1.0 && speed < 1e-3);
            assert!(!once.has_warned);
        }
        let circuit = Curve::new(&points, true).unwrap();
        let mut lapping = Rig::new(circuit, start_of(&line), (10.0, 0.05));
        assert!(lapping.run(80.0).distance > 3.0 * line.length() && !lapping.has_warned);
    }
}

#[test]
fn the_driver_tells_when_it_loses_the_route() {
    let straight = || Curve::open(&[Vector::zeros(), Vector::x() * 1000.0]).unwrap();
    let hairpin = Curve::open(&resampled(&corner(2.5))).unwrap();
    let starts = [
        (hairpin, Pose::new(-150.0, 0.0, 0.0), 0.0),
        (straight(), Pose::new(0.0, 300.0, 0.0), 0.0),
        (straight(), Pose::new(500.0, 0.0, 3.0), 0.0),
        (straight(), Pose::new(980.0, 0.0, 0.0), 30.0),
    ];
    for (route, pose, speed) in starts {
        let mut rig = Rig::new(route, pose, (13.9, 0.05));
        rig.car.motion.speed = speed;
        rig.run(40.0);
        assert!(rig.has_warned, "from {pose:?}");
    }
}

#[test]
fn joining_the_route_and_changing_lanes_is_not_losing_it() {
    for speed in [2.0, 5.0, 15.0, 40.0] {
        let route = Curve::open(&[Vector::zeros(), Vector::x() * 9000.0]).unwrap();
        let mut rig = Rig::new(route, Pose::new(-30.0, 3.5, 0.0), (speed, 0.05));
        for lane in [0, 2, -1] {
            rig.situation.desired_lane = lane;
            let y = rig.run(40.0).pose.position.y;
            assert!((y - 3.5 * f64::from(lane)).abs() < 0.01 && !rig.has_warned);
        }
    }
}
