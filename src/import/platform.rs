//! The platforms for which an FMU can hold a library.

use crate::fmu::version::Version;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Platform {
    /// Its name in FMI 2.0, and in the folder that `build --binaries` reads.
    pub folder: &'static str,
    /// Its operating system, as FMI 3.0 names it.
    system: &'static str,
    /// Of its libraries.
    pub extension: &'static str,
}

const fn platform(folder: &'static str, system: &'static str, extension: &'static str) -> Platform {
    Platform {
        folder,
        system,
        extension,
    }
}

impl Platform {
    pub const ALL: [Self; 6] = [
        platform("linux32", "linux", "so"),
        platform("linux64", "linux", "so"),
        platform("win32", "windows", "dll"),
        platform("win64", "windows", "dll"),
        platform("darwin32", "darwin", "dylib"),
        platform("darwin64", "darwin", "dylib"),
    ];

    /// The one that this program runs on.
    pub const NATIVE: Self = {
        let system = 2 * cfg!(windows) as usize + 4 * cfg!(target_os = "macos") as usize;
        Self::ALL[system + cfg!(target_pointer_width = "64") as usize]
    };

    /// Its folder under `binaries`. Only FMI 3.0 tells processor families apart, and a platform other
    /// than this program's is taken to be of the x86 family.
    pub fn folder_in(self, version: Version) -> String {
        let processor = match std::env::consts::ARCH {
            _ if version == Version::V2 => return self.folder.to_owned(),
            "arm" if self == Self::NATIVE => "aarch32",
            own if self == Self::NATIVE => own,
            _ if self.folder.ends_with("64") => "x86_64",
            _ => "x86",
        };
        format!("{processor}-{}", self.system)
    }

    /// The library's path in the archive.
    pub fn library(self, version: Version, identifier: &str) -> String {
        format!(
            "binaries/{}/{identifier}.{}",
            self.folder_in(version),
            self.extension
        )
    }
}
