//! Moves object lists into and out of a sensor FMU, by the names of its variables.

use crate::fmi2::c_types::Reference;
use crate::formats::tracks::Frame;
use crate::host::description::Description;
use crate::host::instance::{Called, Instance};
use crate::host::{Result, bad_input};
use crate::scene::Object;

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

const BOX_OUTPUTS: [&str; 7] = ["x", "y", "yaw", "vx", "vy", "length", "width"];
const SIGHT_OUTPUTS: [&str; 5] = ["range", "gap", "azimuth", "rangeRate", "visibility"];
const INTEGER_OUTPUTS: [&str; 5] = ["status", "id", "class", "brakeLights", "reason"];

/// One slot of the output.
pub struct Reported {
    /// x, y, yaw, vx, vy, length and width.
    pub body: [f64; 7],
    /// Range, gap, azimuth, range rate and visibility.
    pub sight: [f64; 5],
    pub status: i32,
    pub id: i32,
    pub class: i32,
    pub brake_lights: i32,
    pub reason: i32,
}

/// References, property by property, with room for their values.
#[derive(Default)]
struct Bank<T> {
    references: Vec<Reference>,
    values: Vec<T>,
}

pub struct Ports {
    pub slots: usize,
    real_inputs: Bank<f64>,
    integer_inputs: Bank<i32>,
    real_outputs: Bank<f64>,
    integer_outputs: Bank<i32>,
    sample_count: Bank<i32>,
}

impl Ports {
    pub fn new(fmu: &Description) -> Result<Self> {
        let slots = fmu.array("objects.x").len().max(1);
        let lists = |prefix: &'static str, properties: &[&str]| -> Vec<String> {
            let elements = |property| (1..=slots).map(move |k| format!("{prefix}.{property}[{k}]"));
            properties.iter().flat_map(elements).collect()
        };
        let real_inputs = lists("objects", &REAL_INPUTS.map(|input| input.0));
        let integer_inputs = lists("objects", &INTEGER_INPUTS.map(|input| input.0));
        Ok(Self {
            slots,
            real_inputs: Bank::new(fmu, &real_inputs, &EGO_INPUTS)?,
            integer_inputs: Bank::new(fmu, &integer_inputs, &["ego.id"])?,
            real_outputs: Bank::new(
                fmu,
                &lists("detections", &[&BOX_OUTPUTS[..], &SIGHT_OUTPUTS].concat()),
                &[],
            )?,
            integer_outputs: Bank::new(fmu, &lists("detections", &INTEGER_OUTPUTS), &[])?,
            sample_count: Bank::new(fmu, &[], &["sampleCount"])?,
        })
    }

    /// Record k of the frame goes into slot k.
    pub fn set_inputs(&mut self, instance: &mut Instance, frame: &Frame) -> Called {
        let ego = &frame.ego;
        let (position, velocity) = (ego.pose.position, ego.velocity);
        let state = [
            position.x,
            position.y,
            ego.pose.yaw,
            velocity.x,
            velocity.y,
            ego.yaw_rate,
        ];
        self.real_inputs
            .fill(frame, self.slots, &REAL_INPUTS, &state);
        self.integer_inputs.fill(
            frame,
            self.slots,
            &INTEGER_INPUTS,
            &[ego.id.map_or(i32::MIN, |id| id as i32)],
        );
        instance.set_reals(&self.real_inputs.references, &self.real_inputs.values)?;
        instance.set_integers(&self.integer_inputs.references, &self.integer_inputs.values)
    }

    pub fn sample_count(&mut self, instance: &mut Instance) -> Called<i32> {
        instance.get_integers(&self.sample_count.references, &mut self.sample_count.values)?;
        Ok(self.sample_count.values[0])
    }

    pub fn get_outputs(
        &mut self,
        instance: &mut Instance,
    ) -> Called<impl Iterator<Item = Reported> + use<'_>> {
        instance.get_reals(&self.real_outputs.references, &mut self.real_outputs.values)?;
        instance.get_integers(
            &self.integer_outputs.references,
            &mut self.integer_outputs.values,
        )?;
        let (reals, integers, slots) = (
            &self.real_outputs.values,
            &self.integer_outputs.values,
            self.slots,
        );
        Ok((0..slots).map(move |slot| {
            let [status, id, class, brake_lights, reason] =
                std::array::from_fn(|column| integers[column * slots + slot]);
            Reported {
                body: std::array::from_fn(|column| reals[column * slots + slot]),
                sight: std::array::from_fn(|column| {
                    reals[(BOX_OUTPUTS.len() + column) * slots + slot]
                }),
                status,
                id,
                class,
                brake_lights,
                reason,
            }
        }))
    }
}

impl<T: Copy + Default> Bank<T> {
    fn new(fmu: &Description, elements: &[String], scalars: &[&str]) -> Result<Self> {
        let mut bank = Self::default();
        for name in elements
            .iter()
            .map(String::as_str)
            .chain(scalars.iter().copied())
        {
            let Some(variable) = fmu.find(name) else {
                bad_input!(
                    "{} is not an object sensor: it has no variable {name}",
                    fmu.name
                );
            };
            bank.references.push(variable.reference);
            bank.values.push(T::default());
        }
        Ok(bank)
    }

    fn fill(&mut self, frame: &Frame, slots: usize, properties: &[Property<T>], scalars: &[T]) {
        self.values.clear();
        for (_, property) in properties {
            let end = self.values.len() + slots;
            self.values
                .extend(frame.records.iter().map(|record| property(&record.object)));
            self.values.resize(end, T::default());
        }
        self.values.extend(scalars);
    }
}
