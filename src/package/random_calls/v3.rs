//! The random calls that are particular to FMI 3.0.

use std::ffi::CStr;
use std::ptr::{null, null_mut};

use rand::RngExt;

use super::{Caller, INTEGERS, TEXTS, assert_sound};
use crate::fmu::status::Status;
use crate::fmu::v3::c_types::Component;
use crate::import::description::DataType;
use crate::import::library::Fmu;
use crate::import::logger::Inbox;

/// More values than any array has.
const ROOM: usize = 64;

/// # Safety
/// The inbox must outlive the instance.
pub unsafe fn instantiate(
    fmu: &Fmu,
    token: &CStr,
    resources: &CStr,
    inbox: Option<&Inbox>,
) -> Component {
    let make = fmu.functions.v3.instantiate.unwrap();
    let (environment, logger) = inbox.map(Inbox::plain_logger).unzip();
    let environment = environment.unwrap_or_default();
    let [name, token, resources] = [c"random", token, resources].map(CStr::as_ptr);
    // SAFETY: every pointer is null, or outlives the instance.
    unsafe {
        assert!(
            make(
                null(),
                null(),
                null(),
                0,
                0,
                0,
                0,
                null(),
                0,
                null_mut(),
                None,
                null()
            )
            .is_null()
        );
        assert!(
            make(
                name,
                token,
                resources,
                0,
                0,
                1,
                0,
                null(),
                0,
                null_mut(),
                None,
                null()
            )
            .is_null()
        );
        make(
            name,
            token,
            resources,
            0,
            0,
            0,
            0,
            null(),
            0,
            environment,
            logger,
            null(),
        )
    }
}

impl Caller<'_> {
    /// Sets or gets one variable. A careless call has any value reference, and any number of values.
    pub(super) fn access_array(&mut self, causality: &str, careless: bool) -> Option<Status> {
        let fmu = self.fmu;
        let arrays = fmu.description.arrays.iter();
        let fitting: Vec<_> = arrays
            .filter(|array| array.variable.causality == causality)
            .collect();
        let array = (!fitting.is_empty()).then(|| self.pick(&fitting))?;
        let mut reference = array.variable.reference.number;
        let mut count = 1;
        let (c, f) = (self.component, &fmu.functions.v3);
        for dimension in &array.dimensions {
            let mut size = dimension.size;
            if let Some(source) = dimension.source {
                // SAFETY: both pointers are valid for one element.
                let status = unsafe { f.get_uint64?(c, &source, 1, &mut size, 1) };
                assert_eq!(status, Status::OK);
            }
            count *= size as usize;
        }
        if careless {
            let any: u32 = self.random.random();
            reference = self.pick(&[any, any % 1700, reference]);
            count = self.pick(&[0, 1, ROOM]);
        }
        let vr = &raw const reference;
        macro_rules! access {
            ($get:ident, $set:ident, $value:expr) => {{
                let mut values: [_; ROOM] = std::array::from_fn(|_| $value);
                // SAFETY: there is room for `count` values.
                unsafe {
                    if causality == "output" {
                        f.$get?(c, vr, 1, values.as_mut_ptr(), count)
                    } else {
                        f.$set?(c, vr, 1, values.as_ptr(), count)
                    }
                }
            }};
        }
        // One bad element has a whole array refused, so all have the same.
        let integer = self.pick(&INTEGERS);
        Some(match array.variable.reference.data_type {
            DataType::Float64 => access!(get_float64, set_float64, self.real()),
            DataType::Int32 => access!(get_int32, set_int32, integer),
            DataType::Int64 => access!(
                get_int64,
                set_int64,
                i64::from(integer) << self.pick(&[0, 0, 0, 32])
            ),
            DataType::UInt64 => access!(get_uint64, set_uint64, self.pick(&[0, 1, 3, 7, u64::MAX])),
            DataType::Boolean => access!(get_boolean, set_boolean, integer as u8),
            DataType::String => access!(get_string, set_string, self.pick(&TEXTS).as_ptr()),
            _ => {
                let (port, _) = fmu.description.port_of(&array.variable)?;
                let message = self.message_for(port);
                let mut sizes = [message.len(); ROOM];
                let mut starts = [message.as_ptr(); ROOM];
                if causality != "output" {
                    // SAFETY: there is room for `count` values. The FMU must copy the message.
                    return Some(unsafe {
                        f.set_binary?(c, vr, 1, sizes.as_ptr(), starts.as_ptr(), count)
                    });
                }
                // SAFETY: there is room for `count` values.
                let status = unsafe {
                    f.get_binary?(c, vr, 1, sizes.as_mut_ptr(), starts.as_mut_ptr(), count)
                };
                if !careless {
                    // SAFETY: no call has been made since the FMU gave the address.
                    assert_sound(port, unsafe {
                        std::slice::from_raw_parts(starts[0], sizes[0])
                    });
                }
                status
            }
        })
    }

    /// A call that is likely to be refused.
    pub(super) fn misstep_3(&mut self, c: Component) -> Option<Status> {
        let f = &self.fmu.functions.v3;
        let (real, other_real) = (self.real(), self.real());
        let count = self.pick(&[0, 1, 5]);
        let flag = self.pick(&INTEGERS) as u8;
        // SAFETY: every pointer is null or valid.
        Some(unsafe {
            match self.random.random_range(0..10) {
                0 => f.enter_initialisation?(c, 1, real, real, flag, other_real),
                1 => f.enter_configuration?(c),
                2 => f.exit_configuration?(c),
                3 => f.do_step?(
                    c,
                    real,
                    other_real,
                    flag,
                    null_mut(),
                    null_mut(),
                    null_mut(),
                    null_mut(),
                ),
                4 => f.get_float64?(c, null(), count, null_mut(), count),
                5 => f.set_int8?(c, [1; 5].as_ptr(), count, null(), count),
                6 => f.set_string?(c, [201; 5].as_ptr(), count, [null(); 5].as_ptr(), count),
                7 => f.set_binary?(
                    c,
                    [1; 5].as_ptr(),
                    count,
                    [9; 5].as_ptr(),
                    [null(); 5].as_ptr(),
                    count,
                ),
                8 => f.set_debug_logging?(c, flag, count, [null(); 5].as_ptr()),
                _ => self.access_array("structuralParameter", false)?,
            }
        })
    }

    /// Gives the lists other lengths, unless the FMU refuses those.
    pub(super) fn configure(&mut self) -> Option<Status> {
        let (c, f) = (self.component, &self.fmu.functions.v3);
        // SAFETY: the component is live.
        unsafe {
            f.get_state?(c, &mut self.state);
            assert_eq!(f.enter_configuration?(c), Status::OK);
            Some(match self.access_array("structuralParameter", false) {
                Some(Status::ERROR) => f.set_state?(c, self.state),
                _ => f.exit_configuration?(c),
            })
        }
    }

    pub(super) fn step_3(&mut self, time: f64, step: f64) -> Option<Status> {
        let (mut has_event, mut ends, mut is_early, mut reached) = (1, 1, 1, f64::NAN);
        let do_step = self.fmu.functions.v3.do_step?;
        // SAFETY: the component is live.
        let status = unsafe {
            do_step(
                self.component,
                time,
                step,
                0,
                &mut has_event,
                &mut ends,
                &mut is_early,
                &mut reached,
            )
        };
        assert_eq!([has_event, ends, is_early], [0; 3]);
        assert!(status == Status::ERROR || reached == time + step);
        Some(status)
    }
}
