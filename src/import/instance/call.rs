//! A call into an FMU, and why one has failed.

use std::ffi::CString;

use crate::fmu::status::Status;
use crate::import::description::Variable;
use crate::import::logger::Inbox;

/// A call that did not succeed, with what the FMU logged about it.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct CallError {
    pub status: Status,
    message: String,
}

pub type Called<T = ()> = Result<T, CallError>;

/// Calls a function of the instance's library, and turns its status into a result. Without a
/// version, it is a function whose arguments are alike in both.
macro_rules! call {
    ($instance:ident, $version:ident::$function:ident($($argument:expr),*)) => {{
        let name = $crate::import::functions::$version::symbol::$function;
        match $instance.fmu.functions.$version.$function {
            Some(function) => {
                $instance.fmu.announce(name);
                // SAFETY: the component is live, and each pointer is valid for the length beside it.
                let status = unsafe { function($instance.component, $($argument),*) };
                $instance.judge(name, status)
            }
            None => Err(CallError::of_host(format_args!("the library has no {name}"))),
        }
    }};
    ($instance:ident, $function:ident($($argument:expr),*)) => {
        match $instance.fmu.description.version {
            $crate::fmu::version::Version::V2 => call!($instance, v2::$function($($argument),*)),
            $crate::fmu::version::Version::V3 => call!($instance, v3::$function($($argument),*)),
        }
    };
}
pub(super) use call;

impl CallError {
    pub(super) fn new(status: Status, message: impl ToString) -> Self {
        let message = message.to_string();
        Self { status, message }
    }

    /// An error that kept the call from being made.
    pub(super) fn of_host(message: impl ToString) -> Self {
        Self::new(Status::ERROR, message)
    }

    /// The same error, said of one variable.
    pub fn about(self, variable: &Variable) -> Self {
        Self::new(self.status, format_args!("{}: {self}", variable.name))
    }

    /// Whether the FMU has declined the call in an orderly way.
    pub fn is_refusal(&self) -> bool {
        [Status::DISCARD, Status::ERROR].contains(&self.status)
    }

    pub(super) fn logged(status: Status, what_happened: String, inbox: &Inbox) -> Self {
        let messages = inbox.take();
        let worst = messages.iter().map(|message| message.status).max();
        let causes = messages
            .into_iter()
            .filter(|message| Some(message.status) == worst);
        let causes: Vec<_> = causes.map(|message| message.text).collect();
        let causes = causes.join("; ");
        // An FMU's message need not say which call failed, but then this must.
        if causes.is_empty() {
            Self::new(status, what_happened)
        } else if causes.starts_with("fmi2") || causes.starts_with("fmi3") {
            Self::new(status, causes)
        } else {
            Self::new(status, format!("{what_happened}: {causes}"))
        }
    }
}

pub(super) fn c_text(text: &str) -> Called<CString> {
    CString::new(text).map_err(|_| CallError::of_host(format!("{text:?} holds a zero byte")))
}
