//! What `build` changes about an FMU without recompiling it, and the GUID that seals it.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::declaration::Declaration;
use super::digest::digest;
use super::layout::{Layout, Sizes};
use super::members::Member;
use super::model::DataSheet;
use super::resources::Resources;
use super::terms::Terms;
use super::values::{Value, Values};
use super::{Error, Result, refuse};
use crate::input::json;

/// The name of the configuration in an FMU's resources.
pub const CONFIG_FILE: &str = "config.json";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Config {
    pub sizes: Sizes,
    /// The start values that replace the declared ones.
    pub start: BTreeMap<String, Value>,
    /// The digest of each other file in the resources.
    pub files: BTreeMap<String, String>,
    /// The members of an FMU that is made of such. With none, it has its usual ones.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub members: Vec<Member>,
}

impl Config {
    /// The configuration that `guid` was made for. The default one needs no resources.
    pub(super) fn load(
        sheet: &DataSheet,
        guid: &str,
        resources: &Resources,
        terms: &Terms,
    ) -> Result<Self> {
        let token = terms.token;
        let default_guid = Self::default().guid(sheet);
        if guid == default_guid {
            return Ok(Self::default());
        }
        let text = resources.read_packed(CONFIG_FILE).map_err(|error| {
            Error::new(format!(
                "the {token} is {guid}; expected {default_guid}, or a configured FMU with its \
                 resources, but {error}"
            ))
        })?;
        let config: Self = json::parse(&String::from_utf8_lossy(&text))
            .map_err(|error| Error::named("resources/config.json", error))?;
        let expected = config.guid(sheet);
        if guid != expected {
            refuse!(
                "the {token} is {guid}; expected {expected}, the one of this library and its resources/config.json"
            );
        }
        for (name, expected) in &config.files {
            if digest(&[&resources.read_packed(name)?]) != *expected {
                refuse!("resources/{name} is not the file that the FMU was built with");
            }
        }
        Ok(config)
    }

    fn members_of(&self, sheet: &DataSheet) -> Vec<Member> {
        match &sheet.composition {
            Some(composition) if self.members.is_empty() => composition.usual_members(),
            _ => self.members.clone(),
        }
    }

    /// All variables of the FMU: the sheet's own, and then those of each member.
    pub fn declarations(&self, sheet: &DataSheet) -> Vec<Declaration> {
        let mut all = sheet.declarations();
        if let Some(composition) = &sheet.composition {
            all.extend(composition.declarations(&self.members_of(sheet)));
        }
        all
    }

    pub fn start_values(&self, sheet: &DataSheet) -> Result<Values> {
        let mut layout = Layout::new(sheet.name, self.declarations(sheet), self.sizes)?;
        layout.members = self.members_of(sheet);
        let layout = Arc::new(layout);
        let mut values = Values::new(layout.clone());
        for (name, value) in &self.start {
            let (column, index) = layout.find(name)?;
            values.assign(column, index, value)?;
        }
        Ok(values)
    }

    /// A hash of all that the description and the resources are made from.
    pub fn guid(&self, sheet: &DataSheet) -> String {
        let version = env!("CARGO_PKG_VERSION");
        let parts = (
            version,
            sheet.name,
            sheet.description,
            self.declarations(sheet),
            self,
        );
        let hash = digest(&[&serde_json::to_vec(&parts).unwrap_or_default()]);
        let groups = [0..8, 8..12, 12..16, 16..20, 20..32].map(|digits| &hash[digits]);
        format!("{{{}}}", groups.join("-"))
    }
}
