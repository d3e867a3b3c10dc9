//! One instance of a loaded FMU of either version, behind a safe interface.

mod arrays;
mod call;
mod scalars;
mod states;

use std::collections::HashMap;
use std::ffi::CString;
use std::ptr::{null, null_mut};
use std::sync::Arc;

pub use call::{CallError, Called};
use call::{c_text, call};

use super::description::{Reference, Variable};
use super::functions::{v2, v3};
use super::library::Fmu;
use super::logger::Inbox;
use crate::fmu::status::Status;
use crate::fmu::v2::c_types::{
    CO_SIMULATION, Callbacks, Component, LAST_SUCCESSFUL_TIME, TERMINATED,
};
use crate::fmu::values::Value;
use crate::fmu::version::Version;
use crate::input::number::Shortest;

/// A step that falls short by more than this share of its length has returned early.
const EARLY: f64 = 1e-6;

pub struct Instance<'a> {
    fmu: &'a Fmu,
    component: Component,
    // The FMU may keep pointers to all three.
    inbox: Arc<Inbox>,
    _callbacks: Arc<Callbacks>,
    _texts: [CString; 3],
    warnings: Vec<String>,
    /// What each array of FMI 3.0 was last set to, by its value reference.
    written: HashMap<u32, Vec<Value>>,
    /// After a fatal error the standard allows no call, not even to free the instance.
    fatal: bool,
}

/// How a step has gone that did not fail.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stepped {
    Whole,
    /// The FMU has ended the simulation at this time. It may still be read, and terminated.
    Ended(f64),
}

impl<'a> Instance<'a> {
    /// The instance has the structural parameters that the description was given.
    pub fn new(fmu: &'a Fmu, name: &str) -> Called<Self> {
        Self::with_guid(fmu, name, &fmu.description.guid)
    }

    pub fn with_guid(fmu: &'a Fmu, name: &str, guid: &str) -> Called<Self> {
        let inbox = Arc::new(Inbox::default());
        #[allow(
            clippy::arc_with_non_send_sync,
            reason = "only its fixed address is wanted"
        )]
        let callbacks = Arc::new(inbox.callbacks());
        let texts = [
            c_text(name)?,
            c_text(guid)?,
            c_text(&fmu.resource_location)?,
        ];
        let [name, guid, resources] = texts.each_ref().map(|text| text.as_ptr());
        let function = match fmu.description.version {
            Version::V2 => v2::INSTANTIATE,
            Version::V3 => v3::INSTANTIATE,
        };
        fmu.announce(function);
        // SAFETY: the strings and the callbacks live as long as the instance.
        let component = unsafe {
            match fmu.description.version {
                Version::V2 => (fmu.functions.v2.instantiate)
                    .map(|make| make(name, CO_SIMULATION, guid, resources, &*callbacks, 0, 0)),
                Version::V3 => (fmu.functions.v3.instantiate).map(|make| {
                    let (environment, logger) = inbox.plain_logger();
                    make(
                        name,
                        guid,
                        resources,
                        0,
                        0,
                        0,
                        0,
                        null(),
                        0,
                        environment,
                        Some(logger),
                        null(),
                    )
                }),
            }
        };
        let component = component
            .ok_or_else(|| CallError::of_host(format!("the library has no {function}")))?;
        if component.is_null() {
            return Err(CallError::logged(
                Status::ERROR,
                format!("{function} returned null"),
                &inbox,
            ));
        }
        let mut instance = Self {
            fmu,
            component,
            inbox,
            _callbacks: callbacks,
            _texts: texts,
            warnings: Vec::new(),
            written: HashMap::new(),
            fatal: false,
        };
        instance.ask_for_causes()?;
        instance.configure(fmu.description.structure())?;
        Ok(instance)
    }

    /// The warnings that the FMU has logged since this was last asked.
    pub fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.warnings)
    }

    pub fn set_debug_logging(&mut self, on: bool) -> Called {
        call!(self, set_debug_logging(on.into(), 0, null()))?;
        self.ask_for_causes()
    }

    /// An FMI 3.0 FMU may keep even its errors to itself, until their categories are switched on.
    fn ask_for_causes(&mut self) -> Called {
        let description = &self.fmu.description;
        let declared = description.log_categories.iter();
        let wanted = declared
            .filter(|name| description.version == Version::V3 && name.starts_with("logStatus"));
        let names = wanted
            .map(|name| c_text(name))
            .collect::<Called<Vec<_>>>()?;
        let pointers: Vec<_> = names.iter().map(|name| name.as_ptr()).collect();
        if pointers.is_empty() {
            return Ok(());
        }
        call!(
            self,
            v3::set_debug_logging(1, pointers.len(), pointers.as_ptr())
        )
    }

    /// Sets structural parameters, which only FMI 3.0 has.
    pub fn configure(&mut self, structure: &[(Reference, Value)]) -> Called {
        if structure.is_empty() {
            return Ok(());
        }
        call!(self, v3::enter_configuration())?;
        for (reference, value) in structure {
            self.set(*reference, value)?;
        }
        call!(self, v3::exit_configuration())
    }

    /// With the tolerance of the FMU's default experiment, if that has one.
    pub fn enter_initialisation(&mut self, start: f64) -> Called {
        self.enter_initialisation_with(start, None)
    }

    /// `tolerance` is for the FMU's solver, in place of that of its default experiment.
    fn enter_initialisation_with(&mut self, start: f64, tolerance: Option<f64>) -> Called {
        let tolerance = tolerance.or(self.fmu.description.tolerance);
        let is_given = tolerance.is_some();
        let tolerance = tolerance.unwrap_or(0.0);
        match self.fmu.description.version {
            Version::V2 => {
                call!(
                    self,
                    v2::setup_experiment(is_given.into(), tolerance, start, 0, 0.0)
                )?;
                call!(self, v2::enter_initialisation())
            }
            Version::V3 => call!(
                self,
                v3::enter_initialisation(is_given.into(), tolerance, start, 0, 0.0)
            ),
        }
    }

    /// Enters initialisation mode with these values. An exporter may fix its parameters and the
    /// starts of its states on entering that mode, and refuse inputs before it.
    pub fn begin(
        &mut self,
        start: f64,
        tolerance: Option<f64>,
        settings: &[(&Variable, Value)],
    ) -> Called {
        // The instance was made with its structural parameters.
        let settings = settings
            .iter()
            .filter(|(variable, _)| !variable.is_structural());
        let (inputs, others): (Vec<_>, Vec<_>) =
            settings.partition(|(variable, _)| variable.causality == "input");
        for (variable, value) in others {
            self.set(variable.reference, value)?;
        }
        self.enter_initialisation_with(start, tolerance)?;
        (inputs.into_iter()).try_for_each(|(variable, value)| self.set(variable.reference, value))
    }

    pub fn exit_initialisation(&mut self) -> Called {
        call!(self, exit_initialisation())
    }

    pub fn initialise(&mut self, start: f64) -> Called {
        self.enter_initialisation(start)?;
        self.exit_initialisation()
    }

    pub fn reset(&mut self) -> Called {
        call!(self, reset())?;
        self.written.clear();
        self.configure(self.fmu.description.structure())
    }

    /// An FMU that ends the simulation gives an error with the status for a discarded step.
    pub fn step(&mut self, time: f64, step: f64) -> Called {
        match self.fmu.description.version {
            Version::V2 => call!(self, v2::do_step(time, step, 0)),
            Version::V3 => match self.step_with_flags(time, step)? {
                Stepped::Whole => Ok(()),
                Stepped::Ended(end) => {
                    let message = format!("fmi3DoStep ends the simulation at {} s", Shortest(end));
                    Err(CallError::new(Status::DISCARD, message))
                }
            },
        }
    }

    /// As [`Self::step`], but an FMU that ends the simulation has not failed.
    pub fn step_or_end(&mut self, time: f64, step: f64) -> Called<Stepped> {
        if self.fmu.description.version == Version::V3 {
            return self.step_with_flags(time, step);
        }
        match self.step(time, step) {
            Ok(()) => Ok(Stepped::Whole),
            Err(error) if error.status == Status::DISCARD && self.has_terminated() => {
                let end = self.last_successful_time();
                Ok(Stepped::Ended(end.unwrap_or(time + step)))
            }
            Err(error) => Err(error),
        }
    }

    /// The step of FMI 3.0, which says itself how it has gone.
    fn step_with_flags(&mut self, time: f64, step: f64) -> Called<Stepped> {
        let (mut has_event, mut ends, mut is_early) = (0, 0, 0);
        let mut reached = time + step;
        let outcome = call!(
            self,
            v3::do_step(
                time,
                step,
                0,
                &mut has_event,
                &mut ends,
                &mut is_early,
                &mut reached
            )
        );
        match outcome {
            Err(error) if error.status != Status::DISCARD || ends == 0 => Err(error),
            _ if ends != 0 && reached.is_finite() => Ok(Stepped::Ended(reached)),
            _ if ends != 0 => Ok(Stepped::Ended(time + step)),
            _ if is_early != 0 && reached < time + step - EARLY * step => {
                Err(CallError::of_host(format!(
                    "fmi3DoStep returned early, at {} s, although early return was not allowed",
                    Shortest(reached)
                )))
            }
            _ => Ok(Stepped::Whole),
        }
    }

    fn has_terminated(&mut self) -> bool {
        let mut flag = 0;
        call!(self, v2::get_boolean_status(TERMINATED, &mut flag)).is_ok() && flag != 0
    }

    fn last_successful_time(&mut self) -> Option<f64> {
        let mut time = f64::NAN;
        let answer = call!(self, v2::get_real_status(LAST_SUCCESSFUL_TIME, &mut time));
        (answer.is_ok() && time.is_finite()).then_some(time)
    }

    pub fn terminate(&mut self) -> Called {
        call!(self, terminate())
    }

    pub fn set(&mut self, reference: Reference, value: &Value) -> Called {
        match reference.version {
            Version::V2 => self.set_scalar(reference, value),
            Version::V3 => {
                self.set_elements(reference, [(reference.element, value.clone())].into_iter())
            }
        }
    }

    pub fn get(&mut self, variable: &Variable) -> Called<Value> {
        self.get_by(variable.reference)
    }

    pub fn get_by(&mut self, reference: Reference) -> Called<Value> {
        match reference.version {
            Version::V2 => self.get_scalar(reference),
            Version::V3 => Ok(self
                .get_array(reference)?
                .swap_remove(reference.element as usize)),
        }
    }

    /// The error for a value that the variable's type cannot hold.
    pub(super) fn misfit(&self, reference: Reference, value: &Value) -> CallError {
        let mut variables = self.fmu.description.variables.iter();
        let variable = variables.find(|variable| variable.reference == reference);
        let name = variable.map_or("a variable", |variable| &variable.name);
        CallError::of_host(format!(
            "{name} would be {value}; expected {}",
            reference.data_type.words()
        ))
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
        let what_happened = format!(
            "{name} returned {}",
            status.name(self.fmu.description.version)
        );
        Err(CallError::logged(status, what_happened, &self.inbox))
    }
}

impl Drop for Instance<'_> {
    fn drop(&mut self) {
        let functions = &self.fmu.functions;
        let (name, free) = match self.fmu.description.version {
            Version::V2 => (v2::symbol::free_instance, functions.v2.free_instance),
            Version::V3 => (v3::symbol::free_instance, functions.v3.free_instance),
        };
        if let Some(free) = free.filter(|_| !self.fatal) {
            self.fmu.announce(name);
            // SAFETY: the component is live, and is not used again.
            unsafe { free(std::mem::replace(&mut self.component, null_mut())) }
        }
    }
}
