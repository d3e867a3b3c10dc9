//! One HTML file that needs no script and no network.

use std::fmt::Write;

use super::tables::{self, Cells};
use crate::calibration::comparison::Row;
use crate::calibration::fitting::Findings;
use crate::report::figure::comparison::figure;
use crate::report::html::{document, element};

const STYLE: &str = "\
    .comparison :is(td,th):nth-child(n+3):nth-child(-n+6){text-align:right}\
    .comparison td:last-child{color:#a34700}";

pub struct Page<'a> {
    pub title: &'a str,
    /// What the recording holds.
    pub summary: &'a str,
    pub findings: Option<&'a Findings>,
    pub rows: &'a [Row],
    pub seeds: i32,
}

fn table(class: &str, cells: &Cells) -> String {
    let mut html = format!("<table class=\"{class}\">\n");
    for (index, row) in cells.iter().enumerate() {
        let tag = if index == 0 { "th" } else { "td" };
        let row: String = row.iter().map(|cell| element(tag, cell)).collect();
        _ = writeln!(html, "<tr>{row}</tr>");
    }
    html + "</table>"
}

impl Page<'_> {
    pub fn html(&self) -> String {
        let mut parts = vec![element("h1", self.title), element("p", self.summary)];
        if self.findings.is_some() {
            parts.push(element(
                "p",
                "The plots set the model beside the recording that it was fitted to. \
                 To judge it, run sensorfmu compare on another drive.",
            ));
        }
        parts.push(figure("The recording and the model", self.rows).svg());
        if let Some(findings) = self.findings {
            parts.push(element("h2", "Settings"));
            parts.push(table("settings", &tables::settings(findings)));
            parts.push(element("p", tables::UNCERTAINTY));
            for (heading, sentences) in tables::lists(findings) {
                let items: String = sentences.iter().map(|it| element("li", it)).collect();
                parts.push(format!("{}<ul>{items}</ul>", element("h2", heading)));
            }
        }
        parts.push(element("h2", "Statistics"));
        parts.push(table("comparison", &tables::comparison(self.rows)));
        parts.push(element("p", &tables::legend(self.seeds)));
        document(self.title, STYLE, &parts)
    }
}
