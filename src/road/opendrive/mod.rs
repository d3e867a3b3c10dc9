//! Reads ASAM OpenDRIVE 1.4 to 1.8. Each driving lane of each lane section becomes a lanelet.

mod cubic;
mod document;
mod lanelet;
mod links;
mod plan;
mod road;
mod rules;
mod sampling;
mod section;

use document::{Document, Element};
use plan::Shift;
use road::Road;
use rustc_hash::FxHashSet;
use sampling::Fault;

use super::network::Landmarks;
use super::{Lane, Network, xml};
use crate::input::InputError;
use crate::input::text::excerpt;

/// Bounds the memory that a short text can ask for.
const MAX_POINTS: usize = 3_000_000;
/// The minor number of the newest revision that is known.
const NEWEST_REVISION: f64 = 8.0;

pub fn read(text: &str) -> Result<Network, InputError> {
    let document = Document::parse(text)?;
    let header = document.root.child("header");
    let shift = Shift::read(header.and_then(|header| header.child("offset")))?;
    let mut warnings = Vec::from_iter(header.and_then(unknown_revision));
    warnings.extend(shift.doubt());

    let mut roads = Vec::new();
    let mut lanes = Vec::new();
    let mut ids = FxHashSet::default();
    let mut broken = Vec::new();
    let mut room = MAX_POINTS;
    for element in document.root.all("road") {
        let id = element.text("id").unwrap_or_default();
        let outcome = if ids.insert(id.clone()) {
            lay_road(element, &shift, &mut room)
        } else {
            Err(InputError::new("an earlier road has its id").into())
        };
        match outcome {
            Ok((road, own)) => {
                roads.push(road);
                append(&mut lanes, own);
            }
            Err(Fault::Broken(error)) => broken.push(skipped(element, &id, error)),
            Err(Fault::TooLarge) => {
                let cause =
                    format!("the map is too large; its lanes need over {MAX_POINTS} points");
                return Err(InputError::at(element.line, cause));
            }
        }
    }
    if lanes.is_empty() {
        return Err(explain_no_lanes(text, broken, roads.len()));
    }
    warnings.extend(broken.iter().map(InputError::to_string));
    warnings.extend(links::connect(&mut lanes, &roads, &ids, &document.root));
    warnings.extend(document.describe_unread());
    Ok(Network::new(lanes, Landmarks::default(), warnings))
}

/// A road with its lanes, which are numbered from the first of them.
fn lay_road(
    element: &Element,
    shift: &Shift,
    room: &mut usize,
) -> Result<(Road, Vec<Lane>), Fault> {
    let road = Road::read(element, shift)?;
    let mut lanes = Vec::new();
    for (number, section) in road.sections.iter().enumerate() {
        if section.has_length() && !section.lanes.is_empty() {
            let posts = sampling::posts(&road, section, room)?;
            append(&mut lanes, lanelet::of_section(&road, number, &posts));
        }
    }
    Ok((road, lanes))
}

/// Adds lanes whose ids and neighbours count from the first of them.
fn append(lanes: &mut Vec<Lane>, more: Vec<Lane>) {
    let (places, ids) = (lanes.len(), lanes.last().map_or(0, |lane| lane.id));
    lanes.extend(more.into_iter().map(|mut lane| {
        lane.id += ids;
        for bound in [&mut lane.left, &mut lane.right] {
            bound.neighbour = bound.neighbour.map(|place| place + places);
        }
        lane
    }));
}

fn unknown_revision(header: &Element) -> Option<String> {
    let [major, minor] = header.numbers(["revMajor", "revMinor"]).ok()?;
    (major != 1.0 || minor > NEWEST_REVISION).then(|| {
        format!("the map is OpenDRIVE {major}.{minor}, and is read as 1.{NEWEST_REVISION}")
    })
}

fn skipped(road: &Element, id: &str, error: InputError) -> InputError {
    let elsewhere = error.line.filter(|&line| line != road.line);
    let place = elsewhere.map_or(String::new(), |line| format!("on line {line}, "));
    let cause = format!("road {} is skipped: {place}{}", excerpt(id), error.cause);
    InputError::at(road.line, cause)
}

fn explain_no_lanes(text: &str, broken: Vec<InputError>, roads: usize) -> InputError {
    let (line, cause) = match broken.into_iter().next() {
        Some(first) => (first.line, first.cause),
        None if roads == 0 => (None, "it has no <road>".to_owned()),
        None => (None, "no road has a lane that cars drive on".to_owned()),
    };
    let line = line.unwrap_or_else(|| xml::last_line(text));
    InputError::at(line, format!("the map has no usable lanelet; {cause}"))
}
