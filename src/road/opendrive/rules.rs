//! What lane types, road marks and speed records mean for a car.

use super::document::Element;
use crate::input::{InputError, units};
use crate::road::Marking;

const KILOMETRE_PER_HOUR: f64 = 1.0 / 3.6;
/// Where the map gives no limit, and where it says that there is none.
pub const USUAL_LIMIT: f64 = 50.0 * KILOMETRE_PER_HOUR;
const UNLIMITED: f64 = 130.0 * KILOMETRE_PER_HOUR;
/// In metres per second. Writers put 0 or a huge number for a limit that they do not know.
const LEAST_LIMIT: f64 = 0.1;
const GREATEST_LIMIT: f64 = 150.0;

/// The types of lane that cars drive on, in lower case.
const FOR_CARS: [&str; 9] = [
    "driving",
    "entry",
    "exit",
    "onramp",
    "offramp",
    "connectingramp",
    "sliplane",
    "mwyentry",
    "mwyexit",
];

/// The way that cars go on a lane, against that of its side of the road.
#[derive(Clone, Copy, PartialEq)]
pub enum Usage {
    Standard,
    Reversed,
    Both,
}

/// None if the lane is not for cars.
pub fn usage(lane: &Element) -> Result<Option<Usage>, InputError> {
    let kind = lane.text("type")?.to_lowercase();
    Ok(match &*lane.text("direction")? {
        _ if kind == "bidirectional" => Some(Usage::Both),
        _ if !FOR_CARS.contains(&&*kind) => None,
        "" | "standard" => Some(Usage::Standard),
        "reversed" => Some(Usage::Reversed),
        "both" => Some(Usage::Both),
        other => return Err(lane.refuse_value("direction", other, "standard, reversed or both")),
    })
}

/// A road mark. Left and right are those of the reference line.
#[derive(Clone, Copy)]
pub struct Mark {
    pub marking: Marking,
    pub may_cross_leftward: bool,
    pub may_cross_rightward: bool,
}

impl Mark {
    pub const NONE: Self = Self {
        marking: Marking::None,
        may_cross_leftward: true,
        may_cross_rightward: true,
    };

    /// One of the lane with this id. Its `laneChange` decides who may cross it, or else its look.
    pub fn read(element: &Element, lane: i32) -> Result<Self, InputError> {
        let [kind, change] = element.texts(["type", "laneChange"])?;
        // A double line is named from the road's middle outward, and the centre lane's from the left.
        let half_broken = |is_first_broken: bool| {
            let is_right_broken = is_first_broken == (lane > 0);
            (Marking::Solid, is_right_broken, !is_right_broken)
        };
        let (marking, leftward, rightward) = match kind.trim() {
            "" | "none" => (Marking::None, true, true),
            "broken" | "broken broken" | "botts dots" => (Marking::Dashed, true, true),
            "broken solid" => half_broken(true),
            "solid broken" => half_broken(false),
            "curb" | "grass" | "edge" => (Marking::Border, false, false),
            _ => (Marking::Solid, false, false),
        };
        let (may_cross_leftward, may_cross_rightward) = match change.trim() {
            "both" => (true, true),
            "increase" => (true, false),
            "decrease" => (false, true),
            "none" => (false, false),
            _ => (leftward, rightward),
        };
        Ok(Self {
            marking,
            may_cross_leftward,
            may_cross_rightward,
        })
    }
}

/// The limit of a `<speed>` in metres per second, unless it is undefined.
pub fn speed(element: &Element) -> Result<Option<f64>, InputError> {
    match &*element.text("max")? {
        "" | "undefined" => return Ok(None),
        "no limit" => return Ok(Some(UNLIMITED)),
        _ => {}
    }
    let [max] = element.numbers(["max"])?;
    let limit = match &*element.text("unit")? {
        "" => max,
        unit => (units::conversion(unit, "m/s"))
            .map_err(|_| element.refuse_value("unit", unit, "m/s, km/h or mph"))?
            .apply(max),
    };
    if limit > GREATEST_LIMIT {
        return Ok(Some(UNLIMITED));
    }
    Ok((limit >= LEAST_LIMIT).then_some(limit))
}

/// The limit of a road's `<type>`: its `<speed>`, or else what is usual for such a road.
pub fn road_limit(kind: &Element) -> Result<Option<f64>, InputError> {
    let stated = kind.child("speed").map(speed).transpose()?.flatten();
    let usual = match &*kind.text("type")? {
        "motorway" | "rural" => Some(100.0),
        "lowSpeed" => Some(30.0),
        "townPlayStreet" => Some(7.0),
        town if town.starts_with("town") => Some(50.0),
        _ => None,
    };
    Ok(stated.or(usual.map(|limit| limit * KILOMETRE_PER_HOUR)))
}
