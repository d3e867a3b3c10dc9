//! Reads an object sensor's list from its FMU, and writes it as a track table with further columns.

use std::io::Write;

use super::bank::Bank;
use super::description::Description;
use super::instance::{Called, Instance};
use crate::error::{Error, Result, bad_input};
use crate::input::number::Shortest;
use crate::scene::Class;

const HEADER: &str = "time,id,x,y,yaw,vx,vy,length,width,class,brake_lights,\
                      status,range,gap,azimuth,range_rate,visibility,reason";

const BOX_OUTPUTS: [&str; 7] = ["x", "y", "yaw", "vx", "vy", "length", "width"];
const SIGHT_OUTPUTS: [&str; 5] = ["range", "gap", "azimuth", "rangeRate", "visibility"];
const INTEGER_OUTPUTS: [&str; 5] = ["status", "id", "class", "brakeLights", "reason"];

/// One slot of the list.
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

/// The outputs `detections.*` of one sensor.
pub struct ListReader {
    slots: usize,
    list: Bank,
    sample: Bank,
}

impl ListReader {
    /// Refuses an FMU that is not an object sensor.
    pub fn new(fmu: &Description) -> Result<Self> {
        let slots = fmu.array("detections.x").len().max(1);
        let properties = [&BOX_OUTPUTS[..], &SIGHT_OUTPUTS, &INTEGER_OUTPUTS].concat();
        Ok(Self {
            slots,
            list: list_bank(fmu, "detections", &properties, slots, &[])?,
            sample: list_bank(fmu, "", &[], 0, &["sampleCount", "measurementTime"])?,
        })
    }

    /// The number of the sample now shown, and when it was measured.
    pub fn sample(&mut self, instance: &mut Instance) -> Called<(i32, f64)> {
        self.sample.get(instance)?;
        Ok((self.sample.integers.values[0], self.sample.reals.values[0]))
    }

    /// Every slot, in order.
    pub fn read(
        &mut self,
        instance: &mut Instance,
    ) -> Called<impl Iterator<Item = Reported> + use<'_>> {
        self.list.get(instance)?;
        let (reals, integers) = (&self.list.reals.values, &self.list.integers.values);
        let slots = self.slots;
        Ok((0..slots).map(move |slot| {
            let real = |column: usize| reals[column * slots + slot];
            let [status, id, class, brake_lights, reason] =
                std::array::from_fn(|column| integers[column * slots + slot]);
            Reported {
                body: std::array::from_fn(real),
                sight: std::array::from_fn(|column| real(BOX_OUTPUTS.len() + column)),
                status,
                id,
                class,
                brake_lights,
                reason,
            }
        }))
    }
}

/// A bank of the arrays `prefix.property`, one after another, and then of the scalars.
pub fn list_bank(
    fmu: &Description,
    prefix: &str,
    properties: &[&str],
    slots: usize,
    scalars: &[&str],
) -> Result<Bank> {
    const WHOLE_NUMBERS: [&str; 2] = ["sampleCount", "ego.id"];
    let elements = properties.iter().flat_map(|&property| {
        (1..=slots).map(move |k| (format!("{prefix}.{property}[{k}]"), property))
    });
    let mut bank = Bank::default();
    for (name, property) in elements.chain(scalars.iter().map(|&name| (name.to_owned(), name))) {
        let is_whole = INTEGER_OUTPUTS.contains(&property) || WHOLE_NUMBERS.contains(&property);
        let count = |bank: &Bank| match is_whole {
            true => bank.integers.values.len(),
            false => bank.reals.values.len(),
        };
        // Values are found by their position, so each must add one to the lane of its type.
        let before = count(&bank);
        if let Some(variable) = fmu.find(&name) {
            bank.add(variable);
        }
        if count(&bank) == before {
            let kind = if is_whole { "Integer" } else { "Real" };
            bad_input!(
                "{} is not an object sensor: it has no variable {name} of type {kind}",
                fmu.name
            );
        }
    }
    Ok(bank)
}

pub struct ListWriter<W: Write>(csv::Writer<W>);

impl<W: Write> ListWriter<W> {
    pub fn new(out: W) -> Result<Self> {
        let mut writer = csv::Writer::from_writer(out);
        writer.write_record(HEADER.split(',')).map_err(unwritable)?;
        Ok(Self(writer))
    }

    pub fn write(&mut self, time: f64, id: String, reported: &Reported) -> Result {
        let number = |&value: &f64| Shortest(value).to_string();
        let mut cells = vec![number(&time), id];
        cells.extend(reported.body.iter().map(number));
        let class = Class::NAMED[Class::from_code(reported.class) as usize].1;
        cells.push(class.to_owned());
        cells.extend([reported.brake_lights, reported.status].map(|code| code.to_string()));
        cells.extend(reported.sight.iter().map(number));
        cells.push(reported.reason.to_string());
        self.0.write_record(cells).map_err(unwritable)
    }

    pub fn flush(&mut self) -> Result {
        self.0.flush().map_err(unwritable)
    }

    pub fn finish(self) -> Result<W> {
        self.0
            .into_inner()
            .map_err(|error| unwritable(error.error()))
    }
}

fn unwritable(error: impl std::fmt::Display) -> Error {
    Error::Failed(format!("the detections cannot be written: {error}"))
}
