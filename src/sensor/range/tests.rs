//! Heights, tilts and outlines, against the plain ray caster and geometry.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use rand::RngExt;

use super::{Detail, Range};
use crate::scene::{Carrier, Reason, Role, Solid};
use crate::sensor::random_scenes::{generator, vehicle};
use crate::sensor::ray_caster::{Block, concave, look_at, mounted, own_axes, yard};
use crate::sensor::{Conditions, Sensor, Settings};

#[test]
fn tilted_rays_agree_with_the_ray_caster() {
    const RAYS: usize = 90;
    let mut hits = 0;
    let mut hits_on_outlines = 0;
    for seed in 0..120 {
        let mut random = generator(seed);
        let mut blocks = yard(&mut random, 20, 20.0);
        blocks.retain(|block| block.object.length > 0.0);
        blocks.extend((20..24).map(|id| concave(&mut random, id)));
        let scale = [0.0, 0.03, 0.3, 1.0][seed as usize % 4];
        let [pitch, roll] = [FRAC_PI_2, PI].map(|limit| scale * random.random_range(-limit..limit));
        let settings = mounted(random.random_range(0.1..7.0), pitch, roll);
        let [forward, left, _] = own_axes(&settings);
        let end = |ray: usize| {
            let (sin, cos) = (6.0 * ray as f64 / (RAYS - 1) as f64 - 3.0).sin_cos();
            let in_the_way = (blocks.iter())
                .filter(|it| it.role != Role::Flat && !it.contains_sensor(settings.mount_z));
            let meet = |it: &Block| {
                let range = it.cast(settings.mount_z, forward * cos + left * sin)?;
                (range <= 25.0).then_some((ray, range, it.object.id))
            };
            in_the_way
                .filter_map(meet)
                .min_by(|a, b| a.1.total_cmp(&b.1))
        };
        let expected: Vec<_> = (0..RAYS).filter_map(end).collect();
        let family = Range::new(Detail::Rays(RAYS), 25.0, 6.0).unwrap();
        let found = look_at(family, settings, &blocks).reading.hits;
        assert_eq!(found.len(), expected.len(), "seed {seed}");
        for (hit, (ray, range, id)) in found.iter().zip(expected) {
            assert!(
                hit.ray == ray && (hit.range - range).abs() < 1e-9,
                "seed {seed}"
            );
            hits += 1;
            hits_on_outlines += u32::from(id >= 20 && hit.id == id);
        }
    }
    assert!(hits > 2000 && hits_on_outlines > 300);
}

#[test]
fn a_ray_from_a_pole_passes_over_a_car_unless_it_is_pitched_down() {
    let car = [Block::standing(1, [6.0, 0.0], [4.5, 1.8, 1.5])];
    let look = |pitch| {
        let family = Range::new(Detail::Rays(1), 50.0, 0.1).unwrap();
        look_at(family, mounted(6.0, pitch, 0.0), &car)
    };
    assert_eq!(look(0.0).slots[0].reason, Reason::Outside);
    // It falls 4.5 m to the roof in 6 m. The ray's range is along it, the detection's in the plane.
    let list = look(0.75_f64.atan());
    assert!((list.reading.hits[0].range - 7.5).abs() < 1e-9);
    assert!((list.closest.unwrap().range - 6.0).abs() < 1e-9);
}

#[test]
fn rays_along_the_ground_meet_objects_with_no_height_on_any_slope() {
    for pitch in [-0.1, 0.0, 0.1] {
        let family = Range::new(Detail::Rays(1), 50.0, 0.1).unwrap();
        let mut sensor = Sensor::new(family, Settings::default()).unwrap();
        let car = Solid::from(vehicle(1, [20.0, 0.0, 0.0], 4.0, 2.0));
        let carrier = Carrier {
            pitch,
            ..Carrier::default()
        };
        (sensor.step_solids(0.0, 0.1, &[Some(car)], &carrier, Conditions::default())).unwrap();
        assert!((sensor.sample().value.closest.unwrap().range - 18.0).abs() < 1e-9);
    }
}

#[test]
fn centres_and_vertices_keep_to_the_vertical_field_of_view() {
    let car = |id, x| Block::standing(id, [x, 0.0], [4.5, 1.8, 1.5]);
    for detail in [Detail::Centre, Detail::Vertices(vec![[-0.5, 0.0].into()])] {
        let family = Range::new(detail, 100.0, TAU).unwrap();
        let family = family.with_vertical_field_of_view(0.4).unwrap();
        // From 6 m, 0.1 to 0.5 below the horizon holds roofs from 8.2 m and wheels up to 59.8 m.
        let cars = [car(1, 5.0), car(2, 7.0), car(3, 61.0), car(4, 63.0)];
        let list = look_at(family, mounted(6.0, 0.3, 0.0), &cars);
        let seen: Vec<_> = list.detections().map(|seen| seen.object.id).collect();
        assert_eq!(seen, [2, 3]);
    }
}

#[test]
fn an_outline_is_measured_at_its_nearest_corner_in_the_field() {
    let corners = [[1.0, 5.0], [12.0, 5.0], [40.0, 9.0], [1.0, 9.0]];
    let wall = [Block::outlined(
        1,
        corners.map(Into::into).to_vec(),
        0.0,
        2.0,
    )];
    for detail in [Detail::Centre, Detail::Vertices(vec![[0.5, 0.5].into()])] {
        let list = look_at(
            Range::new(detail, 50.0, 1.0).unwrap(),
            Settings::default(),
            &wall,
        );
        assert!((list.closest.unwrap().range - 13.0).abs() < 1e-9);
    }
}
