//! What a member hands to the fusion once its latency has passed.

use serde::{Deserialize, Serialize};

use super::family::MemberFamily;
use crate::geometry::{Pose, Vector};
use crate::scene::{BrakeLights, Class, Placement, Reason};
use crate::sensor::fusion::{Annotation, Observation};
use crate::sensor::generic::Area;
use crate::sensor::{Measurement, Repeat, ReportedExtent, Sampler, renew};

/// The latency queue may hold thousands of deliveries, so each has room for no more objects than this.
const FORESEEN_OBJECTS: usize = 128;
/// In metres. A box that comes this near to the border of the area may have been cut there.
const BORDER_MARGIN: f64 = 0.3;

/// Its field names are the keys of a saved state.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Delivery<R> {
    /// The member's level frame in the frame of the fusion. None if the member had no data.
    pub pose: Option<Pose>,
    /// Those of the member's detections that were measured in this sample.
    pub observations: Vec<Observation>,
    /// Empty unless the rig merges by true id.
    pub truth: Truth,
    /// The member's own output, if it has one.
    pub report: R,
}

/// What only the simulation knows of a sample.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Truth {
    /// For each observation, the id of its object. A ghost has none.
    pub ids: Vec<Option<i64>>,
    /// The objects whose tracks coast.
    pub coasting: Vec<i64>,
    /// The objects in the area that are not reported, each with the reason.
    pub unseen: Vec<(i64, Reason)>,
}

/// A frozen member has nothing new to fuse.
impl<R: Repeat> Repeat for Delivery<R> {
    fn repeat(&mut self, before: &Self) {
        self.clear(0, false);
        self.report.repeat(&before.report);
    }
}

impl<R> Delivery<R> {
    /// Makes it that of a member without data, with room for a scene of so many `objects`.
    pub fn clear(&mut self, objects: usize, tells_truth: bool) {
        let room = objects.min(FORESEEN_OBJECTS);
        let truth_room = if tells_truth { room } else { 0 };
        self.pose = None;
        renew(&mut self.observations, room);
        renew(&mut self.truth.ids, truth_room);
        renew(&mut self.truth.coasting, truth_room);
        renew(&mut self.truth.unseen, truth_room);
    }

    /// Adds the sample that `sampler` has just taken at `placement`.
    pub fn fill(
        &mut self,
        sampler: &Sampler<MemberFamily>,
        area: &Area,
        placement: &Placement,
        tells_truth: bool,
    ) {
        for seen in sampler.measurements() {
            let id = (!seen.is_ghost).then_some(seen.object.id);
            if seen.track.coasted.is_some() {
                self.truth.coasting.extend(id.filter(|_| tells_truth));
                continue;
            }
            let observation = observe(seen, sampler, area, placement);
            if observation.is_usable() {
                self.observations.push(observation);
                self.truth.ids.extend(tells_truth.then_some(id));
            }
        }
        if tells_truth {
            let unseen = sampler
                .unseen()
                .filter(|(_, reason)| *reason != Reason::Outside);
            self.truth.unseen.extend(unseen);
        }
    }
}

/// The measurement without its id, and without what the member does not pass.
fn observe(
    seen: &Measurement,
    sampler: &Sampler<MemberFamily>,
    area: &Area,
    placement: &Placement,
) -> Observation {
    let passes = sampler.settings().passes;
    let object = &seen.object;
    let std_dev = &seen.std_dev;
    let size = Vector::new(object.length, object.width);
    let is_stationary = seen.particulars.codes[0] != 0;
    let is_outline = seen.has_outline && (is_stationary || size == Vector::zeros());
    let may_be_cut = || {
        let margin = BORDER_MARGIN + 2.0 * seen.range * std_dev.azimuth;
        seen.visibility < 1.0 || !area.holds_disc(object.pose.position, size.norm() / 2.0 + margin)
    };
    Observation {
        position: object.pose.position,
        point: seen.point,
        range_std_dev: std_dev.range,
        azimuth_std_dev: std_dev.azimuth,
        velocity: passes.velocity.then_some(object.velocity),
        velocity_std_dev: Vector::new(std_dev.along_velocity, std_dev.cross_velocity),
        yaw: passes.yaw.then_some(object.pose.yaw),
        yaw_std_dev: std_dev.yaw,
        size: (passes.size && !is_outline).then_some(size),
        size_std_dev: std_dev.size,
        is_partial: sampler.realism().extent == ReportedExtent::Visible
            && !seen.has_outline
            && may_be_cut(),
        z: seen.z + placement.rise,
        height: if passes.size { seen.height } else { 0.0 },
        class: if passes.class {
            object.class
        } else {
            Class::Unknown
        },
        brake_lights: if passes.brake_lights {
            object.brake_lights
        } else {
            BrakeLights::Unknown
        },
        visibility: seen.visibility,
        existence: seen.track.existence,
        annotation: Annotation {
            role: seen.particulars.role,
            is_stationary,
            is_outline,
            depth: if is_outline {
                0.0
            } else {
                object.pose.position.norm() - seen.gap
            },
        },
    }
}
