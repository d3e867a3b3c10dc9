//! What several verbs take in the same way.

use std::path::{Path, PathBuf};

use super::console;
use crate::host::Result;
use crate::host::scenario::Scenario;
use crate::host::settings::Settings;
use crate::host::system::System;

#[derive(clap::Args, Default)]
pub struct SettingOptions {
    /// A JSON file whose nested keys are parameter names
    #[arg(long, value_name = "F")]
    config: Vec<PathBuf>,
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
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    step: Option<f64>,
    /// The stop time in seconds, in place of the scenario's
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    stop: Option<f64>,
}

impl ScenarioOptions {
    /// Prints the system's warnings.
    pub fn read(&self) -> Result<(Scenario, System)> {
        let mut scenario = Scenario::read(&self.file)?;
        self.set.iter().try_for_each(|flag| scenario.set(flag))?;
        scenario.step = self.step.unwrap_or(scenario.step);
        scenario.stop = self.stop.unwrap_or(scenario.stop);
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
