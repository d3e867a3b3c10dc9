//! Scripted road users. Each one's state is a function of time and of when the ego has set off its
//! actions, so it is exact at any step size.

mod actor;
mod cue;
mod script;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use actor::Actor;
pub(crate) use cue::Cue;
use script::Script;
use serde_json::value::RawValue;

use super::ScriptError;
use crate::input::{InputError, json};
use crate::road::Network;
use crate::scene::{Object, Solid};

/// Road users that do what a script says, at given times or when the ego comes near.
#[derive(Clone, Debug, Default)]
pub struct Actors {
    all: Vec<Actor>,
    /// The z and the height of each that is given one, by id.
    heights: BTreeMap<i64, (f64, f64)>,
}

impl Actors {
    /// Reads a JSON list of actors, and places them on `network`.
    pub fn parse(text: &str, network: &Network) -> Result<Self, ScriptError> {
        let text = json::standard(text).map_err(ScriptError)?;
        let parts: Vec<&RawValue> = json::parse_standard(&text).map_err(ScriptError)?;
        let scripts = parts.iter().map(|part| json::parse_part(part, &text));
        let scripts: Vec<Script> = scripts.collect::<Result<_, _>>().map_err(ScriptError)?;
        let given: BTreeSet<_> = scripts.iter().filter_map(|script| script.id).collect();
        let mut free_ids = (1..)
            .map(|count: i32| -count)
            .filter(|id| !given.contains(id));
        let mut ids = BTreeSet::new();
        let mut heights = BTreeMap::new();
        let actors = scripts.iter().enumerate().map(|(index, script)| {
            let id = script.id.or_else(|| free_ids.next()).unwrap_or_default();
            let actor = if ids.insert(id) {
                script.heights().and_then(|given| {
                    heights.extend(given.map(|given| (id.into(), given)));
                    Actor::new(script, id.into(), network)
                })
            } else {
                Err(format!("an earlier actor has its id, {id}"))
            };
            actor.map_err(|cause| {
                let line = json::line_of(parts[index], &text);
                ScriptError(InputError::at(
                    line,
                    format!("actor {}: {cause}", index + 1),
                ))
            })
        });
        let all = actors.collect::<Result<_, _>>()?;
        Ok(Self { all, heights })
    }

    /// Whether there are none.
    pub(crate) fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    /// Whether an action has yet to be set off by the ego.
    pub(super) fn are_waiting(&self) -> bool {
        self.all.iter().any(Actor::is_waiting)
    }

    /// The first action that the ego sets off in a span of time. `ego_at` gives the ego's box.
    pub(super) fn next_cue(
        &self,
        ego_at: impl Fn(f64) -> Object,
        span: Range<f64>,
        network: &Network,
    ) -> Option<Cue> {
        let cues = (self.all.iter()).flat_map(|actor| actor.cues(&ego_at, span.clone(), network));
        cues.min_by(|a, b| a.time.total_cmp(&b.time))
    }

    /// Plans the actors' motion with these cues. The error has the id of one that cannot follow.
    pub(super) fn follow(&mut self, cues: &[Cue], network: &Network) -> Result<(), (i64, String)> {
        (self.all.iter_mut()).try_for_each(|actor| {
            let id = actor.body.id;
            actor.plan(cues, network).map_err(|cause| (id, cause))
        })
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = i64> {
        self.all.iter().map(|actor| actor.body.id)
    }

    /// The z of the lane that the actor with this id is placed on.
    pub(super) fn first_level(&self, id: i64) -> Option<f64> {
        let actor = self.all.iter().find(|actor| actor.body.id == id)?;
        actor.first_level
    }

    /// The heights of the actor with this id, if its script gives any.
    pub(super) fn solid(&self, id: i64) -> Option<Solid> {
        let &(z, height) = self.heights.get(&id)?;
        Some(Solid::new(Object::default(), z, height))
    }

    /// Those that are on the map, `time` seconds after the start.
    pub(super) fn at(&self, time: f64, network: &Network) -> impl Iterator<Item = Object> {
        self.all
            .iter()
            .filter_map(move |actor| actor.at(time, network))
    }
}
