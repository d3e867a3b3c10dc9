//! Finds the lane under a point.

use super::network::Network;
use super::surface::{self, Patch};
use crate::geometry::{Grid, Pose, Vector, direction};

/// In choosing between lanes that overlap, facing across one counts as much as being this many
/// metres off its centre.
const CROSSWISE_PENALTY: f64 = 4.0;
/// In metres: about the radius of the largest patch.
const CELL_SIZE: f64 = 4.0;

/// A point on a lane.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spot {
    /// The lane's place in [`Network::lanes`].
    pub lane: usize,
    /// Metres along its centreline. At a slanted end of the lane, it may be beyond that line's end.
    pub station: f64,
    /// Metres to the left of its centreline.
    pub offset: f64,
    /// The unit vector along it.
    pub forward: Vector,
}

impl Spot {
    /// How badly it fits a vehicle that faces along the unit vector `facing`, in metres.
    pub(super) fn misfit(&self, facing: Vector) -> f64 {
        self.offset.abs() + CROSSWISE_PENALTY * (1.0 - facing.dot(&self.forward))
    }
}

impl Network {
    /// The lane that `pose` is on, or none off the road. Where lanes overlap, it is the one that
    /// fits best in position and heading.
    pub fn locate(&self, pose: Pose) -> Option<Spot> {
        let facing = direction(pose.yaw);
        let spots = self.spots(pose.position);
        spots.min_by(|a, b| a.misfit(facing).total_cmp(&b.misfit(facing)))
    }

    /// Every lane under `point`. One may come twice.
    pub(crate) fn spots(&self, point: Vector) -> impl Iterator<Item = Spot> {
        let near = self.patches().within(point, 0.0);
        let under = near.filter(move |patch| patch.contains(point));
        under.map(move |patch| self.spot_near(patch, point))
    }

    /// `point` against each lane that comes within about `range` metres of it, many times over.
    pub(super) fn spots_within(&self, point: Vector, range: f64) -> impl Iterator<Item = Spot> {
        let near = self.patches().within(point, range);
        near.map(move |patch| self.spot_near(patch, point))
    }

    fn spot_near(&self, patch: &Patch, point: Vector) -> Spot {
        let centre = &self.lanes()[patch.lane].centre;
        let (station, offset, forward) = centre.project(point, patch.station);
        Spot {
            lane: patch.lane,
            station,
            offset,
            forward,
        }
    }

    fn patches(&self) -> &Grid<Patch> {
        self.patches.get_or_init(|| {
            let (mut grid, lanes) = (Grid::new(CELL_SIZE), self.lanes());
            grid.refill((0..lanes.len()).flat_map(|index| surface::patches(lanes, index)));
            grid
        })
    }
}
