//! How a call went. Both versions of FMI number their statuses alike.

use std::ffi::c_int;

use super::version::Version;

/// `fmi2Status` and `fmi3Status`. An integer and not an enum, because another FMU may return any value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Status(pub c_int);

impl Status {
    pub const OK: Self = Self(0);
    pub const WARNING: Self = Self(1);
    pub const DISCARD: Self = Self(2);
    pub const ERROR: Self = Self(3);
    pub const FATAL: Self = Self(4);

    pub fn name(self, version: Version) -> String {
        let names = ["OK", "Warning", "Discard", "Error", "Fatal"];
        match names.get(self.0 as usize) {
            Some(name) => version.term(&format!("fmi2{name}")),
            None if (self.0, version) == (5, Version::V2) => "fmi2Pending".to_owned(),
            None => format!("the unknown status {}", self.0),
        }
    }
}
