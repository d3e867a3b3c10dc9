//! Writes results so that a file is either complete or not there.

use std::fs::{File, TryLockError};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::{Error, Result};

/// Has `produce` write a temporary file beside `path`, and renames it once it is whole.
pub fn write_file<T>(path: &Path, produce: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    let failed = |error| unwritable(path, error);
    let fill = |file: &File| {
        let mut writer = BufWriter::new(file);
        let result = produce(&mut writer)?;
        writer.flush().map_err(failed)?;
        Ok(result)
    };
    let Some(target) = replaceable(path).map_err(failed)? else {
        return fill(&File::create(path).map_err(failed)?);
    };
    let draft = tempfile::Builder::new()
        .prefix(".unfinished-")
        .make_in(folder_of(&target), |path| File::create_new(path))
        .map_err(failed)?;
    let result = fill(draft.as_file())?;
    draft
        .persist(&target)
        .map_err(|error| failed(error.error))?;
    Ok(result)
}

pub fn write_bytes(path: &Path, bytes: &[u8]) -> Result {
    write_file(path, |file| {
        file.write_all(bytes)
            .map_err(|error| Error::in_file(path, error))
    })
}

/// A result that grows for a long time. It is `NAME.partial` until it is kept, so that it can be
/// watched, and is still there, under a name that says what it is, if the program is stopped.
pub struct Stream {
    file: File,
    path: PathBuf,
    /// The partial file, and the one that it replaces.
    renaming: Option<(PathBuf, PathBuf)>,
}

impl Stream {
    pub fn create(path: &Path) -> Result<Self> {
        let open = || {
            let Some(target) = replaceable(path)? else {
                return Ok((File::create(path)?, None));
            };
            let partial = target.with_added_extension("partial");
            let mut options = File::options();
            let file = (options.write(true).create(true).truncate(false)).open(&partial)?;
            // On Windows a lock would also shut out readers.
            if cfg!(unix) && matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
                return Err(io::Error::other("another run is writing it"));
            }
            file.set_len(0)?;
            Ok((file, Some((partial, target))))
        };
        let (file, renaming) = open().map_err(|error| unwritable(path, error))?;
        Ok(Self {
            file,
            path: path.to_owned(),
            renaming,
        })
    }

    /// Gives the file its name.
    pub fn keep(self) -> Result<PathBuf> {
        if let Some((partial, target)) = &self.renaming {
            std::fs::rename(partial, target).map_err(|error| unwritable(&self.path, error))?;
        }
        Ok(self.path)
    }
}

impl Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes).map_err(|error| {
            io::Error::new(error.kind(), format!("{}: {error}", self.path.display()))
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// Marks as text what a spreadsheet would run as a formula.
pub fn inert(text: &str) -> String {
    let is_number = text.parse().is_ok_and(f64::is_finite);
    match text.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_number {
        true => format!("'{text}"),
        false => text.to_owned(),
    }
}

/// The file that a draft may replace, whose folder this makes. A device or a pipe must not be
/// replaced, and a link must be written through.
fn replaceable(path: &Path) -> io::Result<Option<PathBuf>> {
    if path.exists() && !path.is_file() {
        return Ok(None);
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    std::fs::create_dir_all(folder_of(&target))?;
    Ok(Some(target))
}

fn folder_of(file: &Path) -> &Path {
    file.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

fn unwritable(path: &Path, error: io::Error) -> Error {
    Error::in_file(path, format_args!("cannot be written: {error}"))
}
