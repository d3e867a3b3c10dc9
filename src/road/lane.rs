//! A lanelet in one direction of travel.

use serde::Deserialize;

use crate::geometry::Polyline;

/// A side, as the driver sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Side {
    /// Toward +y in the vehicle frame.
    Left,
    /// Toward −y.
    Right,
}

/// What can be seen of a lane's bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Marking {
    /// Nothing, as within a junction.
    None,
    /// A solid line, or a double line of which either half is solid.
    Solid,
    /// A dashed line.
    Dashed,
    /// The end of the road's surface: a kerb, a rail or a wall.
    Border,
}

/// One side of a lane.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bound {
    /// In the direction of travel.
    pub line: Polyline,
    /// What can be seen of it.
    pub marking: Marking,
    /// Whether a vehicle may leave the lane across it.
    pub crossable: bool,
    /// The lane beyond it, if that runs the same way.
    pub neighbour: Option<usize>,
}

/// A lanelet that a car may drive on. A two-way lanelet is two lanes.
///
/// Lanes refer to each other by their place in [`Network::lanes`](super::Network::lanes).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lane {
    /// The lanelet's id in the map.
    pub id: i64,
    /// Whether this is the second direction of a two-way lanelet.
    pub reversed: bool,
    /// The centreline. Stations on the lane are measured along it.
    pub centre: Polyline,
    /// The left bound.
    pub left: Bound,
    /// The right bound.
    pub right: Bound,
    /// The lanes that start where this one ends.
    pub successors: Vec<usize>,
    /// The lanes that end where this one starts.
    pub predecessors: Vec<usize>,
    /// In metres per second.
    pub speed_limit: f64,
    /// In percent, if the map gives one.
    pub precipitation: Option<f64>,
}

impl Lane {
    /// Of the centreline, in metres.
    pub fn length(&self) -> f64 {
        self.centre.length()
    }

    /// The bound on `side`.
    pub fn bound(&self, side: Side) -> &Bound {
        match side {
            Side::Left => &self.left,
            Side::Right => &self.right,
        }
    }
}
