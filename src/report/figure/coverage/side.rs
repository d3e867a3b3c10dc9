//! A sensor from the side: the upright plane through its axis, with the blind zone under it.

use std::f64::consts::PI;

use super::sensor::Sensor;
use super::styles::{BLIND, VEHICLE, tinted};
use crate::geometry::{Shape, Vector, bearing, bounds, direction};
use crate::report::figure::Figure;
use crate::report::figure::plot::Plot;
use crate::scene::Class;

const GROUND: &str = r##"fill="#e4e0d8" stroke="#5c646e""##;
const CAR: &str = r##"fill="none" stroke="#1c2127" stroke-dasharray="4 3""##;
/// A sensor higher than this many metres above the vehicle's roof is drawn on a pole.
const ROOF_RACK: f64 = 0.3;
/// In metres. A fitted area may reach this far behind its sensor, and is not meant to.
const LEAST_REACH: f64 = 0.5;

/// Where the ground and a car are in the sensor's view, if its vertical field has a limit.
pub fn summary(sensor: &Sensor) -> Option<String> {
    sensor.vertical_field?;
    let reach = sensor.axial_reach(1.0);
    let in_view = |height: f64| match sensor.span_in_view(height) {
        None => "nowhere".to_owned(),
        Some((near, far)) if reach.is_some_and(|reach| far < 0.99 * reach) => {
            format!("from {near:.1} m to {far:.1} m")
        }
        Some((near, _)) => format!("from {near:.1} m"),
    };
    let height = Class::Car.usual_height();
    let ground = match ground_hit(sensor) {
        Some(range) => format!("its rays meet the ground at {range:.1} m"),
        None => format!("it sees the ground {}", in_view(0.0)),
    };
    Some(format!(
        "{:.40}: {:.2} m high; along its axis {ground}, and a car of {height} m is in view {}",
        sensor.name,
        sensor.placement.height,
        in_view(height),
    ))
}

/// The sensor's axis in the upright plane through it.
fn axis(sensor: &Sensor) -> Vector {
    let axis = sensor.placement.sensor_to_level(Vector::x().push(0.0));
    Vector::new(axis.x, axis.z)
}

/// The range at which the middle of a fan of rays meets the ground.
fn ground_hit(sensor: &Sensor) -> Option<f64> {
    let axis = axis(sensor);
    (sensor.vertical_field == Some(0.0) && axis.y < 0.0)
        .then(|| sensor.placement.height * axis.x / -axis.y)
}

pub fn draw(figure: &mut Figure, frame: [f64; 4], sensor: &Sensor, colour: &str, body: &Shape) {
    let eye = Vector::new(0.0, sensor.placement.height);
    let roof = Class::Car.usual_height();
    let corners = body
        .corners()
        .map(|corner| sensor.placement.level.point_to_local(corner));
    let (rear, front) = bounds(corners.into_iter());
    let car = sensor.span_in_view(roof);
    let ground = sensor.span_in_view(0.0).map(|span| span.0);
    let blind = (ground.or(ground_hit(sensor)).or(car.map(|span| span.0))).unwrap_or(0.0);
    let reach = sensor.axial_reach(1.0).unwrap_or(0.0);
    let far = (1.5 * blind + 6.0).min(1.1 * reach).max(front.x + 1.0);
    let low = Vector::new(rear.x.min(0.0), -0.3);
    let top = eye.y.max(roof) + 0.7;
    // What the panel has room for beyond that goes ahead of the sensor.
    let [_, _, width, height] = frame;
    let far = far.max(low.x + (top - low.y) * width / height);

    let mut plot = Plot::new(figure, frame, (low, Vector::new(far, top)));
    let (low, high) = plot.corners();
    plot.fill(BLIND);
    for side in [1.0, -1.0] {
        if let Some(reach) = sensor
            .axial_reach(side)
            .filter(|&reach| reach > LEAST_REACH)
        {
            let field = field(sensor, eye, side, reach, 2.0 * (high - low).norm());
            plot.polygons([&field], r#"fill="white""#);
            plot.polygons([&field], &tinted(colour));
        }
    }
    let below = rectangle(low.add_scalar(-1.0), Vector::new(high.x + 1.0, 0.0));
    plot.polygons([below], GROUND);
    let vehicle = rectangle(Vector::new(rear.x, 0.0), Vector::new(front.x, roof));
    plot.polygons([vehicle], VEHICLE);
    if eye.y > roof + ROOF_RACK {
        plot.lines(
            [[Vector::y() * roof, eye]],
            r##"stroke="#1c2127" stroke-width="2""##,
        );
    }
    // The last place at which a car is wholly out of view, where there is room for one.
    let (length, _) = Class::Car.usual_footprint();
    if let Some((near, _)) = car.filter(|span| span.0 - length > front.x) {
        plot.polygons(
            [rectangle(
                Vector::new(near - length, 0.0),
                Vector::new(near, roof),
            )],
            CAR,
        );
    }
    plot.dot(eye, &format!(r#"r="3.5" fill="{colour}" stroke="white""#));
    let title = format!("{:.40} from the side, height (m)", sensor.name);
    plot.finish(["Along its axis (m)", &title]);
}

/// The vertical field ahead, or with a `side` of −1 behind. It ends at the range `reach`, or `far` from the eye.
fn field(sensor: &Sensor, eye: Vector, side: f64, reach: f64, far: f64) -> Vec<Vector> {
    let (middle, angle) = match sensor.vertical_field {
        Some(angle) => (bearing(axis(sensor)), angle),
        None => (0.0, PI),
    };
    let rim = (0..=90).map(|k| {
        let ray = side * direction(middle + angle * (f64::from(k) / 90.0 - 0.5));
        eye + ray * far.min(reach / ray.x.abs())
    });
    [eye].into_iter().chain(rim).collect()
}

fn rectangle(low: Vector, high: Vector) -> [Vector; 4] {
    [
        low,
        Vector::new(high.x, low.y),
        high,
        Vector::new(low.x, high.y),
    ]
}
