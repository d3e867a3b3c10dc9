//! The map of an FMU that needs a road.

use std::sync::Arc;

use crate::fmu::model::Setup;
use crate::fmu::variable::{parameter, variables};
use crate::fmu::{Error, Result};
use crate::input::text::excerpt;
use crate::road::Network;

variables! {
    pub fn parameters;
    /// The road map: straight, circle, racetrack or town, an OpenDRIVE, OSM or highway JSON file, or highway JSON itself.
    pub MAP: &str = parameter(180, "map", "racetrack");
    /// The latitude and longitude, as LAT,LON in degrees, that are x = 0, y = 0 on an OSM map. If empty, its node tagged origin, or else the mean of its nodes.
    pub ORIGIN: &str = parameter(1600, "mapOrigin", "");
}

/// The road network that `map` names. Logs a warning for what is skipped or not read.
pub fn read(setup: &mut Setup) -> Result<Arc<Network>> {
    let origin = Some(setup.values.text(ORIGIN).trim()).filter(|text| !text.is_empty());
    let origin = origin.map(str::parse).transpose();
    let origin = origin.map_err(|cause| Error::named(ORIGIN.name(), cause))?;
    let parse = |text: &str| Network::parse_about(text, origin).map_err(|error| error.0);

    let given = setup.values.text(MAP).trim().to_owned();
    let inline = Some(&*given).filter(|text| text.starts_with('<'));
    let network = match Network::embedded_text(&given).or(inline) {
        Some(text) => parse(text).map_err(|error| Error::named(MAP.name(), error))?,
        None => setup.read(MAP, parse).map_err(|error| {
            if given.chars().all(char::is_alphanumeric) {
                let names = Network::embedded_names().join(", ");
                Error::new(format!("{error}. The embedded maps are {names}"))
            } else {
                error
            }
        })?,
    };
    for warning in network.warnings() {
        setup
            .log
            .warn(format_args!("map: {}: {warning}", excerpt(&given)));
    }
    Ok(Arc::new(network))
}
