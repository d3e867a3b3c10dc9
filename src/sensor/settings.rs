//! The settings that all object sensors share.

use super::limits::{Checked, require_finite, require_non_negative};
use super::{Effects, Timing};
use crate::geometry::{Pose, Vector3};
use crate::scene::{CLEARANCE, Mounting};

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
    /// The sensor's height above the vehicle frame's origin, in metres.
    pub mount_z: f64,
    /// Its tilt in radians, positive downward.
    pub mount_pitch: f64,
    /// Its turn about its own axis in radians, positive with its left side up.
    pub mount_roll: f64,
    /// Traffic passes under an object whose underside is more than this many metres above the road.
    pub overhead_clearance: f64,
}

impl Settings {
    pub(crate) const CORRIDOR_WIDTH: f64 = 3.0;

    pub(super) fn check(&self) -> Checked {
        let Pose { position, yaw } = self.mount;
        [
            position.x,
            position.y,
            self.mount_z,
            self.mount_roll,
            self.mount_pitch,
            yaw,
        ]
        .into_iter()
        .try_for_each(|value| require_finite("mount", value))?;
        require_non_negative("corridor_width", self.corridor_width)?;
        require_non_negative("overhead_clearance", self.overhead_clearance)?;
        self.timing.check()?;
        self.effects.check()
    }

    pub(crate) fn mounting(&self) -> Mounting {
        Mounting {
            position: self.mount.position.push(self.mount_z),
            angles: Vector3::new(self.mount_roll, self.mount_pitch, self.mount.yaw),
        }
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
            mount_z: 0.0,
            mount_pitch: 0.0,
            mount_roll: 0.0,
            overhead_clearance: CLEARANCE,
        }
    }
}

/// The frame in which the object list is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum InputFrame {
    /// The one in which the ego pose is given.
    #[default]
    World,
    /// The vehicle frame, as another sensor reports it.
    Vehicle,
}

/// The frame in which detections are reported.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum OutputFrame {
    /// The vehicle frame.
    #[default]
    Vehicle,
    /// The frame of the sensor's mount.
    Sensor,
    /// The one in which the ego pose is given.
    World,
}

/// The properties that a sensor can measure. The others read 0. By default all pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Passes {
    /// The velocity, and with it the range rate.
    pub velocity: bool,
    /// The heading.
    pub yaw: bool,
    /// The length, the width and the height.
    pub size: bool,
    /// The class.
    pub class: bool,
    /// The brake lights.
    pub brake_lights: bool,
}

impl Default for Passes {
    fn default() -> Self {
        Self {
            velocity: true,
            yaw: true,
            size: true,
            class: true,
            brake_lights: true,
        }
    }
}

/// Whose ids a sensor reports.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ids {
    /// The objects' own, each in the slot of its input.
    #[default]
    Input,
    /// The sensor's track numbers, from 1, packed into the first slots with the oldest first.
    /// An object that is lost and found again gets a new number.
    Local,
}
