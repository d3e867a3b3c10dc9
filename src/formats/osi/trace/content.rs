//! The types of message that a trace may hold for a sensor.

use crate::formats::osi::view::View;
use crate::formats::osi::wire;

/// The messages that a sensor can be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    SensorView,
    GroundTruth,
}

impl View {
    pub fn read_as(&mut self, content: Content, message: &[u8]) -> wire::Read {
        match content {
            Content::SensorView => self.read(message),
            Content::GroundTruth => self.read_ground_truth(message),
        }
    }
}
