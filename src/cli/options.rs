//! What several verbs take in the same way.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use super::console;
use crate::error::{Result, bad_input};
use crate::input::units;
use crate::package::settings::Settings;
use crate::simulation::scenario::{Scenario, Stated};
use crate::simulation::system::System;

#[derive(clap::Args, Default)]
pub struct SettingOptions {
    /// A JSON file whose nested keys are parameter names
    #[arg(long, value_name = "F")]
    pub config: Vec<PathBuf>,
    /// Sets one parameter, after the preset and the config
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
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

    /// Takes each `--set` as `COMPONENT.NAME=VALUE`.
    pub fn apply(&self, scenario: &mut Scenario) -> Result {
        if let Some(config) = self.config.first() {
            bad_input!(
                "--config {}: a scenario names each component's config itself",
                config.display()
            );
        }
        self.set.iter().try_for_each(|flag| scenario.set(flag))
    }
}

#[derive(clap::Args)]
pub struct ScenarioOptions {
    /// A JSON file of components and connections
    #[arg(value_name = "SCENARIO")]
    pub file: PathBuf,
    /// Sets one parameter or input of one component, over what the scenario says
    #[arg(long, value_name = "COMPONENT.NAME=VALUE")]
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
    pub fn scenario(&self) -> Result<Scenario> {
        let mut scenario = Scenario::read(&self.file)?;
        self.set.iter().try_for_each(|flag| scenario.set(flag))?;
        scenario.step = self.step.unwrap_or(scenario.step);
        if let Some(stop) = self.stop {
            let is_cut_off = |from: f64| stop < from && from <= scenario.stop;
            let later =
                (scenario.expectations).extract_if(.., |it| it.value.from.is_some_and(is_cut_off));
            for Stated { origin, .. } in later {
                console::warn(&format!(
                    "{origin}: the expectation begins after --stop, and is not checked"
                ));
            }
            scenario.stop = stop;
        }
        Ok(scenario)
    }

    /// Prints the system's warnings.
    pub fn read(&self) -> Result<(Scenario, System)> {
        let scenario = self.scenario()?;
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
