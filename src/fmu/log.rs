//! Messages to the host's logger.

use std::ffi::{CStr, CString};
use std::fmt::Display;

use super::v2::c_types::{Logger, Status, c_void};
use super::{Result, refuse};

/// The standard's names of the categories, each with its description.
pub const CATEGORIES: [(&CStr, &str); 4] = [
    (c"logStatusError", "Why a call failed. Always logged"),
    (
        c"logStatusWarning",
        "Bad input that was worked around. Logged unless switched off by name",
    ),
    (
        c"logEvents",
        "Initialisation, termination, resets and rollbacks",
    ),
    (c"logAll", "All of the above"),
];

/// An instance's line to its host.
pub struct Log {
    host: Option<(Logger, *mut c_void)>,
    instance: CString,
    logs_warnings: bool,
    logs_events: bool,
    /// The causes that `warn_once` has logged.
    reported: Vec<&'static str>,
    warned: bool,
}

impl Log {
    /// # Safety
    /// The logger must stay callable with its environment for as long as the log is used.
    pub(super) unsafe fn new(
        host: Option<(Logger, *mut c_void)>,
        instance: CString,
        debug: bool,
    ) -> Self {
        Self {
            host,
            instance,
            logs_events: debug,
            ..Self::silent()
        }
    }

    pub fn silent() -> Self {
        Self {
            host: None,
            instance: CString::default(),
            logs_warnings: true,
            logs_events: false,
            reported: Vec::new(),
            warned: false,
        }
    }

    pub(super) fn instance_name(&self) -> &[u8] {
        self.instance.as_bytes()
    }

    /// Switching on selects the named categories alone; switching off leaves the others as they are.
    pub(super) fn select(&mut self, on: bool, names: &[&CStr]) -> Result {
        let known = CATEGORIES.map(|(name, _)| name);
        if let Some(unknown) = names.iter().find(|name| !known.contains(name)) {
            refuse!("there is no log category {unknown:?}; expected one of {known:?}");
        }
        let [_, warnings, events, all] = known.map(|name| names.contains(&name));
        (self.logs_warnings, self.logs_events) = match on {
            _ if names.is_empty() => (true, on),
            true => (warnings || all, events || all),
            false => (
                self.logs_warnings && !warnings && !all,
                self.logs_events && !events && !all,
            ),
        };
        Ok(())
    }

    /// Logs a warning, and makes the current call return `fmi2Warning`.
    pub fn warn(&mut self, message: impl Display) {
        self.warned = true;
        if self.logs_warnings {
            self.send(Status::WARNING, CATEGORIES[1].0, message);
        }
    }

    /// As [`Self::warn`], but only the first warning with this `cause` is logged.
    pub fn warn_once(&mut self, cause: &'static str, message: impl Display) {
        self.warned = true;
        if !self.reported.contains(&cause) {
            self.reported.push(cause);
            self.warn(message);
        }
    }

    pub(super) fn error(&self, message: impl Display) {
        self.send(Status::ERROR, CATEGORIES[0].0, message);
    }

    pub(super) fn event(&self, message: impl Display) {
        if self.logs_events {
            self.send(Status::OK, CATEGORIES[2].0, message);
        }
    }

    /// Whether there was a warning since this was last asked.
    pub(super) fn take_warned(&mut self) -> bool {
        std::mem::take(&mut self.warned)
    }

    pub(super) fn forget_causes(&mut self) {
        self.reported.clear();
    }

    fn send(&self, status: Status, category: &CStr, message: impl Display) {
        let Some((logger, environment)) = self.host else {
            return;
        };
        // The message is a printf format, in which the standard also gives `#` a meaning.
        let text = message.to_string().replace('%', "%%").replace('#', "##");
        let text = CString::new(text.replace(char::is_control, " ")).unwrap_or_default();
        // SAFETY: `new` asks for a callable logger; the format has no conversions.
        unsafe {
            logger(
                environment,
                self.instance.as_ptr(),
                status,
                category.as_ptr(),
                text.as_ptr(),
            )
        }
    }
}
