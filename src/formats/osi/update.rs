//! Writes a `TrafficUpdate`, by which a vehicle model tells a simulator where its vehicle is.

use super::body::{AXLE_HEIGHT, Body};
use super::messages::tag;
use super::wire::Writer;
use super::{Stamp, Vector3, unsigned_id};
use crate::geometry::rotation;
use crate::scene::{Carrier, Object};

/// Appends the update of one moving object.
pub fn write(stamp: Stamp, body: &Body, message: &mut Vec<u8>) {
    let out = &mut Writer(message);
    out.version(tag::TrafficUpdate::version);
    out.time(tag::TrafficUpdate::timestamp, stamp);
    body.write_moving(out, tag::TrafficUpdate::update);
}

impl Body {
    /// A vehicle model whose box is `outline` from above. It pitches and rolls about the vehicle
    /// frame's origin.
    pub fn of_vehicle(carrier: &Carrier, outline: &Object) -> Self {
        let level = Self::standing(outline).turning(carrier.ego.yaw_rate);
        let to_rear = (outline.pose.axes()).point_to_local(carrier.ego.pose.position);
        let angles = Vector3::new(carrier.roll, carrier.pitch, level.angles.z);
        let to_centre = Vector3::new(-to_rear.x, 0.0, level.position.z);
        let leaning = (rotation(angles) - rotation(level.angles)) * to_centre;
        Self {
            id: unsigned_id(outline.id),
            position: level.position + leaning + Vector3::z() * carrier.z,
            angles,
            to_rear: Vector3::new(to_rear.x, 0.0, AXLE_HEIGHT - level.position.z),
            ..level
        }
    }
}
