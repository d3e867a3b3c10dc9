//! Gathers the states of each object of a trace, as a track table has them.

use std::collections::BTreeMap;

use super::input::Input;
use crate::formats::osi::body::Body;
use crate::formats::osi::scene::Scene;
use crate::formats::osi::view::View;
use crate::formats::osi::{seconds, stamp};
use crate::geometry::Vector;
use crate::input::InputError;
use crate::scene::Solid;

/// The seconds between messages that have no time.
const USUAL_STEP: f64 = 0.1;
/// An outline that fills less than this share of its box is nothing like the box.
const LEAST_FILL: f64 = 0.75;

#[derive(Default)]
pub struct Objects {
    /// The states by rising time, for whether an object is stationary and for its id.
    pub tracks: BTreeMap<(bool, u64), Vec<(f64, Solid)>>,
    /// How many states held NaN, infinity or a negative size, or repeated an id at one time.
    pub skipped: usize,
    /// What the user should know of how they were read.
    pub notes: Vec<String>,
}

/// A stationary object stays to the end, since simulators send it only once.
pub fn read(input: &Input, most_states: usize) -> Result<Objects, InputError> {
    let mut objects = Objects::default();
    let mut messages = input.open()?;
    let mut message = Vec::new();
    let mut view = View::default();
    let mut scene = Scene::default();
    let mut now = None;
    let mut damaged = 0;
    let mut states = 0;
    let mut outline = None;
    while messages.next(&mut message)? {
        if view.read_as(input.content, &message).is_err() {
            damaged += 1;
            continue;
        }
        messages.check_order(&view)?;
        let untimed = now.map_or(0, |before: i64| before.saturating_add(stamp(USUAL_STEP)));
        let time = *now.insert(view.stamp.unwrap_or(untimed));
        scene.update(&mut view, time);
        for body in view.moving.iter().chain(&view.stationary) {
            if body.kind.stationary && !fills_its_box(body, view.polygon(body).unwrap_or_default())
            {
                outline.get_or_insert(body.id);
            } else {
                states += usize::from(objects.add(body, seconds(time)));
            }
        }
        if states > most_states {
            return Err(InputError::new(format!(
                "the trace has too many states of objects; expected at most {most_states}"
            )));
        }
    }
    let end = seconds(now.unwrap_or(0));
    for (_, track) in objects.tracks.range_mut((true, 0)..) {
        let last = track.last().filter(|(time, _)| *time < end);
        track.extend(last.map(|&(_, solid)| (end, solid)));
    }
    let skipped = (damaged > 0).then(|| format!("damaged messages are skipped: {damaged}"));
    objects.notes.extend(skipped);
    objects.notes.extend(outline.map(|id| {
        format!(
            "stationary objects whose outline is unlike their box are left out, such as id {id}"
        )
    }));
    Ok(objects)
}

impl Objects {
    /// Says whether it has added a state.
    fn add(&mut self, body: &Body, time: f64) -> bool {
        let key = (body.kind.stationary, body.id);
        let solid = body.solid();
        let last = self.tracks.get(&key).and_then(|track| track.last());
        if body.kind.stationary && last.is_some_and(|(_, last)| *last == solid) {
            return false;
        }
        if !body.is_usable() || last.is_some_and(|(before, _)| *before >= time) {
            self.skipped += 1;
            return false;
        }
        self.tracks.entry(key).or_default().push((time, solid));
        true
    }
}

fn fills_its_box(body: &Body, polygon: &[Vector]) -> bool {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let area = edges.map(|(from, to)| from.perp(to)).sum::<f64>().abs() / 2.0;
    let box_area = body.size.x * body.size.y;
    polygon.is_empty() || (LEAST_FILL * box_area..=box_area / LEAST_FILL).contains(&area)
}
