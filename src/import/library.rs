//! Unpacks an FMU, and loads its library.

use std::ffi::CStr;
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use tempfile::TempDir;

use super::archive::Archive;
use super::description::Description;
use super::functions::{Functions, v2, v3};
use super::libpython;
use super::platform::Platform;
use super::python_class::PythonClass;
use crate::error::{Error, Result};
use crate::fmu::v2::c_types::Text;
use crate::fmu::version::Version;
use crate::output::is_lack_of_room;
use crate::output::leftovers::Leftovers;

type Observer = dyn Fn(&str);

/// A loaded FMU.
pub struct Fmu {
    pub description: Description,
    /// Told the name of each function before it is called.
    pub before_call: Option<Box<Observer>>,
    /// The unpacked `resources` folder, which is not there if the FMU has none.
    pub resources: PathBuf,
    pub(crate) functions: Functions,
    /// How an instance is told of that folder.
    pub(crate) resource_location: String,
    // Dropped in this order: Windows cannot delete a library that is loaded.
    _library: Option<libloading::Library>,
    _folder: Option<TempDir>,
}

impl Fmu {
    pub fn load(mut archive: Archive) -> Result<Self> {
        Self::load_as(Description::of(&mut archive)?, archive)
    }

    /// For a description that was read from the archive before, and may have been restructured since.
    pub fn load_as(description: Description, mut archive: Archive) -> Result<Self> {
        let folder = temporary_folder()?;
        archive.unpack(folder.path())?;
        let mut fmu = Self::load_unpacked(description, folder.path());
        if fmu.as_ref().is_err_and(|cause| libpython::is_wanted(cause)) {
            libpython::load().map_err(|cause| Error::in_file(&archive.path, cause))?;
            fmu = Self::load_unpacked(Description::of(&mut archive)?, folder.path());
        }
        let fmu = fmu.map_err(|cause| Error::in_file(&archive.path, cause))?;
        Ok(Self {
            _folder: Some(folder),
            ..fmu
        })
    }

    pub fn of_class(description: Description, class: &PythonClass) -> Self {
        Self {
            description,
            before_call: None,
            resources: PathBuf::from(&class.key),
            functions: Functions::find(&|name| class.functions.get(name).copied()),
            resource_location: class.key.clone(),
            _library: None,
            _folder: None,
        }
    }

    pub fn load_unpacked(
        description: Description,
        folder: &Path,
    ) -> std::result::Result<Self, String> {
        let name = Platform::NATIVE.library(description.version, description.identifier());
        // Joined part by part, because Windows looks for a library's own libraries only under `\`.
        let path: PathBuf = folder
            .iter()
            .chain(name.split('/').map(AsRef::as_ref))
            .collect();
        if description.identifier().contains(['/', '\\']) || !path.is_file() {
            return Err(format!(
                "the FMU has no library for this platform: {name} is missing"
            ));
        }
        let library = open(&path).map_err(|error| {
            let cause = std::error::Error::source(&error)
                .map_or_else(|| error.to_string(), ToString::to_string);
            format!("{name} cannot be loaded: {cause}")
        })?;
        libpython::clean_up_at_exit(&library, &path);
        let resources = folder.join("resources");
        let resource_location = match description.version {
            Version::V2 => file_uri(&resources),
            Version::V3 => {
                let absolute =
                    std::path::absolute(&resources).map_err(|error| error.to_string())?;
                format!("{}{}", absolute.display(), std::path::MAIN_SEPARATOR)
            }
        };
        Ok(Self {
            description,
            before_call: None,
            resources,
            functions: Functions::of_library(&library),
            resource_location,
            _library: Some(library),
            _folder: None,
        })
    }

    /// The version of FMI that the library says it is for.
    pub fn version(&self) -> String {
        match self.description.version {
            Version::V2 => self.ask(v2::symbol::version, self.functions.v2.version),
            Version::V3 => self.ask(v3::symbol::version, self.functions.v3.version),
        }
    }

    /// What `fmi2GetTypesPlatform` returns.
    pub fn types_platform(&self) -> String {
        self.ask(v2::symbol::types_platform, self.functions.v2.types_platform)
    }

    fn ask(&self, name: &str, function: Option<unsafe extern "C" fn() -> Text>) -> String {
        self.announce(name);
        // SAFETY: such a function returns a string that lasts as long as the library.
        function
            .map(|function| unsafe { copy_text(function()) })
            .unwrap_or_default()
    }

    pub(super) fn announce(&self, function: &str) {
        if let Some(observer) = &self.before_call {
            observer(function);
        }
    }
}

/// # Safety
/// `text` must be null, or end with a zero byte.
pub(super) unsafe fn copy_text(text: Text) -> String {
    // SAFETY: the caller vouches for it.
    let text = (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) });
    text.unwrap_or_default().to_string_lossy().into_owned()
}

pub fn temporary_folder() -> Result<TempDir> {
    let mut leftovers = Leftovers::hold();
    let folder = tempfile::Builder::new().prefix("sensorfmu-").tempdir();
    folder
        .inspect(|folder| leftovers.add(folder.path()))
        .map_err(|error| {
            if is_lack_of_room(&error) {
                Error::no_temporary_room(error.kind())
            } else {
                Error::Failed(format!("no temporary folder can be made: {error}"))
            }
        })
}

fn open(path: &Path) -> std::result::Result<libloading::Library, libloading::Error> {
    // SAFETY: loading runs the FMU's own code, which is what the user asked for.
    unsafe {
        #[cfg(windows)]
        {
            use libloading::os::windows::{LOAD_WITH_ALTERED_SEARCH_PATH, Library};
            Library::load_with_flags(path, LOAD_WITH_ALTERED_SEARCH_PATH).map(Into::into)
        }
        #[cfg(not(windows))]
        libloading::Library::new(path)
    }
}

fn file_uri(path: &Path) -> String {
    const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
        .remove(b'/')
        .remove(b':')
        .remove(b'-')
        .remove(b'_')
        .remove(b'.');
    let path = path
        .to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/");
    format!(
        "file:///{}",
        utf8_percent_encode(path.trim_start_matches('/'), ESCAPED)
    )
}
