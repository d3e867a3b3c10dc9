//! A map, with a route on it.

use std::collections::HashMap;

use super::plot::Plot;
use super::{Figure, INK, stroke};
use crate::geometry::{Vector, bounds, left_of};
use crate::report::roadway::Roadway;
use crate::road::Network;

const ROUTE: &str = r##"stroke="#0072b2" stroke-width="3" stroke-linecap="round""##;
const START: &str = r##"r="6" fill="white" stroke="#0072b2" stroke-width="3""##;
const END: &str = r##"r="6" fill="#d55e00" stroke="white""##;
const TAG: &str = r#"r="3""#;
/// Of the main panel, in pixels.
const HEIGHT: f64 = 570.0;
const ARROWS: usize = 12;

/// With no points, it is the map alone.
pub fn draw(title: &str, network: &Network, route: &[Vector]) -> Figure {
    let roadway = Roadway::of(network);
    let whole = bounds(roadway.lanes.iter().flatten().copied());
    let own = bounds(route.iter().copied());
    // On a large map, the route gets most of the room.
    let is_small = !route.is_empty() && (own.1 - own.0).max() < 0.4 * (whole.1 - whole.0).max();
    let (width, panels) = if is_small {
        let margin = 0.1 * (own.1 - own.0).max() + 10.0;
        let near = (own.0.add_scalar(-margin), own.1.add_scalar(margin));
        let inset = ([950.0, 70.0, 306.0, 280.0], whole, "The whole map, y (m)");
        (
            1280.0,
            vec![([70.0, 70.0, 810.0, HEIGHT], near, "y (m)"), inset],
        )
    } else {
        let size = whole.1 - whole.0;
        let width = (1.15 * HEIGHT * size.x / size.y.max(1.0))
            .clamp(HEIGHT, 1186.0)
            .round();
        (
            width + 94.0,
            vec![([70.0, 70.0, width, HEIGHT], whole, "y (m)")],
        )
    };
    let mut figure = Figure::new(width, 720.0, title);
    let tags = unique_tags(network);
    for (index, (frame, extent, name)) in panels.into_iter().enumerate() {
        let mut plot = Plot::new(&mut figure, frame, extent);
        draw_road(&mut plot, &roadway);
        draw_route(&mut plot, route);
        if index == 0 {
            draw_tags(&mut plot, &tags);
        }
        plot.finish(["x (m)", name]);
    }

    let circle = |style| format!("<circle {style}/>");
    let on_route = [
        (stroke(ROUTE), "Route"),
        (circle(START), "Start"),
        (circle(END), "End"),
    ];
    let tags = tags.first().map(|_| (circle(TAG), "Tagged node"));
    let keys = on_route
        .into_iter()
        .filter(|_| !route.is_empty())
        .chain(tags);
    for (column, (sample, name)) in (0..).zip(keys) {
        figure.key([70.0 + 100.0 * f64::from(column), 700.0], sample, name);
    }
    figure
}

fn draw_road(plot: &mut Plot, roadway: &Roadway) {
    for lane in &roadway.lanes {
        plot.polygons(
            [lane],
            r##"fill="#dfe2e6" stroke="#dfe2e6" stroke-width="0.5""##,
        );
    }
    plot.lines(
        &roadway.dashed,
        r##"stroke="#9aa1aa" stroke-width="0.6" stroke-dasharray="4 4""##,
    );
    plot.lines(&roadway.solid, r##"stroke="#6b727b" stroke-width="0.7""##);
}

fn draw_route(plot: &mut Plot, route: &[Vector]) {
    plot.lines([route], ROUTE);
    let pixel = plot.metres_per_pixel();
    let length: f64 = route
        .windows(2)
        .map(|pair| (pair[1] - pair[0]).norm())
        .sum();
    let count = ARROWS.min((length / pixel / 90.0) as usize);
    for index in (1..=count).map(|k| k * (route.len() - 1) / (count + 1)) {
        let ahead = (route[index + 1] - route[index])
            .try_normalize(0.0)
            .unwrap_or_default()
            * 7.0
            * pixel;
        let corners = [ahead, left_of(ahead) - ahead, -left_of(ahead) - ahead];
        plot.polygons(
            [corners.map(|corner| route[index] + corner)],
            r##"fill="#0072b2" stroke="white""##,
        );
    }
    if let (Some(&start), Some(&end)) = (route.first(), route.last()) {
        plot.dot(end, END);
        plot.dot(start, START);
    }
}

/// A tag that many nodes have, such as the kind of a dash's end, names no place.
fn unique_tags(network: &Network) -> Vec<(&str, Vector)> {
    let mut counts = HashMap::<_, usize>::new();
    (network.tags()).for_each(|(tag, _)| *counts.entry(tag).or_default() += 1);
    network.tags().filter(|(tag, _)| counts[tag] == 1).collect()
}

/// Tags that would be written over each other share one label.
fn draw_tags(plot: &mut Plot, tags: &[(&str, Vector)]) {
    let mut labels: Vec<([f64; 2], String)> = Vec::new();
    for &(tag, position) in tags {
        plot.dot(position, TAG);
        let [x, y] = plot.pixel(position);
        let is_near = |at: [f64; 2]| (at[0] - x).abs() < 40.0 && (at[1] - y).abs() < 13.0;
        match labels.iter_mut().find(|label| is_near(label.0)) {
            Some((_, text)) => *text = format!("{text}, {tag}"),
            None => labels.push(([x, y], tag.to_owned())),
        }
    }
    let style = format!(r#"fill="{INK}" stroke="white" stroke-width="3" paint-order="stroke""#);
    for ([x, y], text) in labels {
        plot.figure.text([x + 10.0, y - 10.0], &style, text);
    }
}
