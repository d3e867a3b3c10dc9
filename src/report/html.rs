//! The frame of a page that needs no script and no network.

use quick_xml::escape::escape;

use crate::output::printable;

const STYLE: &str = "\
    body{font:15px/1.45 system-ui,sans-serif;color:#1c2127;background:#fff;max-width:1120px;margin:2em auto;padding:0 1em}\
    h1{font-size:1.5em;overflow-wrap:anywhere}h2{font-size:1.15em;margin-top:1.8em}svg{max-width:100%;height:auto}\
    table{border-collapse:collapse;font-variant-numeric:tabular-nums}\
    th,td{padding:.2em .8em;text-align:left;border-bottom:1px solid #e3e6ea}";

/// An element that holds this text, whatever is in it.
pub fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escape(printable(text)))
}

/// `style` has the rules beyond those of every page, and `parts` are markup.
pub fn document(title: &str, style: &str, parts: &[String]) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n{}\n<style>{STYLE}{style}</style>\n{}\n</html>\n",
        element("title", title),
        parts.join("\n")
    )
}
