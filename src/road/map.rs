//! Makes a network of a map: a file, a text or an embedded one.

use std::path::Path;

use super::xml::{Tag, Walk};
use super::{Network, Origin, highway, opendrive, osm};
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

    /// Reads OpenDRIVE, OSM XML or highway JSON, whichever `text` is.
    pub fn parse(text: &str) -> Result<Self, MapError> {
        Self::parse_about(text, None)
    }

    /// As [`Self::parse`], with the origin of a map that has latitudes and longitudes. With none,
    /// that is its node tagged `origin`, or else the mean of its nodes.
    pub fn parse_about(text: &str, origin: Option<Origin>) -> Result<Self, MapError> {
        let text = text.trim_start_matches('\u{feff}');
        let network = match text.trim_start().chars().next() {
            Some('<') => read_xml(text, origin),
            _ if json::is_json(text) => highway::read(text),
            _ => Err(InputError::at(
                1,
                "this is not a map; expected OpenDRIVE, OSM XML, or a highway as a JSON object",
            )),
        };
        let mut network = network.map_err(MapError)?;
        if origin.is_some() && !network.landmarks.is_projected {
            let warning =
                "the map's origin is given, but has no effect: the map is in metres already";
            network.warnings.push(warning.to_owned());
        }
        Ok(network)
    }

    /// The map of one of [`Self::embedded_names`].
    pub fn embedded(name: &str) -> Option<Self> {
        Self::parse(Self::embedded_text(name)?).ok()
    }

    pub(crate) fn embedded_text(name: &str) -> Option<&'static str> {
        let found = EMBEDDED.iter().find(|(known, _)| *known == name);
        found.map(|&(_, text)| text)
    }

    /// The names of the maps that need no file.
    pub fn embedded_names() -> [&'static str; 4] {
        EMBEDDED.map(|(name, _)| name)
    }
}

fn read_xml(text: &str, origin: Option<Origin>) -> Result<Network, InputError> {
    let Some(Tag::Open { start, line, .. }) = Walk::new(text).next()? else {
        return Err(InputError::at(1, "the XML has no element"));
    };
    match start.name().0 {
        "osm" => osm::read(text, origin),
        "OpenDRIVE" => opendrive::read(text),
        other => {
            let root = text::excerpt(other);
            let cause = format!("the XML is <{root}>; expected <OpenDRIVE> or <osm>");
            Err(InputError::at(line, cause))
        }
    }
}
