//! What the sensors of one vehicle cover, and where it is blind.

use super::plot::Plot;
use super::{Figure, stroke, swatch};
use crate::geometry::{Pose, Shape, Vector, bounds};
use crate::report::SENSOR_COLOURS;
use crate::report::footprint::{Footprint, Ring};
use crate::report::probe::Probe;

/// The close-up shows the ground within this many metres of the vehicle's body.
const NEAR: f64 = 10.0;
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
const HATCHING: &str = r##"<pattern id="blind" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M3 0v7" stroke="#d5d9de" stroke-width="1.3"/></pattern>"##;
const BLIND: &str = r#"fill="url(#blind)""#;
const VEHICLE: &str = r##"fill="#1c2127" fill-opacity="0.5" stroke="#1c2127""##;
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

pub struct Sensor {
    pub name: String,
    mount: Pose,
    footprint: Footprint,
    /// In the vehicle frame.
    rings: Vec<Ring>,
}

impl Sensor {
    /// None for an FMU that has no area, or is not on a vehicle.
    pub fn read(probe: &mut Probe) -> Option<Self> {
        let (mount, footprint) = (probe.pose("mount")?, Footprint::read(probe)?);
        Some(Self {
            name: probe.name.to_owned(),
            rings: mounted(mount, footprint.rings()),
            mount,
            footprint,
        })
    }

    fn is_unlimited(&self) -> bool {
        matches!(self.footprint, Footprint::Everywhere)
    }

    /// Those of its field, in the vehicle frame, each with its level.
    fn points(&self) -> impl Iterator<Item = (Vector, f64)> {
        let points = self.footprint.fit().into_iter().flat_map(|fit| &fit.points);
        points.map(|point| {
            (
                self.mount.axes().point_to_parent(point.position),
                point.level,
            )
        })
    }

    /// Its shape and, for a field, the measured fit.
    pub fn summary(&self) -> String {
        let ranges = self
            .rings
            .iter()
            .flatten()
            .map(|point| (point - self.mount.position).norm());
        let reach = ranges.fold(0.0, f64::max);
        let area = match (&self.footprint, self.footprint.fit()) {
            (Footprint::Sector(range, angle), _) => {
                format!("a sector of {range} m and {:.1}°", angle.to_degrees())
            }
            (Footprint::Corridor(length, width), _) => {
                format!("a corridor of {length} m by {width} m, here on a straight path")
            }
            (Footprint::Field(area, _), Some(fit)) => {
                let (count, sigma) = (fit.points.len(), fit.sigma());
                let verdict = match (area.flaw(), fit.intersection_over_union) {
                    (Some(flaw), _) => format!("; {flaw}"),
                    (_, Some(share)) => format!("; intersection over union {share:.3}"),
                    _ => String::new(),
                };
                format!("a field of {count} points, σ {sigma:.2} m, out to {reach:.1} m{verdict}")
            }
            _ => "no limit".to_owned(),
        };
        format!("{:.40}: {area}", self.name)
    }
}

fn mounted(mount: Pose, mut rings: Vec<Ring>) -> Vec<Ring> {
    let axes = mount.axes();
    rings
        .iter_mut()
        .flatten()
        .for_each(|point| *point = axes.point_to_parent(*point));
    rings
}

/// The share of the ground near the vehicle that no sensor covers, on a grid of 10 cm.
fn blind_share(sensors: &[Sensor], body: &Shape) -> f64 {
    let (low, high) = close_up(body);
    let counts = (high - low).map(|length| (10.0 * length) as usize);
    let (mut blind, mut all) = (0_u32, 0_u32);
    for k in 0..counts.x * counts.y {
        let point =
            low + 0.1 * Vector::new((k % counts.x) as f64, (k / counts.x) as f64).add_scalar(0.5);
        let distance = body.distance_to(point);
        if distance > 0.0 && distance <= NEAR {
            let covers = |sensor: &Sensor| {
                sensor
                    .footprint
                    .contains(sensor.mount.axes().point_to_local(point))
            };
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

fn close_up(body: &Shape) -> (Vector, Vector) {
    let (low, high) = bounds(body.corners().into_iter());
    (low.add_scalar(-NEAR), high.add_scalar(NEAR))
}

/// A lone sensor's field is shown whole. `notes` go below the sensors' summaries.
pub fn draw(title: &str, sensors: &[Sensor], body: &Shape, notes: &[String]) -> Figure {
    let lone = sensors.first().filter(|_| sensors.len() == 1);
    let field = lone.filter(|sensor| sensor.footprint.fit().is_some());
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
    let whole = bounds(rings.flatten().copied().chain(points).chain(body.corners()));

    let height = 640.0 + 21.0 * (sensors.len() + notes.len()) as f64;
    let mut figure = Figure::new(1280.0, height, &format!("Coverage of {title}"));
    figure.add(HATCHING);
    let panels = [
        ([60.0, 70.0, 830.0, 510.0], whole, "y (m)"),
        (
            [950.0, 70.0, 306.0, 280.0],
            close_up(body),
            "Around the vehicle, y (m)",
        ),
    ];
    for (frame, extent, name) in panels {
        let mut plot = Plot::new(&mut figure, frame, extent);
        if !sensors.iter().any(Sensor::is_unlimited) {
            plot.fill(BLIND);
        }
        match field {
            Some(sensor) => draw_field(&mut plot, sensor, &bands),
            None => draw_areas(&mut plot, sensors),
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

    draw_legend(&mut figure, field);
    let mut rows = (0..).map(|row| [24.0, 642.0 + 21.0 * f64::from(row)]);
    for ((sensor, colour), row) in sensors
        .iter()
        .zip(SENSOR_COLOURS.iter().cycle())
        .zip(&mut rows)
    {
        let sample = match field {
            Some(_) => format!(r#"<circle r="3.5" fill="{colour}"/>"#),
            None => swatch(&tinted(colour)),
        };
        figure.key(row, sample, sensor.summary());
    }
    notes
        .iter()
        .zip(rows)
        .for_each(|(note, row)| figure.key(row, "", note));
    figure
}

fn tinted(colour: &str) -> String {
    format!(r#"fill="{colour}" fill-opacity="0.22" stroke="{colour}" stroke-width="1.5""#)
}

fn draw_areas(plot: &mut Plot, sensors: &[Sensor]) {
    sensors
        .iter()
        .for_each(|sensor| plot.polygons(&sensor.rings, r#"fill="white""#));
    for (sensor, colour) in sensors.iter().zip(SENSOR_COLOURS.iter().cycle()) {
        match sensor.is_unlimited() {
            true => plot.fill(&tinted(colour)),
            false => plot.polygons(&sensor.rings, &tinted(colour)),
        }
    }
}

fn draw_field(plot: &mut Plot, sensor: &Sensor, bands: &[Vec<Ring>]) {
    for (rings, (level, colour)) in bands.iter().zip(BANDS) {
        plot.polygons(rings, &format!(r#"fill="{colour}""#));
        // Below the border level the sensor is still blind.
        if level < 1.0 {
            plot.polygons(rings, BLIND);
        }
    }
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

fn draw_legend(figure: &mut Figure, field: Option<&Sensor>) {
    let mut keys = vec![
        (swatch(VEHICLE), "The vehicle"),
        (
            swatch(&format!(r##"{BLIND} stroke="#b4bac2""##)),
            "Blind zone",
        ),
    ];
    if let Some(sensor) = field {
        keys.push((stroke(BORDER), "Border of the area, z = 1"));
        if matches!(sensor.footprint, Footprint::Field(_, Some(_))) {
            keys.push((stroke(WANTED), "Wanted polygon"));
        }
        keys.extend(POINTS.map(|(style, name)| (format!("<circle {style}/>"), name)));
        figure.text([950.0, 574.0], "", "Field z");
        for (k, (level, colour)) in (0..).zip(BANDS) {
            let x = 1011.0 + 35.0 * f64::from(k);
            figure.add(format_args!(
                r#"<rect x="{x}" y="563" width="35" height="13" fill="{colour}"/>"#
            ));
            figure.text([x, 590.0], r#"font-size="11" text-anchor="middle""#, level);
        }
    }
    for (row, (sample, name)) in (0..).zip(keys) {
        figure.key([950.0, 414.0 + 21.0 * f64::from(row)], sample, name);
    }
}
