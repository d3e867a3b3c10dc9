//! `sensorfmu info`

use std::fmt::Write;

use super::console;
use super::options::fmu_file;
use crate::error::{Result, bad_input};
use crate::fmu::version::Version;
use crate::import::archive::{Archive, DESCRIPTION_FILE};
use crate::import::description::Description;
use crate::models::presets::PRESETS;
use crate::package::Recipe;
use crate::package::reference;
use crate::package::settings::Settings;

/// List the models and presets, or the variables of one of them or of any FMU
#[derive(clap::Args)]
#[command(after_help = "Example:\n  sensorfmu info long_range_radar")]
pub struct Info {
    /// What to describe
    #[arg(value_name = "MODEL|PRESET|FILE.fmu")]
    subject: Option<String>,
    /// Prints the tables as Markdown
    #[arg(long, requires = "subject")]
    markdown: bool,
    /// Prints modelDescription.xml
    #[arg(long, requires = "subject", conflicts_with = "markdown")]
    xml: bool,
    /// The version of FMI in which to describe a model or a preset [default: 2]
    #[arg(long, value_name = "2|3", requires = "subject", value_parser = Version::named)]
    fmi: Option<Version>,
}

impl Info {
    pub fn run(self) -> Result {
        let Some(subject) = &self.subject else {
            return console::print(catalogue());
        };
        let mut archive = match fmu_file(subject) {
            Some(_) if self.fmi.is_some() => {
                bad_input!("--fmi is for a model or a preset; {subject} has a version of its own")
            }
            Some(path) => Archive::open(path)?,
            None => {
                let recipe = Recipe {
                    version: self.fmi.unwrap_or_default(),
                    ..Recipe::named(subject, &Settings::default())?
                };
                recipe.package()?.archive()?
            }
        };
        if self.xml {
            return console::print(String::from_utf8_lossy(&archive.read(DESCRIPTION_FILE)?));
        }
        let description = Description::outline_of(&mut archive)?;
        let format = if self.markdown {
            reference::markdown
        } else {
            reference::text
        };
        console::print(format(&description))
    }
}

fn catalogue() -> String {
    let mut text = "Models\n".to_owned();
    for sheet in crate::models::ALL {
        let _ = writeln!(text, "  {:19} {}", sheet.name, sheet.description);
    }
    text += "\nPresets (typical values, of no particular product)\n";
    for preset in PRESETS {
        let _ = writeln!(
            text,
            "  {:19} {}: {}",
            preset.name, preset.model.name, preset.description
        );
    }
    text + "\nWith _osi after its name, a preset is for the OSI version of its model.\n"
}
