//! `lane_sensor`: the nearest objects on five lanes, by distance along the road.

use std::io::Write;

use super::ports::map;
use super::ports::object_sensor::{self, FamilyPorts, ObjectSensor, PASSES_VELOCITY};
use crate::fmu::group::Prefix;
use crate::fmu::model::{DataSheet, Setup, create};
use crate::fmu::unit::{METRE, METRE_PER_SECOND, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, enumeration, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::sensor::lane::{Along, Gap, LaneReading, LaneSensor};

pub static SHEET: DataSheet = DataSheet {
    name: "lane_sensor",
    description: "Finds the nearest objects ahead and behind on five lanes, by distance along them",
    variables: &[
        map::parameters,
        own_variables,
        all_gaps,
        object_sensor::variables,
    ],
    composition: None,
    create: create::<ObjectSensor<LaneSensor>>,
};

/// What a distance reads when there is no object to give it.
const FREE: f64 = -1.0;
const NO_LANE: f64 = -2.0;

enumeration!(Along {
    Lane = "lane": "The centre of the object's lane",
    LeftEdge = "leftEdge": "The left edge of the road",
});

variables! {
    fn own_variables;
    /// The line along which distances on the road are measured.
    ALONG: Along = parameter(200, "along", Along::Lane);
    /// How far ahead the sensor looks, along the road.
    RANGE_AHEAD: f64 = parameter(201, "rangeAhead", 200.0).unit(METRE).at_least(0.0);
    /// How far behind the sensor looks, along the road.
    RANGE_BEHIND: f64 = parameter(202, "rangeBehind", 200.0).unit(METRE).at_least(0.0);

    /// Whether the sensor was measured to be on a lane.
    VALID: bool = output(210, "lane.valid", false);
    /// The id of the lanelet that the sensor is on, as text because it may need 64 bits; empty off the lanes.
    LANELET: &str = output(211, "lane.id", "");
    /// The sensor's distance along the centreline of its lanelet.
    STATION: f64 = output(212, "lane.station", 0.0).unit(METRE);
    /// How far the sensor is to the left of its lanelet's centreline.
    OFFSET: f64 = output(213, "lane.offset", 0.0).unit(METRE);
    /// The vehicle's heading, to the left of its lane's direction.
    HEADING: f64 = output(214, "lane.heading", 0.0).unit(RADIAN);
}

variables! {
    fn gap_outputs;
    /// The distance along the road to {}; -1 nothing in range, -2 no such lane.
    GAP_DISTANCE: f64 = output(220, "distance", FREE).unit(METRE);
    /// The rate of the distance to {}; negative while it closes.
    GAP_RATE: f64 = output(221, "rate", 0.0).unit(METRE_PER_SECOND);
    /// The id of {}; 0 if there is none.
    GAP_ID: i32 = output(222, "id", 0);
}

/// Picks one gap from a reading.
type Select = fn(&LaneReading) -> Gap;

#[rustfmt::skip]
const GAPS: [(Prefix, Select); 11] = [
    (Prefix::new("own.ahead", 0, "the nearest object ahead in the own lane"), |all| all.own.ahead),
    (Prefix::new("own.secondAhead", 3, "the second object ahead in the own lane"), |all| all.own.second_ahead),
    (Prefix::new("own.behind", 6, "the nearest object behind in the own lane"), |all| all.own.behind),
    (Prefix::new("left.ahead", 10, "the nearest object ahead, one lane to the left"), |all| all.left[0].ahead),
    (Prefix::new("left.behind", 13, "the nearest object behind, one lane to the left"), |all| all.left[0].behind),
    (Prefix::new("left2.ahead", 20, "the nearest object ahead, two lanes to the left"), |all| all.left[1].ahead),
    (Prefix::new("left2.behind", 23, "the nearest object behind, two lanes to the left"), |all| all.left[1].behind),
    (Prefix::new("right.ahead", 30, "the nearest object ahead, one lane to the right"), |all| all.right[0].ahead),
    (Prefix::new("right.behind", 33, "the nearest object behind, one lane to the right"), |all| all.right[0].behind),
    (Prefix::new("right2.ahead", 40, "the nearest object ahead, two lanes to the right"), |all| all.right[1].ahead),
    (Prefix::new("right2.behind", 43, "the nearest object behind, two lanes to the right"), |all| all.right[1].behind),
];

fn all_gaps() -> Vec<Declaration> {
    GAPS.map(|(prefix, _)| prefix.repeat(gap_outputs()))
        .concat()
}

impl FamilyPorts for LaneSensor {
    fn configure(setup: &mut Setup) -> Result<Self> {
        let network = map::read(setup)?;
        let values = &*setup.values;
        Self::new(
            network,
            values.get(ALONG),
            values.get(RANGE_AHEAD),
            values.get(RANGE_BEHIND),
        )
        .map_err(Error::new)
    }

    fn show(reading: &LaneReading, values: &mut Values) {
        let position = reading.position;
        // Written on the stack, since a step must not allocate.
        let mut digits = std::io::Cursor::new([0; 20]);
        if let Some(position) = position {
            let _ = write!(digits, "{}", position.lanelet);
        }
        let digits = &digits.get_ref()[..digits.position() as usize];
        values.set_text(LANELET, 0, str::from_utf8(digits).unwrap_or_default());
        values.set(VALID, position.is_some());
        values.set(STATION, position.map_or(0.0, |position| position.station));
        values.set(OFFSET, position.map_or(0.0, |position| position.offset));
        values.set(HEADING, position.map_or(0.0, |position| position.heading));

        for (prefix, select) in GAPS {
            values.under(prefix, |values| show_gap(select(reading), values));
        }
    }
}

fn show_gap(gap: Gap, values: &mut Values) {
    let (distance, rate, id) = match gap {
        Gap::NoLane => (NO_LANE, 0.0, 0),
        Gap::Free => (FREE, 0.0, 0),
        Gap::To(object) => (object.distance, object.rate, object.id as i32),
    };
    values.set(GAP_DISTANCE, distance);
    values.set(
        GAP_RATE,
        if values.get(PASSES_VELOCITY) {
            rate
        } else {
            0.0
        },
    );
    values.set(GAP_ID, id);
}
