//! What several verbs take in the same way.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use super::console;
use crate::error::{Result, bad_input};
use crate::input::units;
use crate::package::settings::Settings;
use crate::simulation::scenario::{Scenario, Template};
use crate::simulation::system::System;

#[derive(clap::Args, Default)]
pub struct SettingOptions {
    /// A JSON file whose nested keys are parameter names
    #[arg(long, value_name = "F")]
    pub config: Vec<PathBuf>,
    /// Sets one parameter, after the preset and the config
    #[arg(long, value_name = "NAME=VALUE")]
    pub set: Vec<String>,
}

impl SettingOptions {
    pub fn read(&self) -> Result<Settings> {
        let mut settings = Settings::default();
        self.config
            .iter()
            .try_for_each(|path| settings.add_file(path))?;
        self.set.iter().for_each(|flag| settings.add_flag(flag));
        Ok(settings)
    }

    /// Reads a scenario, with each `--set` as `COMPONENT.NAME=VALUE` or for a parameter.
    pub fn scenario(&self, path: &Path) -> Result<Scenario> {
        let mut template = Template::read(path)?;
        if let Some(config) = self.config.first() {
            bad_input!(
                "--config {}: a scenario names each component's config itself",
                config.display()
            );
        }
        template.settings.clone_from(&self.set);
        template.scenario()
    }
}

#[derive(clap::Args)]
pub struct ScenarioOptions {
    /// A JSON file of components and connections
    #[arg(value_name = "SCENARIO")]
    pub file: PathBuf,
    /// Sets a parameter of the scenario, or as COMPONENT.NAME a parameter or an input of a component
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    /// The step in seconds, in place of the scenario's
    #[arg(long, value_name = "S", allow_negative_numbers = true, value_parser = time)]
    step: Option<f64>,
    /// The stop time in seconds, in place of the scenario's
    #[arg(long, value_name = "S", allow_negative_numbers = true, value_parser = time)]
    stop: Option<f64>,
}

impl ScenarioOptions {
    /// The file, under the flags.
    pub fn template(&self) -> Result<Template> {
        let mut template = Template::read(&self.file)?;
        template.settings.clone_from(&self.set);
        template.step = self.step;
        template.stop = self.stop;
        Ok(template)
    }

    /// The arguments that give these options to another command.
    pub fn arguments(&self) -> Vec<String> {
        let settings = self.set.iter().map(|flag| ("--set", Some(flag.clone())));
        let times = [("--step", self.step), ("--stop", self.stop)];
        let times = times.map(|(flag, time)| (flag, time.map(|time| time.to_string())));
        let flags = settings
            .chain(times)
            .filter_map(|(flag, value)| Some([flag.to_owned(), value?]));
        [self.file.display().to_string()]
            .into_iter()
            .chain(flags.flatten())
            .collect()
    }

    /// Prints the system's warnings.
    pub fn read(&self) -> Result<(Scenario, System)> {
        let scenario = self.template()?.scenario()?;
        let system = System::new(&scenario)?;
        system
            .warnings
            .iter()
            .for_each(|warning| console::warn(warning));
        Ok((scenario, system))
    }
}

/// The path that an argument stands for, unless it is meant as the name of a model or a preset.
pub fn fmu_file(argument: &str) -> Option<&Path> {
    argument
        .contains(['.', '/', '\\'])
        .then(|| Path::new(argument))
}

/// Makes a parser of the whole numbers from `least` to `most`.
pub fn whole<T>(least: T, most: T) -> impl Fn(&str) -> std::result::Result<T, String> + Clone
where
    T: FromStr + Display + PartialOrd + Copy,
{
    move |text: &str| {
        let number = text.trim().parse::<T>().ok();
        (number.filter(|number| (least..=most).contains(number)))
            .ok_or_else(|| format!("expected a whole number from {least} to {most}"))
    }
}

/// Parses a time in seconds, or with its unit.
fn time(text: &str) -> std::result::Result<f64, String> {
    units::quantity(text, "s").map_err(|expected| format!("expected {expected}"))
}

/// Parses a time limit.
pub fn seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    let duration = text
        .parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration
        .filter(|duration| !duration.is_zero())
        .ok_or("expected a number above 0")
}
