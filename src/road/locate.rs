//! Finds the lane under a point.

use super::Network;
use crate::geometry::{Grid, Placed, Pose, Vector, direction};

/// In choosing between lanes that overlap, facing across one counts as much as being this many
/// metres off its centre.
const CROSSWISE_PENALTY: f64 = 4.0;
/// A point on a lane's very edge is on it, whatever the rounding.
const SLACK: f64 = 1e-6;

/// A point on a lane.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spot {
    /// The lane's place in [`Network::lanes`].
    pub lane: usize,
    /// Metres along its centreline.
    pub station: f64,
    /// Metres to the left of its centreline.
    pub offset: f64,
    /// The unit vector along it.
    pub forward: Vector,
    /// How fast it turns left there, in 1/m.
    pub curvature: f64,
    /// How far the point is beyond the end of the piece that it was matched to.
    overshoot: f64,
}

/// The part of a lane along one piece of its centreline.
#[derive(Debug)]
pub(super) struct Patch {
    lane: usize,
    piece: usize,
    centre: Vector,
    radius: f64,
}

impl Placed for Patch {
    fn centre(&self) -> Vector {
        self.centre
    }

    fn radius(&self) -> f64 {
        self.radius
    }
}

impl Network {
    /// The lane that `pose` is on, or none off the road. Where lanes overlap, it is the one that
    /// fits best in position and heading.
    pub fn locate(&self, pose: Pose) -> Option<Spot> {
        let facing = direction(pose.yaw);
        let misfit =
            |spot: &Spot| spot.offset.abs() + CROSSWISE_PENALTY * (1.0 - facing.dot(&spot.forward));
        let spots = self.spots(pose.position);
        spots.min_by(|a, b| misfit(a).total_cmp(&misfit(b)))
    }

    /// Every lane under `point`. One may come twice where its centreline has a corner.
    pub(crate) fn spots(&self, point: Vector) -> impl Iterator<Item = Spot> {
        let matches = move || {
            let patches = self.patches().within(point, 0.0);
            patches.filter_map(move |patch| self.spot_on(patch, point))
        };
        // Only in the wedge outside a corner is a point beyond every piece.
        let is_abreast = |spot: &Spot| spot.overshoot <= SLACK;
        let in_wedge = !matches().any(|spot| is_abreast(&spot));
        matches().filter(move |spot| in_wedge || is_abreast(spot))
    }

    fn spot_on(&self, patch: &Patch, point: Vector) -> Option<Spot> {
        let lane = &self.lanes()[patch.lane];
        let piece = &lane.centre.pieces()[patch.piece];
        let (along, offset) = piece.coordinates(point);
        let within = along.clamp(0.0, piece.length);
        let (first, last) = (lane.widths[patch.piece], lane.widths[patch.piece + 1]);
        let half_width = (first + (last - first) * within / piece.length) / 2.0;
        let (station, overshoot) = (piece.station + along, (along - within).abs());
        let is_past_the_road = (station < -SLACK && lane.predecessors.is_empty())
            || (station > lane.length() + SLACK && lane.successors.is_empty());
        let is_on = offset.abs() <= half_width + SLACK && overshoot <= offset.abs() + SLACK;
        (is_on && !is_past_the_road).then(|| Spot {
            lane: patch.lane,
            station: piece.station + within,
            offset,
            forward: piece.at(within).1,
            curvature: piece.curvature,
            overshoot,
        })
    }

    fn patches(&self) -> &Grid<Patch> {
        self.patches.get_or_init(|| {
            let mut grid = Grid::new(16.0);
            grid.refill(self.lanes().iter().enumerate().flat_map(|(index, lane)| {
                let pieces = lane.centre.pieces().iter().enumerate();
                pieces.map(move |(number, piece)| Patch {
                    lane: index,
                    piece: number,
                    centre: piece.at(piece.length / 2.0).0,
                    radius: piece.length / 2.0 + lane.widths[number].max(lane.widths[number + 1]),
                })
            }));
            grid
        })
    }
}
