//! Checks the archive's files, and the symbols of each platform's library.

use std::collections::HashSet;
use std::path::Path;

use object::Object;

use super::report::Check;
use crate::host::archive::{Archive, DESCRIPTION_FILE};
use crate::host::description::Description;
use crate::host::platform::Platform;

macro_rules! symbol_names {
    ($($symbol:ident = $function:ident $arguments:tt -> $result:ty;)*) => {
        const SYMBOLS: [&str; 34] = ["fmi2Instantiate", $(stringify!($symbol)),*];
    };
}
crate::fmi2_functions!(symbol_names);

/// Unpacks the archive to `folder`, and tells whether there is a description to go on with.
pub fn check_archive(archive: &mut Archive, folder: &Path, check: &mut Check) -> bool {
    for entry in &archive.entries {
        if entry.name.contains('\\') {
            check.violation(format_args!(
                "the path `{}` has a backslash; expected /",
                entry.name
            ));
        }
        if !entry.standard_method {
            check.violation(format_args!(
                "{} is compressed by a method other than deflate",
                entry.name
            ));
        }
    }
    if archive.repeats_a_name() {
        check.violation("two entries have the same path");
    }
    if !archive.has(DESCRIPTION_FILE) {
        let nested = archive
            .entries
            .iter()
            .find(|entry| entry.name.ends_with(DESCRIPTION_FILE));
        let hint = nested
            .map(|entry| format!(", only {}", entry.name))
            .unwrap_or_default();
        check.violation(format_args!(
            "there is no {DESCRIPTION_FILE} at the top of the archive{hint}"
        ));
        return false;
    }
    archive
        .unpack(folder)
        .map_err(|error| check.violation(error))
        .is_ok()
}

/// Gives the platforms that have a library. Symbols are read from the files, so that those of
/// other platforms are checked too.
pub fn check_libraries(
    archive: &Archive,
    folder: &Path,
    fmu: &Description,
    check: &mut Check,
) -> Vec<&'static str> {
    let has_files = |folder: &str| {
        archive
            .entries
            .iter()
            .any(|entry| entry.name.starts_with(folder) && !entry.name.ends_with('/'))
    };
    let mut present = Vec::new();
    for platform in Platform::ALL
        .into_iter()
        .filter(|platform| has_files(&format!("binaries/{}/", platform.folder)))
    {
        let name = platform.library(fmu.identifier());
        if !archive.has(&name) {
            check.violation(format_args!(
                "{name} is missing: the library must be named after the modelIdentifier"
            ));
            continue;
        }
        match exports(&folder.join(&name)) {
            Ok(exported) => {
                // Mach-O puts an underscore before each name.
                let lacks = |symbol: &&str| {
                    !exported.contains(*symbol) && !exported.contains(&format!("_{symbol}"))
                };
                SYMBOLS.into_iter().filter(lacks).for_each(|symbol| {
                    check.violation(format_args!("{name} does not export {symbol}"))
                });
            }
            // A universal binary holds several libraries, which are not looked into.
            Err(_) if is_universal(&folder.join(&name)) => {
                check.advice(format_args!("the symbols of {name} were not read"));
            }
            Err(error) => check.violation(format_args!("{name} is not a library: {error}")),
        }
        present.push(platform.folder);
    }
    if !has_files("binaries/") && !has_files("sources/") {
        check.violation("the archive has neither binaries nor sources");
    }
    present
}

fn exports(library: &Path) -> Result<HashSet<String>, Box<dyn std::error::Error>> {
    let bytes = std::fs::read(library)?;
    let exports = object::File::parse(&*bytes)?.exports()?;
    Ok(exports
        .iter()
        .map(|export| String::from_utf8_lossy(export.name()).into_owned())
        .collect())
}

fn is_universal(library: &Path) -> bool {
    use object::FileKind::{self, MachOFat32, MachOFat64};
    std::fs::read(library)
        .is_ok_and(|bytes| matches!(FileKind::parse(&*bytes), Ok(MachOFat32 | MachOFat64)))
}
