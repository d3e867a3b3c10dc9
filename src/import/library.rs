//! Unpacks an FMU, and loads its library.

use std::ffi::CStr;
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use tempfile::TempDir;

use super::archive::Archive;
use super::description::Description;
use super::platform::Platform;
use crate::error::{Error, Result};
use crate::fmu::v2::c_types::{
    Boolean, Callbacks, Component, Reference, SavedState, Status, Text, c_int,
};
use crate::output::is_lack_of_room;
use crate::output::leftovers::Leftovers;

pub type Instantiate =
    unsafe extern "C" fn(Text, c_int, Text, Text, *const Callbacks, Boolean, Boolean) -> Component;

macro_rules! function_table {
    ($($symbol:ident = $function:ident($($name:ident: $type:ty),*) -> $result:ty;)*) => {
        /// A library's functions. One that is missing fails only when it is called.
        #[allow(dead_code, reason = "the host has no use for some")]
        pub struct Functions {
            pub instantiate: Option<Instantiate>,
            $(pub $function: Option<unsafe extern "C" fn($($type),*) -> $result>,)*
        }

        impl Functions {
            fn find(library: &libloading::Library) -> Self {
                // SAFETY: the standard gives these names these signatures.
                unsafe {
                    Self {
                        instantiate: library.get("fmi2Instantiate").ok().map(|found| *found),
                        $($function: library.get(stringify!($symbol)).ok().map(|found| *found),)*
                    }
                }
            }
        }
    };
}
crate::fmi2_functions!(function_table);

type Observer = dyn Fn(&str);

/// A loaded FMU.
pub struct Fmu {
    pub description: Description,
    /// Told the name of each function before it is called.
    pub before_call: Option<Box<Observer>>,
    /// The unpacked `resources` folder, which is not there if the FMU has none.
    pub resources: PathBuf,
    pub(crate) functions: Functions,
    pub(crate) resource_uri: String,
    // Dropped in this order: Windows cannot delete a library that is loaded.
    _library: libloading::Library,
    _folder: Option<TempDir>,
}

impl Fmu {
    pub fn load(mut archive: Archive) -> Result<Self> {
        let description = Description::of(&mut archive)?;
        let folder = temporary_folder()?;
        archive.unpack(folder.path())?;
        let fmu = Self::load_unpacked(description, folder.path())
            .map_err(|cause| Error::in_file(&archive.path, cause))?;
        Ok(Self {
            _folder: Some(folder),
            ..fmu
        })
    }

    pub fn load_unpacked(
        description: Description,
        folder: &Path,
    ) -> std::result::Result<Self, String> {
        let name = Platform::NATIVE.library(description.identifier());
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
        Ok(Self {
            description,
            before_call: None,
            resources: folder.join("resources"),
            functions: Functions::find(&library),
            resource_uri: file_uri(&folder.join("resources")),
            _library: library,
            _folder: None,
        })
    }

    /// What `fmi2GetVersion` and `fmi2GetTypesPlatform` return.
    pub fn version_and_types(&self) -> (String, String) {
        let ask = |name, function: Option<unsafe extern "C" fn() -> Text>| {
            self.announce(name);
            // SAFETY: both return a string that lasts as long as the library.
            function
                .map(|function| unsafe { copy_text(function()) })
                .unwrap_or_default()
        };
        (
            ask("fmi2GetVersion", self.functions.version),
            ask("fmi2GetTypesPlatform", self.functions.types_platform),
        )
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
