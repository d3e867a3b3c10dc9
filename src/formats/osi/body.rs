//! An object of the ground truth in three dimensions, and how it maps to the models' plane.

use serde::{Deserialize, Serialize};

use super::Vector3;
use super::messages::tag;
use super::wire::{Field, Read, Writer};
use crate::geometry::{Pose, Vector};
use crate::scene::{BrakeLights, Class, Object, Solid, usable};

/// In metres: how far above the road the rear axle is, for a vehicle that does not say.
pub const AXLE_HEIGHT: f64 = 0.35;

/// The type of a moving or a stationary object that fits no other. A ground truth has no unknown one.
const OTHER: i32 = 1;
/// `MovingObject.Type`
const VEHICLE: i32 = 2;
const PEDESTRIAN: i32 = 3;
/// `StationaryObject.Classification.Type`: a bridge, and an overhead structure.
const SPANS_THE_ROAD: [i32; 2] = [2, 14];
/// `VehicleClassification.Type` for each class. The first is the one that is written.
const VEHICLE_TYPES: [(Class, &[i32]); 5] = [
    (Class::Car, &[4, 2, 3, 5, 6]),
    (Class::Truck, &[7, 8, 9, 16]),
    (Class::Bus, &[12]),
    (Class::Motorcycle, &[10]),
    (Class::Bicycle, &[11]),
];
/// `BrakeLightState`
const BRAKES_OFF: i32 = 2;
const BRAKES_NORMAL: i32 = 3;
const BRAKES_STRONG: i32 = 4;

/// What an object is, in OSI's codes, which are finer than a [`Class`]. 0 is unknown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Kind {
    pub stationary: bool,
    /// Its type among moving or among stationary objects.
    pub code: i32,
    pub vehicle: i32,
    pub brake_lights: i32,
}

/// A `MovingObject` or a `StationaryObject`, in the world. What its message leaves out is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Body {
    pub id: u64,
    pub kind: Kind,
    /// Length, width and height.
    pub size: Vector3,
    /// The centre of the box.
    pub position: Vector3,
    /// Roll, pitch and yaw.
    pub angles: Vector3,
    pub velocity: Option<Vector3>,
    /// Of roll, pitch and yaw.
    pub rates: Option<Vector3>,
    /// From the centre to the middle of the rear axle, in its own axes.
    pub to_rear: Vector3,
}

impl Kind {
    #[inline]
    pub fn class(self) -> Class {
        let mut vehicles = VEHICLE_TYPES.iter();
        match vehicles.find(|(_, codes)| codes.contains(&self.vehicle)) {
            _ if self.stationary => Class::Static,
            _ if self.code == PEDESTRIAN => Class::Pedestrian,
            found => found.map_or(Class::Unknown, |entry| entry.0),
        }
    }

    pub fn brake_lights(self) -> BrakeLights {
        match self.brake_lights {
            BRAKES_OFF => BrakeLights::Off,
            BRAKES_NORMAL | BRAKES_STRONG => BrakeLights::On,
            _ => BrakeLights::Unknown,
        }
    }

    /// As the codes that a sensor passes on unread.
    #[inline]
    pub fn codes(self) -> [i32; 4] {
        [
            self.stationary.into(),
            self.code,
            self.vehicle,
            self.brake_lights,
        ]
    }

    #[inline]
    pub fn from_codes([stationary, code, vehicle, brake_lights]: [i32; 4]) -> Self {
        Self {
            stationary: stationary != 0,
            code,
            vehicle,
            brake_lights,
        }
    }

    pub fn spans_the_road(self) -> bool {
        self.stationary && SPANS_THE_ROAD.contains(&self.code)
    }

    /// What a sensor reports that takes this for `class`. One that cannot tell the class still knows
    /// whether the object is part of the landscape.
    pub fn taken_for(self, class: Class) -> Self {
        let mistaken = match class {
            Class::Unknown => Self {
                stationary: self.stationary,
                ..Self::default()
            },
            _ => Self::of(&Object {
                class,
                ..Object::default()
            }),
        };
        Self {
            brake_lights: self.brake_lights,
            ..mistaken
        }
    }

    fn of(object: &Object) -> Self {
        let vehicle = VEHICLE_TYPES.iter().find(|entry| entry.0 == object.class);
        Self {
            stationary: object.class == Class::Static,
            code: match object.class {
                Class::Pedestrian => PEDESTRIAN,
                _ => vehicle.map_or(OTHER, |_| VEHICLE),
            },
            vehicle: vehicle.map_or(0, |entry| entry.1[0]),
            brake_lights: match object.brake_lights {
                BrakeLights::Unknown => 0,
                BrakeLights::Off => BRAKES_OFF,
                BrakeLights::On => BRAKES_NORMAL,
            },
        }
    }

    /// Writes a `VehicleClassification`, which OSI asks of every vehicle.
    pub(super) fn write_vehicle(self, out: &mut Writer, number: u32) {
        use tag::VehicleClassification::{light_state, r#type};
        if self.code == VEHICLE || self.vehicle != 0 || self.brake_lights != 0 {
            out.message(number, |out| {
                out.code(r#type, self.vehicle);
                if self.brake_lights != 0 {
                    out.message(light_state, |out| {
                        out.code(tag::LightState::brake_light_state, self.brake_lights)
                    });
                }
            });
        }
    }
}

impl Body {
    /// An object of the plane, standing on the ground, with a height that is usual for its class.
    pub fn standing(object: &Object) -> Self {
        let height = object.class.usual_height();
        Self {
            id: object.id.cast_unsigned(),
            kind: Kind::of(object),
            size: Vector3::new(object.length, object.width, height),
            position: object.pose.position.push(height / 2.0),
            angles: Vector3::new(0.0, 0.0, object.pose.yaw),
            velocity: Some(object.velocity.push(0.0)),
            ..Self::default()
        }
    }

    /// An entry of a list. If its height is not given, it stands on ground of the height `ground`.
    pub fn of(solid: &Solid, ground: f64) -> Self {
        let mut body = Self::standing(&solid.object);
        if solid.height == 0.0 {
            body.position.z += ground;
        } else {
            body.size.z = solid.height;
            body.position.z = solid.z;
        }
        body
    }

    /// The same, with this yaw rate.
    pub fn turning(self, yaw_rate: f64) -> Self {
        Self {
            rates: Some(Vector3::z() * yaw_rate),
            ..self
        }
    }

    /// As seen from above.
    #[inline]
    pub fn object(&self) -> Object {
        Object {
            id: self.id.cast_signed(),
            pose: Pose::new(self.position.x, self.position.y, self.angles.z),
            length: self.size.x,
            width: self.size.y,
            velocity: self
                .velocity
                .map_or_else(Vector::zeros, |velocity| velocity.xy()),
            class: self.kind.class(),
            brake_lights: self.kind.brake_lights(),
        }
    }

    /// Whether its box and its velocity can be computed with.
    #[inline]
    pub fn is_usable(&self) -> bool {
        let is_usable = |vector: &Vector3| usable(&[vector.x, vector.y, vector.z]);
        is_usable(&self.size)
            && is_usable(&self.position)
            && is_usable(&self.angles)
            && self.velocity.as_ref().is_none_or(is_usable)
            && self.size.x.min(self.size.y).min(self.size.z) >= 0.0
    }

    pub(super) fn merge_moving(&mut self, message: &Field) -> Read {
        use tag::MovingObject as object;
        message.each_field(|field| match field.number {
            object::id => field.merge_id(&mut self.id),
            object::base => field.each_field(|field| match field.number {
                tag::BaseMoving::dimension => field.merge_vector(&mut self.size),
                tag::BaseMoving::position => field.merge_vector(&mut self.position),
                tag::BaseMoving::orientation => field.merge_vector(&mut self.angles),
                tag::BaseMoving::velocity => {
                    field.merge_vector(self.velocity.get_or_insert_default())
                }
                tag::BaseMoving::orientation_rate => {
                    field.merge_vector(self.rates.get_or_insert_default())
                }
                _ => Ok(()),
            }),
            object::r#type => field.read_code(&mut self.kind.code),
            object::vehicle_attributes => field
                .within(tag::VehicleAttributes::bbcenter_to_rear, |field| {
                    field.merge_vector(&mut self.to_rear)
                }),
            object::vehicle_classification => field.each_field(|field| match field.number {
                tag::VehicleClassification::r#type => field.read_code(&mut self.kind.vehicle),
                tag::VehicleClassification::light_state => field
                    .within(tag::LightState::brake_light_state, |field| {
                        field.read_code(&mut self.kind.brake_lights)
                    }),
                _ => Ok(()),
            }),
            _ => Ok(()),
        })
    }

    pub(super) fn merge_stationary(&mut self, message: &Field) -> Read {
        use tag::StationaryObject as object;
        self.kind.stationary = true;
        message.each_field(|field| match field.number {
            object::id => field.merge_id(&mut self.id),
            object::base => field.each_field(|field| match field.number {
                tag::BaseStationary::dimension => field.merge_vector(&mut self.size),
                tag::BaseStationary::position => field.merge_vector(&mut self.position),
                tag::BaseStationary::orientation => field.merge_vector(&mut self.angles),
                _ => Ok(()),
            }),
            object::classification => field
                .within(tag::StationaryClassification::r#type, |field| {
                    field.read_code(&mut self.kind.code)
                }),
            _ => Ok(()),
        })
    }

    /// Writes it as a field of a `GroundTruth`.
    pub(super) fn write(&self, out: &mut Writer) {
        if self.kind.stationary {
            use tag::StationaryObject as object;
            return out.message(tag::GroundTruth::stationary_object, |out| {
                out.id(object::id, self.id);
                out.message(object::base, |out| {
                    out.vector(tag::BaseStationary::dimension, self.size);
                    out.vector(tag::BaseStationary::position, self.position);
                    out.vector(tag::BaseStationary::orientation, self.angles);
                });
                out.message(object::classification, |out| {
                    out.code(tag::StationaryClassification::r#type, self.kind.code)
                });
            });
        }
        use tag::MovingObject as object;
        out.message(tag::GroundTruth::moving_object, |out| {
            out.id(object::id, self.id);
            out.message(object::base, |out| {
                out.vector(tag::BaseMoving::dimension, self.size);
                out.vector(tag::BaseMoving::position, self.position);
                out.vector(tag::BaseMoving::orientation, self.angles);
                if let Some(velocity) = self.velocity {
                    out.vector(tag::BaseMoving::velocity, velocity);
                }
                if let Some(rates) = self.rates {
                    out.vector(tag::BaseMoving::orientation_rate, rates);
                }
            });
            out.code(object::r#type, self.kind.code);
            if self.kind.code == VEHICLE || self.to_rear != Vector3::zeros() {
                out.message(object::vehicle_attributes, |out| {
                    out.vector(tag::VehicleAttributes::bbcenter_to_rear, self.to_rear)
                });
            }
            self.kind.write_vehicle(out, object::vehicle_classification);
        });
    }
}
