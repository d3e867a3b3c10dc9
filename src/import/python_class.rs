//! A Python class as a component of a scenario. The Python package gives it the description and
//! the C functions of an FMU, so nothing above this layer treats it apart.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use crate::error::{Error, Result, bad_input};
use crate::input::text;

/// What comes between a message and the traceback of the exception that it is about.
pub const TRACEBACK: &str = "\nTraceback (most recent call last):";

/// Set by the Python module. It takes a file, and the name of a class in that.
pub static IMPORT: OnceLock<fn(&Path, &str) -> Result<PythonClass>> = OnceLock::new();

pub struct PythonClass {
    /// What its functions know it by, in the place of the location of an FMU's resources.
    pub key: String,
    /// Its model description, of FMI 2.0.
    pub xml: String,
    /// The address of each C function. They last as long as the process.
    pub functions: HashMap<String, usize>,
    /// Its file, and the modules beside that which it imports.
    pub sources: Vec<PathBuf>,
}

impl PythonClass {
    pub fn import(file: &Path, name: &str) -> Result<Self> {
        let Some(import) = IMPORT.get() else {
            bad_input!(
                "this sensorfmu was built without Python; the Python package has the same command with it: \
                 pip install its wheel, or in the folder of its source, run `pip install .`"
            );
        };
        let open = |path: &Path| text::open(path).map_err(|error| Error::in_file(path, error));
        open(file)?;
        let class = import(file, name)?;
        for source in &class.sources {
            open(source)?;
        }
        Ok(class)
    }
}
