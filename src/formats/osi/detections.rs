//! Reads the objects of anyone's `SensorData` back into the vehicle frame's plane.

use super::Vector3;
use super::body::Kind;
use super::frames::Placement;
use super::messages::{
    DetectedItemHeader, DetectedMovingObject, DetectedStationaryObject, Dimension3d, Identifier,
    Orientation3d, SensorData, Vector3d,
};
use crate::geometry::{Pose, Vector, bearing};
use crate::scene::Object;

/// A detected object, in the terms of the scalar sensors.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    pub tracking_id: u64,
    pub ground_truth_id: Option<u64>,
    /// In the vehicle frame, with its velocity over ground. Its id is not set.
    pub object: Object,
    /// From the sensor to its centre.
    pub range: f64,
    pub azimuth: f64,
    pub range_rate: f64,
    pub gap: f64,
}

/// An object's message, in the sensor's frame.
struct Item<'a> {
    header: &'a Option<DetectedItemHeader>,
    kind: Kind,
    size: Vector3,
    position: Vector3,
    angles: Option<Vector3>,
    velocity: Option<Vector3>,
}

/// The moving objects and then the stationary ones, of a sensor that was at `placement`.
pub fn found<'a>(
    data: &'a SensorData,
    placement: &'a Placement,
) -> impl Iterator<Item = Found> + 'a {
    let items = data.moving_object.iter().map(Item::moving);
    let items = items.chain(data.stationary_object.iter().map(Item::stationary));
    items.map(|item| item.place(placement))
}

impl<'a> Item<'a> {
    fn moving(message: &'a DetectedMovingObject) -> Self {
        let base = message.base.clone().unwrap_or_default();
        let likeliest = message
            .candidate
            .iter()
            .max_by(|a, b| a.probability().total_cmp(&b.probability()));
        let vehicle = likeliest
            .and_then(|candidate| candidate.vehicle_classification.clone())
            .unwrap_or_default();
        Self {
            header: &message.header,
            kind: Kind {
                stationary: false,
                code: likeliest.map_or(0, |candidate| candidate.r#type()),
                vehicle: vehicle.r#type(),
                brake_lights: vehicle
                    .light_state
                    .map_or(0, |lights| lights.brake_light_state()),
            },
            size: Dimension3d::vector(&base.dimension),
            position: Vector3d::vector(&base.position),
            angles: base
                .orientation
                .is_some()
                .then(|| Orientation3d::vector(&base.orientation)),
            velocity: base
                .velocity
                .is_some()
                .then(|| Vector3d::vector(&base.velocity)),
        }
    }

    fn stationary(message: &'a DetectedStationaryObject) -> Self {
        let base = message.base.clone().unwrap_or_default();
        Self {
            header: &message.header,
            kind: Kind {
                stationary: true,
                ..Kind::default()
            },
            size: Dimension3d::vector(&base.dimension),
            position: Vector3d::vector(&base.position),
            angles: base
                .orientation
                .is_some()
                .then(|| Orientation3d::vector(&base.orientation)),
            velocity: None,
        }
    }

    fn place(&self, placement: &Placement) -> Found {
        let (point, mount) = (
            placement.sensor_to_level(self.position),
            placement.mount.axes(),
        );
        let over_ground = (self.velocity).map(|relative| {
            (placement.sensor_to_level(relative) + placement.carried_velocity(point)).xy()
        });
        let yaw = self
            .angles
            .map(|angles| placement.angles_to_level(angles).z);
        let in_level = Object {
            id: 0,
            pose: Pose {
                position: point.xy(),
                yaw: yaw.unwrap_or(-placement.mount.yaw),
            },
            length: self.size.x,
            width: self.size.y,
            velocity: over_ground.unwrap_or_default(),
            class: self.kind.class(),
            brake_lights: self.kind.brake_lights(),
        };
        let closing = in_level.velocity - placement.carried_velocity(Vector3::zeros()).xy();
        let sight = point.xy().try_normalize(0.0).unwrap_or(Vector::x());
        let header = self.header.as_ref();
        Found {
            tracking_id: header
                .and_then(|header| header.tracking_id.as_ref())
                .map_or(0, Identifier::value),
            ground_truth_id: header
                .and_then(|header| header.ground_truth_id.first())
                .map(Identifier::value),
            object: in_level.to_parent(&mount),
            range: point.xy().norm(),
            azimuth: bearing(point.xy()),
            range_rate: if over_ground.is_some() || self.kind.stationary {
                sight.dot(&closing)
            } else {
                0.0
            },
            gap: in_level.shape().distance_to(Vector::zeros()),
        }
    }
}
