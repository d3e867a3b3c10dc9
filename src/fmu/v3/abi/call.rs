//! The way from a C function to its instance.

use crate::fmu::Result;
use crate::fmu::boundary::perform;
use crate::fmu::life_cycle::Call;
use crate::fmu::v3::arrays::Fmu;
use crate::fmu::v3::c_types::{Component, Status};

/// Runs `work`, the function `name`, on the instance. All functions share this one panic guard.
pub(super) unsafe fn call(
    c: Component,
    name: &str,
    kind: Call,
    work: &mut dyn FnMut(&mut Fmu) -> Result,
) -> Status {
    // SAFETY: an instance that is not null comes from `instantiate`.
    match unsafe { c.cast::<Fmu>().as_mut() } {
        Some(fmu) => perform(fmu, name, kind, work),
        None => Status::ERROR,
    }
}
