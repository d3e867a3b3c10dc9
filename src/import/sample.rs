//! What a sensor reports in one sample, whichever interface it has.

use crate::formats::osi::frames::Placement;
use crate::formats::osi::messages::SensorData;
use crate::scene::{Detection, Reason};

/// What a sensor has measured at one time.
#[derive(Default)]
pub struct Sample {
    /// In the sensor's order. Only a sensor with lists tells of objects that it does not detect.
    pub findings: Vec<Finding>,
    /// An OSMP sensor's `SensorData` as it was sent. It is empty for a sensor with lists.
    pub message: Vec<u8>,
    /// The same, decoded.
    pub data: SensorData,
    /// Where an OSMP sensor was, unless the view had no host.
    pub placement: Option<Placement>,
}

/// What a finding is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Subject {
    /// The object that has this id in the ground truth.
    Object(i64),
    /// The sensor's own number for a ghost, or for an object that it does not name.
    Track(i64),
}

impl Subject {
    /// The id in the ground truth, if it has one.
    pub fn object(self) -> Option<i64> {
        match self {
            Self::Object(id) => Some(id),
            Self::Track(_) => None,
        }
    }
}

/// A detection, or the reason why an object has none.
#[derive(Clone, Copy, Debug)]
pub struct Finding {
    pub subject: Subject,
    /// From a list, its object has the id that the list gives it.
    pub detection: Option<Detection>,
    pub reason: Reason,
}
