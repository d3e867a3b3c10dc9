//! The whole turn: the steering angle and the pose at each distance from its start.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};

use super::half::{Half, Piece, Problem};
use super::root::root_above;
use crate::geometry::Pose;
use crate::scene::limits::{Checked, require, require_positive, require_share};
use crate::vehicle::Body;

/// A line along the x axis to the origin, then along an arc, and then straight on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Border {
    /// Of the arc, in metres.
    pub radius: f64,
    /// Of the arc: positive to the left, and at most half a turn.
    pub angle: f64,
    /// Where the vehicle's tightest circle touches an arc that is tighter, as a share of the angle.
    pub touch: f64,
}

/// The parts of a turn, in order, between its switch points B, C, E and E′. Swing and round may be missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    /// From B to C: steering away from the turn.
    Swing,
    /// From C to E: steering into it.
    Enter,
    /// From E to E′: on the arc.
    Round,
    /// From E′ on.
    Exit,
}

/// A turn, in the frame of its [`Border`]. Distances are in metres along the path from its start, B.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Plan {
    /// 1 for a left turn, −1 for a right one.
    side: f64,
    wheelbase: f64,
    /// Of the left turn, each with the pose at its start.
    pieces: [(Piece, Pose); 5],
}

impl Border {
    /// The pose at the end of the arc, from which the exit line runs on.
    pub(in crate::vehicle) fn exit(&self) -> Pose {
        let curvature = (1.0 / self.radius).copysign(self.angle);
        Pose::default().along_arc(curvature, self.radius * self.angle.abs())
    }

    pub(in crate::vehicle) fn check(&self) -> Checked {
        let is_turn = self.angle != 0.0 && self.angle.abs() <= PI;
        require(
            "the turn's angle",
            self.angle,
            is_turn,
            "−π to π, and not 0",
        )?;
        require_positive("the turn's radius", self.radius)?;
        require_share("the turn's touching point", self.touch)
    }
}

impl Plan {
    /// Plans for a vehicle that comes along the x axis, `y` metres to its left. `slope` is the
    /// steering rate over the speed, in radians per metre. Gives none if there is no such turn.
    pub fn new(border: &Border, body: &Body, slope: f64, y: f64) -> Option<Self> {
        border.check().and(body.check()).ok()?;
        require_positive("the slope", slope).ok()?;
        let (side, angle) = (border.angle.signum(), border.angle.abs());
        let problem = Problem {
            radius: border.radius.max(body.least_radius()),
            wheelbase: body.wheelbase,
            slope,
        };
        // A circle that is wider than the arc and touches it lies outside both straights.
        let (excess, touch) = (problem.radius - border.radius, border.touch * angle);
        let overhang = |angle: f64| excess * (1.0 - libm::cos(angle));
        let halves = |peak| {
            let entry = problem.solve(side * y + overhang(touch), peak)?;
            Some((entry, problem.solve(overhang(angle - touch), peak)?))
        };
        let arc = |(entry, exit): (Half, Half)| angle - entry.heading - exit.heading;

        let on_circle = libm::atan(body.wheelbase / problem.radius);
        let (mut entry, mut exit) = halves(on_circle)?;
        let mut round = problem.radius * arc((entry, exit));
        if round < 0.0 {
            // The halves overlap, so they must meet at a smaller steering angle.
            let peak = |shrinking: f64| on_circle / shrinking;
            let left = |shrinking| halves(peak(shrinking)).map_or(f64::NAN, arc);
            (entry, exit) = halves(peak(root_above(1.0, 1.5, left)?))?;
            round = 0.0;
        }
        if entry.swing.max(exit.swing) * slope > body.max_steering_angle {
            return None;
        }

        let round = Piece {
            length: round,
            angle: entry.peak,
            slope: 0.0,
        };
        let ([swing, enter], [leave, straighten]) = (entry.pieces(), exit.pieces_backward());
        let mut pose = Pose::new(-entry.lead - excess * libm::sin(touch), side * y, 0.0);
        let pieces = [swing, enter, round, leave, straighten].map(|piece| {
            let end = piece.pose(pose, piece.length, body.wheelbase);
            (piece, std::mem::replace(&mut pose, end))
        });
        Some(Self {
            side,
            wheelbase: body.wheelbase,
            pieces,
        })
    }

    /// How far before the arc B is.
    pub fn lead(&self) -> f64 {
        -self.pieces[0].1.position.x
    }

    /// The size of the steering angle's slope from B to E, in radians per metre.
    pub fn entry_slope(&self) -> f64 {
        self.pieces[1].0.slope
    }

    /// The distance at which a stage ends.
    pub fn end_of(&self, stage: Stage) -> f64 {
        let count = match stage {
            Stage::Exit => self.pieces.len(),
            earlier => earlier as usize + 1,
        };
        self.pieces[..count]
            .iter()
            .map(|(piece, _)| piece.length)
            .sum()
    }

    /// Before B this is the first stage, and after the end the last.
    pub fn stage(&self, distance: f64) -> Stage {
        [Stage::Swing, Stage::Enter, Stage::Round]
            .into_iter()
            .find(|&stage| distance.max(0.0) < self.end_of(stage))
            .unwrap_or(Stage::Exit)
    }

    /// In radians; 0 before B and after the end.
    pub fn steering_angle(&self, distance: f64) -> f64 {
        let (piece, _, within, _) = self.find(distance);
        self.side * (piece.angle + piece.slope * within)
    }

    /// Of the rear axle. Before B and after the end, the path runs straight.
    pub fn pose(&self, distance: f64) -> Pose {
        let (piece, start, within, beyond) = self.find(distance);
        let Pose { position, yaw } = piece
            .pose(start, within, self.wheelbase)
            .along_arc(0.0, beyond);
        Pose::new(position.x, self.side * position.y, self.side * yaw)
    }

    /// The piece at a distance, its start, the metres into it, and those past either end of the plan.
    fn find(&self, mut distance: f64) -> (Piece, Pose, f64, f64) {
        let mut index = 0;
        while index + 1 < self.pieces.len() && distance > self.pieces[index].0.length {
            distance -= self.pieces[index].0.length;
            index += 1;
        }
        let (piece, start) = self.pieces[index];
        let within = distance.min(piece.length).max(0.0);
        (piece, start, within, distance - within)
    }
}
