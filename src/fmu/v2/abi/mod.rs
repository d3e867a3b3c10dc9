//! The functions of the C interface, which `fmi2_export!` gives their C names.
//!
//! # Safety
//! Every function asks what the standard asks of a host: that each pointer is null or valid for its
//! stated length, and that no two threads call the same instance at once.

#![allow(
    clippy::missing_safety_doc,
    reason = "the module states it once for all"
)]

mod call;
mod queries;
mod states;

use std::ffi::CStr;

use call::call;
pub use queries::*;
pub use states::*;

use super::c_types::CO_SIMULATION;
pub use super::c_types::{
    Boolean, Callbacks, Component, Reference, SavedState, Status, Text, c_int,
};
use super::logger;
use super::scalars::Fmu;
pub use crate::fmu::boundary::silence_panics;
use crate::fmu::boundary::{array, array_mut, guarded, text};
use crate::fmu::instance::Instance;
use crate::fmu::layout::Base;
use crate::fmu::life_cycle::{Call, Phase};
use crate::fmu::model::DataSheet;
use crate::fmu::refuse;
use crate::fmu::resources::Resources;

pub unsafe fn types_platform() -> Text {
    c"default".as_ptr()
}

pub unsafe fn version() -> Text {
    c"2.0".as_ptr()
}

pub unsafe fn instantiate(
    sheet: &'static DataSheet,
    name: Text,
    kind: c_int,
    guid: Text,
    resources: Text,
    callbacks: *const Callbacks,
    logging: Boolean,
) -> Component {
    // SAFETY: each text is null or ends with a zero byte.
    let [name, guid, resources] = [name, guid, resources].map(|start| unsafe { text(start) });
    let name = name.unwrap_or_default();
    // SAFETY: the callbacks are null or valid, and the logger outlives the instance.
    let open_log = || unsafe { logger::open(callbacks.as_ref(), name, logging != 0) };
    let instance = guarded(|| {
        if name.is_empty() {
            refuse!("the instance name is empty");
        }
        if kind != CO_SIMULATION {
            refuse!("the FMU type is {kind}; expected fmi2CoSimulation");
        }
        let resources = Resources::new(resources.map(CStr::to_string_lossy).as_deref());
        let guid = guid.unwrap_or_default().to_string_lossy();
        Fmu::new(Instance::new(sheet, &guid, resources, open_log())?)
    });
    match instance {
        Ok(instance) => Box::into_raw(Box::new(instance)).cast(),
        Err(error) => {
            open_log().error(format_args!("fmi2Instantiate: {error}"));
            std::ptr::null_mut()
        }
    }
}

pub unsafe fn free_instance(c: Component) {
    if !c.is_null() {
        // SAFETY: the component comes from `instantiate`, and the host is done with it.
        drop(unsafe { Box::from_raw(c.cast::<Fmu>()) });
    }
}

pub unsafe fn set_debug_logging(
    c: Component,
    on: Boolean,
    count: usize,
    categories: *const Text,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2SetDebugLogging", Call::Anytime, |fmu| {
            let names = array(categories, count)?
                .iter()
                .map(|&name| text(name).unwrap_or_default());
            fmu.instance.log.select(on != 0, &names.collect::<Vec<_>>())
        })
    }
}

pub unsafe fn setup_experiment(
    c: Component,
    _has_tolerance: Boolean,
    _tolerance: f64,
    start: f64,
    has_stop: Boolean,
    stop: f64,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2SetupExperiment", Call::Prepare, |fmu| {
            fmu.instance
                .setup_experiment(start, (has_stop != 0).then_some(stop))
        })
    }
}

pub unsafe fn enter_initialisation(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2EnterInitializationMode", Call::Prepare, |fmu| {
            fmu.instance.enter(Phase::Initialising)
        })
    }
}

pub unsafe fn exit_initialisation(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(
            c,
            "fmi2ExitInitializationMode",
            Call::ExitInitialisation,
            |fmu| fmu.instance.enter(Phase::Stepping),
        )
    }
}

pub unsafe fn do_step(c: Component, time: f64, step: f64, _no_rollback: Boolean) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe { call(c, "fmi2DoStep", Call::Step, |fmu| fmu.step(time, step)) }
}

pub unsafe fn cancel_step(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe { call(c, "fmi2CancelStep", Call::CancelStep, |_| Ok(())) }
}

pub unsafe fn terminate(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2Terminate", Call::Step, |fmu| {
            fmu.instance.enter(Phase::Terminated)
        })
    }
}

pub unsafe fn reset(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2Reset", Call::Anytime, |fmu| {
            fmu.reset();
            Ok(())
        })
    }
}

macro_rules! number_access {
    ($get:ident, $set:ident, $base:ident, $type:ty) => {
        pub unsafe fn $get(
            c: Component,
            vr: *const Reference,
            n: usize,
            values: *mut $type,
        ) -> Status {
            // SAFETY: the host's pointers are null or valid.
            unsafe {
                call(
                    c,
                    concat!("fmi2Get", stringify!($base)),
                    Call::Anytime,
                    |fmu| fmu.get_numbers(Base::$base, array(vr, n)?, array_mut(values, n)?),
                )
            }
        }

        pub unsafe fn $set(
            c: Component,
            vr: *const Reference,
            n: usize,
            values: *const $type,
        ) -> Status {
            // SAFETY: the host's pointers are null or valid.
            unsafe {
                call(c, concat!("fmi2Set", stringify!($base)), Call::Set, |fmu| {
                    fmu.set_numbers(Base::$base, array(vr, n)?, array(values, n)?)
                })
            }
        }
    };
}
number_access!(get_real, set_real, Real, f64);
number_access!(get_boolean, set_boolean, Boolean, Boolean);

pub unsafe fn get_integer(
    c: Component,
    vr: *const Reference,
    n: usize,
    values: *mut c_int,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2GetInteger", Call::Anytime, |fmu| {
            fmu.get_integers(array(vr, n)?, array_mut(values, n)?)
        })
    }
}

pub unsafe fn set_integer(
    c: Component,
    vr: *const Reference,
    n: usize,
    values: *const c_int,
) -> Status {
    // SAFETY: the host's pointers are null or valid, and so are the addresses among its Integers.
    unsafe {
        call(c, "fmi2SetInteger", Call::Set, |fmu| {
            fmu.set_integers(array(vr, n)?, array(values, n)?)
        })
    }
}

pub unsafe fn get_string(
    c: Component,
    vr: *const Reference,
    n: usize,
    values: *mut Text,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2GetString", Call::Anytime, |fmu| {
            for (&reference, value) in array(vr, n)?.iter().zip(array_mut(values, n)?) {
                *value = fmu.get_text(reference)?.as_ptr();
            }
            Ok(())
        })
    }
}

pub unsafe fn set_string(
    c: Component,
    vr: *const Reference,
    n: usize,
    values: *const Text,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi2SetString", Call::Set, |fmu| {
            // A text may be one that this instance gave out, so all are copied before any is replaced.
            let copies: Vec<_> = array(values, n)?
                .iter()
                .map(|&value| text(value).map(CStr::to_owned))
                .collect();
            let mut pairs = array(vr, n)?.iter().zip(copies);
            pairs.try_for_each(|(&reference, value)| fmu.set_text(reference, value.as_deref()))
        })
    }
}
