//! Sensor models. Every object sensor is a [`Sensor`]: one pipeline around a [`Family`], which
//! decides only what can be seen.

mod effects;
pub mod ego;
mod family;
pub mod generic;
#[cfg(any(test, feature = "cli"))]
pub(crate) mod hard_scenes;
mod intake;
pub mod lane;
mod list;
mod measure;
pub mod path;
mod pipeline;
#[cfg(test)]
pub(crate) mod random_scenes;
pub mod range;
pub mod roadside;
mod sector;
mod settings;
mod timeline;
mod tracks;
mod warning;
mod work;

pub use effects::{Conditions, Effects, Fault, Gaussian, Mode, Noise, Weather};
pub(crate) use effects::{Draws, Quantity};
pub use family::Family;
pub use intake::InputFrame;
pub use list::ObjectList;
pub use measure::{OutputFrame, Passes};
pub(crate) use pipeline::Memory;
pub use pipeline::Sensor;
pub use settings::Settings;
pub(crate) use timeline::Timeline;
pub use timeline::{Sample, StepError, Timing};
pub use tracks::Ids;
pub use warning::Warning;

use crate::scene::limits;
pub use crate::scene::limits::SettingError;

/// Empties a buffer, with room for the most that it may have to hold, so that a busier scene makes
/// no later step allocate.
fn renew<T>(buffer: &mut Vec<T>, room: usize) {
    buffer.clear();
    buffer.reserve(room);
}
