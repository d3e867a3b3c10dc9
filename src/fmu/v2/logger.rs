//! Sends log messages to FMI 2.0's callback, in FMI 2.0's words.

use std::ffi::{CStr, CString};

use super::c_types::{Callbacks, Logger, c_void};
use crate::fmu::log::{Log, Severity, Sink};
use crate::fmu::terms::Terms;

const TERMS: Terms = Terms {
    token: "GUID",
    enter_initialisation: "fmi2EnterInitializationMode",
    exit_initialisation: "fmi2ExitInitializationMode",
    terminate: "fmi2Terminate",
    reset: "fmi2Reset",
    restore_state: "fmi2SetFMUstate",
};

struct Callback {
    logger: Logger,
    environment: *mut c_void,
}

/// # Safety
/// The logger must stay callable with its environment for as long as the log is used.
pub unsafe fn open(callbacks: Option<&Callbacks>, instance: &CStr, debug: bool) -> Log {
    let sink = callbacks.and_then(|given| -> Option<Box<dyn Sink>> {
        Some(Box::new(Callback {
            logger: given.logger?,
            environment: given.environment,
        }))
    });
    Log::new(sink, &TERMS, instance.to_owned(), debug)
}

impl Sink for Callback {
    fn send(&self, instance: &CStr, severity: Severity, category: &CStr, message: &str) {
        // The message is a printf format, in which the standard also gives `#` a meaning.
        let format =
            CString::new(message.replace('%', "%%").replace('#', "##")).unwrap_or_default();
        // SAFETY: `open` asks for a callable logger; the format has no conversions.
        unsafe {
            (self.logger)(
                self.environment,
                instance.as_ptr(),
                severity.status(),
                category.as_ptr(),
                format.as_ptr(),
            )
        }
    }
}
