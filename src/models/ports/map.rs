//! The map of an FMU that needs a road.

use std::sync::Arc;

use crate::fmu::model::Setup;
use crate::fmu::variable::{parameter, variables};
use crate::fmu::{Error, Result};
use crate::input::text::excerpt;
use crate::road::Network;

variables! {
    pub fn parameters;
    /// The road map: straight, circle, racetrack or town, an OSM or highway JSON file, or highway JSON itself.
    pub MAP: &str = parameter(180, "map", "racetrack");
}

/// The road network that `map` names. Logs a warning for each lanelet that is skipped.
pub fn read(setup: &mut Setup) -> Result<Arc<Network>> {
    let given = setup.values.text(MAP).trim().to_owned();
    let network = match Network::embedded(&given) {
        Some(network) => network,
        None if given.starts_with('<') => {
            Network::parse(&given).map_err(|error| Error::named(MAP.name(), error))?
        }
        None => {
            let network = setup.read(MAP, |text| Network::parse(text).map_err(|error| error.0));
            let is_name = given.chars().all(char::is_alphanumeric);
            network.map_err(|error| {
                if is_name {
                    let names = Network::embedded_names().join(", ");
                    Error::new(format!("{error}. The embedded maps are {names}"))
                } else {
                    error
                }
            })?
        }
    };
    for warning in network.warnings() {
        setup
            .log
            .warn(format_args!("map: {}: {warning}", excerpt(&given)));
    }
    Ok(Arc::new(network))
}
