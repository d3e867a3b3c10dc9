//! One HTML file that needs no script and no network.

use std::fmt::Write;

use quick_xml::escape::escape;

use super::tables::{self, Cells};
use crate::calibration::comparison::Row;
use crate::calibration::fitting::Findings;
use crate::output::printable;
use crate::report::figure::comparison::figure;

const STYLE: &str = "\
    body{font:15px/1.45 system-ui,sans-serif;color:#1c2127;background:#fff;max-width:1120px;margin:2em auto;padding:0 1em}\
    h1{font-size:1.5em;overflow-wrap:anywhere}h2{font-size:1.15em;margin-top:1.8em}svg{max-width:100%;height:auto}\
    table{border-collapse:collapse;font-variant-numeric:tabular-nums}\
    th,td{padding:.2em .8em;text-align:left;border-bottom:1px solid #e3e6ea}\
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

fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escape(printable(text)))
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
        format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width\">\n{}\n<style>{STYLE}</style>\n{}\n</html>\n",
            element("title", self.title),
            parts.join("\n")
        )
    }
}
