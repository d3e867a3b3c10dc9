//! Turns the host's pointers into references, and errors and panics into outcomes, for the C
//! functions of any version of FMI.
//!
//! # Safety
//! Each pointer must be null or valid for its stated length, and stay so while its reference is used.

use std::ffi::{CStr, c_char, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Once, OnceLock};

use super::instance::Instance;
use super::life_cycle::{Call, Phase};
use super::state::State;
use super::{Error, Result, refuse, serialise};

/// How a call went, which each version of FMI reports as a status of its own.
pub(super) enum Outcome {
    Done,
    Warned,
    Failed,
}

/// What the host's pointer to a saved state points at. It does not depend on the instance that made it.
pub(super) struct Saved {
    pub state: State,
    bytes: OnceLock<Result<Vec<u8>>>,
}

impl Saved {
    pub fn new(state: State) -> Self {
        Self {
            state,
            bytes: OnceLock::new(),
        }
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

/// Runs `work`, the function `name`, on what holds an instance, if the call is allowed now.
pub(super) fn perform<T: AsMut<Instance>>(
    holder: &mut T,
    name: &str,
    kind: Call,
    work: impl FnOnce(&mut T) -> Result,
) -> Outcome {
    let result = guarded(|| {
        let instance = holder.as_mut();
        kind.check(instance.state.phase, instance.log.terms)?;
        work(holder)
    });
    let instance = holder.as_mut();
    let has_warned = instance.log.take_warned();
    match result {
        Ok(()) if has_warned => Outcome::Warned,
        Ok(()) => Outcome::Done,
        Err(error) => {
            instance.state.phase = Phase::Failed;
            instance.log.error(format_args!("{name}: {error}"));
            Outcome::Failed
        }
    }
}

pub(super) unsafe fn array<'a, T>(start: *const T, count: usize) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    if start.is_null() {
        refuse!("an array is null; expected {count} elements");
    }
    // SAFETY: the host's array has the length that it states.
    Ok(unsafe { std::slice::from_raw_parts(start, count) })
}

pub(super) unsafe fn array_mut<'a, T>(start: *mut T, count: usize) -> Result<&'a mut [T]> {
    if count == 0 {
        return Ok(&mut []);
    }
    if start.is_null() {
        refuse!("the pointer for the result is null");
    }
    // SAFETY: the host's array has the length that it states.
    Ok(unsafe { std::slice::from_raw_parts_mut(start, count) })
}

pub(super) unsafe fn text<'a>(start: *const c_char) -> Option<&'a CStr> {
    // SAFETY: the host's strings end with a zero byte.
    (!start.is_null()).then(|| unsafe { CStr::from_ptr(start) })
}

pub(super) unsafe fn saved<'a>(state: *mut c_void) -> Result<&'a Saved> {
    // SAFETY: a state that is not null comes from `boxed`.
    unsafe { state.cast::<Saved>().as_ref() }.ok_or_else(|| Error::new("the state is null"))
}

pub(super) fn boxed(state: State) -> *mut c_void {
    Box::into_raw(Box::new(Saved::new(state))).cast()
}
