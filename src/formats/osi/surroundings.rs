//! Lists what is around the host as a sensor needs it: solids with their roles and outlines.

use super::body::{Body, Kind};
use super::road_ahead::{Limits, RoadAhead};
use super::scene::Scene;
use super::trailers::towed_by;
use super::view::View;
use crate::geometry::Vector;
use crate::scene::{Corners, Object, Particulars, Placement, Solid};

/// Some simulators count moving and stationary objects apart, so a stationary one is listed under an
/// id with other high bits.
const STATIONARY: u64 = 0xa5 << 56;

/// The ground truth's id for the one in a list, or the reverse.
#[inline]
pub fn toggle_id(id: u64, kind: Kind) -> u64 {
    if kind.stationary { id ^ STATIONARY } else { id }
}

/// The objects within a sensor's reach, but the host's trailers: the moving ones, then the stationary.
#[derive(Clone, Debug, Default)]
pub struct Surroundings {
    /// The host is among them. An object that cannot be computed with leaves its slot empty.
    pub solids: Vec<Option<Solid>>,
    /// One for each solid.
    pub particulars: Vec<Particulars>,
    /// The corners of the outlines, in the world.
    pub outlines: Vec<Vector>,
    /// The id of a moving object that was left out because it cannot be computed with.
    pub unusable: Option<u64>,
    /// The id of a vehicle or a pedestrian that counts as flat because its height was sent as 0.
    pub flattened: Option<u64>,
    pub road_ahead: RoadAhead,
    trailers: Vec<u64>,
    near: Vec<usize>,
}

impl Surroundings {
    pub fn clear(&mut self) {
        self.solids.clear();
        self.particulars.clear();
        self.outlines.clear();
        self.unusable = None;
        self.flattened = None;
    }

    /// Lists the scene for a sensor at `placement` on `host`. Lay or clear the road ahead before.
    pub fn gather(
        &mut self,
        scene: &Scene,
        view: &View,
        host: &Body,
        placement: &Placement,
        limits: &Limits,
    ) {
        self.clear();
        let standpoint = Standpoint {
            host,
            placement,
            clearance: limits.clearance,
        };
        self.solids.reserve(view.moving.len());
        self.particulars.reserve(view.moving.len());
        self.trailers.clear();
        self.trailers
            .extend(towed_by(host, &view.moving).map(|trailer| trailer.id));
        let sensor = placement.level.point_to_parent(Vector::zeros());
        let reach_behind = if placement.tilt.is_none() {
            limits.reach_behind
        } else {
            limits.reach
        };
        for body in &view.moving {
            let margin = (body.size.x + body.size.y) / 2.0;
            let position = placement.level.point_to_local(body.position.xy());
            let reach = limits.reach + margin;
            let is_out_of_reach =
                position.norm_squared() > reach * reach || position.x + margin < -reach_behind;
            if (is_out_of_reach && body.polygon.is_empty()) || self.trailers.contains(&body.id) {
                continue;
            }
            let Some(polygon) = view.polygon(body).filter(|_| body.is_usable()) else {
                self.unusable = self.unusable.or(Some(body.id));
                self.solids.push(None);
                self.particulars.push(Particulars::default());
                continue;
            };
            if body.height() == 0.0 && body.kind.is_road_user() && body.id != host.id {
                self.flattened = Some(body.id);
            }
            let start = self.outlines.len();
            if !polygon.is_empty() {
                self.outlines.extend(body.in_world(polygon));
            }
            self.add(body, Corners::since(start, &self.outlines), &standpoint);
        }

        scene
            .stationary
            .find_near(sensor, limits.reach, &mut self.near);
        for index in 0..self.near.len() {
            let landmark = &scene.stationary.all()[self.near[index]];
            let start = self.outlines.len();
            if let Some(outline) = &landmark.outline {
                outline.near(sensor, limits.reach, &mut self.outlines);
                // So few corners are left only of an outline that is wholly out of reach.
                if self.outlines.len() < start + 3 {
                    self.outlines.truncate(start);
                    continue;
                }
            }
            self.add(
                &landmark.body,
                Corners::since(start, &self.outlines),
                &standpoint,
            );
        }
    }

    /// The ground truth's id of the solid in a slot.
    pub fn id_in(&self, slot: usize) -> u64 {
        let id = self.solids[slot].map_or(0, |solid| solid.object.id);
        toggle_id(
            id.cast_unsigned(),
            Kind::from_codes(self.particulars[slot].codes),
        )
    }

    #[inline(always)]
    fn add(&mut self, body: &Body, outline: Corners, from: &Standpoint) {
        let object = Object {
            id: toggle_id(body.id, body.kind).cast_signed(),
            ..body.object()
        };
        let corners = outline.within(&self.outlines);
        self.solids
            .push(Some(Solid::new(object, body.position.z, body.size.z)));
        self.particulars.push(Particulars {
            role: (self.road_ahead).role(body, corners, from.host, from.placement, from.clearance),
            outline,
            lacks_height: body.lacks_height,
            lean: body.angles.xy(),
            climb: body.velocity.map_or(0.0, |velocity| velocity.z),
            codes: body.kind.codes(),
        });
    }
}

/// From where the roles of the bodies are judged.
struct Standpoint<'a> {
    host: &'a Body,
    placement: &'a Placement,
    clearance: f64,
}
