//! Writes results so that a file is either complete or not there.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::{Error, Result};

/// Has `produce` write a temporary file beside `path`, and renames it once it is whole.
pub fn write_file<T>(path: &Path, produce: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    let failed =
        |error: io::Error| Error::in_file(path, format_args!("cannot be written: {error}"));
    let fill = |file: &File| {
        let mut writer = BufWriter::new(file);
        let result = produce(&mut writer)?;
        writer.flush().map_err(failed)?;
        Ok(result)
    };
    // A device or a pipe must not be replaced, and a link must be written through.
    if path.exists() && !path.is_file() {
        return fill(&File::create(path).map_err(failed)?);
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = target
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder).map_err(failed)?;

    let draft = tempfile::Builder::new()
        .prefix(".unfinished-")
        .make_in(folder, |path| File::create_new(path))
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
