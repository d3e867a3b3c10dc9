//! One instance of a loaded FMU, behind a safe interface.

use std::ffi::CString;
use std::ptr::{null, null_mut};
use std::sync::Arc;

use super::description::Variable;
use super::library::{Fmu, copy_text};
use super::logger::Inbox;
use crate::fmu::layout::Base;
use crate::fmu::v2::c_types::{
    CO_SIMULATION, Callbacks, Component, LAST_SUCCESSFUL_TIME, Reference, SavedState, Status,
    TERMINATED,
};
use crate::fmu::values::Value;

/// A call that did not succeed, with what the FMU logged about it.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct CallError {
    pub status: Status,
    message: String,
}

pub type Called<T = ()> = Result<T, CallError>;

/// Calls a function of the instance's library, and turns its status into a result.
macro_rules! call {
    ($instance:ident.$function:ident($($argument:expr),*), $name:literal) => {
        match $instance.fmu.functions.$function {
            // SAFETY: the component is live, and each pointer is valid for the length beside it.
            Some(function) => $instance.judge($name, unsafe {
                $instance.fmu.announce($name);
                function($instance.component, $($argument),*)
            }),
            None => Err(CallError::new(Status::ERROR, concat!("the library has no ", $name))),
        }
    };
}

pub struct Instance<'a> {
    fmu: &'a Fmu,
    component: Component,
    // The FMU may keep pointers to all three.
    inbox: Arc<Inbox>,
    _callbacks: Arc<Callbacks>,
    _texts: [CString; 3],
    warnings: Vec<String>,
    /// After `fmi2Fatal` the standard allows no call, not even to free the instance.
    fatal: bool,
}

/// A state that the FMU has saved, and holds until [`Instance::free`].
pub struct State(SavedState);

/// How a step has gone that did not fail.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stepped {
    Whole,
    /// The FMU has ended the simulation at this time. It may still be read, and terminated.
    Ended(f64),
}

impl CallError {
    fn new(status: Status, message: impl ToString) -> Self {
        let message = message.to_string();
        Self { status, message }
    }

    /// The same error, said of one variable.
    pub fn about(self, variable: &Variable) -> Self {
        Self::new(self.status, format_args!("{}: {self}", variable.name))
    }

    fn logged(status: Status, what_happened: String, inbox: &Inbox) -> Self {
        let messages = inbox.take();
        let worst = messages.iter().map(|message| message.status).max();
        let causes = messages
            .into_iter()
            .filter(|message| Some(message.status) == worst);
        let causes: Vec<_> = causes.map(|message| message.text).collect();
        let causes = causes.join("; ");
        // An FMU's message need not say which call failed, but then this must.
        match (causes.is_empty(), causes.starts_with("fmi2")) {
            (true, _) => Self::new(status, what_happened),
            (_, true) => Self::new(status, causes),
            _ => Self::new(status, format!("{what_happened}: {causes}")),
        }
    }
}

impl<'a> Instance<'a> {
    pub fn new(fmu: &'a Fmu, name: &str) -> Called<Self> {
        Self::with_guid(fmu, name, &fmu.description.guid)
    }

    pub fn with_guid(fmu: &'a Fmu, name: &str, guid: &str) -> Called<Self> {
        let Some(instantiate) = fmu.functions.instantiate else {
            return Err(CallError::new(
                Status::ERROR,
                "the library has no fmi2Instantiate",
            ));
        };
        let inbox = Arc::new(Inbox::default());
        #[allow(
            clippy::arc_with_non_send_sync,
            reason = "only its fixed address is wanted"
        )]
        let callbacks = Arc::new(inbox.callbacks());
        let texts = [c_text(name)?, c_text(guid)?, c_text(&fmu.resource_uri)?];
        let [name, guid, resources] = texts.each_ref().map(|text| text.as_ptr());
        fmu.announce("fmi2Instantiate");
        // SAFETY: the strings and the callbacks live as long as the instance.
        let component =
            unsafe { instantiate(name, CO_SIMULATION, guid, resources, &*callbacks, 0, 0) };
        if component.is_null() {
            return Err(CallError::logged(
                Status::ERROR,
                "fmi2Instantiate returned null".to_owned(),
                &inbox,
            ));
        }
        Ok(Self {
            fmu,
            component,
            inbox,
            _callbacks: callbacks,
            _texts: texts,
            warnings: Vec::new(),
            fatal: false,
        })
    }

    /// The warnings that the FMU has logged since this was last asked.
    pub fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.warnings)
    }

    pub fn set_debug_logging(&mut self, on: bool) -> Called {
        call!(
            self.set_debug_logging(on.into(), 0, null()),
            "fmi2SetDebugLogging"
        )
    }

    /// With the tolerance of the FMU's default experiment, if that has one.
    pub fn enter_initialisation(&mut self, start: f64) -> Called {
        self.enter_initialisation_with(start, None)
    }

    /// `tolerance` is for the FMU's solver, in place of that of its default experiment.
    fn enter_initialisation_with(&mut self, start: f64, tolerance: Option<f64>) -> Called {
        let tolerance = tolerance.or(self.fmu.description.tolerance);
        let is_given = tolerance.is_some().into();
        call!(
            self.setup_experiment(is_given, tolerance.unwrap_or(0.0), start, 0, 0.0),
            "fmi2SetupExperiment"
        )?;
        call!(self.enter_initialisation(), "fmi2EnterInitializationMode")
    }

    /// Enters initialisation mode with these values. An exporter may fix its parameters and the
    /// starts of its states on entering that mode, and refuse inputs before it.
    pub fn begin(
        &mut self,
        start: f64,
        tolerance: Option<f64>,
        settings: &[(&Variable, Value)],
    ) -> Called {
        let (inputs, others): (Vec<_>, Vec<_>) =
            (settings.iter()).partition(|(variable, _)| variable.causality == "input");
        for (variable, value) in others {
            self.set(variable.reference, value)?;
        }
        self.enter_initialisation_with(start, tolerance)?;
        (inputs.into_iter()).try_for_each(|(variable, value)| self.set(variable.reference, value))
    }

    pub fn exit_initialisation(&mut self) -> Called {
        call!(self.exit_initialisation(), "fmi2ExitInitializationMode")
    }

    pub fn initialise(&mut self, start: f64) -> Called {
        self.enter_initialisation(start)?;
        self.exit_initialisation()
    }

    pub fn reset(&mut self) -> Called {
        call!(self.reset(), "fmi2Reset")
    }

    pub fn step(&mut self, time: f64, step: f64) -> Called {
        call!(self.do_step(time, step, 0), "fmi2DoStep")
    }

    /// As [`Self::step`], but an FMU that ends the simulation has not failed.
    pub fn step_or_end(&mut self, time: f64, step: f64) -> Called<Stepped> {
        match self.step(time, step) {
            Ok(()) => Ok(Stepped::Whole),
            Err(error) if error.status == Status::DISCARD && self.has_terminated() => {
                let end = self.last_successful_time();
                Ok(Stepped::Ended(end.unwrap_or(time + step)))
            }
            Err(error) => Err(error),
        }
    }

    fn has_terminated(&mut self) -> bool {
        let mut flag = 0;
        let answer = call!(
            self.get_boolean_status(TERMINATED, &mut flag),
            "fmi2GetBooleanStatus"
        );
        answer.is_ok() && flag != 0
    }

    fn last_successful_time(&mut self) -> Option<f64> {
        let mut time = f64::NAN;
        let answer = call!(
            self.get_real_status(LAST_SUCCESSFUL_TIME, &mut time),
            "fmi2GetRealStatus"
        );
        (answer.is_ok() && time.is_finite()).then_some(time)
    }

    pub fn terminate(&mut self) -> Called {
        call!(self.terminate(), "fmi2Terminate")
    }

    pub fn set_reals(&mut self, references: &[Reference], values: &[f64]) -> Called {
        let count = references.len().min(values.len());
        call!(
            self.set_real(references.as_ptr(), count, values.as_ptr()),
            "fmi2SetReal"
        )
    }

    pub fn set_integers(&mut self, references: &[Reference], values: &[i32]) -> Called {
        let count = references.len().min(values.len());
        call!(
            self.set_integer(references.as_ptr(), count, values.as_ptr()),
            "fmi2SetInteger"
        )
    }

    pub fn get_reals(&mut self, references: &[Reference], values: &mut [f64]) -> Called {
        let count = references.len().min(values.len());
        call!(
            self.get_real(references.as_ptr(), count, values.as_mut_ptr()),
            "fmi2GetReal"
        )
    }

    pub fn get_integers(&mut self, references: &[Reference], values: &mut [i32]) -> Called {
        let count = references.len().min(values.len());
        call!(
            self.get_integer(references.as_ptr(), count, values.as_mut_ptr()),
            "fmi2GetInteger"
        )
    }

    pub fn set_booleans(&mut self, references: &[Reference], values: &[i32]) -> Called {
        let count = references.len().min(values.len());
        call!(
            self.set_boolean(references.as_ptr(), count, values.as_ptr()),
            "fmi2SetBoolean"
        )
    }

    pub fn get_booleans(&mut self, references: &[Reference], values: &mut [i32]) -> Called {
        let count = references.len().min(values.len());
        call!(
            self.get_boolean(references.as_ptr(), count, values.as_mut_ptr()),
            "fmi2GetBoolean"
        )
    }

    pub fn set_strings(&mut self, references: &[Reference], values: &[String]) -> Called {
        let texts = values.iter().map(|text| c_text(text));
        let texts = texts.collect::<Called<Vec<_>>>()?;
        let pointers: Vec<_> = texts.iter().map(|text| text.as_ptr()).collect();
        let count = references.len().min(pointers.len());
        call!(
            self.set_string(references.as_ptr(), count, pointers.as_ptr()),
            "fmi2SetString"
        )
    }

    pub fn get_strings(&mut self, references: &[Reference], values: &mut [String]) -> Called {
        let mut pointers = vec![null(); references.len()];
        call!(
            self.get_string(references.as_ptr(), pointers.len(), pointers.as_mut_ptr()),
            "fmi2GetString"
        )?;
        for (value, text) in values.iter_mut().zip(pointers) {
            // SAFETY: the FMU's strings end with a zero byte, and last until the next call.
            *value = unsafe { copy_text(text) };
        }
        Ok(())
    }

    pub fn set(&mut self, reference: Reference, value: &Value) -> Called {
        match value {
            Value::Real(real) => self.set_reals(&[reference], &[*real]),
            Value::Integer(integer) => self.set_integers(&[reference], &[*integer]),
            Value::Boolean(flag) => self.set_booleans(&[reference], &[i32::from(*flag)]),
            Value::String(text) => self.set_strings(&[reference], std::slice::from_ref(text)),
        }
    }

    pub fn get(&mut self, variable: &Variable) -> Called<Value> {
        let (key, mut real, mut integer) = ([variable.reference], [0.0], [0]);
        let mut text = [String::new()];
        match variable.base {
            Base::Real => (self.get_reals(&key, &mut real)).map(|()| Value::Real(real[0])),
            Base::Integer => {
                (self.get_integers(&key, &mut integer)).map(|()| Value::Integer(integer[0]))
            }
            Base::Boolean => {
                (self.get_booleans(&key, &mut integer)).map(|()| Value::Boolean(integer[0] != 0))
            }
            Base::String => {
                (self.get_strings(&key, &mut text)).map(|()| Value::String(text.concat()))
            }
        }
    }

    pub fn save(&mut self) -> Called<State> {
        let mut state = null_mut();
        call!(self.get_state(&mut state), "fmi2GetFMUstate").map(|()| State(state))
    }

    pub fn restore(&mut self, state: &State) -> Called {
        call!(self.set_state(state.0), "fmi2SetFMUstate")
    }

    pub fn free(&mut self, mut state: State) -> Called {
        call!(self.free_state(&mut state.0), "fmi2FreeFMUstate")
    }

    pub fn serialise(&mut self, state: &State) -> Called<Vec<u8>> {
        let mut size = 0;
        call!(
            self.state_size(state.0, &mut size),
            "fmi2SerializedFMUstateSize"
        )?;
        let mut bytes = vec![0; size];
        call!(
            self.serialise_state(state.0, bytes.as_mut_ptr(), size),
            "fmi2SerializeFMUstate"
        )
        .map(|()| bytes)
    }

    pub fn deserialise(&mut self, bytes: &[u8]) -> Called<State> {
        let mut state = null_mut();
        call!(
            self.deserialise_state(bytes.as_ptr(), bytes.len(), &mut state),
            "fmi2DeSerializeFMUstate"
        )
        .map(|()| State(state))
    }

    fn judge(&mut self, name: &str, status: Status) -> Called {
        if status == Status::OK || status == Status::WARNING {
            let warnings = self
                .inbox
                .take()
                .into_iter()
                .filter(|message| message.status != Status::OK);
            self.warnings.extend(warnings.map(|message| message.text));
            return Ok(());
        }
        self.fatal |= status == Status::FATAL;
        Err(CallError::logged(
            status,
            format!("{name} returned {status}"),
            &self.inbox,
        ))
    }
}

impl Drop for Instance<'_> {
    fn drop(&mut self) {
        if let Some(free) = self.fmu.functions.free_instance.filter(|_| !self.fatal) {
            self.fmu.announce("fmi2FreeInstance");
            // SAFETY: the component is live, and is not used again.
            unsafe { free(std::mem::replace(&mut self.component, null_mut())) }
        }
    }
}

fn c_text(text: &str) -> Called<CString> {
    CString::new(text)
        .map_err(|_| CallError::new(Status::ERROR, format!("{text:?} holds a zero byte")))
}
