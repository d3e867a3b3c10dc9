//! The parts of a system, and their variables.

use std::path::PathBuf;

use crate::error::{Error, Result, bad_input};
use crate::fmu::layout::Sizes;
use crate::import::archive::Archive;
use crate::import::description::{Description, Variable};
use crate::import::library::Fmu;
use crate::import::osmp::OsmpSensor;
use crate::import::python_class::PythonClass;
use crate::package::settings::Assignment;
use crate::package::{Package, Recipe};
use crate::scene::Mounting;
use crate::simulation::scenario::{self, FmuChoice, Stated};

/// A component's FMU, not yet loaded.
pub struct Part {
    pub name: String,
    /// The scenario's file and line, for messages.
    pub origin: String,
    pub description: Description,
    pub assignments: Vec<Assignment>,
    pub content: Content,
    /// The scenario's mounting for an OSMP sensor.
    pub mount: Option<Mounting>,
}

pub enum Content {
    /// One of our models, with the assignments baked in.
    Built(Package),
    /// An FMU file, whose assignments are still to be set.
    File(PathBuf),
    /// Its assignments too are still to be set.
    Python(PythonClass),
}

/// One variable of one part, by their indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Port {
    pub part: usize,
    pub variable: usize,
}

impl Port {
    pub(super) fn variable_in(self, parts: &[Part]) -> &Variable {
        &parts[self.part].description.variables[self.variable]
    }

    pub(super) fn name_in(self, parts: &[Part]) -> String {
        format!("{}.{}", parts[self.part].name, self.variable_in(parts).name)
    }
}

impl Part {
    /// One of our models gets `further_slots` beyond those that the scenario gives it.
    pub(super) fn new(
        Stated { origin, value }: &Stated<scenario::Component>,
        further_slots: usize,
    ) -> Result<Self> {
        let placed = |error: Error| error.stated_at(format_args!("{origin}: {}", value.name));
        let (description, assignments, content) = match &value.fmu {
            FmuChoice::Model(model, sizes, version) => {
                let recipe = Recipe {
                    version: *version,
                    sizes: Sizes {
                        objects: (sizes.objects + further_slots).min(Sizes::MAX),
                        ..*sizes
                    },
                    ..Recipe::named(model, &value.settings).map_err(placed)?
                };
                let package = recipe.package()?;
                let assignments = package.assignments.clone();
                (package.description()?, assignments, Content::Built(package))
            }
            FmuChoice::File(path) => {
                let description = Archive::open(path).and_then(|mut fmu| Description::of(&mut fmu));
                let mut description = description.map_err(placed)?;
                let assignments = value.settings.apply(&mut description)?;
                (description, assignments, Content::File(path.clone()))
            }
            FmuChoice::Python(file, name) => {
                let class = PythonClass::import(file, name).map_err(placed)?;
                let description = Description::parse(&class.xml);
                let description =
                    description.map_err(|error| placed(Error::in_file(file, error.cause)))?;
                let assignments = value.settings.resolve(&description)?;
                (description, assignments, Content::Python(class))
            }
        };
        if value.mount.is_some() && OsmpSensor::new(&description).is_err() {
            bad_input!(
                "{origin}: {}: only an OSMP sensor takes the key mount; give mount.* under set",
                value.name
            );
        }
        Ok(Self {
            mount: value.mount,
            name: value.name.clone(),
            origin: origin.clone(),
            description,
            assignments,
            content,
        })
    }

    pub fn load(&self) -> Result<Fmu> {
        let description = self.description.clone();
        match &self.content {
            Content::Built(package) => Fmu::load_as(description, package.archive()?),
            Content::File(path) => Fmu::load_as(description, Archive::open(path)?),
            Content::Python(class) => Ok(Fmu::of_class(description, class)),
        }
    }

    /// The user's files that hold its code. One of our models has none.
    pub fn code_files(&self) -> &[PathBuf] {
        match &self.content {
            Content::Built(_) => &[],
            Content::File(path) => std::slice::from_ref(path),
            Content::Python(class) => &class.sources,
        }
    }

    /// The assignments that the FMU does not already start with.
    pub fn unbaked(&self) -> impl Iterator<Item = (&Assignment, &Variable)> {
        let is_baked = matches!(self.content, Content::Built(_));
        (self.assignments.iter().filter(move |_| !is_baked))
            .filter_map(|given| Some((given, self.description.find(&given.name)?)))
    }
}
