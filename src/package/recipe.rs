//! Makes the files of an FMU from one of our models and its settings.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::contents::Package;
use super::settings::{Assignment, Settings, blame};
use super::{members, reference};
use crate::error::{Error, Result, bad_input};
use crate::fmu::config::{CONFIG_FILE, Config};
use crate::fmu::digest::digest;
use crate::fmu::layout::Sizes;
use crate::fmu::members::Member;
use crate::fmu::model::DataSheet;
use crate::fmu::v3::references::EXTENTS;
use crate::fmu::v3::terminals::{TERMINALS_FILE, terminals};
use crate::fmu::values::Value;
use crate::fmu::version::Version;
use crate::fmu::{self, v2, v3};
use crate::formats::tracks;
use crate::import::archive::DESCRIPTION_FILE;
use crate::import::description::Description;
use crate::import::platform::Platform;
use crate::input::names::{plain_name, suggest};
use crate::input::text;
use crate::models::presets::PRESETS;

/// Each model's library for this platform, from the build script.
const LIBRARIES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/libraries.rs"));

const LICENCES: [(&str, &str); 3] = [
    ("license-mit.txt", include_str!("../../LICENSE-MIT")),
    ("license-apache.txt", include_str!("../../LICENSE-APACHE")),
    (
        "third-party.txt",
        include_str!(concat!(env!("OUT_DIR"), "/notices.txt")),
    ),
];

/// All that decides an FMU's bytes.
#[derive(Clone)]
pub struct Recipe {
    pub sheet: &'static DataSheet,
    pub name: String,
    pub version: Version,
    pub sizes: Sizes,
    pub settings: Settings,
    /// Those that the settings gave a rig.
    pub members: Vec<Member>,
    /// A folder with `<platform>/<model>.<extension>`, to pack in place of the embedded library.
    pub binaries: Option<PathBuf>,
}

impl Recipe {
    /// The model or the preset of this name, under `settings`. With `_osi` after it, a preset is for
    /// its model's OSMP version.
    pub fn named(name: &str, settings: &Settings) -> Result<Self> {
        let name = &*plain_name(name);
        let model = crate::models::ALL.iter().find(|sheet| sheet.name == name);
        let osi_preset = PRESETS
            .iter()
            .find(|preset| name.strip_suffix("_osi") == Some(preset.name));
        if let Some(preset) = osi_preset {
            let recipe = Self::named(
                &format!("{}_osi", preset.model.name),
                &settings.over(preset, preset.osi_config()),
            )?;
            return Ok(Self {
                name: name.to_owned(),
                ..recipe
            });
        }
        let (sheet, settings) = match (model, PRESETS.iter().find(|preset| preset.name == name)) {
            (Some(&sheet), _) => (sheet, settings.clone()),
            (_, Some(preset)) => (
                preset.model,
                settings.over(preset, preset.config.to_owned()),
            ),
            _ => {
                let models = crate::models::ALL.iter().map(|sheet| sheet.name);
                let suffix = if name.ends_with("_osi") { "_osi" } else { "" };
                let presets = PRESETS
                    .iter()
                    .map(|preset| format!("{}{suffix}", preset.name));
                let presets: Vec<_> = presets.collect();
                let nearest = suggest(name, models.chain(presets.iter().map(String::as_str)));
                bad_input!("there is no model or preset `{name}`{nearest}");
            }
        };
        let (members, settings) = match sheet.composition {
            Some(_) => members::unfold(&settings)?,
            None => (Vec::new(), settings),
        };
        Ok(Self {
            sheet,
            members,
            name: name.to_owned(),
            version: Version::default(),
            sizes: Sizes::DEFAULT,
            settings,
            binaries: None,
        })
    }

    /// The settings, matched to the model's variables.
    pub fn assignments(&self) -> Result<Vec<Assignment>> {
        // Most of a description is its lists, whose length matters only to a setting of an element.
        let short = Sizes {
            objects: 1,
            ..self.sizes
        };
        match self.settings.resolve(&self.unset_description(short)?) {
            Ok(found) if !found.iter().any(|given| given.name.contains('[')) => Ok(found),
            _ => self
                .settings
                .apply(&mut self.unset_description(self.sizes)?),
        }
    }

    fn unset_description(&self, sizes: Sizes) -> Result<Description> {
        let unset = Config {
            sizes,
            members: self.members.clone(),
            ..Config::default()
        };
        let xml = self.xml(&unset, self.sheet.name, self.sheet.name);
        let xml = xml.map_err(|error| Error::BadInput(error.to_string()))?;
        Description::parse(&xml).map_err(Error::internal)
    }

    fn xml(&self, config: &Config, name: &str, identifier: &str) -> fmu::Result<String> {
        match self.version {
            Version::V2 => v2::xml::model_description(self.sheet, config, name, identifier),
            Version::V3 => v3::xml::model_description(self.sheet, config, name, identifier),
        }
    }

    pub fn package(&self) -> Result<Package> {
        let mut package = self.package_without_documents()?;
        let files = &mut package.files;
        let xml = String::from_utf8_lossy(&files[DESCRIPTION_FILE]);
        let page = reference::html(
            &Description::outline(&xml).map_err(Error::internal)?,
            &LICENCES.map(|(name, _)| name),
        );
        files.insert("documentation/index.html".to_owned(), page.into_bytes());
        files.extend(
            LICENCES.map(|(name, text)| (format!("documentation/licenses/{name}"), text.into())),
        );
        Ok(package)
    }

    /// For an FMU that is only loaded, and never written to a file.
    pub fn package_without_documents(&self) -> Result<Package> {
        let identifier = identifier(&self.name)?;
        let assignments = self.assignments()?;
        let mut files = BTreeMap::new();
        let config = self.configure(&assignments, &mut files)?;
        if config != Config::default() {
            let text = serde_json::to_vec_pretty(&config).map_err(Error::internal)?;
            files.insert(format!("resources/{CONFIG_FILE}"), text);
        }

        let xml = self.xml(&config, &self.name, &identifier);
        let xml = xml.map_err(|error| blame(&assignments, error))?;
        files.insert(DESCRIPTION_FILE.to_owned(), xml.into_bytes());
        if self.version == Version::V3 {
            let values = config.start_values(self.sheet).map_err(Error::internal)?;
            files.extend(
                terminals(values.layout()).map(|xml| (TERMINALS_FILE.to_owned(), xml.into_bytes())),
            );
        }
        let libraries = self.libraries()?.into_iter();
        files.extend(
            libraries.map(|(platform, bytes)| (platform.library(self.version, &identifier), bytes)),
        );
        Ok(Package {
            name: self.name.clone(),
            files,
            assignments,
        })
    }

    fn libraries(&self) -> Result<Vec<(Platform, Vec<u8>)>> {
        let model = self.sheet.name;
        let Some(folder) = &self.binaries else {
            let embedded = LIBRARIES.iter().find(|(name, _)| *name == model);
            let (_, bytes) = embedded
                .ok_or_else(|| Error::internal("Cargo.toml has no library for this model"))?;
            return Ok(vec![(Platform::NATIVE, bytes.to_vec())]);
        };
        // This platform's is needed to try the FMU out.
        let wanted = |platform: &Platform| {
            *platform == Platform::NATIVE || folder.join(platform.folder).is_dir()
        };
        let read = |platform: Platform| {
            let path = folder
                .join(platform.folder)
                .join(model)
                .with_extension(platform.extension);
            Ok((
                platform,
                text::read_bytes(&path).map_err(|error| Error::in_file(&path, error))?,
            ))
        };
        Platform::ALL.into_iter().filter(wanted).map(read).collect()
    }

    /// Adds each file that a setting names to the resources, and has the setting name the copy.
    fn configure(
        &self,
        assignments: &[Assignment],
        files: &mut BTreeMap<String, Vec<u8>>,
    ) -> Result<Config> {
        let mut config = Config {
            sizes: self.sizes,
            members: self.members.clone(),
            ..Config::default()
        };
        for assignment in assignments {
            let mut value = assignment.value.clone();
            if let Some(extent) = EXTENTS.iter().find(|extent| extent.name == assignment.name) {
                *(extent.size)(&mut config.sizes) = value.number().unwrap_or(0.0) as usize;
                continue;
            }
            if let Some(path) = &assignment.file {
                let bytes = text::read_bytes(path).map_err(|error| Error::in_file(path, error))?;
                let name = resource_name(&assignment.name, path, &config);
                config.files.insert(name.clone(), digest(&[&bytes]));
                files.insert(format!("resources/{name}"), bytes);
                if assignment.name == "replay" {
                    for companion in tracks::companions(path) {
                        let bytes = text::read_bytes(&companion);
                        let bytes = bytes.map_err(|error| Error::in_file(&companion, error))?;
                        let name = resource_name(&assignment.name, &companion, &config);
                        config.files.insert(name.clone(), digest(&[&bytes]));
                        files.insert(format!("resources/{name}"), bytes);
                    }
                }
                value = Value::String(name);
            }
            config.start.insert(assignment.name.clone(), value);
        }
        Ok(config)
    }
}

/// The file's own name, unless it is taken or would not survive the trip.
fn resource_name(parameter: &str, path: &Path, config: &Config) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let name = name.replace(
        |c: char| c.is_control() || "\\:*?\"<>|[]{}".contains(c),
        "_",
    );
    let mut taken = config.files.keys().map(String::as_str).chain([CONFIG_FILE]);
    if taken.any(|other| other.eq_ignore_ascii_case(name.trim())) {
        format!("{parameter}/{}", name.trim())
    } else {
        name.trim().to_owned()
    }
}

/// The name as a C identifier, which the standard asks of the libraries' names.
fn identifier(name: &str) -> Result<String> {
    let unfit = |c: char| c.is_control() || "/\\:*?\"<>|\u{fffe}\u{ffff}".contains(c);
    if name.trim_matches(['.', ' ']).is_empty() || name.contains(unfit) {
        bad_input!(
            "the name {name:?} cannot be a file's name; expected none of / \\ : * ? \" < > |"
        );
    }
    let identifier = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let prefix = if identifier.starts_with(|c: char| c.is_ascii_digit()) {
        "_"
    } else {
        ""
    };
    Ok(format!("{prefix}{identifier}"))
}
