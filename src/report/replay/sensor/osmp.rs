//! A sensor that gives a `SensorData`, which says nothing of what is not detected.

use std::collections::HashSet;

use prost::Message;

use super::sample::{Sample, Target, Verdict};
use crate::formats::osi::detections::found;
use crate::formats::osi::frames::{Mounting, Placement};
use crate::formats::osi::messages::{SensorData, Vector3d};
use crate::import::osmp::Port;
use crate::report::probe::Probe;
use crate::report::replay::frame::{Carrier, Placed};
use crate::report::replay::views::Views;
use crate::report::replay::{Labels, line};

/// Of a denser scan, an even selection is drawn.
const MAX_RAYS: usize = 2000;

pub struct OsmpSensor {
    port: Port,
    /// The last message, as it came and decoded.
    shown: Vec<u8>,
    data: SensorData,
    /// The objects that were detected in the last sample, and in the one before.
    detected: HashSet<u64>,
    before: HashSet<u64>,
}

impl OsmpSensor {
    pub fn new(probe: &Probe) -> Option<Self> {
        Some(Self {
            port: probe.fmu.description.port("OSMPSensorDataOut")?.clone(),
            shown: Vec::new(),
            data: SensorData::default(),
            detected: HashSet::new(),
            before: HashSet::new(),
        })
    }

    pub fn poll(&mut self, time: f64, probe: &mut Probe) -> Option<f64> {
        let message = self.port.read(probe.instance).ok()?;
        if message.is_empty() || message == self.shown {
            return None;
        }
        message.clone_into(&mut self.shown);
        self.data = SensorData::decode(message).ok()?;
        let moving = self.data.moving_object.iter().map(|item| &item.header);
        let stationary = self.data.stationary_object.iter().map(|item| &item.header);
        let headers = moving.chain(stationary).flatten();
        let ids = headers.filter_map(|header| Some(header.ground_truth_id.first()?.value()));
        self.before = std::mem::replace(&mut self.detected, ids.collect());
        match probe.numbers(["sampleCount", "measurementTime"]) {
            Some([count, measured]) => (count > 0.0).then_some(measured),
            None => Some(time),
        }
    }

    pub fn place(&self, views: &Views) -> Option<Placed> {
        let Placement { ego, mount, .. } = self.placement(views)?;
        let pose = ego.pose.axes().pose_to_parent(mount);
        Some((pose, ego.id.map(Carrier::Object)))
    }

    pub fn sample(&self, probe: &mut Probe, views: &Views, labels: &Labels) -> Sample {
        let mut sample = Sample::default();
        let Some(placement) = self.placement(views) else {
            return sample;
        };
        let label = |id: u64| labels(id.cast_signed());
        let (has_ghosts, is_anonymous) = (probe.has("ghostRate"), probe.is("ids", "local"));
        let lead = probe.numbers(["lead.valid", "lead.range", "lead.azimuth"]);
        let mut names_all = !is_anonymous;
        for seen in found(&self.data, &placement) {
            let target = match seen.ground_truth_id {
                _ if is_anonymous => Target::Unnamed,
                Some(id) => Target::Object(label(id)),
                None if has_ghosts => Target::Ghost,
                None => Target::Unnamed,
            };
            names_all &= !matches!(target, Target::Unnamed);
            // By its place, since `lead.id` is too short for OSI's ids.
            let is_lead = lead.is_some_and(|[valid, range, azimuth]| {
                valid == 1.0 && (range - seen.range).abs() + (azimuth - seen.azimuth).abs() < 1e-3
            });
            if is_lead && !is_anonymous {
                sample.lead = seen.ground_truth_id.map(label);
            }
            sample.add_detection(target, seen.range, seen.azimuth, 1.0);
        }
        for id in views.targets().filter(|_| names_all).map(|body| body.id) {
            let verdict = match (self.detected.contains(&id), self.before.contains(&id)) {
                (true, true) => Verdict::Detected,
                (true, false) => Verdict::New,
                (false, _) => Verdict::Undetected,
            };
            sample.judge(label(id), verdict);
        }

        let lidars = (self.data.feature_data.iter()).flat_map(|features| &features.lidar_sensor);
        let echoes = lidars.flat_map(|lidar| &lidar.detection);
        let stride = echoes.clone().count().div_ceil(MAX_RAYS).max(1);
        for end in echoes.step_by(stride).flat_map(|echo| &echo.position) {
            sample.add_ray(end.distance() * libm::cos(end.elevation()), end.azimuth());
        }
        for boundary in &self.data.lane_boundary {
            let points = boundary.boundary_line.iter();
            let points = points.map(|point| Vector3d::vector(&point.position));
            let level = points.map(|point| placement.sensor_to_level(point).xy());
            sample.boundaries.push(line(level));
        }
        sample
    }

    fn placement(&self, views: &Views) -> Option<Placement> {
        let own = self.data.mounting_position.as_ref().map(Mounting::from);
        let mounting = own.or(views.mounting()).filter(Mounting::is_usable);
        Some(Placement::new(views.host()?, &mounting.unwrap_or_default()))
    }
}
