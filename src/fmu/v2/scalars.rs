//! An instance as FMI 2.0 sees it: scalar variables, which go by value reference.

use std::ffi::CStr;

use super::address::{loan, triple};
use super::c_types::Reference;
use super::references::References;
use crate::fmu::Result;
use crate::fmu::declaration::Causality;
use crate::fmu::instance::Instance;
use crate::fmu::layout::{Base, Column};
use crate::fmu::number::Number;
use crate::fmu::state::State;

/// What an `fmi2Component` points at.
pub struct Fmu {
    pub instance: Instance,
    references: References,
    /// What the host has set of each binary variable, by the variable's place.
    addresses: Vec<Address>,
}

/// The three Integers of a binary input or parameter, which a host may set one at a time.
#[derive(Clone, Copy, Default)]
struct Address {
    integers: [i32; 3],
    /// Which of them were set since the last step. Only all three make an address that holds now.
    are_fresh: [bool; 3],
}

impl AsMut<Instance> for Fmu {
    fn as_mut(&mut self) -> &mut Instance {
        &mut self.instance
    }
}

impl Fmu {
    pub fn new(instance: Instance) -> Result<Self> {
        Ok(Self {
            references: References::new(instance.layout())?,
            addresses: vec![Address::default(); instance.start_values.buffers.len()],
            instance,
        })
    }

    pub fn step(&mut self, time: f64, step: f64) -> Result {
        for address in &mut self.addresses {
            address.are_fresh = [false; 3];
        }
        self.instance.step(time, step)
    }

    pub fn reset(&mut self) {
        self.instance.reset();
        self.addresses.fill(Address::default());
    }

    pub fn restore(&mut self, state: &State) -> Result {
        self.instance.restore(state)?;
        self.addresses.fill(Address::default());
        Ok(())
    }

    /// Gets Reals or Booleans.
    pub fn get_numbers<N: Number>(
        &mut self,
        base: Base,
        references: &[Reference],
        numbers: &mut [N],
    ) -> Result {
        self.references
            .for_each_run(base, references, |column, index, run| {
                copy_run(self.instance.get_numbers(column)?, index, &mut numbers[run]);
                Ok(())
            })
    }

    /// Sets Reals or Booleans.
    pub fn set_numbers<N: Number>(
        &mut self,
        base: Base,
        references: &[Reference],
        numbers: &[N],
    ) -> Result {
        self.references
            .for_each_run(base, references, |column, index, run| {
                self.instance.set_numbers(column, index, &numbers[run])
            })
    }

    pub fn get_integers(&mut self, references: &[Reference], integers: &mut [i32]) -> Result {
        self.references
            .for_each_run(Base::Integer, references, |column, index, run| {
                if column.declaration.kind.is_binary() {
                    let address =
                        self.addresses[column.place.start].get(column, &mut self.instance)?;
                    copy_run(&address, index, &mut integers[run]);
                } else {
                    copy_run(
                        self.instance.get_numbers(column)?,
                        index,
                        &mut integers[run],
                    );
                }
                Ok(())
            })
    }

    /// # Safety
    /// The Integers of a binary variable must stand for a buffer that the host keeps as OSMP asks.
    pub unsafe fn set_integers(&mut self, references: &[Reference], integers: &[i32]) -> Result {
        self.references
            .for_each_run(Base::Integer, references, |column, index, run| {
                if !column.declaration.kind.is_binary() {
                    return self.instance.set_numbers(column, index, &integers[run]);
                }
                let address = &mut self.addresses[column.place.start];
                let changed = address.with(index, &integers[run]);
                let is_whole = changed.are_fresh == [true; 3];
                // SAFETY: OSMP has the host keep the buffer until the step or the initialisation ends.
                unsafe {
                    self.instance
                        .lend_message(column, loan(changed.integers), is_whole)?
                };
                *address = changed;
                Ok(())
            })
    }

    pub fn get_text(&mut self, reference: Reference) -> Result<&CStr> {
        let (column, index) = self.references.resolve(Base::String, reference)?;
        self.instance.get_text(column, index)
    }

    pub fn set_text(&mut self, reference: Reference, text: Option<&CStr>) -> Result {
        let (column, index) = self.references.resolve(Base::String, reference)?;
        self.instance.set_text(column, index, text)
    }
}

impl Address {
    /// The Integers that the host reads: what it has set, or where the FMU's own message is.
    fn get(self, column: &Column, instance: &mut Instance) -> Result<[i32; 3]> {
        let message = instance.get_message(column)?;
        Ok(match column.declaration.causality {
            Causality::Input | Causality::Parameter => self.integers,
            Causality::Output | Causality::CalculatedParameter => triple(message),
        })
    }

    /// The address after the host has set `integers`, from the one at `index` on.
    fn with(mut self, index: usize, integers: &[i32]) -> Self {
        let roles = index..index + integers.len();
        self.integers[roles.clone()].copy_from_slice(integers);
        self.are_fresh[roles].fill(true);
        self
    }
}

/// Fills `run` from the element of `all` at `index` on.
fn copy_run<N: Copy>(all: &[N], index: usize, run: &mut [N]) {
    run.copy_from_slice(&all[index..index + run.len()]);
}
