//! Leaves room for ghosts. A sensor reports one only in a slot that no object has, so a list that is
//! connected to its last slot is made longer, and with it each list that it feeds.

use super::part::{Content, Part};
use super::wiring::Wire;
use crate::fmu::values::Value;

/// The life in seconds of a ghost that lasts one step, whose length is not known here.
const SHORTEST_LIFE: f64 = 0.02;

/// The further slots that each part needs.
pub fn further_slots(parts: &[Part], wires: &[Wire]) -> Vec<usize> {
    let mut further = vec![0; parts.len()];
    // Each round carries the growth one component on. A loop of lists would grow for ever.
    for _ in 0..parts.len() {
        for (index, part) in parts.iter().enumerate() {
            if let Some(source) = source_of_last_slot(index, parts, wires) {
                further[index] = further[source] + ghost_slots(part);
            }
        }
    }
    further
}

/// The part that drives the last slot of a part's object list, if that list can be made longer.
fn source_of_last_slot(index: usize, parts: &[Part], wires: &[Wire]) -> Option<usize> {
    let Content::Built(_) = parts[index].content else {
        return None;
    };
    let mut variables = parts[index].description.variables.iter();
    let last_slot = variables.rposition(|variable| variable.name.starts_with("objects.status["))?;
    let mut wires = wires.iter();
    let wire = wires.find(|wire| wire.to.part == index && wire.to.variable == last_slot)?;
    Some(wire.from.part)
}

/// A rig needs those of all its members.
fn ghost_slots(part: &Part) -> usize {
    let members = part.description.members();
    let of_members = members
        .iter()
        .map(|name| slots_under(part, &format!("{name}.")));
    slots_under(part, "") + of_members.sum::<usize>()
}

/// Enough for a Poisson number of ghosts, and for those whose tracks coast on after them, by the
/// parameters whose names start with `prefix`.
fn slots_under(part: &Part, prefix: &str) -> usize {
    let find = |name: &str| part.description.find(&format!("{prefix}{name}"));
    let start = |name: &str| match find(name).and_then(|it| it.start.as_ref()) {
        Some(&Value::Real(value)) => value,
        _ => 0.0,
    };
    let life = start("ghost.lifetime")
        .max(start("samplePeriod"))
        .max(SHORTEST_LIFE);
    let coast_time = start("track.coastTime");
    let mean = start("ghostRate") * (1.0 + coast_time / life);
    if mean == 0.0 && coast_time == 0.0 {
        return 0;
    }
    (4.0 + mean + 6.0 * mean.sqrt()).ceil() as usize
}
