//! Between OSI's ids and the sampler's. Some simulators count moving and stationary objects apart,
//! so the sampler knows a stationary one by an id with other high bits.

use crate::formats::osi::body::{Body, Kind};
use crate::sensor::Measurement;

const STATIONARY: u64 = 0xa5 << 56;

/// The sampler's id of a body.
#[inline]
pub fn key(body: &Body) -> i64 {
    toggle(body.id, body.kind).cast_signed()
}

/// The ground truth's id of the object behind a measurement, or the id of a ghost.
#[inline]
pub fn source_id(seen: &Measurement) -> u64 {
    let kind = Kind::from_codes(seen.particulars.codes);
    toggle(seen.object.id.cast_unsigned(), kind)
}

fn toggle(id: u64, kind: Kind) -> u64 {
    if kind.stationary { id ^ STATIONARY } else { id }
}
