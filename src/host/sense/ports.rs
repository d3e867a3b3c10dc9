//! Moves object lists into and out of a sensor FMU, by the names of its variables.

use crate::host::Result;
use crate::host::bank::Bank;
use crate::host::description::Description;
use crate::host::detections::{ListReader, Reported, list_bank};
use crate::host::instance::{Called, Instance};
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

pub struct Ports {
    pub slots: usize,
    inputs: Bank,
    outputs: ListReader,
}

impl Ports {
    pub fn new(fmu: &Description) -> Result<Self> {
        let slots = fmu.array("objects.x").len().max(1);
        let reals = REAL_INPUTS.map(|input| input.0);
        let properties = [&reals[..], &INTEGER_INPUTS.map(|input| input.0)].concat();
        let scalars = [&EGO_INPUTS[..], &["ego.id"]].concat();
        Ok(Self {
            slots,
            inputs: list_bank(fmu, "objects", &properties, slots, &scalars)?,
            outputs: ListReader::new(fmu)?,
        })
    }

    /// Object k goes into slot k.
    pub fn set_inputs<'a>(
        &mut self,
        instance: &mut Instance,
        objects: impl Iterator<Item = &'a Object> + Clone,
        ego: &Ego,
    ) -> Called {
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
        } = &mut self.inputs;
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
        self.inputs.set(instance)
    }

    pub fn sample_count(&mut self, instance: &mut Instance) -> Called<i32> {
        Ok(self.outputs.sample(instance)?.0)
    }

    pub fn get_outputs(
        &mut self,
        instance: &mut Instance,
    ) -> Called<impl Iterator<Item = Reported> + use<'_>> {
        self.outputs.read(instance)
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
