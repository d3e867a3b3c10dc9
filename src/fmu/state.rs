//! All that changes in an instance. A clone of it is a saved state.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::layout::Column;
use super::life_cycle::Phase;
use super::log::Log;
use super::model::{DataSheet, Running, Setup};
use super::resources::Resources;
use super::values::Values;
use super::variable::{Causality, Start};
use super::{Result, refuse};

#[derive(Clone)]
pub struct State {
    pub phase: Phase,
    pub clock: Clock,
    pub values: Values,
    /// Made during initialisation.
    pub model: Option<Box<dyn Running>>,
    /// The digest of each file that the model was made from, by parameter.
    pub files: BTreeMap<String, String>,
}

impl State {
    pub fn new(values: Values) -> Self {
        Self {
            phase: Phase::Instantiated,
            clock: Clock::default(),
            values,
            model: None,
            files: BTreeMap::new(),
        }
    }

    /// A copy that points at no buffer of the host's or the instance's.
    pub fn saved(&self) -> Self {
        let mut copy = self.clone();
        copy.values.drop_addresses(self.phase);
        copy
    }

    /// Makes the model that the parameters describe.
    pub fn create_model(
        &mut self,
        sheet: &DataSheet,
        resources: &Resources,
        log: &mut Log,
    ) -> Result {
        let mut setup = Setup {
            values: &mut self.values,
            log,
            resources,
            files: BTreeMap::new(),
        };
        self.model = Some((sheet.create)(&mut setup)?);
        self.files = setup.files;
        self.values.show_addresses(self.phase);
        Ok(())
    }

    /// Refuses a variable that the standard does not let the host set now.
    pub fn prepare_to_set(&mut self, column: &Column, index: usize) -> Result {
        let declaration = &column.declaration;
        let calculated = matches!(declaration.start, Start::Calculated(_));
        match (declaration.causality, self.phase == Phase::Stepping) {
            (Causality::Input, _) => {}
            (Causality::Parameter, true) if declaration.tunable => {}
            (Causality::Parameter, true) => refuse!(
                "{} is a fixed parameter; expected it to be set before fmi2ExitInitializationMode",
                declaration.name
            ),
            (Causality::Parameter, false) => self.model = None,
            (Causality::Output, false) if !calculated => {}
            (Causality::CalculatedParameter, _) => refuse!(
                "{} is a calculated parameter, and cannot be set",
                declaration.name
            ),
            (Causality::Output, _) => refuse!(
                "{} is an output, and cannot be set",
                declaration.element_name(index)
            ),
        }
        self.values.note_set(declaration);
        Ok(())
    }
}

/// In seconds.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Clock {
    /// Where the next step starts.
    pub time: f64,
    pub stop: Option<f64>,
}

impl Clock {
    pub fn check_step(&self, time: f64, step: f64, log: &mut Log) -> Result {
        if !(step > 0.0 && (time + step).is_finite()) {
            refuse!(
                "the step from {time} s is {step} s long; expected a finite time and a length above 0"
            );
        }
        // Wide enough for a host that keeps its time in single precision.
        let rounding =
            (1e-6 * time.abs().max(1.0)).min(0.5 * step) + 4.0 * f64::EPSILON * time.abs();
        if time < self.time - rounding {
            refuse!(
                "the step starts at {time} s; expected {} s, or fmi2SetFMUstate to go back",
                self.time
            );
        }
        if let Some(stop) = self.stop.filter(|stop| time + step > stop + rounding) {
            refuse!(
                "the step ends at {} s; expected no later than the stop time, {stop} s",
                time + step
            );
        }
        if time > self.time + rounding {
            let message = format_args!(
                "the step starts at {time} s; expected {} s. The time between is skipped",
                self.time
            );
            log.warn_once("skipped time", message);
        }
        Ok(())
    }
}
