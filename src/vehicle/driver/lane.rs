//! Where the vehicle is in its lane, and what tells the driver so.

use crate::geometry::{Curve, Pose};
use crate::scene::{Ego, usable};

/// Below this many metres per second, a sideways velocity says nothing about the course.
const LEAST_SPEED: f64 = 1.0;

/// What the driver steers by.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Guide {
    /// A line in the world. The driver slows for its bends, and stops at its end.
    Route(Curve),
    /// The [`LaneReading`] of each step, from a detector this many metres ahead of the rear axle.
    Detector(f64),
    /// Nothing: the wheel stays straight.
    None,
}

/// A path detector's outputs: the lane is y = offset + heading·x + curvature·x²/2 + rate·x³/6.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LaneReading {
    /// In metres.
    pub offset: f64,
    /// The slope.
    pub heading: f64,
    /// In 1/m.
    pub curvature: f64,
    /// In 1/m².
    pub curvature_rate: f64,
}

/// The rear axle against its lane. All are positive to the left.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Placement {
    pub offset: f64,
    pub heading_error: f64,
    pub curvature: f64,
}

impl LaneReading {
    pub(super) fn is_usable(&self) -> bool {
        usable(&[
            self.offset,
            self.heading,
            self.curvature,
            self.curvature_rate,
        ])
    }

    /// The curvature is that of the parabola through the curve's point `look_ahead` metres on,
    /// since a filter with no heading term puts the heading into both of its curvature terms.
    pub(super) fn placement(&self, mount: f64, look_ahead: f64) -> Placement {
        let (x, rate) = (-mount, self.curvature_rate);
        let y = self.offset + (self.heading + (self.curvature / 2.0 + rate * x / 6.0) * x) * x;
        let angle = libm::atan(self.heading + (self.curvature + rate * x / 2.0) * x);
        Placement {
            offset: -y * libm::cos(angle),
            heading_error: -angle,
            curvature: self.curvature + rate * (x + look_ahead / 3.0),
        }
    }
}

impl Placement {
    pub fn on_line(line: Pose, vehicle: Pose) -> Self {
        let relative = line.axes().pose_to_local(vehicle);
        Self {
            offset: relative.position.y,
            heading_error: relative.yaw,
            curvature: 0.0,
        }
    }

    /// A rear axle that slips does not move where it points.
    pub fn with_slip(mut self, ego: &Ego) -> Self {
        self.heading_error += libm::atan(ego.velocity.y / ego.velocity.x.max(LEAST_SPEED));
        self
    }
}
