//! One half of a left turn: from a straight line onto a circle. The exit is such a half, backward.

use std::f64::consts::SQRT_2;

use serde::{Deserialize, Serialize};

use super::root::root_above;
use crate::geometry::{Pose, Vector, direction};

/// A piece of path along which the steering angle changes evenly.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Piece {
    /// In metres.
    pub length: f64,
    /// The steering angle at its start.
    pub angle: f64,
    /// The steering angle's change, in radians per metre.
    pub slope: f64,
}

/// The circle that touches the x axis at the origin, and the vehicle that is to drive onto it.
#[derive(Clone, Copy)]
pub struct Problem {
    pub radius: f64,
    pub wheelbase: f64,
    /// The steepest slope of the steering angle: the steering rate over the speed.
    pub slope: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Half {
    /// The length from B to C, over which it steers away from the turn.
    pub swing: f64,
    pub slope: f64,
    /// The steering angle at its end, E.
    pub peak: f64,
    /// The heading at E.
    pub heading: f64,
    /// How far before the origin it starts.
    pub lead: f64,
}

impl Piece {
    /// The pose `distance` metres into it. The yaw is not wrapped.
    pub fn pose(&self, start: Pose, distance: f64, wheelbase: f64) -> Pose {
        if self.slope == 0.0 {
            return start.along_arc(libm::tan(self.angle) / wheelbase, distance);
        }
        // The integral of tan δ is −ln cos δ, here in a form that is exact for a small change too.
        let yaw = |along: f64| {
            let (change, half_sine) = (self.slope * along, libm::sin(self.slope * along / 2.0));
            let loss = 2.0 * half_sine * half_sine + libm::tan(self.angle) * libm::sin(change);
            start.yaw - libm::log1p(-loss) / (self.slope * wheelbase)
        };
        // Three-point Gauss quadrature on each of a few panels.
        const PANELS: u8 = 6;
        let (width, node) = (distance / f64::from(PANELS), 0.15_f64.sqrt());
        let panel = |k: u8| {
            let tangent = |place: f64| direction(yaw((f64::from(k) + 0.5 + place) * width));
            (tangent(-node) + tangent(node)) * 5.0 + tangent(0.0) * 8.0
        };
        Pose {
            position: start.position + (0..PANELS).map(panel).sum::<Vector>() * (width / 18.0),
            yaw: yaw(distance),
        }
    }
}

impl Problem {
    /// The half that starts `offset` metres to the left of the x axis, and meets the circle at a
    /// tangent with the steering angle `peak`.
    pub fn solve(&self, offset: f64, peak: f64) -> Option<Half> {
        let half = |swing, slope| {
            let end = pieces(swing, slope, peak)
                .iter()
                .fold(Pose::new(0.0, offset, 0.0), |pose, piece| {
                    piece.pose(pose, piece.length, self.wheelbase)
                });
            let (sin, cos) = libm::sincos(end.yaw);
            let half = Half {
                swing,
                slope,
                peak,
                heading: end.yaw,
                lead: end.position.x - self.radius * sin,
            };
            // How far E is to the left of the circle's point with the same heading.
            (half, end.position.y - self.radius * (1.0 - cos))
        };
        let entry = peak / self.slope;
        if half(0.0, self.slope).1 > 0.0 {
            let guess = (self.swing_ratio(offset, entry) / SQRT_2).max(0.05) * entry;
            let swing = root_above(0.0, guess.min(1.0), |swing| half(swing, self.slope).1)?;
            return Some(half(swing, self.slope).0);
        }
        // So far out that it needs no swing, and must steer more slowly to reach the circle.
        let entry = root_above(entry, entry + 1.0, |entry| half(0.0, peak / entry).1)?;
        Some(half(0.0, peak / entry).0)
    }

    /// The small-angle solution s, for an entry from A to E of this length.
    pub fn swing_ratio(&self, offset: f64, entry: f64) -> f64 {
        let depth = (offset * self.radius / (entry * entry) + 1.0 / 24.0).max(0.0);
        ((2.0 + 4.0 * (8.0 * depth).sqrt()).sqrt() - SQRT_2) / 2.0
    }
}

impl Half {
    /// From B to C, and from C to E.
    pub fn pieces(&self) -> [Piece; 2] {
        pieces(self.swing, self.slope, self.peak)
    }

    /// The same path from E back to B, mirrored so that it turns left too.
    pub fn pieces_backward(&self) -> [Piece; 2] {
        let [swing, entry] = self.pieces().map(|piece| Piece {
            length: piece.length,
            angle: piece.angle + piece.slope * piece.length,
            slope: -piece.slope,
        });
        [entry, swing]
    }
}

fn pieces(swing: f64, slope: f64, peak: f64) -> [Piece; 2] {
    let away = Piece {
        length: swing,
        angle: 0.0,
        slope: -slope,
    };
    let into = Piece {
        length: swing + peak / slope,
        angle: -slope * swing,
        slope,
    };
    [away, into]
}
