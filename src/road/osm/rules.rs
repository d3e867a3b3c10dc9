//! What the tags of lanelets and ways mean for a car.

use super::document::Tags;
use crate::road::{Marking, Side};

pub fn admits_cars(lanelet: &Tags) -> bool {
    // A lanelet that names any participant admits only those that it names.
    let names_participants =
        (lanelet.pairs().iter()).any(|(key, _)| key.starts_with("participant:"));
    if names_participants {
        return for_cars(lanelet, ["participant:vehicle:car", "participant:vehicle"]) == Some(true);
    }
    let subtype = lanelet.get("subtype").unwrap_or("road");
    ["road", "highway", "play_street", "exit"].contains(&subtype)
}

pub fn is_two_way(lanelet: &Tags) -> bool {
    for_cars(
        lanelet,
        ["one_way:vehicle:car", "one_way:vehicle", "one_way"],
    ) == Some(false)
}

/// The first of `keys` that is set decides.
fn for_cars<const N: usize>(tags: &Tags, keys: [&str; N]) -> Option<bool> {
    keys.into_iter().find_map(|key| tags.flag(key))
}

pub fn marking(way: &Tags) -> Marking {
    match (way.get("line_type"), way.get("type"), way.get("subtype")) {
        (Some("interior"), ..) => Marking::Dashed,
        (Some("exterior"), ..) => Marking::Solid,
        (_, Some("line_thin" | "line_thick"), Some("dashed")) => Marking::Dashed,
        (_, Some("line_thin" | "line_thick"), _) => Marking::Solid,
        (_, Some("road_border" | "curbstone" | "guard_rail" | "wall" | "fence"), _) => {
            Marking::Border
        }
        _ => Marking::None,
    }
}

/// Whether a car may cross the way toward `side`, as seen in the order of the way's nodes.
pub fn is_crossable(way: &Tags, side: Side) -> bool {
    let (one_sided, half_dashed) = match side {
        Side::Left => ("lane_change:left", "solid_dashed"),
        Side::Right => ("lane_change:right", "dashed_solid"),
    };
    for_cars(way, [one_sided, "lane_change"]).unwrap_or_else(|| match marking(way) {
        Marking::Dashed => true,
        Marking::Solid => way.get("subtype") == Some(half_dashed),
        Marking::Border => false,
        Marking::None => way.get("type").is_none(),
    })
}
