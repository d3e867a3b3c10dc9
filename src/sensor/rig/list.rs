//! Turns the fusion's estimates into a list such as any object sensor gives.

use nalgebra::Matrix2;

use crate::geometry::{Axes, Pose, Vector, bearing, left_of};
use crate::scene::{Detection, Particulars, Placement, Reason, Slot};
use crate::sensor::fusion::Estimate;
use crate::sensor::measurement::{Deviations, Measurement, TrackReport};
use crate::sensor::range::Scan;
use crate::sensor::sampler::{Index, Output, choose_among_boxes};
use crate::sensor::{Ids, Layout, ObjectList, Passes, Scene, Settings, renew};

/// Above this speed in metres per second, a box whose heading is not measured lies along its course.
const LEAST_COURSE_SPEED: f64 = 1.0;

/// One sample of the fused list.
#[derive(Clone, Debug, Default)]
pub(crate) struct FusedList {
    /// In the rig's level frame, by rising id. `track.place` is the index in `origins`.
    measurements: Vec<Measurement>,
    origins: Vec<Origin>,
    /// The interface may take it, and leave another in its place.
    pub list: ObjectList<Scan>,
}

/// What a track owes to its members.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Origin {
    /// The properties that some member has measured.
    pub passes: Passes,
    pub sources: u16,
    /// For a track without a measured box: by how many metres its gap is less than its range.
    depth: Option<f64>,
}

impl FusedList {
    pub fn tracks(&self) -> impl ExactSizeIterator<Item = (&Measurement, &Origin)> {
        (self.measurements.iter()).map(|seen| (seen, &self.origins[seen.track.place]))
    }

    /// For how many tracks it keeps room.
    pub fn room(&self) -> usize {
        self.measurements.capacity()
    }

    /// Empties it, with room for so many tracks.
    pub(super) fn clear(&mut self, scene: &Scene, room: usize) {
        renew(&mut self.measurements, room);
        renew(&mut self.origins, room);
        self.list.clear(scene.reserved_slots());
    }

    /// Adds the estimates, as seen from `placement` on a vehicle at this pose in their frame.
    pub(super) fn add(
        &mut self,
        estimates: impl Iterator<Item = Estimate>,
        vehicle: Pose,
        placement: &Placement,
    ) {
        let level = vehicle.axes().pose_to_parent(placement.mount).axes();
        for estimate in estimates {
            let passes = estimate.measured;
            (self.measurements).push(measurement(
                &estimate,
                self.origins.len(),
                &level,
                placement,
            ));
            self.origins.push(Origin {
                passes,
                sources: estimate.sources,
                depth: (!passes.size || !passes.yaw).then_some(estimate.annotation.depth),
            });
        }
    }

    /// Keeps the nearest tracks that the list has slots for, and tells whether that is all of them.
    pub(super) fn limit(&mut self, scene: &Scene) -> bool {
        let slots = scene.solids.len();
        let fits = scene.layout == Layout::Message || self.measurements.len() <= slots;
        if !fits {
            (self.measurements).sort_unstable_by(|a, b| a.range.total_cmp(&b.range));
            self.measurements.truncate(slots);
            self.measurements.sort_unstable_by_key(|seen| seen.track.id);
        }
        fits
    }

    /// Picks the closest and the lead, and fills the slots. With true ids, `unseen` has the members'
    /// reasons for the objects that they do not report.
    pub(super) fn finish(
        &mut self,
        settings: &Settings,
        scene: &Scene,
        placement: &Placement,
        index: &Index,
        unseen: impl Iterator<Item = (i64, Reason)>,
    ) {
        let mut chosen =
            choose_among_boxes(&mut self.measurements, placement, settings.corridor_width);
        for seen in &mut self.measurements {
            if let Some(depth) = self.origins[seen.track.place].depth {
                seen.gap = (seen.range - depth).max(0.0);
            }
        }
        if let Some(lead) = &mut chosen.lead {
            lead.gap = self.measurements[lead.place].gap;
        }
        let output = Output::new(settings, placement);
        let detection = |seen: &Measurement| {
            let origin = &self.origins[seen.track.place];
            Detection {
                sources: origin.sources.into(),
                ..output.passing(origin.passes).detection(seen)
            }
        };
        chosen.enter(&mut self.list, |place| detection(&self.measurements[place]));
        if scene.layout == Layout::Message {
            return;
        }
        let slots = &mut self.list.slots;
        let detections = self.measurements.iter().map(detection);
        match settings.ids {
            Ids::Local => slots.extend(detections.enumerate().map(|(index, detection)| Slot {
                index,
                detection: Some(detection),
                reason: Reason::None,
            })),
            Ids::Input => fill_own_slots(slots, detections, index, unseen),
        }
    }
}

/// Puts each detection into the slot of its object. Any other object gets the reason of the member
/// that came nearest to reporting it.
fn fill_own_slots(
    slots: &mut Vec<Slot>,
    detections: impl Iterator<Item = Detection>,
    index: &Index,
    unseen: impl Iterator<Item = (i64, Reason)>,
) {
    slots.extend(
        index
            .slots
            .iter()
            .map(|&slot| Slot::undetected(slot, Reason::Outside)),
    );
    for (id, reason) in unseen {
        // The codes of these reasons rise from stage to stage of a sampler.
        if let Some(slot) = index.find(id).map(|place| &mut slots[place])
            && reason as i32 > slot.reason as i32
        {
            slot.reason = reason;
        }
    }
    for detection in detections {
        if let Some(place) = index.find(detection.object.id) {
            slots[place].detection = Some(detection);
            slots[place].reason = Reason::None;
        }
    }
    if !index.invalid.is_empty() {
        slots.extend(
            index
                .invalid
                .iter()
                .map(|&slot| Slot::undetected(slot, Reason::Invalid)),
        );
        slots.sort_unstable_by_key(|slot| slot.index);
    }
}

/// The estimate in the `level` frame, as the last stages of a sampler take it.
fn measurement(
    estimate: &Estimate,
    place: usize,
    level: &Axes,
    placement: &Placement,
) -> Measurement {
    let annotation = &estimate.annotation;
    let mut object = estimate.object;
    if annotation.is_outline {
        object.pose.position += estimate.to_point;
    }
    let mut object = object.to_local(level);
    if !estimate.measured.yaw {
        let moves = object.velocity.norm() > LEAST_COURSE_SPEED;
        object.pose.yaw = if moves {
            bearing(object.velocity)
        } else {
            -placement.mount.yaw
        };
    }
    let mut seen = Measurement {
        object,
        z: estimate.z - placement.rise,
        height: estimate.height,
        point: object.pose.position,
        visibility: estimate.visibility,
        particulars: Particulars {
            role: annotation.role,
            codes: [annotation.is_stationary.into(), 0, 0, 0],
            ..Particulars::default()
        },
        track: TrackReport {
            place,
            id: object.id,
            status: estimate.status,
            age: estimate.age,
            existence: estimate.existence,
            // The covariances have already grown with the time that the track has coasted.
            coasted: estimate.coasting.then_some(0.0),
        },
        ..Measurement::default()
    };
    seen.observe(placement.velocity.xy());
    let along = level.vector_to_parent(seen.sight());
    let std_dev =
        |covariance: &Matrix2<f64>, axis: Vector| axis.dot(&(covariance * axis)).max(0.0).sqrt();
    let along_velocity = std_dev(&estimate.velocity_covariance, along);
    seen.std_dev = Deviations {
        range: std_dev(&estimate.position_covariance, along),
        azimuth: (std_dev(&estimate.position_covariance, left_of(along)) / seen.range)
            .min(std::f64::consts::PI),
        range_rate: along_velocity,
        along_velocity,
        cross_velocity: std_dev(&estimate.velocity_covariance, left_of(along)),
        ..Deviations::default()
    };
    seen
}
