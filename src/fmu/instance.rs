//! One instance of an FMU: what each call of the standard does, in any version of it. Variables go
//! by their columns, to which each version maps its value references.

use std::borrow::Cow;
use std::ffi::CStr;
use std::sync::Arc;

use super::binary::{Buffer, Loan, Retired};
use super::config::Config;
use super::declaration::Causality;
use super::layout::{Column, Layout, Sizes};
use super::life_cycle::Phase;
use super::log::Log;
use super::model::DataSheet;
use super::number::Number;
use super::resources::Resources;
use super::state::{Clock, State};
use super::values::{Value, Values};
use super::{Result, refuse};
use crate::input::text::excerpt;

/// Where the versions of FMI ask different things of an instance.
#[derive(Clone, Copy, Default)]
pub(super) struct Conventions {
    /// A binary input or parameter holds its message until it is set again.
    pub keeps_messages: bool,
    /// The lengths of the lists are variables, and so a restored state brings its own.
    pub resizes: bool,
    /// An output can be read before initialisation.
    pub shows_start_values: bool,
}

pub struct Instance {
    pub sheet: &'static DataSheet,
    pub resources: Resources,
    /// The values of a fresh instance.
    pub start_values: Values,
    pub state: State,
    pub log: Log,
    pub(super) conventions: Conventions,
    config: Config,
    retired: Retired,
}

impl Instance {
    pub fn new(
        sheet: &'static DataSheet,
        guid: &str,
        resources: Resources,
        log: Log,
    ) -> Result<Self> {
        let config = Config::load(sheet, guid, &resources, log.terms)?;
        let start_values = config.start_values(sheet)?;
        Ok(Self {
            sheet,
            resources,
            state: State::new(start_values.clone()),
            start_values,
            log,
            conventions: Conventions::default(),
            config,
            retired: Retired::default(),
        })
    }

    /// The columns by which to get and set variables.
    pub fn layout(&self) -> Arc<Layout> {
        self.state.values.layout.clone()
    }

    /// The start values for lists of these lengths, if the instance can have such.
    pub(super) fn start_values_for(&self, sizes: Sizes) -> Result<Cow<'_, Values>> {
        if sizes == self.config.sizes || !self.conventions.resizes {
            return Ok(Cow::Borrowed(&self.start_values));
        }
        let config = Config {
            sizes,
            ..self.config.clone()
        };
        Ok(Cow::Owned(config.start_values(self.sheet)?))
    }

    /// Makes the instance what it would be if it had been built with these sizes. What the host has
    /// set stays, except in the lists whose length changes.
    pub(super) fn resize(&mut self, sizes: Sizes) -> Result {
        let before = &self.state.values;
        let mut values = self.start_values_for(sizes)?.into_owned();
        values.take_changes(before, &*self.start_values_for(before.layout.sizes)?)?;
        self.state.values = values;
        self.state.model = None;
        Ok(())
    }

    pub fn setup_experiment(&mut self, start: f64, stop: Option<f64>) -> Result {
        if !start.is_finite() || stop.is_some_and(|stop| stop.is_nan() || stop < start) {
            let stop = stop.unwrap_or(f64::INFINITY);
            refuse!(
                "the experiment runs from {start} s to {stop} s; expected a finite start, and no stop before it"
            );
        }
        self.state.clock = Clock {
            time: start,
            stop: stop.filter(|stop| stop.is_finite()),
        };
        Ok(())
    }

    pub fn enter(&mut self, phase: Phase) -> Result {
        if phase == Phase::Stepping {
            self.initialise()?;
            self.end_loans(Causality::Parameter);
        }
        self.state.phase = phase;
        self.log.event(format_args!(
            "now {}, at {} s",
            phase.words(self.log.terms),
            self.state.clock.time
        ));
        Ok(())
    }

    pub fn reset(&mut self) {
        self.state = State::new(self.start_values.clone());
        self.log.forget_causes();
        self.log.event("reset");
    }

    pub fn restore(&mut self, state: &State) -> Result {
        let saved = state.values.layout();
        let own = self.start_values.layout();
        let sizes = if self.conventions.resizes {
            own.sizes
        } else {
            saved.sizes
        };
        own.accept_state_of(saved.model, sizes, &saved.members)?;
        self.retired.keep(&mut self.state.values.buffers);
        self.state.clone_from(state);
        self.log
            .event(format_args!("restored the state at {} s", state.clock.time));
        Ok(())
    }

    pub fn step(&mut self, time: f64, step: f64) -> Result {
        let State {
            clock,
            values,
            model,
            ..
        } = &mut self.state;
        clock.check_step(time, step, &mut self.log)?;
        let Some(model) = model else {
            refuse!("the model was never initialised");
        };
        self.retired.begin_step();
        let outcome = model.advance(time, step, values, &mut self.log);
        self.end_loans(Causality::Input);
        outcome?;
        self.state.clock.time = time + step;
        Ok(())
    }

    /// All elements of a variable that is stored as `N`.
    pub fn get_numbers<N: Number>(&mut self, column: &Column) -> Result<&[N]> {
        self.prepare_to_get(column)?;
        Ok(self.state.values.numbers(column))
    }

    /// The text stays valid until the variable changes.
    pub fn get_text(&mut self, column: &Column, index: usize) -> Result<&CStr> {
        self.prepare_to_get(column)?;
        Ok(self.state.values.c_text(column, index))
    }

    /// The message that the FMU holds in a binary variable, and not one that the host has lent. An
    /// output's stays valid until the second following step starts.
    pub fn get_message(&mut self, column: &Column) -> Result<&[u8]> {
        self.prepare_to_get(column)?;
        let buffer = &self.state.values.buffers[column.place.start];
        // OSMP has an output start with no message.
        if buffer.causality == Causality::Output && self.state.phase.is_before_stepping() {
            return Ok(&[]);
        }
        Ok(&buffer.content.0)
    }

    /// Sets the elements from the one at `index` on.
    pub fn set_numbers<N: Number>(
        &mut self,
        column: &Column,
        index: usize,
        numbers: &[N],
    ) -> Result {
        self.prepare_to_set(column, index)?;
        self.state.values.assign_numbers(column, index, numbers)
    }

    pub fn set_text(&mut self, column: &Column, index: usize, text: Option<&CStr>) -> Result {
        self.prepare_to_set(column, index)?;
        let Some(text) = text.and_then(|text| text.to_str().ok()) else {
            refuse!(
                "{} is null or is not UTF-8; expected text",
                column.declaration.name
            );
        };
        self.state
            .values
            .assign(column, index, &Value::String(text.to_owned()))
    }

    /// Sets a binary input or parameter to a copy of `message`.
    pub fn set_message(&mut self, column: &Column, message: &[u8]) -> Result {
        if let Some(buffer) = self.buffer_to_set(column)? {
            buffer.keep(message);
        }
        Ok(())
    }

    /// Sets a binary input or parameter to a message that stays in the caller's memory.
    ///
    /// # Safety
    /// Until another replaces it, an input's loan must be readable in every step, and a parameter's
    /// throughout initialisation. If it `is_promised`, it must also be readable from now until that
    /// step or the initialisation ends, and a state that is saved meanwhile holds a copy.
    pub unsafe fn lend_message(
        &mut self,
        column: &Column,
        loan: Loan,
        is_promised: bool,
    ) -> Result {
        if let Some(buffer) = self.buffer_to_set(column)? {
            // SAFETY: the caller vouches for the loan.
            unsafe { buffer.lend(loan, is_promised) };
        }
        Ok(())
    }

    /// An output may be set before the steps, to no effect: only the FMU fills its buffer.
    fn buffer_to_set(&mut self, column: &Column) -> Result<Option<&mut Buffer>> {
        self.prepare_to_set(column, 0)?;
        let buffer = &mut self.state.values.buffers[column.place.start];
        Ok(Some(buffer).filter(|buffer| buffer.causality != Causality::Output))
    }

    fn end_loans(&mut self, causality: Causality) {
        if !self.conventions.keeps_messages {
            self.state.values.end_lifetimes(causality);
        }
    }

    fn prepare_to_set(&mut self, column: &Column, index: usize) -> Result {
        self.state.prepare_to_set(column, index, self.log.terms)
    }

    /// Makes the model, unless a get in initialisation mode has done so since the last change.
    fn initialise(&mut self) -> Result {
        if self.state.model.is_some() {
            return Ok(());
        }
        self.state
            .create_model(self.sheet, &self.resources, &mut self.log)?;
        self.warn_of_idle_parameters()
    }

    fn warn_of_idle_parameters(&mut self) -> Result {
        let values = &self.state.values;
        let declared = Values::new(values.layout.clone());
        for column in values.parameters_unlike(&declared) {
            let Some((choice, items)) = column.declaration.only_if else {
                continue;
            };
            let choice = values.layout().nearest(&column.declaration.path, choice)?;
            let chosen = values.words(choice);
            if !items.contains(&chosen.as_str()) {
                self.log.warn(format_args!(
                    "{} = {} has no effect while {} is {chosen}; it needs {}",
                    column.declaration.name,
                    excerpt(&values.words(column)),
                    choice.declaration.name,
                    items.join(" or ")
                ));
            }
        }
        Ok(())
    }

    #[inline]
    fn prepare_to_get(&mut self, column: &Column) -> Result {
        if self.state.phase.is_before_stepping() {
            self.prepare_to_get_early(column)?;
        }
        Ok(())
    }

    /// FMI 2.0 allows no get before initialisation mode. Tools ask for parameters there all
    /// the same, so only outputs are refused.
    #[cold]
    fn prepare_to_get_early(&mut self, column: &Column) -> Result {
        let phase = self.state.phase;
        let declaration = &column.declaration;
        let is_too_early = phase == Phase::Instantiated && !self.conventions.shows_start_values;
        if is_too_early && declaration.causality == Causality::Output {
            refuse!(
                "the output {} is read {}; expected after it",
                declaration.name,
                phase.words(self.log.terms)
            );
        }
        if declaration.is_calculated() {
            self.initialise()?;
        }
        Ok(())
    }
}
