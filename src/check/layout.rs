//! Checks the archive's files, and the symbols of each platform's library.

use std::collections::{BTreeSet, HashSet};
use std::path::Path;

use object::{BinaryFormat, FileKind, Object};

use super::report::Check;
use crate::error::{Error, Result};
use crate::fmu::version::Version;
use crate::import::archive::{Archive, DESCRIPTION_FILE};
use crate::import::description::Description;
use crate::import::functions::required_symbols;
use crate::import::platform::Platform;

/// Unpacks the archive to `folder`, and tells whether there is a description to go on with.
pub fn check_archive(archive: &mut Archive, folder: &Path, check: &mut Check) -> Result<bool> {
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
        return Ok(false);
    }
    match archive.unpack(folder) {
        Err(Error::BadInput(damage)) => {
            check.violation(damage);
            Ok(false)
        }
        unpacked => unpacked.map(|()| true),
    }
}

/// Gives the platforms that have a library. Symbols are read from the files, so that those of
/// other platforms are checked too.
pub fn check_libraries(
    archive: &Archive,
    folder: &Path,
    fmu: &Description,
    check: &mut Check,
) -> Vec<String> {
    let files = archive.entries.iter().map(|entry| entry.name.as_str());
    let files = files.filter(|name| !name.ends_with('/'));
    let platforms: BTreeSet<_> = (files.clone())
        .filter_map(|name| Some(name.strip_prefix("binaries/")?.split_once('/')?.0))
        .collect();
    let mut present = Vec::new();
    // A folder such as `x86_64-windows-msvc140mt` holds a static library, which cannot be run.
    for platform in platforms
        .into_iter()
        .filter(|folder| folder.matches('-').count() < 2)
    {
        let Some(wanted) = Wanted::in_folder(platform, fmu.version) else {
            check.advice(format_args!(
                "binaries/{platform} is no platform of the standard's version {}",
                fmu.version
            ));
            continue;
        };
        let name = format!(
            "binaries/{platform}/{}.{}",
            fmu.identifier(),
            wanted.extension
        );
        if archive.has(&name) {
            check_library(&folder.join(&name), &name, wanted, check);
            present.push(platform.to_owned());
        } else {
            check.violation(format_args!(
                "{name} is missing: the library must be named after the modelIdentifier"
            ));
        }
    }
    if present.is_empty()
        && !check.failed()
        && !files.clone().any(|name| name.starts_with("sources/"))
    {
        check.violation(format_args!(
            "the archive has neither binaries nor sources; expected a library such as {}",
            Platform::NATIVE.library(fmu.version, fmu.identifier())
        ));
    }
    present
}

/// The kind of library that a folder under `binaries` is for.
struct Wanted {
    format: BinaryFormat,
    extension: &'static str,
    is_64: bool,
    version: Version,
}

impl Wanted {
    /// The folder is one of FMI 2.0's, or a tuple such as `aarch64-darwin`.
    fn in_folder(folder: &str, version: Version) -> Option<Self> {
        let system =
            if version == Version::V2 && Platform::ALL.iter().any(|known| known.folder == folder) {
                folder.trim_end_matches(char::is_numeric)
            } else {
                folder.split('-').nth(1)?
            };
        let (format, extension) = match system {
            "linux" => (BinaryFormat::Elf, "so"),
            "win" | "windows" => (BinaryFormat::Pe, "dll"),
            "darwin" => (BinaryFormat::MachO, "dylib"),
            _ => return None,
        };
        Some(Self {
            format,
            extension,
            is_64: folder.contains("64"),
            version,
        })
    }
}

fn check_library(path: &Path, name: &str, wanted: Wanted, check: &mut Check) {
    let bytes = std::fs::read(path).unwrap_or_default();
    // A universal binary holds several libraries, which are not looked into.
    if matches!(
        FileKind::parse(&*bytes),
        Ok(FileKind::MachOFat32 | FileKind::MachOFat64)
    ) {
        check.advice(format_args!("the symbols of {name} were not read"));
        return;
    }
    let library = object::File::parse(&*bytes).and_then(|file| Ok((file.exports()?, file)));
    let (exports, library) = match library {
        Ok(library) => library,
        Err(error) => return check.violation(format_args!("{name} is not a library: {error}")),
    };
    if (library.format(), library.is_64()) != (wanted.format, wanted.is_64) {
        let bits = if library.is_64() { 64 } else { 32 };
        return check.violation(format_args!(
            "{name} is for another platform: it is a {bits}-bit {:?} library",
            library.format()
        ));
    }
    // Mach-O puts an underscore before each name.
    let prefix = usize::from(wanted.format == BinaryFormat::MachO);
    let exported: HashSet<_> = (exports.iter())
        .filter_map(|export| export.name().get(prefix..))
        .collect();
    for symbol in required_symbols(wanted.version)
        .iter()
        .filter(|symbol| !exported.contains(symbol.as_bytes()))
    {
        check.violation(format_args!("{name} does not export {symbol}"));
    }
}
