//! Turns presets, config files and `--set` flags into values of an FMU's variables.

use std::path::{Path, PathBuf};

use serde_json::value::RawValue;

use crate::error::{Error, Result, bad_input};
use crate::fmu::layout::Base;
use crate::fmu::model::is_inline;
use crate::fmu::values::Value;
use crate::import::description::{DataType, Description, Variable};
use crate::input::json::{self, Members};
use crate::input::ledger;
use crate::input::names::plain_name;
use crate::input::number::whole_number;
use crate::input::text::{self, excerpt};
use crate::input::units;
use crate::models::presets::Preset;

/// Settings that are not yet matched to an FMU. Later ones override earlier ones.
#[derive(Clone, Debug, Default)]
pub struct Settings(pub(super) Vec<Layer>);

/// One preset, config or flag.
#[derive(Clone, Debug)]
pub(super) enum Layer {
    Config(Config),
    /// `NAME=VALUE`
    Flag(String),
    Single {
        name: String,
        text: String,
        origin: String,
        folder: PathBuf,
    },
}

#[derive(Clone, Debug, Default)]
pub(super) struct Config {
    pub label: String,
    /// File names in it are relative to this.
    pub folder: PathBuf,
    /// Standard JSON.
    pub text: String,
    /// How many lines of its file come before the text.
    pub lines_before: u64,
    /// What its keys are below: the name of a rig's member and a dot, or nothing.
    pub prefix: String,
    /// Whether its `sensors` have been read as the members of a rig.
    pub has_given_members: bool,
}

/// A value for one variable.
#[derive(Clone, Debug)]
pub struct Assignment {
    pub name: String,
    pub value: Value,
    /// The file that a String parameter names, if there is one.
    pub file: Option<PathBuf>,
    /// The flag, or the file and line, for messages.
    pub origin: String,
}

impl Assignment {
    /// The value for an FMU that has not packed the file that it names.
    pub fn on_disk(&self) -> Value {
        let file = self
            .file
            .as_ref()
            .and_then(|file| std::path::absolute(file).ok());
        file.map_or(self.value.clone(), |file| {
            Value::String(file.display().to_string())
        })
    }
}

impl Settings {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether a config among them lists the members of a rig.
    #[cfg(feature = "python")]
    pub fn lists_members(&self) -> bool {
        self.0.iter().any(|layer| layer.text_of(SENSORS).is_some())
    }

    /// These settings on top of the `config` of a preset.
    pub fn over(&self, preset: &Preset, config: String) -> Self {
        let base = Layer::Config(Config::of_preset(preset, config));
        Self([base].into_iter().chain(self.0.iter().cloned()).collect())
    }

    pub fn add_file(&mut self, path: &Path) -> Result {
        self.0.push(Layer::Config(Config::of_file(path)?));
        Ok(())
    }

    /// Adds a config that is a part of another text, from its `line` on. Its file names are relative to `folder`.
    pub fn add_part(&mut self, part: &RawValue, line: u64, label: &str, folder: &Path) {
        self.0.push(Layer::Config(Config {
            label: label.to_owned(),
            folder: folder.to_owned(),
            text: part.get().to_owned(),
            lines_before: line - 1,
            ..Config::default()
        }));
    }

    /// Adds one value, spelt as after `--set NAME=`.
    pub fn add_value(&mut self, name: &str, text: &str, origin: &str, folder: &Path) {
        self.0.push(Layer::Single {
            name: name.to_owned(),
            text: text.to_owned(),
            origin: origin.to_owned(),
            folder: folder.to_owned(),
        });
    }

    /// Adds one value that any other setting overrides.
    pub fn add_default(&mut self, name: &str, text: &str, origin: &str) {
        self.add_value(name, text, origin, Path::new(""));
        self.0.rotate_right(1);
    }

    pub fn add_flag(&mut self, flag: &str) {
        self.0.push(Layer::Flag(flag.to_owned()));
    }

    /// As [`Self::resolve`], after giving the FMU's arrays the sizes that these settings ask for.
    pub fn apply(&self, fmu: &mut Description) -> Result<Vec<Assignment>> {
        let mut structure = Vec::new();
        let mut origins = Vec::new();
        for variable in fmu
            .variables
            .iter()
            .filter(|variable| variable.is_structural())
        {
            let mut layers = self.0.iter().rev();
            let Some((text, origin)) = layers.find_map(|layer| layer.text_of(&variable.name))
            else {
                continue;
            };
            let value = value_of(variable, &text)
                .map_err(|cause| Error::BadInput(cause).stated_at(&origin))?;
            structure.push((variable.reference, value));
            origins.push(origin);
        }
        let restructured = fmu.restructure(structure);
        restructured.map_err(|error| Error::BadInput(error.cause).stated_at(origins.join(", ")))?;
        self.resolve(fmu)
    }

    /// One assignment for each variable that is set.
    pub fn resolve(&self, fmu: &Description) -> Result<Vec<Assignment>> {
        let mut all: Vec<Assignment> = Vec::new();
        for layer in &self.0 {
            let mut found = Vec::new();
            match layer {
                Layer::Flag(flag) => found = read_flag(flag, fmu)?,
                Layer::Single {
                    name,
                    text,
                    origin,
                    folder,
                } => {
                    found = assign_all(fmu, name, text, origin.clone(), folder)?;
                }
                Layer::Config(config) => {
                    config.read(&config.prefix, &config.text, fmu, &mut found)?;
                }
            }
            all.retain(|earlier| found.iter().all(|later| later.name != earlier.name));
            all.extend(found);
        }
        Ok(all)
    }
}

/// An FMU's complaint, with the place of the setting that it names first.
pub fn blame(assignments: &[Assignment], complaint: impl ToString) -> Error {
    let complaint = complaint.to_string();
    let mut words = complaint.split([' ', ':', ';', ',']);
    let culprit = words.find_map(|word| assignments.iter().find(|given| given.name == word));
    Error::BadInput(
        culprit.map_or(String::new(), |given| format!("{}: ", given.origin)) + &complaint,
    )
}

impl Layer {
    /// What it gives the variable `name`, and where. What is wrong with it is left to be found later.
    fn text_of(&self, name: &str) -> Option<(String, String)> {
        match self {
            Self::Config(config) => config.text_of(name, &config.text),
            Self::Flag(flag) => {
                let (_, text) = flag
                    .split_once('=')
                    .filter(|(given, _)| given.trim() == name)?;
                Some((text.to_owned(), format!("--set {}", excerpt(flag))))
            }
            Self::Single {
                name: given,
                text,
                origin,
                ..
            } => (given == name).then(|| (text.clone(), origin.clone())),
        }
    }
}

/// The key of a config that lists the members of a rig.
pub const SENSORS: &str = "sensors";

/// Whether a key or a flag's name is `sensors`, or is below that.
pub(super) fn names_members(name: &str) -> bool {
    name.split('.').next() == Some(SENSORS)
}

impl Config {
    pub fn of_preset(preset: &Preset, text: String) -> Self {
        Self {
            label: format!("the preset {}", preset.name),
            text,
            ..Self::default()
        }
    }

    pub fn of_file(path: &Path) -> Result<Self> {
        let text = text::read(path).and_then(|text| json::standard(&text));
        Ok(Self {
            label: path.display().to_string(),
            folder: path.parent().unwrap_or(path).to_owned(),
            text: text.map_err(|error| Error::in_file(path, error))?,
            ..Self::default()
        })
    }

    /// The entries of `object`, which is a part of the text.
    pub fn entries<'a>(&self, object: &'a str) -> Result<Vec<(String, &'a RawValue)>> {
        let entries = json::parse_standard(object).map(|Members(entries)| entries);
        entries.map_err(|error| Error::BadInput(format!("{}: {error}", self.label)))
    }

    /// The file and the line of a part of the text, for messages.
    pub fn origin(&self, part: &RawValue) -> String {
        let line = self.lines_before + json::line_of(part, &self.text);
        format!("{}: line {line}", self.label)
    }

    /// As [`Layer::text_of`], within `object`, a part of the text.
    fn text_of(&self, name: &str, object: &str) -> Option<(String, String)> {
        let Members(members) = json::parse_standard(object).ok()?;
        members
            .into_iter()
            .find_map(|(key, raw)| match name.strip_prefix(&*key)? {
                "" => Some((spelling(raw), self.origin(raw))),
                rest => self.text_of(rest.strip_prefix('.')?, raw.get()),
            })
    }

    /// Reads `object`, a part of the text whose keys continue the name `prefix`.
    fn read(
        &self,
        prefix: &str,
        object: &str,
        fmu: &Description,
        found: &mut Vec<Assignment>,
    ) -> Result {
        for (key, raw) in self.entries(object)? {
            let name = format!("{prefix}{key}");
            if key == "$schema" || (self.has_given_members && names_members(&name)) {
                continue;
            }
            let origin = self.origin(raw);
            if fmu.find(&name).is_none() && raw.get().starts_with('{') {
                let group = format!("{name}.");
                let before = found.len();
                self.read(&group, raw.get(), fmu, found)?;
                let is_member = |variable: &Variable| variable.name.starts_with(&group);
                if found.len() == before && !fmu.variables.iter().any(is_member) {
                    let nearest = fmu.suggest(&name, |_| true);
                    bad_input!("{origin}: {} has no group `{name}`{nearest}", fmu.name);
                }
            } else if found.iter().any(|earlier| earlier.name == name) {
                bad_input!("{origin}: {name} is set twice");
            } else {
                found.extend(assign_all(
                    fmu,
                    &name,
                    &spelling(raw),
                    origin,
                    &self.folder,
                )?);
            }
        }
        Ok(())
    }
}

/// A JSON value as it would be written after `--set NAME=`.
pub fn spelling(raw: &RawValue) -> String {
    serde_json::from_str(raw.get()).unwrap_or_else(|_| json::compact(raw.get()))
}

fn read_flag(flag: &str, fmu: &Description) -> Result<Vec<Assignment>> {
    let origin = format!("--set {}", excerpt(flag));
    let Some((name, text)) = flag.split_once('=') else {
        bad_input!("{origin}: expected NAME=VALUE");
    };
    assign_all(fmu, name.trim(), text, origin, Path::new(""))
}

/// One assignment, or one for each element of an array of FMI 3.0.
fn assign_all(
    fmu: &Description,
    name: &str,
    text: &str,
    origin: String,
    folder: &Path,
) -> Result<Vec<Assignment>> {
    let Some(elements) = fmu.elements_of(name) else {
        return Ok(vec![assign(fmu, name, text, origin, folder)?]);
    };
    let texts = listed(text);
    if texts.len() != elements.len() {
        bad_input!(
            "{origin}: {name} has {} elements, but is given {}; expected a list of all, or one by its name, such as {}",
            elements.len(),
            texts.len(),
            elements[0].name
        );
    }
    let pairs = elements.iter().zip(texts);
    pairs
        .map(|(element, text)| assign(fmu, &element.name, &text, origin.clone(), folder))
        .collect()
}

/// The values in a JSON list, which may be one of rows, or those with spaces between.
fn listed(text: &str) -> Vec<String> {
    fn flattened(raw: &RawValue) -> Vec<String> {
        match serde_json::from_str::<Vec<&RawValue>>(raw.get()) {
            Ok(items) => items.into_iter().flat_map(flattened).collect(),
            Err(_) => vec![spelling(raw)],
        }
    }
    let standard = json::standard(text).ok().filter(|_| is_inline(text));
    match standard.as_deref().map(json::parse_standard) {
        Some(Ok(raw)) => flattened(raw),
        _ => text.split_whitespace().map(str::to_owned).collect(),
    }
}

fn assign(
    fmu: &Description,
    name: &str,
    text: &str,
    origin: String,
    folder: &Path,
) -> Result<Assignment> {
    let settable = |variable: &Variable| fmu.is_settable(variable);
    let variable = match fmu.find(name) {
        Some(variable) if variable.is_binary() && fmu.port_of(variable).is_some() => {
            bad_input!("{origin}: {name} carries messages, and cannot be set")
        }
        Some(variable) if fmu.port_of(variable).is_some() => {
            bad_input!("{origin}: {name} is part of an address, and cannot be set")
        }
        Some(variable) if settable(variable) => variable,
        Some(variable) => bad_input!(
            "{origin}: {name} has the causality {}, and cannot be set",
            variable.causality
        ),
        None if names_members(name) => bad_input!(
            "{origin}: `{SENSORS}` lists the members of a rig, and is for the model rig or rig_osi as it is built; {} has no parameter `{name}`",
            fmu.name
        ),
        None => bad_input!(
            "{origin}: {} has no parameter `{name}`{}",
            fmu.name,
            fmu.suggest(name, settable)
        ),
    };
    let value = value_of(variable, text);
    let value = value.map_err(|cause| Error::BadInput(format!("{origin}: {cause}")))?;
    let may_name_a_file = variable.reference.data_type == DataType::String
        && variable.causality == "parameter"
        && !is_inline(text);
    let places = [folder.join(text.trim()), PathBuf::from(text.trim())];
    let file = places
        .into_iter()
        .find(|path| may_name_a_file && path.is_file());
    // The FMU opens the file itself, out of the program's sight. So it may for a String input.
    let named = file.clone().or_else(|| file_named_by(&value));
    if let Some(path) = named {
        ledger::note_input(&path)
            .map_err(|error| Error::in_file(&path, error).stated_at(&origin))?;
    }
    Ok(Assignment {
        name: name.to_owned(),
        value,
        file,
        origin,
    })
}

/// The file that an FMU would open if it took a String value for a name.
pub fn file_named_by(value: &Value) -> Option<PathBuf> {
    match value {
        Value::String(text) => Some(PathBuf::from(text.trim())).filter(|path| path.is_file()),
        _ => None,
    }
}

/// Reads a value as users write it, or says what was expected.
pub fn value_of(variable: &Variable, text: &str) -> std::result::Result<Value, String> {
    convert(variable, text).map_err(|expected| {
        let name = &variable.name;
        let text = excerpt(text);
        format!("{name} is `{text}`; expected {expected}")
    })
}

/// The error is the words for what was expected.
fn convert(variable: &Variable, text: &str) -> std::result::Result<Value, String> {
    let word = plain_name(text);
    if !variable.items.is_empty() {
        let is_meant = |(name, value): &&(String, i64)| {
            name.to_lowercase() == word || word.parse() == Ok(*value)
        };
        let item = variable.items.iter().find(is_meant);
        return item.map(|item| Value::whole(item.1.into())).ok_or_else(|| {
            let names: Vec<_> = variable.items.iter().map(|item| item.0.as_str()).collect();
            format!("one of {}", names.join(", "))
        });
    }
    // XML has no way to write these characters.
    let is_unfit = |c: char| (c < ' ' && !"\t\n\r".contains(c)) || "\u{fffe}\u{ffff}".contains(c);
    let data_type = variable.reference.data_type;
    let value = match variable.base {
        Base::Real => Some(Value::Real(units::quantity(text, &variable.unit)?)),
        Base::Integer => {
            let number = whole_number(&word)
                .map(i128::from)
                .or_else(|| word.parse().ok());
            number.and_then(|number| data_type.whole(number))
        }
        Base::Boolean => data_type.parse(&word),
        Base::String if text.contains(is_unfit) => {
            return Err("text without control characters".to_owned());
        }
        Base::String => data_type.parse(text),
    };
    let value = value.ok_or_else(|| data_type.words())?;
    // The FMU judges its other parameters itself, but the host sizes its arrays by these.
    let bounds = variable.bounds();
    match value.number() {
        Some(number) if variable.is_structural() && !bounds.contains(number) => {
            Err(bounds.words().unwrap_or_default())
        }
        _ => Ok(value),
    }
}
