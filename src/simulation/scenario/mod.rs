//! Reads a scenario: which FMUs to run, and how they are joined. No FMU is opened here.

mod amount;
mod arithmetic;
mod file;
mod parameters;
mod schedule;
mod template;

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::{Path, PathBuf};

pub use file::{Connection, Expectation, Interpolation, Recorded, schema};
pub use parameters::Given;
pub use schedule::Schedule;
use serde::Deserialize;
use serde_json::value::RawValue;
pub use template::{Template, names_a_parameter};

use crate::error::{Error, Result, bad_input};
use crate::fmu::layout::Sizes;
use crate::fmu::v3::references::{MAX_OBJECTS, MAX_RAYS};
use crate::fmu::version::Version;
use crate::geometry::Vector3;
use crate::import::archive::Archive;
use crate::import::description::Description;
use crate::input::json;
use crate::input::names::{plain_name, suggest};
use crate::input::text::{LineIndex, excerpt};
use crate::models::presets::PRESETS;
use crate::package::settings::{Settings, spelling};
use crate::scene::Mounting;

/// Each component loads a library of its own.
const MAX_COMPONENTS: usize = 10_000;

#[derive(Clone)]
pub struct Scenario {
    /// The file's name, for messages.
    pub label: String,
    pub description: Option<String>,
    /// The start time in seconds, which is also the unit of `step` and `stop`.
    pub start: f64,
    pub step: f64,
    pub stop: f64,
    /// The relative tolerance for the FMUs' solvers.
    pub tolerance: Option<f64>,
    pub components: Vec<Stated<Component>>,
    pub connections: Vec<Stated<Connection>>,
    /// The constants and time tables. A constant is one of its component's settings too.
    pub inputs: Vec<Stated<Input>>,
    /// The names to record. With none, every output that is no array.
    pub record: Option<Vec<Stated<Recorded>>>,
    pub expectations: Vec<Stated<Expectation>>,
    /// The run ends once one of these holds.
    pub stop_conditions: Vec<Stated<Expectation>>,
    /// The value of each parameter, with numbers in SI units.
    pub parameters: BTreeMap<String, String>,
    /// The parameters, and the full names of the variables, that the command line decides.
    pub overridden: Vec<String>,
    pub warnings: Vec<String>,
}

/// A part of a scenario, with the file and line that state it.
#[derive(Clone)]
pub struct Stated<T> {
    pub origin: String,
    pub value: T,
}

#[derive(Clone)]
pub struct Component {
    pub name: String,
    pub fmu: FmuChoice,
    pub settings: Settings,
    /// Where it is on its vehicle, if it is an OSMP sensor and the scenario says.
    pub mount: Option<Mounting>,
}

/// Which FMU a component is.
#[derive(Clone)]
pub enum FmuChoice {
    /// One of our models or presets.
    Model(String, Sizes, Version),
    File(PathBuf),
    /// A file of Python, and the name of a class in it.
    Python(PathBuf, String),
}

#[derive(Clone)]
pub struct Input {
    /// The variable's full name.
    pub name: String,
    /// The input's time table, which a constant lacks.
    pub table: Option<TimeTable>,
}

#[derive(Clone)]
pub struct TimeTable {
    pub rows: Rows,
    pub column: Option<String>,
    pub interpolation: Option<Interpolation>,
}

#[derive(Clone)]
pub enum Rows {
    /// The rows themselves, as JSON.
    Inline(String),
    File(PathBuf),
}

impl Scenario {
    /// One short step of one component.
    pub fn of(component: Component) -> Self {
        let label = "the sensor".to_owned();
        Self {
            components: vec![Stated {
                origin: label.clone(),
                value: component,
            }],
            label,
            description: None,
            start: 0.0,
            step: 0.01,
            stop: 0.01,
            tolerance: None,
            connections: Vec::new(),
            inputs: Vec::new(),
            record: Some(Vec::new()),
            expectations: Vec::new(),
            stop_conditions: Vec::new(),
            parameters: BTreeMap::new(),
            overridden: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Reads standard JSON that refers to no parameter. Messages call it `label`, and the files that
    /// it names are relative to `folder`.
    fn parse(text: &str, label: &str, folder: &Path) -> Result<Self> {
        let document = Document {
            text,
            lines: LineIndex::new(text),
            label,
            folder,
        };
        let file: file::File =
            json::parse_standard(text).map_err(|error| document.refuse(error))?;
        let mut scenario = Self {
            label: label.to_owned(),
            description: file.description,
            start: file.start,
            step: file.step,
            stop: file.stop,
            tolerance: file.tolerance,
            components: Vec::new(),
            connections: document.list("connections", file.connections.unwrap_or_default())?,
            inputs: Vec::new(),
            record: file
                .record
                .map(|names| document.record(names))
                .transpose()?,
            expectations: document.list("expect", file.expect.unwrap_or_default())?,
            stop_conditions: document.list("stopWhen", file.stop_when.unwrap_or_default())?,
            parameters: BTreeMap::new(),
            overridden: Vec::new(),
            warnings: Vec::new(),
        };
        if let Some(tolerance) = file.tolerance.filter(|&tolerance| tolerance <= 0.0) {
            bad_input!("{label}: tolerance is {tolerance}; expected a number above 0");
        }
        if file.components.0.len() > MAX_COMPONENTS {
            bad_input!("{label}: there are too many components; expected at most {MAX_COMPONENTS}");
        }
        for (name, raw) in file.components.0 {
            scenario.add_component(document.component(name, raw)?)?;
        }
        if scenario.components.is_empty() {
            bad_input!("{label}: components is empty; expected at least one");
        }
        for (name, raw) in file.inputs.into_iter().flat_map(|inputs| inputs.0) {
            let origin = document.origin(raw);
            let table = document.table(raw)?;
            if table.is_none() {
                scenario.assign(&name, &spelling(raw), &origin, folder)?;
            }
            let value = Input { name, table };
            scenario.inputs.push(Stated { origin, value });
        }
        Ok(scenario)
    }

    /// Applies `COMPONENT.NAME=VALUE`, which overrides the file's settings and inputs.
    pub fn set(&mut self, flag: &str) -> Result {
        let origin = format!("--set {}", excerpt(flag));
        let Some((name, text)) = flag.split_once('=') else {
            bad_input!("{origin}: expected COMPONENT.NAME=VALUE, or PARAMETER=VALUE");
        };
        self.hand_over(name.trim());
        self.assign(name.trim(), text, &origin, Path::new(""))
    }

    /// Leaves a variable to the command line, and drops its constant or its time table.
    pub fn hand_over(&mut self, name: &str) {
        self.inputs.retain(|input| input.value.name != name);
        self.overridden.push(name.to_owned());
    }

    pub fn schedule(&self) -> Result<Schedule> {
        Schedule::new(self.start, self.step, self.stop)
            .map_err(|cause| Error::BadInput(format!("{}: {cause}", self.label)))
    }

    /// The index of the component that a full name starts with, and the rest of the name.
    pub fn split<'a>(&self, name: &'a str, origin: &str) -> Result<(usize, &'a str)> {
        let (head, rest) = name.split_once('.').unwrap_or((name, ""));
        let names = || {
            self.components
                .iter()
                .map(|known| known.value.name.as_str())
        };
        match names().position(|known| known == head) {
            Some(index) => Ok((index, rest)),
            None => bad_input!(
                "{origin}: there is no component `{head}`{}",
                suggest(head, names())
            ),
        }
    }

    fn assign(&mut self, name: &str, text: &str, origin: &str, folder: &Path) -> Result {
        let (index, variable) = self.split(name, origin)?;
        let settings = &mut self.components[index].value.settings;
        settings.add_value(variable, text, origin, folder);
        Ok(())
    }

    fn add_component(&mut self, component: Stated<Component>) -> Result {
        let origin = &component.origin;
        let name = &component.value.name;
        // The name is also that of files, on systems that ignore case.
        let unfit = |c: char| c.is_control() || ".=/\\:*?\"<>|\u{fffe}\u{ffff}".contains(c);
        if name.is_empty() || name.trim() != name || name.contains(unfit) {
            bad_input!(
                "{origin}: {name:?} cannot name a component; expected none of . = / \\ : * ? \" < > | and no space at an end"
            );
        }
        let mut others = self.components.iter().map(|other| &other.value.name);
        if let Some(other) = others.find(|other| other.to_lowercase() == name.to_lowercase()) {
            bad_input!("{origin}: there is already a component `{other}`");
        }
        self.components.push(component);
        Ok(())
    }
}

struct Document<'a> {
    text: &'a str,
    lines: LineIndex<'a>,
    label: &'a str,
    folder: &'a Path,
}

impl<'a> Document<'a> {
    fn refuse(&self, error: impl Display) -> Error {
        Error::BadInput(format!("{}: {error}", self.label))
    }

    fn origin(&self, raw: &RawValue) -> String {
        format!("{}: line {}", self.label, self.lines.line_of(raw.get()))
    }

    /// Errors call the value `name`.
    fn part<T: Deserialize<'a>>(&self, name: impl Display, raw: &'a RawValue) -> Result<Stated<T>> {
        Ok(Stated {
            origin: self.origin(raw),
            value: json::parse_named(raw, self.text, name).map_err(|error| self.refuse(error))?,
        })
    }

    fn list<T: Deserialize<'a>>(
        &self,
        key: &str,
        parts: Vec<&'a RawValue>,
    ) -> Result<Vec<Stated<T>>> {
        let entry =
            |(raw, number): (_, usize)| self.part(format_args!("entry {number} of {key}"), raw);
        parts.into_iter().zip(1..).map(entry).collect()
    }

    fn record(&self, entries: Vec<&'a RawValue>) -> Result<Vec<Stated<Recorded>>> {
        let entry = |(raw, number): (&'a RawValue, usize)| {
            let name = format!("entry {number} of record");
            if raw.get().starts_with('{') {
                return self.part(name, raw);
            }
            let Stated { origin, value } = self.part(name, raw)?;
            let value = Recorded {
                signal: value,
                optional: false,
            };
            Ok(Stated { origin, value })
        };
        entries.into_iter().zip(1..).map(entry).collect()
    }

    fn component(&self, name: String, raw: &'a RawValue) -> Result<Stated<Component>> {
        let Stated { origin, value } = self.part::<file::Component>(&name, raw)?;
        let fmu = self.fmu_choice(&value);
        let fmu = fmu.map_err(|cause| Error::BadInput(format!("{origin}: {name}: {cause}")))?;
        let mut settings = Settings::default();
        for (extent, size) in [(MAX_OBJECTS, value.max_objects), (MAX_RAYS, value.max_rays)] {
            if let (FmuChoice::File(_), Some(size)) = (&fmu, size) {
                settings.add_value(extent.name, &size.to_string(), &origin, self.folder);
            }
        }
        if let Some(config) = &value.config {
            settings.add_file(&self.folder.join(config))?;
        }
        if let Some(set) = value.set {
            self.part::<json::Members>("set", set)?;
            settings.add_part(set, self.lines.line_of(set.get()), self.label, self.folder);
        }
        let vector = |parts: [Option<f64>; 3]| Vector3::from(parts.map(Option::unwrap_or_default));
        let mount = value.mount.map(|mount| Mounting {
            position: vector([mount.x, mount.y, mount.z]),
            angles: vector([mount.roll, mount.pitch, mount.yaw]),
        });
        let value = Component {
            name,
            fmu,
            settings,
            mount,
        };
        Ok(Stated { origin, value })
    }

    fn fmu_choice(&self, given: &file::Component) -> std::result::Result<FmuChoice, String> {
        if let Some(class) = &given.python {
            return self.python_choice(class, given);
        }
        let size = |key, size: Option<usize>, default| match size.unwrap_or(default) {
            size @ 1..=Sizes::MAX => Ok(size),
            size => Err(format!("{key} is {size}; expected 1 to {}", Sizes::MAX)),
        };
        let sizes = Sizes {
            objects: size("maxObjects", given.max_objects, Sizes::DEFAULT.objects)?,
            rays: size("maxRays", given.max_rays, Sizes::DEFAULT.rays)?,
        };
        let version = given.fmi.map(|number| {
            Version::named(&number.to_string())
                .map_err(|expected| format!("fmi is {number}; {expected}"))
        });
        let is_fmi_2 = |file: &str| {
            let fmu = Archive::open(&self.folder.join(file))
                .and_then(|mut it| Description::outline_of(&mut it));
            !fmu.is_ok_and(|fmu| fmu.version == Version::V3)
        };
        let is_preset_of = |model: &str, name: &str| {
            (PRESETS.iter()).any(|preset| {
                preset.name == plain_name(name) && preset.model.name == plain_name(model)
            })
        };
        match (&given.model, &given.preset, &given.fmu) {
            (Some(model), Some(preset), None) if !is_preset_of(model, preset) => {
                Err(format!("{model} has no preset `{preset}`"))
            }
            (_, Some(name), None) | (Some(name), None, None) => Ok(FmuChoice::Model(
                name.clone(),
                sizes,
                version.transpose()?.unwrap_or_default(),
            )),
            (None, None, Some(_)) if version.is_some() => {
                Err("fmi cannot change an FMU file, which has a version of its own".to_owned())
            }
            (None, None, Some(file))
                if given.max_objects.or(given.max_rays).is_some() && is_fmi_2(file) =>
            {
                Err(
                    "maxObjects and maxRays cannot change an FMU file, unless it is of FMI 3.0"
                        .to_owned(),
                )
            }
            (None, None, Some(file)) => Ok(FmuChoice::File(self.folder.join(file))),
            _ => Err("expected exactly one of model, preset and fmu, or else python".to_owned()),
        }
    }

    fn python_choice(
        &self,
        class: &str,
        given: &file::Component,
    ) -> std::result::Result<FmuChoice, String> {
        let names_an_fmu = [&given.model, &given.preset, &given.fmu]
            .into_iter()
            .any(Option::is_some);
        if names_an_fmu || given.fmi.is_some() || given.max_objects.or(given.max_rays).is_some() {
            return Err("beside python, expected only config and set".to_owned());
        }
        match class.rsplit_once(':') {
            Some((file, name)) if !name.is_empty() && !name.contains(['.', '/', '\\']) => {
                Ok(FmuChoice::Python(self.folder.join(file), name.to_owned()))
            }
            _ => Err(format!(
                "python is `{}`; expected FILE.py:CLASS",
                excerpt(class)
            )),
        }
    }

    fn table(&self, raw: &'a RawValue) -> Result<Option<TimeTable>> {
        let given = match raw.get().as_bytes()[0] {
            b'{' => self.part("the time table", raw)?.value,
            b'[' => file::TimeTable {
                table: raw,
                column: None,
                interpolation: None,
            },
            _ => return Ok(None),
        };
        let rows = if given.table.get().starts_with('"') {
            Rows::File(self.folder.join(spelling(given.table)))
        } else {
            Rows::Inline(given.table.get().to_owned())
        };
        Ok(Some(TimeTable {
            rows,
            column: given.column,
            interpolation: given.interpolation,
        }))
    }
}
