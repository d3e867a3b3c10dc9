//! Derives from an object's other rows what one of them leaves out.

use rustc_hash::FxHashMap;

use super::heading::Heading;
use super::lookahead::Lookahead;
use super::record::{Record, Records};
use super::survey::Track;
use crate::formats::convention::Reference;
use crate::geometry::{direction, wrap};
use crate::input::InputError;

/// Fills in what is missing from the sound ones of records that are ordered by time, and moves
/// them from the table's `reference` point to the centre.
pub(super) fn complete<'a>(
    records: Records<'a>,
    tracks: &'a [Track],
    reference: Reference,
) -> Records<'a> {
    let (mut records, mut latest) = (Lookahead::new(records), FxHashMap::default());
    let mut next = move || {
        let Some(mut record) = records.pop()? else {
            return Ok(None);
        };
        if record.is_sound {
            let track = &tracks[record.track];
            let last: Option<(Record, Heading)> = latest.remove(&record.track);
            let before = last.map(|(before, _)| before);
            let speed = record.given.only_speed.then_some(record.object.velocity.x);
            if record.given.velocity != [true; 2] {
                let span = span(&record, before, track, &mut records)?;
                derive_velocity(&mut record, span);
            }
            carry_over(&mut record, before, track);
            let heading = heading(&record, last, track);
            record.object.pose.yaw = heading.yaw;
            if track.outlasts(record.time) {
                latest.insert(record.track, (record, heading));
            }
            let object = &mut record.object;
            if let Some(speed) = speed {
                object.velocity = direction(heading.yaw) * speed;
            }
            if reference != Reference::Centre {
                object.pose.position -= direction(heading.yaw) * reference.ahead(object.length);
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
    let near = before.filter(|before| track.is_continuous(before, record));
    let reach = before.map_or(f64::INFINITY, |_| record.time + track.longest_gap);
    let next = if track.outlasts(record.time) {
        ahead.next_of(record.track, reach)?
    } else {
        None
    };
    let after = next.filter(|next| before.is_none() || track.is_continuous(record, next));
    let before = if after.is_some() { near } else { before };
    Ok([before.unwrap_or(*record), after.unwrap_or(*record)])
}

pub(super) fn yaw_rate([before, after]: [Record; 2]) -> f64 {
    let rate = wrap(after.object.pose.yaw - before.object.pose.yaw) / (after.time - before.time);
    if rate.is_finite() { rate } else { 0.0 }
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

/// `last` is the object's record before this one, with its heading.
fn heading(record: &Record, last: Option<(Record, Heading)>, track: &Track) -> Heading {
    if record.given.yaw {
        return Heading::new(record.object.pose.yaw);
    }
    let Some((before, mut heading)) = last else {
        return track.departure.heading();
    };
    if track.is_continuous(&before, record) {
        heading.follow(record, record.time - before.time);
    } else {
        heading.resume(record);
    }
    heading
}

/// An object keeps its size, class and heights. Before it has any, it has the first that it will have.
fn carry_over(record: &mut Record, before: Option<Record>, track: &Track) {
    let earlier = before.map_or(track.heights, |before| before.heights);
    record.heights = record.heights.or(earlier);
    let given = record.given;
    let object = &mut record.object;
    let (length, width, class) = match before.map(|before| before.object) {
        Some(last) => (last.length, last.width, last.class),
        None => (
            track.length.unwrap_or(0.0),
            track.width.unwrap_or(0.0),
            track.class.unwrap_or_default(),
        ),
    };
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
