//! OSI counts a track's `age` up to the message's `timestamp`, and a sensor counts it up to its
//! measurement. The two differ by the latency.

use super::messages::{SensorData, tag};
use super::wire::each_field;
use super::{Stamp, seconds, stamp};

/// The lists of tracked items in a `SensorData`, each with the number of its items' header.
const TRACKED: [(u32, u32); 3] = [
    (
        tag::SensorData::moving_object,
        tag::DetectedMovingObject::header,
    ),
    (
        tag::SensorData::stationary_object,
        tag::DetectedStationaryObject::header,
    ),
    (
        tag::SensorData::lane_boundary,
        tag::DetectedLaneBoundary::header,
    ),
];

/// Appends the encoded fields of a `SensorData` to `out`, with every item older by `delay`.
pub fn append_aged(out: &mut Vec<u8>, fields: &[u8], delay: Stamp) {
    let start = out.len();
    out.extend_from_slice(fields);
    if delay <= 0 {
        return;
    }
    let copy = &mut out[start..];
    // Damage is passed on as it is, for the message's reader to find.
    let _ = each_field(fields, |item| {
        let Some(&(_, header)) = TRACKED.iter().find(|list| list.0 == item.number) else {
            return Ok(());
        };
        item.within(header, |header| {
            header.within(tag::DetectedItemHeader::age, |age| {
                let (value, place) = age.double_in(fields)?;
                copy[place].copy_from_slice(&(value + seconds(delay)).to_le_bytes());
                Ok(())
            })
        })
    });
}

/// How old an item of `data` was when it was measured, in seconds, if the message gives it this `age`.
pub(super) fn at_measurement(age: f64, data: &SensorData) -> f64 {
    let times = data
        .timestamp
        .as_ref()
        .zip(data.last_measurement_time.as_ref());
    match times.map(|(sent, measured)| sent.stamp().saturating_sub(measured.stamp())) {
        Some(delay @ 1..) => seconds(stamp(age).saturating_sub(delay).max(0)),
        _ => age,
    }
}
