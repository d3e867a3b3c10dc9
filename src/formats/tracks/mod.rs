//! Track tables: a row for each object at each time. A file that is ordered by time is read again
//! for each use, so that its length costs no memory; any other table is held and sorted.

mod classes;
mod columns;
mod frames;
mod heading;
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

#[cfg(feature = "cli")]
pub use frames::{Frame, Frames};
pub use heights::blend;
pub use ids::numbers_for;
#[cfg(feature = "cli")]
pub use meta::companions;
#[cfg(feature = "cli")]
pub use playback::{Observer, Playback};
pub use record::MAX_HELD_ROWS;
pub use table::TrackTable;
