//! Gets and sets the variables of an FMI 2.0 instance, many at a time.

use std::ptr::null;

use super::Instance;
use super::call::{CallError, Called, c_text, call};
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::import::description::Reference;
use crate::import::library::copy_text;

macro_rules! number_access {
    ($type:ty: $get:ident = $c_get:ident, $set:ident = $c_set:ident) => {
        pub fn $get(&mut self, references: &[u32], values: &mut [$type]) -> Called {
            let count = references.len().min(values.len());
            call!(
                self,
                v2::$c_get(references.as_ptr(), count, values.as_mut_ptr())
            )
        }

        pub fn $set(&mut self, references: &[u32], values: &[$type]) -> Called {
            let count = references.len().min(values.len());
            call!(
                self,
                v2::$c_set(references.as_ptr(), count, values.as_ptr())
            )
        }
    };
}

impl Instance<'_> {
    number_access!(f64: get_reals = get_real, set_reals = set_real);
    number_access!(i32: get_integers = get_integer, set_integers = set_integer);
    number_access!(i32: get_booleans = get_boolean, set_booleans = set_boolean);

    pub fn set_strings(&mut self, references: &[u32], values: &[String]) -> Called {
        let texts = values.iter().map(|text| c_text(text));
        let texts = texts.collect::<Called<Vec<_>>>()?;
        let pointers: Vec<_> = texts.iter().map(|text| text.as_ptr()).collect();
        let count = references.len().min(pointers.len());
        call!(
            self,
            v2::set_string(references.as_ptr(), count, pointers.as_ptr())
        )
    }

    pub fn get_strings(&mut self, references: &[u32], values: &mut [String]) -> Called {
        let mut pointers = vec![null(); references.len()];
        call!(
            self,
            v2::get_string(references.as_ptr(), pointers.len(), pointers.as_mut_ptr())
        )?;
        for (value, text) in values.iter_mut().zip(pointers) {
            // SAFETY: the FMU's strings end with a zero byte, and last until the next call.
            *value = unsafe { copy_text(text) };
        }
        Ok(())
    }

    pub(super) fn set_scalar(&mut self, reference: Reference, value: &Value) -> Called {
        let key = [reference.number];
        match value {
            Value::Real(real) => self.set_reals(&key, &[*real]),
            Value::Integer(integer) => self.set_integers(&key, &[*integer]),
            Value::Long(_) => Err(self.misfit(reference, value)),
            Value::Boolean(flag) => self.set_booleans(&key, &[i32::from(*flag)]),
            Value::String(text) => self.set_strings(&key, std::slice::from_ref(text)),
        }
    }

    pub(super) fn get_scalar(&mut self, reference: Reference) -> Called<Value> {
        let key = [reference.number];
        let (mut real, mut integer, mut text) = ([0.0], [0], [String::new()]);
        match reference.data_type.base() {
            Base::Real => (self.get_reals(&key, &mut real)).map(|()| Value::Real(real[0])),
            Base::Integer => {
                (self.get_integers(&key, &mut integer)).map(|()| Value::Integer(integer[0]))
            }
            Base::Boolean => {
                (self.get_booleans(&key, &mut integer)).map(|()| Value::Boolean(integer[0] != 0))
            }
            Base::String => {
                (self.get_strings(&key, &mut text)).map(|()| Value::String(text.concat()))
            }
        }
    }
}
