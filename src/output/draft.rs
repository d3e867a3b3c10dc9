//! A result that is written under a hidden name, and takes its place once it is whole.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use super::destination::{Destination, inherit_access, make_folder_of, named, unwritable};
use super::leftovers::Leftovers;
use crate::error::Result;
use crate::input::ledger;

/// A file under a hidden name beside its place. Unless it is kept, it is removed.
pub struct Draft {
    writer: BufWriter<File>,
    /// The result's name as the user gave it.
    path: PathBuf,
    /// None for a device, which is written to directly.
    renaming: Option<Renaming>,
}

struct Renaming {
    hidden: TempPath,
    place: PathBuf,
}

impl Draft {
    pub fn create(path: &Path) -> Result<Self> {
        let destination = Destination::of(path)?;
        let open = || {
            let Destination::File(place) = destination else {
                return Ok((File::create(path)?, None));
            };
            let mut leftovers = Leftovers::hold();
            let (file, hidden) = tempfile::Builder::new()
                .prefix(".unfinished-")
                .make_in(make_folder_of(&place)?, |path| File::create_new(path))?
                .into_parts();
            leftovers.add(&hidden);
            inherit_access(&file, &place);
            Ok((file, Some(Renaming { hidden, place })))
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
        let renamings = drafts.into_iter().map(Self::close);
        let renamings = renamings.collect::<Result<Vec<_>>>()?;
        let _undisturbed = Leftovers::hold();
        (renamings.into_iter().flatten()).try_for_each(Renaming::apply)
    }

    /// Gives the draft its name, and the file that had it the first free one of `NAME.earlier-1.EXT`,
    /// `NAME.earlier-2.EXT` and so on, which is returned.
    pub fn keep_beside_earlier(self) -> Result<Option<PathBuf>> {
        let Some(renaming) = self.close()? else {
            return Ok(None);
        };
        let place = &renaming.place;
        let numbered = |number: u32| {
            let ending = place.extension().unwrap_or_default();
            (place.with_extension(format!("earlier-{number}"))).with_added_extension(ending)
        };
        let mut number = 1;
        while numbered(number).symlink_metadata().is_ok() {
            number += 1;
        }
        let aside = numbered(number);
        let _undisturbed = Leftovers::hold();
        std::fs::rename(place, &aside).map_err(|error| unwritable(&aside, error))?;
        renaming.apply().map(|()| Some(aside))
    }

    fn close(mut self) -> Result<Option<Renaming>> {
        let flushed = self.writer.flush().and_then(|()| match self.renaming {
            // Some file systems tell only now that they are full.
            Some(_) => self.writer.get_ref().sync_data(),
            None => Ok(()),
        });
        flushed.map_err(|error| unwritable(&self.path, error))?;
        Ok(self.renaming)
    }
}

impl Renaming {
    fn apply(self) -> Result {
        let Self { hidden, place } = self;
        (hidden.persist(&place)).map_err(|error| unwritable(&place, error.error))?;
        ledger::note_written(&place);
        Ok(())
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
