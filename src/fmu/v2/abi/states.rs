//! The C functions that save, restore and serialise a state.

use super::call::call;
use crate::fmu::life_cycle::Call::Anytime;
use crate::fmu::saved;
use crate::fmu::v2::c_types::{Component, SavedState, Status};

pub unsafe fn get_state(c: Component, state: *mut SavedState) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2GetFMUstate", Anytime, |fmu| {
            saved::save(&fmu.instance, state)
        })
    }
}

pub unsafe fn set_state(c: Component, state: SavedState) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2SetFMUstate", Anytime, |fmu| {
            fmu.restore(saved::state(state)?)
        })
    }
}

pub unsafe fn free_state(c: Component, state: *mut SavedState) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe { call(c, "fmi2FreeFMUstate", Anytime, |_| saved::free(state)) }
}

pub unsafe fn state_size(c: Component, state: SavedState, size: *mut usize) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2SerializedFMUstateSize", Anytime, |_| {
            saved::measure(state, size)
        })
    }
}

pub unsafe fn serialise_state(
    c: Component,
    state: SavedState,
    bytes: *mut u8,
    size: usize,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2SerializeFMUstate", Anytime, |_| {
            saved::write(state, bytes, size)
        })
    }
}

pub unsafe fn deserialise_state(
    c: Component,
    bytes: *const u8,
    size: usize,
    state: *mut SavedState,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2DeSerializeFMUstate", Anytime, |fmu| {
            saved::read(&fmu.instance, bytes, size, state)
        })
    }
}
