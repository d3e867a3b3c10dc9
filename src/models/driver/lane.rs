//! The driver's variables for following and changing lanes.

use crate::fmu::model::Setup;
use crate::fmu::unit::{
    METRE, METRE_PER_SECOND, ONE, PER_METRE, PER_SQUARE_METRE, RADIAN, RADIAN_PER_ACCELERATION,
    SECOND,
};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, enumeration, input, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::geometry::Curve;
use crate::input::points;
use crate::models::ports::route;
use crate::vehicle::driver::{Guide, LaneReading, Pursuit, Report};

#[derive(Clone, Copy, PartialEq)]
enum GuideKind {
    Path,
    Route,
    Detector,
    None,
}

enumeration!(GuideKind {
    Path = "path": "A line in the world, on which it slows for bends and stops at the end",
    Route = "route": "Likewise, a route on the map",
    Detector = "detector": "The inputs lane.*, from a path detector",
    None = "none": "Nothing: the wheel stays straight",
});

const DEFAULT: Pursuit = Pursuit::DEFAULT;

variables! {
    fn own_variables;
    /// What the driver steers by.
    GUIDE: GuideKind = parameter(260, "guide", GuideKind::Path);
    /// The line in the world, in metres: `[[x,y],...]`, or a JSON or CSV file.
    PATH: &str = parameter(261, "path", "[[0,0],[100000,0]]").only_if(GUIDE.name(), &["path"]);
    /// Joins the path's end to its start. A last point that repeats the first does so too.
    CLOSED: bool = parameter(262, "pathClosed", false).only_if(GUIDE.name(), &["path"]);
    /// The path detector's mount.x: how far it is ahead of the rear axle.
    MOUNT: f64 = parameter(263, "detectorX", 0.0).unit(METRE).only_if(GUIDE.name(), &["detector"]);
    /// The look-ahead distance is the speed times this, within its bounds.
    TIME: f64 = parameter(264, "lookAhead.time", DEFAULT.look_ahead_time).unit(SECOND).at_least(0.0);
    /// The least look-ahead distance.
    MIN: f64 = parameter(265, "lookAhead.min", DEFAULT.min_look_ahead).unit(METRE).at_least(1e-3);
    /// The greatest look-ahead distance, unless the least is more.
    MAX: f64 = parameter(266, "lookAhead.max", DEFAULT.max_look_ahead).unit(METRE).above(0.0);
    /// Multiplies the steering angle of pure pursuit.
    GAIN: f64 = parameter(267, "steeringGain", DEFAULT.gain).unit(ONE).above(0.0);
    /// The further steering angle that the vehicle needs per lateral acceleration.
    UNDERSTEER: f64 = parameter(268, "understeer", DEFAULT.understeer).unit(RADIAN_PER_ACCELERATION).at_least(0.0);
    /// How far one lane change goes.
    LANE_WIDTH: f64 = parameter(269, "laneWidth", DEFAULT.lane_width).unit(METRE).above(0.0);
    /// How fast the offset that is aimed for moves.
    LATERAL_SPEED: f64 = parameter(270, "lateralSpeed", DEFAULT.lateral_speed).unit(METRE_PER_SECOND).above(0.0);

    /// The lane to be in, counted to the left from the first.
    pub DESIRED_LANE: i32 = input(275, "desiredLane", 0);
    /// The place to be in the desired lane, to the left of its centre.
    pub DESIRED_OFFSET: f64 = input(276, "desiredOffset", 0.0).unit(METRE);
    /// Whether the path detector has a measurement.
    VALID: bool = input(277, "lane.valid", true);
    /// How far the lane's centre is to the left of the detector.
    OFFSET: f64 = input(278, "lane.offset", 0.0).unit(METRE);
    /// The lane's slope at the path detector.
    HEADING: f64 = input(279, "lane.heading", 0.0).unit(RADIAN);
    /// The lane's curvature at the path detector, positive in a left bend.
    CURVATURE: f64 = input(280, "lane.curvature", 0.0).unit(PER_METRE);
    /// The change of the lane's curvature along x.
    CURVATURE_RATE: f64 = input(281, "lane.curvatureRate", 0.0).unit(PER_SQUARE_METRE);

    /// How far the rear axle is to the left of the route or the detected lane.
    TRACKING_OFFSET: f64 = output(285, "tracking.offset", 0.0).unit(METRE);
    /// The angle by which the rear axle moves to the left of the direction of the route or the detected lane.
    TRACKING_HEADING: f64 = output(286, "tracking.headingError", 0.0).unit(RADIAN);
    /// The offset that is aimed for now.
    TRACKING_AIM: f64 = output(287, "tracking.aim", 0.0).unit(METRE);
}

pub fn variables() -> Vec<Declaration> {
    let route = route::parameters_if(GUIDE.name(), &["route"]);
    [own_variables(), route].concat()
}

pub fn guide(setup: &mut Setup) -> Result<Guide> {
    Ok(match setup.values.get(GUIDE) {
        GuideKind::Path => {
            let route = Curve::new(
                &setup.read(PATH, points::parse_xy)?,
                setup.values.get(CLOSED),
            );
            Guide::Route(route.map_err(|error| Error::named(PATH.name(), error))?)
        }
        GuideKind::Route => Guide::Route(route::read_to_drive(setup)?),
        GuideKind::Detector => Guide::Detector(setup.values.get(MOUNT)),
        GuideKind::None => Guide::None,
    })
}

pub fn pursuit(values: &Values) -> Pursuit {
    Pursuit {
        look_ahead_time: values.get(TIME),
        min_look_ahead: values.get(MIN),
        max_look_ahead: values.get(MAX),
        gain: values.get(GAIN),
        understeer: values.get(UNDERSTEER),
        lane_width: values.get(LANE_WIDTH),
        lateral_speed: values.get(LATERAL_SPEED),
    }
}

pub fn reading(values: &Values) -> Option<LaneReading> {
    values.get(VALID).then(|| LaneReading {
        offset: values.get(OFFSET),
        heading: values.get(HEADING),
        curvature: values.get(CURVATURE),
        curvature_rate: values.get(CURVATURE_RATE),
    })
}

pub fn show(report: &Report, values: &mut Values) {
    values.set(TRACKING_OFFSET, report.offset);
    values.set(TRACKING_HEADING, report.heading_error);
    values.set(TRACKING_AIM, report.aim);
}
