//! Turns the host's pointers into references, and errors and panics into statuses, for the C
//! functions of any version of FMI.
//!
//! # Safety
//! Each pointer must be null or valid for its stated length, and stay so while its reference is used.

use std::ffi::{CStr, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;

use super::instance::Instance;
use super::life_cycle::{Call, Phase};
use super::status::Status;
use super::{Result, refuse};

/// Defines an exported C function for each entry of a version's list of functions.
#[doc(hidden)]
#[macro_export]
macro_rules! fmi_forward {
    ($($symbol:ident = $function:ident($($name:ident: $type:ty),*) -> $result:ty;)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $symbol($($name: $type),*) -> $result {
            // SAFETY: the host keeps to the standard, which is all that `abi` asks.
            unsafe { $function($($name),*) }
        }
    )*};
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
) -> Status {
    let result = guarded(|| {
        let instance = holder.as_mut();
        kind.check(instance.state.phase, instance.log.terms)?;
        work(holder)
    });
    let instance = holder.as_mut();
    let has_warned = instance.log.take_warned();
    match result {
        Ok(()) if has_warned => Status::WARNING,
        Ok(()) => Status::OK,
        Err(error) => {
            instance.state.phase = Phase::Failed;
            instance.log.error(format_args!("{name}: {error}"));
            Status::ERROR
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
