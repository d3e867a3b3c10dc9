//! Overlapping objects cost bounded work and memory, and are seen as the plain twin sees them.

use std::f64::consts::TAU;

use allocation_counter::measure;
use rand::RngExt;

use super::twin::assert_agrees_with_twin;
use crate::scene::{Ego, Object};
use crate::sensor::generic::{Area, AreaTest, Generic, Occlusion};
use crate::sensor::hard_scenes::Arrangement;
use crate::sensor::random_scenes::{generator, vehicle};
use crate::sensor::range::{Detail, Range};
use crate::sensor::{Conditions, Family, Sensor, Settings, work};

fn all_round(occlusion: Occlusion) -> Generic {
    Generic::new(Area::everywhere(), AreaTest::Outline, occlusion, 0.0).unwrap()
}

struct Cost {
    work: u64,
    bytes: u64,
}

/// That of a step of a sensor which has seen only spread objects before. It must allocate nothing.
fn cost(family: impl Family, mount_z: f64, arrangement: Arrangement, count: usize) -> Cost {
    let settings = Settings {
        mount_z,
        ..Settings::default()
    };
    let mut sensor = Sensor::new(family, settings).unwrap();
    let mut step = |index: u32, arrangement: Arrangement| {
        let objects: Vec<_> = arrangement.objects(count, 0).map(Some).collect();
        let time = f64::from(index);
        measure(|| {
            (sensor.step(time, 1.0, &objects, &Ego::default(), Conditions::default())).unwrap();
        })
    };
    let warm_up = (0..4).map(|index| step(index, Arrangement::Spread).bytes_total);
    let bytes = warm_up.sum();
    let work = work::of(|| assert_eq!(step(4, arrangement).count_total, 0, "{arrangement:?}"));
    Cost { work, bytes }
}

fn assert_bounded(family: impl Family, mount_z: f64, work_per_object: u64, growth: u64) {
    for (arrangement, name) in Arrangement::NAMED {
        let few = cost(family.clone(), mount_z, arrangement, 24);
        let many = cost(family.clone(), mount_z, arrangement, 240);
        // Work by pairs would grow a hundredfold. It may behind the fence, where each truck is seen
        // through every gap.
        let growth = if arrangement == Arrangement::Fence {
            100
        } else {
            growth
        };
        assert!(few.work <= 24 * work_per_object, "{name}: {}", few.work);
        assert!(
            many.work <= growth * few.work.max(24),
            "{name}: {} after {}",
            many.work,
            few.work
        );
        assert!(many.bytes <= 11 * few.bytes, "{name}");
    }
}

#[test]
fn work_and_memory_are_bounded_however_objects_overlap() {
    assert_bounded(all_round(Occlusion::Box), 0.5, 30, 40);
    assert_bounded(all_round(Occlusion::Disc), 0.5, 30, 40);
    for mount_z in [0.5, 6.0] {
        assert_bounded(all_round(Occlusion::Solid), mount_z, 1000, 100);
    }
    assert_bounded(
        Range::new(Detail::Rays(361), 100.0, TAU).unwrap(),
        0.5,
        200,
        40,
    );
}

#[test]
fn overlapping_objects_are_seen_as_the_plain_twin_sees_them() {
    for (arrangement, name) in Arrangement::NAMED {
        for seed in 0..3 {
            let objects: Vec<_> = arrangement.objects(30, seed).collect();
            for occlusion in [Occlusion::Box, Occlusion::Disc] {
                assert_agrees_with_twin(all_round(occlusion), &objects, name);
            }
        }
    }
}

/// On a grid, sides lie on each other, corners meet, and discs touch sides.
#[test]
fn objects_on_a_grid_are_seen_as_the_plain_twin_sees_them() {
    for seed in 0..150 {
        let mut random = generator(seed);
        let mut whole = |from: i32, to: i32| f64::from(random.random_range(from..=to));
        let object = |id| {
            let pose = [whole(-7, 7), whole(-7, 7), 0.0];
            vehicle(id, pose, 2.0 * whole(0, 2), 2.0 * whole(1, 2))
        };
        let objects: Vec<Object> = (0..14).map(object).collect();
        for occlusion in [Occlusion::Box, Occlusion::Disc] {
            assert_agrees_with_twin(all_round(occlusion), &objects, &format!("seed {seed}"));
        }
    }
}
