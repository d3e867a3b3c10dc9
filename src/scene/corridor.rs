//! The corridor that the vehicle will drive through if it holds its speed and yaw rate.

use super::Ego;
use crate::geometry::{Shape, Vector, edges, nearest_on_segment};

/// Below this many metres per second, the yaw rate says nothing about the path.
const LEAST_SPEED: f64 = 0.1;
/// So many halvings find where an edge of a kilometre enters the band to a micrometre.
const BISECTIONS: usize = 30;

/// A band around an arc from the vehicle frame's origin, forward and for at most half a turn.
pub(crate) struct Corridor {
    curvature: f64,
    half_width: f64,
}

impl Corridor {
    pub fn new(ego: &Ego, width: f64) -> Self {
        let moves = ego.velocity.x.abs() >= LEAST_SPEED;
        Self {
            curvature: if moves {
                ego.yaw_rate / ego.velocity.x
            } else {
                0.0
            },
            half_width: width / 2.0,
        }
    }

    /// Whether any part of a footprint in the vehicle frame lies in the band.
    pub fn is_reached_by(&self, shape: &Shape) -> bool {
        if let Shape::Disc { centre, radius } = *shape {
            return centre.x + radius > 0.0
                && self.offset(centre).abs() <= self.half_width + radius;
        }
        // Most objects are in other lanes, and the offset changes no faster than the position.
        if self.offset(shape.centre()).abs() > self.half_width + shape.radius() + 1e-9 {
            return false;
        }
        let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
        for (start, end) in edges(&shape.corners()).filter_map(part_ahead) {
            for offset in
                [start, end, self.turning_point(start, end)].map(|point| self.offset(point))
            {
                (least, most) = (least.min(offset), most.max(offset));
            }
        }
        least <= self.half_width && most >= -self.half_width
    }

    /// The distance from `viewer` to the part of an edge that lies in the band, if any does.
    pub fn distance_to_part(&self, viewer: Vector, start: Vector, end: Vector) -> Option<f64> {
        let (start, end) = part_ahead((start, end))?;
        let middle = self.turning_point(start, end);
        let distance = |end: Vector| {
            let (from, to) = self.clip(middle, end)?;
            Some((nearest_on_segment(viewer, from, to) - viewer).norm())
        };
        [start, end]
            .into_iter()
            .filter_map(distance)
            .reduce(f64::min)
    }

    /// The part in the band of a segment along which the offset only rises or only falls.
    fn clip(&self, start: Vector, end: Vector) -> Option<(Vector, Vector)> {
        let rises = self.offset(start) <= self.offset(end);
        let (right, left) = if rises { (start, end) } else { (end, start) };
        if self.offset(right) > self.half_width || self.offset(left) < -self.half_width {
            return None;
        }
        let crossing = |border: f64| {
            let halve = |(right, left): (Vector, Vector), _| {
                let middle = (right + left) / 2.0;
                if self.offset(middle) < border {
                    (middle, left)
                } else {
                    (right, middle)
                }
            };
            (0..BISECTIONS).fold((right, left), halve)
        };
        Some((crossing(-self.half_width).0, crossing(self.half_width).1))
    }

    /// Along an edge, the offset is extreme at the ends or at this point, nearest to the arc's centre.
    fn turning_point(&self, start: Vector, end: Vector) -> Vector {
        if self.curvature.abs() > 1e-9 {
            nearest_on_segment(Vector::y() / self.curvature, start, end)
        } else {
            start
        }
    }

    /// The distance to the left of the arc, in a form that stays exact as the arc straightens.
    fn offset(&self, point: Vector) -> f64 {
        let from_centre = point * self.curvature - Vector::y();
        (2.0 * point.y - self.curvature * point.norm_squared()) / (1.0 + from_centre.norm())
    }
}

fn part_ahead((start, end): (Vector, Vector)) -> Option<(Vector, Vector)> {
    let on_axle = || start + (end - start) * (start.x / (start.x - end.x));
    match (start.x > 0.0, end.x > 0.0) {
        (true, true) => Some((start, end)),
        (true, false) => Some((start, on_axle())),
        (false, true) => Some((on_axle(), end)),
        (false, false) => None,
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::sensor::random_scenes::{crowd, generator};

    #[test]
    fn the_corridor_agrees_with_a_walk_along_the_arc() {
        let mut reached = 0;
        for seed in 0..100 {
            let mut random = generator(seed);
            let radius: f64 =
                [-1.0, 1.0][seed as usize % 2] * 10_f64.powf(random.random_range(1.2..5.0));
            let ego = Ego {
                velocity: Vector::new(20.0, 0.0),
                yaw_rate: 20.0 / radius,
                ..Ego::default()
            };
            let angles = (0..2000).map(|k| 0.05 * f64::from(k) / radius);
            let angles = angles.take_while(|angle| angle.abs() < std::f64::consts::PI);
            let arc: Vec<_> = angles
                .map(|angle| Vector::new(angle.sin(), 1.0 - angle.cos()) * radius)
                .collect();
            for shape in crowd(&mut random, 40, 40.0)
                .iter()
                .map(|object| object.shape())
            {
                let distance = arc
                    .iter()
                    .map(|&point| shape.distance_to(point))
                    .fold(f64::MAX, f64::min);
                let is_reached = Corridor::new(&ego, 3.0).is_reached_by(&shape);
                if shape.centre().x + shape.radius() < 0.0 {
                    assert!(!is_reached);
                } else if shape.centre().x > shape.radius() && (distance - 1.5).abs() > 0.01 {
                    assert_eq!(is_reached, distance < 1.5, "seed {seed}: {shape:?}");
                    reached += u32::from(is_reached);
                }
            }
        }
        assert!(reached > 100);
    }
}
