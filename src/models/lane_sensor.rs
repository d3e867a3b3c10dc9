//! `lane_sensor`: the nearest objects on five lanes, by distance along the road.

use std::io::Write;

use super::ports::map;
use super::ports::object_sensor::{self, FamilyPorts, ObjectSensor, PASSES_VELOCITY};
use crate::fmu::model::{DataSheet, Setup, create};
use crate::fmu::unit::{METRE, METRE_PER_SECOND, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, Variable, enumeration, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::sensor::lane::{Along, Gap, LaneReading, LaneSensor};

pub static SHEET: DataSheet = DataSheet {
    name: "lane_sensor",
    description: "Finds the nearest objects ahead and behind on five lanes, by distance along them",
    variables: &[
        map::parameters,
        own_variables,
        gap_variables,
        object_sensor::variables,
    ],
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
    /// The line along which distances are measured.
    ALONG: Along = parameter(200, "along", Along::Lane);
    /// How far along the road it looks ahead.
    RANGE_AHEAD: f64 = parameter(201, "rangeAhead", 200.0).unit(METRE).at_least(0.0);
    /// How far along the road it looks behind.
    RANGE_BEHIND: f64 = parameter(202, "rangeBehind", 200.0).unit(METRE).at_least(0.0);

    /// Whether the sensor was measured to be on a lane.
    VALID: bool = output(210, "lane.valid", false);
    /// The id of that lanelet, as text because it may need 64 bits; else empty.
    LANELET: &str = output(211, "lane.id", "");
    /// The distance along its centreline.
    STATION: f64 = output(212, "lane.station", 0.0).unit(METRE);
    /// How far the sensor is to the left of its centreline.
    OFFSET: f64 = output(213, "lane.offset", 0.0).unit(METRE);
    /// The vehicle's heading, left of the lane's.
    HEADING: f64 = output(214, "lane.heading", 0.0).unit(RADIAN);
}

/// The outputs for one gap.
struct GapPorts {
    distance: Variable<f64>,
    rate: Variable<f64>,
    id: Variable<i32>,
    description: &'static str,
    select: fn(&LaneReading) -> Gap,
}

macro_rules! gap {
    ($number:literal, $name:literal, $whom:literal, $select:expr) => {
        GapPorts {
            distance: output($number, concat!($name, ".distance"), FREE).unit(METRE),
            rate: output($number + 1, concat!($name, ".rate"), 0.0).unit(METRE_PER_SECOND),
            id: output($number + 2, concat!($name, ".id"), 0),
            description: concat!("To ", $whom, "; -1 nothing in range, -2 no such lane"),
            select: $select,
        }
    };
}

#[rustfmt::skip]
const GAPS: [GapPorts; 11] = [
    gap!(220, "own.ahead", "the nearest object ahead in the own lane", |all| all.own.ahead),
    gap!(223, "own.secondAhead", "the object beyond that", |all| all.own.second_ahead),
    gap!(226, "own.behind", "the nearest behind in the own lane", |all| all.own.behind),
    gap!(230, "left.ahead", "the nearest ahead, one lane left", |all| all.left[0].ahead),
    gap!(233, "left.behind", "the nearest behind, one lane left", |all| all.left[0].behind),
    gap!(240, "left2.ahead", "the nearest ahead, two lanes left", |all| all.left[1].ahead),
    gap!(243, "left2.behind", "the nearest behind, two lanes left", |all| all.left[1].behind),
    gap!(250, "right.ahead", "the nearest ahead, one lane right", |all| all.right[0].ahead),
    gap!(253, "right.behind", "the nearest behind, one lane right", |all| all.right[0].behind),
    gap!(260, "right2.ahead", "the nearest ahead, two lanes right", |all| all.right[1].ahead),
    gap!(263, "right2.behind", "the nearest behind, two lanes right", |all| all.right[1].behind),
];

fn gap_variables() -> Vec<Declaration> {
    let declare = |gap: &GapPorts| {
        [
            gap.distance.declare(gap.description),
            gap.rate
                .declare("The rate of that distance, negative while it closes"),
            gap.id.declare("That object's id, or 0"),
        ]
    };
    GAPS.iter().flat_map(declare).collect()
}

impl FamilyPorts for LaneSensor {
    fn configure(setup: &mut Setup) -> Result<Self> {
        let (network, values) = (map::read(setup)?, &*setup.values);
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

        for ports in &GAPS {
            let (distance, rate, id) = match (ports.select)(reading) {
                Gap::NoLane => (NO_LANE, 0.0, 0),
                Gap::Free => (FREE, 0.0, 0),
                Gap::To(object) => (object.distance, object.rate, object.id as i32),
            };
            values.set(ports.distance, distance);
            values.set(
                ports.rate,
                if values.get(PASSES_VELOCITY) {
                    rate
                } else {
                    0.0
                },
            );
            values.set(ports.id, id);
        }
    }
}
