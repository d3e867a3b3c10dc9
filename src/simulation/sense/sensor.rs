//! The sensor that the user has chosen, with its settings.

use std::path::Path;

use super::recording::Recording;
use crate::error::{Result, bad_input};
use crate::fmu::layout::Sizes;
use crate::fmu::v3::references::MAX_OBJECTS;
use crate::fmu::values::Value;
use crate::fmu::variable::Length;
use crate::import::archive::Archive;
use crate::import::description::{Description, Variable};
use crate::import::instance::{Called, Instance};
use crate::import::library::Fmu;
use crate::package::Recipe;
use crate::package::settings::{Assignment, Settings};

#[derive(Clone, Copy)]
pub enum SensorName<'a> {
    File(&'a Path),
    /// A model or a preset.
    Model(&'a str),
    /// The same, but in its OSMP version if it has one.
    OsmpModel(&'a str),
}

/// It is loaded once, and can be run any number of times.
pub struct ChosenSensor {
    pub fmu: Fmu,
    pub assignments: Vec<Assignment>,
    /// Whether the FMU was built with the assignments, or they are still to be set.
    pub(super) is_configured: bool,
}

impl ChosenSensor {
    /// A model is built with a list that is long enough for the recording.
    pub fn load(name: SensorName, settings: &Settings, recording: &Recording) -> Result<Self> {
        let recipe = match name {
            SensorName::File(path) => return Self::open(path, settings, recording),
            SensorName::Model(name) => Recipe::named(name, settings)?,
            SensorName::OsmpModel(name) => Recipe::named(&format!("{name}_osi"), settings)
                .or_else(|_| Recipe::named(name, settings))?,
        };
        Self::build(recipe, recording)
    }

    /// A list that is too short for the recording is made longer, if the FMU has a parameter for that.
    fn open(path: &Path, settings: &Settings, recording: &Recording) -> Result<Self> {
        let mut archive = Archive::open(path)?;
        let mut description = Description::of(&mut archive)?;
        let mut settings = settings.clone();
        if let Some(extent) = description
            .find(MAX_OBJECTS.name)
            .filter(|it| it.is_structural())
        {
            let slots = extent.start.as_ref().and_then(Value::number).unwrap_or(0.0);
            if slots < (recording.most_objects() + recording.most_edges()) as f64 {
                let wanted = (slots_for(recording) as f64).min(extent.max.unwrap_or(f64::MAX));
                settings.add_default(MAX_OBJECTS.name, &wanted.to_string(), "the recording");
            }
        }
        Ok(Self {
            assignments: settings.apply(&mut description)?,
            fmu: Fmu::load_as(description, archive)?,
            is_configured: false,
        })
    }

    fn build(mut recipe: Recipe, recording: &Recording) -> Result<Self> {
        let objects = recording.most_objects();
        let mut declarations = recipe.sheet.declarations().into_iter();
        if objects > Sizes::MAX && declarations.any(|it| it.length == Length::Objects) {
            bad_input!(
                "{} has {objects} objects at one time; expected at most {}",
                recording.path().display(),
                Sizes::MAX
            );
        }
        recipe.sizes.objects = slots_for(recording);
        let package = recipe.package_without_documents()?;
        Ok(Self {
            fmu: Fmu::load(package.archive()?)?,
            assignments: package.assignments,
            is_configured: true,
        })
    }

    pub fn speaks_osi(&self) -> bool {
        !self.fmu.description.ports.is_empty()
    }

    pub fn has_local_ids(&self) -> bool {
        self.item("ids").is_some_and(|ids| ids == "local")
            || self
                .item("fusion")
                .is_some_and(|fusion| fusion == "tracker")
    }

    /// What the user has given for the variable `name`.
    pub fn assignment(&self, name: &str) -> Option<&Assignment> {
        self.assignments.iter().find(|given| given.name == name)
    }

    /// An instance in initialisation mode, with its settings. `seed` overrides the sensor's own.
    pub(super) fn start(&self, time: f64, seed: Option<i32>) -> Called<Instance<'_>> {
        let description = &self.fmu.description;
        let mut instance = Instance::new(&self.fmu, &description.name)?;
        let assignments = self.assignments.iter().filter(|_| !self.is_configured);
        let settings: Vec<_> = assignments
            .filter_map(|given| Some((description.find(&given.name)?, given.on_disk())))
            .collect();
        instance.begin(time, None, &settings)?;
        if let Some((seed, variable)) = seed.zip(description.find("seed")) {
            instance.set(variable.reference, &Value::Integer(seed))?;
        }
        // A row carries the time of its measurement, so latency changes none. Left in, it would
        // hold back the last samples, and let one sample overtake another where steps are uneven.
        if let Some((latency, _)) = self.latency() {
            instance.set(latency.reference, &Value::Real(0.0))?;
        }
        Ok(instance)
    }

    /// The parameter and its value in seconds, if the sensor has this program's sample clock.
    pub(super) fn latency(&self) -> Option<(&Variable, f64)> {
        self.fmu.description.find("sampleCount")?;
        let (latency, value) = self.setting("latency")?;
        Some((latency, value.number()?))
    }

    /// The value that a numeric parameter is set to.
    pub fn number(&self, name: &str) -> Option<f64> {
        self.setting(name)?.1.number()
    }

    /// The item that an enumeration is set to.
    pub fn item(&self, name: &str) -> Option<String> {
        let (variable, value) = self.setting(name)?;
        Some(variable.words(value))
    }

    fn setting(&self, name: &str) -> Option<(&Variable, &Value)> {
        let variable = self.fmu.description.find(name)?;
        let assigned = self.assignment(name).map(|given| &given.value);
        Some((variable, assigned.or(variable.start.as_ref())?))
    }
}

/// The length of a list that holds the recording's objects. The spare slots are for ghosts.
fn slots_for(recording: &Recording) -> usize {
    (recording.most_objects() + recording.most_edges() + Sizes::DEFAULT.objects).min(Sizes::MAX)
}
