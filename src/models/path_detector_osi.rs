//! `path_detector_osi`: the path detector behind OSMP, on the host's lane in the ground truth.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::path_detector::{self, LATERAL_OFFSET};
use super::ports::object_sensor::FamilyPorts;
use super::ports::osi_sensor::{self, OsiPorts, OsiSensor, Taken};
use crate::fmu::model::{DataSheet, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::variable::{Causality, Declaration};
use crate::fmu::{Error, Result};
use crate::formats::osi::Vector3;
use crate::formats::osi::body::Body;
use crate::formats::osi::course::{Laps, Leg, Network, Progress};
use crate::formats::osi::frames::Placement;
use crate::formats::osi::messages::tag;
use crate::formats::osi::report::Identity;
use crate::formats::osi::road::clip;
use crate::formats::osi::wire::Writer;
use crate::geometry::{Curve, Pose, Vector, Workspace};
use crate::sensor::path::{PathDetector, PathEstimate, Preview, Reference, Source};

pub static SHEET: DataSheet = DataSheet {
    name: "path_detector_osi",
    description: "path_detector on the host's lane in an OSI SensorView, with lane boundaries in its SensorData",
    variables: &[own_variables, osi_sensor::variables],
    composition: None,
    create: create::<OsiSensor<Follower>>,
};

/// The course reaches this many metres farther than is looked, because a spline is worst at its end.
const MARGIN: f64 = 30.0;

/// Those of `path_detector`, but for the ones that say where the path is.
fn own_variables() -> Vec<Declaration> {
    const KEPT: [&str; 5] = ["preview", "corridor", "filter", "stdDev.", "noise."];
    let mut own = path_detector::own_variables();
    own.retain(|declared| {
        declared.causality == Causality::Output
            || declared.name == LATERAL_OFFSET.name()
            || KEPT.iter().any(|start| declared.name.starts_with(start))
    });
    for declared in &mut own {
        declared.only_if = declared.only_if.filter(|(choice, _)| *choice != "source");
    }
    own
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Follower {
    /// The lanes on which the detector's path was laid.
    #[serde(skip)]
    network: Arc<Network>,
    course: Vec<Leg>,
    #[serde(default)]
    laps: Laps,
    /// The boundaries in the last sample, each with the time since which it has been seen.
    seen: Vec<(u64, f64)>,
    #[serde(skip)]
    buffers: Buffers,
}

#[derive(Clone, Default)]
struct Buffers {
    line: Vec<Vector>,
    workspace: Workspace,
    seen_before: Vec<(u64, f64)>,
    part: Vec<(Vector3, f64)>,
}

impl OsiPorts for Follower {
    type Family = PathDetector;
    type Scalars = PathEstimate;
    const READS_ROAD: bool = true;

    fn configure(setup: &mut Setup) -> Result<PathDetector> {
        detector(&[], setup.values)
    }

    fn extent(setup: &mut Setup) -> Result<Option<(f64, f64)>> {
        Ok(Some((reach(setup.values, 0.0), std::f64::consts::TAU)))
    }

    fn prepare(
        &mut self,
        family: &mut PathDetector,
        network: &Arc<Network>,
        host: &Body,
        placement: &Placement,
        values: &Values,
    ) -> Result {
        let is_laid = Arc::ptr_eq(&self.network, network);
        self.network.clone_from(network);
        let reach = reach(values, host.velocity.unwrap_or_default().norm());
        let Progress { station, changed } =
            (self.network).follow(&mut self.course, host.position, host.angles.z, reach);
        self.laps.count(station, self.network.lap(&self.course));
        if changed || !is_laid {
            let Buffers {
                line, workspace, ..
            } = &mut self.buffers;
            self.network.trace(&self.course, line);
            let refit = |path: &mut Curve| path.refit(line, workspace).is_ok();
            if !family.path_mut().is_some_and(refit) {
                *family = detector(line, values)?;
            }
        }
        family.expect_station(station + host.to_rear.x + placement.mount.position.x);
        family
            .set_preview(path_detector::settings(values).preview)
            .map_err(Error::new)
    }

    fn write(&mut self, taken: &Taken<PathDetector>, out: &mut Writer) -> PathEstimate {
        (taken.envelope).write_header(out, tag::SensorData::lane_boundary_header);
        std::mem::swap(&mut self.seen, &mut self.buffers.seen_before);
        self.seen.clear();
        self.write_boundaries(taken, out);
        let mut estimate = taken.reading.clone();
        estimate.station += self.laps.driven;
        estimate
    }

    fn show(estimate: &PathEstimate, values: &mut Values) {
        PathDetector::show(estimate, values);
    }
}

impl Follower {
    /// Those of the host's lane and of the lanes that follow it, as far as the corridor reaches.
    fn write_boundaries(&mut self, taken: &Taken<PathDetector>, out: &mut Writer) {
        let Some(placement) = taken.placement else {
            return;
        };
        let effects = &taken.sampler.settings().effects;
        let time = taken.time;
        let (_, range_factor) = effects.weather.factors(taken.conditions.precipitation);
        let range = path_detector::settings(taken.values).corridor_length * range_factor;
        let misalignment = effects.misalignment_under(taken.conditions.fault);
        let turned = Pose::new(0.0, 0.0, misalignment).axes();
        let in_view = |&(point, width): &(Vector3, f64)| {
            let level = placement.to_level(point);
            (turned.point_to_local(level.xy()).push(level.z), width)
        };

        let road = &self.network.road;
        let lanes = self
            .course
            .iter()
            .filter_map(|leg| road.lanes.get(&leg.lane));
        for &id in lanes.flat_map(|lane| lane.left.iter().chain(&lane.right)) {
            let is_new = self.seen.iter().all(|seen| seen.0 != id);
            let Some(boundary) = road.boundaries.get(&id).filter(|_| is_new) else {
                continue;
            };
            clip(
                boundary.points.iter().map(in_view),
                range,
                &mut self.buffers.part,
            );
            if self.buffers.part.is_empty() {
                continue;
            }
            let before = self.buffers.seen_before.iter().find(|seen| seen.0 == id);
            let since = before.map_or(time, |seen| seen.1);
            self.seen.push((id, since));
            let identity = Identity {
                sources: None,
                tracking_id: id,
                ground_truth_id: Some(id),
                age: time - since,
                existence: 1.0,
                is_predicted: false,
                sensor_id: taken.envelope.sensor_id,
            };
            let points = self
                .buffers
                .part
                .iter()
                .map(|&(point, width)| (placement.to_sensor(point), width));
            identity.write_boundary(out, boundary, points);
        }
    }
}

/// A detector for a lane's centre line. With none it has no targets, and carries its estimate on.
fn detector(line: &[Vector], values: &Values) -> Result<PathDetector> {
    let source = match Curve::open(line) {
        Ok(curve) => Source::Path(
            Reference::new(curve, values.get(LATERAL_OFFSET), &[]).map_err(Error::new)?,
        ),
        Err(_) => Source::Targets,
    };
    PathDetector::new(source, path_detector::settings(values)).map_err(Error::new)
}

/// How many metres of lane the detector needs ahead at this speed.
fn reach(values: &Values, speed: f64) -> f64 {
    let settings = path_detector::settings(values);
    let preview = match settings.preview {
        Preview::Distance(distance) => distance,
        Preview::Time(time) => time * speed,
    };
    preview.max(settings.corridor_length) + MARGIN
}
