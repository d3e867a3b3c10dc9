//! `traffic`: the ground truth of a world, as an object list.

use super::ports::objects;
use super::ports::world::{self, START_STATE};
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::variable::{output, variables};
use crate::fmu::{Error, Result};
use crate::scene::Solid;
use crate::world::{Slots, Traffic, TrafficMemory};

pub static SHEET: DataSheet = DataSheet {
    name: "traffic",
    description: "Drives cars and trucks on a map, runs scripted actors and replays recordings",
    variables: &[world::variables, own_variables, || {
        objects::outputs(START_STATE)
    }],
    composition: None,
    create: create::<World>,
};

variables! {
    fn own_variables;
    /// The number of objects in the list objects.*.
    COUNT: i32 = output(200, "objectCount", 0).starts(START_STATE);
    /// The number of objects for which the list has no slot. They are farther from the ego than all in it.
    OMITTED: i32 = output(201, "omittedCount", 0).starts(START_STATE);
}

#[derive(Clone)]
struct World {
    traffic: Traffic,
    slots: Slots,
    /// A buffer: what is in the slots, with its heights.
    solids: Vec<Option<Solid>>,
}

impl World {
    fn show(&mut self, values: &mut Values) {
        let all = self.traffic.objects();
        let centre = self.traffic.ego().map(|ego| ego.pose.position);
        let omitted = self.slots.fill(all, centre.unwrap_or_default());
        let slots = self.slots.list().iter();
        self.solids.clear();
        // The sensors take such an ego to be level at z = 0, so heights count from its road's plane.
        let plane = world::ground_of_planar_ego(&self.traffic, values);
        self.solids.extend(slots.map(|slot| {
            let mut solid = self.traffic.solid(slot.as_ref()?);
            solid.z -= plane.map_or(0.0, |plane| plane.z_at(solid.object.pose.position));
            Some(solid)
        }));
        objects::show(&self.solids, values);
        values.set(COUNT, (all.len() - omitted) as i32);
        values.set(OMITTED, omitted as i32);
    }
}

impl Model for World {
    type Stored = TrafficMemory;

    fn new(setup: &mut Setup) -> Result<Self> {
        let mut world = Self {
            traffic: world::create(setup)?,
            slots: Slots::new(objects::capacity(setup.values)),
            solids: Vec::new(),
        };
        world.show(setup.values);
        Ok(world)
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        world::step(&mut self.traffic, time, step, values, log)?;
        // The outputs are part of a saved state, so they are the record of who has which slot.
        objects::read(values, self.slots.list_mut());
        self.show(values);
        Ok(())
    }

    fn save(&self) -> TrafficMemory {
        self.traffic.memory.clone()
    }

    fn restore(&mut self, stored: TrafficMemory) -> Result {
        self.traffic.restore(stored).map_err(Error::new)
    }
}
