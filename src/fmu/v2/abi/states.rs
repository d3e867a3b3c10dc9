//! The C functions that save, restore and serialise a state.

use super::call::call;
use crate::fmu::boundary::{Saved, array, array_mut, boxed, saved};
use crate::fmu::life_cycle::Call;
use crate::fmu::v2::c_types::{Component, SavedState, Status};
use crate::fmu::{refuse, serialise};

pub unsafe fn get_state(c: Component, state: *mut SavedState) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2GetFMUstate", Call::Anytime, |fmu| {
            let place = &mut array_mut(state, 1)?[0];
            match place.cast::<Saved>().as_mut() {
                Some(reused) => *reused = Saved::new(fmu.instance.state.saved()),
                None => *place = boxed(fmu.instance.state.saved()),
            }
            Ok(())
        })
    }
}

pub unsafe fn set_state(c: Component, state: SavedState) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2SetFMUstate", Call::Anytime, |fmu| {
            fmu.restore(&saved(state)?.state)
        })
    }
}

pub unsafe fn free_state(c: Component, state: *mut SavedState) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2FreeFMUstate", Call::Anytime, |_| {
            if let Some(place) = state.as_mut().filter(|place| !place.is_null()) {
                drop(Box::from_raw(std::mem::take(place).cast::<Saved>()));
            }
            Ok(())
        })
    }
}

pub unsafe fn state_size(c: Component, state: SavedState, size: *mut usize) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2SerializedFMUstateSize", Call::Anytime, |_| {
            array_mut(size, 1)?[0] = saved(state)?.bytes()?.len();
            Ok(())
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
        call(c, "fmi2SerializeFMUstate", Call::Anytime, |_| {
            let serialised = saved(state)?.bytes()?;
            if size < serialised.len() {
                refuse!(
                    "the buffer holds {size} bytes; expected {}",
                    serialised.len()
                );
            }
            array_mut(bytes, serialised.len())?.copy_from_slice(serialised);
            Ok(())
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
        call(c, "fmi2DeSerializeFMUstate", Call::Anytime, |fmu| {
            // Hosts pass an uninitialised pointer here, so an earlier state is not looked for.
            let place = &mut array_mut(state, 1)?[0];
            *place = boxed(serialise::from_bytes(array(bytes, size)?, &fmu.instance)?);
            Ok(())
        })
    }
}
