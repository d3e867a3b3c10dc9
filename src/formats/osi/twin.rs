//! The plain way from a message to a [`View`], which the streaming decoder is held to.

use prost::Message;

use super::body::{Body, Kind};
use super::frames::Mounting;
use super::messages::{
    Dimension3d, GroundTruth, Identifier, MovingObject, Orientation3d, SensorView,
    StationaryObject, Vector2d, Vector3d,
};
use super::view::View;
use super::wire::Read;
use crate::geometry::Vector;
use crate::scene::Corners;

/// Holds both of the streaming decoder's readings of any bytes to the plain ones.
pub fn assert_agrees(bytes: &[u8]) {
    let compare = |read: fn(&mut View, &[u8]) -> Read, plain: Option<SensorView>| {
        let mut streamed = View::default();
        let outcome = read(&mut streamed, bytes);
        // The plain decoder also looks into the lanes, and so refuses more.
        if let Some(plain) = plain {
            assert_eq!(outcome, Ok(()));
            // As text, in which NaN equals itself.
            assert_eq!(format!("{streamed:?}"), format!("{:?}", view(&plain)));
        }
    };
    compare(View::read, SensorView::decode(bytes).ok());
    let in_a_view = |truth| SensorView {
        global_ground_truth: Some(truth),
        ..SensorView::default()
    };
    compare(
        View::read_ground_truth,
        GroundTruth::decode(bytes).ok().map(in_a_view),
    );
}

pub fn view(message: &SensorView) -> View {
    let truth = message.global_ground_truth.clone().unwrap_or_default();
    let mut moving_corners = Vec::new();
    let mut stationary_corners = Vec::new();
    View {
        stamp: (message.timestamp.as_ref().or(truth.timestamp.as_ref())).map(|time| time.stamp()),
        host_id: id(&message.host_vehicle_id).or(id(&truth.host_vehicle_id)),
        sensor_id: id(&message.sensor_id),
        mounting: message.mounting_position.as_ref().map(Mounting::from),
        precipitation: truth
            .environmental_conditions
            .unwrap_or_default()
            .precipitation(),
        moving: truth
            .moving_object
            .iter()
            .map(|it| moving(it, &mut moving_corners))
            .collect(),
        stationary: truth
            .stationary_object
            .iter()
            .map(|it| stationary(it, &mut stationary_corners))
            .collect(),
        moving_corners,
        stationary_corners,
        ..View::default()
    }
}

fn id(message: &Option<Identifier>) -> Option<u64> {
    message.as_ref().map(Identifier::value)
}

fn polygon(points: &[Vector2d], corners: &mut Vec<Vector>) -> Corners {
    Corners::append(
        corners,
        points.iter().map(|point| Vector::new(point.x(), point.y())),
    )
}

fn lacks_height(size: &Option<Dimension3d>) -> bool {
    size.as_ref().is_none_or(|size| size.height.is_none())
}

fn moving(message: &MovingObject, corners: &mut Vec<Vector>) -> Body {
    let base = message.base.clone().unwrap_or_default();
    let vehicle = message.vehicle_classification.clone().unwrap_or_default();
    let lanes = message
        .moving_object_classification
        .iter()
        .flat_map(|it| &it.assigned_lane_id);
    Body {
        lane: lanes
            .chain(&message.assigned_lane_id)
            .next()
            .map(Identifier::value),
        trailer: id(&vehicle.trailer_id),
        polygon: polygon(&base.base_polygon, corners),
        lacks_height: lacks_height(&base.dimension),
        id: id(&message.id).unwrap_or(0),
        kind: Kind {
            stationary: false,
            code: message.r#type(),
            vehicle: vehicle.r#type(),
            brake_lights: vehicle.light_state.unwrap_or_default().brake_light_state(),
        },
        size: Dimension3d::vector(&base.dimension),
        position: Vector3d::vector(&base.position),
        angles: Orientation3d::vector(&base.orientation),
        velocity: base
            .velocity
            .is_some()
            .then(|| Vector3d::vector(&base.velocity)),
        rates: base
            .orientation_rate
            .is_some()
            .then(|| Orientation3d::vector(&base.orientation_rate)),
        to_rear: Vector3d::vector(
            &message
                .vehicle_attributes
                .clone()
                .unwrap_or_default()
                .bbcenter_to_rear,
        ),
    }
}

fn stationary(message: &StationaryObject, corners: &mut Vec<Vector>) -> Body {
    let base = message.base.clone().unwrap_or_default();
    Body {
        id: id(&message.id).unwrap_or(0),
        kind: Kind {
            stationary: true,
            code: message.classification.clone().unwrap_or_default().r#type(),
            ..Kind::default()
        },
        size: Dimension3d::vector(&base.dimension),
        position: Vector3d::vector(&base.position),
        angles: Orientation3d::vector(&base.orientation),
        polygon: polygon(&base.base_polygon, corners),
        lacks_height: lacks_height(&base.dimension),
        ..Body::default()
    }
}
