//! The types of the standard's C headers.

pub use libc::{c_char, c_int, c_uint, c_void};

pub type Component = *mut c_void;
pub type SavedState = *mut c_void;
pub type Reference = c_uint;
pub type Boolean = c_int;
pub type Text = *const c_char;

/// `fmi2Status`. An integer and not an enum, because another FMU may return any value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Status(pub c_int);

impl Status {
    pub const OK: Self = Self(0);
    pub const WARNING: Self = Self(1);
    pub const DISCARD: Self = Self(2);
    pub const ERROR: Self = Self(3);
    pub const FATAL: Self = Self(4);
}

impl std::fmt::Display for Status {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let names = ["OK", "Warning", "Discard", "Error", "Fatal", "Pending"];
        match names.get(self.0 as usize) {
            Some(name) => write!(formatter, "fmi2{name}"),
            None => write!(formatter, "the unknown status {}", self.0),
        }
    }
}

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
