//! Plays a track table back.

use std::collections::BTreeMap;

use super::ScriptError;
use crate::formats::tracks::{TrackTable, blend};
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
    /// What the user should know of how the table was read.
    pub(crate) notes: Vec<String>,
}

impl Replay {
    /// Reads a track table, whose time `start` is to be the start of the simulation.
    pub fn parse(table: &str, start: f64) -> Result<Self, ScriptError> {
        let mut tracks: BTreeMap<i64, Vec<(f64, Solid)>> = BTreeMap::new();
        let mut skipped_rows = 0;
        let mut recording = TrackTable::parse(table).map_err(ScriptError)?;
        for record in recording.records().map_err(ScriptError)? {
            let record = record.map_err(ScriptError)?;
            if !record.is_sound {
                skipped_rows += 1;
                continue;
            }
            let mut solid = record.solid(0.0);
            solid.object.pose.yaw = wrap(solid.object.pose.yaw);
            let track = tracks.entry(solid.object.id).or_default();
            track.push((record.time - start, solid));
        }
        if tracks.is_empty() {
            return Err(ScriptError(InputError::new("the table has no usable row")));
        }
        if let Some(pauses) = recording.describe_pauses().map_err(ScriptError)? {
            recording.notes.push(format!(
                "an object is moved in a straight line even where its rows are far apart in time or place: {pauses}. \
                 If it is away meanwhile, give it another id when it returns"
            ));
        }
        Ok(Self {
            tracks: tracks.into_values().collect(),
            skipped_rows,
            notes: recording.notes,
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

    /// The object with this id, if it is there at `time`.
    pub(super) fn solid(&self, id: i64, time: f64) -> Option<Solid> {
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
