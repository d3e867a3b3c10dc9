//! What several verbs take in the same way.

use std::path::{Path, PathBuf};

use crate::host::Result;
use crate::host::settings::Settings;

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

/// The path that an argument stands for, unless it is meant as the name of a model or a preset.
pub fn fmu_file(argument: &str) -> Option<&Path> {
    argument
        .contains(['.', '/', '\\'])
        .then(|| Path::new(argument))
}
