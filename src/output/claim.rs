//! Makes sure, before a command does its work, that its results can be written and cost no input.

use std::fs::File;
use std::path::{Path, PathBuf};

use super::destination::{Destination, unwritable};
use crate::error::{Error, Result, bad_input};
use crate::input::ledger;

/// How the names of the program's inputs end.
const INPUT_ENDINGS: [&str; 7] = ["csv", "fmu", "json", "mcap", "osi", "osm", "xodr"];

/// Reserves `path` for a result whose place `flag` decides. Refuses it if it cannot be written, is
/// an input, or is another result. From now on the file cannot be read as an input.
pub fn claim(flag: &'static str, path: &Path) -> Result {
    if let Some(input) = ledger::input_at(path) {
        let input = input.display();
        bad_input!("{flag} would replace the input {input}, which would be lost");
    }
    if ledger::place_of(path) == Path::new("/dev/null") {
        return Ok(());
    }
    match ledger::note_result(flag, path) {
        Some(rival) if rival == flag => bad_input!("two results would both be {}", path.display()),
        Some(rival) => bad_input!("{rival} and {flag} both name {}", path.display()),
        None => {}
    }
    (Destination::of(path)?.try_out()).map_err(|error| unwritable(path, error))
}

/// As [`claim`], for a result that grows in a [partial file](partial_of).
pub fn claim_with_partial(flag: &'static str, path: &Path) -> Result {
    claim(flag, path)?;
    claim(flag, &partial_of(path))
}

/// The name of a result while it is unfinished: `NAME.partial`.
pub fn partial_of(path: &Path) -> PathBuf {
    path.with_added_extension("partial")
}

/// Refuses to replace an FMU, or a file that is named like an input and not like this result, whose
/// usual `endings` are given. The shell turns `--junit *.fmu` into a flag that names the first FMU,
/// which is then no input, so only its kind can save it.
pub fn refuse_another_kind(flag: &str, path: &Path, endings: &[&str]) -> Result {
    let place = ledger::place_of(path);
    if !place.is_file() {
        return Ok(());
    }
    let ending = path.extension().unwrap_or_default().to_string_lossy();
    let ending = ending.to_lowercase();
    let kind = if is_fmu(&place) {
        "an FMU".to_owned()
    } else if INPUT_ENDINGS.contains(&&*ending) && !endings.contains(&&*ending) {
        format!("a .{ending} file")
    } else {
        return Ok(());
    };
    Err(Error::BadInput(format!(
        "{flag} names {}, {kind} that would be lost; expected the name of a .{} file to write",
        path.display(),
        endings.join(" or .")
    )))
}

fn is_fmu(path: &Path) -> bool {
    let archive = File::open(path).ok();
    let archive = archive.and_then(|file| zip::ZipArchive::new(file).ok());
    archive.is_some_and(|archive| archive.index_for_name("modelDescription.xml").is_some())
}
