//! `referee`: gaps and collisions, from an object list of the ground truth.

use super::ports::{ego, judgement, objects, world};
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::{Error, Result};
use crate::world::{Referee, RefereeMemory, RefereeSettings};

pub static SHEET: DataSheet = DataSheet {
    name: "referee",
    description: "Judges a drive from the ground truth: the gap, the time to collision and the first contact",
    variables: &[
        world::ego_box,
        judgement::variables,
        ego::inputs,
        objects::inputs,
    ],
    composition: None,
    create: create::<ListReferee>,
};

#[derive(Clone)]
struct ListReferee(Referee);

impl Model for ListReferee {
    type Stored = RefereeMemory;

    fn new(setup: &mut Setup) -> Result<Self> {
        let values = &*setup.values;
        let settings = RefereeSettings {
            ego_length: values.get(world::EGO_LENGTH),
            ego_width: values.get(world::EGO_WIDTH),
            ego_offset: values.get(world::EGO_OFFSET),
            overhead_clearance: values.get(judgement::OVERHEAD_CLEARANCE),
        };
        Referee::new(settings).map(Self).map_err(Error::new)
    }

    fn step(&mut self, time: f64, _step: f64, values: &mut Values, log: &mut Log) -> Result {
        let carrier = ego::read_carrier(values);
        if !self
            .0
            .judge(time, &carrier, objects::slots(values).flatten())
        {
            let cause = "NaN, infinity, a magnitude above 1e12 or a negative size";
            let message =
                format_args!("at {time} s, the ego or an object has {cause}, and is not judged");
            log.warn_once("unusable input", message);
        }
        judgement::show(self.0.judgement(), values);
        Ok(())
    }

    fn save(&self) -> RefereeMemory {
        self.0.memory.clone()
    }

    fn restore(&mut self, stored: RefereeMemory) -> Result {
        self.0.memory = stored;
        Ok(())
    }
}
