//! The way from a C function to its instance, and back to a status.

use crate::fmu::Result;
use crate::fmu::boundary::perform;
use crate::fmu::life_cycle::Call;
use crate::fmu::v2::c_types::{Component, Status};
use crate::fmu::v2::scalars::Fmu;

/// Runs `work`, the function `name`, on the component.
pub(super) unsafe fn call(
    c: Component,
    name: &str,
    kind: Call,
    work: impl FnOnce(&mut Fmu) -> Result,
) -> Status {
    // SAFETY: a component that is not null comes from `instantiate`.
    let Some(fmu) = (unsafe { c.cast::<Fmu>().as_mut() }) else {
        return Status::ERROR;
    };
    perform(fmu, name, kind, work)
}
