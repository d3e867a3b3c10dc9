//! Derives from an object's positions what a track table leaves out.

use super::tracks::Record;
use crate::geometry::{bearing, wrap};

/// Below this many metres per second, the direction of motion is mostly noise.
const LEAST_SPEED: f64 = 0.1;

/// Which of a record's optional values the table held.
#[derive(Clone, Copy, Debug)]
pub(super) struct Given {
    pub yaw: bool,
    pub velocity: [bool; 2],
}

/// Fills in the missing velocities and headings of records that are ordered by time, and names them.
pub(super) fn complete(records: &mut [Record]) -> Vec<&'static str> {
    let lacks_velocity = records
        .iter()
        .any(|record| record.given.velocity != [true; 2]);
    let lacks_yaw = records.iter().any(|record| !record.given.yaw);
    if lacks_velocity || lacks_yaw {
        let mut by_id: Vec<&mut Record> = records
            .iter_mut()
            .filter(|record| record.object.is_usable())
            .collect();
        by_id.sort_by_key(|record| record.object.id);
        for track in by_id.chunk_by_mut(|a, b| a.object.id == b.object.id) {
            derive_velocity(track);
            derive_yaw(track);
        }
    }
    let derived = [(lacks_velocity, "velocity"), (lacks_yaw, "yaw")];
    derived
        .into_iter()
        .filter_map(|(lacks, name)| lacks.then_some(name))
        .collect()
}

/// The yaw rate at one record of a track.
pub(super) fn yaw_rate(track: &[&Record], index: usize) -> f64 {
    let (before, after) = neighbours(track, index);
    let rate = wrap(after.object.pose.yaw - before.object.pose.yaw) / (after.time - before.time);
    if rate.is_finite() { rate } else { 0.0 }
}

/// The records on each side, for a central difference. At a track's end, the record itself.
fn neighbours<T>(track: &[T], index: usize) -> (&T, &T) {
    (
        &track[index.saturating_sub(1)],
        track.get(index + 1).unwrap_or(&track[index]),
    )
}

fn derive_velocity(track: &mut [&mut Record]) {
    for index in 0..track.len() {
        let (before, after) = neighbours(track, index);
        let (moved, elapsed) = (
            after.object.pose.position - before.object.pose.position,
            after.time - before.time,
        );
        for axis in 0..2 {
            if !track[index].given.velocity[axis] && elapsed > 0.0 {
                track[index].object.velocity[axis] = moved[axis] / elapsed;
            }
        }
    }
}

/// An object faces the way it moves. At rest it keeps its heading, or has the one it will set off in.
fn derive_yaw(track: &mut [&mut Record]) {
    let evident = |record: &Record| match record.given.yaw {
        true => Some(record.object.pose.yaw),
        false => {
            (record.object.velocity.norm() >= LEAST_SPEED).then(|| bearing(record.object.velocity))
        }
    };
    let mut yaw = track
        .iter()
        .find_map(|record| evident(record))
        .unwrap_or(0.0);
    for record in track {
        yaw = evident(record).unwrap_or(yaw);
        record.object.pose.yaw = yaw;
    }
}
