//! Saves, restores and serialises an instance's state.

use std::collections::HashMap;
use std::ptr::null_mut;

use super::Instance;
use super::call::{CallError, Called, call};
use crate::fmu::v2::c_types::SavedState;
use crate::fmu::values::Value;

/// A state that the FMU has saved, and holds until [`Instance::free`].
pub struct State {
    pointer: SavedState,
    /// What the arrays had been set to. Serialised bytes do not tell, so after restoring those, an
    /// array is to be set as a whole.
    written: HashMap<u32, Vec<Value>>,
}

impl Instance<'_> {
    pub fn save(&mut self) -> Called<State> {
        let mut pointer = null_mut();
        call!(self, get_state(&mut pointer))?;
        let written = self.written.clone();
        Ok(State { pointer, written })
    }

    pub fn restore(&mut self, state: &State) -> Called {
        self.written.clone_from(&state.written);
        call!(self, set_state(state.pointer))
    }

    pub fn free(&mut self, mut state: State) -> Called {
        call!(self, free_state(&mut state.pointer))
    }

    pub fn serialise(&mut self, state: &State) -> Called<Vec<u8>> {
        let mut size = 0;
        call!(self, state_size(state.pointer, &mut size))?;
        let mut bytes = vec![0; size];
        call!(
            self,
            serialise_state(state.pointer, bytes.as_mut_ptr(), size)
        )?;
        Ok(bytes)
    }

    pub fn deserialise(&mut self, bytes: &[u8]) -> Called<State> {
        let mut pointer = null_mut();
        call!(
            self,
            deserialise_state(bytes.as_ptr(), bytes.len(), &mut pointer)
        )?;
        let written = HashMap::new();
        Ok(State { pointer, written })
    }
}
