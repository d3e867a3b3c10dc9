//! Variables and their values, as Python is given them.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::fmu::values::Value;
use crate::import::description::Description;

/// A variable's name, its causality, its type, and the names of its values if it is an enumeration.
pub type Declaration = (String, String, String, Vec<(String, i64)>);

/// An OSMP port is one variable, of the type `Message`.
pub fn declarations(fmu: &Description) -> Vec<Declaration> {
    let plain = fmu.variables.iter().filter(|it| fmu.port_of(it).is_none());
    let plain = plain.map(|it| {
        (
            it.name.clone(),
            it.causality.clone(),
            format!("{:?}", it.base),
            it.items.clone(),
        )
    });
    let ports = (fmu.ports.iter()).map(|it| {
        (
            it.prefix.clone(),
            it.causality.clone(),
            "Message".to_owned(),
            Vec::new(),
        )
    });
    plain.chain(ports).collect()
}

pub fn to_python(python: Python, value: Value) -> PyResult<Py<PyAny>> {
    match value {
        Value::Boolean(flag) => flag.into_py_any(python),
        Value::Integer(integer) => integer.into_py_any(python),
        Value::Long(long) => long.into_py_any(python),
        Value::Real(real) => real.into_py_any(python),
        Value::String(text) => text.into_py_any(python),
    }
}
