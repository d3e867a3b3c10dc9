//! What a sensor says about one slot of an object list.

use serde::{Deserialize, Serialize};

use super::Object;

/// Whether a detection is new. The discriminant is its code in the FMUs, where 0 is "not detected".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    /// The id was also detected in the sample before.
    Detected = 1,
    /// The id was not detected in the sample before.
    New = 2,
}

/// Why an object is not detected, or a detection is false. The discriminant is its code in the FMUs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Reason {
    /// A true detection, an empty slot, or the ego vehicle.
    #[default]
    None = 0,
    /// The object is outside the area that the sensor covers.
    Outside = 1,
    /// Other objects hide it.
    Hidden = 2,
    /// It was missed by chance, or through the weather.
    Missed = 3,
    /// An injected fault blinds the sensor.
    Fault = 4,
    /// The input is not a usable object.
    Invalid = 5,
    /// The detection has no object behind it.
    Ghost = 6,
    /// It is too close to a stronger object, whose detection stands for both.
    Merged = 7,
    /// Its track does not yet have enough hits.
    Unconfirmed = 8,
    /// The list is as long as it may be, and holds nearer objects.
    ListFull = 9,
}

impl Reason {
    /// In the order of the codes.
    const ALL: &[Self] = &[
        Self::None,
        Self::Outside,
        Self::Hidden,
        Self::Missed,
        Self::Fault,
        Self::Invalid,
        Self::Ghost,
        Self::Merged,
        Self::Unconfirmed,
        Self::ListFull,
    ];

    /// A code that stands for no reason gives `None`.
    pub(crate) fn from_code(code: i32) -> Self {
        let reason = Self::ALL.iter().find(|&&reason| reason as i32 == code);
        reason.copied().unwrap_or_default()
    }
}

/// An object as a sensor reports it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Detection {
    /// The measured object, in the sensor's output frame.
    pub object: Object,
    /// Whether it is new.
    pub status: Status,
    /// From the sensor to the measured point, in metres.
    pub range: f64,
    /// Of the measured point, from the sensor's axis, in radians.
    pub azimuth: f64,
    /// In metres per second, negative while the object closes.
    pub range_rate: f64,
    /// From the sensor to the nearest point of the measured box or outline, in metres.
    pub gap: f64,
    /// The deviation of the range noise in force, in metres.
    pub range_std_dev: f64,
    /// The deviation of the azimuth noise in force, in radians.
    pub azimuth_std_dev: f64,
    /// The unhidden share of the view angle, from 0 to 1.
    pub visibility: f64,
    /// The height of the box's centre in the output frame, in metres.
    #[serde(default)]
    pub z: f64,
    /// From the bottom of the box to its top, in metres.
    #[serde(default)]
    pub height: f64,
    /// Of the measured point at the height of the box's centre, above the sensor's axis, in radians.
    #[serde(default)]
    pub elevation: f64,
    /// The chance that a real object is behind it. A sensor without tracks or living ghosts gives 1.
    #[serde(default = "certain")]
    pub existence: f64,
    /// Seconds since its track was first reported.
    #[serde(default)]
    pub age: f64,
    /// Whether it is predicted from earlier samples, and was not measured in this one.
    #[serde(default)]
    pub coasting: bool,
    /// The deviation of the range rate's noise in force, in metres per second.
    #[serde(default)]
    pub range_rate_std_dev: f64,
    /// In a rig's list, a bit for each member that measures it. Any other sensor gives 0.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub sources: i32,
}

fn is_zero(bits: &i32) -> bool {
    *bits == 0
}

fn certain() -> f64 {
    1.0
}

impl Default for Detection {
    /// A point at the sensor, in full view, and measured without noise.
    fn default() -> Self {
        Self {
            object: Object::default(),
            status: Status::New,
            range: 0.0,
            azimuth: 0.0,
            range_rate: 0.0,
            gap: 0.0,
            range_std_dev: 0.0,
            azimuth_std_dev: 0.0,
            visibility: 1.0,
            z: 0.0,
            height: 0.0,
            elevation: 0.0,
            existence: certain(),
            age: 0.0,
            coasting: false,
            range_rate_std_dev: 0.0,
            sources: 0,
        }
    }
}

/// One slot of a sensor's output list that holds a detection, a reason, or both.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Slot {
    /// The slot's place in the list, from 0.
    pub index: usize,
    /// What was measured, if anything.
    pub detection: Option<Detection>,
    /// Why nothing was, or why the detection is false.
    pub reason: Reason,
}

impl Slot {
    pub(crate) fn undetected(index: usize, reason: Reason) -> Self {
        Self {
            index,
            detection: None,
            reason,
        }
    }
}
