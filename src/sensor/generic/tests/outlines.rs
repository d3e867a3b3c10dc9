//! Objects with outlines, in the area and in the line of sight of the plane.

use crate::geometry::Vector;
use crate::scene::{Reason, Role};
use crate::sensor::generic::{Area, AreaTest, Generic, Occlusion};
use crate::sensor::random_scenes::generator;
use crate::sensor::ray_caster::{Block, concave, look_at, mounted, unit, yard};
use crate::sensor::work;

const EVERY_OCCLUSION: [Occlusion; 3] = [Occlusion::Box, Occlusion::Disc, Occlusion::Solid];

#[test]
fn outlines_hide_and_are_hidden_as_plain_rays_find() {
    const RAYS: u32 = 3000;
    let mut partly_hidden_outlines = 0;
    for seed in 0..24 {
        let mut random = generator(seed);
        let mut blocks = yard(&mut random, 12, 30.0);
        blocks.retain(|block| block.object.length > 0.0);
        blocks.extend((20..23).map(|id| concave(&mut random, id)));
        blocks.retain(|block| !block.covers(Vector::zeros()));
        let area = Area::sector(28.0, 1.0 + 0.25 * seed as f64).unwrap();
        let family = Generic::new(area.clone(), AreaTest::Outline, Occlusion::Box, 0.0).unwrap();
        let list = look_at(family, mounted(0.5, 0.0, 0.0), &blocks);
        for (block, slot) in blocks.iter().zip(&list.slots) {
            let depth = |block: &Block, ray| block.crossings(ray).first().copied();
            let points = (block.bearings(RAYS)).filter_map(|ray| Some(ray * depth(block, ray)?));
            let in_area: Vec<_> = points.filter(|&point| area.contains(point)).collect();
            let is_hidden = |point: &Vector| {
                let others = blocks.iter().filter(|other| other.role != Role::Flat);
                (others.filter_map(|other| depth(other, point.normalize())))
                    .any(|distance| distance < point.norm() - 1e-6)
            };
            let seen: Vec<_> = in_area.iter().filter(|point| !is_hidden(point)).collect();
            assert_eq!(
                slot.reason == Reason::Outside,
                in_area.is_empty(),
                "seed {seed}"
            );
            let expected = seen.len() as f64 / in_area.len().max(1) as f64;
            let found = slot.detection.map_or(0.0, |seen| seen.visibility);
            let tolerance = 6.0 / in_area.len().max(1) as f64;
            assert!(
                (found - expected).abs() < tolerance,
                "seed {seed}: {found} for {expected}"
            );
            if block.object.id >= 20 && !seen.is_empty() {
                let nearest = seen.iter().map(|at| at.norm()).fold(f64::MAX, f64::min);
                let excess = nearest - slot.detection.unwrap().range;
                assert!((-1e-9..0.5).contains(&excess), "seed {seed}: {excess}");
                partly_hidden_outlines += u32::from(expected < 1.0);
            }
        }
    }
    assert!(partly_hidden_outlines > 20);
}

/// A rail of 0.3 m along the outside of a left bend of 500 m, 5 m to the right of the sensor.
fn rail(length: f64) -> Block {
    let count = (length / 5.0) as i32;
    let arc = |radius: f64| {
        (-count / 2..=count / 2).map(move |k| {
            let at = unit(0.01 * f64::from(k)) * radius;
            Vector::new(at.y, 500.0 - at.x)
        })
    };
    Block::outlined(1, arc(505.0).chain(arc(505.3).rev()).collect(), 0.0, 2.0)
}

#[test]
fn a_rail_that_is_bent_round_the_sensor_hides_only_what_is_beyond_it() {
    let car = |id, y| Block::standing(id, [60.0, y], [4.5, 1.8, 1.5]);
    let blocks = [rail(1450.0), car(2, 3.6), car(3, -6.0)];
    for occlusion in EVERY_OCCLUSION {
        for test in [AreaTest::Outline, AreaTest::Centre] {
            let area = Area::sector(150.0, 1.0).unwrap();
            let family = Generic::new(area, test, occlusion, 0.0).unwrap();
            let list = look_at(family, mounted(0.5, 0.0, 0.0), &blocks);
            assert_eq!(list.slots[1].detection.unwrap().visibility, 1.0);
            assert_eq!(list.slots[2].reason, Reason::Hidden);
            // It is measured where it enters the area.
            assert!((list.slots[0].detection.unwrap().azimuth + 0.5).abs() < 1e-9);
        }
    }
}

#[test]
fn the_line_of_sight_costs_no_more_for_an_outline_that_goes_on_out_of_range() {
    for occlusion in EVERY_OCCLUSION {
        let [short, long] = [300.0, 1450.0].map(|length| {
            let area = Area::sector(100.0, 1.0).unwrap();
            let family = Generic::new(area, AreaTest::Outline, occlusion, 0.0).unwrap();
            work::of(|| _ = look_at(family, mounted(0.5, 0.0, 0.0), &[rail(length)]))
        });
        assert!(
            0 < long && long <= short + short / 4,
            "{occlusion:?}: {long} after {short}"
        );
    }
}
