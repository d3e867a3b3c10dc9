//! One running FMU of a system.

use crate::error::{Error, Result};
use crate::fmu::values::Value;
use crate::import::instance::{CallError, Called, Instance};
use crate::import::library::Fmu;
use crate::input::number::Shortest;
use crate::package::settings::{Assignment, blame};
use crate::simulation::system::Part;

/// An FMU that warns at every step must not bury the other messages.
const MAX_WARNINGS: usize = 20;

pub struct Component<'a> {
    /// The component's name, description and settings.
    pub part: &'a Part,
    /// An observer may get and set variables, and must do nothing else with it.
    pub instance: Instance<'a>,
    /// The loaded FMU, which knows the folder of its unpacked resources.
    pub fmu: &'a Fmu,
    /// All settings that the instance was given, to blame for a refusal.
    settings: Vec<Assignment>,
    warnings: Vec<String>,
}

impl<'a> Component<'a> {
    /// An instance in initialisation mode, with its settings, and `overrides` on top of them.
    pub(super) fn new(
        part: &'a Part,
        fmu: &'a Fmu,
        start: f64,
        tolerance: Option<f64>,
        overrides: Vec<Assignment>,
    ) -> Result<Self> {
        let is_kept = |given: &&Assignment| overrides.iter().all(|other| other.name != given.name);
        let unbaked = part.unbaked().map(|(given, _)| given).filter(is_kept);
        let to_set: Vec<_> = (unbaked.chain(&overrides))
            .filter_map(|given| Some((part.description.find(&given.name)?, given.on_disk())))
            .collect();
        let settings = part.assignments.iter().filter(is_kept).chain(&overrides);
        let settings: Vec<_> = settings.cloned().collect();
        let instance = Instance::new(fmu, &part.name);
        let mut component = Self {
            part,
            instance: instance.map_err(|error| refusal(part, &settings, error))?,
            fmu,
            settings,
            warnings: Vec::new(),
        };
        component.preparing(|instance| instance.begin(start, tolerance, &to_set))?;
        Ok(component)
    }

    /// The value with which a parameter or an input starts: the one that is set, or else its own.
    pub(super) fn setting(&self, name: &str) -> Option<&Value> {
        let given = self.settings.iter().find(|given| given.name == name);
        let own = || self.part.description.find(name)?.start.as_ref();
        given.map(|given| &given.value).or_else(own)
    }

    /// The same as a number.
    pub(super) fn parameter(&self, name: &str) -> Option<f64> {
        self.setting(name)?.number()
    }

    /// Makes calls at a communication point. A failure names the component and the time.
    pub fn at<T>(
        &mut self,
        time: f64,
        calls: impl FnOnce(&mut Instance) -> Called<T>,
    ) -> Result<T> {
        calls(&mut self.instance).map_err(|error| {
            let name = &self.part.name;
            let time = Shortest(time);
            Error::Failed(format!("{name} failed at {time} s: {error}"))
        })
    }

    /// Makes calls before the first step.
    pub(super) fn preparing<T>(
        &mut self,
        calls: impl FnOnce(&mut Instance) -> Called<T>,
    ) -> Result<T> {
        calls(&mut self.instance).map_err(|error| refusal(self.part, &self.settings, error))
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
fn refusal(part: &Part, settings: &[Assignment], error: CallError) -> Error {
    let cause = blame(settings, error);
    let message = format!("{} cannot be initialised: {cause}", part.name);
    if settings.is_empty() {
        Error::Failed(message)
    } else {
        Error::BadInput(message)
    }
}
