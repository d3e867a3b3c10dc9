//! Measures places and speeds along a road.

use std::sync::Arc;

use crate::geometry::{Polyline, Vector};
use crate::road::{Network, Spot};
use crate::scene::Object;

/// Bounds the speed of the station of an object that is near the centre of a bend.
const LEAST_STRETCH: f64 = 0.1;

/// The line along which distances are measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Along {
    /// The centre of the lane that the object is on.
    #[default]
    Lane,
    /// The road's left edge, which in a bend gives all lanes the same scale.
    LeftEdge,
}

/// How far an object has come along the line that measures a lane.
#[derive(Clone, Copy, Debug)]
pub(super) struct Progress {
    pub lane: usize,
    pub station: f64,
    /// The rate of the station.
    pub speed: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Ruler {
    pub network: Arc<Network>,
    pub along: Along,
}

impl Ruler {
    pub fn length(&self, lane: usize) -> f64 {
        self.line(lane).length()
    }

    /// Of an object that is at `spot`.
    pub fn at(&self, spot: &Spot, object: &Object) -> Progress {
        match self.along {
            Along::Lane => self.progress(spot, object.velocity),
            Along::LeftEdge => self.abreast(spot.lane, object),
        }
    }

    /// Of an object that may be beside `lane`.
    pub fn abreast(&self, lane: usize, object: &Object) -> Progress {
        let (line, position) = (self.line(lane), object.pose.position);
        let station = line.station_of(position);
        let (foot, forward) = line.at(station);
        let spot = Spot {
            lane,
            station,
            offset: forward.perp(&(position - foot)),
            forward,
        };
        self.progress(&spot, object.velocity)
    }

    fn progress(&self, spot: &Spot, velocity: Vector) -> Progress {
        let stretch = 1.0 - self.line(spot.lane).curvature_at(spot.station) * spot.offset;
        Progress {
            lane: spot.lane,
            station: spot.station,
            speed: velocity.dot(&spot.forward) / stretch.max(LEAST_STRETCH),
        }
    }

    fn line(&self, lane: usize) -> &Polyline {
        let lanes = self.network.lanes();
        match self.along {
            Along::Lane => &lanes[lane].centre,
            Along::LeftEdge => &lanes[self.network.leftmost(lane)].left.line,
        }
    }
}
