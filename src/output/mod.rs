//! Writes results so that a file is either complete or not there.

pub mod leftovers;

use std::fs::{File, TryLockError};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use leftovers::Leftovers;
use tempfile::TempPath;

use crate::error::{Error, Result};

/// A file under a hidden name beside its place. Unless it is kept, it is removed.
pub struct Draft {
    writer: BufWriter<File>,
    path: PathBuf,
    /// Its present name, and the file that it replaces.
    renaming: Option<(TempPath, PathBuf)>,
}

impl Draft {
    pub fn create(path: &Path) -> Result<Self> {
        let open = || {
            let Some(target) = replaceable(path)? else {
                return Ok((File::create(path)?, None));
            };
            let mut leftovers = Leftovers::hold();
            let (file, name) = tempfile::Builder::new()
                .prefix(".unfinished-")
                .make_in(folder_of(&target), |path| File::create_new(path))?
                .into_parts();
            leftovers.add(&name);
            Ok((file, Some((name, target))))
        };
        let (file, renaming) = open().map_err(|error| unwritable(path, error))?;
        Ok(Self {
            writer: BufWriter::new(file),
            path: path.to_owned(),
            renaming,
        })
    }

    pub fn with_bytes(path: &Path, bytes: &[u8]) -> Result<Self> {
        let mut draft = Self::create(path)?;
        (draft.writer.write_all(bytes)).map_err(|error| unwritable(path, error))?;
        Ok(draft)
    }

    /// Gives the drafts their names, once all of them are whole on the disk.
    pub fn keep_all(drafts: impl IntoIterator<Item = Self>) -> Result {
        let closed = drafts.into_iter().map(|mut draft| {
            let flushed = draft.writer.flush().and_then(|()| match draft.renaming {
                // Some file systems tell only now that they are full.
                Some(_) => draft.writer.get_ref().sync_data(),
                None => Ok(()),
            });
            flushed.map_err(|error| unwritable(&draft.path, error))?;
            Ok(draft.renaming)
        });
        let renamings = closed.collect::<Result<Vec<_>>>()?;
        let _undisturbed = Leftovers::hold();
        renamings
            .into_iter()
            .flatten()
            .try_for_each(|(name, target)| {
                (name.persist(&target)).map_err(|error| unwritable(&target, error.error))
            })
    }
}

impl Write for Draft {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        (self.writer.write(bytes)).map_err(|error| named(&self.path, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        (self.writer.flush()).map_err(|error| named(&self.path, error))
    }
}

/// Has `produce` write a draft, and keeps it if all went well.
pub fn write_file<T>(path: &Path, produce: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    let mut draft = Draft::create(path)?;
    let result = produce(&mut draft)?;
    Draft::keep_all([draft]).map(|()| result)
}

pub fn write_bytes(path: &Path, bytes: &[u8]) -> Result {
    Draft::keep_all([Draft::with_bytes(path, bytes)?])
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
            let renamed = (self.file.sync_data()).and_then(|()| std::fs::rename(partial, target));
            renamed.map_err(|error| unwritable(&self.path, error))?;
        }
        Ok(self.path)
    }
}

impl Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        (self.file.write(bytes)).map_err(|error| named(&self.path, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// Marks as text what a spreadsheet would run as a formula.
pub fn inert(text: &str) -> String {
    let is_number = text.parse().is_ok_and(f64::is_finite);
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_number {
        format!("'{text}")
    } else {
        text.to_owned()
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

fn named(path: &Path, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}

/// A lack of room is no fault of the path that the user gave.
fn unwritable(path: &Path, error: io::Error) -> Error {
    let message = format!("{}: cannot be written: {error}", path.display());
    match error.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            Error::Failed(message)
        }
        _ => Error::BadInput(message),
    }
}

/// Text from a user's file may hold what neither a terminal nor XML can take.
pub fn printable(text: impl ToString) -> String {
    text.to_string().replace(
        |c: char| c.is_control() || "\u{fffe}\u{ffff}".contains(c),
        " ",
    )
}
