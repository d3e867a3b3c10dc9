//! The C functions for derivatives and for the status of a step, to which there is little to answer.

use super::call::call;
use crate::fmu::boundary::array_mut;
use crate::fmu::instance::Instance;
use crate::fmu::life_cycle::Call;
use crate::fmu::v2::c_types::{
    Boolean, Component, LAST_SUCCESSFUL_TIME, Reference, Status, TERMINATED, Text, c_int,
};
use crate::fmu::{Result, refuse};

/// The description claims no derivatives, so only a request for none can be met.
fn no_derivatives(count: usize) -> Result {
    match count {
        0 => Ok(()),
        _ => refuse!("this FMU neither takes nor gives derivatives"),
    }
}

pub unsafe fn directional_derivative(
    c: Component,
    _unknowns: *const Reference,
    count: usize,
    _knowns: *const Reference,
    _known_count: usize,
    _seed: *const f64,
    _result: *mut f64,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2GetDirectionalDerivative", Call::Anytime, |_| {
            no_derivatives(count)
        })
    }
}

pub unsafe fn set_input_derivatives(
    c: Component,
    _vr: *const Reference,
    count: usize,
    _orders: *const c_int,
    _values: *const f64,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2SetRealInputDerivatives", Call::Set, |_| {
            no_derivatives(count)
        })
    }
}

pub unsafe fn get_output_derivatives(
    c: Component,
    _vr: *const Reference,
    count: usize,
    _orders: *const c_int,
    _values: *mut f64,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2GetRealOutputDerivatives", Call::Anytime, |_| {
            no_derivatives(count)
        })
    }
}

/// Answers a status query. Where there is no answer, the standard asks for `fmi2Discard`.
unsafe fn answer<T>(
    c: Component,
    name: &str,
    place: *mut T,
    find: impl FnOnce(&Instance) -> Option<T>,
) -> Status {
    let mut answered = false;
    // SAFETY: the host's pointers are null or valid.
    let status = unsafe {
        call(c, name, Call::Status, |fmu| {
            if let Some(value) = find(&fmu.instance) {
                array_mut(place, 1)?[0] = value;
                answered = true;
            }
            Ok(())
        })
    };
    if answered {
        status
    } else {
        status.max(Status::DISCARD)
    }
}

pub unsafe fn get_status(c: Component, _kind: c_int, value: *mut Status) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe { answer(c, "fmi2GetStatus", value, |_| None) }
}

pub unsafe fn get_real_status(c: Component, kind: c_int, value: *mut f64) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        answer(c, "fmi2GetRealStatus", value, |fmu| {
            (kind == LAST_SUCCESSFUL_TIME).then_some(fmu.state.clock.time)
        })
    }
}

pub unsafe fn get_integer_status(c: Component, _kind: c_int, value: *mut c_int) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe { answer(c, "fmi2GetIntegerStatus", value, |_| None) }
}

pub unsafe fn get_boolean_status(c: Component, kind: c_int, value: *mut Boolean) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        answer(c, "fmi2GetBooleanStatus", value, |_| {
            (kind == TERMINATED).then_some(0)
        })
    }
}

pub unsafe fn get_string_status(c: Component, _kind: c_int, value: *mut Text) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe { answer(c, "fmi2GetStringStatus", value, |_| None) }
}
