//! Writes what the sampler has measured as the objects of a `SensorData`, in the sensor's frame.

use crate::formats::osi::Vector3;
use crate::formats::osi::body::Kind;
use crate::formats::osi::frames::Placement;
use crate::formats::osi::report::{Detected, Identity, Rmse};
use crate::formats::osi::surroundings::toggle_id;
use crate::geometry::{Pose, Vector, left_of};
use crate::sensor::{Ids, Measurement, Passes};

pub fn detected(
    seen: &Measurement,
    placement: &Placement,
    passes: Passes,
    ids: Ids,
    sensor_id: u64,
) -> Detected {
    let object = &seen.object;
    // An outline's position is only an anchor, which says nothing to one who gets no outline.
    let is_bare_anchor = !passes.size && seen.has_outline;
    let position = if is_bare_anchor {
        seen.point
    } else {
        object.pose.position
    }
    .push(seen.z);
    let over_ground = object.velocity.push(seen.particulars.climb);
    let relative = || placement.to_sensor(over_ground - placement.carried_velocity(position));
    let angles = || placement.angles_to_sensor(seen.particulars.lean.push(object.pose.yaw));
    Detected {
        identity: Identity {
            tracking_id: tracking_id(seen, ids),
            ground_truth_id: (!seen.is_ghost).then(|| source_id(seen)),
            age: seen.track.age,
            existence: seen.track.existence,
            is_predicted: seen.track.coasted.is_some(),
            sensor_id,
            sources: None,
        },
        kind: kind(seen, passes),
        size: (passes.size).then(|| Vector3::new(object.length, object.width, seen.height)),
        position: placement.to_sensor(position),
        angles: passes.yaw.then(angles),
        facing: passes.yaw.then_some(object.pose.yaw + placement.mount.yaw),
        velocity: passes.velocity.then(relative),
        rmse: rmse(seen, placement, passes),
    }
}

/// The corners of a measured outline in the frame in which the message gives its object.
pub fn polygon(
    seen: &Measurement,
    corners: impl Iterator<Item = Vector>,
    passes: Passes,
) -> impl Iterator<Item = Vector> {
    let Pose { position, yaw } = seen.object.pose;
    let yaw = if passes.yaw { yaw } else { 0.0 };
    let axes = Pose { position, yaw }.axes();
    corners.map(move |corner| axes.point_to_local(corner))
}

/// The ground truth's id of the object behind a measurement, or the id of a ghost.
fn source_id(seen: &Measurement) -> u64 {
    toggle_id(
        seen.object.id.cast_unsigned(),
        Kind::from_codes(seen.particulars.codes),
    )
}

/// The id under which a measurement stands in the message.
pub fn tracking_id(seen: &Measurement, ids: Ids) -> u64 {
    match ids {
        Ids::Input => source_id(seen),
        Ids::Local => seen.track.id.cast_unsigned(),
    }
}

/// The ground truth's own codes, which are finer than a class, unless the sensor has mistaken that.
fn kind(seen: &Measurement, passes: Passes) -> Kind {
    let mut kind = Kind::from_codes(seen.particulars.codes);
    if seen.is_misclassified {
        kind = kind.taken_for(seen.object.class);
    }
    if !passes.class {
        kind.code = 0;
        kind.vehicle = 0;
    }
    if !passes.brake_lights {
        kind.brake_lights = 0;
    }
    kind
}

fn rmse(seen: &Measurement, placement: &Placement, passes: Passes) -> Rmse {
    let std_dev = seen.reported_std_dev();
    // From along and across the line of sight to along the sensor's axes.
    let along_axes = |along: f64, across: f64| {
        let sight = seen.sight();
        let along = placement.to_sensor(sight.push(0.0)) * along;
        let across = placement.to_sensor(left_of(sight).push(0.0)) * across;
        along.zip_map(&across, |a, b| (a * a + b * b).sqrt())
    };
    let has_position_noise = std_dev.range > 0.0 || std_dev.azimuth > 0.0;
    let has_velocity_noise = std_dev.along_velocity > 0.0 || std_dev.cross_velocity > 0.0;
    Rmse {
        size: (passes.size && std_dev.size > 0.0)
            .then(|| Vector3::new(std_dev.size, std_dev.size, 0.0)),
        position: has_position_noise
            .then(|| along_axes(std_dev.range, seen.range * std_dev.azimuth)),
        angles: (passes.yaw && std_dev.yaw > 0.0).then(|| Vector3::z() * std_dev.yaw),
        velocity: (passes.velocity && has_velocity_noise)
            .then(|| along_axes(std_dev.along_velocity, std_dev.cross_velocity)),
    }
}
