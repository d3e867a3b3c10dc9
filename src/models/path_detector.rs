//! `path_detector`: the curve of the path ahead, and the objects in it.

use super::ports::effects::gaussian;
use super::ports::object_sensor::{self, FamilyPorts, ObjectSensor};
use super::ports::route;
use crate::fmu::model::{DataSheet, Setup, create};
use crate::fmu::unit::{METRE, PER_METRE, PER_SQUARE_METRE, RADIAN, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::Length::Fixed;
use crate::fmu::variable::{Variable, enumeration, input, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::geometry::{Curve, Vector};
use crate::input::points;
use crate::sensor::path::{
    Cubic, FilterKind, PathDetector, PathEstimate, PathSettings, Preview, Reference, Source, Tuning,
};

pub static SHEET: DataSheet = DataSheet {
    name: "path_detector",
    description: "Fits a cubic to the path ahead with a Kalman filter, and detects the objects in it",
    variables: &[
        own_variables,
        || route::parameters_if(SOURCE.name(), &["route"]),
        object_sensor::variables,
    ],
    composition: None,
    create: create::<ObjectSensor<PathDetector>>,
};

#[derive(Clone, Copy, PartialEq)]
enum TargetSource {
    Path,
    Targets,
    Route,
}

enumeration!(TargetSource {
    Path = "path": "The target points lie on the reference path, plus its lateral offset",
    Targets = "targets": "The target points are the inputs targets.x and targets.y",
    Route = "route": "The target points lie on a route of the map, plus the lateral offset",
});

enumeration!(FilterKind {
    Classic = "classic": "The curvature rate, the curvature and the offset",
    Heading = "heading": "The curvature rate, the curvature, the heading and the offset",
});

const ON_PATH: &[&str] = &["path"];
const ON_A_LINE: &[&str] = &["path", "route"];

variables! {
    pub(super) fn own_variables;
    /// Where the three target points come from, to which the curve of the path is fitted.
    SOURCE: TargetSource = parameter(200, "source", TargetSource::Path);
    /// The reference path in the world, in metres: `[[x,y],...]`, or a JSON or CSV file.
    PATH: &str = parameter(201, "path", "[[0,0],[100000,0]]").only_if(SOURCE.name(), ON_PATH);
    /// Whether the reference path's end joins its start. A last point that repeats the first closes it too.
    CLOSED: bool = parameter(202, "pathClosed", false).only_if(SOURCE.name(), ON_PATH);
    /// How far the target points are moved to the left of the path.
    pub(super) LATERAL_OFFSET: f64 = parameter(203, "lateralOffset", 0.0).unit(METRE).only_if(SOURCE.name(), ON_A_LINE);
    /// An offset that varies along the path and adds to lateralOffset, in metres: `[[station,offset],...]` or a file name.
    OFFSET_TABLE: &str = parameter(204, "lateralOffsetTable", "[]").only_if(SOURCE.name(), ON_A_LINE);
    /// The preview: how far along the path the last target point is.
    PREVIEW_DISTANCE: f64 = parameter(205, "previewDistance", PathSettings::PREVIEW_DISTANCE)
        .unit(METRE).above(0.0).tunable().only_if(SOURCE.name(), ON_A_LINE);
    /// If above 0, the last target point is this time ahead at the speed ego.vx, and at least 1 m.
    PREVIEW_TIME: f64 = parameter(206, "previewTime", 0.0).unit(SECOND).at_least(0.0).only_if(SOURCE.name(), ON_A_LINE);
    /// How far along the path objects are detected.
    CORRIDOR_LENGTH: f64 = parameter(207, "corridorLength", PathSettings::CORRIDOR_LENGTH).unit(METRE).at_least(0.0);
    /// Which properties of the path the Kalman filter estimates.
    FILTER: FilterKind = parameter(210, "filter", FilterKind::Classic);
    /// The Kalman filter's process noise on the curvature rate: its standard deviation per sample.
    PROCESS_RATE: f64 = parameter(211, "stdDev.curvatureRate", 1.0).unit(PER_SQUARE_METRE).at_least(0.0);
    /// The Kalman filter's process noise on the curvature: its standard deviation per sample.
    PROCESS_CURVATURE: f64 = parameter(212, "stdDev.curvature", 1.0).unit(PER_METRE).at_least(0.0);
    /// The Kalman filter's process noise on the heading: its standard deviation per sample.
    PROCESS_HEADING: f64 = parameter(213, "stdDev.heading", 1.0).unit(RADIAN).at_least(0.0).only_if(FILTER.name(), &["heading"]);
    /// The Kalman filter's process noise on the offset: its standard deviation per sample.
    PROCESS_OFFSET: f64 = parameter(214, "stdDev.offset", 1.0).unit(METRE).at_least(0.0);
    /// The standard deviation that the Kalman filter assumes of each target point's measured y.
    MEASUREMENT: f64 = parameter(215, "stdDev.measurement", 1.0).unit(METRE).above(0.0);
    /// The bias of each target point's measured y.
    NOISE_MEAN: f64 = parameter(216, "noise.target.mean", 0.0).unit(METRE);
    /// The standard deviation of the noise on each target point's measured y.
    NOISE_STD_DEV: f64 = parameter(217, "noise.target.stdDev", 0.0).unit(METRE).at_least(0.0);

    /// The world x of a target point. Used if source is targets.
    TARGETS_X: f64 = input(230, "targets.x", 0.0).per(Fixed(3)).unit(METRE);
    /// The world y of a target point. Used if source is targets.
    TARGETS_Y: f64 = input(231, "targets.y", 0.0).per(Fixed(3)).unit(METRE);

    /// Whether the sample now shown measured the path. At the path's end it cannot.
    VALID: bool = output(240, "valid", false);
    /// The estimated change of the path's curvature per metre ahead.
    RATE: f64 = output(241, "curvatureRate", 0.0).unit(PER_SQUARE_METRE);
    /// The path's estimated curvature at the mount point, positive in a left bend.
    CURVATURE: f64 = output(242, "curvature", 0.0).unit(PER_METRE);
    /// The path's estimated slope at the mount point, against the vehicle's axis; 0 with the classic filter.
    HEADING: f64 = output(243, "heading", 0.0).unit(RADIAN);
    /// How far the path is estimated to be to the left of the mount point.
    OFFSET: f64 = output(244, "offset", 0.0).unit(METRE);
    /// The Kalman filter's standard deviation of its estimate of curvatureRate.
    RATE_STD_DEV: f64 = output(245, "estimateStdDev.curvatureRate", 0.0).unit(PER_SQUARE_METRE);
    /// The Kalman filter's standard deviation of its estimate of curvature.
    CURVATURE_STD_DEV: f64 = output(246, "estimateStdDev.curvature", 0.0).unit(PER_METRE);
    /// The Kalman filter's standard deviation of its estimate of heading.
    HEADING_STD_DEV: f64 = output(247, "estimateStdDev.heading", 0.0).unit(RADIAN);
    /// The Kalman filter's standard deviation of its estimate of offset.
    OFFSET_STD_DEV: f64 = output(248, "estimateStdDev.offset", 0.0).unit(METRE);
    /// The world x of the mount point. The fitted curve's frame is there, with the vehicle's yaw.
    ORIGIN_X: f64 = output(249, "origin.x", 0.0).unit(METRE);
    /// The world y of the mount point. The fitted curve's frame is there, with the vehicle's yaw.
    ORIGIN_Y: f64 = output(250, "origin.y", 0.0).unit(METRE);
    /// The distance along the reference path to the point abreast of the mount point.
    STATION: f64 = output(251, "station", 0.0).unit(METRE);
    /// The x of a measured target point in the fitted curve's frame; 0 with no measurement.
    MEASURED_X: f64 = output(252, "measured.x", 0.0).per(Fixed(3)).unit(METRE);
    /// The y of a measured target point in the fitted curve's frame; 0 with no measurement.
    MEASURED_Y: f64 = output(253, "measured.y", 0.0).per(Fixed(3)).unit(METRE);
}

impl FamilyPorts for PathDetector {
    fn configure(setup: &mut Setup) -> Result<Self> {
        let mut mapped = None;
        let source = match setup.values.get(SOURCE) {
            TargetSource::Path => Source::Path(reference(path(setup)?, setup)?),
            TargetSource::Route => {
                let (curve, route) = route::read(setup)?;
                mapped = Some(route);
                Source::Path(reference(curve, setup)?)
            }
            TargetSource::Targets => Source::Targets,
        };
        let values = &*setup.values;
        let distance = values.get(PREVIEW_DISTANCE);
        if values.get(PREVIEW_TIME) > 0.0 && distance != PathSettings::PREVIEW_DISTANCE {
            setup.log.warn(format_args!(
                "previewDistance = {distance} has no effect while previewTime is above 0"
            ));
        }
        let detector = Self::new(source, settings(values)).map_err(Error::new)?;
        Ok(detector.along(mapped))
    }

    fn read(&mut self, values: &Values) -> Result {
        let x = values.array(TARGETS_X);
        let y = values.array(TARGETS_Y);
        self.set_targets(std::array::from_fn(|k| Vector::new(x[k], y[k])));
        self.set_preview(preview(values)).map_err(Error::new)
    }

    fn show(estimate: &PathEstimate, values: &mut Values) {
        show_cubic(values, estimate.curve, [RATE, CURVATURE, HEADING, OFFSET]);
        show_cubic(
            values,
            estimate.std_dev,
            [
                RATE_STD_DEV,
                CURVATURE_STD_DEV,
                HEADING_STD_DEV,
                OFFSET_STD_DEV,
            ],
        );
        values.set(ORIGIN_X, estimate.origin.x);
        values.set(ORIGIN_Y, estimate.origin.y);
        values.set(STATION, estimate.station);
        values.set(VALID, estimate.targets.is_some());
        let targets = estimate.targets.unwrap_or_default();
        values
            .array_mut(MEASURED_X)
            .copy_from_slice(&targets.map(|target| target.x));
        values
            .array_mut(MEASURED_Y)
            .copy_from_slice(&targets.map(|target| target.y));
    }
}

fn path(setup: &mut Setup) -> Result<Curve> {
    let curve = Curve::new(
        &setup.read(PATH, points::parse_xy)?,
        setup.values.get(CLOSED),
    );
    curve.map_err(|error| Error::named(PATH.name(), error))
}

fn reference(curve: Curve, setup: &mut Setup) -> Result<Reference> {
    let table = setup.read(OFFSET_TABLE, |text| {
        points::parse(text, ["station", "offset"])
    })?;
    Reference::new(curve, setup.values.get(LATERAL_OFFSET), &table)
        .map_err(|error| Error::named(OFFSET_TABLE.name(), error))
}

pub(super) fn settings(values: &Values) -> PathSettings {
    let process = Cubic {
        curvature_rate: values.get(PROCESS_RATE),
        curvature: values.get(PROCESS_CURVATURE),
        heading: values.get(PROCESS_HEADING),
        offset: values.get(PROCESS_OFFSET),
    };
    PathSettings {
        tuning: Tuning {
            kind: values.get(FILTER),
            process,
            measurement: values.get(MEASUREMENT),
        },
        preview: preview(values),
        target_noise: gaussian(values, NOISE_MEAN, NOISE_STD_DEV),
        corridor_length: values.get(CORRIDOR_LENGTH),
    }
}

fn preview(values: &Values) -> Preview {
    match values.get(PREVIEW_TIME) {
        0.0 => Preview::Distance(values.get(PREVIEW_DISTANCE)),
        time => Preview::Time(time),
    }
}

fn show_cubic(
    values: &mut Values,
    cubic: Cubic,
    [rate, curvature, heading, offset]: [Variable<f64>; 4],
) {
    values.set(rate, cubic.curvature_rate);
    values.set(curvature, cubic.curvature);
    values.set(heading, cubic.heading);
    values.set(offset, cubic.offset);
}
