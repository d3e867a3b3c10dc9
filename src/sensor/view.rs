//! The scene as a family is shown it.

use super::Warning;
use super::effects::Imperfection;
use super::errors::ErrorLaws;
use super::sighting::Profile;
use crate::geometry::{Footprint, Heights, Placed, Pose, Vector};
use crate::scene::{CLEARANCE, Ego, Object, Placement, Role};

/// Something overhead whose box comes nearer to the ground than so many metres stands on legs.
const LOWEST_SPAN: f64 = 1.5;

/// The scene at one sample, in the level frame: at the sensor, with its heading, and with z up.
pub struct View<'a> {
    /// The usable objects but the vehicle itself, as seen from above.
    pub(super) objects: &'a [Object],
    /// The heights, the role and the outline of each of `objects`.
    pub(super) profiles: &'a [Profile],
    /// The corners of all outlines.
    pub(super) outlines: &'a [Vector],
    /// The most objects that there can be, for which buffers keep room.
    pub(super) slots: usize,
    /// How the sensor is tilted, and where the ground is.
    pub(super) placement: &'a Placement,
    pub(super) ego: &'a Ego,
    /// The level frame in the vehicle's, as the sensor should be mounted.
    pub(super) mount: Pose,
    /// How far a fault has turned it from there.
    pub(super) misalignment: f64,
    /// The full width of the corridor in which the lead is sought.
    pub(super) corridor_width: f64,
    /// The share of its range that the weather leaves.
    pub(super) range_factor: f64,
    /// Whether a sighting should give the bearings in which its object is seen.
    pub(super) wants_bearings: bool,
    pub(super) imperfection: Imperfection,
    pub(super) errors: &'a ErrorLaws,
    pub(super) warnings: &'a mut Vec<Warning>,
}

/// An object of the view as an upright solid.
#[derive(Clone, Copy)]
pub(super) struct Prism<'a> {
    pub object: &'a Object,
    pub heights: Heights,
    pub role: Role,
    /// The corners of its footprint, unless that is the object's box or disc.
    pub outline: Option<&'a [Vector]>,
}

impl<'a> Prism<'a> {
    pub fn footprint(&self) -> Footprint<'a> {
        (self.outline).map_or_else(
            || Footprint::Convex(self.object.shape()),
            Footprint::Outline,
        )
    }
}

impl View<'_> {
    /// The object at `index`, with its heights and its outline.
    #[inline(always)]
    pub(super) fn prism(&self, index: usize) -> Prism<'_> {
        let object = &self.objects[index];
        let profile = &self.profiles[index];
        let mut heights = Heights {
            bottom: profile.z - profile.height / 2.0,
            top: profile.z + profile.height / 2.0,
        };
        if !profile.is_given && self.placement.attitude.is_some() {
            // It stands on a slope, and no ray passes under its lower end.
            heights.bottom -= object.radius() * self.placement.up.xy().norm()
                / self.placement.up.z.abs().max(0.1);
        }
        if profile.role == Role::Overhead {
            // The box of a bridge or a gantry may include its legs, between which traffic passes.
            let ground = self.placement.ground_under(object.pose.position);
            if heights.bottom < ground + LOWEST_SPAN {
                heights.bottom = heights.top.min(ground + CLEARANCE).max(heights.bottom);
            }
        }
        Prism {
            object,
            heights,
            role: profile.role,
            outline: (!profile.outline.is_empty()).then(|| self.outline(index)),
        }
    }

    /// Whether the object at `index` stands at the level of the traffic: neither overhead nor flat.
    pub(super) fn stands_in_the_way(&self, index: usize) -> bool {
        self.profiles[index].role.stands_in_the_way()
    }

    /// The corners of the object's footprint, in either sense of rotation. A box has none here. If
    /// there are any, the object's position is only an anchor, and its size means nothing.
    pub(super) fn outline(&self, index: usize) -> &[Vector] {
        self.profiles[index].outline.within(self.outlines)
    }
}
