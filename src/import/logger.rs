//! The callbacks that a hosted FMU gets, and the messages that it sends through them.

use std::ffi::CStr;
use std::sync::{Mutex, PoisonError};

use crate::fmu::v2::c_types::{Callbacks, Logger, Status, Text, c_char, c_int, c_void};
use crate::fmu::v3::c_types as v3;

#[derive(Clone, Debug)]
pub struct Message {
    pub status: Status,
    pub text: String,
}

/// Collects an instance's messages. It must not move while the instance lives.
#[derive(Default)]
pub struct Inbox(Mutex<Vec<Message>>);

impl Inbox {
    pub fn callbacks(&self) -> Callbacks {
        Callbacks {
            // SAFETY: see `receive`, which is written to be called as a variadic function.
            logger: Some(unsafe { std::mem::transmute::<*const (), Logger>(receive as *const ()) }),
            allocate_memory: Some(libc::calloc),
            free_memory: Some(libc::free),
            step_finished: None,
            environment: std::ptr::from_ref(self).cast_mut().cast(),
        }
    }

    /// The environment and the callback for FMI 3.0, whose messages are no formats.
    pub fn plain_logger(&self) -> (v3::Environment, v3::Logger) {
        (std::ptr::from_ref(self).cast_mut().cast(), receive_plain)
    }

    fn add(&self, status: Status, text: &CStr) {
        let text = text
            .to_string_lossy()
            .replace("##", "#")
            .trim_end()
            .to_owned();
        self.0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .push(Message { status, text });
    }

    pub fn take(&self) -> Vec<Message> {
        std::mem::take(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

unsafe extern "C" fn receive_plain(
    inbox: v3::Environment,
    status: Status,
    _category: Text,
    text: Text,
) {
    if !inbox.is_null() && !text.is_null() {
        // SAFETY: the FMU hands back the environment that it was given, with a text that ends in a zero byte.
        unsafe { (*inbox.cast::<Inbox>()).add(status, CStr::from_ptr(text)) }
    }
}

#[cfg_attr(target_env = "msvc", link(name = "legacy_stdio_definitions"))]
unsafe extern "C" {
    fn snprintf(buffer: *mut c_char, size: usize, format: Text, ...) -> c_int;
}

/// The most words that a format's arguments may take. More conversions than this are not filled in.
const MAX_ARGUMENTS: usize = 8;

/// Stable Rust cannot define a variadic function. In the calling conventions of x86 and Arm, the
/// variadic arguments arrive where fixed ones would, so this takes enough words and floats to cover
/// them, and hands them on to `snprintf`, which reads only those that the format names.
#[rustfmt::skip]
unsafe extern "C" fn receive(
    inbox: *mut c_void, _instance: Text, status: Status, _category: Text, format: Text,
    // Apple's Arm convention puts every variadic argument on the stack, past these registers.
    #[cfg(all(target_vendor = "apple", target_arch = "aarch64"))] _unused: [usize; 2],
    #[cfg(all(target_vendor = "apple", target_arch = "aarch64"))] _also_unused: usize,
    a: usize, b: usize, c: usize, d: usize, e: usize, f: usize, g: usize, h: usize,
    p: f64, q: f64, r: f64, s: f64, t: f64, u: f64, v: f64, w: f64,
) {
    if inbox.is_null() || format.is_null() {
        return;
    }
    let mut buffer = [0_u8; 8192];
    // SAFETY: the FMU hands back the environment that it was given, with a format that ends in a
    // zero byte and matches its arguments. `snprintf` ends the buffer with a zero byte too.
    unsafe {
        let written = CStr::from_ptr(format).to_string_lossy().replace("%%", "");
        let text = if written.matches(['%', '*']).count() > MAX_ARGUMENTS && written.contains('%') {
            CStr::from_ptr(format)
        } else {
            snprintf(buffer.as_mut_ptr().cast(), buffer.len() - 1, format, a, b, c, d, e, f, g, h, p, q, r, s, t, u, v, w);
            CStr::from_ptr(buffer.as_ptr().cast())
        };
        (*inbox.cast::<Inbox>()).add(status, text);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_is_filled_with_its_arguments() {
        let inbox = Inbox::default();
        let Callbacks {
            logger,
            environment,
            ..
        } = inbox.callbacks();
        let (none, format) = (
            std::ptr::null(),
            c"%s is %.2f, not %d or %g: 5%% of ##%d".as_ptr(),
        );
        // SAFETY: the format matches its arguments.
        unsafe {
            logger.unwrap()(
                environment,
                none,
                Status::ERROR,
                none,
                format,
                c"x".as_ptr(),
                1.5,
                -3,
                0.25,
                7,
            )
        };
        assert_eq!(inbox.take()[0].text, "x is 1.50, not -3 or 0.25: 5% of #7");
    }
}
