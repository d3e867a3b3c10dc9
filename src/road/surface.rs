//! Covers a lane with triangles between its bounds. Neighbours share the corners on their common
//! bound, so no gap opens between them.

use super::{Lane, Side};
use crate::geometry::{Placed, Polyline, Vector, edges};

/// Corners are at most this many metres apart along a bound. The sides between them are then within
/// 2 cm of a highway's arcs.
const MAX_SIDE: f64 = 6.0;
/// A point on a triangle's very edge is in it, whatever the rounding.
const SLACK: f64 = 1e-6;

/// A triangle of a lane's surface.
#[derive(Debug)]
pub(super) struct Patch {
    pub lane: usize,
    /// Roughly, on the lane's centreline.
    pub station: f64,
    /// Counter-clockwise.
    corners: [Vector; 3],
}

impl Patch {
    /// There is none if the corners are in line.
    fn new(lane: usize, station: f64, [a, b, c]: [Vector; 3]) -> Option<Self> {
        let area = (b - a).perp(&(c - a));
        let corners = if area > 0.0 { [a, b, c] } else { [a, c, b] };
        (area.abs() > SLACK).then_some(Self {
            lane,
            station,
            corners,
        })
    }

    pub fn contains(&self, point: Vector) -> bool {
        edges(&self.corners).all(|(from, to)| (to - from).perp(&(point - from)) >= -SLACK)
    }
}

impl Placed for Patch {
    fn centre(&self) -> Vector {
        self.corners.iter().sum::<Vector>() / 3.0
    }

    fn radius(&self) -> f64 {
        let centre = self.centre();
        let distances = self.corners.iter().map(|corner| (corner - centre).norm());
        distances.fold(0.0, f64::max) + SLACK
    }
}

/// The triangles of `lanes[index]`.
pub(super) fn patches(lanes: &[Lane], index: usize) -> Vec<Patch> {
    let (lane, mut patches) = (&lanes[index], Vec::new());
    let [left, right] = [Side::Left, Side::Right].map(|side| corners(&lane.bound(side).line));
    let (mut left, mut right) = (&left[..], &right[..]);
    loop {
        let ((on_left, left_share), (on_right, right_share)) = (left[0], right[0]);
        // It moves on along the bound that gives the shorter way across.
        let ahead = match (left.get(1), right.get(1)) {
            (None, None) => break,
            (Some(l), Some(r)) if (l.0 - on_right).norm() < (r.0 - on_left).norm() => &mut left,
            (Some(_), None) => &mut left,
            (_, Some(_)) => &mut right,
        };
        *ahead = &ahead[1..];
        let station = lane.length() * (left_share + right_share) / 2.0;
        patches.extend(Patch::new(index, station, [on_left, on_right, ahead[0].0]));
    }
    // In the SML dialect, a successor's left bound need not start where this one's ends.
    for &next in &lane.successors {
        let joint = [left[0].0, right[0].0, lanes[next].left.line.at(0.0).0];
        patches.extend(Patch::new(index, lane.length(), joint));
    }
    patches
}

/// Each with its share of the way along the bound.
fn corners(bound: &Polyline) -> Vec<(Vector, f64)> {
    let stations = bound.pieces().iter().flat_map(|piece| {
        let count = (piece.length / MAX_SIDE).ceil();
        (0..count as u32).map(move |k| piece.station + piece.length * f64::from(k) / count)
    });
    let corner = |station: f64| (bound.at(station).0, station / bound.length());
    stations.chain([bound.length()]).map(corner).collect()
}
