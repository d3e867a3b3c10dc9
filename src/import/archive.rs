//! FMU files: zip archives, written reproducibly and unpacked with care.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Cursor, Read, Seek, Write};
use std::path::{Path, PathBuf};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipArchive, ZipWriter};

use crate::error::{Error, Result};
use crate::input::text;
use crate::output::is_lack_of_room;
use crate::output::leftovers::Leftovers;

pub const DESCRIPTION_FILE: &str = "modelDescription.xml";
/// The most that an archive may unpack to: 2 GiB.
const MAX_UNPACKED_BYTES: u64 = 2 << 30;
const MAX_ENTRIES: usize = 100_000;

/// The same files give the same bytes: they are in order of name, and carry no time.
pub fn pack(files: &BTreeMap<String, Vec<u8>>) -> Result<Vec<u8>> {
    pack_by(CompressionMethod::Deflated, files)
}

/// For an archive that is unpacked at once. Compressing it would take longer than most runs.
pub fn pack_uncompressed(files: &BTreeMap<String, Vec<u8>>) -> Result<Vec<u8>> {
    pack_by(CompressionMethod::Stored, files)
}

fn pack_by(method: CompressionMethod, files: &BTreeMap<String, Vec<u8>>) -> Result<Vec<u8>> {
    let options = SimpleFileOptions::default()
        .compression_method(method)
        .last_modified_time(DateTime::DEFAULT)
        .system(System::Unix)
        .unix_permissions(0o644);
    let write = || {
        let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, bytes) in files {
            writer.start_file(name, options)?;
            writer.write_all(bytes)?;
        }
        Ok(writer.finish()?.into_inner())
    };
    write()
        .map_err(|error: io::Error| Error::Failed(format!("the archive cannot be made: {error}")))
}

/// What the archive says of one of its files.
pub struct Entry {
    pub name: String,
    /// Whether it is deflated or stored, as the standard asks.
    pub standard_method: bool,
}

pub trait Seekable: Read + Seek {}
impl<T: Read + Seek> Seekable for T {}

/// An archive whose paths stay in their folder, and whose size is within bounds.
pub struct Archive {
    /// The name to use in messages.
    pub path: PathBuf,
    pub entries: Vec<Entry>,
    zip: ZipArchive<Box<dyn Seekable>>,
}

impl Archive {
    pub fn open(path: &Path) -> Result<Self> {
        if path.is_dir() {
            return Err(Error::in_file(
                path,
                "this is a folder; expected an FMU file",
            ));
        }
        Self::new(
            path,
            text::open(path).map_err(|error| Error::in_file(path, error))?,
        )
    }

    pub fn new(path: &Path, source: impl Seekable + 'static) -> Result<Self> {
        let refuse = |cause: &dyn Display| Error::in_file(path, cause);
        let unreadable = |error| {
            refuse(&format_args!(
                "this is not a readable zip archive ({error})"
            ))
        };
        let mut zip = ZipArchive::new(Box::new(source) as Box<dyn Seekable>).map_err(unreadable)?;
        if zip.len() > MAX_ENTRIES {
            return Err(refuse(&format_args!(
                "the archive has {} entries; expected at most {MAX_ENTRIES}",
                zip.len()
            )));
        }
        let (mut entries, mut size) = (Vec::new(), 0_u64);
        for index in 0..zip.len() {
            let file = zip.by_index_raw(index).map_err(unreadable)?;
            let name = file.name().map_err(unreadable)?.into_owned();
            if leaves_folder(&name) {
                return Err(refuse(&format_args!(
                    "the path `{name}` leaves the archive's folder"
                )));
            }
            size = size.saturating_add(file.size());
            let standard_method = matches!(
                file.compression(),
                CompressionMethod::Stored | CompressionMethod::Deflated
            );
            entries.push(Entry {
                name,
                standard_method,
            });
        }
        if size > MAX_UNPACKED_BYTES {
            return Err(refuse(&format_args!(
                "the archive unpacks to {size} bytes; expected at most 2 GiB"
            )));
        }
        let path = path.to_owned();
        Ok(Self { path, entries, zip })
    }

    pub fn repeats_a_name(&self) -> bool {
        self.zip.has_duplicate_names()
    }

    pub fn has(&self, name: &str) -> bool {
        self.entries.iter().any(|entry| entry.name == name)
    }

    pub fn read(&mut self, name: &str) -> Result<Vec<u8>> {
        let Some(index) = self.entries.iter().position(|entry| entry.name == name) else {
            return Err(Error::in_file(
                &self.path,
                format_args!("the archive has no {name}"),
            ));
        };
        let size = self.zip.by_index_raw(index).map_or(0, |file| file.size());
        text::check_size(size, text::MAX_BYTES)
            .map_err(|error| Error::in_file(&self.path, format_args!("{name}: {error}")))?;
        let mut bytes = Vec::with_capacity(size as usize);
        self.copy(index, &mut bytes)
            .map_err(|error| self.cannot_unpack(index, error))?;
        Ok(bytes)
    }

    /// Unpacks into a temporary folder. Links are written as plain files, so
    /// that no later entry can pass through one.
    pub fn unpack(&mut self, folder: &Path) -> Result {
        for index in 0..self.entries.len() {
            // An entry would make the folder again after a signal has removed it.
            let _undisturbed = Leftovers::hold();
            self.unpack_entry(index, folder)
                .map_err(|error| self.cannot_unpack(index, error))?;
        }
        Ok(())
    }

    fn unpack_entry(&mut self, index: usize, folder: &Path) -> io::Result<()> {
        let name = self.entries[index].name.replace('\\', "/");
        let path = folder.join(&name);
        if name.ends_with('/') {
            return fs::create_dir_all(path);
        }
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        let mut options = File::options();
        // Some FMUs start a program that they carry.
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o700);
        self.copy(
            index,
            &mut options.write(true).create(true).truncate(true).open(path)?,
        )
    }

    /// Stops at the size that the archive states, since only that was checked.
    fn copy(&mut self, index: usize, target: &mut impl Write) -> io::Result<()> {
        let file = self.zip.by_index(index)?;
        let size = file.size();
        if io::copy(&mut file.take(size + 1), target)? == size {
            Ok(())
        } else {
            Err(io::Error::other(
                "its size is not the one that the archive states",
            ))
        }
    }

    fn cannot_unpack(&self, index: usize, error: io::Error) -> Error {
        if is_lack_of_room(&error) {
            return Error::no_temporary_room(error);
        }
        Error::in_file(
            &self.path,
            format_args!("{} cannot be unpacked: {error}", self.entries[index].name),
        )
    }
}

/// By the rules of any platform, since the archive may be unpacked on any.
fn leaves_folder(name: &str) -> bool {
    let has_drive = name.as_bytes().get(1) == Some(&b':');
    name.starts_with(['/', '\\']) || has_drive || name.split(['/', '\\']).any(|part| part == "..")
}
