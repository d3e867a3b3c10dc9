//! Gives an object sensor's FMU its list and its ego, by the names of its variables.

use super::bank::Bank;
use super::description::Description;
use super::detections::list_bank;
use super::instance::{Called, Instance};
use crate::error::Result;
use crate::scene::{Ego, Object};

/// A name under `objects.`, and how to find its value.
type Property<T> = (&'static str, fn(&Object) -> T);

const REAL_INPUTS: [Property<f64>; 7] = [
    ("x", |object| object.pose.position.x),
    ("y", |object| object.pose.position.y),
    ("yaw", |object| object.pose.yaw),
    ("vx", |object| object.velocity.x),
    ("vy", |object| object.velocity.y),
    ("length", |object| object.length),
    ("width", |object| object.width),
];
const INTEGER_INPUTS: [Property<i32>; 4] = [
    ("status", |_| 1),
    ("id", |object| object.id as i32),
    ("class", |object| object.class as i32),
    ("brakeLights", |object| object.brake_lights as i32),
];
const EGO_INPUTS: [&str; 6] = [
    "ego.x",
    "ego.y",
    "ego.yaw",
    "ego.vx",
    "ego.vy",
    "ego.yawRate",
];

/// The inputs `objects.*` and `ego.*` of one sensor.
pub struct ListFeeder {
    pub slots: usize,
    bank: Bank,
}

impl ListFeeder {
    /// Refuses an FMU that is not an object sensor.
    pub fn new(fmu: &Description) -> Result<Self> {
        let slots = fmu.array("objects.x").len().max(1);
        let reals = REAL_INPUTS.map(|input| input.0);
        let properties = [&reals[..], &INTEGER_INPUTS.map(|input| input.0)].concat();
        let scalars = [&EGO_INPUTS[..], &["ego.id"]].concat();
        let bank = list_bank(fmu, "objects", &properties, slots, &scalars)?;
        Ok(Self { slots, bank })
    }

    /// Object k goes into slot k.
    pub fn put<'a>(&mut self, objects: impl Iterator<Item = &'a Object> + Clone, ego: &Ego) {
        let (position, velocity) = (ego.pose.position, ego.velocity);
        let state = [
            position.x,
            position.y,
            ego.pose.yaw,
            velocity.x,
            velocity.y,
            ego.yaw_rate,
        ];
        let id = ego.id.map_or(i32::MIN, |id| id as i32);
        let Bank {
            reals, integers, ..
        } = &mut self.bank;
        fill(
            &mut reals.values,
            objects.clone(),
            self.slots,
            &REAL_INPUTS,
            &state,
        );
        fill(
            &mut integers.values,
            objects,
            self.slots,
            &INTEGER_INPUTS,
            &[id],
        );
    }

    /// Writes what was last put to the instance.
    pub fn set(&mut self, instance: &mut Instance) -> Called {
        self.bank.set(instance)
    }
}

fn fill<'a, T: Copy + Default>(
    values: &mut Vec<T>,
    objects: impl Iterator<Item = &'a Object> + Clone,
    slots: usize,
    properties: &[Property<T>],
    scalars: &[T],
) {
    values.clear();
    for (_, property) in properties {
        let end = values.len() + slots;
        values.extend(objects.clone().map(property));
        values.resize(end, T::default());
    }
    values.extend(scalars);
}
