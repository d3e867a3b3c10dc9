//! Plays a track table back.

use std::collections::BTreeMap;

use super::ScriptError;
use crate::formats::tracks::Recording;
use crate::geometry::wrap;
use crate::input::InputError;
use crate::scene::Object;

/// A row's time counts as reached within this many seconds, since callers add up their steps.
const TOLERANCE: f64 = 1e-6;

/// Recorded objects. Each exists from its first row to its last, and is interpolated between rows.
#[derive(Clone, Debug, Default)]
pub struct Replay {
    /// For each id, its rows by rising time. None is empty.
    tracks: Vec<Vec<(f64, Object)>>,
    skipped_rows: usize,
    /// What the user should know of how the table was read.
    pub(crate) notes: Vec<String>,
}

impl Replay {
    /// Reads a track table, whose time `start` is to be the start of the simulation.
    pub fn parse(table: &str, start: f64) -> Result<Self, ScriptError> {
        let mut tracks: BTreeMap<i64, Vec<(f64, Object)>> = BTreeMap::new();
        let mut skipped_rows = 0;
        let recording = Recording::parse(table).map_err(ScriptError)?;
        for record in recording.records().map_err(ScriptError)? {
            let record = record.map_err(ScriptError)?;
            let (time, mut object) = (record.time - start, record.object);
            if !record.is_sound {
                skipped_rows += 1;
                continue;
            }
            object.pose.yaw = wrap(object.pose.yaw);
            tracks.entry(object.id).or_default().push((time, object));
        }
        if tracks.is_empty() {
            return Err(ScriptError(InputError::new("the table has no usable row")));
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
        self.tracks.iter().map(|track| track[0].1.id)
    }

    pub(super) fn at(&self, time: f64) -> impl Iterator<Item = Object> {
        self.tracks.iter().filter_map(move |track| {
            let (past, future) =
                track.split_at(track.partition_point(|row| row.0 <= time + TOLERANCE));
            let (before, from) = past.last()?;
            if time <= before + TOLERANCE {
                return Some(*from);
            }
            let (after, to) = future.first()?;
            Some(from.blend(to, (time - before) / (after - before)))
        })
    }
}
