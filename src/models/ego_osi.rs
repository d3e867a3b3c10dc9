//! `ego_osi`: any vehicle model's state, as an OSI `TrafficUpdate` for a driving simulator.

use serde::{Deserialize, Serialize};

use super::ports::{ego, world};
use crate::fmu::Result;
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::variable::{Binary, Causality, Declaration, binary, variables};
use crate::formats::osi::body::Body;
use crate::formats::osi::{stamp, update};
use crate::scene::Carrier;

pub static SHEET: DataSheet = DataSheet {
    name: "ego_osi",
    description: "Sends a vehicle's ego.* to a driving simulator, as an OSI TrafficUpdate",
    variables: &[messages, world::ego_box, inputs],
    composition: None,
    create: create::<Sender>,
};

variables! {
    fn messages;
    /// The TrafficUpdate with the vehicle as it will be at the end of the step.
    UPDATE: Binary = binary(Causality::Output, 1510, "OSMPTrafficUpdateOut", "TrafficUpdate");
}

fn inputs() -> Vec<Declaration> {
    let mut inputs = ego::inputs();
    inputs.retain(|declared| declared.name != ego::ID.name());
    inputs.push(ego::ID.declare("The vehicle's id in the simulator; left at its start, 0"));
    inputs
}

/// It remembers nothing. The braces make that `{}` in a saved state, where `null` means no model.
#[derive(Clone, Serialize, Deserialize)]
struct Sender {}

impl Model for Sender {
    type Stored = Self;

    fn new(_: &mut Setup) -> Result<Self> {
        Ok(Self {})
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        let carrier = ego::read_carrier(values);
        if !carrier.is_usable() {
            let message = "ego.* holds NaN, infinity or a magnitude above 1e12; no update is sent";
            log.warn_once("ego not finite", format_args!("at {time} s, {message}"));
            values.publish(UPDATE, |_| {});
            return Ok(());
        }
        let mut ego = carrier.ego.carried_on(step);
        ego.id = ego.id.filter(|&id| id != i64::from(i32::MIN));
        let outline = ego.boxed(
            values.get(world::EGO_LENGTH),
            values.get(world::EGO_WIDTH),
            values.get(world::EGO_OFFSET),
        );
        let body = Body::of_vehicle(&Carrier { ego, ..carrier }, &outline);
        values.publish(UPDATE, |message| {
            update::write(stamp(time + step), &body, message);
        });
        Ok(())
    }

    fn save(&self) -> Self {
        Self {}
    }

    fn restore(&mut self, _: Self) -> Result {
        Ok(())
    }
}
