//! The types of the standard's C headers.

pub use libc::{c_char, c_int, c_uint, c_void};

pub use crate::fmu::saved::SavedState;
pub use crate::fmu::status::Status;

pub type Component = *mut c_void;
pub type Reference = c_uint;
pub type Boolean = c_int;
pub type Text = *const c_char;

/// `fmi2Type`
pub const CO_SIMULATION: c_int = 1;
/// `fmi2StatusKind`
pub const LAST_SUCCESSFUL_TIME: c_int = 2;
/// `fmi2StatusKind`
pub const TERMINATED: c_int = 3;

/// Takes the environment, the instance name, a status, a category and a printf format.
pub type Logger = unsafe extern "C" fn(*mut c_void, Text, Status, Text, Text, ...);

/// `fmi2CallbackFunctions`
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Callbacks {
    pub logger: Option<Logger>,
    pub allocate_memory: Option<unsafe extern "C" fn(usize, usize) -> *mut c_void>,
    pub free_memory: Option<unsafe extern "C" fn(*mut c_void)>,
    pub step_finished: Option<unsafe extern "C" fn(*mut c_void, Status)>,
    pub environment: *mut c_void,
}
