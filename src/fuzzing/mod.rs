//! What must hold for any bytes. `fuzz/run` searches for bytes that break it, and the tests try a
//! seeded few.

#[allow(unsafe_code)]
mod osi;
#[cfg(feature = "cli")]
mod texts;

pub use osi::*;
#[cfg(feature = "cli")]
pub use texts::*;
