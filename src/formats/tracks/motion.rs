//! Derives from an object's other rows what one of them leaves out.

use rustc_hash::FxHashMap;

use super::lookahead::Lookahead;
use super::reader::Given;
use super::survey::Track;
use super::{Record, Records};
use crate::geometry::{bearing, wrap};
use crate::input::InputError;
use crate::scene::Object;

/// Below this many metres per second, the direction of motion is mostly noise.
const LEAST_SPEED: f64 = 0.1;

/// Fills in what is missing from the sound ones of records that are ordered by time.
pub(super) fn complete<'a>(records: Records<'a>, tracks: &'a [Track]) -> Records<'a> {
    let (mut records, mut latest) = (Lookahead::new(records), FxHashMap::default());
    let mut next = move || {
        let Some(mut record) = records.pop()? else {
            return Ok(None);
        };
        if record.is_sound {
            let (track, before) = (&tracks[record.track], latest.remove(&record.track));
            if record.given.velocity != [true; 2] {
                let span = span(&record, before, track, &mut records)?;
                derive_velocity(&mut record, span);
            }
            carry_over(&mut record, before, track);
            if track.outlasts(record.time) {
                latest.insert(record.track, record);
            }
        }
        Ok(Some(record))
    };
    Box::new(std::iter::from_fn(move || next().transpose()))
}

/// The records on each side, for a central difference. At a track's end or at a pause, the record
/// itself stands for one of them.
pub(super) fn span(
    record: &Record,
    before: Option<Record>,
    track: &Track,
    ahead: &mut Lookahead,
) -> Result<[Record; 2], InputError> {
    let near = before.filter(|before| record.time - before.time <= track.longest_delay());
    let reach = before.map_or(f64::INFINITY, |_| record.time + track.longest_delay());
    let after = match track.outlasts(record.time) {
        true => ahead.next_of(record.track, reach)?,
        false => None,
    };
    let before = if after.is_some() { near } else { before };
    Ok([before, after].map(|side| side.unwrap_or(*record)))
}

pub(super) fn yaw_rate([before, after]: [Record; 2]) -> f64 {
    let rate = wrap(after.object.pose.yaw - before.object.pose.yaw) / (after.time - before.time);
    if rate.is_finite() { rate } else { 0.0 }
}

/// Unless the table gives its yaw, an object faces the way it moves.
pub(super) fn evident_yaw(object: &Object, given: Given) -> Option<f64> {
    match given.yaw {
        true => Some(object.pose.yaw),
        false => (object.velocity.norm() >= LEAST_SPEED).then(|| bearing(object.velocity)),
    }
}

fn derive_velocity(record: &mut Record, [before, after]: [Record; 2]) {
    let moved = after.object.pose.position - before.object.pose.position;
    let elapsed = after.time - before.time;
    for axis in 0..2 {
        if !record.given.velocity[axis] && elapsed > 0.0 {
            record.object.velocity[axis] = moved[axis] / elapsed;
        }
    }
}

/// An object keeps its heading, size and class. Before it has any, it has the first that it will have.
fn carry_over(record: &mut Record, before: Option<Record>, track: &Track) {
    let (object, given) = (&mut record.object, record.given);
    let (yaw, length, width, class) = match before.map(|before| before.object) {
        Some(last) => (last.pose.yaw, last.length, last.width, last.class),
        None => (
            track.yaw.unwrap_or(0.0),
            track.length.unwrap_or(0.0),
            track.width.unwrap_or(0.0),
            track.class.unwrap_or_default(),
        ),
    };
    object.pose.yaw = evident_yaw(object, given).unwrap_or(yaw);
    if !given.length {
        object.length = length;
    }
    if !given.width {
        object.width = width;
    }
    if !given.class {
        object.class = class;
    }
}
