//! Each reader of text comes to an end, with an error or without, and does not panic.

use std::path::Path;

use crate::formats::options::ReadOptions;
use crate::formats::tracks::{Observer, Playback};
use crate::geometry::{Pose, Vector};
use crate::import::description::Description;
use crate::input::{points, text, units};
use crate::road::Network;
use crate::simulation::scenario::Template;

/// OpenDRIVE, OSM XML and highway JSON.
pub fn map(bytes: &[u8]) {
    if let Ok(text) = text::decode(bytes.to_vec()) {
        let _ = Network::parse(&text);
    }
}

/// Track tables and lists of points. The first line is also tried as a quantity and as reading flags.
pub fn table(bytes: &[u8]) {
    for observer in [Observer::Ego("1"), Observer::Fixed(Pose::default(), None)] {
        let options = ReadOptions::default();
        if let Ok(playback) = Playback::read(Path::new("fuzz"), bytes, &options, observer)
            && let Ok(frames) = playback.frames()
        {
            frames.map_while(Result::ok).for_each(drop);
        }
    }
    if let Ok(text) = text::decode(bytes.to_vec()) {
        let _ = points::parse_xy::<Vector>(&text);
        let line = text.lines().next().unwrap_or_default();
        let _ = units::quantity(line, "m/s");
        let _ = ReadOptions::parse(line);
    }
}

/// Scenarios, with their parameters and formulas. The files that they name are in no folder.
pub fn scenario(bytes: &[u8]) {
    if let Ok(text) = str::from_utf8(bytes)
        && let Ok(template) = Template::new(text, "fuzz", Path::new("no such folder"))
    {
        let _ = template.scenario();
    }
}

/// A `modelDescription.xml` of either version of FMI.
pub fn description(bytes: &[u8]) {
    if let Ok(text) = str::from_utf8(bytes) {
        let _ = Description::parse(text);
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use crate::sensor::random_scenes::generator;

    /// Gives `reader` the text with a word or a byte replaced, at many seeded places.
    fn damage(text: &str, reader: fn(&[u8])) {
        const WORDS: [&str; 8] = [
            "",
            "0",
            "-1",
            "1e308",
            "nan",
            "\"",
            "é",
            "99999999999999999999",
        ];
        let mut random = generator(1);
        for _ in 0..300 {
            let bytes = text.as_bytes();
            let start = random.random_range(0..bytes.len());
            let word = bytes[start..]
                .iter()
                .take_while(|byte| byte.is_ascii_alphanumeric());
            let end = start + word.count().max(1);
            let other = WORDS[random.random_range(0..WORDS.len())].as_bytes();
            reader(&[&bytes[..start], other, &bytes[end..]].concat());
        }
    }

    #[test]
    fn no_damage_makes_a_reader_of_text_panic() {
        damage(include_str!("../road/maps/racetrack.json"), super::map);
        damage(include_str!("../../examples/cut_out.csv"), super::table);
        damage(
            include_str!("../../examples/ncap/ccrs.json"),
            super::scenario,
        );
        damage(
            include_str!("../../tests/descriptions/fmi3.xml"),
            super::description,
        );
    }
}
