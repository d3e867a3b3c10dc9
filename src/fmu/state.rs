//! All that changes in an instance. A clone of it is a saved state.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::declaration::Causality;
use super::layout::Column;
use super::life_cycle::Phase;
use super::log::Log;
use super::model::{DataSheet, Running, Setup};
use super::resources::Resources;
use super::terms::Terms;
use super::values::Values;
use super::{Result, refuse};

#[derive(Clone)]
pub struct State {
    pub phase: Phase,
    pub clock: Clock,
    pub values: Values,
    /// The model, which is made during initialisation.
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
        let will_read = !matches!(self.phase, Phase::Terminated | Phase::Failed);
        for buffer in &mut copy.values.buffers {
            buffer.detach(will_read);
        }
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
        Ok(())
    }

    /// Refuses a variable that the standard does not let the host set now.
    pub fn prepare_to_set(&mut self, column: &Column, index: usize, terms: &Terms) -> Result {
        let declaration = &column.declaration;
        let is_stepping = self.phase == Phase::Stepping;
        match declaration.causality {
            Causality::Input => {}
            Causality::Parameter if !is_stepping => self.model = None,
            Causality::Parameter if declaration.tunable => {}
            Causality::Parameter => refuse!(
                "{} is a fixed parameter; expected it to be set before {}",
                declaration.name,
                terms.exit_initialisation
            ),
            Causality::Output if !is_stepping && !declaration.is_calculated() => {}
            Causality::CalculatedParameter => refuse!(
                "{} is a calculated parameter, and cannot be set",
                declaration.name
            ),
            Causality::Output => refuse!(
                "{} is an output, and cannot be set",
                declaration.element_name(index)
            ),
        }
        Ok(())
    }
}

/// The simulation time, in seconds.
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
                "the step starts at {time} s; expected {} s, or {} to go back",
                self.time,
                log.terms.restore_state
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
