//! One sample of a sensor, as the viewer gets it. Positions are in the sensor frame.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::{Value, json};

use crate::geometry::{Pose, Vector};
use crate::report::probe::Probe;
use crate::report::replay::{line, rounded};
use crate::sensor::Mode;

/// What a sensor makes of an object. The viewer's palette has the same names.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Detected,
    New,
    Outside,
    Hidden,
    Missed,
    Fault,
    Invalid,
    /// For a reason that the sensor does not give.
    Undetected,
}

/// What a detection is of.
pub enum Target {
    Object(String),
    Ghost,
    /// The sensor does not say.
    Unnamed,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Sample {
    verdicts: BTreeMap<Verdict, Vec<String>>,
    detections: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lead: Option<String>,
    /// By which the weather shrinks the area.
    #[serde(skip_serializing_if = "Option::is_none")]
    range_factor: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rays: Vec<[Value; 2]>,
    /// Detected lane boundaries.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub boundaries: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    path: Option<Value>,
}

impl Sample {
    pub fn judge(&mut self, id: String, verdict: Verdict) {
        self.verdicts.entry(verdict).or_default().push(id);
    }

    pub fn add_detection(&mut self, target: Target, range: f64, azimuth: f64, visibility: f64) {
        let (id, is_ghost) = match target {
            Target::Object(id) => (Some(id), 0),
            Target::Ghost => (None, 1),
            Target::Unnamed => (None, 0),
        };
        let [range, azimuth] = [rounded(range, 2), rounded(azimuth, 4)];
        let row = json!([id, range, azimuth, rounded(visibility, 2), is_ghost]);
        self.detections.push(row);
    }

    /// One that meets something.
    pub fn add_ray(&mut self, range: f64, azimuth: f64) {
        self.rays.push([rounded(range, 2), rounded(azimuth, 3)]);
    }

    /// Adds what sensors of either interface give as scalar outputs.
    pub fn read_scalars(&mut self, probe: &mut Probe) {
        let is_degraded = probe.number("mode") == Some(f64::from(Mode::Degraded as u8));
        self.range_factor = probe.number("weather.rangeFactor").filter(|_| is_degraded);
        self.path = fitted_path(probe).map(line);
    }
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
