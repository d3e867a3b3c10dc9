//! The ground-truth object list, as an input or an output.

use super::record::{Record, record};
use crate::fmu::unit::{METRE, METRE_PER_SECOND, RADIAN};
use crate::fmu::values::Values;
use crate::fmu::variable::Length::Objects;
use crate::fmu::variable::{Causality, Declaration, Start, input, variables};
use crate::scene::{Object, Solid};

variables! {
    fn status;
    /// Whether this slot of the object list is used: 0 for an empty slot, anything else for an object.
    pub STATUS: i32 = input(1, "objects.status", 0).per(Objects);
}

record! {
    impl Record for Solid;
    /// The object's id: any number that no other object has.
    pub ID: i32 = input(2, "objects.id", 0).per(Objects).starts(Start::Counting)
        => object.id, required;
    /// The x of the centre of the object's box.
    X: f64 = input(3, "objects.x", 0.0).per(Objects).unit(METRE)
        => object.pose.position.x, required;
    /// The y of the centre of the object's box.
    Y: f64 = input(4, "objects.y", 0.0).per(Objects).unit(METRE)
        => object.pose.position.y, required;
    /// The heading of the object's box.
    YAW: f64 = input(5, "objects.yaw", 0.0).per(Objects).unit(RADIAN)
        => object.pose.yaw, required;
    /// The length of the object's box. With 0, the object is a disc.
    LENGTH: f64 = input(6, "objects.length", 0.0).per(Objects).unit(METRE)
        => object.length, required;
    /// The width of the object's box. With no length and no width, the object is a point.
    WIDTH: f64 = input(7, "objects.width", 0.0).per(Objects).unit(METRE)
        => object.width, required;
    /// The object's velocity over ground, along the list's x axis.
    VX: f64 = input(8, "objects.vx", 0.0).per(Objects).unit(METRE_PER_SECOND)
        => object.velocity.x, required;
    /// The object's velocity over ground, along the list's y axis.
    VY: f64 = input(9, "objects.vy", 0.0).per(Objects).unit(METRE_PER_SECOND)
        => object.velocity.y, required;
    /// The object's class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static.
    CLASS: i32 = input(10, "objects.class", 0).per(Objects)
        => object.class, required;
    /// The object's brake lights: 0 unknown, 1 off, 2 on.
    BRAKE_LIGHTS: i32 = input(11, "objects.brakeLights", 0).per(Objects)
        => object.brake_lights, required;
    /// The height of the box's centre, in the list's axes. It counts only where objects.height is given.
    Z: f64 = input(12, "objects.z", 0.0).per(Objects).unit(METRE)
        => z;
    /// The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle's ground.
    HEIGHT: f64 = input(13, "objects.height", 0.0).per(Objects).unit(METRE)
        => height;
}

pub fn inputs() -> Vec<Declaration> {
    [status(), Solid::declarations()].concat()
}

/// The objects as seen from above.
pub fn read(values: &Values, list: &mut Vec<Option<Object>>) {
    list.clear();
    list.extend(slots(values).map(|slot| Some(slot?.object)));
}

/// What is in each slot.
pub fn slots(values: &Values) -> impl Iterator<Item = Option<Solid>> {
    let solid_at = Solid::reader(values);
    let statuses = values.array(STATUS).iter().enumerate();
    statuses.map(move |(index, &status)| (status != 0).then(|| solid_at(index)))
}

/// The same list as an output.
pub fn outputs(start: Start) -> Vec<Declaration> {
    let causality = Causality::Output;
    let turned = |declared| Declaration {
        causality,
        start,
        ..declared
    };
    inputs().into_iter().map(turned).collect()
}

/// How many slots the list has.
pub fn capacity(values: &Values) -> usize {
    values.array(STATUS).len()
}

/// Writes the list as an output. An empty slot is all zeros.
pub fn show(list: &[Option<Solid>], values: &mut Values) {
    for (status, slot) in values.array_mut(STATUS).iter_mut().zip(list) {
        *status = slot.is_some().into();
    }
    let slots = list.iter().take(capacity(values)).enumerate();
    let objects = slots.filter_map(|(index, slot)| Some((index, slot.as_ref()?)));
    Solid::write(values, objects, true);
}
