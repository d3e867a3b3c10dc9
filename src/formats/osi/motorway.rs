//! A made-up scene of any size, for trying and timing sensors: cars on a straight motorway.

use prost::Message;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::body::Body;
use super::frames::Mounting;
use super::lanes::{boundary, driving_lane, lane_id, right_boundary_id};
use super::messages::{GroundTruth, Lane};
use super::view::View;
use super::{Vector3, stamp};
use crate::geometry::{Pose, Vector};
use crate::road::Marking;
use crate::scene::{Class, Object};

pub const HOST_ID: u64 = 1;
const LANES: u64 = 5;
/// In metres.
const LANE_WIDTH: f64 = 3.5;
const SPACING: f64 = 20.0;
const ROAD_LENGTH: f64 = 1e6;

/// Fills `view` with the host and `count` other cars at `time`. They are as dense for any count,
/// half of them ahead, and each lane has its own speed.
pub fn fill(view: &mut View, count: usize, seed: u64, time: f64) {
    view.clear();
    (view.stamp, view.host_id, view.sensor_id) = (Some(stamp(time)), Some(HOST_ID), Some(0));
    view.mounting = Some(Mounting {
        position: Vector3::new(3.7, 0.0, 0.2),
        ..Mounting::default()
    });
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
        view.add(Body {
            to_rear: Vector3::new(-1.4, 0.0, -0.4),
            ..Body::standing(&car)
        });
    }
}

/// Its lanes, as an encoded `GroundTruth`.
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
