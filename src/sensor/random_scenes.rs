//! Seeded scenes, and the plain geometry that tests compare the models with.

use std::f64::consts::PI;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::{Conditions, Family, ObjectList, Sensor, Settings};
use crate::geometry::{Pose, Vector};
use crate::scene::{Ego, Object};

pub fn generator(seed: u64) -> Pcg64Mcg {
    Pcg64Mcg::seed_from_u64(seed)
}

pub fn vehicle(id: i64, [x, y, yaw]: [f64; 3], length: f64, width: f64) -> Object {
    Object {
        id,
        pose: Pose::new(x, y, yaw),
        length,
        width,
        ..Object::default()
    }
}

/// Boxes, some discs and a few points within `reach` of the origin. They may overlap each other
/// and the origin.
pub fn crowd(random: &mut Pcg64Mcg, count: i64, reach: f64) -> Vec<Object> {
    let object = |id| {
        let pose = [reach, reach, PI].map(|limit| random.random_range(-limit..limit));
        let (length, width) = (
            random.random_range(1.0..17.0),
            random.random_range(0.5..2.6),
        );
        let velocity = Vector::from_fn(|_, _| random.random_range(-30.0..30.0));
        let object = match id % 10 {
            9 => vehicle(id, pose, 0.0, 0.0),
            3 | 6 => vehicle(id, pose, 0.0, 2.0 * width),
            _ => vehicle(id, pose, length, width),
        };
        Object { velocity, ..object }
    };
    (0..count).map(object).collect()
}

/// The first sample of a sensor on `ego`.
pub fn sample<F: Family>(
    family: F,
    settings: Settings,
    objects: &[Object],
    ego: &Ego,
) -> ObjectList<F::Reading> {
    let slots: Vec<_> = objects.iter().copied().map(Some).collect();
    let mut sensor = Sensor::new(family, settings).unwrap();
    sensor
        .step(0.0, 0.1, &slots, ego, Conditions::default())
        .unwrap();
    sensor.sample().value.clone()
}

/// The first sample of an ideal sensor at the origin.
pub fn look<F: Family>(family: F, objects: &[Object]) -> ObjectList<F::Reading> {
    sample(family, Settings::default(), objects, &Ego::default())
}

pub fn covers_origin(object: &Object) -> bool {
    let (sin, cos) = object.pose.yaw.sin_cos();
    let (x, y) = (object.pose.position.x, object.pose.position.y);
    if object.length > 0.0 {
        (x * cos + y * sin).abs() <= object.length / 2.0
            && (y * cos - x * sin).abs() <= object.width / 2.0
    } else {
        x.hypot(y) <= object.width / 2.0
    }
}

pub fn corners(object: &Object) -> [Vector; 4] {
    let (sin, cos) = object.pose.yaw.sin_cos();
    [(0.5, 0.5), (-0.5, 0.5), (-0.5, -0.5), (0.5, -0.5)].map(|(forward, left)| {
        let (x, y) = (forward * object.length, left * object.width);
        object.pose.position + Vector::new(x * cos - y * sin, x * sin + y * cos)
    })
}

/// The distance along a bearing to the object's surface, by trying each edge.
pub fn cast(object: &Object, angle: f64) -> Option<f64> {
    let ray = Vector::new(angle.cos(), angle.sin());
    if covers_origin(object) {
        return None;
    }
    if object.length == 0.0 {
        let (centre, radius) = (object.pose.position, object.width / 2.0);
        let discriminant = centre.dot(&ray).powi(2) - centre.norm_squared() + radius * radius;
        return (discriminant > 0.0 && centre.dot(&ray) > 0.0)
            .then(|| centre.dot(&ray) - discriminant.sqrt());
    }
    let corners = corners(object);
    let on_edge = |k: usize| {
        let (start, edge) = (corners[k], corners[(k + 1) % 4] - corners[k]);
        let (distance, share) = (
            start.perp(&edge) / ray.perp(&edge),
            start.perp(&ray) / ray.perp(&edge),
        );
        (distance > 0.0 && (0.0..=1.0).contains(&share)).then_some(distance)
    };
    (0..4).filter_map(on_edge).min_by(f64::total_cmp)
}
