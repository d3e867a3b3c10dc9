//! Turns the host's pointers into references, and errors and panics into statuses.
//!
//! # Safety
//! Each pointer must be null or valid for its stated length, and stay so while its reference is used.

use std::ffi::CStr;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Once, OnceLock};

use super::c_types::{Component, SavedState, Status, Text};
use crate::fmu::instance::Instance;
use crate::fmu::life_cycle::{Call, Phase};
use crate::fmu::state::State;
use crate::fmu::{Error, Result, refuse, serialise};

/// What a [`SavedState`] points at. It does not depend on the instance that made it.
pub(super) struct Saved {
    pub state: State,
    bytes: OnceLock<Result<Vec<u8>>>,
}

impl Saved {
    pub fn new(state: State) -> Self {
        let bytes = OnceLock::new();
        Self { state, bytes }
    }

    pub fn bytes(&self) -> Result<&[u8]> {
        let bytes = self.bytes.get_or_init(|| serialise::to_bytes(&self.state));
        bytes.as_deref().map_err(Error::clone)
    }
}

/// Keeps a panic from printing: its message goes to the host's log. Each FMU library has a Rust
/// runtime of its own, so no other code is affected.
pub fn silence_panics() {
    static SILENCED: Once = Once::new();
    SILENCED.call_once(|| std::panic::set_hook(Box::new(|_| {})));
}

pub(super) fn guarded<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let owned = panic.downcast_ref::<String>().map(String::as_str);
        let message = owned.or(panic.downcast_ref::<&str>().copied());
        refuse!("internal error: {}", message.unwrap_or("no message"))
    })
}

/// Runs `work` on the instance, if the call is allowed now.
pub(super) unsafe fn call(
    c: Component,
    name: &str,
    kind: Call,
    work: impl FnOnce(&mut Instance) -> Result,
) -> Status {
    // SAFETY: a component that is not null comes from `instantiate`.
    let Some(instance) = (unsafe { c.cast::<Instance>().as_mut() }) else {
        return Status::ERROR;
    };
    let result = guarded(|| {
        kind.check(instance.state.phase)
            .and_then(|()| work(instance))
    });
    match (result, instance.log.take_warned()) {
        (Ok(()), false) => Status::OK,
        (Ok(()), true) => Status::WARNING,
        (Err(error), _) => {
            instance.state.phase = Phase::Failed;
            instance.log.error(format_args!("{name}: {error}"));
            Status::ERROR
        }
    }
}

pub(super) unsafe fn array<'a, T>(start: *const T, count: usize) -> Result<&'a [T]> {
    match (count, start.is_null()) {
        (0, _) => Ok(&[]),
        (_, true) => refuse!("an array is null; expected {count} elements"),
        // SAFETY: the host's array has the length that it states.
        _ => Ok(unsafe { std::slice::from_raw_parts(start, count) }),
    }
}

pub(super) unsafe fn array_mut<'a, T>(start: *mut T, count: usize) -> Result<&'a mut [T]> {
    match (count, start.is_null()) {
        (0, _) => Ok(&mut []),
        (_, true) => refuse!("the pointer for the result is null"),
        // SAFETY: the host's array has the length that it states.
        _ => Ok(unsafe { std::slice::from_raw_parts_mut(start, count) }),
    }
}

pub(super) unsafe fn text<'a>(start: Text) -> Option<&'a CStr> {
    // SAFETY: the host's strings end with a zero byte.
    (!start.is_null()).then(|| unsafe { CStr::from_ptr(start) })
}

pub(super) unsafe fn saved<'a>(state: SavedState) -> Result<&'a Saved> {
    // SAFETY: a state that is not null comes from `boxed`.
    unsafe { state.cast::<Saved>().as_ref() }.ok_or_else(|| Error::new("the state is null"))
}

pub(super) fn boxed(state: State) -> SavedState {
    Box::into_raw(Box::new(Saved::new(state))).cast()
}
