//! Writes the parts of a `SensorData`.

use serde::{Deserialize, Serialize};

use super::body::Kind;
use super::frames::Mounting;
use super::kind::PEDESTRIAN;
use super::messages::tag;
use super::road::Boundary;
use super::wire::Writer;
use super::{Stamp, Vector3};
use crate::geometry::{Vector, wrap};

/// `MeasurementState`
const MEASURED: i32 = 2;
pub(super) const PREDICTED: i32 = 3;

/// In bytes, enough for an [`Envelope`], a [`Detected`] and an [`Echo`] with ids of any width.
pub const ENVELOPE_SIZE: usize = 256;
pub const DETECTED_SIZE: usize = 384;
pub const ECHO_SIZE: usize = 64;
/// In bytes, enough for the ids of all sources of a fused item.
pub const SOURCES_SIZE: usize = 64;

/// How far a sample can be relied on. The discriminant is OSI's `DataQualifier`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Qualifier {
    Available = 2,
    Reduced = 3,
    #[default]
    NotAvailable = 4,
    Blind = 5,
}

/// What a `SensorData` says of the sample as a whole.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Envelope {
    pub sensor_id: u64,
    pub mounting: Mounting,
    pub cycle: u64,
    /// When it was measured, unless nothing has been yet.
    pub measured: Option<Stamp>,
    /// When it becomes available.
    pub sent: Stamp,
    pub qualifier: Qualifier,
}

/// Which track a detected item is.
#[derive(Clone, Copy, Debug)]
pub struct Identity {
    pub tracking_id: u64,
    /// A ghost has none.
    pub ground_truth_id: Option<u64>,
    /// In seconds, at the measurement.
    pub age: f64,
    pub existence: f64,
    /// Whether it is predicted from earlier samples, and was not measured in this one.
    pub is_predicted: bool,
    pub sensor_id: u64,
    /// For a fused item, bit k stands for the sensor with the id k + 1. These replace `sensor_id`.
    pub sources: Option<u16>,
}

/// A detected object in the sensor's frame. What the sensor does not measure is left out.
#[derive(Clone, Copy, Debug)]
pub struct Detected {
    pub identity: Identity,
    pub kind: Kind,
    pub size: Option<Vector3>,
    pub position: Vector3,
    pub angles: Option<Vector3>,
    /// Its yaw in the host vehicle's frame, in which OSI gives the way that a pedestrian faces.
    pub facing: Option<f64>,
    pub velocity: Option<Vector3>,
    pub rmse: Rmse,
}

/// The deviations of a detected object, along the sensor's axes. One without noise is left out.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rmse {
    pub size: Option<Vector3>,
    pub position: Option<Vector3>,
    pub angles: Option<Vector3>,
    pub velocity: Option<Vector3>,
}

/// Where a ray ends.
#[derive(Clone, Copy, Debug)]
pub struct Echo {
    pub ray: usize,
    /// Distance, azimuth and elevation.
    pub position: Vector3,
    /// That of the detected object that it belongs to.
    pub tracking_id: Option<u64>,
}

impl Envelope {
    pub fn write(&self, out: &mut Writer) {
        use tag::SensorData as data;
        out.version(data::version);
        out.time(data::timestamp, self.sent);
        out.id(data::sensor_id, self.sensor_id);
        self.mounting.write(out, data::mounting_position);
        if let Some(measured) = self.measured {
            out.time(data::last_measurement_time, measured);
        }
        self.write_header(out, data::stationary_object_header);
        self.write_header(out, data::moving_object_header);
    }

    /// Writes a `DetectedEntityHeader`.
    pub fn write_header(&self, out: &mut Writer, number: u32) {
        use tag::DetectedEntityHeader as header;
        out.message(number, |out| {
            if let Some(measured) = self.measured {
                out.time(header::measurement_time, measured);
            }
            out.integer(header::cycle_counter, self.cycle);
            out.code(header::data_qualifier, self.qualifier as i32);
        });
    }

    /// Writes the feature data of one lidar.
    pub fn write_echoes(&self, out: &mut Writer, echoes: impl ExactSizeIterator<Item = Echo>) {
        use tag::{LidarDetection as detection, SensorDetectionHeader as header};
        let lidar = |out: &mut Writer| {
            out.message(tag::LidarDetectionData::header, |out| {
                out.time(header::measurement_time, self.measured.unwrap_or(self.sent));
                out.integer(header::cycle_counter, self.cycle);
                self.mounting.write(out, header::mounting_position);
                out.code(header::data_qualifier, self.qualifier as i32);
                out.integer(header::number_of_valid_detections, echoes.len() as u64);
                out.id(header::sensor_id, self.sensor_id);
            });
            for echo in echoes {
                out.message(tag::LidarDetectionData::detection, |out| {
                    out.double(detection::existence_probability, 1.0);
                    // The greatest id is OSI's word for no object.
                    out.id(detection::object_id, echo.tracking_id.unwrap_or(u64::MAX));
                    out.vector(detection::position, echo.position);
                    out.id(detection::beam_id, echo.ray as u64);
                });
            }
        };
        out.message(tag::SensorData::feature_data, |out| {
            out.version(tag::FeatureData::version);
            out.message(tag::FeatureData::lidar_sensor, lidar);
        });
    }
}

impl Identity {
    #[inline]
    fn write(&self, out: &mut Writer, number: u32) {
        use tag::DetectedItemHeader as header;
        out.message(number, |out| {
            out.id(header::tracking_id, self.tracking_id);
            if let Some(id) = self.ground_truth_id {
                out.id(header::ground_truth_id, id);
            }
            out.double(header::existence_probability, self.existence);
            out.double(header::age, self.age);
            let state = if self.is_predicted {
                PREDICTED
            } else {
                MEASURED
            };
            out.code(header::measurement_state, state);
            if let Some(sources) = self.sources {
                for bit in (0..u16::BITS).filter(|bit| sources >> bit & 1 == 1) {
                    out.id(header::sensor_id, u64::from(bit) + 1);
                }
            } else {
                out.id(header::sensor_id, self.sensor_id);
            }
        });
    }

    /// Writes a detected lane boundary. Each point is in the sensor's frame, with the line's width.
    pub fn write_boundary(
        &self,
        out: &mut Writer,
        boundary: &Boundary,
        points: impl Iterator<Item = (Vector3, f64)>,
    ) {
        use tag::{CandidateLaneBoundary as candidate, DetectedLaneBoundary as detected};
        out.message(tag::SensorData::lane_boundary, |out| {
            self.write(out, detected::header);
            out.message(detected::candidate, |out| {
                out.double(candidate::probability, 1.0);
                out.message(candidate::classification, |out| {
                    out.code(tag::BoundaryClassification::r#type, boundary.code);
                    out.code(tag::BoundaryClassification::color, boundary.colour);
                });
            });
            for (position, width) in points {
                out.message(detected::boundary_line, |out| {
                    out.vector(tag::BoundaryPoint::position, position);
                    if width > 0.0 {
                        out.double(tag::BoundaryPoint::width, width);
                    }
                });
            }
        });
    }
}

impl Detected {
    /// `polygon` gives the corners of its outline in its own frame, or none for a box.
    pub fn write(&self, out: &mut Writer, polygon: &[Vector]) {
        if self.kind.stationary {
            use tag::{
                CandidateStationaryObject as candidate, DetectedStationaryObject as detected,
            };
            return out.long_message(tag::SensorData::stationary_object, |out| {
                self.identity.write(out, detected::header);
                self.write_base(out, polygon, detected::base, detected::base_rmse);
                out.message(detected::candidate, |out| {
                    out.double(candidate::probability, 1.0);
                    out.message(candidate::classification, |out| {
                        out.code(tag::StationaryClassification::r#type, self.kind.code)
                    });
                });
            });
        }
        use tag::{CandidateMovingObject as candidate, DetectedMovingObject as detected};
        out.long_message(tag::SensorData::moving_object, |out| {
            self.identity.write(out, detected::header);
            self.write_base(out, polygon, detected::base, detected::base_rmse);
            out.message(detected::candidate, |out| {
                out.double(candidate::probability, 1.0);
                out.code(candidate::r#type, self.kind.code);
                self.kind
                    .write_vehicle(out, candidate::vehicle_classification);
                if self.kind.code == PEDESTRIAN {
                    self.write_facing(out, candidate::head_pose);
                    self.write_facing(out, candidate::upper_body_pose);
                }
            });
        });
    }

    /// OSI asks for a pedestrian's poses even of a sensor that measures no heading, whose are empty.
    fn write_facing(&self, out: &mut Writer, number: u32) {
        out.message(number, |out| {
            if let Some(yaw) = self.facing {
                out.double(tag::Orientation3d::yaw, wrap(yaw));
            }
        });
    }

    /// A `BaseStationary` numbers its size, position and angles as a `BaseMoving` does.
    fn write_base(&self, out: &mut Writer, polygon: &[Vector], number: u32, rmse_number: u32) {
        use tag::BaseMoving as base;
        out.message(number, |out| {
            if let Some(size) = self.size {
                out.vector(base::dimension, size);
            }
            out.vector(base::position, self.position);
            if let Some(angles) = self.angles {
                out.vector(base::orientation, angles);
            }
            if let Some(velocity) = self.velocity.filter(|_| !self.kind.stationary) {
                out.vector(base::velocity, velocity);
            }
            let polygon_number = if self.kind.stationary {
                tag::BaseStationary::base_polygon
            } else {
                base::base_polygon
            };
            for corner in polygon {
                out.message(polygon_number, |out| {
                    out.double(tag::Vector2d::x, corner.x);
                    out.double(tag::Vector2d::y, corner.y);
                });
            }
        });
        if self.rmse == Rmse::default() {
            return;
        }
        out.message(rmse_number, |out| {
            if let Some(size) = self.rmse.size {
                out.vector(base::dimension, size);
            }
            if let Some(position) = self.rmse.position {
                out.vector(base::position, position);
            }
            if let Some(angles) = self.rmse.angles {
                out.vector(base::orientation, angles);
            }
            if let Some(velocity) = self.rmse.velocity.filter(|_| !self.kind.stationary) {
                out.vector(base::velocity, velocity);
            }
        });
    }
}
