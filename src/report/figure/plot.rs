//! A panel of a figure that shows a part of the plane to scale, or one quantity over another.

use std::fmt::Write;

use super::{Figure, GREY};
use crate::geometry::Vector;
use crate::input::number::Shortest;
use crate::report::footprint::{Ring, level_lines, middle};

pub struct Plot<'a> {
    pub figure: &'a mut Figure,
    /// Left, top, width and height, in pixels.
    frame: [f64; 4],
    centre: Vector,
    /// Pixels per unit, across and upward.
    scale: Vector,
}

impl<'a> Plot<'a> {
    /// Shows all between the two corners, to scale. What is drawn is clipped until [`Self::finish`].
    pub fn new(figure: &'a mut Figure, frame: [f64; 4], corners: (Vector, Vector)) -> Self {
        let mut plot = Self::stretched(figure, frame, corners);
        plot.scale = Vector::repeat(plot.scale.min());
        plot
    }

    /// Likewise, with a scale of its own for each axis.
    pub fn stretched(
        figure: &'a mut Figure,
        frame: [f64; 4],
        (low, high): (Vector, Vector),
    ) -> Self {
        let [left, top, width, height] = frame;
        let size = (high - low).sup(&Vector::repeat(0.1));
        figure.add(format_args!(
            r#"<svg x="{left}" y="{top}" width="{width}" height="{height}">"#
        ));
        Self {
            figure,
            frame,
            centre: (low + high) / 2.0,
            scale: 0.94 * Vector::new(width / size.x, height / size.y),
        }
    }

    /// In pixels from the panel's top left corner.
    pub fn pixel(&self, point: Vector) -> [f64; 2] {
        let offset = (point - self.centre).component_mul(&self.scale);
        [
            self.frame[2] / 2.0 + offset.x,
            self.frame[3] / 2.0 - offset.y,
        ]
    }

    pub fn metres_per_pixel(&self) -> f64 {
        1.0 / self.scale.x
    }

    /// The lower left and the upper right corner of all that it shows.
    pub fn corners(&self) -> (Vector, Vector) {
        let [_, _, width, height] = self.frame;
        let half = Vector::new(width, height).component_div(&self.scale) / 2.0;
        (self.centre - half, self.centre + half)
    }

    pub fn fill(&mut self, style: &str) {
        let [_, _, width, height] = self.frame;
        self.figure.add(format_args!(
            r#"<rect width="{width}" height="{height}" {style}/>"#
        ));
    }

    pub fn lines<L: AsRef<[Vector]>>(&mut self, lines: impl IntoIterator<Item = L>, style: &str) {
        self.path(lines, "", &format!(r#"fill="none" {style}"#));
    }

    pub fn polygons<L: AsRef<[Vector]>>(
        &mut self,
        rings: impl IntoIterator<Item = L>,
        style: &str,
    ) {
        self.path(rings, "Z", &format!(r#"fill-rule="evenodd" {style}"#));
    }

    pub fn dot(&mut self, point: Vector, style: &str) {
        let [x, y] = self.pixel(point);
        if (0.0..self.frame[2]).contains(&x) && (0.0..self.frame[3]).contains(&y) {
            self.figure
                .add(format_args!(r#"<circle cx="{x:.1}" cy="{y:.1}" {style}/>"#));
        }
    }

    /// For each level, the rings within which a function of the place exceeds it. The function is
    /// sampled on a grid of so many pixels.
    pub fn level_lines(
        &self,
        pixels: f64,
        levels: &[f64],
        function: impl Fn(Vector) -> f64,
    ) -> Vec<Vec<Ring>> {
        let (low, high) = self.corners();
        let cell = pixels * self.metres_per_pixel();
        let low = low.add_scalar(-cell);
        let counts = (high - low).map(|length| (length / cell) as usize + 2);
        let places = (0..counts.x * counts.y).map(|index| low + cell * middle(index, counts.x));
        let values: Vec<_> = places.map(function).collect();
        level_lines(&values, low, cell, counts.into(), levels)
    }

    /// Shows of what `draw` draws only the part within the rings.
    pub fn within(&mut self, rings: &[Ring], draw: impl FnOnce(&mut Self)) {
        // The markup only grows, so its length is a number that no other clip has.
        let id = self.figure.body.len();
        self.figure.add(format_args!(r#"<clipPath id="clip{id}">"#));
        self.path(rings, "Z", r#"clip-rule="evenodd""#);
        (self.figure).add(format_args!(r#"</clipPath><g clip-path="url(#clip{id})">"#));
        draw(self);
        self.figure.add("</g>");
    }

    fn path<L: AsRef<[Vector]>>(
        &mut self,
        lines: impl IntoIterator<Item = L>,
        end: &str,
        style: &str,
    ) {
        let mut data = String::new();
        for line in lines {
            for (k, &point) in line.as_ref().iter().enumerate() {
                let ([x, y], verb) = (self.pixel(point), if k == 0 { 'M' } else { 'L' });
                let _ = write!(data, "{verb}{x:.1} {y:.1}");
            }
            data += end;
        }
        self.figure
            .add(format_args!(r#"<path d="{data}" {style}/>"#));
    }

    /// Draws the frame and the axes, with their names.
    pub fn finish(self, [x_name, y_name]: [&str; 2]) {
        let [left, top, width, height] = self.frame;
        let ticks = |centre: f64, pixels: f64, scale: f64| {
            let step = round_step(pixels.min(275.0) / 5.0 / scale);
            let [first, last] = [-0.5, 0.5].map(|side| (centre + side * pixels / scale) / step);
            // Rounding drops the noise of the product from the label.
            (first.ceil() as i64..=last.floor() as i64)
                .map(move |k| (k as f64 * step * 1e6).round() / 1e6)
        };
        let across: Vec<_> = ticks(self.centre.x, width, self.scale.x)
            .map(|x| (x, left + self.pixel(Vector::new(x, 0.0))[0]))
            .collect();
        let upward: Vec<_> = ticks(self.centre.y, height, self.scale.y)
            .map(|y| (y, top + self.pixel(Vector::new(0.0, y))[1]))
            .collect();

        let (figure, bottom) = (self.figure, top + height);
        let style = |anchor| format!(r#"font-size="11" fill="{GREY}" text-anchor="{anchor}""#);
        figure.add("</svg>");
        let mut rules = format!("M{left} {top}h{width}v{height}h-{width}Z");
        for (x, at) in across {
            let _ = write!(rules, "M{at:.1} {bottom}v4");
            figure.text([at, bottom + 16.0], &style("middle"), Shortest(x));
        }
        for (y, at) in upward {
            let _ = write!(rules, "M{left} {at:.1}h-4");
            figure.text([left - 6.0, at + 4.0], &style("end"), Shortest(y));
        }
        figure.add(format_args!(
            r#"<path d="{rules}" fill="none" stroke="{GREY}"/>"#
        ));
        figure.text(
            [left + width / 2.0, bottom + 32.0],
            &style("middle"),
            x_name,
        );
        figure.text([left, top - 6.0], &style("start"), y_name);
    }
}

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
pub(super) fn round_step(least: f64) -> f64 {
    let power = libm::exp10(libm::log10(least).floor());
    let mut steps = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * power);
    steps.find(|&step| step >= least).unwrap_or(10.0 * power)
}
