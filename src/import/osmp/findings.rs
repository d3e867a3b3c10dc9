//! Reads the objects of an OSMP sensor's samples, in the terms of the scalar sensors.

use rustc_hash::FxHashSet;

use crate::formats::osi::body::Body;
use crate::formats::osi::detections::found;
use crate::formats::osi::frames::{Mounting, Placement};
use crate::formats::osi::messages::SensorData;
use crate::formats::osi::scene::Scene;
use crate::formats::osi::view::View;
use crate::import::description::Description;
use crate::import::sample::{Finding, Sample, Subject};
use crate::scene::{Detection, Reason, Status};

pub struct DataReader {
    /// Whether the sensor is set to keep the ground truth's ids to itself.
    has_local_ids: bool,
    /// Whether an object without a ground-truth id is a ghost, and not just unlabelled.
    knows_ghosts: bool,
    /// Whether the sensor ids of an object stand for the members of a rig.
    is_rig: bool,
    /// What was detected in the last sample, and in the one before.
    detected: FxHashSet<Subject>,
    before: FxHashSet<Subject>,
}

impl DataReader {
    pub fn new(fmu: &Description, has_local_ids: bool) -> Self {
        Self::under(fmu, "", has_local_ids)
    }

    /// For the sensor whose variables' names begin with `prefix`, as those of a rig's member do.
    pub fn under(fmu: &Description, prefix: &str, has_local_ids: bool) -> Self {
        Self {
            has_local_ids,
            knows_ghosts: fmu.find(&format!("{prefix}ghostRate")).is_some(),
            is_rig: prefix.is_empty() && fmu.is_rig(),
            detected: FxHashSet::default(),
            before: FxHashSet::default(),
        }
    }

    /// To be called for each sample in turn. Takes its findings from its data, if it has a placement.
    /// `scene` and `view` are the ground truth that the sensor was last given.
    pub fn read(&mut self, sample: &mut Sample, scene: &Scene, view: &View) {
        std::mem::swap(&mut self.detected, &mut self.before);
        self.detected.clear();
        sample.findings.clear();
        let Some(placement) = &sample.placement else {
            return;
        };
        let truth = |id: u64, is_stationary: bool| scene.find(view, id, is_stationary).copied();
        for seen in found(&sample.data, placement, truth) {
            let subject = match seen.ground_truth_id {
                Some(id) if !self.has_local_ids => Subject::Object(id.cast_signed()),
                _ => Subject::Track(seen.tracking_id.cast_signed()),
            };
            self.detected.insert(subject);
            let status = if self.before.contains(&subject) {
                Status::Detected
            } else {
                Status::New
            };
            let reason = if self.knows_ghosts && seen.ground_truth_id.is_none() {
                Reason::Ghost
            } else {
                Reason::None
            };
            let detection = Detection {
                status,
                sources: if self.is_rig { seen.sources.into() } else { 0 },
                ..seen.detection
            };
            sample.findings.push(Finding {
                subject,
                detection: Some(detection),
                reason,
            });
        }
    }
}

/// Where the sensor that gave `data` is: at the mounting that it states, or else at the view's.
pub fn placement(data: &SensorData, host: &Body, of_view: Option<Mounting>) -> Placement {
    let stated = data.mounting_position.as_ref().map(Mounting::from);
    let mounting = stated.or(of_view).filter(Mounting::is_usable);
    Placement::new(host, &mounting.unwrap_or_default())
}
