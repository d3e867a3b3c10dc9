//! The C functions that save, restore and serialise a state.

use super::call::call;
use crate::fmu::life_cycle::Call::Anytime;
use crate::fmu::saved;
use crate::fmu::v3::c_types::{Component, SavedState, Status};

pub unsafe fn get_state(c: Component, state: *mut SavedState) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi3GetFMUState", Anytime, &mut |fmu| {
            saved::save(&fmu.instance, state)
        })
    }
}

pub unsafe fn set_state(c: Component, state: SavedState) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi3SetFMUState", Anytime, &mut |fmu| {
            fmu.instance.restore(saved::state(state)?)
        })
    }
}

pub unsafe fn free_state(c: Component, state: *mut SavedState) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe { call(c, "fmi3FreeFMUState", Anytime, &mut |_| saved::free(state)) }
}

pub unsafe fn state_size(c: Component, state: SavedState, size: *mut usize) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi3SerializedFMUStateSize", Anytime, &mut |_| {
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
        call(c, "fmi3SerializeFMUState", Anytime, &mut |_| {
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
        call(c, "fmi3DeserializeFMUState", Anytime, &mut |fmu| {
            saved::read(&fmu.instance, bytes, size, state)
        })
    }
}
