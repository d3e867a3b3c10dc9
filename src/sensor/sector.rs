//! A cone of limited range about the sensor's axis.

use std::f64::consts::PI;

use super::effects::Draws;
use super::limits::{SettingError, require_positive};
use crate::geometry::{Vector, bearing, direction};

#[derive(Clone, Copy, Debug)]
pub(super) struct Sector {
    pub range: f64,
    /// Half the field of view, at most π.
    pub half_angle: f64,
    /// The direction of the left edge.
    edge: Vector,
}

impl Sector {
    pub fn new(range: f64, field_of_view: f64) -> Result<Self, SettingError> {
        require_positive("range", range)?;
        require_positive("field_of_view", field_of_view)?;
        Ok(Self::within(range, field_of_view / 2.0))
    }

    /// All within `range`, and within `half_angle` of the axis.
    pub fn within(range: f64, half_angle: f64) -> Self {
        let half_angle = half_angle.min(PI);
        Self {
            range,
            half_angle,
            edge: direction(half_angle),
        }
    }

    pub fn shortened(self, factor: f64) -> Self {
        let range = self.range * factor;
        Self { range, ..self }
    }

    /// The border belongs to the sector.
    pub fn contains(&self, point: Vector) -> bool {
        let exactly = || point.norm() <= self.range && bearing(point).abs() <= self.half_angle;
        self.decide(point, 0.0).unwrap_or_else(exactly)
    }

    /// The decision for a whole disc, if it is clear of the border.
    pub fn decide(&self, centre: Vector, radius: f64) -> Option<bool> {
        let beyond_range = centre.norm() - self.range;
        // Mirrored to the left, the disc has only the line of the left edge to cross.
        let beyond_edge = if self.half_angle < PI {
            self.edge.perp(&Vector::new(centre.x, centre.y.abs()))
        } else {
            f64::NEG_INFINITY
        };
        let beyond = beyond_range.max(beyond_edge);
        (beyond.abs() > radius + 1e-9).then_some(beyond < 0.0)
    }

    /// A point drawn evenly from the sector.
    pub fn random_point(&self, draws: &mut Draws) -> Vector {
        let range = self.range * draws.uniform().sqrt();
        direction(self.half_angle * (2.0 * draws.uniform() - 1.0)) * range
    }
}
