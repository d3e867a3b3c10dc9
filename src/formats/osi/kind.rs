//! What an object is, in OSI's codes and as a class.

use serde::{Deserialize, Serialize};

use super::messages::tag;
use super::wire::Writer;
use crate::scene::{BrakeLights, Class, Object};

/// The type of a moving or a stationary object that fits no other. A ground truth has no unknown one.
const OTHER: i32 = 1;
/// `MovingObject.Type`
pub(super) const VEHICLE: i32 = 2;
pub(super) const PEDESTRIAN: i32 = 3;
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
/// The reverse of [`VEHICLE_TYPES`], since every object of every step is looked up.
const CLASS_BY_VEHICLE_TYPE: [Class; 17] = {
    let mut table = [Class::Unknown; 17];
    let mut rows = VEHICLE_TYPES.as_slice();
    while let [(class, codes), later_rows @ ..] = rows {
        let mut codes = *codes;
        while let [code, later_codes @ ..] = codes {
            table[*code as usize] = *class;
            codes = later_codes;
        }
        rows = later_rows;
    }
    table
};
/// `VehicleClassification.Type`: a semi-trailer, and a trailer.
const TRAILERS: [i32; 2] = [8, 9];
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

impl Kind {
    #[inline]
    pub fn class(self) -> Class {
        if self.stationary {
            Class::Static
        } else if self.code == PEDESTRIAN {
            Class::Pedestrian
        } else {
            let known = CLASS_BY_VEHICLE_TYPE.get(self.vehicle.cast_unsigned() as usize);
            known.copied().unwrap_or_default()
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

    pub fn is_trailer(self) -> bool {
        TRAILERS.contains(&self.vehicle)
    }

    pub fn is_road_user(self) -> bool {
        !self.stationary && [VEHICLE, PEDESTRIAN].contains(&self.code)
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

    /// What a fusion reports, which knows the class and the brake lights but no finer codes.
    pub fn fused(object: &Object, stationary: bool) -> Self {
        let known = Self {
            stationary,
            ..Self::of(object)
        };
        known.taken_for(object.class)
    }

    pub(super) fn of(object: &Object) -> Self {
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
