//! Finds the lane under a point.

use super::{Lane, Network};
use crate::geometry::{Grid, Placed, Pose, Vector, direction};

/// In choosing between lanes that overlap, facing across one counts as much as being this many
/// metres off its centre.
const CROSSWISE_PENALTY: f64 = 4.0;
/// A point on a lane's very edge is on it, whatever the rounding.
const SLACK: f64 = 1e-6;
/// In metres: about the reach of the largest patch of a highway.
const CELL_SIZE: f64 = 8.0;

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
        let patches = self.patches().within(point, 0.0);
        patches.filter_map(move |patch| self.spot_on(patch, point))
    }

    fn spot_on(&self, patch: &Patch, point: Vector) -> Option<Spot> {
        let lane = &self.lanes()[patch.lane];
        let piece = &lane.centre.pieces()[patch.piece];
        let (first, last) = (lane.widths[patch.piece], lane.widths[patch.piece + 1]);
        let offset = piece.offset(point);
        if piece.starts_after(point, SLACK) || offset.abs() > first.max(last) / 2.0 + SLACK {
            return None;
        }
        let along = piece.along(point);
        let within = along.clamp(0.0, piece.length);
        let half_width = (first + (last - first) * within / piece.length) / 2.0;
        let overshoot = along - within;
        let is_abreast = overshoot <= SLACK
            || (overshoot <= half_width && self.is_before_the_next(lane, patch.piece, point));
        (is_abreast && offset.abs() <= half_width + SLACK).then(|| Spot {
            lane: patch.lane,
            station: piece.station + within,
            offset,
            forward: piece.at(within).1,
        })
    }

    /// Outside a corner, a wedge opens between one piece and the next. It counts as the first's end.
    fn is_before_the_next(&self, lane: &Lane, piece: usize, point: Vector) -> bool {
        if let Some(next) = lane.centre.pieces().get(piece + 1) {
            return next.starts_after(point, 0.0);
        }
        let is_ahead =
            |&next: &usize| self.lanes()[next].centre.pieces()[0].starts_after(point, 0.0);
        !lane.successors.is_empty() && lane.successors.iter().all(is_ahead)
    }

    fn patches(&self) -> &Grid<Patch> {
        self.patches.get_or_init(|| {
            let mut grid = Grid::new(CELL_SIZE);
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
