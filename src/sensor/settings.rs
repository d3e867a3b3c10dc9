//! The settings that all object sensors share.

use super::limits::{Checked, require_finite, require_non_negative};
use super::{Effects, Ids, InputFrame, OutputFrame, Passes, Timing};
use crate::geometry::Pose;

/// What all object sensors can be told. The default is an ideal sensor at the vehicle's origin.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    /// The sensor in the vehicle frame.
    pub mount: Pose,
    /// The frame of the objects that go in.
    pub input_frame: InputFrame,
    /// The frame of the detections that come out.
    pub output_frame: OutputFrame,
    /// The sample period and the latency.
    pub timing: Timing,
    /// Noise, misses, ghosts and weather.
    pub effects: Effects,
    /// The properties that are measured.
    pub passes: Passes,
    /// Whose ids are reported.
    pub ids: Ids,
    /// The full width of the corridor in which the lead is sought, in metres.
    pub corridor_width: f64,
}

impl Settings {
    pub(crate) const CORRIDOR_WIDTH: f64 = 3.0;

    pub(super) fn check(&self) -> Checked {
        let Pose { position, yaw } = self.mount;
        [position.x, position.y, yaw]
            .into_iter()
            .try_for_each(|value| require_finite("mount", value))?;
        require_non_negative("corridor_width", self.corridor_width)?;
        self.timing.check()?;
        self.effects.check()
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            mount: Pose::default(),
            input_frame: InputFrame::default(),
            output_frame: OutputFrame::default(),
            timing: Timing::default(),
            effects: Effects::default(),
            passes: Passes::default(),
            ids: Ids::default(),
            corridor_width: Self::CORRIDOR_WIDTH,
        }
    }
}
