//! ASAM OSI 3: the messages, and the files that hold them.
//!
//! [`messages`] is the plain way to any message. What a sensor does at every step has a streaming
//! codec, which reuses its buffers: [`view`] reads and writes the ground truth, and [`report`]
//! writes the detections.

pub mod age;
pub mod body;
mod body_codec;
mod centre;
pub mod course;
pub mod detections;
pub mod frames;
mod kind;
pub mod known_road;
pub mod landmarks;
pub mod lanes;
pub mod messages;
pub mod motorway;
pub mod report;
pub mod road;
pub mod road_ahead;
pub mod scene;
pub mod surroundings;
#[cfg(test)]
mod tests;
pub mod trace;
mod trailers;
#[cfg(any(test, fuzzing))]
pub mod twin;
pub mod update;
pub mod view;
pub mod wire;

/// The release of OSI that the messages follow.
pub const VERSION: [u32; 3] = [3, 8, 0];

pub(crate) use crate::geometry::Vector3;

/// A time in nanoseconds.
pub type Stamp = i64;

const NANOS: i64 = 1_000_000_000;

/// OSI's id for one of 32 bits: the same bits. In 64 bits, −1 would be OSI's word for no object.
pub fn unsigned_id(id: i64) -> u64 {
    (id as u32).into()
}

pub fn stamp(seconds: f64) -> Stamp {
    let whole = seconds.floor();
    let nanos = ((seconds - whole) * 1e9).round() as i64;
    (whole as i64).saturating_mul(NANOS).saturating_add(nanos)
}

pub fn seconds(stamp: Stamp) -> f64 {
    stamp as f64 / 1e9
}
