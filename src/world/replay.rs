//! Plays a track table or an OSI trace back.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::ScriptError;
use crate::formats::options::ReadOptions;
use crate::formats::osi::trace::{Format, Input, objects};
use crate::formats::tracks::{MAX_HELD_ROWS, TrackTable, blend, numbers_for};
use crate::geometry::wrap;
use crate::input::InputError;
use crate::scene::Solid;

/// A row's time counts as reached within this many seconds, since callers add up their steps.
const TOLERANCE: f64 = 1e-6;

/// Recorded objects. Each exists from its first row to its last, and is interpolated between rows.
#[derive(Clone, Debug, Default)]
pub struct Replay {
    /// For each id in rising order, its rows by rising time. None is empty.
    tracks: Vec<Vec<(f64, Solid)>>,
    skipped_rows: usize,
    /// The ids of the objects whose z is given. Any other stands on the road.
    placed: BTreeSet<i64>,
    /// What the user should know of how the table was read.
    pub(crate) notes: Vec<String>,
}

impl Replay {
    /// Reads a track table, whose time `start` is to be the start of the simulation.
    pub fn parse(table: &str, start: f64) -> Result<Self, ScriptError> {
        Self::of_table(table, None, &ReadOptions::default(), start).map_err(ScriptError)
    }

    /// `file` is where the table came from.
    pub(crate) fn of_table(
        table: &str,
        file: Option<&Path>,
        options: &ReadOptions,
        start: f64,
    ) -> Result<Self, InputError> {
        let mut placed = BTreeSet::new();
        let mut tracks: BTreeMap<i64, Vec<(f64, Solid)>> = BTreeMap::new();
        let mut skipped_rows = 0;
        let mut recording = TrackTable::parse(table, options, file)?;
        for record in recording.records()? {
            let record = record?;
            if !record.is_sound {
                skipped_rows += 1;
                continue;
            }
            placed.extend(record.has_z().then_some(record.object.id));
            let mut solid = record.solid(0.0);
            solid.object.pose.yaw = wrap(solid.object.pose.yaw);
            let track = tracks.entry(solid.object.id).or_default();
            track.push((record.time - start, solid));
        }
        if tracks.is_empty() {
            return Err(InputError::new("the table has no usable row"));
        }
        if let Some(pauses) = recording.describe_pauses()? {
            recording.notes.push(format!(
                "an object is moved in a straight line even where its rows are far apart in time or place: {pauses}. \
                 If it is away meanwhile, give it another id when it returns"
            ));
        }
        Ok(Self {
            tracks: tracks.into_values().collect(),
            skipped_rows,
            placed,
            notes: recording.notes,
        })
    }

    /// Every object of a trace, with its host.
    pub(crate) fn of_trace(
        file: &Path,
        format: Format,
        options: &ReadOptions,
        start: f64,
    ) -> Result<Self, InputError> {
        let input = Input::find(file, format, options)?;
        let found = objects::read(&input, MAX_HELD_ROWS)?;
        if found.tracks.is_empty() {
            return Err(InputError::new("the trace has no usable object"));
        }
        // OSI lets a stationary object have the id of a moving one.
        let label = |&(is_stationary, id): &(bool, u64)| {
            let is_taken = is_stationary && found.tracks.contains_key(&(false, id));
            format!("{}{id}", if is_taken { "stationary " } else { "" })
        };
        let ids = numbers_for(found.tracks.keys().map(label))?;
        let mut tracks = BTreeMap::new();
        for (id, mut track) in ids.into_iter().zip(found.tracks.into_values()) {
            for (time, solid) in &mut track {
                *time -= start;
                solid.object.id = id;
                solid.object.pose.yaw = wrap(solid.object.pose.yaw);
            }
            tracks.insert(id, track);
        }
        let has_z = |track: &&Vec<(f64, Solid)>| track[0].1.height > 0.0;
        Ok(Self {
            placed: tracks
                .values()
                .filter(has_z)
                .map(|track| track[0].1.object.id)
                .collect(),
            tracks: tracks.into_values().collect(),
            skipped_rows: found.skipped,
            notes: [input.notes, found.notes].concat(),
        })
    }

    /// How many rows held NaN, infinity or a negative size, or repeated an id at one time.
    pub fn skipped_rows(&self) -> usize {
        self.skipped_rows
    }

    /// The seconds from the start of the simulation to the first row and to the last.
    pub(crate) fn period(&self) -> Option<(f64, f64)> {
        let periods = self
            .tracks
            .iter()
            .map(|track| (track[0].0, track[track.len() - 1].0));
        periods.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = i64> {
        self.tracks.iter().map(|track| track[0].1.object.id)
    }

    pub(super) fn at(&self, time: f64) -> impl Iterator<Item = Solid> {
        (self.tracks.iter()).filter_map(move |track| state(track, time))
    }

    /// The z of the bottom of the object with this id, if the recording gives it at `time`.
    pub(super) fn level(&self, id: i64, time: f64) -> Option<f64> {
        let solid = self
            .state_of(id, time)
            .filter(|_| self.placed.contains(&id))?;
        Some(solid.z - solid.height / 2.0)
    }

    /// The object with this id, if it is there at `time`. Its z counts from a road at `level`.
    pub(super) fn solid(&self, id: i64, time: f64, level: f64) -> Option<Solid> {
        let mut solid = self.state_of(id, time)?;
        if self.placed.contains(&id) {
            solid.z -= level;
        }
        Some(solid)
    }

    fn state_of(&self, id: i64, time: f64) -> Option<Solid> {
        let index = (self.tracks).binary_search_by_key(&id, |track| track[0].1.object.id);
        state(&self.tracks[index.ok()?], time)
    }
}

fn state(track: &[(f64, Solid)], time: f64) -> Option<Solid> {
    let (past, future) = track.split_at(track.partition_point(|row| row.0 <= time + TOLERANCE));
    let (before, from) = past.last()?;
    if time <= before + TOLERANCE {
        return Some(*from);
    }
    let (after, to) = future.first()?;
    Some(blend(from, to, (time - before) / (after - before)))
}
