//! `range_sensor`: the range of each object, at one of four levels of detail.

use super::ports::detections::{NO_TARGET, NO_TARGET_RANGE};
use super::ports::object_sensor::{self, FULL_TURN, FamilyPorts, ObjectSensor};
use crate::fmu::model::{DataSheet, Setup, create};
use crate::fmu::unit::{METRE, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::Length::Rays;
use crate::fmu::variable::{Declaration, Start, Type, enumeration, output, parameter, variables};
use crate::fmu::{Error, Result, refuse};
use crate::input::points;
use crate::sensor::range::{Detail, Range, Scan};

pub static SHEET: DataSheet = DataSheet {
    name: "range_sensor",
    description: "Measures the range of objects by their centres, by points on them, or by rays",
    variables: &[own_variables, object_sensor::variables],
    composition: None,
    create: create::<ObjectSensor<Range>>,
};

/// The corners, and the middles of the sides.
const SIX_VERTICES: &str = "[[0.5,0.5],[0,0.5],[-0.5,0.5],[-0.5,-0.5],[0,-0.5],[0.5,-0.5]]";

#[derive(Clone, Copy, PartialEq)]
enum RangeModel {
    Centre,
    Vertices,
    Rays,
}

enumeration!(RangeModel {
    Centre = "centre": "Its centre",
    Vertices = "vertices": "The nearest of its vertices in the field",
    Rays = "rays": "Its nearest hit by a ray. Rays stop at the first object",
});

variables! {
    pub(super) fn own_variables;
    /// What is measured of an object.
    MODEL: RangeModel = parameter(200, "model", RangeModel::Rays);
    /// The radius of the field.
    pub(super) MAX_RANGE: f64 = parameter(201, "maxRange", 100.0).unit(METRE).above(0.0);
    /// The full angle of the field; 2 pi sees all round.
    pub(super) FIELD_OF_VIEW: f64 = parameter(202, "fieldOfView", std::f64::consts::TAU).unit(RADIAN).above(0.0).at_most(FULL_TURN);
    /// The number of rays, spread evenly from edge to edge of the field.
    RAY_COUNT: i32 = parameter(203, "rayCount", 0).starts(Start::AllRays).at_least(1.0).only_if(MODEL.name(), &["rays"]);
    /// Shares of an object's length and width from its centre: `[[x,y],...]` or a file name.
    VERTICES: &str = parameter(204, "vertices", SIX_VERTICES).only_if(MODEL.name(), &["vertices"]);
    /// The full angle about the sensor's own plane that some part of an object must be in; pi is no limit.
    pub(super) VERTICAL_FIELD_OF_VIEW: f64 = parameter(1300, "area.verticalFieldOfView", std::f64::consts::PI)
        .unit(RADIAN).above(0.0).at_most(FULL_TURN).only_if(MODEL.name(), &["centre", "vertices"]);

    /// The range of each ray from right to left, or noTargetRange.
    pub(super) RANGES: f64 = output(220, "rays.range", 0.0).per(Rays).unit(METRE).starts(NO_TARGET);
    /// The id of the object that each ray meets, or 0.
    IDS: i32 = output(221, "rays.id", 0).per(Rays);
}

/// The same variables, with `centre` as the default model.
pub(super) fn variables_for_centres() -> Vec<Declaration> {
    let mut all = own_variables();
    for declared in all
        .iter_mut()
        .filter(|declared| declared.name == MODEL.name())
    {
        declared.start = RangeModel::Centre.start();
    }
    all
}

impl FamilyPorts for Range {
    fn configure(setup: &mut Setup) -> Result<Self> {
        let (count, capacity) = (
            setup.values.get(RAY_COUNT) as usize,
            setup.values.array(RANGES).len(),
        );
        if count > capacity {
            refuse!(
                "rayCount is {count}; expected at most the {capacity} that this FMU holds, or one built with --max-rays {count}"
            );
        }
        family(setup)
    }

    fn show(scan: &Scan, values: &mut Values) {
        let none = values.get(NO_TARGET_RANGE);
        let ranges = values.array_mut(RANGES);
        ranges.fill(none);
        scan.hits.iter().for_each(|hit| ranges[hit.ray] = hit.range);
        let ids = values.array_mut(IDS);
        ids.fill(0);
        scan.hits
            .iter()
            .for_each(|hit| ids[hit.ray] = hit.id as i32);
    }
}

pub(super) fn family(setup: &mut Setup) -> Result<Range> {
    let detail = match setup.values.get(MODEL) {
        RangeModel::Centre => Detail::Centre,
        RangeModel::Vertices => Detail::Vertices(setup.read(VERTICES, points::parse_xy)?),
        RangeModel::Rays => Detail::Rays(setup.values.get(RAY_COUNT) as usize),
    };
    // The bounds have checked all but the vertices.
    Range::new(
        detail,
        setup.values.get(MAX_RANGE),
        setup.values.get(FIELD_OF_VIEW),
    )
    .and_then(|sensor| sensor.with_vertical_field_of_view(setup.values.get(VERTICAL_FIELD_OF_VIEW)))
    .map_err(|error| Error::named(VERTICES.name(), error))
}
