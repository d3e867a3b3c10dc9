//! Reads the objects of anyone's `SensorData` back into the vehicle frame, as detections.

use super::body::{Body, Kind};
use super::frames::Placement;
use super::messages::{
    DetectedItemHeader, DetectedMovingObject, DetectedStationaryObject, Dimension3d, Identifier,
    Orientation3d, SensorData, Vector2d, Vector3d,
};
use super::report::PREDICTED;
use super::{Vector3, age};
use crate::geometry::{Pose, Vector, bearing, distance_to_outline, edges, nearest_on_segment};
use crate::scene::{Detection, Object};

/// A detected object, in the terms of the scalar sensors.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    pub tracking_id: u64,
    pub ground_truth_id: Option<u64>,
    /// Bit k is set if the sensor with the id k + 1 is among those that have detected it.
    pub sources: u16,
    /// In the vehicle frame, with z above the road under the host, and its velocity over ground.
    /// Range and azimuth are those of its centre, or of the nearest point of its outline. Its id and
    /// its status are not set, and OSI has no field for its visibility.
    pub detection: Detection,
}

/// An object's message, in the sensor's frame.
struct Item<'a> {
    header: Option<&'a DetectedItemHeader>,
    kind: Kind,
    size: Option<Vector3>,
    position: Vector3,
    angles: Option<Vector3>,
    velocity: Option<Vector3>,
    polygon: &'a [Vector2d],
    position_rmse: Vector3,
    velocity_rmse: Vector3,
}

/// The moving objects and then the stationary ones, of a sensor that was at `placement`. `truth` finds
/// a body by its id and by whether it is stationary, for the gap of one without a size or a heading.
pub fn found<'a>(
    data: &'a SensorData,
    placement: &'a Placement,
    truth: impl Fn(u64, bool) -> Option<Body> + 'a,
) -> impl Iterator<Item = Found> + 'a {
    let items = data.moving_object.iter().map(Item::moving);
    let items = items.chain(data.stationary_object.iter().map(Item::stationary));
    items.map(move |item| {
        let id = |id: Option<&Identifier>| id.map(Identifier::value);
        let ground_truth_id = id(item
            .header
            .and_then(|header| header.ground_truth_id.first()));
        let is_incomplete = item.size.is_none() || item.angles.is_none();
        let body = ground_truth_id
            .filter(|_| is_incomplete)
            .and_then(|id| truth(id, item.kind.stationary));
        let sensors = item.header.iter().flat_map(|header| &header.sensor_id);
        let bit = |id: &Identifier| 1_u16.checked_shl(id.value().checked_sub(1)?.try_into().ok()?);
        let mut detection = item.detection(placement, body);
        detection.age = age::at_measurement(detection.age, data);
        Found {
            sources: sensors.filter_map(bit).fold(0, |bits, bit| bits | bit),
            tracking_id: id(item.header.and_then(|header| header.tracking_id.as_ref()))
                .unwrap_or(0),
            ground_truth_id,
            detection,
        }
    })
}

impl<'a> Item<'a> {
    fn moving(message: &'a DetectedMovingObject) -> Self {
        let base = message.base.as_ref();
        let rmse = message.base_rmse.as_ref();
        let candidates = message.candidate.iter();
        let likeliest = candidates.max_by(|a, b| a.probability().total_cmp(&b.probability()));
        let vehicle = likeliest
            .and_then(|candidate| candidate.vehicle_classification.clone())
            .unwrap_or_default();
        Self {
            header: message.header.as_ref(),
            kind: Kind {
                stationary: false,
                code: likeliest.map_or(0, |candidate| candidate.r#type()),
                vehicle: vehicle.r#type(),
                brake_lights: vehicle
                    .light_state
                    .map_or(0, |lights| lights.brake_light_state()),
            },
            size: base.and_then(|base| given(&base.dimension, Dimension3d::vector)),
            position: base
                .map(|base| Vector3d::vector(&base.position))
                .unwrap_or_default(),
            angles: base.and_then(|base| given(&base.orientation, Orientation3d::vector)),
            velocity: base.and_then(|base| given(&base.velocity, Vector3d::vector)),
            polygon: base.map_or(&[], |base| &base.base_polygon),
            position_rmse: rmse
                .map(|rmse| Vector3d::vector(&rmse.position))
                .unwrap_or_default(),
            velocity_rmse: rmse
                .map(|rmse| Vector3d::vector(&rmse.velocity))
                .unwrap_or_default(),
        }
    }

    fn stationary(message: &'a DetectedStationaryObject) -> Self {
        let base = message.base.as_ref();
        let rmse = message.base_rmse.as_ref();
        Self {
            header: message.header.as_ref(),
            kind: Kind {
                stationary: true,
                ..Kind::default()
            },
            size: base.and_then(|base| given(&base.dimension, Dimension3d::vector)),
            position: base
                .map(|base| Vector3d::vector(&base.position))
                .unwrap_or_default(),
            angles: base.and_then(|base| given(&base.orientation, Orientation3d::vector)),
            velocity: None,
            polygon: base.map_or(&[], |base| &base.base_polygon),
            position_rmse: rmse
                .map(|rmse| Vector3d::vector(&rmse.position))
                .unwrap_or_default(),
            velocity_rmse: Vector3::zeros(),
        }
    }

    fn detection(&self, placement: &Placement, truth: Option<Body>) -> Detection {
        let centre = placement.sensor_to_level(self.position);
        let over_ground = (self.velocity).map(|relative| {
            (placement.sensor_to_level(relative) + placement.carried_velocity(centre)).xy()
        });
        let yaw = self
            .angles
            .map(|angles| placement.angles_to_level(angles).z);
        let size = self.size.unwrap_or_default();
        let in_level = Object {
            id: 0,
            pose: Pose {
                position: centre.xy(),
                yaw: yaw.unwrap_or(-placement.mount.yaw),
            },
            length: size.x,
            width: size.y,
            velocity: over_ground.unwrap_or_default(),
            class: self.kind.class(),
            brake_lights: self.kind.brake_lights(),
        };
        let (point, gap) = if self.polygon.len() >= 3 {
            self.nearest_of_outline(centre.xy(), yaw.unwrap_or(0.0))
        } else {
            let whole = self.completed(in_level, truth, placement);
            (centre.xy(), whole.shape().distance_to(Vector::zeros()))
        };

        let sight = point.try_normalize(0.0).unwrap_or(Vector::x());
        let closing = in_level.velocity - placement.carried_velocity(Vector3::zeros()).xy();
        let has_velocity = over_ground.is_some() || self.kind.stationary;
        let ray = placement.to_sensor(point.push(centre.z));
        let [range_std_dev, across_std_dev] = along_and_across(self.position_rmse, sight);
        let range = point.norm();
        let azimuth_std_dev = if range > 0.0 {
            across_std_dev / range
        } else {
            0.0
        };
        // The azimuth's error adds to that of the velocity, and not to that of the range rate.
        let [along_std_dev, _] = along_and_across(self.velocity_rmse, sight);
        let turned = sight.perp(&closing) * azimuth_std_dev;
        Detection {
            object: in_level.to_parent(&placement.mount.axes()),
            range,
            azimuth: bearing(point),
            range_rate: if has_velocity {
                sight.dot(&closing)
            } else {
                0.0
            },
            gap,
            range_std_dev,
            azimuth_std_dev,
            z: centre.z - placement.ground.z,
            height: size.z,
            elevation: libm::atan2(ray.z, ray.xy().norm()),
            existence: self
                .header
                .and_then(|header| header.existence_probability)
                .unwrap_or(1.0),
            age: self.header.map_or(0.0, DetectedItemHeader::age),
            coasting: self
                .header
                .is_some_and(|header| header.measurement_state() == PREDICTED),
            range_rate_std_dev: (along_std_dev * along_std_dev - turned * turned)
                .max(0.0)
                .sqrt(),
            ..Detection::default()
        }
    }

    /// The outline's nearest point in the level frame, and the distance to the outline.
    fn nearest_of_outline(&self, position: Vector, yaw: f64) -> (Vector, f64) {
        let axes = Pose { position, yaw }.axes();
        let in_level =
            |corner: &Vector2d| axes.point_to_parent(Vector::new(corner.x(), corner.y()));
        let corners: Vec<_> = self.polygon.iter().map(in_level).collect();
        let nearest = edges(&corners)
            .map(|(start, end)| nearest_on_segment(Vector::zeros(), start, end))
            .min_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared()));
        (
            nearest.unwrap_or(position),
            distance_to_outline(Vector::zeros(), &corners),
        )
    }

    /// The box with the true size and heading where the message has none, so that its gap is right.
    fn completed(&self, mut object: Object, truth: Option<Body>, placement: &Placement) -> Object {
        // The size of an outlined body means nothing.
        if let Some(body) = truth.filter(|body| body.polygon.is_empty()) {
            if self.size.is_none() {
                object.length = body.size.x;
                object.width = body.size.y;
            }
            if self.angles.is_none() {
                object.pose.yaw = placement.level.pose_to_local(body.object().pose).yaw;
            }
        }
        object
    }
}

fn given<T>(field: &Option<T>, vector: fn(&Option<T>) -> Vector3) -> Option<Vector3> {
    field.is_some().then(|| vector(field))
}

/// The deviations along and across the line of sight that give `rmse` along the sensor's axes. OSI
/// leaves out how the axes are correlated, so near 45°, or where no pair fits, they count as independent.
fn along_and_across(rmse: Vector3, sight: Vector) -> [f64; 2] {
    /// The least cosine of twice the azimuth at which the two can be told apart.
    const LEAST_CONTRAST: f64 = 1e-3;
    let x = rmse.x * rmse.x;
    let y = rmse.y * rmse.y;
    let contrast = sight.x * sight.x - sight.y * sight.y;
    let difference = (x - y) / contrast;
    let fits = contrast.abs() > LEAST_CONTRAST && difference.abs() <= (x + y) * (1.0 + 1e-9);
    let difference = if fits { difference } else { (x - y) * contrast };
    [x + y + difference, x + y - difference].map(|twice| (twice.max(0.0) / 2.0).sqrt())
}
