//! The C functions that get and set variables.

use std::ffi::CStr;

use super::call::call;
use crate::fmu::Result;
use crate::fmu::boundary::{array, array_mut, text};
use crate::fmu::life_cycle::Call;
use crate::fmu::v3::arrays::{Fmu, Request};
use crate::fmu::v3::c_types::{Binary, Boolean, Component, Reference, Status, Text};

/// Runs `work` for the function `name`, which is `fmi3Get` or `fmi3Set` and a type.
unsafe fn access(
    c: Component,
    name: &'static str,
    (vr, n): (*const Reference, usize),
    count: usize,
    work: &mut dyn FnMut(&mut Fmu, Request) -> Result,
) -> Status {
    let (verb, access_type) = name.split_at("fmi3Get".len());
    // A structural parameter is set in a phase of its own, and says so itself.
    let kind = if verb == "fmi3Get" || access_type == "UInt64" {
        Call::Anytime
    } else {
        Call::Set
    };
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        call(c, name, kind, &mut |fmu| {
            let references = array(vr, n)?;
            work(
                fmu,
                Request {
                    access_type,
                    references,
                    count,
                },
            )
        })
    }
}

macro_rules! number_access {
    ($name:literal, $type:ty: $get:ident, $set:ident) => {
        pub unsafe fn $get(
            c: Component,
            vr: *const Reference,
            n: usize,
            _: *mut $type,
            count: usize,
        ) -> Status {
            // SAFETY: the host's pointers are null or valid.
            unsafe {
                access(
                    c,
                    concat!("fmi3Get", $name),
                    (vr, n),
                    count,
                    &mut Fmu::access_none,
                )
            }
        }

        pub unsafe fn $set(
            c: Component,
            vr: *const Reference,
            n: usize,
            _: *const $type,
            count: usize,
        ) -> Status {
            // SAFETY: the host's pointers are null or valid.
            unsafe {
                access(
                    c,
                    concat!("fmi3Set", $name),
                    (vr, n),
                    count,
                    &mut Fmu::access_none,
                )
            }
        }
    };
    ($name:literal, $type:ty: $get:ident, $set:ident => $getter:ident, $setter:ident) => {
        pub unsafe fn $get(
            c: Component,
            vr: *const Reference,
            n: usize,
            values: *mut $type,
            count: usize,
        ) -> Status {
            // SAFETY: the host's pointers are null or valid.
            unsafe {
                access(
                    c,
                    concat!("fmi3Get", $name),
                    (vr, n),
                    count,
                    &mut |fmu, request| fmu.$getter(request, array_mut(values, count)?),
                )
            }
        }

        pub unsafe fn $set(
            c: Component,
            vr: *const Reference,
            n: usize,
            values: *const $type,
            count: usize,
        ) -> Status {
            // SAFETY: the host's pointers are null or valid.
            unsafe {
                access(
                    c,
                    concat!("fmi3Set", $name),
                    (vr, n),
                    count,
                    &mut |fmu, request| fmu.$setter(request, array(values, count)?),
                )
            }
        }
    };
}

number_access!("Float64", f64: get_float64, set_float64 => get_reals, set_reals);
number_access!("Int32", i32: get_int32, set_int32 => get_integers, set_integers);
number_access!("Int64", i64: get_int64, set_int64 => get_enumerations, set_enumerations);
number_access!("UInt64", u64: get_uint64, set_uint64 => get_extents, set_extents);
number_access!("Boolean", Boolean: get_boolean, set_boolean => get_booleans, set_booleans);
// No variable has one of these types.
number_access!("Float32", f32: get_float32, set_float32);
number_access!("Int8", i8: get_int8, set_int8);
number_access!("UInt8", u8: get_uint8, set_uint8);
number_access!("Int16", i16: get_int16, set_int16);
number_access!("UInt16", u16: get_uint16, set_uint16);
number_access!("UInt32", u32: get_uint32, set_uint32);

pub unsafe fn get_string(
    c: Component,
    vr: *const Reference,
    n: usize,
    values: *mut Text,
    count: usize,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        access(c, "fmi3GetString", (vr, n), count, &mut |fmu, request| {
            let values = array_mut(values, count)?;
            fmu.get_texts(request, &mut |place, text| values[place] = text.as_ptr())
        })
    }
}

pub unsafe fn set_string(
    c: Component,
    vr: *const Reference,
    n: usize,
    values: *const Text,
    count: usize,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        access(c, "fmi3SetString", (vr, n), count, &mut |fmu, request| {
            // A text may be one that this instance gave out, so all are copied before any is replaced.
            let texts = array(values, count)?.iter();
            let copies: Vec<_> = texts
                .map(|&value| text(value).map(CStr::to_owned))
                .collect();
            fmu.set_texts(request, &copies)
        })
    }
}

pub unsafe fn get_binary(
    c: Component,
    vr: *const Reference,
    n: usize,
    sizes: *mut usize,
    values: *mut Binary,
    count: usize,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        access(c, "fmi3GetBinary", (vr, n), count, &mut |fmu, request| {
            let (sizes, values) = (array_mut(sizes, count)?, array_mut(values, count)?);
            fmu.get_messages(request, &mut |place, message| {
                sizes[place] = message.len();
                values[place] = message.as_ptr();
            })
        })
    }
}

pub unsafe fn set_binary(
    c: Component,
    vr: *const Reference,
    n: usize,
    sizes: *const usize,
    values: *const Binary,
    count: usize,
) -> Status {
    // SAFETY: the host's pointers are null or valid.
    unsafe {
        access(c, "fmi3SetBinary", (vr, n), count, &mut |fmu, request| {
            let (sizes, values) = (array(sizes, count)?, array(values, count)?);
            fmu.set_messages(request, &|place| array(values[place], sizes[place]))
        })
    }
}
