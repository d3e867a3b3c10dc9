//! By how many of a rig's members each place is seen.

use super::sensor::Sensor;
use crate::geometry::Vector;
use crate::report::SENSOR_COLOURS;
use crate::report::figure::plot::Plot;
use crate::scene::Class;

/// The colour of the ground that one sensor sees, that two see, and so on. The last is also for more.
pub const COLOURS: [&str; 5] = ["#fdf0d9", "#cfe6c4", "#8fcbd6", "#5a9fd4", "#5b6bb5"];

/// Whether the plan shows counts, in place of each sensor's area in its colour.
pub fn is_counted(sensors: &[Sensor]) -> bool {
    sensors.iter().any(|sensor| sensor.member.is_some())
}

/// How many of the sensors cover some part of a car's height at a point of the vehicle's ground.
pub fn count(sensors: &[Sensor], point: Vector) -> usize {
    let covers = |sensor: &&Sensor| sensor.covers(point, Class::Car.usual_height());
    sensors.iter().filter(covers).count()
}

/// The words for the colour at `index`.
pub fn label(index: usize) -> String {
    let more = if index + 1 == COLOURS.len() {
        " or more"
    } else {
        ""
    };
    format!("{}{more}", index + 1)
}

pub fn draw(plot: &mut Plot, sensors: &[Sensor]) {
    let levels: [f64; COLOURS.len()] = std::array::from_fn(|index| index as f64 + 0.5);
    let bands = plot.level_lines(1.5, &levels, |point| count(sensors, point) as f64);
    for (rings, colour) in bands.iter().zip(COLOURS) {
        plot.polygons(rings, &format!(r#"fill="{colour}""#));
    }
    for (sensor, colour) in sensors.iter().zip(SENSOR_COLOURS.iter().cycle()) {
        plot.polygons(
            &sensor.rings,
            &format!(r#"fill="none" stroke="{colour}" stroke-width="1.3""#),
        );
    }
}
