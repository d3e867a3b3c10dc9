//! Leaves out the turnarounds that no car can drive in one go. SUMO, for one, exports such a lane
//! of 1.6 m radius at each end of each street.

use super::lane::Lane;
use super::network::{Landmarks, Network};

/// A lane of fewer metres than this that turns by more radians than this has a radius under 4.5 m.
const LONGEST: f64 = 12.0;
const LEAST_TURN: f64 = 2.6;

impl Network {
    /// The lanes of an OpenDRIVE map but for those turnarounds, unless it has none or nothing else.
    pub(crate) fn without_tight_turnarounds(&self) -> Option<Self> {
        let mut places = Vec::new();
        let mut lanes = Vec::new();
        for lane in self.lanes() {
            let is_kept = !is_tight_turnaround(lane);
            places.push(is_kept.then_some(lanes.len()));
            lanes.extend(is_kept.then_some(lane));
        }
        if lanes.is_empty() || lanes.len() == places.len() {
            return None;
        }
        let renumbered = |lane: &Lane| {
            let mut lane = lane.clone();
            lane.successors = lane
                .successors
                .iter()
                .filter_map(|&next| places[next])
                .collect();
            lane.predecessors.clear();
            for bound in [&mut lane.left, &mut lane.right] {
                bound.neighbour = bound.neighbour.and_then(|other| places[other]);
            }
            lane
        };
        let lanes = lanes.into_iter().map(renumbered).collect();
        Some(Self::new(lanes, Landmarks::default(), Vec::new()))
    }
}

fn is_tight_turnaround(lane: &Lane) -> bool {
    let [first, last] = [0.0, lane.length()].map(|station| lane.centre.at(station).1);
    lane.address.is_some() && lane.length() < LONGEST && first.dot(&last) < libm::cos(LEAST_TURN)
}
