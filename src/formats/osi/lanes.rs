//! Writes a road network as OSI's lanes and lane boundaries.

use prost::Message;

use super::messages::{
    BoundaryClassification, BoundaryPoint, GroundTruth, Identifier, Lane, LaneBoundary,
    LaneClassification, LanePairing,
};
use crate::geometry::Vector3;
use crate::road::{Bound, Marking, Network};

/// Ids are unique across a ground truth, so these count from above any object's 32 bits.
const FIRST_LANE: u64 = 1 << 40;
const FIRST_BOUNDARY: u64 = 2 << 40;
/// `Lane.Classification.Type`
const DRIVING: i32 = 2;
/// `LaneBoundary.Classification.Type`
const NO_LINE: i32 = 2;
const SOLID_LINE: i32 = 3;
const DASHED_LINE: i32 = 4;
const ROAD_EDGE: i32 = 6;
/// `LaneBoundary.Classification.Color`
const NO_COLOUR: i32 = 2;
const WHITE: i32 = 3;
/// Of a painted line, in metres.
const LINE_WIDTH: f64 = 0.15;

/// An encoded `GroundTruth` that holds nothing else.
pub fn encode(network: &Network) -> Vec<u8> {
    let mut truth = GroundTruth::default();
    for (index, lane) in network.lanes().iter().enumerate() {
        // Neighbours share a boundary, which is written as the right one of the left lane.
        let right = right_boundary_id(index);
        let left = lane.left.neighbour.map_or(right + 1, right_boundary_id);
        let mut add = |id, bound: &Bound| {
            let message = boundary(id, bound.marking, lane.draped(&bound.line));
            truth.lane_boundary.push(message);
        };
        add(right, &lane.right);
        if lane.left.neighbour.is_none() {
            add(left, &lane.left);
        }
        let classification = LaneClassification {
            left_adjacent_lane_id: Vec::from_iter(lane.left.neighbour.map(lane_id)),
            right_adjacent_lane_id: Vec::from_iter(lane.right.neighbour.map(lane_id)),
            lane_pairing: pairings(&lane.predecessors, &lane.successors),
            ..driving_lane(lane.draped(&lane.centre), left, right)
        };
        truth.lane.push(Lane {
            id: Some(lane_id(index)),
            classification: Some(classification),
        });
    }
    truth.encode_to_vec()
}

/// `centre` runs in the direction of travel, between the boundaries with these ids.
pub(super) fn driving_lane(
    centre: impl Iterator<Item = Vector3>,
    left: u64,
    right: u64,
) -> LaneClassification {
    LaneClassification {
        r#type: Some(DRIVING),
        centerline: centre.map(Into::into).collect(),
        centerline_is_driving_direction: Some(true),
        right_lane_boundary_id: vec![right.into()],
        left_lane_boundary_id: vec![left.into()],
        ..LaneClassification::default()
    }
}

pub(super) fn lane_id(index: usize) -> Identifier {
    (FIRST_LANE + index as u64).into()
}

pub(super) fn right_boundary_id(lane: usize) -> u64 {
    FIRST_BOUNDARY + 2 * lane as u64
}

/// A lane with nothing at one end still has pairings, for the other.
fn pairings(before: &[usize], after: &[usize]) -> Vec<LanePairing> {
    let ends = |lanes: &[usize]| -> Vec<Option<Identifier>> {
        let known = lanes.iter().map(|&lane| Some(lane_id(lane)));
        known.chain(lanes.is_empty().then_some(None)).collect()
    };
    let mut pairings = Vec::new();
    for before in ends(before) {
        pairings.extend(ends(after).into_iter().map(|after| LanePairing {
            antecessor_lane_id: before.clone(),
            successor_lane_id: after,
        }));
    }
    pairings.retain(|pairing| *pairing != LanePairing::default());
    pairings
}

pub(super) fn boundary(
    id: u64,
    marking: Marking,
    line: impl Iterator<Item = Vector3>,
) -> LaneBoundary {
    let (code, colour) = match marking {
        Marking::None => (NO_LINE, NO_COLOUR),
        Marking::Solid => (SOLID_LINE, WHITE),
        Marking::Dashed => (DASHED_LINE, WHITE),
        Marking::Border => (ROAD_EDGE, NO_COLOUR),
    };
    let points = line.map(|point| BoundaryPoint {
        position: Some(point.into()),
        width: (colour == WHITE).then_some(LINE_WIDTH),
    });
    LaneBoundary {
        id: Some(id.into()),
        boundary_line: points.collect(),
        classification: Some(BoundaryClassification {
            r#type: Some(code),
            color: Some(colour),
        }),
    }
}
