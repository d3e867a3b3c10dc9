//! A result that can be watched while it grows.

use std::fs::{File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::claim::partial_of;
use super::destination::{
    Destination, inherit_access, inherit_privacy, make_folder_of, named, unwritable,
};
use crate::error::Result;
use crate::input::ledger;

/// A result that grows for a long time. It is `NAME.partial` until it is kept, so that it can be
/// watched, and is still there, under a name that says what it is, if the program is stopped.
pub struct Stream {
    file: File,
    /// The result's name as the user gave it.
    path: PathBuf,
    destination: Destination,
}

impl Stream {
    pub fn create(path: &Path) -> Result<Self> {
        let destination = Destination::of(path)?;
        let file = match &destination {
            Destination::Device => File::create(path),
            Destination::File(place) => {
                Destination::of(&partial_of(place))?;
                open_partial(place).and_then(|file| file.set_len(0).map(|()| file))
            }
        };
        Ok(Self {
            file: file.map_err(|error| unwritable(path, error))?,
            path: path.to_owned(),
            destination,
        })
    }

    /// Gives the file its name.
    pub fn keep(self) -> Result<PathBuf> {
        if let Destination::File(place) = &self.destination {
            inherit_access(&self.file, place);
            (self.file.sync_data())
                .and_then(|()| std::fs::rename(partial_of(place), place))
                .map_err(|error| unwritable(&self.path, error))?;
            ledger::note_written(place);
        }
        Ok(self.path)
    }
}

fn open_partial(place: &Path) -> io::Result<File> {
    make_folder_of(place)?;
    let mut options = File::options();
    let file = (options.write(true).create(true).truncate(false)).open(partial_of(place))?;
    // On Windows a lock would also shut out readers.
    if cfg!(unix) && matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
        return Err(io::Error::other("another run is writing it"));
    }
    inherit_privacy(&file, place);
    Ok(file)
}

impl Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        (self.file.write(bytes)).map_err(|error| named(&self.path, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}
