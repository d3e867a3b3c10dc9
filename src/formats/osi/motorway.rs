//! Made-up scenes of any size, for trying and timing sensors: cars on a straight motorway, and
//! cyclists in plain sight.

use prost::Message;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::body::Body;
use super::frames::Mounting;
use super::lanes::{boundary, driving_lane, lane_id, right_boundary_id};
use super::messages::{GroundTruth, Lane};
use super::view::View;
use super::{Vector3, stamp};
use crate::geometry::{Pose, Vector, direction};
use crate::road::Marking;
use crate::scene::{Class, Object};

pub const HOST_ID: u64 = 1;
const LANES: u64 = 5;
/// In metres.
const LANE_WIDTH: f64 = 3.5;
const SPACING: f64 = 20.0;
const ROAD_LENGTH: f64 = 1e6;
const MOUNT_X: f64 = 3.7;
const AXLE_BEHIND_CENTRE: f64 = 1.4;

/// Fills `view` with the host and `count` other cars at `time`. They are as dense for any count,
/// half of them ahead, and each lane has its own speed.
pub fn fill(view: &mut View, count: usize, seed: u64, time: f64) {
    begin(view, time);
    let mut random = Pcg64Mcg::seed_from_u64(seed);
    for index in 0..=count as u64 {
        // The host is in the middle lane, and the rows alternate between ahead and behind.
        let (lane, row) = ((index + LANES / 2) % LANES, (index / LANES) as f64);
        let place = if row % 2.0 == 1.0 {
            (row + 1.0) / 2.0
        } else {
            -row / 2.0
        };
        let speed = 23.0 + lane as f64;
        let x = SPACING * (place + random.random_range(0.0..0.5)) + speed * time;
        let y = centre(lane) + random.random_range(-0.3..0.3);
        let car = Object {
            id: (HOST_ID + index).cast_signed(),
            pose: Pose::new(x, y, random.random_range(-0.01..0.01)),
            length: random.random_range(3.8..5.2),
            width: random.random_range(1.7..2.0),
            velocity: Vector::new(speed, 0.0),
            class: Class::Car,
            ..Object::default()
        };
        view.add(with_axle(&car));
    }
}

/// Fills `view` with the host and `count` cyclists at `time`. They are 72 to 95 m ahead within ±28°, in
/// no order, and ride straight away from the sensor, so that up to 100 hide nothing of each other.
pub fn fill_plain_sight(view: &mut View, count: usize, seed: u64, time: f64) {
    const SPEED: f64 = 5.0;
    begin(view, time);
    let host = Object {
        id: HOST_ID.cast_signed(),
        pose: Pose::new(SPEED * time, 0.0, 0.0),
        length: 4.5,
        width: 1.8,
        velocity: Vector::new(SPEED, 0.0),
        class: Class::Car,
        ..Object::default()
    };
    view.add(with_axle(&host));
    let sensor = host.pose.position + Vector::x() * (MOUNT_X - AXLE_BEHIND_CENTRE);
    let mut random = Pcg64Mcg::seed_from_u64(seed);
    let mut places: Vec<_> = (0..count).collect();
    places.shuffle(&mut random);
    for (id, place) in (host.id + 1..).zip(places) {
        let yaw = (56.0 * (place as f64 + 0.5) / count as f64 - 28.0).to_radians();
        let position = sensor + direction(yaw) * random.random_range(72.0..95.0);
        view.add(with_axle(&Object {
            id,
            pose: Pose { position, yaw },
            length: 1.8,
            width: 0.6,
            velocity: direction(yaw) * SPEED,
            class: Class::Bicycle,
            ..Object::default()
        }));
    }
}

/// Empties `view`, and gives it its time, its host's id and the sensor's mounting.
fn begin(view: &mut View, time: f64) {
    view.clear();
    (view.stamp, view.host_id, view.sensor_id) = (Some(stamp(time)), Some(HOST_ID), Some(0));
    view.mounting = Some(Mounting {
        position: Vector3::new(MOUNT_X, 0.0, 0.2),
        ..Mounting::default()
    });
}

fn with_axle(vehicle: &Object) -> Body {
    Body {
        to_rear: Vector3::new(-AXLE_BEHIND_CENTRE, 0.0, -0.4),
        ..Body::standing(vehicle)
    }
}

/// The motorway's lanes, as an encoded `GroundTruth`.
pub fn road() -> Vec<u8> {
    let line = |y| {
        [-ROAD_LENGTH, ROAD_LENGTH]
            .map(|x| Vector::new(x, y).push(0.0))
            .into_iter()
    };
    let right_of = |lane: u64| right_boundary_id(lane as usize);
    let lane = |lane: u64| Lane {
        id: Some(lane_id(lane as usize)),
        classification: Some(driving_lane(
            line(centre(lane)),
            right_of(lane + 1),
            right_of(lane),
        )),
    };
    let boundary = |lane: u64| {
        let marking = match lane {
            0 | LANES => Marking::Solid,
            _ => Marking::Dashed,
        };
        boundary(
            right_of(lane),
            marking,
            line(centre(lane) - LANE_WIDTH / 2.0),
        )
    };
    let truth = GroundTruth {
        lane: (0..LANES).map(lane).collect(),
        lane_boundary: (0..=LANES).map(boundary).collect(),
        ..GroundTruth::default()
    };
    truth.encode_to_vec()
}

fn centre(lane: u64) -> f64 {
    (lane as f64 - (LANES / 2) as f64) * LANE_WIDTH
}
