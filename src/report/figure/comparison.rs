//! Plots a recording's statistics as dots, and a model's as a line in a band of its spread.

use std::fmt::Write;

use super::axis::Axis;
use super::{Figure, GREY, INK, stroke, swatch};
use crate::calibration::comparison::Row;
use crate::calibration::statistics::Kind;

const COLUMNS: usize = 3;
/// The room for one panel and the size of its frame, in pixels.
const CELL: [f64; 2] = [360.0, 240.0];
const FRAME: [f64; 2] = [285.0, 165.0];
const TOP: f64 = 100.0;
const MODEL: &str = r##"fill="none" stroke="#0072b2" stroke-width="2""##;
const SPREAD: &str = r##"fill="#56b4e9" fill-opacity="0.35""##;
/// A dot that rests on fewer samples than this is hollow.
const FEW: usize = 30;

/// The kind and the quantity that each panel shows, its title, and the name of its x axis.
const PANELS: [(Kind, &str, &str, &str); 9] = [
    (Kind::Share, "", "Share detected", "range, m"),
    (
        Kind::Deviation,
        "range",
        "Deviation of the range, m",
        "range, m",
    ),
    (
        Kind::Deviation,
        "across",
        "Deviation across the line of sight, m",
        "range, m",
    ),
    (
        Kind::DropOutLengths,
        "",
        "Share of drop-outs at least this long",
        "length, s",
    ),
    (
        Kind::Correlation,
        "range",
        "Correlation of the range error",
        "lag, s",
    ),
    (
        Kind::Correlation,
        "across",
        "Correlation of the error across",
        "lag, s",
    ),
    (
        Kind::Bias,
        "range",
        "Mean of the range error, m",
        "range, m",
    ),
    (
        Kind::Histogram,
        "range",
        "Share of the range errors",
        "error, m",
    ),
    (
        Kind::Histogram,
        "across",
        "Share of the errors across",
        "error, m",
    ),
];

pub fn figure(title: &str, rows: &[Row]) -> Figure {
    let of_panel = |&(kind, quantity, title, x_name): &(Kind, &str, &'static str, &'static str)| {
        let is_shown = |row: &&Row| row.subject.kind == kind && row.subject.quantity == quantity;
        let rows: Vec<_> = rows.iter().filter(is_shown).collect();
        (!rows.is_empty()).then_some((rows, title, x_name))
    };
    let panels: Vec<_> = PANELS.iter().filter_map(of_panel).collect();
    let height = TOP + CELL[1] * panels.len().div_ceil(COLUMNS) as f64 - 15.0;
    let mut figure = Figure::new(CELL[0] * COLUMNS as f64 + 10.0, height, title);
    figure.key([24.0, 62.0], dot([0.0; 2], FEW), "recording");
    figure.key(
        [140.0, 62.0],
        dot([0.0; 2], 0),
        format_args!("from under {FEW} samples"),
    );
    figure.key([350.0, 62.0], stroke(MODEL), "model");
    figure.key(
        [450.0, 62.0],
        swatch(SPREAD),
        "two standard deviations between seeds",
    );
    for (index, (rows, title, x_name)) in panels.into_iter().enumerate() {
        let left = 62.0 + CELL[0] * (index % COLUMNS) as f64;
        let top = TOP + CELL[1] * (index / COLUMNS) as f64;
        figure.text([left, top - 8.0], "", title);
        panel(&mut figure, [left, top], &rows, x_name);
    }
    figure
}

fn dot([x, y]: [f64; 2], count: usize) -> String {
    let fill = if count < FEW { "white" } else { INK };
    format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="3.2" fill="{fill}" stroke="{INK}"/>"#)
}

fn panel(figure: &mut Figure, [left, top]: [f64; 2], rows: &[&Row], x_name: &str) {
    let place = |row: &Row| {
        let middle = row.subject.band.map(|[from, to]| f64::midpoint(from, to));
        middle.or(row.subject.at).unwrap_or(0.0)
    };
    let model = |row: &Row, deviations: f64| {
        let value = row.model? + deviations * row.spread.unwrap_or(0.0);
        Some(match row.subject.kind {
            Kind::Bias => value,
            Kind::Deviation => value.max(0.0),
            Kind::Correlation => value.clamp(-1.0, 1.0),
            _ => value.clamp(0.0, 1.0),
        })
    };
    let values = (rows.iter()).flat_map(|row| [row.recorded, model(row, -2.0), model(row, 2.0)]);
    let across = Axis::around(rows.iter().map(|row| place(row)));
    let upward = Axis::around(values.flatten());
    let bottom = top + FRAME[1];
    let x_of = |x: f64| left + FRAME[0] * across.share(x);
    let y_of = |y: f64| bottom - FRAME[1] * upward.share(y);

    let style = |anchor| format!(r#"font-size="11" fill="{GREY}" text-anchor="{anchor}""#);
    let mut grid = String::new();
    for x in across.ticks() {
        _ = write!(grid, "M{:.1} {top}V{bottom}", x_of(x));
        figure.text([x_of(x), bottom + 15.0], &style("middle"), x);
    }
    for y in upward.ticks() {
        _ = write!(grid, "M{left} {:.1}h{}", y_of(y), FRAME[0]);
        figure.text([left - 7.0, y_of(y) + 4.0], &style("end"), y);
    }
    figure.text(
        [left + FRAME[0] / 2.0, bottom + 31.0],
        &style("middle"),
        x_name,
    );
    figure.add(format_args!(
        r##"<path d="{grid}" fill="none" stroke="#e3e6ea"/>"##
    ));

    let line = |deviations: f64| {
        let point = |row: &&Row| {
            Some(format!(
                "{:.1},{:.1}",
                x_of(place(row)),
                y_of(model(row, deviations)?)
            ))
        };
        rows.iter().filter_map(point).collect::<Vec<_>>()
    };
    let outline: Vec<_> = line(2.0)
        .into_iter()
        .chain(line(-2.0).into_iter().rev())
        .collect();
    figure.add(format_args!(
        r#"<polygon points="{}" {SPREAD}/>"#,
        outline.join(" ")
    ));
    figure.add(format_args!(
        r#"<polyline points="{}" {MODEL}/>"#,
        line(0.0).join(" ")
    ));
    for row in rows {
        if let Some(value) = row.recorded {
            figure.add(dot([x_of(place(row)), y_of(value)], row.count));
        }
    }
}
