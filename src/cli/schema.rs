//! `sensorfmu schema`

use super::console;
use crate::error::Result;
use crate::package::Recipe;
use crate::package::config_schema;
use crate::package::settings::Settings;
use crate::simulation::scenario;

/// Print the JSON Schema of scenarios, or of one model's configs
#[derive(clap::Args)]
#[command(after_help = "Example:\n  sensorfmu schema generic_sensor")]
pub struct Schema {
    /// The model whose configs to describe; with none, scenarios are described
    #[arg(value_name = "MODEL|PRESET")]
    model: Option<String>,
}

impl Schema {
    pub fn run(self) -> Result {
        let schema = match &self.model {
            None => scenario::schema(),
            Some(name) => {
                let package = Recipe::named(name, &Settings::default())?.package()?;
                config_schema::of(&package.description()?)
            }
        };
        console::print(format_args!("{schema:#}\n"))
    }
}
