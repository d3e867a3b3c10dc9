//! Tells the files that `demo` wrote from the user's, by a list of checksums in its folder.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::error::{Result, bad_input};
use crate::fmu::config::CONFIG_FILE;
use crate::fmu::digest::digest;
use crate::output::write_bytes;

/// The list of checksums, in the form that `sha256sum --check` reads.
pub const LIST_FILE: &str = ".demo.sha256";
/// The checksum of the scene that the first release wrote.
const FIRST_SCENE: &str = "da400181240b9f18f4a6a5bedfb94220c425e9d907e26b0c8d1a3e41576ae904";

pub struct DemoFolder {
    list: PathBuf,
    /// The lines of the list.
    written: HashSet<String>,
    /// Whether it was filled by the first release, which kept no list, and has that release's scene.
    predates_list: bool,
}

impl DemoFolder {
    /// `scene` is the path of the demo's scenario.
    pub fn open(folder: &Path, scene: &Path) -> Self {
        let list = folder.join(LIST_FILE);
        let lines = std::fs::read_to_string(&list).unwrap_or_default();
        let has_scene = content(scene).is_some_and(|bytes| is_first_scene(&bytes));
        Self {
            written: lines.lines().map(str::to_owned).collect(),
            predates_list: has_scene && !list.exists(),
            list,
        }
    }

    /// Refuses to replace a file with `new` bytes, unless it has them already or the demo wrote it.
    pub fn allow_file(&self, path: &Path, new: &[u8]) -> Result {
        self.allow(path, |old| {
            old == new || (self.predates_list && (is_first_scene(old) || is_unconfigured_fmu(old)))
        })
    }

    /// Refuses to replace a file with a result of the run, unless the demo wrote it.
    pub fn allow_result(&self, path: &Path) -> Result {
        self.allow(path, |_| self.predates_list)
    }

    /// As [`Self::allow_result`], for a file that the first release did not write.
    pub fn allow_fit_result(&self, path: &Path) -> Result {
        self.allow(path, |_| false)
    }

    fn allow(&self, path: &Path, is_replaceable: impl Fn(&[u8]) -> bool) -> Result {
        match content(path) {
            Some(old) if !self.written.contains(&line(path, &old)) && !is_replaceable(&old) => {
                bad_input!(
                    "{} was edited or is not the demo's, and would be lost; move it, or give --out another folder",
                    path.display()
                )
            }
            _ => Ok(()),
        }
    }

    /// Lists these files, as they are now, as the demo's.
    pub fn record(&self, paths: &[PathBuf]) -> Result {
        let lines = (paths.iter()).filter_map(|path| Some(line(path, &content(path)?) + "\n"));
        write_bytes(&self.list, lines.collect::<String>().as_bytes())
    }
}

/// None if there is no file. One that cannot be read counts as empty, which none of the demo's is.
fn content(path: &Path) -> Option<Vec<u8>> {
    (path.is_file()).then(|| std::fs::read(path).unwrap_or_default())
}

fn line(path: &Path, bytes: &[u8]) -> String {
    let name = path.file_name().unwrap_or_default();
    format!("{}  {}", digest(&[bytes]), name.display())
}

fn is_first_scene(bytes: &[u8]) -> bool {
    digest(&[bytes]) == FIRST_SCENE
}

/// Whether the bytes are an FMU of this program with no settings, which `build` can write again.
fn is_unconfigured_fmu(bytes: &[u8]) -> bool {
    zip::ZipArchive::new(std::io::Cursor::new(bytes)).is_ok_and(|archive| {
        let has = |name: &str| archive.index_for_name(name).is_some();
        has("documentation/licenses/third-party.txt") && !has(&format!("resources/{CONFIG_FILE}"))
    })
}
