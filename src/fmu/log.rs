//! Messages to the host's logger.

use std::ffi::{CStr, CString};
use std::fmt::Display;

use super::status::Status;
use super::terms::Terms;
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

/// How grave a message is. The order is that of [`CATEGORIES`].
#[derive(Clone, Copy)]
pub(super) enum Severity {
    Error,
    Warning,
    Event,
}

impl Severity {
    pub fn status(self) -> Status {
        match self {
            Self::Error => Status::ERROR,
            Self::Warning => Status::WARNING,
            Self::Event => Status::OK,
        }
    }
}

/// The host's logger, behind the calling convention of one version of FMI.
pub(super) trait Sink {
    fn send(&self, instance: &CStr, severity: Severity, category: &CStr, message: &str);
}

/// An instance's line to its host.
pub struct Log {
    sink: Option<Box<dyn Sink>>,
    /// What the host's version of FMI calls things, for messages.
    pub(super) terms: &'static Terms,
    instance: CString,
    logs_warnings: bool,
    logs_events: bool,
    /// The causes that `warn_once` has logged.
    reported: Vec<&'static str>,
    warned: bool,
}

impl Log {
    pub(super) fn new(
        sink: Option<Box<dyn Sink>>,
        terms: &'static Terms,
        instance: CString,
        debug: bool,
    ) -> Self {
        Self {
            sink,
            terms,
            instance,
            logs_events: debug,
            ..Self::silent()
        }
    }

    pub fn silent() -> Self {
        Self {
            sink: None,
            terms: &Terms::PLAIN,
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

    /// Switches the named categories on or off, or all if none is named. Errors are logged regardless.
    pub(super) fn switch(&mut self, on: bool, names: &[&CStr]) -> Result {
        let known = CATEGORIES.map(|(name, _)| name);
        if let Some(unknown) = names.iter().find(|name| !known.contains(name)) {
            refuse!("there is no log category {unknown:?}; expected one of {known:?}");
        }
        let [_, warnings, events, all] =
            known.map(|name| names.is_empty() || names.contains(&name));
        if warnings || all {
            self.logs_warnings = on;
        }
        if events || all {
            self.logs_events = on;
        }
        Ok(())
    }

    /// As [`Self::switch`], but named categories are switched on in place of the others, and
    /// warnings go off only by name.
    pub(super) fn select(&mut self, on: bool, names: &[&CStr]) -> Result {
        self.switch(on, names)?;
        if names.is_empty() {
            self.logs_warnings = true;
        } else if on {
            self.switch(false, &[])?;
            self.switch(true, names)?;
        }
        Ok(())
    }

    /// Logs a warning, and makes the current call return the status for a warning.
    pub fn warn(&mut self, message: impl Display) {
        self.warned = true;
        if self.logs_warnings {
            self.send(Severity::Warning, message);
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
        self.send(Severity::Error, message);
    }

    pub(super) fn event(&self, message: impl Display) {
        if self.logs_events {
            self.send(Severity::Event, message);
        }
    }

    /// Whether there was a warning since this was last asked.
    pub(super) fn take_warned(&mut self) -> bool {
        std::mem::take(&mut self.warned)
    }

    pub(super) fn forget_causes(&mut self) {
        self.reported.clear();
    }

    fn send(&self, severity: Severity, message: impl Display) {
        if let Some(sink) = &self.sink {
            let (category, _) = CATEGORIES[severity as usize];
            let line = message.to_string().replace(char::is_control, " ");
            sink.send(&self.instance, severity, category, &line);
        }
    }
}
