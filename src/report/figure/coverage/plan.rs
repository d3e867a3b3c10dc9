//! The coverage from above: all of it, and a close-up of the vehicle.

use super::chance::{self, Chances};
use super::near::close_up;
use super::overlap;
use super::sensor::Sensor;
use super::styles::{BLIND, VEHICLE, tinted};
use crate::geometry::{Shape, Vector, bounds};
use crate::report::SENSOR_COLOURS;
use crate::report::figure::plot::Plot;
use crate::report::figure::{Figure, stroke, swatch};
use crate::report::footprint::{Footprint, Ring, mounted};
use crate::scene::Class;

/// In pixels, of the points that are drawn.
const LEAST_SPACING: f64 = 6.0;
/// The field is 0 far outside, 1 on the border and about 2 inside.
const BANDS: [(f64, &str); 7] = [
    (0.25, "#fdf0d9"),
    (0.5, "#fbe0b3"),
    (0.75, "#f8cd8a"),
    (1.0, "#d9edf9"),
    (1.25, "#bfe0f5"),
    (1.5, "#a5d3f1"),
    (1.75, "#8bc6ec"),
];
const BORDER: &str = r##"stroke="#0072b2" stroke-width="2""##;
const WANTED: &str = r##"stroke="#d55e00" stroke-width="1.3" stroke-dasharray="6 4""##;
/// Of the points whose level is above 1, at 1, and below it.
const POINTS: [(&str, &str); 3] = [
    (r##"r="1.6" fill="#1c2127""##, "Point inside"),
    (
        r##"r="2" fill="white" stroke="#1c2127" stroke-width="0.8""##,
        "Point on the border",
    ),
    (r##"r="1.6" fill="#a0702a""##, "Point outside"),
];

/// A lone sensor's field is shown whole, unless the chances of detection take its place.
pub fn draw(figure: &mut Figure, sensors: &[Sensor], body: &Shape, chances: Option<&Chances>) {
    let field = lone_field(sensors).filter(|_| chances.is_none());
    let bands: Vec<_> = (field.iter())
        .flat_map(|sensor| {
            let lines = sensor.footprint.level_lines(&BANDS.map(|band| band.0));
            lines.into_iter().map(|rings| mounted(sensor.mount, rings))
        })
        .collect();
    let rings = sensors
        .iter()
        .map(|sensor| &sensor.rings)
        .chain(&bands)
        .flatten();
    let points = field
        .into_iter()
        .flat_map(Sensor::points)
        .map(|point| point.0);
    let whole = chances.map_or_else(
        || bounds(rings.flatten().copied().chain(points).chain(body.corners())),
        Chances::extent,
    );

    let panels = [
        ([60.0, 70.0, 830.0, 510.0], whole, "y (m)"),
        (
            [950.0, 70.0, 306.0, 280.0],
            close_up(body),
            "Around the vehicle, y (m)",
        ),
    ];
    for (frame, extent, name) in panels {
        let mut plot = Plot::new(figure, frame, extent);
        plot.fill(BLIND);
        match (chances, field) {
            (Some(chances), _) => chances.draw_map(&mut plot, sensors),
            (None, Some(sensor)) => draw_field(&mut plot, sensor, &bands),
            (None, None) if overlap::is_counted(sensors) => overlap::draw(&mut plot, sensors),
            (None, None) => draw_areas(&mut plot, sensors),
        }
        draw_vehicle(&mut plot, body);
        for (sensor, colour) in sensors.iter().zip(SENSOR_COLOURS.iter().cycle()) {
            plot.dot(
                sensor.mount.position,
                &format!(r#"r="3.5" fill="{colour}" stroke="white""#),
            );
        }
        plot.finish(["x, ahead (m)", name]);
    }

    let counted = if chances.is_none() && overlap::is_counted(sensors) {
        sensors.len()
    } else {
        0
    };
    draw_legend(figure, field, counted);
    if let Some(chances) = chances {
        draw_scale(figure, &chances.title(), &chance::BANDS);
    }
}

/// The only sensor, if its area is a fitted field.
pub fn lone_field(sensors: &[Sensor]) -> Option<&Sensor> {
    let lone = sensors.first().filter(|_| sensors.len() == 1);
    lone.filter(|sensor| sensor.footprint.fit().is_some() && sensor.member.is_none())
}

/// Shows of what `draw` draws only the ground on which a car is in the sensor's vertical field.
fn in_vertical_field(plot: &mut Plot, sensor: &Sensor, draw: impl FnOnce(&mut Plot)) {
    if sensor.vertical_field.is_none() {
        return draw(plot);
    }
    let margin = |point| {
        let place = sensor.placement.level.point_to_local(point);
        sensor.vertical_margin(place, Class::Car.usual_height())
    };
    let rings = plot.level_lines(4.0, &[0.0], margin).concat();
    plot.within(&rings, draw);
}

fn draw_areas(plot: &mut Plot, sensors: &[Sensor]) {
    let fill = |plot: &mut Plot, sensor: &Sensor, style: &str| {
        in_vertical_field(plot, sensor, |plot| {
            if sensor.is_unlimited() {
                plot.fill(style);
            } else {
                plot.polygons(&sensor.rings, style);
            }
        });
    };
    (sensors.iter()).for_each(|sensor| fill(plot, sensor, r#"fill="white""#));
    for (sensor, colour) in sensors.iter().zip(SENSOR_COLOURS.iter().cycle()) {
        fill(plot, sensor, &tinted(colour));
        if sensor.vertical_field.is_some() {
            plot.polygons(&sensor.rings, &format!(r#"fill="none" stroke="{colour}""#));
        }
    }
}

fn draw_field(plot: &mut Plot, sensor: &Sensor, bands: &[Vec<Ring>]) {
    in_vertical_field(plot, sensor, |plot| {
        for (rings, (level, colour)) in bands.iter().zip(BANDS) {
            plot.polygons(rings, &format!(r#"fill="{colour}""#));
            // Below the border level the sensor is still blind.
            if level < 1.0 {
                plot.polygons(rings, BLIND);
            }
        }
    });
    plot.polygons(&sensor.rings, &format!(r#"fill="none" {BORDER}"#));
    if let Footprint::Field(_, Some(wanted)) = &sensor.footprint {
        plot.polygons(
            mounted(sensor.mount, vec![wanted.clone()]),
            &format!(r#"fill="none" {WANTED}"#),
        );
    }
    // Points that would run into each other would only hide the field.
    let sigma = sensor.footprint.fit().map_or(0.0, |fit| fit.sigma());
    if sigma > LEAST_SPACING * plot.metres_per_pixel() {
        for (point, level) in sensor.points() {
            let kind = usize::from(level < 1.01) + usize::from(level < 0.99);
            plot.dot(point, POINTS[kind].0);
        }
    }
}

/// The field shows through it, and a chevron marks its front.
fn draw_vehicle(plot: &mut Plot, body: &Shape) {
    plot.polygons([body.corners()], VEHICLE);
    let (low, high) = bounds(body.corners().into_iter());
    let nose = [(1.0, 0.7), (0.4, 0.0), (1.0, -0.7)];
    let side = (high.y - low.y) / 2.0;
    let nose = nose.map(|(back, left)| Vector::new(high.x - back * side, left * side));
    plot.lines([nose], r#"stroke="white" stroke-width="1.3""#);
}

/// `counted` is the number of sensors if the plan shows by how many a place is seen, and else 0.
fn draw_legend(figure: &mut Figure, field: Option<&Sensor>, counted: usize) {
    let labels: Vec<_> = (0..counted)
        .map(|index| format!("Seen by {}", overlap::label(index)))
        .collect();
    let mut keys = vec![
        (swatch(VEHICLE), "The vehicle"),
        (
            swatch(&format!(r##"{BLIND} stroke="#b4bac2""##)),
            "Blind zone",
        ),
    ];
    for (colour, label) in overlap::COLOURS.into_iter().zip(&labels) {
        keys.push((swatch(&format!(r#"fill="{colour}""#)), label));
    }
    if let Some(sensor) = field {
        keys.push((stroke(BORDER), "Border of the area, z = 1"));
        if matches!(sensor.footprint, Footprint::Field(_, Some(_))) {
            keys.push((stroke(WANTED), "Wanted polygon"));
        }
        keys.extend(POINTS.map(|(style, name)| (format!("<circle {style}/>"), name)));
        draw_scale(figure, "Field z", &BANDS);
    }
    for (row, (sample, name)) in (0..).zip(keys) {
        figure.key([950.0, 406.0 + 19.0 * f64::from(row)], sample, name);
    }
}

/// Each band's colour, from the level at which it begins.
fn draw_scale(figure: &mut Figure, title: &str, bands: &[(f64, &str)]) {
    figure.text([950.0, 570.0], "", title);
    for (k, (level, colour)) in (0..).zip(bands) {
        let x = 962.0 + 42.0 * f64::from(k);
        figure.add(format_args!(
            r#"<rect x="{x}" y="577" width="42" height="13" fill="{colour}"/>"#
        ));
        figure.text([x, 604.0], r#"font-size="11" text-anchor="middle""#, level);
    }
}
