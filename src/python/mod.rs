//! `sensorfmu._native`, which the Python package in `python/` is written over. Each call takes the
//! arguments of one of the program's verbs, and arrays cross as bytes.

mod exceptions;
mod model;
mod session;
mod tables;
mod values;
mod verbs;

use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};

use pyo3::prelude::*;

use crate::error::{Error, Result};
use crate::import::python_class::{self, PythonClass};
use crate::program::{self, Hosted};
use crate::scene::Class;

/// Runs the program, and gives its exit status. `launch` makes the interpreter do so again.
#[pyfunction]
fn main(
    python: Python,
    interpreter: PathBuf,
    launch: Vec<OsString>,
    arguments: Vec<OsString>,
) -> u8 {
    let _ = program::HOSTED.set(Hosted {
        interpreter,
        launch,
        arguments,
    });
    let status = python.detach(crate::cli::exit_status);
    let _ = std::io::stdout().flush();
    status
}

fn import_class(file: &Path, name: &str) -> Result<PythonClass> {
    Python::attach(|python| {
        let import = || {
            let module = python.import("sensorfmu._component")?;
            module
                .call_method1("import_class", (file.as_os_str(), name))?
                .extract()
        };
        let (key, xml, functions, sources) =
            import().map_err(|error: PyErr| Error::in_file(file, error.value(python)))?;
        Ok(PythonClass {
            key,
            xml,
            functions,
            sources,
        })
    })
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    let _ = python_class::IMPORT.set(import_class);
    let python = module.py();
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add("CLASSES", Class::NAMED.map(|(_, name)| name))?;
    module.add("InputError", python.get_type::<exceptions::InputError>())?;
    module.add("RunError", python.get_type::<exceptions::RunError>())?;
    module.add_function(wrap_pyfunction!(main, module)?)?;
    module.add_class::<verbs::Call>()?;
    module.add_class::<model::Model>()?;
    module.add_class::<session::Session>()
}
