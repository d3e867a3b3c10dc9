//! `rig_osi`: the rig behind OSMP.

use std::f64::consts::{PI, TAU};

use serde::{Deserialize, Serialize};

use super::generic_sensor;
use super::members::{self, NamedRig};
use super::ports::osi_sensor::{self, RigMessages, RigReport, StoredMessages, Wish};
use super::ports::{fusion, object_sensor, sampling};
use super::range_sensor::MAX_RANGE;
use crate::fmu::Result;
use crate::fmu::log::Log;
use crate::fmu::members::Composition;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::variable::Declaration;
use crate::formats::osi::report::Envelope;
use crate::sensor::rig::StoredRig;

pub static SHEET: DataSheet = DataSheet {
    name: "rig_osi",
    description: "rig with one OSI SensorView in and the fused SensorData out",
    variables: &[fusion::parameters, whole_rig],
    composition: Some(Composition {
        usual: members::USUAL,
        variables: members::with_messages,
    }),
    create: create::<OsiRig>,
};

fn whole_rig() -> Vec<Declaration> {
    fusion::of_the_whole(osi_sensor::variables())
}

#[derive(Clone)]
struct OsiRig {
    named: NamedRig<RigReport>,
    messages: RigMessages,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    rig: StoredRig<RigReport>,
    messages: StoredMessages,
}

impl Model for OsiRig {
    type Stored = Stored;

    fn new(setup: &mut Setup) -> Result<Self> {
        let settings = fusion::list_settings(setup.values);
        let named = NamedRig::<RigReport>::new(setup, settings)?;
        let wish = wish(setup)?;
        let messages = RigMessages::new(setup, wish, &settings)?;
        named.show_members(setup.values, |_, report, _, values| {
            report.show_summary(values)
        });
        named.rig.shown().value.show_summary(setup.values);
        Ok(Self { named, messages })
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        self.named.read_faults(values);
        let rig = &mut self.named.rig;
        let shown_before = rig.shown().number;
        let empty = self.messages.step(rig, time, step, values, log)?;

        // Until its first sample is due, a consumer gets a message that says so.
        let sample = rig.shown();
        if sample.number == 0 {
            sample.value.publish(empty, values);
        } else if sample.number != shown_before {
            sample.value.publish(sample.value.envelope, values);
            sampling::show(sample, values);
        }
        self.named
            .show_members(values, |index, report, is_new, values| {
                if values.get(sampling::SAMPLE_COUNT) == 0 {
                    let sensor_id = index as u64 + 1;
                    report.publish(Envelope { sensor_id, ..empty }, values);
                } else if is_new {
                    report.publish(report.envelope, values);
                }
            });
        Ok(())
    }

    fn save(&self) -> Stored {
        Stored {
            rig: self.named.rig.save(),
            messages: self.messages.save(),
        }
    }

    fn restore(&mut self, stored: Stored) -> Result {
        self.named.rig.restore(stored.rig);
        self.messages.restore(stored.messages);
        Ok(())
    }
}

/// A view all round the vehicle frame's origin, as far as any member sees and as often as any samples.
fn wish(setup: &mut Setup) -> Result<Wish> {
    let mut reach: f64 = 0.0;
    let mut sample_period = f64::INFINITY;
    for (index, member) in setup.values.layout().members.clone().iter().enumerate() {
        setup.under(member.prefix(index), |setup| {
            let range = if members::is_range_sensor(member) {
                setup.values.get(MAX_RANGE)
            } else {
                generic_sensor::extent(setup)?.map_or(f64::INFINITY, |(range, _)| range)
            };
            reach = reach.max(range + object_sensor::mount(setup.values).position.norm());
            sample_period = sample_period.min(sampling::timing(setup.values).sample_period);
            Result::Ok(())
        })?;
    }
    Ok(Wish {
        extent: reach.is_finite().then_some((reach, TAU)),
        vertical_field_of_view: PI,
        sample_period,
    })
}
