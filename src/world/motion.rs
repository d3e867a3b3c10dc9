//! How things in the world move between the states that are known.

use crate::geometry::{Pose, Vector, bearing, wrap};
use crate::scene::Object;

/// Each axle is this share of a vehicle's length from its centre.
pub const AXLE_SHARE: f64 = 0.35;

/// The pose of a vehicle whose axles are both on a line. `point` gives the line at a distance
/// ahead of the vehicle's centre.
pub fn between_axles(length: f64, point: impl Fn(f64) -> Vector) -> Pose {
    let reach = (AXLE_SHARE * length).max(0.05);
    let (rear, front) = (point(-reach), point(reach));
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

/// The object `share` of the way from one state to the next. It turns the shorter way.
pub fn blend(from: &Object, to: &Object, share: f64) -> Object {
    if share >= 1.0 - 1e-9 {
        return *to;
    }
    let turn = wrap(to.pose.yaw - from.pose.yaw);
    Object {
        pose: Pose {
            position: from.pose.position + (to.pose.position - from.pose.position) * share,
            yaw: wrap(from.pose.yaw + turn * share),
        },
        length: from.length + (to.length - from.length) * share,
        width: from.width + (to.width - from.width) * share,
        velocity: from.velocity + (to.velocity - from.velocity) * share,
        ..*from
    }
}
