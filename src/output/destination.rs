//! What a result's path leads to, and what a result inherits from the file that it replaces.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf, is_separator};

use crate::error::{Error, Result, bad_input};
use crate::input::ledger;

pub enum Destination {
    /// A device or a pipe, which is written to and must not be replaced.
    Device,
    /// The place of a file, at the end of any links. There need be no file yet.
    File(PathBuf),
}

impl Destination {
    /// Every result is opened through this, so none replaces an input, even if it was not claimed.
    pub fn of(path: &Path) -> Result<Self> {
        let place = ledger::place_of(path);
        if place.is_dir() || path.to_string_lossy().ends_with(is_separator) {
            let cause = "this is a folder; expected the name of a file to write";
            return Err(Error::in_file(path, cause));
        }
        if let Some(input) = ledger::input_at(path) {
            let path = path.display();
            let input = input.display();
            bad_input!("{path} would replace the input {input}, which would be lost");
        }
        let is_device = |path: &Path| path.exists() && !path.is_file();
        if is_device(path) || is_device(&place) {
            Ok(Self::Device)
        } else {
            Ok(Self::File(place))
        }
    }

    /// Whether a file can be made here. Leaves nothing behind, and makes no folder.
    pub fn try_out(&self) -> io::Result<()> {
        let Self::File(place) = self else {
            return Ok(());
        };
        if let Err(error) = place.metadata()
            && error.kind() != ErrorKind::NotFound
        {
            return Err(error);
        }
        let folder = place.ancestors().find(|folder| folder.is_dir());
        tempfile::tempfile_in(folder.unwrap_or(place))
            .map(drop)
            // The library's own message would name a file that the user has never seen.
            .map_err(|error| error.kind().into())
    }
}

/// Makes the folder that `place` is in, and gives it.
pub fn make_folder_of(place: &Path) -> io::Result<&Path> {
    let folder = place.parent().unwrap_or(place);
    std::fs::create_dir_all(folder).map(|()| folder)
}

/// Gives `file` the owner, the group and the permissions of the file at `replaced`, as far as the
/// user's rights and the file system allow.
pub fn inherit_access(file: &File, replaced: &Path) {
    let Ok(earlier) = replaced.metadata() else {
        return;
    };
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(file, Some(earlier.uid()), Some(earlier.gid()))
            .or_else(|_| fchown(file, None, Some(earlier.gid())));
    }
    let _ = file.set_permissions(earlier.permissions());
}

/// As [`inherit_access`], for a partial file, which a later command must be able to write again.
pub fn inherit_privacy(file: &File, replaced: &Path) {
    let is_writable = |earlier: std::fs::Metadata| !earlier.permissions().readonly();
    if replaced.metadata().is_ok_and(is_writable) {
        inherit_access(file, replaced);
    }
}

pub fn is_lack_of_room(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge
    )
}

/// A lack of room is no fault of the path that the user gave.
pub fn unwritable(path: &Path, error: io::Error) -> Error {
    let message = format!("{}: cannot be written: {error}", path.display());
    if is_lack_of_room(&error) {
        Error::Failed(message)
    } else {
        Error::BadInput(message)
    }
}

/// The error, with the file's name before it.
pub fn named(path: &Path, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}
