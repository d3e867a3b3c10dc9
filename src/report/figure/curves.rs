//! Plots results over the values of one setting, with a curve for each value of another.

use std::fmt::Write;

use super::axis::Axis;
use super::{Figure, GREY, stroke};
use crate::report::SENSOR_COLOURS as COLOURS;

const WIDTH: f64 = 1100.0;
/// The width that each panel has, and the size of its frame, in pixels.
const PANEL: f64 = 545.0;
const FRAME: [f64; 2] = [460.0, 250.0];
const KEYS_PER_ROW: usize = 4;
/// Curves are this many pixels apart sideways, so that equal results do not hide each other.
const DODGE: f64 = 4.0;
const DASHES: [&str; 2] = ["none", "6 4"];
/// More curves than this could not be told apart.
pub const MAX_CURVES: usize = COLOURS.len() * DASHES.len();

/// The setting along the x axis.
pub struct Setting<'a> {
    pub name: &'a str,
    /// Each value in words, and its place.
    pub values: Vec<(String, f64)>,
}

pub struct Panel {
    pub title: String,
    /// Values that the y axis holds, whatever the marks are.
    pub span: [f64; 2],
    pub marks: Vec<Mark>,
}

/// A dot on a curve, with a bar from `low` to `high`.
pub struct Mark {
    pub curve: usize,
    /// The index of the setting's value.
    pub index: usize,
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

/// `curves` has the name of each, unless there is only one.
pub fn figure(title: &str, setting: &Setting, curves: &[String], panels: &[Panel]) -> Figure {
    let top = 84.0 + 22.0 * curves.len().div_ceil(KEYS_PER_ROW) as f64;
    let mut figure = Figure::new(WIDTH, top + FRAME[1] + 56.0, title);
    for (curve, name) in curves.iter().enumerate() {
        let column = (curve % KEYS_PER_ROW) as f64;
        let row = (curve / KEYS_PER_ROW) as f64;
        let place = [24.0 + 265.0 * column, 64.0 + 22.0 * row];
        figure.key(
            place,
            stroke(&line_style(curve)),
            format_args!("{name:.32}"),
        );
    }
    for (column, panel) in panels.iter().enumerate() {
        let corner = [70.0 + PANEL * column as f64, top];
        draw(&mut figure, corner, setting, curves.len().max(1), panel);
    }
    figure
}

fn colour(curve: usize) -> &'static str {
    COLOURS[(curve + 4) % COLOURS.len()]
}

fn line_style(curve: usize) -> String {
    let dashes = DASHES[curve / COLOURS.len() % DASHES.len()];
    let colour = colour(curve);
    format!(r#"fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}""#)
}

fn draw(
    figure: &mut Figure,
    [left, top]: [f64; 2],
    setting: &Setting,
    curves: usize,
    panel: &Panel,
) {
    let [width, height] = FRAME;
    let places = || setting.values.iter().map(|value| value.1);
    let first = places().fold(f64::INFINITY, f64::min);
    let length = places().fold(first, f64::max) - first;
    let x = |index: usize| {
        let share = (setting.values[index].1 - first) / length;
        left + width * (0.07 + 0.86 * if length > 0.0 { share } else { 0.5 })
    };
    let ends = panel.marks.iter().flat_map(|mark| [mark.low, mark.high]);
    let axis = Axis::around(ends.chain(panel.span));
    let y = |value: f64| top + height * (0.97 - 0.94 * axis.share(value));

    let label = |anchor| format!(r#"font-size="11" fill="{GREY}" text-anchor="{anchor}""#);
    figure.text([left, top - 10.0], "", format_args!("{:.64}", panel.title));
    for tick in axis.ticks() {
        let level = y(tick);
        figure.add(format_args!(
            r##"<path d="M{left} {level:.1}h{width}" stroke="#e3e6ea"/>"##
        ));
        figure.text([left - 6.0, level + 4.0], &label("end"), tick);
    }
    let mut by_place: Vec<_> = (0..setting.values.len()).collect();
    by_place.sort_by(|&a, &b| x(a).total_cmp(&x(b)));
    let mut free_from = f64::MIN;
    for index in by_place {
        let words = format!("{:.14}", setting.values[index].0);
        let half = 3.5 * words.chars().count() as f64 + 3.0;
        if x(index) - half >= free_from {
            free_from = x(index) + half;
            figure.text([x(index), top + height + 16.0], &label("middle"), words);
        }
    }
    let middle = [left + width / 2.0, top + height + 34.0];
    figure.text(middle, &label("middle"), setting.name);
    figure.add(format_args!(
        r#"<rect x="{left}" y="{top}" width="{width}" height="{height}" fill="none" stroke="{GREY}"/>"#
    ));

    for curve in 0..curves {
        let aside = DODGE * (curve as f64 - (curves - 1) as f64 / 2.0);
        let mut marks: Vec<_> = panel.marks.iter().filter(|it| it.curve == curve).collect();
        marks.sort_by(|a, b| x(a.index).total_cmp(&x(b.index)));
        let colour = colour(curve);
        let mut line = String::new();
        for mark in marks {
            let across = x(mark.index) + aside;
            let [level, low, high] = [mark.value, mark.low, mark.high].map(y);
            _ = write!(line, "{across:.1},{level:.1} ");
            figure.add(format_args!(
                r#"<path d="M{across:.1} {low:.1}V{high:.1}" stroke="{colour}" stroke-opacity="0.5"/><circle cx="{across:.1}" cy="{level:.1}" r="3" fill="{colour}"/>"#
            ));
        }
        figure.add(format_args!(
            r#"<polyline points="{line}" {}/>"#,
            line_style(curve)
        ));
    }
}
