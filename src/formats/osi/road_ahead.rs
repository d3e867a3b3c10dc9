//! The road that lies ahead of the host, and what each object means to a vehicle on it.
//!
//! The plane on which the host stands is soon metres off a hilly or banked road, and the arc of its
//! yaw rate runs into the guard rail before every bend. The lanes know better, where there are any.

use super::Vector3;
use super::body::Body;
use super::course::{Leg, Network};
use crate::geometry::{
    Vector, bearing, bounds, distance_to_outline, edges, left_of, nearest_on_segment, wrap,
};
use crate::scene::{Placement, Role};

/// Lanes whose height differs from the host's underside by more metres than this have no true heights.
const HEIGHT_TOLERANCE: f64 = 1.0;
/// A host that heads off its lane by more radians than this is not taken to follow it.
const HEADING_TOLERANCE: f64 = 0.25;
/// What is within this many metres of the centre line stands on the same ground.
const ROAD_HALF_WIDTH: f64 = 20.0;
/// So many metres are added to half the corridor's width, for a host that wanders in its lane.
const WANDER: f64 = 0.25;
/// A road that rises and falls by less than this many metres says no more than the host's plane.
const LEVEL_ROAD: f64 = 0.1;

/// What a sensor asks of the road.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// How far the sensor can see, in metres. It may be infinite.
    pub reach: f64,
    /// How far behind a level sensor an object can still matter, in metres. It may be infinite.
    pub reach_behind: f64,
    /// Traffic passes under what is this many metres above the road.
    pub clearance: f64,
    /// The full width of the vehicle's path, in metres.
    pub corridor_width: f64,
}

/// The centre line that the host follows, from abreast of it. It is empty if that is not known.
#[derive(Clone, Debug, Default)]
pub struct RoadAhead {
    line: Vec<Vector3>,
    /// Half the width of the band around `line` that the host may sweep.
    half_width: f64,
    /// The same for the host's body alone. On narrow lanes the corridor reaches into the oncoming one.
    body_half_width: f64,
    is_level: bool,
}

impl RoadAhead {
    pub fn clear(&mut self) {
        self.line.clear();
    }

    /// Lays the line for `host`, bringing its `course` up to date.
    pub fn lay(&mut self, network: &Network, course: &mut Vec<Leg>, host: &Body, limits: &Limits) {
        /// In metres, for a sensor that sees everything.
        const FARTHEST: f64 = 500.0;
        let reach = limits.reach.min(FARTHEST);
        let station = network
            .follow(course, host.position, host.angles.z, reach)
            .station;
        let covered = self.trace(network.centre_line(course), station, reach);
        let (&[start, next, ..], &[.., before, end]) = (&self.line[..], &self.line[..]) else {
            return self.clear();
        };
        let forward = (next - start).xy().normalize();
        let aside = host.underside() - start;
        let offset = forward.perp(&aside.xy());
        // On a banked road the host is higher or lower than the centre line, but still in its plane.
        if aside.dot(&host.up()).abs() > HEIGHT_TOLERANCE
            || wrap(host.angles.z - bearing(forward)).abs() > HEADING_TOLERANCE
        {
            return self.clear();
        }
        // Where the lanes end the host goes straight on, so a wall behind their end is in its path.
        if covered < reach {
            let onward = (end - before).xy().normalize() * (reach - covered);
            self.line.push(end + onward.push(0.0));
        }
        // The band holds both the centre line and the line that the host is on.
        let shift = (left_of(forward) * (offset / 2.0)).push(0.0);
        self.line.iter_mut().for_each(|point| *point += shift);
        let sway = WANDER + offset.abs() / 2.0;
        self.half_width = limits.corridor_width / 2.0 + sway;
        self.body_half_width = limits.corridor_width.min(host.size.y) / 2.0 + sway;
        self.is_level = self
            .line
            .iter()
            .all(|point| (point.z - start.z).abs() < LEVEL_ROAD);
    }

    /// Takes `reach` metres of the points from `station` on, and gives the metres that there were.
    fn trace(&mut self, points: impl Iterator<Item = Vector3>, station: f64, reach: f64) -> f64 {
        /// Shorter pieces have no direction to speak of.
        const LEAST_PIECE: f64 = 0.01;
        self.line.clear();
        let mut ahead = -station;
        let mut last: Option<Vector3> = None;
        for point in points {
            let start = *last.get_or_insert(point);
            let length = (point - start).xy().norm();
            if length < LEAST_PIECE {
                continue;
            }
            last = Some(point);
            ahead += length;
            if ahead > LEAST_PIECE {
                if self.line.is_empty() {
                    self.line
                        .push(point.lerp(&start, (ahead / length).min(1.0)));
                }
                self.line.push(point);
            }
            if ahead >= reach.max(1.0) {
                break;
            }
        }
        ahead
    }

    /// What `body` means to `host`. `outline` is the body's, in the world, or empty for a box.
    #[inline]
    pub fn role(
        &self,
        body: &Body,
        outline: &[Vector],
        host: &Body,
        placement: &Placement,
        clearance: f64,
    ) -> Role {
        if body.kind.spans_the_road() {
            Role::Overhead
        } else if body.kind.stationary {
            self.role_of_landmark(body, outline, host, placement, clearance)
        } else {
            self.role_of_road_user(body, host, placement, clearance)
        }
    }

    #[inline(always)]
    fn role_of_road_user(
        &self,
        body: &Body,
        host: &Body,
        placement: &Placement,
        clearance: f64,
    ) -> Role {
        let by_plane = placement.role_of(body, clearance);
        if by_plane == Role::Flat {
            return by_plane;
        }
        // A vehicle stands on its road, so its own axis is that road's normal, however banked.
        let height_above = |point: Vector3| (body.underside() - point).dot(&body.up());
        let is_hilly = !self.line.is_empty() && !self.is_level;
        let road = is_hilly
            .then(|| self.first_foot(body.position.xy()))
            .flatten();
        let is_on_another_level = match road {
            Some(foot) => height_above(foot).abs() > clearance,
            // In a dip or a banked bend each of two vehicles is above the other's plane, and on a
            // crest below it. On two levels, the planes agree on which is higher.
            None => {
                let side = || (body.position - host.position).dot(&host.up()).signum();
                by_plane == Role::Overhead
                    && (body.lane.is_none() || body.lane != host.lane)
                    && side() * height_above(host.underside()) > clearance
            }
        };
        if is_on_another_level {
            Role::Overhead
        } else if !self.line.is_empty()
            && body.meets_in_another_lane(host)
            && self
                .first_contact(&body.footprint().corners(), self.body_half_width)
                .is_none()
        {
            Role::Roadside
        } else {
            Role::Obstacle
        }
    }

    fn role_of_landmark(
        &self,
        body: &Body,
        outline: &[Vector],
        host: &Body,
        placement: &Placement,
        clearance: f64,
    ) -> Role {
        // The host is in a tunnel, or under a roof whose height the simulator has not given truly.
        if !outline.is_empty() {
            let rear = host.footprint().point(-1.0, 0.0);
            let is_within = |point| distance_to_outline(point, outline) == 0.0;
            if is_within(host.position.xy()) || is_within(rear) {
                return Role::Overhead;
            }
        }
        if self.line.is_empty() {
            return placement.role_of(body, clearance);
        }
        let corners = body.footprint().corners();
        let footprint = if outline.is_empty() {
            &corners[..]
        } else {
            outline
        };
        let above = |road: Vector3| {
            let bottom = body.position.z - body.size.z / 2.0 - road.z;
            Role::above_the_road(bottom, body.height(), clearance)
        };
        if let Some(road) = self.first_contact(footprint, self.half_width) {
            return above(road);
        }
        let near_the_host = |a: &&Vector, b: &&Vector| {
            let distance = |corner: &Vector| (corner - host.position.xy()).norm_squared();
            distance(a).total_cmp(&distance(b))
        };
        let corner = footprint
            .iter()
            .min_by(near_the_host)
            .filter(|_| !self.is_level);
        let road = corner.and_then(|&corner| self.first_foot(corner));
        match road.map_or_else(|| placement.role_of(body, clearance), above) {
            // The ground beside a road may fall away, so only a thin object is flat there.
            Role::Flat if body.height() > Role::DRIVABLE_HEIGHT => Role::Roadside,
            Role::Obstacle => Role::Roadside,
            other => other,
        }
    }

    /// The point of the line where it first passes `point`. A road may cross itself on a bridge.
    fn first_foot(&self, point: Vector) -> Option<Vector3> {
        let mut best = None;
        let mut least = ROAD_HALF_WIDTH * ROAD_HALF_WIDTH;
        for &[start, end] in self.line.array_windows() {
            let foot = nearest_on_segment(point, start.xy(), end.xy());
            let squared = (foot - point).norm_squared();
            if squared <= least {
                least = squared;
                best = Some((start, end, foot));
            } else if best.is_some() {
                break;
            }
        }
        best.map(|(start, end, foot)| lifted(foot, start, end))
    }

    /// The point of the line where a band about it first meets a footprint.
    fn first_contact(&self, footprint: &[Vector], half_width: f64) -> Option<Vector3> {
        let (low, high) = bounds(footprint.iter().copied());
        self.line.array_windows().find_map(|&[start, end]| {
            let from = start.xy();
            let to = end.xy();
            let near_low = from.inf(&to).add_scalar(-half_width);
            let near_high = from.sup(&to).add_scalar(half_width);
            let is_near = |low: Vector, high: Vector| low <= near_high && near_low <= high;
            if !is_near(low, high) {
                return None;
            }
            let near_edges = edges(footprint).filter(|(a, b)| is_near(a.inf(b), a.sup(b)));
            let contacts = near_edges.filter_map(|(a, b)| contact(from, to, a, b, half_width));
            let first = contacts.min_by(|a, b| {
                (a - from)
                    .norm_squared()
                    .total_cmp(&(b - from).norm_squared())
            });
            first.map(|foot| lifted(foot, start, end))
        })
    }
}

/// A point of the segment `from`–`to` that is within `distance` of the edge `a`–`b`, if any is.
fn contact(from: Vector, to: Vector, a: Vector, b: Vector, distance: f64) -> Option<Vector> {
    let along = to - from;
    let edge = b - a;
    let share = (a - from).perp(&edge) / along.perp(&edge);
    let crossing = from + along * share.clamp(0.0, 1.0);
    // Segments that do not cross are nearest at an end of one of them. Parallel ones give NaN above.
    let candidates = [
        from,
        crossing,
        nearest_on_segment(a, from, to),
        nearest_on_segment(b, from, to),
        to,
    ];
    (candidates.into_iter())
        .find(|&point| (nearest_on_segment(point, a, b) - point).norm() <= distance)
}

/// A point under the segment from `start` to `end`, at that segment's height.
fn lifted(foot: Vector, start: Vector3, end: Vector3) -> Vector3 {
    let share = (foot - start.xy()).norm() / (end - start).xy().norm();
    start.lerp(&end, share)
}
