//! The lanes and lane boundaries that the ground truth has sent.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Vector3;
use super::messages::{self, GroundTruth, Identifier, Vector3d};
use crate::geometry::{Vector, nearest_on_segment};
use crate::scene::usable;

/// `Lane.Classification.Type`
const NOT_FOR_DRIVING: i32 = 3;
/// A centre line that is made from boundaries has a point at least every so many metres.
const CENTRE_SPACING: f64 = 5.0;
/// But no more than this many between two points of a boundary.
const MAX_DIVISIONS: f64 = 200.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Road {
    pub lanes: BTreeMap<u64, Lane>,
    pub boundaries: BTreeMap<u64, Boundary>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lane {
    /// It may be empty.
    centre: Vec<Vector3>,
    /// Whether traffic follows the order of the points, if the message says.
    pub forward: Option<bool>,
    pub for_driving: bool,
    /// The lanes before it and after it. Writers disagree on which is which.
    pub links: Vec<u64>,
    /// If it has no centre line, as in a junction: each lane that leads in, with one that leads out.
    #[serde(default)]
    pub pairs: Vec<[u64; 2]>,
    pub left: Vec<u64>,
    pub right: Vec<u64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Boundary {
    /// Each with the width of the line there, or 0.
    pub points: Vec<(Vector3, f64)>,
    /// OSI's type and colour.
    pub code: i32,
    pub colour: i32,
}

impl Road {
    /// Adds what is new, and replaces what is sent again. Points that are not finite are left out.
    pub fn update(&mut self, truth: &GroundTruth) {
        let id = |id: &Option<Identifier>| id.as_ref().map_or(0, Identifier::value);
        let lanes = truth.lane.iter();
        (self.lanes).extend(
            lanes.filter_map(|lane| Some((id(&lane.id), Lane::new(lane.classification.as_ref()?)))),
        );
        let boundaries = truth.lane_boundary.iter();
        (self.boundaries)
            .extend(boundaries.map(|boundary| (id(&boundary.id), Boundary::new(boundary))));
    }

    /// One side of a lane, which may be made of several boundaries, in any order and direction.
    pub fn side(&self, ids: &[u64]) -> Vec<Vector3> {
        let pieces = ids.iter().filter_map(|id| self.boundaries.get(id));
        let points = |piece: &Boundary| piece.points.iter().map(|point| point.0).collect();
        join(pieces.map(points).collect())
    }

    /// The lane's centre line. One that has none gets the middle between its boundaries.
    pub fn centre(&self, lane: &Lane) -> Vec<Vector3> {
        if lane.centre.len() >= 2 {
            return lane.centre.clone();
        }
        let (left, right) = (self.side(&lane.left), self.side(&lane.right));
        let divided = left.windows(2).flat_map(|ends| {
            let count = ((ends[1] - ends[0]).norm() / CENTRE_SPACING)
                .ceil()
                .clamp(1.0, MAX_DIVISIONS);
            (0..count as u32).map(move |k| ends[0].lerp(&ends[1], f64::from(k) / count))
        });
        let middle = |point: Vector3| Some((point + foot(&right, point.xy())?.point) / 2.0);
        divided
            .chain(left.last().copied())
            .filter_map(middle)
            .collect()
    }
}

impl Lane {
    fn new(message: &messages::LaneClassification) -> Self {
        let ids = |ids: &[Identifier]| ids.iter().map(Identifier::value).collect();
        let points = message
            .centerline
            .iter()
            .map(|point| Vector3::new(point.x(), point.y(), point.z()));
        let links = message.lane_pairing.iter().flat_map(|pair| {
            pair.antecessor_lane_id
                .iter()
                .chain(&pair.successor_lane_id)
        });
        let centre: Vec<_> = points.filter(|point| usable(point.as_slice())).collect();
        let both_ids = |pair: &messages::LanePairing| {
            let from = pair.antecessor_lane_id.as_ref()?;
            let to = pair.successor_lane_id.as_ref()?;
            Some([from.value(), to.value()])
        };
        let pairs = message.lane_pairing.iter().filter(|_| centre.len() < 2);
        Self {
            pairs: pairs.filter_map(both_ids).collect(),
            centre,
            forward: message.centerline_is_driving_direction,
            for_driving: message.r#type() != NOT_FOR_DRIVING,
            links: links.map(Identifier::value).collect(),
            left: ids(&message.left_lane_boundary_id),
            right: ids(&message.right_lane_boundary_id),
        }
    }
}

impl Boundary {
    fn new(message: &messages::LaneBoundary) -> Self {
        // A point without a width has that of the point before.
        let points = message.boundary_line.iter().scan(0.0, |width, point| {
            *width = point.width.unwrap_or(*width);
            Some((Vector3d::vector(&point.position), *width))
        });
        let class = message.classification.clone().unwrap_or_default();
        Self {
            points: points
                .filter(|(point, width)| usable(&[point.x, point.y, point.z, *width]))
                .collect(),
            code: class.r#type(),
            colour: class.color(),
        }
    }
}

/// Chains lines at their nearest ends.
fn join(mut pieces: Vec<Vec<Vector3>>) -> Vec<Vector3> {
    pieces.retain(|piece| !piece.is_empty());
    let mut line = pieces.pop().unwrap_or_default();
    let end = |line: &[Vector3], last: bool| line[if last { line.len() - 1 } else { 0 }];
    while !pieces.is_empty() {
        let ways = (0..pieces.len()).flat_map(|k| {
            [
                (k, true, false),
                (k, true, true),
                (k, false, false),
                (k, false, true),
            ]
        });
        let gap = |&(k, own, other): &(usize, bool, bool)| {
            (end(&line, own) - end(&pieces[k], other)).norm()
        };
        let Some((k, at_end, from_end)) = ways.min_by(|a, b| gap(a).total_cmp(&gap(b))) else {
            break;
        };
        let mut piece = pieces.swap_remove(k);
        if from_end == at_end {
            piece.reverse();
        }
        line = if at_end { [line, piece] } else { [piece, line] }.concat();
    }
    line
}

/// The point of a line that is nearest to another, as seen from above.
#[derive(Clone, Copy, Debug)]
pub struct Foot {
    pub point: Vector3,
    pub distance: f64,
    /// The line's direction there.
    pub along: Vector,
    /// How far along the line it is, in metres.
    pub station: f64,
}

pub fn foot(line: &[Vector3], point: Vector) -> Option<Foot> {
    let (mut best, mut station) = (None::<Foot>, 0.0);
    for ends in line.windows(2) {
        let (start, end) = (ends[0].xy(), ends[1].xy());
        let length = (end - start).norm();
        let nearest = nearest_on_segment(point, start, end);
        let distance = (nearest - point).norm();
        if length > 0.0 && best.is_none_or(|best| distance < best.distance) {
            let gone = (nearest - start).norm();
            best = Some(Foot {
                point: ends[0].lerp(&ends[1], gone / length),
                distance,
                along: (end - start) / length,
                station: station + gone,
            });
        }
        station += length;
    }
    best
}

/// Finds the part of a boundary that is ahead of the sensor and within `range` of it. Of several,
/// it is the one that comes nearest. `points` are in the level frame.
pub fn clip(
    points: impl Iterator<Item = (Vector3, f64)>,
    range: f64,
    part: &mut Vec<(Vector3, f64)>,
) {
    part.clear();
    // The best part so far is `part[..kept]`, and the one that is being traced follows it.
    let (mut kept, mut least, mut nearest) = (0, f64::INFINITY, f64::INFINITY);
    let mut close = |part: &mut Vec<_>, nearest: &mut f64| {
        if *nearest < least {
            part.drain(..kept);
            (kept, least) = (part.len(), *nearest);
        }
        part.truncate(kept);
        *nearest = f64::INFINITY;
    };
    let mut before = None;
    for (end, end_width) in points {
        let Some((start, start_width)) = before
            .replace((end, end_width))
            .filter(|before| before.0.xy() != end.xy())
        else {
            continue;
        };
        let Some((from, to)) = shares_in_view(start.xy(), end.xy(), range) else {
            close(part, &mut nearest);
            continue;
        };
        let at = |share: f64| {
            (
                start.lerp(&end, share),
                start_width + (end_width - start_width) * share,
            )
        };
        if nearest == f64::INFINITY {
            part.push(at(from));
        }
        part.push(at(to));
        nearest =
            nearest.min(nearest_on_segment(Vector::zeros(), at(from).0.xy(), at(to).0.xy()).norm());
        if to < 1.0 {
            close(part, &mut nearest);
        }
    }
    close(part, &mut nearest);
}

/// The shares of a segment between which it is in the half disc. Both its ends may be outside.
fn shares_in_view(start: Vector, end: Vector, range: f64) -> Option<(f64, f64)> {
    let edge = end - start;
    let middle = -start.dot(&edge) / edge.norm_squared();
    let spare = range * range - (start + edge * middle).norm_squared();
    let half = (spare.max(0.0) / edge.norm_squared()).sqrt();
    let (mut from, mut to) = ((middle - half).max(0.0), (middle + half).min(1.0));
    match (start.x < 0.0, end.x < 0.0) {
        (true, true) => return None,
        (true, false) => from = from.max(-start.x / edge.x),
        (false, true) => to = to.min(-start.x / edge.x),
        (false, false) => {}
    }
    (spare > 0.0 && from < to).then_some((from, to))
}
