//! What no real model can be made to do: panic behind the C interface.

use std::ffi::{CStr, CString};
use std::ptr::{null, null_mut};

use super::v2::abi::{self, Callbacks, Status, Text};
use super::v2::c_types::{CO_SIMULATION, Logger, c_void};
use super::v3::abi as abi3;
use crate::fmu::Result;
use crate::fmu::config::Config;
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::variable::{input, variables};

variables! {
    fn inputs;
    /// Makes the step panic.
    BREAKS: bool = input(1, "breaks", false);
}

const SHEET: DataSheet = DataSheet {
    name: "fragile",
    description: "",
    variables: &[inputs],
    composition: None,
    create: create::<Fragile>,
};

#[derive(Clone)]
struct Fragile;

impl Model for Fragile {
    type Stored = ();

    fn new(_: &mut Setup) -> Result<Self> {
        Ok(Self)
    }

    fn step(&mut self, _: f64, _: f64, values: &mut Values, _: &mut Log) -> Result {
        assert!(!values.get(BREAKS), "100% of #1 broke");
        Ok(())
    }

    fn save(&self) {}

    fn restore(&mut self, (): ()) -> Result {
        Ok(())
    }
}

unsafe extern "C" fn keep_format(formats: *mut c_void, _: Text, _: Status, _: Text, format: Text) {
    // SAFETY: the environment is the test's list, and the format is a C string.
    unsafe { (*formats.cast::<Vec<CString>>()).push(CStr::from_ptr(format).to_owned()) }
}

#[test]
fn a_panic_is_an_error_that_a_restored_state_leaves() {
    let mut formats: Vec<CString> = Vec::new();
    let guid = CString::new(Config::default().guid(&SHEET)).unwrap();
    // SAFETY: every pointer is null or valid. The logger is given no argument after its format.
    unsafe {
        let callbacks = Callbacks {
            logger: Some(std::mem::transmute::<*const (), Logger>(
                keep_format as *const (),
            )),
            allocate_memory: None,
            free_memory: None,
            step_finished: None,
            environment: (&raw mut formats).cast(),
        };
        let fmu = abi::instantiate(
            &SHEET,
            c"one".as_ptr(),
            CO_SIMULATION,
            guid.as_ptr(),
            null(),
            &callbacks,
            0,
        );
        let mut state = null_mut();
        let statuses = [
            abi::enter_initialisation(fmu),
            abi::exit_initialisation(fmu),
            abi::get_state(fmu, &mut state),
            abi::set_boolean(fmu, &1, 1, &1),
            abi::do_step(fmu, 0.0, 1.0, 0),
            abi::set_state(fmu, state),
            abi::do_step(fmu, 0.0, 1.0, 0),
            abi::free_state(fmu, &mut state),
        ];
        abi::free_instance(fmu);
        assert_eq!(statuses.map(|status| status.0), [0, 0, 0, 0, 3, 0, 0, 0]);
    }
    assert_eq!(
        formats,
        [c"fmi2DoStep: internal error: 100%% of ##1 broke".to_owned()]
    );
}

unsafe extern "C" fn keep_message(
    messages: *mut c_void,
    status: Status,
    category: Text,
    message: Text,
) {
    // SAFETY: as for a format.
    unsafe { keep_format(messages, null(), status, category, message) }
}

#[test]
fn a_panic_is_the_same_error_in_fmi_3() {
    let mut messages: Vec<CString> = Vec::new();
    let token = CString::new(Config::default().guid(&SHEET)).unwrap();
    let given = abi3::Instantiation {
        name: c"one".as_ptr(),
        token: token.as_ptr(),
        resources: null(),
        logging: 0,
        event_mode: 0,
        environment: (&raw mut messages).cast(),
        logger: Some(keep_message),
    };
    // SAFETY: every pointer is null or valid.
    unsafe {
        let fmu = abi3::instantiate(&SHEET, given);
        let step = || {
            abi3::do_step(
                fmu,
                0.0,
                1.0,
                0,
                null_mut(),
                null_mut(),
                null_mut(),
                null_mut(),
            )
        };
        let mut state = null_mut();
        let statuses = [
            abi3::enter_initialisation(fmu, 0, 0.0, 0.0, 0, 0.0),
            abi3::exit_initialisation(fmu),
            abi3::get_state(fmu, &mut state),
            abi3::set_boolean(fmu, &1, 1, &1, 1),
            step(),
            abi3::set_state(fmu, state),
            step(),
            abi3::free_state(fmu, &mut state),
        ];
        abi3::free_instance(fmu);
        assert_eq!(statuses.map(|status| status.0), [0, 0, 0, 0, 3, 0, 0, 0]);
    }
    assert_eq!(
        messages,
        [c"fmi3DoStep: internal error: 100% of ##1 broke".to_owned()]
    );
}
