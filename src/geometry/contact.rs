//! How near two footprints are to each other, and when they meet if one of them moves.

use super::{Shape, Vector, left_of};

/// Footprints that are at most this many metres apart touch.
pub(crate) const TOUCHING: f64 = 1e-7;
/// Boxes need a few steps of Newton's method, and a disc that only grazes needs some thirty.
const MAX_ITERATIONS: usize = 64;

impl Shape {
    pub fn moved(mut self, offset: Vector) -> Self {
        let (Self::Disc { centre, .. } | Self::Box { centre, .. }) = &mut self;
        *centre += offset;
        self
    }

    /// How far it reaches from its centre along a unit vector.
    pub fn reach_along(&self, direction: Vector) -> f64 {
        match *self {
            Self::Disc { radius, .. } => radius,
            Self::Box { forward, half, .. } => {
                half.x * forward.dot(&direction).abs() + half.y * forward.perp(&direction).abs()
            }
        }
    }

    /// The shortest distance between the two, which is 0 if they overlap.
    pub fn gap_to(&self, other: &Self) -> f64 {
        self.separation(other).norm()
    }

    /// When `other` first touches it, if `other` moves at `velocity` and that is by `horizon`.
    ///
    /// The gap is a convex function of time, so Newton's method never steps past a contact.
    pub fn time_to_contact(&self, other: &Self, velocity: Vector, horizon: f64) -> Option<f64> {
        let mut time = 0.0;
        for _ in 0..MAX_ITERATIONS {
            let separation = self.separation(&other.moved(velocity * time));
            let gap = separation.norm();
            if gap <= TOUCHING {
                return Some(time);
            }
            let closing_speed = -velocity.dot(&separation) / gap;
            time += gap / closing_speed;
            if !(closing_speed > 0.0 && time <= horizon) {
                return None;
            }
        }
        None
    }

    /// The least gap while `other` moves by `way` without touching it.
    pub fn least_gap(&self, other: &Self, way: Vector) -> f64 {
        if way.norm() <= TOUCHING {
            return self.gap_to(other);
        }
        // Of two convex footprints' nearest points, one is always a corner or on a disc.
        let passing = |moving: &Self, standing: &Self, way: Vector| {
            let gap_of_path = |start: Vector| Self::segment(start, start + way).gap_to(standing);
            match *moving {
                Self::Disc { centre, radius } => (gap_of_path(centre) - radius).max(0.0),
                Self::Box { .. } => {
                    (moving.corners().map(gap_of_path).into_iter()).fold(f64::INFINITY, f64::min)
                }
            }
        };
        passing(other, self, way).min(passing(self, other, -way))
    }

    /// The shortest vector from it to `other`, which is zero if they overlap.
    fn separation(&self, other: &Self) -> Vector {
        match (*self, *other) {
            (Self::Disc { centre, radius }, _) => shortened(other.way_from(centre), radius),
            (_, Self::Disc { centre, radius }) => -shortened(self.way_from(centre), radius),
            (Self::Box { forward: own, .. }, Self::Box { forward, .. }) => {
                let offset = other.centre() - self.centre();
                let parts_them = |axis: &Vector| {
                    offset.dot(axis).abs() > self.reach_along(*axis) + other.reach_along(*axis)
                };
                let axes = [own, left_of(own), forward, left_of(forward)];
                if !axes.iter().any(parts_them) {
                    return Vector::zeros();
                }
                let outward = self.corners().map(|corner| other.way_from(corner));
                let inward = other.corners().map(|corner| -self.way_from(corner));
                (outward.into_iter().chain(inward))
                    .min_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared()))
                    .unwrap_or_default()
            }
        }
    }

    /// The shortest vector from `point` to it, which is zero inside.
    fn way_from(&self, point: Vector) -> Vector {
        let offset = self.centre() - point;
        match *self {
            Self::Disc { radius, .. } => shortened(offset, radius),
            Self::Box { forward, half, .. } => {
                let excess = |axis: Vector, half: f64| {
                    let along = offset.dot(&axis);
                    axis * (along - along.clamp(-half.abs(), half.abs()))
                };
                excess(forward, half.x) + excess(left_of(forward), half.y)
            }
        }
    }
}

fn shortened(vector: Vector, by: f64) -> Vector {
    let length = vector.norm();
    if length <= by.max(0.0) {
        return Vector::zeros();
    }
    vector * (1.0 - by / length)
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::geometry::Pose;
    use crate::sensor::random_scenes::generator;

    /// The least distance from either outline to the other footprint, by a walk round each.
    fn walked_gap(one: &Shape, other: &Shape) -> f64 {
        let walk = |from: &Shape, to: &Shape| {
            let along = (-100..=100).map(|k| f64::from(k) / 100.0);
            let rim = along.flat_map(|k| [(k, 1.0), (k, -1.0), (1.0, k), (-1.0, k)]);
            (rim.map(|(x, y)| to.distance_to(from.point(x, y)))).fold(f64::INFINITY, f64::min)
        };
        walk(one, other).min(walk(other, one))
    }

    #[test]
    fn gaps_and_contacts_agree_with_a_walk_round_the_outlines_and_along_the_way() {
        let (mut contacts, mut misses) = (0, 0);
        for seed in 0..120 {
            let mut random = generator(seed);
            let mut shape = |x: f64| {
                let y = random.random_range(-3.0..3.0);
                let pose = Pose::new(x, y, random.random_range(-3.0..3.0));
                let length = random.random_range(-1.0..5.0_f64).max(0.0);
                Shape::new(pose, length, random.random_range(0.0..2.0))
            };
            let (one, other) = (shape(0.0), shape(4.0));
            assert!((one.gap_to(&other) - walked_gap(&one, &other)).abs() < 0.02);

            let way = Vector::new(-10.0, random.random_range(-3.0..3.0));
            let shares = (0..=400).map(|k| f64::from(k) / 400.0);
            let gaps: Vec<_> = shares
                .map(|share| (share, one.gap_to(&other.moved(way * share))))
                .collect();
            if let Some(time) = one.time_to_contact(&other, way, 1.0) {
                contacts += 1;
                assert!(one.gap_to(&other.moved(way * time)) <= TOUCHING);
                assert!(gaps.iter().all(|&(share, gap)| share >= time || gap > 0.0));
            } else {
                misses += 1;
                let least = gaps.iter().map(|it| it.1).fold(f64::INFINITY, f64::min);
                let excess = least - one.least_gap(&other, way);
                assert!(least > 0.0 && (-1e-9..0.02).contains(&excess), "{seed}");
            }
        }
        assert!(contacts > 20 && misses > 20);
    }
}
