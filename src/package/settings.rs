//! Turns presets, config files and `--set` flags into values of an FMU's variables.

use std::path::{Path, PathBuf};

use serde_json::value::RawValue;

use crate::error::{Error, Result, bad_input};
use crate::fmu::layout::Base;
use crate::fmu::model::is_inline;
use crate::fmu::values::Value;
use crate::import::description::{Description, Variable, parse_value};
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

    /// These settings on top of the `config` of a preset.
    pub fn over(&self, preset: &Preset, config: String) -> Self {
        let base = Layer::Config(Config::of_preset(preset, config));
        Self([base].into_iter().chain(self.0.iter().cloned()).collect())
    }

    pub fn add_file(&mut self, path: &Path) -> Result {
        self.0.push(Layer::Config(Config::of_file(path)?));
        Ok(())
    }

    /// Adds a config that is a part of `document`. Its file names are relative to `folder`.
    pub fn add_part(&mut self, part: &RawValue, document: &str, label: &str, folder: &Path) {
        self.0.push(Layer::Config(Config {
            label: label.to_owned(),
            folder: folder.to_owned(),
            text: part.get().to_owned(),
            lines_before: json::line_of(part, document) - 1,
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

    pub fn add_flag(&mut self, flag: &str) {
        self.0.push(Layer::Flag(flag.to_owned()));
    }

    /// One assignment for each variable that is set.
    pub fn resolve(&self, fmu: &Description) -> Result<Vec<Assignment>> {
        let mut all: Vec<Assignment> = Vec::new();
        for layer in &self.0 {
            let mut found = Vec::new();
            match layer {
                Layer::Flag(flag) => found.push(read_flag(flag, fmu)?),
                Layer::Single {
                    name,
                    text,
                    origin,
                    folder,
                } => {
                    found.push(assign(fmu, name, text, origin.clone(), folder)?);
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
                found.push(assign(fmu, &name, &spelling(raw), origin, &self.folder)?);
            }
        }
        Ok(())
    }
}

/// A JSON value as it would be written after `--set NAME=`.
pub fn spelling(raw: &RawValue) -> String {
    serde_json::from_str(raw.get()).unwrap_or_else(|_| json::compact(raw.get()))
}

fn read_flag(flag: &str, fmu: &Description) -> Result<Assignment> {
    let origin = format!("--set {}", excerpt(flag));
    let Some((name, text)) = flag.split_once('=') else {
        bad_input!("{origin}: expected NAME=VALUE");
    };
    assign(fmu, name.trim(), text, origin, Path::new(""))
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
    let may_name_a_file =
        variable.base == Base::String && variable.causality == "parameter" && !is_inline(text);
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
        let is_meant = |(name, value): &&(String, i32)| {
            name.to_lowercase() == word || word.parse() == Ok(*value)
        };
        let item = variable.items.iter().find(is_meant);
        return item.map(|item| Value::Integer(item.1)).ok_or_else(|| {
            let names: Vec<_> = variable.items.iter().map(|item| item.0.as_str()).collect();
            format!("one of {}", names.join(", "))
        });
    }
    // XML has no way to write these characters.
    let is_unfit = |c: char| (c < ' ' && !"\t\n\r".contains(c)) || "\u{fffe}\u{ffff}".contains(c);
    let (value, expected) = match variable.base {
        Base::Real => return units::quantity(text, &variable.unit).map(Value::Real),
        Base::Integer => (
            whole_number(&word).map(Value::Integer),
            "a whole number of 32 bits",
        ),
        Base::Boolean => (parse_value(Base::Boolean, &word), "true or false"),
        Base::String => (
            parse_value(Base::String, text).filter(|_| !text.contains(is_unfit)),
            "text without control characters",
        ),
    };
    value.ok_or_else(|| expected.to_owned())
}
