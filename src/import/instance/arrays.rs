//! Gets and sets the variables of an FMI 3.0 instance, which takes and gives an array only as a whole.

use std::ptr::null;

use super::Instance;
use super::call::{CallError, Called, c_text, call};
use crate::fmu::binary::{from_hexadecimal, to_hexadecimal};
use crate::fmu::values::Value;
use crate::import::description::{DataType, Reference};
use crate::import::library::copy_text;

impl Instance<'_> {
    /// All elements of the array that `reference` is one of.
    pub fn get_array(&mut self, reference: Reference) -> Called<Vec<Value>> {
        let key = &raw const reference.number;
        let count = reference.length as usize;
        macro_rules! get {
            ($function:ident, $blank:expr, $convert:expr) => {{
                let mut elements = vec![$blank; count];
                call!(self, v3::$function(key, 1, elements.as_mut_ptr(), count))?;
                elements.into_iter().map($convert).collect()
            }};
            ($function:ident) => {
                get!($function, 0, |number| Value::whole(number.into()))
            };
        }
        Ok(match reference.data_type {
            DataType::Float32 => get!(get_float32, 0.0, |real| Value::Real(real.into())),
            DataType::Float64 => get!(get_float64, 0.0, Value::Real),
            DataType::Int8 => get!(get_int8),
            DataType::UInt8 => get!(get_uint8),
            DataType::Int16 => get!(get_int16),
            DataType::UInt16 => get!(get_uint16),
            DataType::Int32 => get!(get_int32, 0, Value::Integer),
            DataType::UInt32 => get!(get_uint32),
            DataType::Int64 => get!(get_int64),
            DataType::UInt64 => get!(get_uint64),
            DataType::Boolean => get!(get_boolean, 0, |flag| Value::Boolean(flag != 0)),
            DataType::String => {
                // SAFETY: the FMU's strings end with a zero byte, and last until the next call.
                let copy = |text| Value::String(unsafe { copy_text(text) });
                get!(get_string, null(), copy)
            }
            DataType::Binary => {
                let binaries = self.get_binaries(reference)?.into_iter();
                binaries
                    .map(|bytes| Value::String(to_hexadecimal(bytes)))
                    .collect()
            }
        })
    }

    /// Sets elements of the array that `reference` is one of, each by its place. The others keep
    /// their values.
    pub fn set_elements(
        &mut self,
        reference: Reference,
        elements: impl ExactSizeIterator<Item = (u32, Value)>,
    ) -> Called {
        let mut array = match self.written.remove(&reference.number) {
            Some(array) => array,
            None if elements.len() == reference.length as usize => {
                vec![Value::Integer(0); elements.len()]
            }
            None => self.untouched(reference)?,
        };
        for (place, value) in elements {
            array[place as usize] = value;
        }
        self.set_array(reference, &array)?;
        if array.len() > 1 {
            self.written.insert(reference.number, array);
        }
        Ok(())
    }

    /// The values of an array that was never set. The FMU is asked only if its description does
    /// not say, since the standard allows no get between a set and the next step.
    fn untouched(&mut self, reference: Reference) -> Called<Vec<Value>> {
        let array = self.fmu.description.array_of(reference);
        let starts = (0..reference.length).map(|place| array?.start(place).cloned());
        starts
            .collect::<Option<_>>()
            .map_or_else(|| self.get_array(reference), Ok)
    }

    fn set_array(&mut self, reference: Reference, values: &[Value]) -> Called {
        let key = &raw const reference.number;
        macro_rules! converted {
            ($convert:expr) => {{
                let each = |(element, value)| {
                    let convert: fn(&Value) -> Option<_> = $convert;
                    convert(value).ok_or_else(|| {
                        self.misfit(
                            Reference {
                                element,
                                ..reference
                            },
                            value,
                        )
                    })
                };
                (0..).zip(values).map(each).collect::<Called<Vec<_>>>()?
            }};
        }
        macro_rules! set {
            ($function:ident, $convert:expr) => {{
                let elements = converted!($convert);
                call!(
                    self,
                    v3::$function(key, 1, elements.as_ptr(), elements.len())
                )
            }};
            ($function:ident) => {
                set!($function, |value| value.as_whole()?.try_into().ok())
            };
        }
        match reference.data_type {
            DataType::Float32 => set!(set_float32, |value| Some(value.number()? as f32)),
            DataType::Float64 => set!(set_float64, Value::number),
            DataType::Int8 => set!(set_int8),
            DataType::UInt8 => set!(set_uint8),
            DataType::Int16 => set!(set_int16),
            DataType::UInt16 => set!(set_uint16),
            DataType::Int32 => set!(set_int32),
            DataType::UInt32 => set!(set_uint32),
            DataType::Int64 => set!(set_int64),
            DataType::UInt64 => set!(set_uint64),
            DataType::Boolean => set!(set_boolean, |value| Some(u8::from(value.number()? != 0.0))),
            DataType::String => {
                let texts = values.iter().map(|value| c_text(&value.to_string()));
                let texts = texts.collect::<Called<Vec<_>>>()?;
                let pointers: Vec<_> = texts.iter().map(|text| text.as_ptr()).collect();
                call!(
                    self,
                    v3::set_string(key, 1, pointers.as_ptr(), pointers.len())
                )
            }
            DataType::Binary => {
                let binaries = converted!(|value| from_hexadecimal(&value.to_string()));
                self.set_binaries(
                    reference,
                    &binaries.iter().map(Vec::as_slice).collect::<Vec<_>>(),
                )
            }
        }
    }

    /// The bytes of each element of a Binary variable, which stay in the FMU's memory.
    pub fn get_binaries(&mut self, reference: Reference) -> Called<Vec<&[u8]>> {
        let count = reference.length as usize;
        let mut sizes = vec![0; count];
        let mut starts = vec![null(); count];
        call!(
            self,
            v3::get_binary(
                &reference.number,
                1,
                sizes.as_mut_ptr(),
                starts.as_mut_ptr(),
                count
            )
        )?;
        let bytes = |(start, size): (*const u8, usize)| -> &[u8] {
            if start.is_null() || isize::try_from(size).is_err() {
                return &[];
            }
            // SAFETY: the FMU keeps the bytes until the next call, which the borrow holds off.
            unsafe { std::slice::from_raw_parts(start, size) }
        };
        Ok(starts.into_iter().zip(sizes).map(bytes).collect())
    }

    /// The FMU makes its own copies.
    pub fn set_binaries(&mut self, reference: Reference, binaries: &[&[u8]]) -> Called {
        let sizes: Vec<_> = binaries.iter().map(|bytes| bytes.len()).collect();
        let starts: Vec<_> = binaries.iter().map(|bytes| bytes.as_ptr()).collect();
        call!(
            self,
            v3::set_binary(
                &reference.number,
                1,
                sizes.as_ptr(),
                starts.as_ptr(),
                starts.len()
            )
        )
    }
}
