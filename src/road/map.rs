//! Makes a network of a map: a file, a text or an embedded one.

use std::path::Path;

use super::{Network, highway, osm};
use crate::input::{InputError, json, text};

const EMBEDDED: [(&str, &str); 4] = [
    ("straight", include_str!("maps/straight.json")),
    ("circle", include_str!("maps/circle.json")),
    ("racetrack", include_str!("maps/racetrack.json")),
    ("town", include_str!("maps/town.osm")),
];

/// Why a file or a text is not a map, with the line where there is one to blame.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error(transparent)]
pub struct MapError(pub(crate) InputError);

impl Network {
    /// Reads a map file, in UTF-8, UTF-16 or Windows-1252. Its content tells its format.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, MapError> {
        Self::parse(&text::read(path.as_ref()).map_err(MapError)?)
    }

    /// Reads OSM XML or highway JSON, whichever `text` is.
    pub fn parse(text: &str) -> Result<Self, MapError> {
        let text = text.trim_start_matches('\u{feff}');
        let network = match text.trim_start().chars().next() {
            Some('<') => osm::read(text),
            _ if json::is_json(text) => highway::read(text),
            _ => Err(InputError::at(
                1,
                "this is not a map; expected OSM XML, or a highway as a JSON object",
            )),
        };
        network.map_err(MapError)
    }

    /// The map of one of [`Self::embedded_names`].
    pub fn embedded(name: &str) -> Option<Self> {
        let (_, text) = EMBEDDED.iter().find(|(known, _)| *known == name)?;
        Self::parse(text).ok()
    }

    /// The names of the maps that need no file.
    pub fn embedded_names() -> [&'static str; 4] {
        EMBEDDED.map(|(name, _)| name)
    }
}
