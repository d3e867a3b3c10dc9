//! Solids, the vertical field of view and tilted sensors, against the plain ray caster and geometry.

use std::f64::consts::{FRAC_PI_2, PI};

use rand::RngExt;

use crate::geometry::Vector3;
use crate::scene::{Reason, Role};
use crate::sensor::generic::{Area, AreaTest, Generic, Occlusion};
use crate::sensor::hard_scenes::Arrangement;
use crate::sensor::random_scenes::generator;
use crate::sensor::ray_caster::{
    Block, concave, look_at, look_with, mounted, own_axes, visibility, yard,
};
use crate::sensor::{Realism, ReportedExtent, Settings};

const SEEDS: u64 = 28;
const CAR: [f64; 3] = [4.5, 1.8, 1.5];

fn sensor(area: Area, occlusion: Occlusion) -> Generic {
    Generic::new(area, AreaTest::Outline, occlusion, 0.0).unwrap()
}

fn solid() -> Generic {
    sensor(Area::everywhere(), Occlusion::Solid)
}

fn visibilities(family: Generic, settings: Settings, blocks: &[Block]) -> Vec<f64> {
    let slots = look_at(family, settings, blocks).slots.into_iter();
    (slots.map(|slot| slot.detection.map_or(0.0, |seen| seen.visibility))).collect()
}

/// The differences from the ray caster, each with the visibility that it gives.
#[derive(Default)]
struct Errors(Vec<(f64, f64)>);

impl Errors {
    fn add(
        &mut self,
        family: Generic,
        settings: Settings,
        blocks: &[Block],
        counts: impl Fn(Vector3) -> bool,
    ) {
        for (index, found) in visibilities(family, settings, blocks)
            .into_iter()
            .enumerate()
        {
            if blocks[index].contains_sensor(settings.mount_z) {
                continue;
            }
            if let Some(expected) = visibility(blocks, index, settings.mount_z, &counts) {
                let error = (found - expected).abs();
                assert!(
                    error < 0.1,
                    "{found} for {expected}: {:?}, {settings:?}",
                    blocks[index]
                );
                self.0.push((error, expected));
            }
        }
    }

    /// The promise is for 95% of all objects. This holds the partly hidden ones alone to it.
    fn assert_small(&self, least_partly_hidden: usize) {
        let partly_hidden = self
            .0
            .iter()
            .filter(|(_, share)| 0.0 < *share && *share < 1.0);
        let mut errors: Vec<_> = partly_hidden.map(|(error, _)| *error).collect();
        errors.sort_by(f64::total_cmp);
        let usual = errors[errors.len() * 95 / 100];
        println!(
            "{} partly hidden: 95% within {usual}, all within {:?}",
            errors.len(),
            errors.last()
        );
        assert!(errors.len() >= least_partly_hidden && usual < 0.03);
    }
}

#[test]
fn solid_visibility_agrees_with_the_ray_caster() {
    let mut errors = Errors::default();
    for seed in 0..SEEDS {
        let mut random = generator(seed);
        let mut blocks = yard(&mut random, 22, 10.0 + 3.0 * (seed % 16) as f64);
        blocks.extend((30..30 + seed as i64 % 3).map(|id| concave(&mut random, id + seed as i64)));
        let height = [0.0, 0.5, 1.9, 6.0][seed as usize % 4];
        errors.add(solid(), mounted(height, 0.0, 0.0), &blocks, |_| true);
    }
    errors.assert_small(200);
}

#[test]
fn overlapping_solids_agree_with_the_ray_caster() {
    let mut errors = Errors::default();
    for (arrangement, _) in Arrangement::NAMED {
        for (height, tops) in [(1.0, 3), (6.0, 1), (6.0, 3)] {
            let objects = arrangement.objects(8, 0);
            let blocks = objects.map(|it| Block::new(it, 0.0, 0.8 + (it.id % tops) as f64));
            let blocks: Vec<_> = blocks.collect();
            errors.add(solid(), mounted(height, 0.0, 0.0), &blocks, |_| true);
        }
    }
    errors.assert_small(80);
}

#[test]
fn only_what_is_in_the_vertical_field_of_view_counts() {
    let mut errors = Errors::default();
    for seed in 0..SEEDS / 2 {
        let mut random = generator(seed);
        let blocks = yard(&mut random, 22, 25.0);
        let settings = mounted(
            random.random_range(0.3..5.0),
            0.02 * (seed % 12) as f64,
            0.05,
        );
        let [_, _, up] = own_axes(&settings);
        let family = solid().with_vertical_field_of_view(0.5).unwrap();
        let counts = |point: Vector3| (up.dot(&point) / point.norm()).asin().abs() <= 0.25;
        errors.add(family, settings, &blocks, counts);
    }
    errors.assert_small(60);
}

#[test]
fn a_low_barrier_hides_only_the_foot_of_a_truck() {
    let blocks = [
        Block::standing(1, [51.0, 0.0], [2.0, 2.5, 4.0]),
        Block::standing(2, [20.1, 0.0], [0.2, 10.0, 0.7]),
    ];
    // From 0.5 m, the ray over the barrier at 20 m has risen to 1 m at the truck.
    let bumper = mounted(0.5, 0.0, 0.0);
    assert!((visibilities(solid(), bumper, &blocks)[0] - 0.75).abs() < 1e-3);
    assert_eq!(
        visibilities(solid(), mounted(6.0, 0.0, 0.0), &blocks)[0],
        1.0
    );
    let planar = sensor(Area::everywhere(), Occlusion::Box);
    assert_eq!(visibilities(planar, bumper, &blocks)[0], 0.0);
}

#[test]
fn a_child_is_seen_as_soon_as_a_ray_reaches_it_past_or_over_a_car() {
    let child_at = |y| {
        [
            Block::standing(1, [30.0, y], [0.3, 0.4, 1.15]),
            Block::standing(2, [22.75, -3.0], CAR),
        ]
    };
    // The ray past the car's far left corner (25, −2.1) touches the child's, (30.15, y + 0.2).
    let emerges = -2.1 * 30.15 / 25.0 - 0.2;
    let from = |height, y| visibilities(solid(), mounted(height, 0.0, 0.0), &child_at(y))[0];
    assert_eq!(from(0.5, emerges - 0.01), 0.0);
    assert!(from(0.5, emerges + 0.01) > 0.0);
    // The ray over the roof's far edge comes down to the child's head from a height of 3.2 m.
    assert_eq!(from(3.1, -3.6), 0.0);
    assert!(from(3.3, -3.6) > 0.0);
}

#[test]
fn a_point_is_a_post_of_its_height_that_hides_nothing() {
    let blocks = [
        Block::standing(1, [40.0, 0.0], [0.0, 0.0, 2.0]),
        Block::standing(2, [20.1, 0.0], [0.2, 10.0, 0.5]),
        Block::standing(3, [10.0, 0.0], [0.0, 0.0, 2.0]),
    ];
    let found = visibilities(solid(), mounted(0.0, 0.0, 0.0), &blocks);
    assert!(
        (found[0] - 0.5).abs() < 1e-3 && found[1..] == [1.0; 2],
        "{found:?}"
    );
}

#[test]
fn what_is_flat_hides_nothing_and_can_be_hidden() {
    let bump = |id, x, y| Block {
        role: Role::Flat,
        ..Block::standing(id, [x, y], [0.5, 2.0, 0.08])
    };
    // The car's near face ends at the axis, and so hides half of the bump behind it.
    let blocks = [
        bump(1, 10.0, 0.0),
        Block::standing(2, [20.0, 1.5], [4.0, 3.0, 1.5]),
        bump(3, 40.0, 0.0),
    ];
    for occlusion in [Occlusion::Box, Occlusion::Solid] {
        let family = sensor(Area::everywhere(), occlusion);
        let found = visibilities(family, mounted(0.0, 0.0, 0.0), &blocks);
        assert!(
            found[..2] == [1.0; 2] && (found[2] - 0.5).abs() < 1e-3,
            "{found:?}"
        );
    }
}

fn is_in_area(family: &Generic, settings: Settings, block: &Block) -> bool {
    let list = look_at(family.clone(), settings, std::slice::from_ref(block));
    list.slots[0].reason != Reason::Outside
}

#[test]
fn a_car_leaves_the_blind_zone_under_a_pole_with_the_far_end_of_its_roof() {
    let lower_edge = 0.3_f64 + 0.2;
    let emerges = (6.0 - 1.5) / lower_edge.tan() - 2.25;
    for occlusion in [Occlusion::None, Occlusion::Box, Occlusion::Solid] {
        let family = sensor(Area::sector(100.0, 1.0).unwrap(), occlusion);
        let family = family.with_vertical_field_of_view(0.4).unwrap();
        let sees = |pitch, x| {
            let car = Block::standing(1, [x, 0.0], [4.5, 0.1, 1.5]);
            visibilities(family.clone(), mounted(6.0, pitch, 0.0), &[car])[0] > 0.0
        };
        assert!(!sees(0.3, emerges - 0.01) && sees(0.3, emerges + 0.01));
        assert!(sees(0.3, 50.0) && !sees(0.3, 70.0) && !sees(80_f64.to_radians(), 50.0));
    }
    assert!(solid().with_vertical_field_of_view(0.0).is_err());
}

#[test]
fn a_rolled_sensor_turns_its_area_with_it() {
    let left = [[0.0, 0.0], [50.0, 5.0], [50.0, 40.0]].map(Into::into);
    let to_the_left = sensor(Area::from_border(&left).unwrap(), Occlusion::Box);
    let car = |y| Block::standing(1, [30.0, y], CAR);
    let upside_down = mounted(1.0, 0.0, PI);
    assert!(is_in_area(&to_the_left, upside_down, &car(-12.0)));
    assert!(!is_in_area(&to_the_left, upside_down, &car(12.0)));

    // On its side, a wide and flat field is narrow and tall.
    let wide = sensor(Area::sector(100.0, 2.0).unwrap(), Occlusion::Box);
    let wide = wide.with_vertical_field_of_view(0.2).unwrap();
    let sign = Block::new(car(0.0).object, 15.0, 16.0);
    for (roll, sees_aside) in [(0.0, true), (FRAC_PI_2, false)] {
        assert_eq!(
            is_in_area(&wide, mounted(1.0, 0.0, roll), &car(12.0)),
            sees_aside
        );
        assert_eq!(
            is_in_area(&wide, mounted(1.0, 0.0, roll), &sign),
            !sees_aside
        );
    }
}

#[test]
fn a_tilted_field_holds_the_objects_that_have_a_point_in_it() {
    let mut cases = [0; 2];
    for seed in 0..40 {
        let mut random = generator(seed);
        let [pitch, roll] =
            [1.4, PI].map(|limit| random.random_range(-limit..limit) / (1 + seed % 8) as f64);
        let settings = mounted(random.random_range(0.3..6.0), pitch, roll);
        let axes = own_axes(&settings);
        let family = sensor(Area::sector(30.0, 1.6).unwrap(), Occlusion::None);
        let family = family.with_vertical_field_of_view(0.6).unwrap();
        for block in yard(&mut random, 20, 30.0) {
            let count = block.polygon.len();
            let points = (0..count * 200).map(|k| {
                let [a, b] = [0, 1].map(|next| block.polygon[(k / 200 + next) % count]);
                let z = block.bottom + (block.top - block.bottom) * (k % 10) as f64 / 9.0;
                (a.lerp(&b, (k % 200 / 10) as f64 / 20.0)).push(z - settings.mount_z)
            });
            // By how much a point is in the horizontal field, and in the vertical one.
            let margins: Vec<_> = points
                .map(|point| {
                    let [x, y, z] = axes.map(|axis| axis.dot(&point));
                    let horizontal = (0.8 - y.atan2(x).abs()).min(1.0 - point.xy().norm() / 30.0);
                    [horizontal, 0.3 - z.atan2(x.hypot(y)).abs()]
                })
                .collect();
            let is_inside = margins.iter().any(|both| both[0].min(both[1]) > 0.05);
            let is_outside = (0..2).any(|field| margins.iter().all(|both| both[field] < -0.05));
            if (is_inside || is_outside) && !block.covers([0.0; 2].into()) {
                assert_eq!(
                    is_in_area(&family, settings, &block),
                    is_inside,
                    "seed {seed}: {block:?}"
                );
                cases[usize::from(is_inside)] += 1;
            }
        }
    }
    assert!(cases.iter().all(|&count| count > 80), "{cases:?}");
}

#[test]
fn an_object_is_cut_to_the_bearings_in_which_it_is_in_the_area_and_unhidden() {
    // Of the wall's face at x = 20, the area ends at y = 10, and the van hides all to the right of 4.
    let blocks = [
        Block::standing(1, [20.005, 10.0], [0.01, 20.0, 2.0]),
        Block::standing(2, [11.0, 0.0], [2.0, 4.0, 2.5]),
    ];
    let realism = Realism {
        extent: ReportedExtent::Visible,
        ..Realism::default()
    };
    for (occlusion, right) in [
        (Occlusion::Box, 4.0),
        (Occlusion::Solid, 4.0),
        (Occlusion::None, 0.0),
    ] {
        let family = sensor(
            Area::sector(100.0, 2.0 * 0.5_f64.atan()).unwrap(),
            occlusion,
        );
        let list = look_with(family, mounted(1.0, 0.0, 0.0), realism.clone(), &blocks);
        let [wall, van] = [0, 1].map(|slot| list.slots[slot].detection.unwrap().object);
        assert!((wall.width - (10.0 - right)).abs() < 0.02, "{wall:?}");
        assert!((wall.pose.position.y - (10.0 + right) / 2.0).abs() < 0.02);
        assert_eq!(van, blocks[1].object);
    }
}
