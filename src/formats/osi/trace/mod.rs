//! Trace files, read and written one message at a time.
//!
//! In a `.osi` file each message follows its length, a little-endian `u32`. An `.mcap` file has
//! channels, which name their type.

mod content;
mod format;
mod input;
mod mcap_reader;
#[cfg(feature = "traces")]
mod mcap_writer;
mod measured;
pub mod objects;
mod reader;
mod sensors;
#[cfg(feature = "traces")]
mod writer;

#[cfg(feature = "cli")]
pub use content::Content;
pub use format::{Format, MCAP_MAGIC};
pub use input::Input;
#[cfg(feature = "cli")]
pub use input::Messages;
#[cfg(feature = "traces")]
pub use reader::TraceReader;
#[cfg(feature = "traces")]
pub use writer::{TraceWriter, write_framed};
