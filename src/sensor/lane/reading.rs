//! What a lane sensor reports.

use serde::{Deserialize, Serialize};

/// An object on a lane.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Neighbour {
    /// Its id.
    pub id: i64,
    /// Metres along the road to its centre; never negative.
    pub distance: f64,
    /// The rate of that distance, in metres per second: negative while it closes.
    pub rate: f64,
}

/// What lies in one direction on one lane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Gap {
    /// There is no such lane.
    NoLane,
    /// Nothing is detected in range.
    #[default]
    Free,
    /// This object.
    To(Neighbour),
}

/// The gaps on one lane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LaneGaps {
    /// To the nearest object ahead.
    pub ahead: Gap,
    /// To the one beyond that.
    pub second_ahead: Gap,
    /// To the nearest object behind.
    pub behind: Gap,
}

/// The sensor's own place on the map.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LanePosition {
    /// The lanelet's id.
    pub lanelet: i64,
    /// Metres along its centreline.
    pub station: f64,
    /// Metres to the left of its centreline.
    pub offset: f64,
    /// The vehicle's heading, in radians to the left of the lane's.
    pub heading: f64,
}

/// One sample of a lane sensor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LaneReading {
    /// None off the road, and while nothing is measured.
    pub position: Option<LanePosition>,
    /// The lane that the sensor is on.
    pub own: LaneGaps,
    /// The next lane to the left, and the one beyond it.
    pub left: [LaneGaps; 2],
    /// The next lane to the right, and the one beyond it.
    pub right: [LaneGaps; 2],
}

const NO_LANE: LaneGaps = LaneGaps {
    ahead: Gap::NoLane,
    second_ahead: Gap::NoLane,
    behind: Gap::NoLane,
};

impl LaneReading {
    pub(super) const OFF_ROAD: Self = Self {
        position: None,
        own: NO_LANE,
        left: [NO_LANE; 2],
        right: [NO_LANE; 2],
    };
}
