//! How things in the world move between the states that are known.

use crate::geometry::{Pose, Vector, bearing};

/// Each axle is this share of a vehicle's length from its centre.
pub const AXLE_SHARE: f64 = 0.35;

/// From the centre of a vehicle to either axle, in metres.
pub fn axle_reach(length: f64) -> f64 {
    (AXLE_SHARE * length).max(0.05)
}

/// The pose of a vehicle whose axles are both on a line. `point` gives the line at a distance
/// ahead of the vehicle's centre.
pub fn between_axles(length: f64, point: impl Fn(f64) -> Vector) -> Pose {
    let reach = axle_reach(length);
    on_axles([point(-reach), point(reach)])
}

/// The pose of a vehicle's centre.
pub fn on_axles([rear, front]: [Vector; 2]) -> Pose {
    Pose {
        position: (rear + front) / 2.0,
        yaw: bearing(front - rear),
    }
}

/// Rises from 0 to 1 as `share` does, with no jump in slope or curvature. Also gives the slope.
pub fn smooth_step(share: f64) -> (f64, f64) {
    let x = share.clamp(0.0, 1.0);
    let rest = x * (1.0 - x);
    (
        x * x * x * (10.0 + x * (6.0 * x - 15.0)),
        30.0 * rest * rest,
    )
}
