//! Detection areas.

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector};
use rand::RngExt;

use crate::geometry::Vector;
use crate::sensor::generic::area::{Region, Zone};
use crate::sensor::generic::{Area, AreaError, AreaFlaw, AreaPoint, AreaTest, Generic, Occlusion};
use crate::sensor::random_scenes::{generator, look, vehicle};

fn polar(radius: f64, angle: f64) -> Vector {
    Vector::new(angle.cos(), angle.sin()) * radius
}

/// The published layout: a ring on the border, one inside it and one outside.
fn three_rings(radius: f64, count: u32) -> (Vec<AreaPoint>, f64) {
    let spacing = TAU * radius / f64::from(count);
    let point = |k, level: f64| AreaPoint {
        position: polar(
            radius + (1.0 - level) * spacing,
            TAU * f64::from(k) / f64::from(count),
        ),
        level,
    };
    (
        (0..count)
            .flat_map(|k| [0.0, 1.0, 2.0].map(|level| point(k, level)))
            .collect(),
        spacing,
    )
}

fn full_sum(centres: &[Vector], weights: &[f64], sigma: f64, point: Vector) -> f64 {
    let term = |(centre, weight): (&Vector, &f64)| {
        weight * (-(point - centre).norm_squared() / sigma.powi(2)).exp()
    };
    centres.iter().zip(weights).map(term).sum()
}

#[test]
fn own_points_give_the_field_of_the_published_formula() {
    let ((points, sigma), eta) = (three_rings(10.0, 16), 0.05);
    let centres: Vec<_> = points.iter().map(|point| point.position).collect();
    let phi = DMatrix::from_fn(48, 48, |i, j| {
        full_sum(&centres[i..=i], &[1.0], sigma, centres[j])
    });
    let levels = DVector::from_iterator(48, points.iter().map(|point| point.level));
    let weights = (phi.transpose() * &phi + DMatrix::identity(48, 48) * eta)
        .try_inverse()
        .unwrap()
        * phi.transpose()
        * levels;

    let (area, mut random) = (
        Area::from_points(&points, sigma, eta).unwrap(),
        generator(1),
    );
    for _ in 0..20_000 {
        let point = Vector::from_fn(|_, _| random.random_range(-20.0..20.0));
        assert_eq!(
            area.contains(point),
            full_sum(&centres, weights.as_slice(), sigma, point) > 1.0
        );
    }
}

#[test]
fn the_decision_equals_the_full_sum() {
    let (rings, spacing) = three_rings(30.0, 40);
    let concave = [
        [0.0, 0.0],
        [40.0, -35.0],
        [25.0, -3.0],
        [45.0, 0.0],
        [30.0, 40.0],
    ];
    let areas = [
        Area::from_border(&concave.map(Into::into)),
        Area::from_points(&rings, spacing, 0.01),
        // Ill-conditioned, with huge weights that cancel.
        Area::from_points(&rings, 3.0 * spacing, 0.0),
        // So fine that the cells must grow past σ/8.
        Area::from_points(&rings, 0.02, 0.0),
    ];
    for (area, seed) in areas.into_iter().map(Result::unwrap).zip(0..) {
        let Region::Fitted(fitted) = &area.0 else {
            panic!("the area is not fitted");
        };
        let (field, mut random) = (&fitted.field, generator(seed));
        let inside = |point| full_sum(&field.centres, &field.weights, field.sigma, point) > 1.0;
        let mut crossings = 0;
        for _ in 0..2000 {
            let mut one = field.centres[random.random_range(0..field.centres.len())]
                + polar(0.3 * field.sigma, random.random_range(0.0..TAU));
            let mut other = Vector::from_fn(|_, _| random.random_range(-70.0..70.0));
            let (side, other_side) = (inside(one), inside(other));
            assert_eq!(
                (area.contains(one), area.contains(other)),
                (side, other_side)
            );
            for radius in [1.0, 0.1, 0.02].map(|share| share * field.sigma) {
                if let Some(decision) = area.decide(one, radius) {
                    assert_eq!(decision, inside(one + (other - one).normalize() * radius));
                }
            }
            // Bisection closes in on the border, where a wrong bound would show.
            crossings += u32::from(side != other_side);
            for _ in (0..16).filter(|_| side != other_side) {
                let middle = (one + other) / 2.0;
                assert_eq!(
                    area.contains(middle),
                    inside(middle),
                    "area {seed} at {middle:?}"
                );
                *(if inside(middle) == side {
                    &mut one
                } else {
                    &mut other
                }) = middle;
            }
        }
        assert!(crossings > 300);
    }
}

#[test]
fn random_polygons_fit_with_no_hole() {
    let mut concave = 0;
    for seed in 0..24 {
        let mut random = generator(seed);
        let (count, size) = (random.random_range(3..13), random.random_range(3.0..250.0));
        let corner = |k: i32| {
            let angle = TAU * (f64::from(k) + random.random_range(-0.2..0.2)) / f64::from(count);
            polar(size * random.random_range(0.25..1.0), angle)
        };
        let corners: Vec<_> = (0..count).map(corner).collect();
        let sides = || (0..corners.len()).map(|k| (corners[k], corners[(k + 1) % corners.len()]));
        concave += u32::from(
            sides()
                .zip(sides().skip(1))
                .any(|((a, b), (_, c))| (b - a).perp(&(c - b)) < 0.0),
        );

        let area = Area::from_border(&corners).unwrap();
        assert_eq!(area.flaw(), None, "seed {seed}");
        let (mut both, mut either) = (0.0, 0.0);
        for _ in 0..100_000 {
            let point = Vector::from_fn(|_, _| size * random.random_range(-1.2..1.2));
            // The polygon is a fan of triangles about the origin.
            let sector = sides()
                .find(|(a, b)| a.perp(&point) >= 0.0 && b.perp(&point) < 0.0)
                .unwrap();
            let share = point.perp(&(sector.1 - sector.0)) / sector.0.perp(&(sector.1 - sector.0));
            both += f64::from(share < 1.0 && area.contains(point));
            either += f64::from(share < 1.0 || area.contains(point));
            assert!(
                share > 0.85 || area.contains(point),
                "seed {seed} has a hole at {point:?}"
            );
        }
        assert!(both / either >= 0.99, "seed {seed}: {}", both / either);
    }
    assert!(concave >= 10);
}

#[test]
fn three_rings_around_a_large_area_leave_a_hole_that_is_reported() {
    let (mut points, sigma) = three_rings(100.0, 100);
    let area = Area::from_points(&points, sigma, 0.01).unwrap();
    let share = |hole: f64| hole / (TAU / 2.0 * 100.0 * 100.0);
    assert!(
        matches!(area.flaw(), Some(&AreaFlaw::Hole(hole, _)) if (share(hole) - 0.79).abs() < 0.02)
    );

    points.push(AreaPoint {
        position: Vector::zeros(),
        level: 0.0,
    });
    assert_eq!(
        Area::from_points(&points, sigma, 0.01).unwrap().flaw(),
        None
    );
}

#[test]
fn a_car_in_the_tip_of_a_beam_is_detected() {
    for half_angle in [4.0, 9.0, 45.0].map(f64::to_radians) {
        let beam = [
            Vector::zeros(),
            polar(250.0, -half_angle),
            polar(250.0, half_angle),
        ];
        let family = Generic::new(
            Area::from_border(&beam).unwrap(),
            AreaTest::Outline,
            Occlusion::Box,
            0.2,
        )
        .unwrap();
        for gap in (0..200).map(|k| 0.001 * f64::from(k * k)) {
            let ahead = vehicle(1, [gap + 2.25, 0.0, 0.0], 4.5, 1.8);
            let behind = vehicle(2, [-gap - 12.0, 0.0, 0.0], 4.5, 1.8);
            let list = look(family.clone(), &[ahead, behind]);
            let ids: Vec<_> = list.detections().map(|seen| seen.object.id).collect();
            assert_eq!(ids, [1], "at {gap} m in a beam of ±{half_angle}");
        }
    }
}

#[test]
fn a_sliver_is_refused_as_too_thin() {
    let sliver = [[0.0, 0.0], [1000.0, 0.0], [1000.0, 0.1]];
    assert_eq!(
        Area::from_border(&sliver.map(Into::into)).unwrap_err(),
        AreaError::TooThin
    );
}

#[test]
fn nine_points_are_counted() {
    // Only the three points of the near end are within range.
    let truck = [vehicle(1, [55.0, 0.0, 0.0], 16.0, 2.5)];
    let detected = |test| {
        let family = Generic::new(Area::sector(50.0, 1.0).unwrap(), test, Occlusion::Box, 0.2);
        look(family.unwrap(), &truck).detections().count()
    };
    assert_eq!(
        [AreaTest::Points(3), AreaTest::Points(4), AreaTest::Centre].map(detected),
        [1, 0, 0]
    );
}
