//! The program's errors as Python's exceptions.

use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::{PyErr, create_exception};

use crate::error::Error;
use crate::import::instance::CallError;

create_exception!(
    sensorfmu,
    InputError,
    PyValueError,
    "A file, a table or a setting is wrong."
);
create_exception!(
    sensorfmu,
    RunError,
    PyRuntimeError,
    "A component or a check has failed."
);

impl From<Error> for PyErr {
    fn from(error: Error) -> Self {
        match error {
            Error::BadInput(message) => InputError::new_err(message),
            Error::Failed(message) => RunError::new_err(message),
        }
    }
}

impl From<CallError> for PyErr {
    fn from(error: CallError) -> Self {
        RunError::new_err(error.to_string())
    }
}
