//! The fields of OSI's messages that are read or written here, under OSI's names and numbers.
//!
//! Each is declared once. The plain codec, the numbers that the streaming codec uses, and the schema
//! in an MCAP file derive from that. An enumeration is an `int32`, which is the same on the wire.

use super::{NANOS, Stamp, Vector3};

/// A field, as a schema describes it.
pub struct Field {
    pub number: u32,
    pub name: &'static str,
    pub repeated: bool,
    /// A scalar type of protobuf, or `message`.
    pub kind: &'static str,
    /// The name of its message type, or nothing.
    pub message: &'static str,
}

#[rustfmt::skip]
macro_rules! field_type {
    (optional $($kind:tt)+) => { Option<field_type!($($kind)+)> };
    (repeated $($kind:tt)+) => { Vec<field_type!($($kind)+)> };
    (message $message:ident) => { $message };
    (double) => { f64 };
    (int32) => { i32 };
    (int64) => { i64 };
    (uint32) => { u32 };
    (uint64) => { u64 };
    (bool) => { bool };
}

macro_rules! messages {
    ($($name:ident { $($label:ident $kind:ident $(<$message:ident>)? $field:ident = $number:tt;)+ })+) => {
        $(#[derive(Clone, PartialEq, prost::Message)]
        pub struct $name {
            $(#[prost($kind, $label, tag = $number)]
            pub $field: field_type!($label $kind $($message)?),)+
        })+

        /// The number of each field, as `tag::Message::field`.
        #[allow(non_snake_case, non_upper_case_globals, dead_code)]
        pub mod tag {
            $(pub mod $name { $(pub const $field: u32 = $number;)+ })+
        }

        /// Each message with its fields.
        pub const SCHEMA: &[(&str, &[Field])] = &[$((stringify!($name), &[$(Field {
            number: $number,
            name: stringify!($field),
            repeated: matches!(stringify!($label).as_bytes(), b"repeated"),
            kind: stringify!($kind),
            message: concat!($(stringify!($message))?),
        }),+])),+];
    };
}

messages! {
    InterfaceVersion {
        optional uint32 version_major = 1;
        optional uint32 version_minor = 2;
        optional uint32 version_patch = 3;
    }
    Timestamp { optional int64 seconds = 1; optional uint32 nanos = 2; }
    Identifier { optional uint64 value = 1; }
    Vector2d { optional double x = 1; optional double y = 2; }
    Vector3d { optional double x = 1; optional double y = 2; optional double z = 3; }
    Dimension3d { optional double length = 1; optional double width = 2; optional double height = 3; }
    Orientation3d { optional double roll = 1; optional double pitch = 2; optional double yaw = 3; }
    Spherical3d { optional double distance = 1; optional double azimuth = 2; optional double elevation = 3; }
    MountingPosition {
        optional message<Vector3d> position = 1;
        optional message<Orientation3d> orientation = 2;
    }
    BaseStationary {
        optional message<Dimension3d> dimension = 1;
        optional message<Vector3d> position = 2;
        optional message<Orientation3d> orientation = 3;
        repeated message<Vector2d> base_polygon = 4;
    }
    BaseMoving {
        optional message<Dimension3d> dimension = 1;
        optional message<Vector3d> position = 2;
        optional message<Orientation3d> orientation = 3;
        optional message<Vector3d> velocity = 4;
        optional message<Orientation3d> orientation_rate = 6;
        repeated message<Vector2d> base_polygon = 7;
    }

    SensorView {
        optional message<InterfaceVersion> version = 1;
        optional message<Timestamp> timestamp = 2;
        optional message<Identifier> sensor_id = 3;
        optional message<MountingPosition> mounting_position = 4;
        optional message<GroundTruth> global_ground_truth = 7;
        optional message<Identifier> host_vehicle_id = 8;
    }
    GroundTruth {
        optional message<InterfaceVersion> version = 1;
        optional message<Timestamp> timestamp = 2;
        optional message<Identifier> host_vehicle_id = 3;
        repeated message<StationaryObject> stationary_object = 4;
        repeated message<MovingObject> moving_object = 5;
        repeated message<Labelled> traffic_sign = 6;
        repeated message<Labelled> road_marking = 8;
        repeated message<LaneBoundary> lane_boundary = 9;
        repeated message<Lane> lane = 10;
        optional message<EnvironmentalConditions> environmental_conditions = 12;
    }
    Labelled { optional message<Identifier> id = 1; }
    EnvironmentalConditions { optional int32 precipitation = 6; }
    StationaryObject {
        optional message<Identifier> id = 1;
        optional message<BaseStationary> base = 2;
        optional message<StationaryClassification> classification = 3;
    }
    StationaryClassification { optional int32 r#type = 1; }
    MovingObject {
        optional message<Identifier> id = 1;
        optional message<BaseMoving> base = 2;
        optional int32 r#type = 3;
        repeated message<Identifier> assigned_lane_id = 4;
        optional message<VehicleAttributes> vehicle_attributes = 5;
        optional message<VehicleClassification> vehicle_classification = 6;
        optional message<MovingObjectClassification> moving_object_classification = 9;
        optional message<PedestrianAttributes> pedestrian_attributes = 12;
    }
    PedestrianAttributes { optional message<Vector3d> bbcenter_to_root = 1; }
    MovingObjectClassification { repeated message<Identifier> assigned_lane_id = 1; }
    VehicleAttributes { optional message<Vector3d> bbcenter_to_rear = 4; }
    VehicleClassification {
        optional int32 r#type = 1;
        optional message<LightState> light_state = 2;
        optional message<Identifier> trailer_id = 4;
    }
    LightState { optional int32 brake_light_state = 7; }
    Lane { optional message<Identifier> id = 1; optional message<LaneClassification> classification = 2; }
    LaneClassification {
        optional int32 r#type = 1;
        repeated message<Vector3d> centerline = 3;
        optional bool centerline_is_driving_direction = 4;
        repeated message<Identifier> left_adjacent_lane_id = 5;
        repeated message<Identifier> right_adjacent_lane_id = 6;
        repeated message<LanePairing> lane_pairing = 7;
        repeated message<Identifier> right_lane_boundary_id = 8;
        repeated message<Identifier> left_lane_boundary_id = 9;
    }
    LanePairing {
        optional message<Identifier> antecessor_lane_id = 1;
        optional message<Identifier> successor_lane_id = 2;
    }
    LaneBoundary {
        optional message<Identifier> id = 1;
        repeated message<BoundaryPoint> boundary_line = 2;
        optional message<BoundaryClassification> classification = 3;
    }
    BoundaryPoint { optional message<Vector3d> position = 1; optional double width = 2; }
    BoundaryClassification { optional int32 r#type = 1; optional int32 color = 2; }

    SensorViewConfiguration {
        optional message<InterfaceVersion> version = 1;
        optional message<Identifier> sensor_id = 2;
        optional message<MountingPosition> mounting_position = 3;
        optional double field_of_view_horizontal = 5;
        optional double field_of_view_vertical = 6;
        optional double range = 7;
        optional message<Timestamp> update_cycle_time = 8;
        optional message<Timestamp> update_cycle_offset = 9;
        optional message<Timestamp> simulation_start_time = 10;
    }
    TrafficUpdate {
        optional message<InterfaceVersion> version = 1;
        optional message<Timestamp> timestamp = 2;
        repeated message<MovingObject> update = 3;
    }

    SensorData {
        optional message<InterfaceVersion> version = 1;
        optional message<Timestamp> timestamp = 2;
        optional message<Identifier> sensor_id = 5;
        optional message<MountingPosition> mounting_position = 6;
        repeated message<SensorView> sensor_view = 8;
        optional message<Timestamp> last_measurement_time = 9;
        optional message<DetectedEntityHeader> stationary_object_header = 10;
        repeated message<DetectedStationaryObject> stationary_object = 11;
        optional message<DetectedEntityHeader> moving_object_header = 12;
        repeated message<DetectedMovingObject> moving_object = 13;
        optional message<DetectedEntityHeader> lane_boundary_header = 20;
        repeated message<DetectedLaneBoundary> lane_boundary = 21;
        optional message<FeatureData> feature_data = 26;
    }
    DetectedEntityHeader {
        optional message<Timestamp> measurement_time = 1;
        optional uint64 cycle_counter = 2;
        optional int32 data_qualifier = 3;
    }
    DetectedItemHeader {
        optional message<Identifier> tracking_id = 1;
        repeated message<Identifier> ground_truth_id = 2;
        optional double existence_probability = 3;
        optional double age = 4;
        optional int32 measurement_state = 5;
        repeated message<Identifier> sensor_id = 6;
    }
    DetectedStationaryObject {
        optional message<DetectedItemHeader> header = 1;
        optional message<BaseStationary> base = 2;
        optional message<BaseStationary> base_rmse = 3;
        repeated message<CandidateStationaryObject> candidate = 4;
    }
    CandidateStationaryObject {
        optional double probability = 1;
        optional message<StationaryClassification> classification = 2;
    }
    DetectedMovingObject {
        optional message<DetectedItemHeader> header = 1;
        optional message<BaseMoving> base = 2;
        optional message<BaseMoving> base_rmse = 3;
        repeated message<CandidateMovingObject> candidate = 8;
    }
    CandidateMovingObject {
        optional double probability = 1;
        optional int32 r#type = 2;
        optional message<VehicleClassification> vehicle_classification = 3;
        optional message<Orientation3d> head_pose = 4;
        optional message<Orientation3d> upper_body_pose = 5;
    }
    DetectedLaneBoundary {
        optional message<DetectedItemHeader> header = 1;
        repeated message<CandidateLaneBoundary> candidate = 2;
        repeated message<BoundaryPoint> boundary_line = 3;
    }
    CandidateLaneBoundary {
        optional double probability = 1;
        optional message<BoundaryClassification> classification = 2;
    }
    FeatureData {
        optional message<InterfaceVersion> version = 1;
        repeated message<LidarDetectionData> lidar_sensor = 3;
    }
    LidarDetectionData {
        optional message<SensorDetectionHeader> header = 1;
        repeated message<LidarDetection> detection = 2;
    }
    SensorDetectionHeader {
        optional message<Timestamp> measurement_time = 1;
        optional uint64 cycle_counter = 2;
        optional message<MountingPosition> mounting_position = 3;
        optional int32 data_qualifier = 5;
        optional uint32 number_of_valid_detections = 6;
        optional message<Identifier> sensor_id = 7;
    }
    LidarDetection {
        optional double existence_probability = 1;
        optional message<Identifier> object_id = 2;
        optional message<Spherical3d> position = 3;
        optional message<Identifier> beam_id = 13;
    }
}

impl Timestamp {
    pub fn stamp(&self) -> Stamp {
        (self.seconds().saturating_mul(NANOS)).saturating_add(self.nanos().into())
    }
}

impl From<u64> for Identifier {
    fn from(value: u64) -> Self {
        Self { value: Some(value) }
    }
}

impl From<Vector3> for Vector3d {
    fn from(vector: Vector3) -> Self {
        let [x, y, z] = [vector.x, vector.y, vector.z].map(Some);
        Self { x, y, z }
    }
}

/// Lets a message of three numbers be read as a vector. What is left out is 0.
macro_rules! as_vector {
    ($($message:ident($first:ident, $second:ident, $third:ident))+) => {$(
        impl $message {
            pub fn vector(message: &Option<Self>) -> Vector3 {
                let numbers = |given: &Self| Vector3::new(given.$first(), given.$second(), given.$third());
                message.as_ref().map_or_else(Vector3::zeros, numbers)
            }
        }
    )+};
}

as_vector! { Vector3d(x, y, z) Dimension3d(length, width, height) Orientation3d(roll, pitch, yaw) }
