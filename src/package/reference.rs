//! An FMU's variables as tables for people: in the terminal, in Markdown and in HTML.

use std::fmt::Write;

use quick_xml::escape::escape;

use crate::fmu::values::Value;
use crate::import::description::{Array, Description, Variable};
use crate::input::text::excerpt;

const HEADER: [&str; 6] = ["Name", "Type", "Unit", "Start", "Range", "Description"];
const SECTIONS: [(&str, &[&str]); 5] = [
    ("Structural parameters", &["structuralParameter"]),
    ("Parameters", &["parameter"]),
    ("Inputs", &["input"]),
    ("Outputs", &["output"]),
    (
        "Other variables",
        &["calculatedParameter", "local", "independent"],
    ),
];

type Row = [String; HEADER.len()];

pub fn text(fmu: &Description) -> String {
    let mut text = format!("{}: {}\n", fmu.name, fmu.description);
    for (title, rows) in tables(fmu) {
        // A long start value or range would push every description out of sight.
        let width = |column: usize| {
            rows.iter()
                .map(|row| row[column].chars().count())
                .filter(|&width| width <= 32)
                .max()
                .unwrap_or(0)
        };
        let widths: [usize; HEADER.len()] =
            std::array::from_fn(|column| width(column).max(HEADER[column].len()));
        let _ = writeln!(text, "\n{title}");
        for row in [HEADER.map(str::to_owned)].iter().chain(&rows) {
            let cells: Vec<_> = row
                .iter()
                .zip(widths)
                .map(|(cell, width)| format!("{cell:width$}"))
                .collect();
            let _ = writeln!(
                text,
                "  {}",
                cells.join("  ").replace(char::is_control, " ").trim_end()
            );
        }
    }
    text
}

pub fn markdown(fmu: &Description) -> String {
    let plain = |text: &str| {
        let mut parts: Vec<_> = text
            .replace(char::is_control, " ")
            .split('`')
            .map(str::to_owned)
            .collect();
        // Every second part is code, which Markdown leaves alone.
        for part in parts.iter_mut().step_by(2) {
            *part = part
                .replace('&', "&amp;")
                .replace('<', "&lt;")
                .replace('*', "\\*")
                .replace('[', "\\[");
        }
        parts.join("`").replace('|', "\\|")
    };
    let mut text = format!(
        "# Variables of {}\n\n{}.\n",
        plain(&fmu.name),
        plain(&fmu.description)
    );
    for (title, rows) in tables(fmu) {
        let _ = writeln!(
            text,
            "\n## {title}\n\n| {} |\n{}|",
            HEADER.join(" | "),
            "|---".repeat(HEADER.len())
        );
        for mut row in rows {
            row[0] = format!("`{}`", row[0]);
            let _ = writeln!(text, "| {} |", row.map(|cell| plain(&cell)).join(" | "));
        }
    }
    text
}

/// The page in an FMU's `documentation` folder, which links to the files in `licenses` beside it.
pub fn html(fmu: &Description, licences: &[&str]) -> String {
    let row = |tag: &str, cells: &[&str]| {
        let cells: Vec<_> = cells
            .iter()
            .map(|&cell| format!("<{tag}>{}</{tag}>", escape(cell)))
            .collect();
        format!("<tr>{}</tr>\n", cells.concat())
    };
    let mut body = format!(
        "<h1>{}</h1>\n<p>{}.</p>\n",
        escape(&fmu.name),
        escape(&fmu.description)
    );
    body += "<p>SI units and radians. ISO 8855 axes: x forward, y left, angles counter-clockwise.</p>\n";
    for (title, rows) in tables(fmu) {
        let rows: Vec<_> = rows
            .iter()
            .map(|cells| row("td", &cells.each_ref().map(String::as_str)))
            .collect();
        let _ = write!(
            body,
            "<h2>{title}</h2>\n<table>\n{}{}</table>\n",
            row("th", &HEADER),
            rows.concat()
        );
    }
    let links: Vec<_> = licences
        .iter()
        .map(|name| format!("<a href=\"licenses/{name}\">{name}</a>"))
        .collect();
    let _ = writeln!(
        body,
        "<h2>Licence</h2>\n<p>{}, with the notices of the dependencies: {}.</p>",
        env!("CARGO_PKG_LICENSE"),
        links.join(", ")
    );
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>{}</title>\n<style>\n{}</style>\n{body}</html>\n",
        escape(&fmu.name),
        include_str!("reference.css")
    )
}

fn tables(fmu: &Description) -> impl Iterator<Item = (&'static str, Vec<Row>)> {
    let table = |(title, causalities): (&'static str, &[&str])| {
        let belongs = |variable: &Variable| causalities.contains(&variable.causality.as_str());
        let rows: Vec<_> = if fmu.arrays.is_empty() {
            let members: Vec<_> = fmu.variables.iter().filter(|it| belongs(it)).collect();
            members
                .chunk_by(|a, b| same_array(a, b))
                .map(row_of_scalars)
                .collect()
        } else {
            let members = fmu.arrays.iter().filter(|array| belongs(&array.variable));
            members.map(|array| row_of_array(array, fmu)).collect()
        };
        (!rows.is_empty()).then_some((title, rows))
    };
    SECTIONS.into_iter().filter_map(table)
}

/// The name and the index of an array's element.
fn element(variable: &Variable) -> Option<(&str, u32)> {
    let (stem, index) = variable.name.strip_suffix(']')?.rsplit_once('[')?;
    Some((stem, index.parse().ok()?))
}

fn same_array(one: &Variable, next: &Variable) -> bool {
    let follows = element(one)
        .zip(element(next))
        .is_some_and(|(a, b)| a.0 == b.0 && a.1.checked_add(1) == Some(b.1));
    follows && (&one.unit, &one.description) == (&next.unit, &next.description)
}

/// One row for a scalar of FMI 2.0, or for all that are the elements of an array.
fn row_of_scalars(elements: &[&Variable]) -> Row {
    let first = elements[0];
    let last = elements[elements.len() - 1];
    let name = match (element(first), element(last)) {
        (Some((stem, from)), Some((_, to))) if from < to => format!("{stem}[{from}..{to}]"),
        _ => first.name.clone(),
    };
    let starts: Vec<_> = elements.iter().filter_map(|it| it.start.as_ref()).collect();
    row(name, first, &starts)
}

/// The row of a variable of FMI 3.0. A size that a variable gives goes by that variable's name.
fn row_of_array(array: &Array, fmu: &Description) -> Row {
    let ranges = array.dimensions.iter().map(|dimension| {
        let mut others = fmu.arrays.iter().map(|other| &other.variable);
        match others.find(|other| Some(other.reference.number) == dimension.source) {
            Some(source) => format!("1..{}", source.name),
            None => format!("1..{}", dimension.size),
        }
    });
    let mut name = array.variable.name.clone();
    if !array.is_scalar() {
        let _ = write!(name, "[{}]", ranges.collect::<Vec<_>>().join(","));
    }
    row(name, &array.variable, &Vec::from_iter(&array.starts))
}

/// Start values that differ are all shown if they are few, and else the first and the last.
fn start_words(variable: &Variable, starts: &[&Value]) -> String {
    const FEW: usize = 9;
    let words = |start: &&Value| excerpt(&variable.words(start));
    match starts {
        [] => String::new(),
        [first, rest @ ..] if rest.iter().all(|other| other == first) => words(first),
        [first, .., last] if starts.len() > FEW => format!("{}..{}", words(first), words(last)),
        _ => starts.iter().map(words).collect::<Vec<_>>().join(" "),
    }
}

/// `first` is the variable, or the first of its elements.
fn row(name: String, first: &Variable, starts: &[&Value]) -> Row {
    let items: Vec<_> = first
        .items
        .iter()
        .map(|(name, value)| format!("{value} {name}"))
        .collect();
    let range = if items.is_empty() {
        first.bounds().words().unwrap_or_default()
    } else {
        items.join(", ")
    };
    let kind = if items.is_empty() {
        first.type_name()
    } else {
        "Enumeration".to_owned()
    };
    let tunable = if first.variability == "tunable" {
        " (tunable)"
    } else {
        ""
    };
    [
        name,
        kind,
        first.unit.clone(),
        start_words(first, starts),
        range,
        format!("{}{tunable}", first.description),
    ]
}
