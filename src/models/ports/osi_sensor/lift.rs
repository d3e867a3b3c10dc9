//! Gives the pipeline's detections back their third dimension, in the sensor's frame.

use crate::formats::osi::Vector3;
use crate::formats::osi::body::{Body, Kind};
use crate::formats::osi::frames::Placement;
use crate::formats::osi::report::{Detected, Identity};
use crate::geometry::direction;
use crate::scene::Detection;
use crate::sensor::Passes;

/// `seen` is in the level frame. A ghost has no body, and is at the sensor's height.
pub fn lift(
    seen: &Detection,
    body: Option<&Body>,
    identity: Identity,
    placement: &Placement,
    passes: Passes,
) -> Detected {
    let ghost = Body {
        position: Vector3::z() * placement.height,
        ..Body::default()
    };
    let (body, object) = (body.unwrap_or(&ghost), &seen.object);
    let position = object
        .pose
        .position
        .push(body.position.z - placement.height);
    let over_ground = object
        .velocity
        .push(body.velocity.map_or(0.0, |velocity| velocity.z));
    let measured = |passes: bool, code| if passes { code } else { 0 };
    Detected {
        identity,
        kind: Kind {
            stationary: body.kind.stationary,
            code: measured(passes.class, body.kind.code),
            vehicle: measured(passes.class, body.kind.vehicle),
            brake_lights: measured(passes.brake_lights, body.kind.brake_lights),
        },
        size: passes
            .size
            .then(|| Vector3::new(object.length, object.width, body.size.z)),
        position: placement.to_sensor(position),
        angles: passes
            .yaw
            .then(|| placement.angles_to_sensor(body.angles.xy().push(object.pose.yaw))),
        velocity: passes
            .velocity
            .then(|| placement.to_sensor(over_ground - placement.carried_velocity(position))),
        position_rmse: position_rmse(seen, placement),
    }
}

/// The noise along and across the line of sight, as deviations along the sensor's axes.
fn position_rmse(seen: &Detection, placement: &Placement) -> Option<Vector3> {
    if seen.range_std_dev == 0.0 && seen.azimuth_std_dev == 0.0 {
        return None;
    }
    let sight = direction(seen.azimuth);
    let along = placement.to_sensor(sight.push(0.0)) * seen.range_std_dev;
    let across = placement.to_sensor(Vector3::new(-sight.y, sight.x, 0.0))
        * (seen.range * seen.azimuth_std_dev);
    Some(along.zip_map(&across, |along, across| {
        (along * along + across * across).sqrt()
    }))
}
