//! The ground near the vehicle, and how much of it is blind.

use super::sensor::Sensor;
use crate::geometry::{Shape, Vector, bounds};
use crate::scene::Class;

/// The close-up shows the ground within this many metres of the vehicle's body.
const NEAR: f64 = 10.0;

/// The share of the ground near the vehicle on which no sensor covers a car's height, on a grid of 10 cm.
fn blind_share(sensors: &[Sensor], body: &Shape) -> f64 {
    let (low, high) = close_up(body);
    let counts = (high - low).map(|length| (10.0 * length) as usize);
    let mut blind = 0_u32;
    let mut all = 0_u32;
    for k in 0..counts.x * counts.y {
        let point =
            low + 0.1 * Vector::new((k % counts.x) as f64, (k / counts.x) as f64).add_scalar(0.5);
        let distance = body.distance_to(point);
        if distance > 0.0 && distance <= NEAR {
            let covers = |sensor: &Sensor| sensor.covers(point, Class::Car.usual_height());
            blind += u32::from(!sensors.iter().any(covers));
            all += 1;
        }
    }
    f64::from(blind) / f64::from(all)
}

pub fn blind_summary(sensors: &[Sensor], body: &Shape) -> String {
    let share = blind_share(sensors, body);
    format!(
        "blind: {:.0}% of the ground within {NEAR} m of the vehicle",
        100.0 * share
    )
}

pub fn close_up(body: &Shape) -> (Vector, Vector) {
    let (low, high) = bounds(body.corners().into_iter());
    (low.add_scalar(-NEAR), high.add_scalar(NEAR))
}
