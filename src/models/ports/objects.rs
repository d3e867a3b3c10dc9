//! The ground-truth object list, as an input or an output.

use crate::fmu::unit::{METRE, METRE_PER_SECOND, RADIAN};
use crate::fmu::values::{Number, Values};
use crate::fmu::variable::Length::Objects;
use crate::fmu::variable::{Causality, Declaration, Start, Type, Variable, input, variables};
use crate::geometry::{Pose, Vector};
use crate::scene::{BrakeLights, Class, Object};

variables! {
    pub fn inputs;
    /// 0 for an empty slot, anything else for an object.
    STATUS: i32 = input(1, "objects.status", 0).per(Objects);
    /// Any number that no other object has.
    ID: i32 = input(2, "objects.id", 0).per(Objects).starts(Start::Counting);
    /// The centre of the box.
    X: f64 = input(3, "objects.x", 0.0).per(Objects).unit(METRE);
    /// The centre of the box.
    Y: f64 = input(4, "objects.y", 0.0).per(Objects).unit(METRE);
    /// The heading of the box.
    YAW: f64 = input(5, "objects.yaw", 0.0).per(Objects).unit(RADIAN);
    /// With 0, the object is a disc.
    LENGTH: f64 = input(6, "objects.length", 0.0).per(Objects).unit(METRE);
    /// With no length and no width, the object is a point.
    WIDTH: f64 = input(7, "objects.width", 0.0).per(Objects).unit(METRE);
    /// The velocity over ground, in the list's axes.
    VX: f64 = input(8, "objects.vx", 0.0).per(Objects).unit(METRE_PER_SECOND);
    /// The velocity over ground, in the list's axes.
    VY: f64 = input(9, "objects.vy", 0.0).per(Objects).unit(METRE_PER_SECOND);
    /// 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static.
    CLASS: i32 = input(10, "objects.class", 0).per(Objects);
    /// 0 unknown, 1 off, 2 on.
    BRAKE_LIGHTS: i32 = input(11, "objects.brakeLights", 0).per(Objects);
}

pub fn read(values: &Values, list: &mut Vec<Option<Object>>) {
    let [status, id, class, brake_lights] =
        [STATUS, ID, CLASS, BRAKE_LIGHTS].map(|column| values.array(column));
    let [x, y, yaw, length, width, vx, vy] =
        [X, Y, YAW, LENGTH, WIDTH, VX, VY].map(|column| values.array(column));
    list.clear();
    list.extend((0..status.len()).map(|k| {
        (status[k] != 0).then(|| Object {
            id: id[k].into(),
            pose: Pose::new(x[k], y[k], yaw[k]),
            length: length[k],
            width: width[k],
            velocity: Vector::new(vx[k], vy[k]),
            class: Class::from_code(class[k]),
            brake_lights: BrakeLights::from_code(brake_lights[k]),
        })
    }));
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
pub fn show(list: &[Option<Object>], values: &mut Values) {
    fill(values, list, STATUS, |_| 1);
    fill(values, list, ID, |object| object.id as i32);
    fill(values, list, X, |object| object.pose.position.x);
    fill(values, list, Y, |object| object.pose.position.y);
    fill(values, list, YAW, |object| object.pose.yaw);
    fill(values, list, LENGTH, |object| object.length);
    fill(values, list, WIDTH, |object| object.width);
    fill(values, list, VX, |object| object.velocity.x);
    fill(values, list, VY, |object| object.velocity.y);
    fill(values, list, CLASS, |object| object.class as i32);
    fill(values, list, BRAKE_LIGHTS, |object| {
        object.brake_lights as i32
    });
}

fn fill<N: Number + Type + Default>(
    values: &mut Values,
    list: &[Option<Object>],
    column: Variable<N>,
    property: impl Fn(&Object) -> N,
) {
    for (value, slot) in values.array_mut(column).iter_mut().zip(list) {
        *value = slot.as_ref().map(&property).unwrap_or_default();
    }
}
