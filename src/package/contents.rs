//! The files of one of our FMUs, held in memory.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::path::Path;

use super::settings::{Assignment, blame};
use crate::error::{Error, Result};
use crate::import::archive::{self, Archive, DESCRIPTION_FILE};
use crate::import::description::Description;
use crate::import::instance::Instance;
use crate::import::library::Fmu;

/// An FMU's files, ready to be zipped.
pub struct Package {
    pub name: String,
    pub files: BTreeMap<String, Vec<u8>>,
    pub assignments: Vec<Assignment>,
}

impl Package {
    pub fn zip(&self) -> Result<Vec<u8>> {
        archive::pack(&self.files)
    }

    pub fn description(&self) -> Result<Description> {
        Description::parse(&String::from_utf8_lossy(&self.files[DESCRIPTION_FILE]))
            .map_err(Error::internal)
    }

    /// The zipped FMU, as a user's tool would open it.
    pub fn archive(&self) -> Result<Archive> {
        Archive::new(
            Path::new(&format!("{}.fmu", self.name)),
            Cursor::new(archive::pack_uncompressed(&self.files)?),
        )
    }

    /// Has the FMU itself judge its settings, by initialising it. Gives its warnings.
    pub fn try_out(&self) -> Result<Vec<String>> {
        let mut archive = self.archive()?;
        let fmu = Fmu::load_as(Description::outline_of(&mut archive)?, archive)?;
        let warnings = Instance::new(&fmu, &self.name).and_then(|mut instance| {
            instance.initialise(0.0)?;
            Ok(instance.take_warnings())
        });
        warnings.map_err(|error| blame(&self.assignments, error))
    }
}
