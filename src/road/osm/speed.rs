//! A lanelet's speed limit: that of a regulatory element, that of its own tag, or the usual one.

use rustc_hash::FxHashMap;

use super::document::{Document, Relation, Tags};
use crate::input::text::excerpt;
use crate::input::{InputError, units};

const KILOMETRE_PER_HOUR: f64 = 1.0 / 3.6;

pub struct SpeedLimits<'a> {
    document: &'a Document,
    /// The regulatory elements that are speed limits, by id.
    signs: FxHashMap<&'a str, &'a Relation>,
    /// The first limit that could not be read.
    pub unreadable: Option<InputError>,
}

impl<'a> SpeedLimits<'a> {
    pub fn new(document: &'a Document) -> Self {
        let relations = document.relations.iter();
        let signs = relations.filter(|it| it.tags.get("subtype") == Some("speed_limit"));
        Self {
            document,
            signs: signs.map(|sign| (&*sign.id, sign)).collect(),
            unreadable: None,
        }
    }

    /// In metres per second. Of several regulatory elements, the lowest counts.
    pub fn of(&mut self, lanelet: &Relation) -> f64 {
        let mut lowest: Option<f64> = None;
        for id in &lanelet.regulations {
            if let Some(&sign) = self.signs.get(&**id)
                && let Some(limit) = self.first_readable(sign, self.inscriptions(sign))
            {
                lowest = Some(lowest.map_or(limit, |lowest| lowest.min(limit)));
            }
        }
        let tagged = || {
            let written = lanelet.tags.get("speed_limit")?;
            self.first_readable(lanelet, vec![written])
        };
        lowest
            .or_else(tagged)
            .unwrap_or_else(|| usual(&lanelet.tags))
    }

    /// What a regulatory element says: on the signs that it refers to, and in its own tags.
    fn inscriptions(&self, sign: &'a Relation) -> Vec<&'a str> {
        let members = sign.ways.iter().filter(|(role, _)| role == "refers");
        let ways = members.filter_map(|(_, id)| self.document.ways.get(&id.trim().parse().ok()?));
        let own = ["sign_type", "speed_limit"].map(|key| sign.tags.get(key));
        let all = ways.map(|way| way.tags.get("subtype")).chain(own);
        all.flatten().collect()
    }

    fn first_readable(&mut self, owner: &Relation, texts: Vec<&str>) -> Option<f64> {
        let limit = texts.iter().find_map(|text| speed(text));
        if limit.is_none() && self.unreadable.is_none() {
            let cause = format!(
                "the speed limit `{}` of relation {} is not used, nor are others like it; \
                 expected one such as 50, 30 mph or de274-60",
                excerpt(texts.first().unwrap_or(&"")),
                excerpt(&owner.id)
            );
            self.unreadable = Some(InputError::at(owner.line, cause));
        }
        limit
    }
}

fn usual(lanelet: &Tags) -> f64 {
    let limit = match (lanelet.get("subtype"), lanelet.get("location")) {
        (Some("play_street"), _) => 7.0,
        (Some("highway"), _) | (_, Some("nonurban")) => 100.0,
        _ => 50.0,
    };
    limit * KILOMETRE_PER_HOUR
}

/// A number, in km/h unless it has a unit, or the number of a German sign.
fn speed(text: &str) -> Option<f64> {
    let text = match text.trim() {
        "de274" | "de274_1" => "30",
        "de310" => "50",
        text => text
            .trim_start_matches("de274_1-")
            .trim_start_matches("de274-"),
    };
    let (number, unit) = units::split(text);
    let unit = match unit {
        "" => KILOMETRE_PER_HOUR,
        _ => units::conversion(unit, "m/s").ok()?.apply(1.0),
    };
    let speed = number.parse::<f64>().ok()? * unit;
    (0.1..=150.0).contains(&speed).then_some(speed)
}
