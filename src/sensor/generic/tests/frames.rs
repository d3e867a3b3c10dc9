//! Changes of frame.

use std::f64::consts::{FRAC_PI_2, PI};

use nalgebra::Rotation2;
use rand::RngExt;

use crate::geometry::{Pose, Vector};
use crate::scene::{Detection, Ego, Object};
use crate::sensor::generic::{Area, AreaTest, Generic, Occlusion};
use crate::sensor::random_scenes::{crowd, generator, sample, vehicle};
use crate::sensor::{OutputFrame, Settings};

fn numbers(seen: &Detection) -> [f64; 11] {
    let (position, velocity) = (seen.object.pose.position, seen.object.velocity);
    let (sin, cos) = seen.object.pose.yaw.sin_cos();
    [
        position.x,
        position.y,
        sin,
        cos,
        velocity.x,
        velocity.y,
        seen.range,
        seen.azimuth,
        seen.range_rate,
        seen.gap,
        seen.visibility,
    ]
}

#[test]
fn a_rigid_motion_of_the_world_changes_no_output() {
    let border = [
        [0.0, 0.0],
        [30.0, -40.0],
        [70.0, 0.0],
        [20.0, 10.0],
        [10.0, 50.0],
    ];
    let areas = [
        Area::from_border(&border.map(Into::into)),
        Area::sector(50.0, 4.0),
    ]
    .map(Result::unwrap);
    let mut compared = 0;
    for seed in 0..200 {
        let mut random = generator(seed);
        let objects = crowd(&mut random, 30, 60.0);
        let ego = Ego {
            velocity: Vector::new(20.0, 0.5),
            yaw_rate: 0.1,
            ..Ego::default()
        };
        let settings = Settings {
            mount: Pose::new(3.7, -0.4, random.random_range(-PI..PI)),
            ..Settings::default()
        };
        let distance = if seed % 2 == 0 { 5e6 } else { 100.0 };
        let (shift, turn) = (
            Rotation2::new(random.random_range(-PI..PI)) * Vector::x() * distance,
            random.random_range(-10.0..10.0),
        );
        let moved = |pose: Pose| Pose {
            position: Rotation2::new(turn) * pose.position + shift,
            yaw: pose.yaw + turn,
        };
        let moved_object = |&object: &Object| Object {
            pose: moved(object.pose),
            velocity: Rotation2::new(turn) * object.velocity,
            ..object
        };
        let moved_objects: Vec<_> = objects.iter().map(moved_object).collect();
        let moved_ego = Ego {
            pose: moved(ego.pose),
            ..ego
        };

        let occlusion = [Occlusion::Box, Occlusion::Box, Occlusion::Disc][seed as usize % 3];
        let family = || {
            Generic::new(
                areas[seed as usize / 2 % 2].clone(),
                AreaTest::Outline,
                occlusion,
                0.2,
            )
            .unwrap()
        };
        let here = sample(family(), settings, &objects, &ego);
        let there = sample(family(), settings, &moved_objects, &moved_ego);
        assert!(
            here.slots
                .iter()
                .map(|slot| slot.reason)
                .eq(there.slots.iter().map(|slot| slot.reason)),
            "seed {seed}"
        );
        assert_eq!(
            here.lead.map(|lead| lead.object.id),
            there.lead.map(|lead| lead.object.id)
        );
        for (one, other) in here.detections().zip(there.detections()) {
            let close = |(a, b): (f64, f64)| (a - b).abs() < 1e-6;
            assert!(
                numbers(one).into_iter().zip(numbers(other)).all(close),
                "seed {seed}: {one:?}, {other:?}"
            );
            compared += 1;
        }
    }
    assert!(compared > 500);
}

#[test]
fn each_output_frame_places_a_detection() {
    // The vehicle faces north and turns left. Its sensor, 2 m ahead, faces west at a standing car.
    let ego = Ego {
        pose: Pose::new(100.0, 50.0, FRAC_PI_2),
        velocity: Vector::new(10.0, 0.0),
        yaw_rate: 0.5,
        id: None,
    };
    let car = [vehicle(1, [80.0, 52.0, FRAC_PI_2], 4.0, 2.0)];
    for (output_frame, x, y, yaw) in [
        (OutputFrame::World, 80.0, 52.0, FRAC_PI_2),
        (OutputFrame::Vehicle, 2.0, 20.0, 0.0),
        (OutputFrame::Sensor, 20.0, 0.0, -FRAC_PI_2),
    ] {
        let settings = Settings {
            mount: Pose::new(2.0, 0.0, FRAC_PI_2),
            output_frame,
            ..Settings::default()
        };
        let family =
            Generic::new(Area::everywhere(), AreaTest::Outline, Occlusion::Box, 0.2).unwrap();
        let seen = sample(family, settings, &car, &ego).closest.unwrap();
        // The turn swings the mount toward the car at 2 m · 0.5 rad/s.
        let expected = [
            x,
            y,
            yaw.sin(),
            yaw.cos(),
            0.0,
            0.0,
            20.0,
            0.0,
            -1.0,
            19.0,
            1.0,
        ];
        assert!(
            numbers(&seen)
                .iter()
                .zip(expected)
                .all(|(a, b)| (a - b).abs() < 1e-12),
            "{seen:?}"
        );
    }
}
