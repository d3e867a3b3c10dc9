//! One instance of an FMU: what each call of the standard does, in safe Rust.

use std::ffi::CStr;

use super::binary::Retired;
use super::config::Config;
use super::layout::{Base, Column, Layout};
use super::life_cycle::Phase;
use super::log::Log;
use super::model::DataSheet;
use super::resources::Resources;
use super::state::{Clock, State};
use super::v2::c_types::Reference;
use super::values::{Number, Value, Values};
use super::variable::{Causality, Start};
use super::{Result, refuse};
use crate::input::text::excerpt;

pub struct Instance {
    pub sheet: &'static DataSheet,
    pub resources: Resources,
    /// The values of a fresh instance.
    pub start_values: Values,
    pub state: State,
    pub log: Log,
    retired: Retired,
}

impl Instance {
    /// Failures are the caller's to log, so it keeps `log` until this succeeds.
    pub fn new(
        sheet: &'static DataSheet,
        guid: &str,
        resources: Resources,
        log: &mut Log,
    ) -> Result<Self> {
        let start_values = Config::load(sheet, guid, &resources)?.start_values(sheet)?;
        Ok(Self {
            sheet,
            resources,
            state: State::new(start_values.clone()),
            start_values,
            log: std::mem::replace(log, Log::silent()),
            retired: Retired::default(),
        })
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
            self.state.values.end_lifetimes(Causality::Parameter);
        }
        self.state.phase = phase;
        self.state.values.show_addresses(phase);
        self.log.event(format_args!(
            "now {}, at {} s",
            phase.words(),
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
        self.start_values
            .layout()
            .accept_state_of(saved.model, saved.sizes)?;
        self.retired.keep(&mut self.state.values);
        self.state.clone_from(state);
        self.state.values.show_addresses(state.phase);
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
        values.end_lifetimes(Causality::Input);
        values.show_addresses(Phase::Stepping);
        outcome?;
        clock.time = time + step;
        Ok(())
    }

    pub fn get_numbers<N: Number>(
        &mut self,
        base: Base,
        references: &[Reference],
        numbers: &mut [N],
    ) -> Result {
        self.prepare_to_get(base, references)?;
        let values = &self.state.values;
        for_each_run(values.layout(), base, references, |column, index, run| {
            let start = column.place.start + index;
            numbers[run.clone()].copy_from_slice(&N::all(values)[start..start + run.len()]);
            Ok(())
        })
    }

    /// The text stays valid until the variable changes.
    pub fn get_text(&mut self, reference: Reference) -> Result<&CStr> {
        self.prepare_to_get(Base::String, &[reference])?;
        let (column, index) = self
            .state
            .values
            .layout()
            .resolve(Base::String, reference)?;
        Ok(self.state.values.c_text(column, index))
    }

    pub fn set_numbers<N: Number>(
        &mut self,
        base: Base,
        references: &[Reference],
        numbers: &[N],
    ) -> Result {
        for_each_run(
            self.start_values.layout(),
            base,
            references,
            |column, index, run| {
                self.state.prepare_to_set(column, index)?;
                self.state
                    .values
                    .assign_numbers(column, index, &numbers[run])
            },
        )
    }

    pub fn set_text(&mut self, reference: Reference, text: Option<&CStr>) -> Result {
        let (column, index) = self
            .start_values
            .layout()
            .resolve(Base::String, reference)?;
        self.state.prepare_to_set(column, index)?;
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
            let chosen = values.words(values.layout().find(choice)?.0);
            if !items.contains(&chosen.as_str()) {
                let (name, value) = (column.declaration.name, excerpt(&values.words(column)));
                let needed = items.join(" or ");
                self.log.warn(format_args!(
                    "{name} = {value} has no effect while {choice} is {chosen}; it needs {needed}"
                ));
            }
        }
        Ok(())
    }

    /// The standard allows no get before initialisation mode. Tools ask for parameters there all
    /// the same, so only outputs are refused.
    fn prepare_to_get(&mut self, base: Base, references: &[Reference]) -> Result {
        let phase = self.state.phase;
        if !matches!(phase, Phase::Instantiated | Phase::Initialising) {
            return Ok(());
        }
        for &reference in references {
            let (column, index) = self.start_values.layout().resolve(base, reference)?;
            let declaration = column.declaration;
            if phase == Phase::Instantiated && declaration.causality == Causality::Output {
                let name = declaration.element_name(index);
                refuse!(
                    "the output {name} is read {}; expected after it",
                    phase.words()
                );
            }
            if matches!(declaration.start, Start::Calculated(_)) {
                self.initialise()?;
            }
        }
        Ok(())
    }
}

/// Calls `visit` for each run of references to consecutive elements of one variable, with the
/// index of its first element and its range in `references`. Hosts move whole lists this way.
fn for_each_run(
    layout: &Layout,
    base: Base,
    references: &[Reference],
    mut visit: impl FnMut(&Column, usize, std::ops::Range<usize>) -> Result,
) -> Result {
    let mut start = 0;
    while let Some(&first) = references.get(start) {
        let (column, index) = layout.resolve(base, first)?;
        let most = references.len().min(start + column.place.len() - index);
        let end = start + consecutive(&references[start..most]);
        visit(column, index, start..end)?;
        start = end;
    }
    Ok(())
}

/// How many of the references count up by one from the first.
fn consecutive(references: &[Reference]) -> usize {
    const BLOCK: usize = 16;
    let misfit =
        |offset: usize, given: Reference| given.wrapping_sub(offset as u32) ^ references[0];
    // Within a block there is no early exit, so it is compared by vector instructions.
    let fits = |(index, block): &(usize, &[Reference; BLOCK])| {
        (0..BLOCK).fold(0, |bits, k| bits | misfit(index * BLOCK + k, block[k])) == 0
    };
    let blocks = references.as_chunks().0.iter().enumerate();
    let whole = BLOCK * blocks.take_while(fits).count();
    let rest = (whole..references.len()).take_while(|&k| misfit(k, references[k]) == 0);
    whole + rest.count()
}
