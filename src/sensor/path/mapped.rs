//! The map that a path is a route on, which tells what only passes over or under it.

use std::sync::Arc;

use crate::geometry::Curve;
use crate::road::{LEVEL_GAP, Network, Relief, Route};
use crate::sensor::on_map::OriginCheck;
use crate::sensor::view::View;

#[derive(Clone, Debug)]
pub(crate) struct MappedRoute {
    network: Arc<Network>,
    relief: Arc<Relief>,
    length: f64,
    origin_check: OriginCheck,
}

impl MappedRoute {
    pub fn new(network: Arc<Network>, route: &Route) -> Self {
        Self {
            relief: Arc::new(route.relief(&network)),
            length: route.length(),
            network,
            origin_check: OriginCheck::default(),
        }
    }

    pub(super) fn check_origin(&mut self, view: &mut View) {
        let position = view.ego.pose.position;
        (view.warnings).extend(self.origin_check.warning(&self.network, position));
    }

    /// Whether the object at `index` is on another level than the route is there. `curve` is the
    /// route as the detector follows it, and the vehicle is at `station` on that.
    pub(super) fn passes_by(&self, view: &View, index: usize, curve: &Curve, station: f64) -> bool {
        let height_at = |station: f64| self.relief.at(station / curve.length() * self.length).z;
        let own = self.network.ground(view.ego.pose, Some(height_at(station)));
        let Some(level) = own.and_then(|own| view.level_of(index, &self.network, &own)) else {
            return false;
        };
        let object = view.objects[index].pose;
        let range = object.position.norm();
        let pose = view.in_world().pose_to_parent(object);
        // Along a bend, the way there is longer than the range.
        let abreast = curve.locate(pose, station + 2.0 * range, range + 10.0);
        (level - height_at(abreast)).abs() > LEVEL_GAP
    }
}
