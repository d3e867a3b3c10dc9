//! Puts the viewer's files and a run's records into one HTML page.

use std::io::{self, Write};

use serde_json::Value;

macro_rules! viewer {
    ($($name:literal),*) => { [$(include_str!(concat!("../viewer/", $name))),*] };
}

const PAGE: [&str; 2] = viewer!("index.html", "viewer.css");
/// Each after those that it imports.
const MODULES: &[&str] = &viewer!(
    "dom.js",
    "numbers.js",
    "palette.js",
    "shapes.js",
    "sight.js",
    "records.js",
    "matching.js",
    "replay.js",
    "readings.js",
    "wording.js",
    "camera.js",
    "pen.js",
    "roadlayer.js",
    "sensorlayer.js",
    "objectlayer.js",
    "birdseye.js",
    "navigator.js",
    "gestures.js",
    "tooltip.js",
    "strip.js",
    "charts.js",
    "timeline.js",
    "plots.js",
    "errorplot.js",
    "inspector.js",
    "choice.js",
    "banner.js",
    "legend.js",
    "player.js",
    "keys.js",
    "live.js",
    "main.js"
);

const STYLE: &str = r#"<link rel="stylesheet" href="viewer.css">"#;
const SCRIPT: &str = r#"<script type="module" src="main.js">"#;
const DATA: &str = r#"<script id="data" type="application/json">"#;

/// `records` are JSON texts.
pub fn write(
    out: &mut dyn Write,
    scene: &Value,
    records: impl Iterator<Item = impl AsRef<str>>,
) -> io::Result<()> {
    let [html, css] = PAGE;
    // As one module, they have no need to import each other.
    let lines = MODULES.iter().flat_map(|module| module.lines());
    let script: Vec<_> = lines.filter(|line| !line.starts_with("import ")).collect();
    let page = (html.replace(STYLE, &format!("<style>\n{css}</style>"))).replace(
        SCRIPT,
        &format!("<script type=\"module\">\n{}\n", script.join("\n")),
    );
    let (before, after) = page.split_once(DATA).unwrap_or((&page, ""));

    write!(
        out,
        "{before}{DATA}{{\"scene\":{},\"records\":[",
        inert(&scene.to_string())
    )?;
    for (index, record) in records.enumerate() {
        let separator = if index == 0 { "" } else { "," };
        write!(out, "{separator}\n{}", inert(record.as_ref()))?;
    }
    write!(out, "]}}{after}")
}

/// In JSON a `<` can only be in a string, where it might end the script element.
fn inert(json: &str) -> String {
    json.replace('<', "\\u003c")
}
