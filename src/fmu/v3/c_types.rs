//! The types of the standard's C headers.

use std::ffi::{c_char, c_void};

pub use crate::fmu::saved::SavedState;
pub use crate::fmu::status::Status;

/// `fmi3Instance`
pub type Component = *mut c_void;
pub type Reference = u32;
/// C's `bool`. A byte and not Rust's `bool`, because the other side may pass any value.
pub type Boolean = u8;
pub type Text = *const c_char;
pub type Binary = *const u8;
/// The pointer that the host gets back in its callbacks.
pub type Environment = *mut c_void;

/// Takes the environment, a status, a category and the message.
pub type Logger = unsafe extern "C" fn(Environment, Status, Text, Text);
/// The callback for intermediate updates, which are never made or asked for.
pub type IntermediateUpdate = *const c_void;
