//! Reads lanelet maps in OSM XML, as Lanelet2, Autoware and SML World write them.

mod chain;
mod document;
mod lanelet;
mod projection;
mod rules;
mod speed;

use document::Document;
use lanelet::Lanelet;
use rustc_hash::{FxHashMap, FxHashSet};
use speed::SpeedLimits;

use super::network::Landmarks;
use super::{Lane, Network, Origin, xml};
use crate::input::InputError;
use crate::input::text::excerpt;

pub fn read(text: &str, origin: Option<Origin>) -> Result<Network, InputError> {
    let document = Document::parse(text)?;
    let (nodes, is_projected) = projection::positions(&document.nodes, origin);
    let mut speed_limits = SpeedLimits::new(&document);
    let mut landmarks = Landmarks {
        nodes,
        is_projected,
        ..Landmarks::default()
    };
    for node in &document.nodes {
        let tags = node.tags.pairs().iter().cloned();
        landmarks
            .tags
            .extend(tags.map(|(key, value)| (node.id, key, value)));
    }

    let (mut lanes, mut dialects, mut broken) = (Vec::new(), Vec::new(), Vec::new());
    let mut ids = FxHashSet::default();
    for relation in document
        .relations
        .iter()
        .filter(|relation| lanelet::is_lanelet(relation))
    {
        let mut add = || -> Result<(), String> {
            let id = relation
                .id
                .parse()
                .map_err(|_| "its id is not a 64-bit integer")?;
            if !ids.insert(id) {
                return Err("an earlier lanelet has its id".to_owned());
            }
            let forward = Lanelet::new(relation, &document, &landmarks.nodes)?;
            if !rules::admits_cars(&relation.tags) {
                landmarks.barred.insert(id);
                return Ok(());
            }
            let speed_limit = speed_limits.of(relation);
            let backward = rules::is_two_way(&relation.tags).then(|| forward.reversed());
            for (lanelet, reversed) in [forward].into_iter().chain(backward).zip([false, true]) {
                lanes.push(lanelet.lane(id, reversed, speed_limit)?);
                dialects.push(lanelet.is_sml);
                landmarks
                    .bounds
                    .push([lanelet.right.nodes, lanelet.left.nodes]);
            }
            Ok(())
        };
        if let Err(cause) = add() {
            let cause = format!("lanelet {} is skipped: {cause}", excerpt(&relation.id));
            broken.push(InputError::at(relation.line, cause));
        }
    }
    if lanes.is_empty() {
        return Err(explain_no_lanes(text, broken, landmarks.barred.len()));
    }
    connect(&mut lanes, &landmarks.bounds, &dialects);
    let problems = broken.iter().chain(&speed_limits.unreadable);
    let warnings = problems.map(InputError::to_string).collect();
    Ok(Network::new(lanes, landmarks, warnings))
}

fn explain_no_lanes(text: &str, broken: Vec<InputError>, barred: usize) -> InputError {
    let last_line = xml::last_line(text);
    let (line, cause) = match (broken.into_iter().next(), barred) {
        (Some(first), _) => (first.line.unwrap_or(last_line), first.cause),
        (None, 0) => (last_line, "no relation has the tag type=lanelet".to_owned()),
        (None, _) => (last_line, format!("cars may drive on none of its {barred}")),
    };
    InputError::at(line, format!("the map has no usable lanelet; {cause}"))
}

/// Lanes follow each other where they share end nodes, and are neighbours where they share a bound.
fn connect(lanes: &mut [Lane], bounds: &[[Vec<i64>; 2]], is_sml: &[bool]) {
    let ends = |nodes: &[i64]| (nodes[0], nodes[nodes.len() - 1]);
    let mut by_start: FxHashMap<i64, Vec<usize>> = FxHashMap::default();
    let mut by_right: FxHashMap<&[i64], usize> = FxHashMap::default();
    let mut by_left = by_right.clone();
    for (index, [right, left]) in bounds.iter().enumerate() {
        by_start.entry(right[0]).or_default().push(index);
        by_right.entry(right).or_insert(index);
        by_left.entry(left).or_insert(index);
    }
    for (index, [right, left]) in bounds.iter().enumerate() {
        let follows =
            |&next: &usize| is_sml[index] || is_sml[next] || bounds[next][1][0] == ends(left).1;
        let candidates = by_start.get(&ends(right).1).into_iter().flatten();
        let lane = &mut lanes[index];
        lane.successors = candidates.copied().filter(follows).collect();
        lane.left.neighbour = by_right.get(&left[..]).copied();
        lane.right.neighbour = by_left.get(&right[..]).copied();
    }
}
