//! One running FMU of a system.

use crate::host::instance::{CallError, Called, Instance};
use crate::host::library::Fmu;
use crate::host::settings::blame;
use crate::host::system::Part;
use crate::host::{Error, Result};
use crate::input::number::Shortest;

/// An FMU that warns at every step must not bury the other messages.
const MAX_WARNINGS: usize = 20;

pub struct Component<'a> {
    /// Its name, its description and its settings.
    pub part: &'a Part,
    /// An observer may get variables from it, and must do nothing else.
    pub instance: Instance<'a>,
    /// It knows the folder of the unpacked resources.
    pub fmu: &'a Fmu,
    warnings: Vec<String>,
}

impl<'a> Component<'a> {
    /// An instance in initialisation mode, with its settings.
    pub(super) fn new(part: &'a Part, fmu: &'a Fmu, start: f64) -> Result<Self> {
        let mut component = Self {
            part,
            instance: Instance::new(fmu, &part.name).map_err(|error| refusal(part, error))?,
            fmu,
            warnings: Vec::new(),
        };
        // An exporter may fix its parameters on entering initialisation mode, and refuse inputs
        // before that.
        let assign = |instance: &mut Instance, causality: &str| {
            part.unbaked()
                .filter(|(_, variable)| variable.causality == causality)
                .try_for_each(|(given, variable)| {
                    instance.set(variable.reference, &given.on_disk())
                })
        };
        component.preparing(|instance| {
            assign(instance, "parameter")?;
            instance.enter_initialisation(start)?;
            assign(instance, "input")
        })?;
        Ok(component)
    }

    /// Makes calls at a communication point. A failure names the component and the time.
    pub fn at<T>(
        &mut self,
        time: f64,
        calls: impl FnOnce(&mut Instance) -> Called<T>,
    ) -> Result<T> {
        calls(&mut self.instance).map_err(|error| {
            let (name, time) = (&self.part.name, Shortest(time));
            Error::Failed(format!("{name} failed at {time} s: {error}"))
        })
    }

    /// Makes calls before the first step.
    pub(super) fn preparing(&mut self, calls: impl FnOnce(&mut Instance) -> Called) -> Result {
        calls(&mut self.instance).map_err(|error| refusal(self.part, error))
    }

    pub(super) fn pass_on_warnings(&mut self, warn: &mut dyn FnMut(&str)) {
        let name = &self.part.name;
        for warning in self.instance.take_warnings() {
            if self.warnings.len() > MAX_WARNINGS || self.warnings.contains(&warning) {
                continue;
            }
            match self.warnings.len() {
                MAX_WARNINGS => warn(&format!("{name}: its further warnings are left out")),
                _ => warn(&format!("{name}: {warning}")),
            }
            self.warnings.push(warning);
        }
    }
}

/// An FMU that has settings and does not start is taken to refuse them.
fn refusal(part: &Part, error: CallError) -> Error {
    let cause = blame(&part.assignments, error);
    let message = format!("{} cannot be initialised: {cause}", part.name);
    match part.assignments.is_empty() {
        true => Error::Failed(message),
        false => Error::BadInput(message),
    }
}
