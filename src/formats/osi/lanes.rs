//! Makes the messages for a flat road's lanes.

use super::messages::{
    BoundaryClassification, BoundaryPoint, Identifier, Lane, LaneBoundary, LaneClassification,
    LanePairing,
};
use crate::geometry::Vector;

/// `Lane.Classification.Type`
const DRIVING: i32 = 2;
/// `LaneBoundary.Classification.Color`
const NO_COLOUR: i32 = 2;
const WHITE: i32 = 3;
/// Of a painted line, in metres.
const LINE_WIDTH: f64 = 0.15;

/// What bounds a lane. The discriminant is OSI's type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Solid = 3,
    Dashed = 4,
}

/// A driving lane, by the ids of what is around it.
#[derive(Clone, Debug, Default)]
pub struct LaneOutline {
    pub id: u64,
    /// Its boundaries.
    pub left: u64,
    pub right: u64,
    pub left_neighbour: Option<u64>,
    pub right_neighbour: Option<u64>,
    pub before: Vec<u64>,
    pub after: Vec<u64>,
}

impl LaneOutline {
    /// `centre` runs in the direction of travel.
    pub fn message(&self, centre: &[Vector]) -> Lane {
        // A lane with nothing at one end still has pairings, for the other.
        let ends = |ids: &[u64]| -> Vec<Option<Identifier>> {
            let known = ids.iter().map(|&id| Some(id.into()));
            known.chain(ids.is_empty().then_some(None)).collect()
        };
        let mut lane_pairing = Vec::new();
        for before in ends(&self.before) {
            let pairs = ends(&self.after).into_iter().map(|after| LanePairing {
                antecessor_lane_id: before.clone(),
                successor_lane_id: after,
            });
            lane_pairing.extend(pairs.filter(|pair| *pair != LanePairing::default()));
        }
        let classification = LaneClassification {
            r#type: Some(DRIVING),
            centerline: centre.iter().map(|point| point.push(0.0).into()).collect(),
            centerline_is_driving_direction: Some(true),
            left_adjacent_lane_id: self.left_neighbour.map(Into::into).into_iter().collect(),
            right_adjacent_lane_id: self.right_neighbour.map(Into::into).into_iter().collect(),
            lane_pairing,
            right_lane_boundary_id: vec![self.right.into()],
            left_lane_boundary_id: vec![self.left.into()],
        };
        Lane {
            id: Some(self.id.into()),
            classification: Some(classification),
        }
    }
}

pub fn boundary_message(id: u64, line: Line, points: &[Vector]) -> LaneBoundary {
    let is_painted = matches!(line, Line::Solid | Line::Dashed);
    let point = |point: &Vector| BoundaryPoint {
        position: Some(point.push(0.0).into()),
        width: is_painted.then_some(LINE_WIDTH),
    };
    LaneBoundary {
        id: Some(id.into()),
        boundary_line: points.iter().map(point).collect(),
        classification: Some(BoundaryClassification {
            r#type: Some(line as i32),
            color: Some(if is_painted { WHITE } else { NO_COLOUR }),
        }),
    }
}
