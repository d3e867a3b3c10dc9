//! Follows one sensor: where it is, and what it makes of each object.

use std::collections::{BTreeMap, VecDeque};

use serde_json::{Value, json};

use super::frame::Frame;
use super::{Labels, line, rounded, truth};
use crate::geometry::{Pose, Vector};
use crate::host::bank::Bank;
use crate::host::detections::{ListReader, list_bank};
use crate::report::body::Body;
use crate::report::footprint::Footprint;
use crate::report::probe::Probe;
use crate::scene::Reason;
use crate::sensor::{Mode, Timing};

/// The viewer's name for each code of `reason`. A ghost is no object, and has none.
const REASONS: [Option<&str>; 6] = [
    None,
    Some("outside"),
    Some("hidden"),
    Some("missed"),
    Some("fault"),
    Some("invalid"),
];
/// How far the viewer is to look with a sensor that has no limit, in metres.
const UNLIMITED_VIEW: f64 = 100.0;

pub struct Sensor {
    pub component: usize,
    /// For the viewer.
    pub description: Value,
    mount: Pose,
    reader: ListReader,
    shown: i32,
    /// The status and the id of each input slot. None if the sensor packs its list anew.
    inputs: Option<Bank>,
    /// Those values in each step whose sample may be yet to show, with its time.
    history: VecDeque<(f64, Vec<i32>)>,
    /// Each ray's range.
    rays: Option<Bank>,
}

impl Sensor {
    pub fn new(component: usize, probe: &mut Probe) -> Option<Self> {
        let fmu = &probe.fmu.description;
        let reader = ListReader::new(fmu).ok()?;
        let slots = fmu.array("objects.x").len().max(1);
        let inputs = list_bank(fmu, "objects", &["status", "id"], slots, &[]).ok();
        let count = probe
            .number("rayCount")
            .filter(|_| probe.is("model", "rays"));
        let rays =
            count.and_then(|count| list_bank(fmu, "rays", &["range"], count as usize, &[]).ok());
        let mount = probe.pose("mount").unwrap_or_default();
        Some(Self {
            component,
            description: describe(probe, mount, count),
            mount,
            reader,
            shown: 0,
            inputs: inputs.filter(|_| !probe.is("ids", "local")),
            history: VecDeque::new(),
            rays,
        })
    }

    pub fn place(&self, probe: &mut Probe, body: Body, frame: &mut Frame) {
        let id = probe.number("ego.id").map(|id| id as i64);
        let placed = truth::ego(probe).map(|(pose, speed)| {
            let carrier = frame.carrier(pose, id, None, body, speed);
            (pose.axes().pose_to_parent(self.mount), Some(carrier))
        });
        frame.add_sensor(placed.or_else(|| Some((probe.pose("pose")?, None))));
    }

    /// To be called after each step. Gives the time of measurement if a new sample shows.
    pub fn poll(&mut self, time: f64, probe: &mut Probe) -> Option<f64> {
        if let Some(inputs) = &mut self.inputs {
            inputs.get(probe.instance).ok()?;
            // Slots change hands seldom, so only the changes are kept.
            if self
                .history
                .back()
                .is_none_or(|last| last.1 != inputs.integers.values)
            {
                self.history
                    .push_back((time, inputs.integers.values.clone()));
            }
        }
        let (number, measured) = self.reader.sample(probe.instance).ok()?;
        let is_new = number != std::mem::replace(&mut self.shown, number);
        let settled = if is_new {
            measured
        } else {
            time - 2.0 * Timing::MAX_LATENCY
        };
        while self.history.get(1).is_some_and(|next| next.0 <= settled) {
            self.history.pop_front();
        }
        is_new.then_some(measured)
    }

    /// The sample that `poll` has just found.
    pub fn record(&mut self, measured: f64, probe: &mut Probe, labels: &Labels) -> Value {
        let inputs = self.history.front().map_or(&[][..], |entry| &entry.1);
        let (statuses, ids) = inputs.split_at(inputs.len() / 2);
        let mut verdicts = BTreeMap::<_, Vec<_>>::new();
        let mut detections = Vec::new();
        for (slot, reported) in self
            .reader
            .read(probe.instance)
            .into_iter()
            .flatten()
            .enumerate()
        {
            let [range, _, azimuth, _, visibility] = reported.sight;
            let is_ghost = reported.reason == Reason::Ghost as i32;
            let names_an_object = self.inputs.is_some() && !is_ghost;
            let (verdict, id) = match reported.status {
                0 if statuses.get(slot).is_none_or(|&status| status == 0) => continue,
                0 => (
                    REASONS.get(reported.reason as usize).copied().flatten(),
                    ids[slot],
                ),
                2 => (Some("new"), reported.id),
                _ => (Some("detected"), reported.id),
            };
            let label = names_an_object.then(|| labels(id.into()));
            if reported.status != 0 {
                let (range, azimuth) = (rounded(range, 2), rounded(azimuth, 4));
                detections.push(json!([
                    label,
                    range,
                    azimuth,
                    rounded(visibility, 2),
                    u8::from(is_ghost)
                ]));
            }
            if let Some((verdict, label)) = verdict.zip(label) {
                verdicts.entry(verdict).or_default().push(label);
            }
        }

        let mut record = json!({"kind": "sample", "time": measured, "verdicts": verdicts});
        record["detections"] = detections.into();
        if let Some([1.0, id]) = probe
            .numbers(["lead.valid", "lead.id"])
            .filter(|_| self.inputs.is_some())
        {
            record["lead"] = labels(id as i64).into();
        }
        if let Some([mode, factor]) = probe.numbers(["mode", "weather.rangeFactor"])
            && mode == f64::from(Mode::Degraded as u8)
        {
            record["rangeFactor"] = factor.into();
        }
        if let Some(hits) = self.hits(probe) {
            record["rays"] = hits;
        }
        if let Some(curve) = self.fitted_path(probe) {
            record["curves"] = json!([curve]);
        }
        record
    }

    /// The index and the range of each ray that meets something.
    fn hits(&mut self, probe: &mut Probe) -> Option<Value> {
        let (rays, none) = (self.rays.as_mut()?, probe.number("noTargetRange")?);
        rays.get(probe.instance).ok()?;
        let hits = rays
            .reals
            .values
            .iter()
            .enumerate()
            .filter(|ray| *ray.1 != none);
        Some(
            hits.map(|(index, &range)| json!([index, rounded(range, 2)]))
                .collect(),
        )
    }

    /// As far as the last target, in the sensor frame.
    fn fitted_path(&self, probe: &mut Probe) -> Option<Value> {
        let names = [
            "valid",
            "measured.x[3]",
            "curvatureRate",
            "curvature",
            "heading",
            "offset",
        ];
        let [1.0, length, rate, curvature, heading, offset] = probe.numbers(names)? else {
            return None;
        };
        let axes = Pose::new(0.0, 0.0, self.mount.yaw).axes();
        Some(line((0..=8).map(|k| {
            let x = length * f64::from(k) / 8.0;
            let y = offset + x * (heading + x * (curvature / 2.0 + x * rate / 6.0));
            axes.point_to_local(Vector::new(x, y))
        })))
    }
}

fn describe(probe: &mut Probe, mount: Pose, rays: Option<f64>) -> Value {
    let footprint = Footprint::read(probe);
    let follows_a_path = matches!(footprint, Some(Footprint::Corridor(..)));
    let rings = footprint
        .filter(|_| !follows_a_path)
        .map(|area| area.rings());
    let points = rings.iter().flatten().flatten();
    let along = points
        .clone()
        .map(|&point| mount.axes().point_to_parent(point).x);
    let least = if rings.as_ref().is_some_and(Vec::is_empty) {
        UNLIMITED_VIEW
    } else {
        0.0
    };
    let occlusion = match rays {
        Some(_) => Some("box".to_owned()),
        None => probe
            .word("occlusion.shape")
            .filter(|shape| shape != "none"),
    };
    let outside = match () {
        _ if follows_a_path => "not in the path ahead",
        _ if probe.has("wifi.range") => "not heard",
        _ if probe.has("rangeAhead") => "not among the nearest in the lanes around",
        _ => "outside its area",
    };
    json!({
        "name": probe.name,
        "area": rings.iter().flatten().map(|ring| line(ring.iter().copied())).collect::<Value>(),
        "reach": points.map(|point| point.norm()).fold(0.0, f64::max),
        "ahead": along.clone().fold(least, f64::max),
        "behind": along.map(|x| -x).fold(least, f64::max),
        "occlusion": occlusion,
        "rays": rays.map(|count| json!({"count": count, "fieldOfView": probe.number("fieldOfView")})),
        "fitsPath": follows_a_path,
        "anonymous": probe.is("ids", "local"),
        "isRadio": probe.has("wifi.range"),
    "outside": outside,
    })
}
