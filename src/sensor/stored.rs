//! What a saved state holds of an object sensor.
//!
//! These structs are a released format. They stand apart from the working ones, so that those can
//! change. A new field needs a default, and any other change a new format with a migration.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::clock::SampleClock;
use super::motion_check::MotionCheck;
use super::{Family, ObjectList};
use crate::geometry::{Pose, Vector};
use crate::scene::{Ego, Object, Role};

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub(crate) struct StoredSensor<F: Family> {
    pub(super) timeline: SampleClock<ObjectList<F::Reading>>,
    pub(super) history: StoredSampler<F::Memory>,
    pub(super) motion: MotionCheck,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct StoredSampler<M> {
    pub(super) seed: u64,
    pub(super) family: M,
    pub(super) last_sample: Option<StoredFix>,
    pub(super) error_memory: Vec<StoredErrors>,
    pub(super) ghosts: Vec<StoredGhost>,
    pub(super) last_ghost_number: i64,
    pub(super) tracks: Vec<StoredTrack>,
    pub(super) track_states: Vec<StoredTrackState>,
    pub(super) last_track_number: i64,
}

#[derive(Serialize, Deserialize)]
pub(super) struct StoredFix {
    pub time: f64,
    pub ego: Ego,
    pub mount: Pose,
    pub has_moved: bool,
}

#[derive(Serialize, Deserialize)]
pub(super) struct StoredErrors {
    pub id: i64,
    pub time: f64,
    /// One for each channel, in their order.
    pub values: Vec<f64>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct StoredGhost {
    pub object: Object,
    pub height: f64,
}

#[derive(Serialize, Deserialize)]
pub(super) struct StoredTrack {
    pub id: i64,
    pub window: u64,
    pub is_confirmed: bool,
    pub last_hit: f64,
    pub hits: u32,
    pub ghost_odds: f64,
    pub number: i64,
    pub since: f64,
    pub was_reported: bool,
    pub slot: Option<usize>,
}

/// What a track coasts on from.
#[derive(Serialize, Deserialize)]
pub(super) struct StoredTrackState {
    pub object: Object,
    pub z: f64,
    pub height: f64,
    pub point: Vector,
    pub visibility: f64,
    pub chance: f64,
    pub range_error: f64,
    pub range_rate_error: f64,
    /// Of range, azimuth, range rate, the velocity along and across the line of sight, yaw and size.
    pub std_devs: [f64; 7],
    pub role: Role,
    pub lean: Vector,
    pub climb: f64,
    pub codes: [i32; 4],
    pub has_outline: bool,
    pub is_misclassified: bool,
    pub is_ghost: bool,
}

/// Rewrites a sensor of format 1 as today's [`StoredSensor`].
pub(crate) fn sensor_from_format_1(stored: &Value) -> Value {
    json!({
        "timeline": stored["timeline"],
        "history": sampler_from_format_1(&stored["history"]),
        "motion": stored["history"]["motion"],
    })
}

/// Rewrites the history of format 1 as today's [`StoredSampler`]. Its tracks were exactly the
/// detections of its last sample, and nothing else had a memory.
pub(crate) fn sampler_from_format_1(history: &Value) -> Value {
    let track = |track: &Value| {
        let since = track["since"].as_f64().unwrap_or(0.0);
        json!({
            "id": track["id"], "number": track["number"], "since": since, "last_hit": since,
            "window": 1, "hits": 1, "ghost_odds": 0.0, "is_confirmed": true, "was_reported": true,
        })
    };
    let tracks = history["tracks"]["tracks"].as_array();
    json!({
        "seed": history["seed"],
        "family": history["family"],
        "error_memory": [],
        "ghosts": [],
        "last_ghost_number": history["ghosts"],
        "tracks": tracks.map(|tracks| tracks.iter().map(track).collect::<Vec<_>>()),
        "track_states": [],
        "last_track_number": history["tracks"]["last_number"],
    })
}
