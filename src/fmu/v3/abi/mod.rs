//! The functions of the C interface, which `fmi3_export!` gives their C names.
//!
//! # Safety
//! Every function asks what the standard asks of a host: that each pointer is null or valid for its
//! stated length, and that no two threads call the same instance at once.

#![allow(
    clippy::missing_safety_doc,
    reason = "the module states it once for all"
)]

mod access;
mod call;
mod states;

use std::ffi::CStr;

pub use access::*;
use call::call;
pub use states::*;

use super::arrays::Fmu;
pub use super::c_types::{
    Binary, Boolean, Component, Environment, IntermediateUpdate, Logger, Reference, SavedState,
    Status, Text,
};
use super::logger;
pub use crate::fmu::boundary::silence_panics;
use crate::fmu::boundary::{array, guarded, text};
use crate::fmu::instance::Instance;
use crate::fmu::life_cycle::{Call, Phase};
use crate::fmu::model::DataSheet;
use crate::fmu::refuse;
use crate::fmu::resources::Resources;

pub unsafe fn version() -> Text {
    c"3.0".as_ptr()
}

/// What the host passes to make an instance.
pub struct Instantiation {
    pub name: Text,
    pub token: Text,
    pub resources: Text,
    pub logging: Boolean,
    pub event_mode: Boolean,
    pub environment: Environment,
    pub logger: Option<Logger>,
}

pub unsafe fn instantiate(sheet: &'static DataSheet, given: Instantiation) -> Component {
    let texts = [given.name, given.token, given.resources];
    // SAFETY: each text is null or ends with a zero byte.
    let [name, token, resources] = texts.map(|start| unsafe { text(start) });
    let name = name.unwrap_or_default();
    // SAFETY: the logger outlives the instance.
    let open_log =
        || unsafe { logger::open(given.logger, given.environment, name, given.logging != 0) };
    let instance = guarded(|| {
        if name.is_empty() {
            refuse!("the instance name is empty");
        }
        if given.event_mode != 0 {
            refuse!("eventModeUsed is true; expected false, since this FMU has no event mode");
        }
        let resources = Resources::new(resources.map(CStr::to_string_lossy).as_deref());
        let token = token.unwrap_or_default().to_string_lossy();
        Fmu::new(Instance::new(sheet, &token, resources, open_log())?)
    });
    match instance {
        Ok(instance) => Box::into_raw(Box::new(instance)).cast(),
        Err(error) => {
            open_log().error(format_args!("fmi3InstantiateCoSimulation: {error}"));
            std::ptr::null_mut()
        }
    }
}

/// Answers `function`, which would make an instance for another interface than co-simulation.
pub unsafe fn refuse_interface(
    function: &str,
    environment: Environment,
    logger: Option<Logger>,
) -> Component {
    // SAFETY: the logger outlives this call.
    let log = unsafe { logger::open(logger, environment, c"", false) };
    log.error(format_args!(
        "{function}: this FMU is for co-simulation only"
    ));
    std::ptr::null_mut()
}

/// Answers `function`, which belongs to a capability or an interface that the description does not claim.
pub unsafe fn unsupported(c: Component, function: &str) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, function, Call::Anytime, &mut |_| {
            refuse!(
                "this FMU is for plain co-simulation, with no events, clocks, derivatives or dependencies to ask for"
            )
        })
    }
}

pub unsafe fn free_instance(c: Component) {
    if !c.is_null() {
        // SAFETY: the instance comes from `instantiate`, and the host is done with it.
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
        call(c, "fmi3SetDebugLogging", Call::Anytime, &mut |fmu| {
            let names = array(categories, count)?.iter();
            let names: Vec<_> = names.map(|&name| text(name).unwrap_or_default()).collect();
            fmu.instance.log.switch(on != 0, &names)
        })
    }
}

/// Runs the function `name`, which does nothing but lead to the next phase.
unsafe fn enter(c: Component, name: &str, kind: Call, phase: Phase) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe { call(c, name, kind, &mut |fmu| fmu.instance.enter(phase)) }
}

pub unsafe fn enter_configuration(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        enter(
            c,
            "fmi3EnterConfigurationMode",
            Call::Prepare,
            Phase::Configuring,
        )
    }
}

pub unsafe fn exit_configuration(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        enter(
            c,
            "fmi3ExitConfigurationMode",
            Call::ExitConfiguration,
            Phase::Instantiated,
        )
    }
}

pub unsafe fn enter_initialisation(
    c: Component,
    _has_tolerance: Boolean,
    _tolerance: f64,
    start: f64,
    has_stop: Boolean,
    stop: f64,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(
            c,
            "fmi3EnterInitializationMode",
            Call::Prepare,
            &mut |fmu| {
                fmu.instance
                    .setup_experiment(start, (has_stop != 0).then_some(stop))?;
                fmu.instance.enter(Phase::Initialising)
            },
        )
    }
}

pub unsafe fn exit_initialisation(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        enter(
            c,
            "fmi3ExitInitializationMode",
            Call::ExitInitialisation,
            Phase::Stepping,
        )
    }
}

#[allow(clippy::too_many_arguments, reason = "the standard's signature")]
pub unsafe fn do_step(
    c: Component,
    time: f64,
    step: f64,
    _no_rollback: Boolean,
    has_event: *mut Boolean,
    ends_simulation: *mut Boolean,
    is_early: *mut Boolean,
    time_reached: *mut f64,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        for flag in [has_event, ends_simulation, is_early] {
            if let Some(flag) = flag.as_mut() {
                *flag = 0;
            }
        }
        call(c, "fmi3DoStep", Call::Step, &mut |fmu| {
            let outcome = fmu.instance.step(time, step);
            if let Some(time_reached) = time_reached.as_mut() {
                *time_reached = fmu.instance.state.clock.time;
            }
            outcome
        })
    }
}

pub unsafe fn terminate(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe { enter(c, "fmi3Terminate", Call::Step, Phase::Terminated) }
}

pub unsafe fn reset(c: Component) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, "fmi3Reset", Call::Anytime, &mut |fmu| {
            fmu.instance.reset();
            Ok(())
        })
    }
}
