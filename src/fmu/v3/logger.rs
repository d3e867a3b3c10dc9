//! Sends log messages to FMI 3.0's callback, in FMI 3.0's words.

use std::ffi::{CStr, CString};

use super::c_types::{Environment, Logger};
use crate::fmu::log::{Log, Severity, Sink};
use crate::fmu::terms::Terms;

const TERMS: Terms = Terms {
    token: "instantiation token",
    enter_initialisation: "fmi3EnterInitializationMode",
    exit_initialisation: "fmi3ExitInitializationMode",
    terminate: "fmi3Terminate",
    reset: "fmi3Reset",
    restore_state: "fmi3SetFMUState",
};

struct Callback {
    logger: Logger,
    environment: Environment,
}

/// # Safety
/// The logger must stay callable with its environment for as long as the log is used.
pub unsafe fn open(
    logger: Option<Logger>,
    environment: Environment,
    instance: &CStr,
    debug: bool,
) -> Log {
    let sink = logger.map(|logger| -> Box<dyn Sink> {
        Box::new(Callback {
            logger,
            environment,
        })
    });
    Log::new(sink, &TERMS, instance.to_owned(), debug)
}

impl Sink for Callback {
    fn send(&self, _instance: &CStr, severity: Severity, category: &CStr, message: &str) {
        // A single `#` would begin a reference to a variable.
        let message = CString::new(message.replace('#', "##")).unwrap_or_default();
        // SAFETY: `open` asks for a callable logger.
        unsafe {
            (self.logger)(
                self.environment,
                severity.status(),
                category.as_ptr(),
                message.as_ptr(),
            )
        }
    }
}
