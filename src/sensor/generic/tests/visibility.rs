//! Line of sight.

use std::f64::consts::{PI, TAU};

use crate::scene::{Object, Reason};
use crate::sensor::generic::{Area, AreaTest, Generic, Occlusion};
use crate::sensor::random_scenes::{cast, corners, covers_origin, crowd, generator, look, vehicle};

/// Of each object; none where it is outside the area.
fn visibilities(
    area: Area,
    test: AreaTest,
    occlusion: Occlusion,
    objects: &[Object],
) -> Vec<Option<f64>> {
    let list = look(Generic::new(area, test, occlusion, 0.0).unwrap(), objects);
    let in_area = list
        .slots
        .iter()
        .map(|slot| (slot.reason != Reason::Outside).then_some(slot.detection));
    in_area
        .map(|slot| slot.map(|seen| seen.map_or(0.0, |seen| seen.visibility)))
        .collect()
}

fn disc(id: i64, x: f64, y: f64, radius: f64) -> Object {
    vehicle(id, [x, y, 0.0], 0.0, 2.0 * radius)
}

/// A disc that is seen under `middle` ± `half` degrees.
fn seen_under(id: i64, distance: f64, middle: f64, half: f64) -> Object {
    let (sin, cos) = middle.to_radians().sin_cos();
    disc(
        id,
        distance * cos,
        distance * sin,
        distance * half.to_radians().sin(),
    )
}

#[test]
fn the_reference_table_holds() {
    let far = |middle, half| seen_under(0, 50.0, middle, half);
    let cases = [
        (vec![disc(0, 20.0, 0.0, 1.0), disc(1, 10.0, 0.0, 1.0)], 0.0),
        (vec![disc(0, 20.0, 0.0, 1.0), disc(1, 10.0, 1.0, 1.0)], 0.5),
        (
            vec![disc(0, 20.0, 0.0, 2.0), disc(1, 10.0, 0.0, 0.5)],
            0.500627487204,
        ),
        (
            vec![
                far(0.0, 10.0),
                seen_under(1, 10.0, -8.0, 4.0),
                seen_under(2, 15.0, -4.0, 3.0),
                seen_under(3, 20.0, 5.0, 1.0),
            ],
            0.45,
        ),
        (
            vec![far(179.0, 4.0), seen_under(1, 10.0, -177.0, 2.0)],
            0.75,
        ),
        (vec![disc(0, 20.0, 0.0, 1.0), disc(1, 0.5, 0.0, 1.0)], 1.0),
    ];
    for (objects, expected) in cases {
        for occlusion in [Occlusion::Disc, Occlusion::Box] {
            let found =
                visibilities(Area::everywhere(), AreaTest::Centre, occlusion, &objects)[0].unwrap();
            assert!((found - expected).abs() < 1e-11, "{found} for {expected}");
        }
    }
}

#[test]
fn an_occluder_outside_the_area_still_hides() {
    let objects = [
        seen_under(0, 50.0, 24.0, 3.0),
        seen_under(1, 10.0, 27.0, 4.0),
    ];
    let area = || Area::sector(100.0, 50_f64.to_radians()).unwrap();
    let found = visibilities(area(), AreaTest::Centre, Occlusion::Disc, &objects);
    assert!((found[0].unwrap() - 1.0 / 3.0).abs() < 1e-11);
    assert_eq!(found[1], None);
    // Of the outline, 21° to 25° is in the area, and 21° to 23° of that is unhidden.
    let found = visibilities(area(), AreaTest::Outline, Occlusion::Disc, &objects);
    assert!((found[0].unwrap() - 0.5).abs() < 1e-11);
}

#[test]
fn a_long_truck_hides_a_car_whose_centre_is_nearer() {
    let objects = [
        vehicle(0, [12.0, 7.0, 0.0], 4.0, 1.8),
        vehicle(1, [13.5, 3.5, 0.0], 18.0, 2.5),
    ];
    let of_car =
        |occlusion| visibilities(Area::everywhere(), AreaTest::Centre, occlusion, &objects)[0];
    assert_eq!(
        (of_car(Occlusion::Box), of_car(Occlusion::Disc)),
        (Some(0.0), Some(1.0))
    );
}

#[test]
fn twins_do_not_hide_each_other() {
    let objects = [0, 1].map(|id| vehicle(id, [20.0, 3.0, 0.4], 4.0, 2.0));
    for occlusion in [Occlusion::Disc, Occlusion::Box] {
        assert_eq!(
            visibilities(Area::everywhere(), AreaTest::Outline, occlusion, &objects),
            [Some(1.0); 2]
        );
    }
}

const RAYS: u32 = 1500;

/// Evenly spread bearings across the object's view angle.
fn rays_at(object: &Object) -> impl Iterator<Item = f64> + use<> {
    let centre = object.pose.position;
    let middle = centre.y.atan2(centre.x);
    let (low, high) = if object.length > 0.0 {
        let offsets = corners(object)
            .map(|corner| (corner.y.atan2(corner.x) - middle + PI).rem_euclid(TAU) - PI);
        (
            offsets.into_iter().fold(0.0, f64::min),
            offsets.into_iter().fold(0.0, f64::max),
        )
    } else {
        let half = (object.width / 2.0 / centre.norm()).asin();
        (-half, half)
    };
    (0..RAYS).map(move |k| middle + low + (high - low) * (f64::from(k) + 0.5) / f64::from(RAYS))
}

/// The share of rays that reach the object in `area`, and the share of those that nothing blocks.
fn brute_force(objects: &[Object], target: &Object, area: &Area, by_centre: bool) -> (f64, f64) {
    let (mut inside, mut unhidden) = (0.0, 0.0);
    for angle in rays_at(target) {
        let range = cast(target, angle).unwrap_or(target.pose.position.norm());
        let blocks = |other: &Object| {
            cast(other, angle).is_some_and(|hit| {
                if by_centre {
                    other.pose.position.norm() < target.pose.position.norm()
                } else {
                    hit < range
                }
            })
        };
        if area.contains([range * angle.cos(), range * angle.sin()].into()) {
            inside += 1.0;
            unhidden += f64::from(
                !objects
                    .iter()
                    .filter(|other| other.id != target.id)
                    .any(blocks),
            );
        }
    }
    (inside / f64::from(RAYS), unhidden / inside)
}

#[test]
fn disc_and_box_visibility_agree_with_brute_force() {
    let mut partly_hidden = 0;
    for seed in 0..40 {
        let boxes = crowd(&mut generator(seed), 20, 12.0 + seed as f64);
        let discs: Vec<_> = boxes
            .iter()
            .map(|&object| Object {
                length: 0.0,
                ..object
            })
            .collect();
        for (occlusion, shapes) in [(Occlusion::Box, &boxes), (Occlusion::Disc, &discs)] {
            let found = visibilities(Area::everywhere(), AreaTest::Outline, occlusion, &boxes);
            for (target, found) in shapes.iter().zip(found) {
                let expected = if covers_origin(target) {
                    1.0
                } else {
                    brute_force(
                        shapes,
                        target,
                        &Area::everywhere(),
                        occlusion == Occlusion::Disc,
                    )
                    .1
                };
                assert!(
                    (found.unwrap() - expected).abs() < 2e-3,
                    "seed {seed}, {occlusion:?}, {target:?}: {found:?} for {expected}"
                );
                partly_hidden += u32::from(0.0 < expected && expected < 1.0);
            }
        }
    }
    assert!(partly_hidden > 200);
}

#[test]
fn the_outline_in_a_sector_agrees_with_brute_force() {
    let mut straddling = 0;
    for seed in 0..60 {
        let objects = crowd(&mut generator(seed), 15, 35.0);
        let area = Area::sector(25.0, 0.1 + 0.105 * seed as f64).unwrap();
        let found = visibilities(area.clone(), AreaTest::Outline, Occlusion::Box, &objects);
        for (target, found) in objects
            .iter()
            .zip(found)
            .filter(|(target, _)| !covers_origin(target))
        {
            let (inside, expected) = brute_force(&objects, target, &area, false);
            assert_eq!(found.is_some(), inside > 0.0, "seed {seed}, {target:?}");
            assert!(
                found.is_none_or(|found| (found - expected).abs() < 2e-3 / inside),
                "seed {seed}, {target:?}"
            );
            straddling += u32::from(0.0 < inside && inside < 1.0);
        }
    }
    assert!(straddling > 100);
}

#[test]
fn the_outline_in_a_fitted_area_is_found_to_half_a_degree() {
    let notched = [
        [-20.0, -25.0],
        [30.0, -10.0],
        [10.0, 0.0],
        [30.0, 10.0],
        [-20.0, 25.0],
    ];
    let area = Area::from_border(&notched.map(Into::into)).unwrap();
    let mut straddling = 0;
    for seed in 0..40 {
        let objects = crowd(&mut generator(seed), 12, 35.0);
        let found = visibilities(area.clone(), AreaTest::Outline, Occlusion::Box, &objects);
        for (target, found) in objects
            .iter()
            .zip(found)
            .filter(|(target, _)| !covers_origin(target))
        {
            let (inside, expected) = brute_force(&objects, target, &area, false);
            let view: Vec<_> = rays_at(target).collect();
            let degrees_inside = inside * (view[view.len() - 1] - view[0]).to_degrees();
            if inside == 0.0 || inside == 1.0 || degrees_inside > 0.5 {
                assert_eq!(found.is_some(), inside > 0.0, "seed {seed}, {target:?}");
                let tolerance = (0.1 / degrees_inside).max(2e-3 / inside);
                assert!(
                    found.is_none_or(|found| (found - expected).abs() < tolerance),
                    "seed {seed}, {target:?}"
                );
                straddling += u32::from(0.0 < inside && inside < 1.0);
            }
        }
    }
    assert!(straddling > 50);
}
