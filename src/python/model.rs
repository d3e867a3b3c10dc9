//! One instance of an FMU that Python steps. All its numeric inputs go in as one array of float64,
//! and all its numeric outputs come out as another.

use std::io::Cursor;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::sync::MutexExt;
use pyo3::types::PyByteArray;

use super::tables::{array, numbers};
use super::values::{self, Declaration};
use crate::cli::options::{SettingOptions, fmu_file};
use crate::error::{Error, Result, bad_input};
use crate::fmu::layout::{Base, Sizes};
use crate::import::archive::Archive;
use crate::import::bank::{Bank, Slot};
use crate::import::description::{Description, Variable};
use crate::import::instance::{Called, Instance};
use crate::import::library::Fmu;
use crate::import::owned::{OwnedInstance, SharedFmu};
use crate::input::number::Shortest;
use crate::input::text;
use crate::package::Recipe;
use crate::package::settings::{Assignment, blame};

#[pyclass(frozen, module = "sensorfmu._native")]
pub struct Model {
    fmu: Arc<SharedFmu>,
    assignments: Vec<Assignment>,
    running: Mutex<Running>,
}

struct Running {
    instance: OwnedInstance,
    inputs: Numbers,
    outputs: Numbers,
}

/// Variables in the order of an array.
#[derive(Default)]
struct Numbers {
    bank: Bank,
    slots: Vec<Slot>,
    /// The place and the name of each that takes only whole numbers.
    integers: Vec<(usize, String)>,
}

fn variable<'a>(fmu: &'a Description, name: &str) -> Result<&'a Variable> {
    match fmu.find(name) {
        Some(variable) => Ok(variable),
        None => bad_input!(
            "{} has no variable `{name}`{}",
            fmu.name,
            fmu.suggest(name, |_| true)
        ),
    }
}

impl Numbers {
    fn new(fmu: &Description, names: Vec<String>) -> Result<Self> {
        let mut numbers = Self::default();
        for (place, name) in names.into_iter().enumerate() {
            let variable = variable(fmu, &name)?;
            numbers.slots.push(numbers.bank.add(variable));
            if variable.base == Base::Integer {
                numbers.integers.push((place, name));
            }
        }
        Ok(numbers)
    }

    fn put(&mut self, bytes: &[u8]) -> Result {
        let values: Vec<_> = numbers(bytes, f64::from_ne_bytes).collect();
        for (place, name) in &self.integers {
            if let Some(&value) = values.get(*place).filter(|&&it| f64::from(it as i32) != it) {
                bad_input!(
                    "{name} is {}; expected a whole number of 32 bits",
                    Shortest(value)
                );
            }
        }
        for (&slot, value) in self.slots.iter().zip(values) {
            self.bank.put_number(slot, value);
        }
        Ok(())
    }

    fn to_python<'py>(&self, python: Python<'py>) -> PyResult<Bound<'py, PyByteArray>> {
        array(
            python,
            self.slots
                .iter()
                .map(|&slot| self.bank.number(slot).to_ne_bytes()),
        )
    }
}

impl Model {
    fn start(fmu: Arc<SharedFmu>, assignments: Vec<Assignment>) -> Result<Self> {
        let initialise = |fmu: &Fmu, instance: &mut Instance| {
            let found =
                |given: &Assignment| Some((fmu.description.find(&given.name)?, given.on_disk()));
            instance.begin(
                0.0,
                None,
                &Vec::from_iter(assignments.iter().filter_map(found)),
            )?;
            instance.exit_initialisation()
        };
        let started = OwnedInstance::of(fmu.clone())
            .and_then(|mut instance| instance.with(initialise).map(|()| instance));
        let running = Running {
            instance: started.map_err(|error| blame(&assignments, error))?,
            inputs: Numbers::default(),
            outputs: Numbers::default(),
        };
        Ok(Self {
            fmu,
            assignments,
            running: Mutex::new(running),
        })
    }

    fn description(&self) -> &Description {
        &self.fmu.get().description
    }

    fn running(&self, python: Python) -> MutexGuard<'_, Running> {
        (self.running.lock_py_attached(python)).unwrap_or_else(PoisonError::into_inner)
    }
}

#[pymethods]
impl Model {
    /// The model that settings are for if the user names none: a rig if they list members.
    #[staticmethod]
    fn model_for(config: Vec<PathBuf>, set: Vec<String>) -> PyResult<&'static str> {
        let lists_members = SettingOptions { config, set }.read()?.lists_members();
        Ok(if lists_members {
            "rig"
        } else {
            "generic_sensor"
        })
    }

    /// Gives the FMU of a model, a preset or a file, and whether the settings are built into it.
    #[staticmethod]
    fn package(
        python: Python,
        name: &str,
        config: Vec<PathBuf>,
        set: Vec<String>,
        max_objects: usize,
    ) -> PyResult<(Vec<u8>, bool)> {
        Ok(python.detach(|| {
            if let Some(path) = fmu_file(name) {
                let bytes = text::read_bytes(path).map_err(|error| Error::in_file(path, error))?;
                return Ok((bytes, false));
            }
            if !(1..=Sizes::MAX).contains(&max_objects) {
                bad_input!("max_objects is {max_objects}; expected 1 to {}", Sizes::MAX);
            }
            let mut recipe = Recipe::named(name, &SettingOptions { config, set }.read()?)?;
            recipe.sizes.objects = max_objects;
            let package = recipe.package_without_documents()?;
            package.try_out()?;
            Ok((package.zip()?, true))
        })?)
    }

    /// An instance that is initialised at the time 0. `name` stands for the FMU in messages.
    #[new]
    fn new(
        python: Python,
        name: &str,
        fmu: &[u8],
        config: Vec<PathBuf>,
        set: Vec<String>,
    ) -> PyResult<Self> {
        Ok(python.detach(|| {
            let mut archive = Archive::new(Path::new(name), Cursor::new(fmu.to_vec()))?;
            let mut description = Description::of(&mut archive)?;
            let assignments = SettingOptions { config, set }
                .read()?
                .apply(&mut description)?;
            Self::start(
                SharedFmu::new(Fmu::load_as(description, archive)?),
                assignments,
            )
        })?)
    }

    /// Another instance of the same FMU, at the time 0.
    fn sibling(&self, python: Python) -> PyResult<Self> {
        Ok(python.detach(|| Self::start(self.fmu.clone(), self.assignments.clone()))?)
    }

    fn declarations(&self) -> Vec<Declaration> {
        values::declarations(self.description())
    }

    /// Chooses the variables of the two arrays, and gives both with their values now.
    fn arrange<'py>(
        &self,
        python: Python<'py>,
        inputs: Vec<String>,
        outputs: Vec<String>,
    ) -> PyResult<[Bound<'py, PyByteArray>; 2]> {
        let running = &mut *self.running(python);
        running.inputs = Numbers::new(self.description(), inputs)?;
        running.outputs = Numbers::new(self.description(), outputs)?;
        for numbers in [&mut running.inputs, &mut running.outputs] {
            running
                .instance
                .with(|_, instance| numbers.bank.get(instance))?;
        }
        Ok([
            running.inputs.to_python(python)?,
            running.outputs.to_python(python)?,
        ])
    }

    /// `messages` has one for each OSMP input. Gives the outputs, and the FMU's warnings.
    fn step<'py>(
        &self,
        python: Python<'py>,
        time: f64,
        length: f64,
        inputs: &[u8],
        messages: Vec<(String, PyBackedBytes)>,
    ) -> PyResult<(Bound<'py, PyByteArray>, Vec<String>)> {
        let running = &mut *self.running(python);
        running.inputs.put(inputs)?;
        let Running {
            instance,
            inputs,
            outputs,
        } = running;
        let step = |fmu: &Fmu, instance: &mut Instance| -> Called<_> {
            inputs.bank.set(instance)?;
            for (name, message) in &messages {
                (fmu.description.port(name).into_iter())
                    .try_for_each(|port| port.set(instance, message))?;
            }
            instance.step(time, length)?;
            outputs.bank.get(instance)?;
            Ok(instance.take_warnings())
        };
        let warnings = python.detach(|| instance.with(step))?;
        Ok((outputs.to_python(python)?, warnings))
    }

    /// The value of any scalar, or the message at an OSMP port.
    fn get(&self, python: Python, name: &str) -> PyResult<Py<PyAny>> {
        self.running(python).instance.with(|fmu, instance| {
            if let Some(port) = fmu.description.port(name) {
                return Ok(port.read(instance)?.into_pyobject(python)?.unbind());
            }
            values::to_python(python, instance.get(variable(&fmu.description, name)?)?)
        })
    }

    fn take_warnings(&self, python: Python) -> Vec<String> {
        self.running(python)
            .instance
            .with(|_, instance| instance.take_warnings())
    }

    fn save(&self, python: Python) -> PyResult<Vec<u8>> {
        self.running(python).instance.with(|_, instance| {
            let state = instance.save()?;
            let bytes = instance.serialise(&state);
            instance.free(state)?;
            Ok(bytes?)
        })
    }

    fn restore(&self, python: Python, bytes: &[u8]) -> PyResult<()> {
        self.running(python).instance.with(|_, instance| {
            let state = instance.deserialise(bytes)?;
            let restored = instance.restore(&state);
            instance.free(state)?;
            Ok(restored?)
        })
    }
}
