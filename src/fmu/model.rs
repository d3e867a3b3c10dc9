//! What a model supplies to become an FMU.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::digest::digest;
use super::group::Prefix;
use super::log::Log;
use super::members::Composition;
use super::resources::Resources;
use super::values::Values;
use super::variable::{Declaration, Variable};
use super::{Error, Result, refuse};
use crate::input::{InputError, json, text};

/// All there is to know about one FMU.
pub struct DataSheet {
    pub(crate) name: &'static str,
    pub(crate) description: &'static str,
    /// The groups of variables.
    pub(crate) variables: &'static [fn() -> Vec<Declaration>],
    /// Present if the FMU is made of members, which add their variables.
    pub(crate) composition: Option<Composition>,
    /// `create::<TheModel>`
    pub(crate) create: fn(&mut Setup) -> Result<Box<dyn Running>>,
}

impl DataSheet {
    /// The variables that it has under any config. `Config::declarations` adds those of members.
    pub(crate) fn declarations(&self) -> Vec<Declaration> {
        self.variables.iter().flat_map(|group| group()).collect()
    }
}

/// A model behind its variables. A clone is a saved state, so large constant data is shared.
pub trait Model: Clone + Send + 'static {
    /// What a serialised state holds of the model: all that changes from step to step, other than
    /// the variables. Its JSON is a released format, which changes only with [`Self::migrate`].
    type Stored: Serialize + DeserializeOwned;

    /// Reads the parameters, and writes the outputs whose start is calculated.
    fn new(setup: &mut Setup) -> Result<Self>;

    /// Reads the inputs at `time`, and writes the outputs at `time + step`.
    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result;

    fn save(&self) -> Self::Stored;

    /// Takes up a stored state. The model has the state's parameters, but may have been stepped.
    fn restore(&mut self, stored: Self::Stored) -> Result;

    /// Rewrites the JSON that an older `format` stored as that of today's [`Self::Stored`].
    fn migrate(_format: u32, stored: serde_json::Value) -> Result<serde_json::Value> {
        Ok(stored)
    }
}

/// What a model can draw on while it is made.
pub struct Setup<'a> {
    pub values: &'a mut Values,
    pub log: &'a mut Log,
    pub(super) resources: &'a Resources,
    /// The digest of the file that each parameter named, so that a saved state can tell a change.
    pub(super) files: BTreeMap<String, String>,
}

impl Setup<'_> {
    /// Parses the bulk data of a parameter: its inline JSON, or the file that it names.
    pub fn read<T>(
        &mut self,
        variable: Variable<&'static str>,
        parse: impl FnOnce(&str) -> std::result::Result<T, InputError>,
    ) -> Result<T> {
        let name = self.values.full_name(variable);
        let given = self.values.text(variable).trim();
        if given.is_empty() {
            return Err(Error::new(format!(
                "{name} is empty; expected JSON or a file name"
            )));
        }
        if is_inline(given) {
            return parse(given).map_err(|error| Error::named(name, error));
        }
        self.read_file(variable, |path| {
            let text = text::read(path)?;
            Ok((parse(&text)?, digest(&[text.as_bytes()])))
        })
    }

    /// Has `read` take in the file that a parameter names, and give the digest of its content too.
    pub fn read_file<T>(
        &mut self,
        variable: Variable<&'static str>,
        read: impl FnOnce(&Path) -> std::result::Result<(T, String), InputError>,
    ) -> Result<T> {
        let name = self.values.full_name(variable);
        let given = self.values.text(variable).trim();
        let outcome = self.resources.find(given).and_then(|path| read(&path));
        let (content, digest) =
            outcome.map_err(|error| Error::named(name, format!("{given}: {error}")))?;
        self.files.insert(name.to_owned(), digest);
        Ok(content)
    }

    /// As [`Values::under`], for code that makes a part of a model from a group of parameters.
    pub fn under<T>(&mut self, prefix: Prefix, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.values.enter(prefix);
        let result = work(self);
        self.values.return_to(outer);
        result
    }

    /// A number that differs between instances with different names, and between prefixes.
    pub fn name_hash(&self) -> u64 {
        let prefixes = self.values.path().iter().map(|level| &level.name);
        let mut parts = vec![self.log.instance_name()];
        parts.extend(prefixes.flat_map(|name| [b".".as_slice(), name.as_bytes()]));
        u64::from_str_radix(&digest(&parts)[..16], 16).unwrap_or_default()
    }
}

/// Whether a String parameter holds its data, and not the name of a file.
pub fn is_inline(text: &str) -> bool {
    text.trim_start().starts_with(['[', '{'])
}

/// A [`Model`] of any type.
pub trait Running: Send {
    fn advance(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result;
    fn duplicate(&self) -> Box<dyn Running>;
    fn save_json(&self) -> Result<serde_json::Value>;
    fn migrate_json(&self, format: u32, stored: serde_json::Value) -> Result<serde_json::Value>;
    fn restore_json(&mut self, stored: serde_json::Value) -> Result;
}

pub fn create<M: Model>(setup: &mut Setup) -> Result<Box<dyn Running>> {
    // The program runs a model only through its FMU's library, so it need not compile the model again.
    if cfg!(all(feature = "cli", not(any(test, fuzzing)))) {
        refuse!(
            "this FMU library has no model; expected it to be built with --no-default-features"
        );
    }
    Ok(Box::new(M::new(setup)?))
}

impl<M: Model> Running for M {
    fn advance(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        self.step(time, step, values, log)
    }

    fn duplicate(&self) -> Box<dyn Running> {
        Box::new(self.clone())
    }

    fn save_json(&self) -> Result<serde_json::Value> {
        serde_json::to_value(self.save()).map_err(Error::new)
    }

    fn migrate_json(&self, format: u32, stored: serde_json::Value) -> Result<serde_json::Value> {
        M::migrate(format, stored)
    }

    fn restore_json(&mut self, stored: serde_json::Value) -> Result {
        let stored = serde_json::from_value(stored);
        self.restore(stored.map_err(|error| Error::new(json::plain_cause(&error)))?)
    }
}

impl Clone for Box<dyn Running> {
    fn clone(&self) -> Self {
        self.as_ref().duplicate()
    }
}
