//! The random calls that are particular to FMI 2.0.

use std::ffi::CStr;
use std::ptr::{null, null_mut};

use rand::RngExt;

use super::{Caller, INTEGERS, TEXTS, assert_sound};
use crate::fmu::layout::Base;
use crate::fmu::v2::address::{follow, triple};
use crate::fmu::v2::c_types::{CO_SIMULATION, Component, Reference, Status};
use crate::import::description::Variable;
use crate::import::library::Fmu;
use crate::import::logger::Inbox;
use crate::import::osmp::Port;

/// # Safety
/// The inbox must outlive the instance.
pub unsafe fn instantiate(
    fmu: &Fmu,
    guid: &CStr,
    resources: &CStr,
    inbox: Option<&Inbox>,
) -> Component {
    let make = fmu.functions.v2.instantiate.unwrap();
    let callbacks = inbox.map(Inbox::callbacks);
    let callbacks = callbacks.as_ref().map_or(null(), std::ptr::from_ref);
    // SAFETY: every pointer is null or valid, and our FMUs copy what they keep.
    unsafe {
        assert!(make(null(), CO_SIMULATION, null(), null(), null(), 0, 0).is_null());
        make(
            c"random".as_ptr(),
            CO_SIMULATION,
            guid.as_ptr(),
            resources.as_ptr(),
            callbacks,
            0,
            0,
        )
    }
}

fn integers_of(port: &Port) -> Vec<Reference> {
    port.references.iter().map(|part| part.number).collect()
}

impl Caller<'_> {
    fn reference(&mut self, base: Base, causality: &str, careless: bool) -> Option<Reference> {
        if careless {
            let any = self.random.random();
            return Some(self.pick(&[any, any % 300, any % 300 * 100_000 + any % 7]));
        }
        let fits = |variable: &&Variable| variable.base == base && variable.causality == causality;
        let fitting: Vec<_> = self
            .fmu
            .description
            .variables
            .iter()
            .filter(fits)
            .map(|variable| variable.reference.number)
            .collect();
        (!fitting.is_empty()).then(|| self.pick(&fitting))
    }

    /// Sets or gets one variable.
    pub(super) fn access_scalar(&mut self, causality: &str, careless: bool) -> Option<Status> {
        let base = self.pick(&[
            Base::Real,
            Base::Real,
            Base::Real,
            Base::Integer,
            Base::Integer,
            Base::Boolean,
            Base::String,
        ]);
        let reference = self.reference(base, causality, careless)?;
        let fmu = self.fmu;
        let mut ports = fmu.description.ports.iter();
        if let Some(port) =
            ports.find(|port| base == Base::Integer && integers_of(port).contains(&reference))
        {
            return match causality {
                "output" => self.get_message(port),
                _ => self.set_message(port),
            };
        }
        let mut real = self.real();
        let mut integer = self.pick(&INTEGERS);
        let mut text = self.pick(&TEXTS).as_ptr();
        let c = self.component;
        let functions = &self.fmu.functions.v2;
        let vr = &raw const reference;
        // SAFETY: every pointer is valid for one element.
        Some(unsafe {
            match (base, causality == "output") {
                (Base::Real, true) => functions.get_real?(c, vr, 1, &mut real),
                (Base::Integer, true) => functions.get_integer?(c, vr, 1, &mut integer),
                (Base::Boolean, true) => functions.get_boolean?(c, vr, 1, &mut integer),
                (Base::String, true) => functions.get_string?(c, vr, 1, &mut text),
                (Base::Real, false) => functions.set_real?(c, vr, 1, &real),
                (Base::Integer, false) => functions.set_integer?(c, vr, 1, &integer),
                (Base::Boolean, false) => functions.set_boolean?(c, vr, 1, &integer),
                (Base::String, false) => functions.set_string?(c, vr, 1, &text),
            }
        })
    }

    fn set_message(&mut self, port: &Port) -> Option<Status> {
        let message = self.message_for(port);
        let parts = triple(self.messages.push_mut(message));
        let set = self.fmu.functions.v2.set_integer?;
        // SAFETY: both arrays have three elements, and the buffer outlives the instance.
        Some(unsafe {
            set(
                self.component,
                integers_of(port).as_ptr(),
                3,
                parts.as_ptr(),
            )
        })
    }

    fn get_message(&mut self, port: &Port) -> Option<Status> {
        let get = self.fmu.functions.v2.get_integer?;
        let mut parts = [0; 3];
        // SAFETY: both arrays have three elements.
        let status = unsafe {
            get(
                self.component,
                integers_of(port).as_ptr(),
                3,
                parts.as_mut_ptr(),
            )
        };
        if port.causality == "output" {
            // SAFETY: no call has been made since the FMU gave the address.
            assert_sound(port, unsafe { follow(parts) }.unwrap());
        }
        Some(status)
    }

    /// A call that is likely to be refused.
    pub(super) fn misstep_2(&mut self, c: Component) -> Option<Status> {
        let f = &self.fmu.functions.v2;
        let (real, other_real) = (self.real(), self.real());
        let count = self.pick(&[0, 1, 5]);
        let kind = self.pick(&INTEGERS);
        // SAFETY: every pointer is null or valid.
        Some(unsafe {
            match self.random.random_range(0..13) {
                0 => f.setup_experiment?(c, 1, real, real, kind, other_real),
                1 => f.enter_initialisation?(c),
                2 => f.do_step?(c, real, other_real, kind),
                3 => f.cancel_step?(c),
                4 => f.get_real?(c, null(), count, null_mut()),
                5 => f.set_integer?(c, [1; 5].as_ptr(), count, null()),
                6 => f.set_string?(c, [201; 5].as_ptr(), count, [null(); 5].as_ptr()),
                7 => f.set_debug_logging?(c, kind, count, [null(); 5].as_ptr()),
                8 => f.get_real_status?(c, kind, null_mut()),
                9 => f.get_string_status?(c, kind, &mut null()),
                10 => {
                    f.directional_derivative?(c, null(), count, null(), count, null(), null_mut())
                }
                11 => f.set_input_derivatives?(c, null(), count, null(), null()),
                _ => f.get_output_derivatives?(c, null(), count, null(), null_mut()),
            }
        })
    }
}
