//! Track tables: a row for each object at each time. A file that is ordered by time is read again
//! for each use, so that its length costs no memory; any other table is held and sorted.

mod columns;
mod frames;
mod heights;
mod ids;
mod layout;
mod lookahead;
#[cfg(feature = "cli")]
pub mod measured;
mod meta;
mod motion;
mod pauses;
mod plausibility;
mod playback;
mod reader;
mod record;
mod survey;
mod table;
mod words;

#[cfg(feature = "cli")]
pub use frames::{Frame, Frames};
pub use heights::blend;
#[cfg(feature = "cli")]
pub use layout::Mapping;
#[cfg(feature = "cli")]
pub use playback::{Observer, Playback};
pub use table::TrackTable;
