//! The saved states that a host holds by pointer, for the C functions of any version of FMI.
//!
//! # Safety
//! Each pointer must be null or valid for its stated length, and a state must come from this module.

use std::ffi::c_void;
use std::sync::OnceLock;

use super::boundary::{array, array_mut};
use super::instance::Instance;
use super::state::State;
use super::{Error, Result, refuse, serialise};

pub type SavedState = *mut c_void;

/// What the host's pointer points at. It does not depend on the instance that made it.
struct Saved {
    state: State,
    bytes: OnceLock<Result<Vec<u8>>>,
}

impl Saved {
    fn new(state: State) -> Self {
        Self {
            state,
            bytes: OnceLock::new(),
        }
    }

    unsafe fn at<'a>(pointer: SavedState) -> Result<&'a Self> {
        // SAFETY: a state that is not null comes from `into_pointer`.
        unsafe { pointer.cast::<Self>().as_ref() }.ok_or_else(|| Error::new("the state is null"))
    }

    fn into_pointer(self) -> SavedState {
        Box::into_raw(Box::new(self)).cast()
    }

    fn bytes(&self) -> Result<&[u8]> {
        let bytes = self.bytes.get_or_init(|| serialise::to_bytes(&self.state));
        bytes.as_deref().map_err(Error::clone)
    }
}

/// Saves the instance's state, in the one that `place` already holds if there is one.
pub(super) unsafe fn save(instance: &Instance, place: *mut SavedState) -> Result {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        let place = &mut array_mut(place, 1)?[0];
        let saved = Saved::new(instance.state.saved());
        match place.cast::<Saved>().as_mut() {
            Some(reused) => *reused = saved,
            None => *place = saved.into_pointer(),
        }
    }
    Ok(())
}

pub(super) unsafe fn state<'a>(pointer: SavedState) -> Result<&'a State> {
    // SAFETY: the host's pointers are null or valid.
    Ok(&unsafe { Saved::at(pointer) }?.state)
}

pub(super) unsafe fn free(place: *mut SavedState) -> Result {
    // SAFETY: the host's pointers are null or valid, and it is done with the state.
    unsafe {
        if let Some(place) = place.as_mut().filter(|place| !place.is_null()) {
            drop(Box::from_raw(std::mem::take(place).cast::<Saved>()));
        }
    }
    Ok(())
}

pub(super) unsafe fn measure(pointer: SavedState, size: *mut usize) -> Result {
    // SAFETY: the host's pointers are null or valid.
    unsafe { array_mut(size, 1)?[0] = Saved::at(pointer)?.bytes()?.len() };
    Ok(())
}

pub(super) unsafe fn write(pointer: SavedState, bytes: *mut u8, size: usize) -> Result {
    // SAFETY: the host's pointers are null or valid.
    let serialised = unsafe { Saved::at(pointer) }?.bytes()?;
    if size < serialised.len() {
        refuse!(
            "the buffer holds {size} bytes; expected {}",
            serialised.len()
        );
    }
    // SAFETY: the host's buffer has the size that it states.
    unsafe { array_mut(bytes, serialised.len()) }?.copy_from_slice(serialised);
    Ok(())
}

pub(super) unsafe fn read(
    instance: &Instance,
    bytes: *const u8,
    size: usize,
    place: *mut SavedState,
) -> Result {
    // SAFETY: the host's pointers are null or valid.
    let (place, bytes) = unsafe { (array_mut(place, 1)?, array(bytes, size)?) };
    // Hosts pass an uninitialised pointer here, so an earlier state is not looked for.
    place[0] = Saved::new(serialise::from_bytes(bytes, instance)?).into_pointer();
    Ok(())
}
