//! Moves object lists into and out of a sensor FMU.

use crate::error::Result;
use crate::import::description::Description;
use crate::import::detections::{ListReader, Reported};
use crate::import::instance::{Called, Instance};
use crate::import::objects::ListFeeder;
use crate::scene::{Ego, Object};

pub struct Ports {
    pub slots: usize,
    inputs: ListFeeder,
    outputs: ListReader,
}

impl Ports {
    pub fn new(fmu: &Description) -> Result<Self> {
        let inputs = ListFeeder::new(fmu)?;
        Ok(Self {
            slots: inputs.slots,
            inputs,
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
        self.inputs.put(objects, ego);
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
