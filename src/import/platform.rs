//! The platforms for which an FMU can hold a library.

/// A folder under `binaries`, and the extension of the library in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Platform {
    pub folder: &'static str,
    pub extension: &'static str,
}

const fn platform(folder: &'static str, extension: &'static str) -> Platform {
    Platform { folder, extension }
}

impl Platform {
    pub const ALL: [Self; 6] = [
        platform("linux32", "so"),
        platform("linux64", "so"),
        platform("win32", "dll"),
        platform("win64", "dll"),
        platform("darwin32", "dylib"),
        platform("darwin64", "dylib"),
    ];

    /// The one that this program runs on. FMI 2.0 does not tell processor families apart.
    pub const NATIVE: Self = {
        let system = 2 * cfg!(windows) as usize + 4 * cfg!(target_os = "macos") as usize;
        Self::ALL[system + cfg!(target_pointer_width = "64") as usize]
    };

    /// The library's path in the archive.
    pub fn library(self, identifier: &str) -> String {
        format!("binaries/{}/{identifier}.{}", self.folder, self.extension)
    }
}
