//! `generic_sensor`: a detection area and a line of sight.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use super::ports::object_sensor::{self, FamilyPorts, ObjectSensor};
use super::ports::parameters::Parameters;
use crate::fmu::model::{DataSheet, Setup, create};
use crate::fmu::unit::{METRE, ONE, RADIAN};
use crate::fmu::variable::{enumeration, parameter, variables};
use crate::fmu::{Error, Result};
use crate::geometry::{Vector, bearing, wrap};
use crate::input::points;
use crate::sensor::generic::{Area, AreaPoint, AreaTest, Generic, Occlusion};

pub static SHEET: DataSheet = DataSheet {
    name: "generic_sensor",
    description: "Detects the objects that are in an area of any shape and are not hidden",
    variables: &[parameters, object_sensor::variables],
    composition: None,
    create: create::<ObjectSensor<Generic>>,
};

/// A sensor that is pitched by more is not meant to see along the road.
const STEEP: f64 = FRAC_PI_4;

/// A beam of 200 m and ±9°, joined with a fan of 60 m and ±45°.
const RADAR_BORDER: &str = "\
    [[0,0],[42.43,-42.43],[46.63,-37.76],[50.32,-32.68],[53.46,-27.24],[56.01,-21.5],\
    [57.96,-15.53],[59.26,-9.39],[197.54,-31.29],[198.9,-20.91],[199.73,-10.47],[200,0],\
    [199.73,10.47],[198.9,20.91],[197.54,31.29],[59.26,9.39],[57.96,15.53],[56.01,21.5],\
    [53.46,27.24],[50.32,32.68],[46.63,37.76],[42.43,42.43]]";

#[derive(Clone, Copy, PartialEq)]
enum AreaKind {
    Border,
    Points,
    Sector,
    Everywhere,
}

enumeration!(AreaKind {
    Border = "border": "Radial basis functions, fitted to the polygon area.border",
    Points = "points": "Radial basis functions through area.points",
    Sector = "sector": "An exact cone of area.range and area.fieldOfView",
    Everywhere = "everywhere": "No limit",
});

#[derive(Clone, Copy, PartialEq)]
enum AreaTestKind {
    Outline,
    Centre,
    Points,
}

enumeration!(AreaTestKind {
    Outline = "outline": "Any part of its near surface is",
    Centre = "centre": "Its centre is",
    Points = "points": "area.minPoints of its centre, corners and middles of sides are",
});

enumeration!(Occlusion {
    Box = "box": "Their footprints",
    Disc = "disc": "Discs as wide as they are",
    None = "none": "Nothing hides anything",
    Solid = "solid": "Their footprints from bottom to top, so that the sensor sees over and under things",
});

variables! {
    pub(super) fn parameters;
    /// How the detection area is given.
    KIND: AreaKind = parameter(200, "area.kind", AreaKind::Border);
    /// A simple polygon in the sensor frame, in metres: `[[x,y],...]` or a file name.
    BORDER: &str = parameter(201, "area.border", RADAR_BORDER).only_if(KIND.name(), &["border"]);
    /// Points with z = 1 on the border, 2 inside and 0 outside: `[[x,y,z],...]` or a file name.
    POINTS: &str = parameter(202, "area.points", "").only_if(KIND.name(), &["points"]);
    /// The width of the basis functions: about the distance between neighbouring points.
    SIGMA: f64 = parameter(203, "area.sigma", 5.0).unit(METRE).above(0.0).only_if(KIND.name(), &["points"]);
    /// The smoothing; 0 interpolates the points.
    ETA: f64 = parameter(204, "area.eta", 0.01).unit(ONE).at_least(0.0).only_if(KIND.name(), &["points"]);
    /// The radius of the sector.
    RANGE: f64 = parameter(205, "area.range", 100.0).unit(METRE).above(0.0).only_if(KIND.name(), &["sector"]);
    /// The full angle of the sector; 2 pi gives a disc.
    FIELD_OF_VIEW: f64 = parameter(206, "area.fieldOfView", FRAC_PI_2)
        .unit(RADIAN).above(0.0).at_most(object_sensor::FULL_TURN).only_if(KIND.name(), &["sector"]);
    /// When an object with a size is in the area.
    TEST: AreaTestKind = parameter(207, "area.test", AreaTestKind::Outline);
    /// How many of an object's nine points must be in the area.
    MIN_POINTS: i32 = parameter(208, "area.minPoints", 1).at_least(1.0).at_most(9.0).only_if(TEST.name(), &["points"]);
    /// The full angle about the sensor's own plane that some part of an object must be in; pi is no limit.
    pub(super) VERTICAL_FIELD_OF_VIEW: f64 = parameter(1300, "area.verticalFieldOfView", PI)
        .unit(RADIAN).above(0.0).at_most(object_sensor::FULL_TURN);
    /// The shapes with which objects hide each other.
    SHAPE: Occlusion = parameter(210, "occlusion.shape", Occlusion::Box);
    /// The least visibility at which an object is detected.
    THRESHOLD: f64 = parameter(211, "occlusion.threshold", 0.2)
        .unit(ONE).at_least(0.0).at_most(1.0).only_if(SHAPE.name(), &["box", "disc", "solid"]);
}

impl FamilyPorts for Generic {
    fn configure(setup: &mut Setup) -> Result<Self> {
        family(setup, setup.values.get(object_sensor::MOUNT_PITCH))
    }
}

/// The sensor that the parameters describe. `pitch` is that of its mount.
pub(super) fn family(setup: &mut Setup, pitch: f64) -> Result<Generic> {
    let area = area(setup)?;
    let values = &*setup.values;
    let test = match values.get(TEST) {
        AreaTestKind::Outline => AreaTest::Outline,
        AreaTestKind::Centre => AreaTest::Centre,
        AreaTestKind::Points => AreaTest::Points(values.get(MIN_POINTS) as usize),
    };
    let vertical = values.get(VERTICAL_FIELD_OF_VIEW);
    if wrap(pitch).abs() > STEEP && vertical >= PI {
        setup.log.warn(format_args!(
            "{} is {pitch} rad, but the sensor still sees along the road, because {} sets no limit",
            values.full_name(object_sensor::MOUNT_PITCH),
            values.full_name(VERTICAL_FIELD_OF_VIEW)
        ));
    }
    Generic::new(area, test, values.get(SHAPE), values.get(THRESHOLD))
        .and_then(|sensor| sensor.with_vertical_field_of_view(vertical))
        .map_err(Error::new)
}

/// An area as its parameters give it, before a field is fitted to it.
pub(crate) enum GivenArea {
    Everywhere,
    Sector {
        range: f64,
        field_of_view: f64,
    },
    Border(Vec<Vector>),
    Points {
        points: Vec<AreaPoint>,
        sigma: f64,
        eta: f64,
    },
}

impl GivenArea {
    pub fn read(parameters: &mut impl Parameters) -> Result<Self> {
        Ok(match parameters.choice(KIND)? {
            AreaKind::Everywhere => Self::Everywhere,
            AreaKind::Sector => Self::Sector {
                range: parameters.real(RANGE)?,
                field_of_view: parameters.real(FIELD_OF_VIEW)?,
            },
            AreaKind::Border => Self::Border(parameters.parsed(BORDER, points::parse_xy)?),
            AreaKind::Points => {
                let rows =
                    parameters.parsed(POINTS, |text| points::parse(text, ["x", "y", "z"]))?;
                let point = |[x, y, level]: [f64; 3]| AreaPoint {
                    position: Vector::new(x, y),
                    level,
                };
                Self::Points {
                    points: rows.into_iter().map(point).collect(),
                    sigma: parameters.real(SIGMA)?,
                    eta: parameters.real(ETA)?,
                }
            }
        })
    }

    pub fn fit(&self) -> Result<Area> {
        let area = match self {
            Self::Everywhere => Ok(Area::everywhere()),
            Self::Sector {
                range,
                field_of_view,
            } => Area::sector(*range, *field_of_view),
            Self::Border(border) => Area::from_border(border),
            Self::Points { points, sigma, eta } => Area::from_points(points, *sigma, *eta),
        };
        area.map_err(|error| Error::named(self.parameter(), error))
    }

    /// The parameter that a message about the area names.
    fn parameter(&self) -> &'static str {
        match self {
            Self::Everywhere | Self::Sector { .. } => KIND.name(),
            Self::Border(_) => BORDER.name(),
            Self::Points { .. } => POINTS.name(),
        }
    }
}

/// The range and the full angle of a sector that holds the area, if it has limits.
pub(super) fn extent(setup: &mut Setup) -> Result<Option<(f64, f64)>> {
    let corners = match GivenArea::read(setup)? {
        GivenArea::Everywhere => return Ok(None),
        GivenArea::Sector {
            range,
            field_of_view,
        } => return Ok(Some((range, field_of_view))),
        GivenArea::Border(border) => border,
        GivenArea::Points { points, .. } => points.iter().map(|point| point.position).collect(),
    };
    let most = |measure: fn(&Vector) -> f64| corners.iter().map(measure).fold(0.0, f64::max);
    let half_angle = match most(|&corner| bearing(corner).abs()) {
        // A side between two corners behind the sensor may pass through any bearing there.
        wide if wide > FRAC_PI_2 => PI,
        narrow => narrow,
    };
    Ok(Some((most(Vector::norm), 2.0 * half_angle)))
}

fn area(setup: &mut Setup) -> Result<Area> {
    let given = GivenArea::read(setup)?;
    let area = given.fit()?;
    if let Some(flaw) = area.flaw() {
        let parameter = setup.values.with_prefixes(given.parameter());
        setup.log.warn(format_args!("{parameter}: {flaw}"));
    }
    Ok(area)
}
