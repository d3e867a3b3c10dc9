//! The room between a lane's bounds, and where a vehicle fits into it.

use std::ops::Range;

use crate::geometry::{Vector, left_of};
use crate::road::{Lane, Network, Side};

/// An end of a lane is tried for a vehicle's width every this many metres.
const TRIAL_SPACING: f64 = 0.25;
/// The first trial is this many metres inside the lane, so that a square end passes it.
const INSET: f64 = 0.02;

/// `point` against the bound on one `side` of `lane`. `station` is roughly abreast of the point.
pub fn clearance(lane: &Lane, side: Side, station: f64, point: Vector) -> Clearance {
    let bound = &lane.bound(side).line;
    let (abreast, offset, _) = bound.project(point, station / lane.length() * bound.length());
    let foot = bound.at(abreast.clamp(0.0, bound.length())).0;
    let distance = (point - foot).norm();
    let inside = match side {
        Side::Left => -offset,
        Side::Right => offset,
    };
    Clearance { inside, distance }
}

/// A point against one bound of a lane, in metres.
#[derive(Clone, Copy, Debug)]
pub struct Clearance {
    /// From the bound, continued beyond its ends. It is negative outside the lane.
    pub inside: f64,
    /// From the nearest point of the bound itself.
    pub distance: f64,
}

/// From the centreline at `station` to the nearer bound, in metres.
pub fn half_room(lane: &Lane, station: f64) -> f64 {
    let point = lane.centre.at(station).0;
    let [left, right] =
        [Side::Left, Side::Right].map(|side| clearance(lane, side, station, point).inside);
    left.min(right)
}

/// The stations that vehicles use. A lane that starts from nothing, or leads nowhere, may taper or be
/// cut at a slant there. It is used only where the first of `widths` that fits anywhere does.
pub fn usable_stations(network: &Network, index: usize, widths: [f64; 2]) -> Range<f64> {
    let lane = &network.lanes()[index];
    let fits = |station: f64, width: f64| {
        let (point, forward) = lane.centre.at(station);
        [-width, width].into_iter().all(|width| {
            let mut spots = network.spots(point + left_of(forward) * width / 2.0);
            spots.any(|spot| spot.lane == index)
        })
    };
    let unfit_length = |end: f64, inward: f64| {
        let trials = (0..(lane.length() / TRIAL_SPACING) as u32).map(f64::from);
        let depths = trials.map(|k| k * TRIAL_SPACING);
        let first_fit =
            |width| (depths.clone()).find(|&depth| fits(end + inward * depth.max(INSET), width));
        widths.into_iter().find_map(first_fit).unwrap_or(0.0)
    };
    let mut usable = 0.0..lane.length();
    if lane.predecessors.is_empty() {
        usable.start += unfit_length(0.0, 1.0);
    }
    if lane.successors.is_empty() {
        usable.end -= unfit_length(lane.length(), -1.0);
    }
    usable
}
