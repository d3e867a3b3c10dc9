//! Figures for design reviews, as SVG or PNG.

mod axis;
pub mod comparison;
pub mod coverage;
pub mod curves;
mod plot;
pub mod route;

use std::fmt::{Display, Write};
use std::path::Path;

use quick_xml::escape::escape;
use resvg::{tiny_skia, usvg};

use crate::error::{Error, Result, bad_input};
use crate::output::{printable, write_bytes};

const INK: &str = "#1c2127";
const GREY: &str = "#5c646e";
/// A PNG has this many pixels to each of the SVG's.
const PNG_SCALE: f32 = 1.5;

pub struct Figure {
    width: f64,
    height: f64,
    body: String,
}

impl Figure {
    fn new(width: f64, height: f64, title: &str) -> Self {
        let mut figure = Self {
            width,
            height,
            body: String::new(),
        };
        figure.add(format_args!("<title>{}</title>", escape(printable(title))));
        figure.add(r#"<rect width="100%" height="100%" fill="white"/>"#);
        figure.text(
            [24.0, 36.0],
            r#"font-size="20""#,
            format_args!("{title:.90}"),
        );
        figure
    }

    fn add(&mut self, markup: impl Display) {
        let _ = writeln!(self.body, "{markup}");
    }

    fn text(&mut self, [x, y]: [f64; 2], style: &str, text: impl Display) {
        let text = escape(printable(text));
        self.add(format_args!(
            r#"<text x="{x:.1}" y="{y:.1}" {style}>{text}</text>"#
        ));
    }

    /// An entry of a legend. `sample` is drawn about the origin, and is 20 pixels wide.
    fn key(&mut self, [x, y]: [f64; 2], sample: impl Display, text: impl Display) {
        self.add(format_args!(
            r#"<g transform="translate({} {})">{sample}</g>"#,
            x + 10.0,
            y - 4.5
        ));
        self.text([x + 28.0, y], "", text);
    }

    pub fn svg(&self) -> String {
        let Self {
            width,
            height,
            body,
        } = self;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"DejaVu Sans, sans-serif\" \
             font-size=\"13\" fill=\"{INK}\" stroke-linejoin=\"round\">\n{body}</svg>\n"
        )
    }

    /// The font is the program's own, so the picture is the same on every machine.
    fn png(&self) -> Option<Vec<u8>> {
        let mut options = usvg::Options::default();
        options
            .fontdb_mut()
            .load_font_data(dejavu::sans::regular().to_vec());
        let tree = usvg::Tree::from_str(&self.svg(), &options).ok()?;
        let size = tree.size().to_int_size().scale_by(PNG_SCALE)?;
        let mut pixels = tiny_skia::Pixmap::new(size.width(), size.height())?;
        let scale = tiny_skia::Transform::from_scale(PNG_SCALE, PNG_SCALE);
        resvg::render(&tree, scale, &mut pixels.as_mut());
        pixels.encode_png().ok()
    }

    /// In the format that the file's extension names.
    pub fn write(&self, path: &Path) -> Result {
        let bytes = match path
            .extension()
            .unwrap_or_default()
            .to_ascii_lowercase()
            .to_str()
        {
            Some("svg") => self.svg().into_bytes(),
            Some("png") => {
                (self.png()).ok_or_else(|| Error::in_file(path, "the picture cannot be drawn"))?
            }
            _ => bad_input!(
                "{}: expected a name that ends in .svg or .png",
                path.display()
            ),
        };
        write_bytes(path, &bytes)
    }
}

fn swatch(style: &str) -> String {
    format!(r#"<rect x="-10" y="-6" width="20" height="12" {style}/>"#)
}

fn stroke(style: &str) -> String {
    format!(r#"<path d="M-10 0h20" {style}/>"#)
}
