//! Places a sensor on the host vehicle of an OSI message, whose vehicle frame has its origin in the
//! middle of the rear axle.

use super::Vector3;
use super::body::Body;
use super::messages::{MountingPosition, Orientation3d, Vector3d, tag};
use super::wire::{Field, Read, Writer};
use crate::geometry::{Pose, direction, left_of, rotation};
use crate::scene::{Carrier, Ego, Role};
pub(crate) use crate::scene::{Mounting, Placement};

impl Mounting {
    pub fn write(&self, out: &mut Writer, number: u32) {
        out.message(number, |out| {
            out.vector(tag::MountingPosition::position, self.position);
            out.vector(tag::MountingPosition::orientation, self.angles);
        });
    }

    pub(super) fn merge(&mut self, message: &Field) -> Read {
        message.each_field(|field| match field.number {
            tag::MountingPosition::position => field.merge_vector(&mut self.position),
            tag::MountingPosition::orientation => field.merge_vector(&mut self.angles),
            _ => Ok(()),
        })
    }
}

impl From<&MountingPosition> for Mounting {
    fn from(message: &MountingPosition) -> Self {
        Self {
            position: Vector3d::vector(&message.position),
            angles: Orientation3d::vector(&message.orientation),
        }
    }
}

impl Body {
    /// Its vehicle frame as a list has it, with the origin on the ground under the rear axle.
    pub fn carrier(&self) -> Carrier {
        let on_the_axle = Placement::new(self, &Mounting::default());
        Carrier {
            ego: on_the_axle.ego,
            z: on_the_axle.height + on_the_axle.ground_under(Default::default()),
            pitch: self.angles.y,
            roll: self.angles.x,
        }
    }
}

impl Placement {
    /// The placement of a sensor on `host`, with all of that vehicle's motion in three dimensions.
    pub fn new(host: &Body, mounting: &Mounting) -> Self {
        let attitude = rotation(host.angles);
        let rates = host.rates.unwrap_or_default();
        let pitch_axis = left_of(direction(host.angles.z)).push(0.0);
        let spin = attitude.column(0) * rates.x + pitch_axis * rates.y + Vector3::z() * rates.z;
        let velocity_at = |arm: Vector3| host.velocity.unwrap_or_default() + spin.cross(&arm);

        let to_rear = attitude * host.to_rear;
        let rear = host.position + to_rear;
        let pose = Pose::new(rear.x, rear.y, host.angles.z);
        let carrier = Carrier {
            ego: Ego {
                id: Some(host.id.cast_signed()),
                pose,
                velocity: pose.axes().vector_to_local(velocity_at(to_rear).xy()),
                yaw_rate: spin.z,
            },
            z: rear.z,
            pitch: host.angles.y,
            roll: host.angles.x,
        };
        let on_the_axle = Self::on(&carrier, mounting);
        let level = on_the_axle.level;
        let in_level = |vector: Vector3| level.vector_to_local(vector.xy()).push(vector.z);
        let underside = host.position - attitude.column(2) * (host.size.z / 2.0);
        Self {
            velocity: in_level(velocity_at(to_rear + attitude * mounting.position)),
            spin: in_level(spin),
            ground: on_the_axle.to_level(underside),
            ..on_the_axle
        }
    }

    /// What a body means to the host, going by the plane on which the host stands.
    #[inline(always)]
    pub fn role_of(&self, body: &Body, clearance: f64) -> Role {
        if body.kind.spans_the_road() {
            return Role::Overhead;
        }
        let height = body.height();
        let mut centre = self.to_level(body.position);
        centre.z += (height - body.size.z) / 2.0;
        self.role(centre, height, body.kind.stationary, clearance)
    }
}
