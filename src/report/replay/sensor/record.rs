//! One sample of a sensor, as the viewer gets it. Positions are in the sensor frame.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::{Value, json};

use crate::fmu::layout::Base;
use crate::formats::osi::frames::Placement;
use crate::formats::osi::messages::{SensorData, Vector3d};
use crate::geometry::{Pose, Vector};
use crate::import::bank::Bank;
use crate::import::records::add_array;
use crate::import::sample::{Finding, Sample, Subject};
use crate::report::probe::Probe;
use crate::report::replay::spelling::{Labels, line, rounded};
use crate::scene::{Detection, Reason, Status};
use crate::sensor::Mode;

/// Of a denser scan in a `SensorData`, an even selection is drawn.
const MAX_RAYS: usize = 2000;

/// What a sensor makes of an object. The viewer's palette has the same names.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    Detected,
    New,
    Coasting,
    Outside,
    Hidden,
    Missed,
    Fault,
    Invalid,
    Merged,
    Unconfirmed,
    Dropped,
    /// For a reason that the sensor does not give.
    Undetected,
}

impl Verdict {
    fn of(finding: &Finding) -> Self {
        if finding.detection.is_some_and(|seen| seen.coasting) {
            return Self::Coasting;
        }
        match (finding.detection.map(|seen| seen.status), finding.reason) {
            (Some(Status::Detected), _) => Self::Detected,
            (Some(Status::New), _) => Self::New,
            (None, Reason::Outside) => Self::Outside,
            (None, Reason::Hidden) => Self::Hidden,
            (None, Reason::Missed) => Self::Missed,
            (None, Reason::Fault) => Self::Fault,
            (None, Reason::Invalid) => Self::Invalid,
            (None, Reason::Merged) => Self::Merged,
            (None, Reason::Unconfirmed) => Self::Unconfirmed,
            (None, Reason::ListFull) => Self::Dropped,
            (None, _) => Self::Undetected,
        }
    }
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct SampleRecord {
    verdicts: BTreeMap<Verdict, Vec<String>>,
    detections: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    lead: Option<String>,
    /// The lead's track number, where the sensor names no object. The viewer finds the object by its place.
    #[serde(skip_serializing_if = "Option::is_none")]
    lead_track: Option<String>,
    /// By which the weather shrinks the area.
    #[serde(skip_serializing_if = "Option::is_none")]
    range_factor: Option<f64>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    has_no_data: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rays: Vec<[Value; 2]>,
    /// Detected lane boundaries.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    boundaries: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    path: Option<Value>,
}

/// Turns the samples of one sensor into the viewer's records.
pub struct SampleWriter {
    /// The range of each ray, for a sensor with lists that casts rays.
    rays: Option<Bank>,
    is_anonymous: bool,
}

impl SampleWriter {
    pub fn new(probe: &mut Probe) -> Self {
        let fmu = &probe.fmu.description;
        let ranges = probe.prefix() + "rays.range";
        let count = probe
            .number("rayCount")
            .filter(|_| probe.is("model", "rays"));
        let rays = count.and_then(|count| {
            let mut bank = Bank::default();
            add_array(fmu, &mut bank, &ranges, Base::Real, count as usize).ok()?;
            Some(bank)
        });
        Self {
            rays,
            is_anonymous: probe.has_local_ids(),
        }
    }

    /// `targets` are the ids of the objects that an OSMP sensor could have detected.
    pub fn record(
        &mut self,
        sample: &Sample,
        targets: impl Iterator<Item = i64>,
        probe: &mut Probe,
        labels: &Labels,
    ) -> Value {
        let mut record = SampleRecord::default();
        for finding in &sample.findings {
            record.add_detection(finding, labels);
        }
        match lead(sample, probe) {
            Some(Subject::Object(id)) => record.lead = Some(labels(id)),
            Some(Subject::Track(number)) => record.lead_track = Some(number.to_string()),
            None => {}
        }
        if let Some(placement) = &sample.placement {
            if !self.is_anonymous {
                record.judge_targets(&sample.findings, targets, labels);
            }
            record.add_features(&sample.data, placement);
        } else {
            for (id, verdict) in verdicts(&sample.findings) {
                record.judge(labels(id), verdict);
            }
            self.add_rays(probe, &mut record);
        }
        let mode = probe.number("mode");
        let is_degraded = mode == Some(f64::from(Mode::Degraded as u8));
        record.has_no_data = mode == Some(f64::from(Mode::NoData as u8));
        record.range_factor = probe.number("weather.rangeFactor").filter(|_| is_degraded);
        record.path = fitted_path(probe).map(line);
        json!(record)
    }

    fn add_rays(&mut self, probe: &mut Probe, record: &mut SampleRecord) -> Option<()> {
        let rays = self.rays.as_mut()?;
        let [none, field_of_view] = probe.numbers(["noTargetRange", "fieldOfView"])?;
        rays.get(probe.instance).ok()?;
        let ranges = &rays.reals.values;
        let gaps = (ranges.len() - 1) as f64;
        for (index, &range) in ranges.iter().enumerate().filter(|ray| *ray.1 != none) {
            let share = (index as f64 - gaps / 2.0) / gaps.max(1.0);
            record.add_ray(range, share * field_of_view);
        }
        Some(())
    }
}

impl SampleRecord {
    fn judge(&mut self, id: String, verdict: Verdict) {
        self.verdicts.entry(verdict).or_default().push(id);
    }

    /// A `SensorData` says nothing of what is not detected. If it names all that is, the other
    /// targets are known to be undetected.
    fn judge_targets(
        &mut self,
        findings: &[Finding],
        targets: impl Iterator<Item = i64>,
        labels: &Labels,
    ) {
        let is_unnamed =
            |it: &Finding| matches!(it.subject, Subject::Track(_)) && it.reason != Reason::Ghost;
        if !findings.iter().any(is_unnamed) {
            let detected: FxHashMap<_, _> = verdicts(findings).collect();
            for id in targets {
                let verdict = detected.get(&id).unwrap_or(&Verdict::Undetected);
                self.judge(labels(id), *verdict);
            }
        }
    }

    /// As the viewer's `toDetection` reads it.
    fn add_detection(&mut self, finding: &Finding, labels: &Labels) {
        let Some(seen) = &finding.detection else {
            return;
        };
        let track = match finding.subject {
            Subject::Object(_) => None,
            Subject::Track(number) => Some(number.to_string()),
        };
        self.detections.push(json!([
            finding.subject.object().map(labels),
            rounded(seen.range, 2),
            rounded(seen.azimuth, 4),
            rounded(seen.visibility, 2),
            u8::from(finding.reason == Reason::Ghost),
            rounded(seen.range_rate, 2),
            rounded(seen.object.velocity.norm(), 2),
            seen.object.class as i32,
            rounded(seen.range_std_dev, 2),
            rounded(seen.azimuth_std_dev, 4),
            rounded(seen.range_rate_std_dev, 2),
            rounded(seen.age, 2),
            rounded(seen.existence, 2),
            u8::from(seen.coasting),
            seen.sources,
            track,
        ]));
    }

    /// One that meets something.
    fn add_ray(&mut self, range: f64, azimuth: f64) {
        self.rays.push([rounded(range, 2), rounded(azimuth, 3)]);
    }

    /// Adds a lidar's echoes, and the lane boundaries that are detected.
    fn add_features(&mut self, data: &SensorData, placement: &Placement) {
        let lidars = (data.feature_data.iter()).flat_map(|features| &features.lidar_sensor);
        let echoes = lidars.flat_map(|lidar| &lidar.detection);
        let stride = echoes.clone().count().div_ceil(MAX_RAYS).max(1);
        for end in echoes.step_by(stride).flat_map(|echo| &echo.position) {
            self.add_ray(end.distance() * libm::cos(end.elevation()), end.azimuth());
        }
        for boundary in &data.lane_boundary {
            let points = boundary.boundary_line.iter();
            let points = points.map(|point| Vector3d::vector(&point.position));
            let level = points.map(|point| placement.sensor_to_level(point).xy());
            self.boundaries.push(line(level));
        }
    }
}

/// On each object that the findings name, with its id.
fn verdicts(findings: &[Finding]) -> impl Iterator<Item = (i64, Verdict)> {
    (findings.iter()).filter_map(|it| Some((it.subject.object()?, Verdict::of(it))))
}

/// What the sensor shows as its lead.
fn lead(sample: &Sample, probe: &mut Probe) -> Option<Subject> {
    let names = ["lead.valid", "lead.id", "lead.range", "lead.azimuth"];
    let [1.0, id, range, azimuth] = probe.numbers(names)? else {
        return None;
    };
    let is_lead = |seen: Detection| {
        if sample.placement.is_some() {
            // By its place, since `lead.id` is too short for OSI's ids.
            (range - seen.range).abs() + (azimuth - seen.azimuth).abs() < 1e-3
        } else {
            seen.object.id as f64 == id
        }
    };
    let leads = (sample.findings.iter()).filter(|it| it.detection.is_some_and(is_lead));
    (leads.map(|finding| finding.subject)).max_by_key(|subject| subject.object().is_some())
}

/// As far as the last target.
fn fitted_path(probe: &mut Probe) -> Option<impl Iterator<Item = Vector> + use<>> {
    let [1.0, length] = probe.numbers(["valid", "measured.x[3]"])? else {
        return None;
    };
    let names = ["curvatureRate", "curvature", "heading", "offset"];
    let [rate, curvature, heading, offset] = probe.numbers(names)?;
    let axes = Pose::new(0.0, 0.0, probe.number("mount.yaw")?).axes();
    Some((0..=8).map(move |k| {
        let x = length * f64::from(k) / 8.0;
        let y = offset + x * (heading + x * (curvature / 2.0 + x * rate / 6.0));
        axes.point_to_local(Vector::new(x, y))
    }))
}
