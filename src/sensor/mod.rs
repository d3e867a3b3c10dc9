//! Sensor models. Every object sensor is a [`Sensor`]: a clock, and one way through the stages of a
//! measurement, of which a [`Family`] supplies only the first: what can be seen.

mod aperture;
mod clock;
mod clocked;
mod effects;
pub mod ego;
mod errors;
mod family;
pub mod fusion;
pub mod generic;
#[cfg(any(test, feature = "cli"))]
pub(crate) mod hard_scenes;
pub mod lane;
mod list;
mod measurement;
mod motion_check;
mod odometry;
mod on_map;
pub mod path;
#[cfg(test)]
pub(crate) mod random_scenes;
pub mod range;
#[cfg(test)]
mod ray_caster;
mod realism;
pub(crate) mod rig;
pub mod roadside;
mod sampler;
mod sector;
mod settings;
mod sighting;
pub(crate) mod stored;
#[cfg(test)]
mod tests;
mod tracking;
mod view;
mod warning;
mod work;

pub(crate) use clock::{Repeat, SampleClock};
pub use clock::{Sample, StepError, Timing};
pub use clocked::Sensor;
pub use effects::{Conditions, Effects, Fault, Gaussian, Mode, Noise, Weather};
pub(crate) use effects::{Draws, Quantity};
pub use family::Family;
pub use list::ObjectList;
pub(crate) use measurement::Measurement;
pub(crate) use on_map::OriginCheck;
pub use realism::{
    Classification, Confusion, Correlation, Detectability, ErrorModel, ErrorModels, PerClass,
    RadarEquation, Realism, ReferencePoint, ReportedExtent, Resolution, Table, TableError,
    Tracking,
};
pub(crate) use realism::{MAX_CROSS_SECTION, usual_cross_section};
pub(crate) use sampler::{Layout, Sampler, Scene};
pub use settings::{Ids, InputFrame, OutputFrame, Passes, Settings};
pub use warning::Warning;

use crate::scene::limits;
pub use crate::scene::limits::SettingError;

/// Empties a buffer, with room for the most that it may have to hold, so that a busier scene makes
/// no later step allocate.
fn renew<T>(buffer: &mut Vec<T>, room: usize) {
    buffer.clear();
    buffer.reserve(room);
}
