//! `sensorfmu build`

use std::convert::Infallible;
use std::path::{Path, PathBuf};

use super::console;
use super::options::SettingOptions;
use crate::error::{Result, bad_input};
use crate::fmu::layout::Sizes;
use crate::fmu::version::Version;
use crate::input::names::{plain_name, suggest};
use crate::models::presets::PRESETS;
use crate::output::{self, Draft};
use crate::package::Recipe;
use crate::package::settings::Settings;

/// Write FMUs, with their settings baked in
#[derive(clap::Args)]
#[command(after_help = "Example:\n  \
    sensorfmu build --preset front_radar --set mount.x=3.7 --name my_radar --out fmus")]
pub struct Build {
    /// Models or presets; with none, every model that has the parameters that are set
    #[arg(value_name = "MODEL")]
    #[arg(value_parser = model_name)]
    models: Vec<String>,
    /// Starts from a shipped config; `sensorfmu info` lists them
    #[arg(long, value_name = "P", value_parser = model_name)]
    preset: Option<String>,
    #[command(flatten)]
    settings: SettingOptions,
    /// The FMU's name, in place of the model's or the preset's
    #[arg(long, value_name = "N")]
    name: Option<String>,
    /// The version of FMI. With 3, lists are arrays whose length your tool can change
    #[arg(long, value_name = "2|3", default_value = "2", value_parser = Version::named)]
    fmi: Version,
    /// The number of slots in each object list
    #[arg(long, value_name = "N", default_value_t = Sizes::DEFAULT.objects, value_parser = size)]
    max_objects: usize,
    /// The most rays that a scan can have
    #[arg(long, value_name = "N", default_value_t = Sizes::DEFAULT.rays, value_parser = size)]
    max_rays: usize,
    /// Packs DIR/PLATFORM/MODEL.so, .dll or .dylib in place of the program's own libraries
    #[arg(long, value_name = "DIR")]
    binaries: Option<PathBuf>,
    /// The folder for the FMU files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

fn model_name(text: &str) -> std::result::Result<String, Infallible> {
    Ok(plain_name(text))
}

fn size(text: &str) -> std::result::Result<usize, String> {
    let size = text
        .parse()
        .ok()
        .filter(|size| (1..=Sizes::MAX).contains(size));
    size.ok_or_else(|| format!("expected 1 to {}", Sizes::MAX))
}

impl Build {
    pub fn run(self) -> Result {
        let mut recipes = self.recipes(&self.settings.read()?)?;
        if let Some(name) = &self.name {
            let [recipe] = &mut recipes[..] else {
                bad_input!(
                    "--name names one FMU, but {} models are given",
                    recipes.len()
                );
            };
            recipe.name = name.strip_suffix(".fmu").unwrap_or(name).to_owned();
        }
        let fmus = make_fmus(&recipes, &self.out)?;
        write_all(&fmus)?;
        for fmu in fmus {
            console::print(format_args!("{}\n", fmu.path.display()))?;
        }
        Ok(())
    }

    fn recipes(&self, settings: &Settings) -> Result<Vec<Recipe>> {
        let recipe = |name: &str| {
            let sizes = Sizes {
                objects: self.max_objects,
                rays: self.max_rays,
            };
            Ok(Recipe {
                version: self.fmi,
                sizes,
                binaries: self.binaries.clone(),
                ..Recipe::named(name, settings)?
            })
        };
        if let Some(name) = &self.preset {
            let Some(preset) = PRESETS
                .iter()
                .find(|preset| preset.name == name.trim_end_matches("_osi"))
            else {
                bad_input!(
                    "there is no preset `{name}`{}",
                    suggest(name, PRESETS.iter().map(|preset| preset.name))
                );
            };
            let is_other = |model: &&String| model.trim_end_matches("_osi") != preset.model.name;
            if let Some(other) = self.models.iter().find(is_other) {
                bad_input!(
                    "the preset {name} is for {}, not for {other}",
                    preset.model.name
                );
            }
            if self.models.is_empty() {
                return Ok(vec![recipe(name)?]);
            }
            let with_preset = |model: &String| {
                let suffix = &model[preset.model.name.len()..];
                Ok(Recipe {
                    name: model.clone(),
                    ..recipe(&format!("{}{suffix}", preset.name))?
                })
            };
            return self.models.iter().map(with_preset).collect();
        }
        if !self.models.is_empty() {
            return self.models.iter().map(|name| recipe(name)).collect();
        }

        let mut all = crate::models::ALL
            .iter()
            .map(|sheet| recipe(sheet.name))
            .collect::<Result<Vec<_>>>()?;
        if all.iter().any(|recipe| !recipe.members.is_empty()) {
            all.retain(|recipe| !recipe.members.is_empty());
        }
        let fits = |recipe: &&Recipe| settings.is_empty() || recipe.assignments().is_ok();
        let wanted = if self.name.is_some() { 1 } else { all.len() };
        let fitting: Vec<_> = all.iter().filter(fits).take(wanted).cloned().collect();
        // If the settings fit no model, the first one will say what is wrong with them.
        Ok(if fitting.is_empty() { all } else { fitting }
            .into_iter()
            .take(wanted)
            .collect())
    }
}

/// A file that is made but not yet written.
pub struct Made {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

/// Claims a file in `folder` for each FMU, and makes them all. Each must accept its settings.
pub fn make_fmus(recipes: &[Recipe], folder: &Path) -> Result<Vec<Made>> {
    let path = |recipe: &Recipe| folder.join(format!("{}.fmu", recipe.name));
    for recipe in recipes {
        output::claim("--out", &path(recipe))?;
    }
    let make = |recipe: &Recipe| {
        let package = recipe.package()?;
        for warning in package.try_out()? {
            console::warn(&format!("{}: {warning}", recipe.name));
        }
        Ok(Made {
            path: path(recipe),
            bytes: package.zip()?,
        })
    };
    recipes.iter().map(make).collect()
}

/// Writes nothing unless there is room for all.
pub fn write_all<'a>(files: impl IntoIterator<Item = &'a Made>) -> Result {
    let drafts = (files.into_iter()).map(|file| Draft::with_bytes(&file.path, &file.bytes));
    Draft::keep_all(drafts.collect::<Result<Vec<_>>>()?)
}
