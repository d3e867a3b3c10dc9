//! Keeps each row as soon as its run has ended, in `TABLE.partial`.

use std::fs::{File, TryLockError};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

use super::row::Row;
use super::sheet::MAX_TABLE_BYTES;
use super::table::Table;
use crate::error::{Error, Result, bad_input};
use crate::input::text::read_at_most;
use crate::output::{inherit_privacy, partial_of, write_bytes};

/// The journal only grows while a sweep runs, and loses only the rows that are in the finished
/// table. So a sweep that is started by mistake costs none of another's rows.
pub struct Journal {
    pub path: PathBuf,
    file: File,
    /// Whether this sweep's header is the last one in the file.
    has_header: bool,
    /// The rows of other sweeps, under their headers.
    foreign_text: String,
    pub foreign_rows: usize,
}

impl Journal {
    /// Opens the journal of the table at `out`, and gives `table` the rows that it has.
    pub fn open(out: &Path, table: &mut Table) -> Result<Self> {
        let path = partial_of(out);
        let unwritable = |error| Error::in_file(&path, format_args!("cannot be written: {error}"));
        std::fs::create_dir_all(out.parent().unwrap_or(out)).map_err(unwritable)?;
        let mut options = File::options();
        let options = options.read(true).write(true).create(true).truncate(false);
        let mut file = options.open(&path).map_err(unwritable)?;
        if matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            bad_input!(
                "{}: another sweep is writing it; give each shard its own --out",
                out.display()
            );
        }
        inherit_privacy(&file, out);
        let bytes = read_at_most(&file, MAX_TABLE_BYTES);
        let bytes = bytes.map_err(|error| Error::in_file(&path, error))?;
        let text = whole_lines(&mut file, &bytes).map_err(unwritable)?;
        let own_header = table.header().map_err(unwritable)?;
        let mut journal = Self {
            path,
            file,
            has_header: false,
            foreign_text: String::new(),
            foreign_rows: 0,
        };
        let mut unused_header = "";
        for line in text.split_inclusive('\n') {
            if line.starts_with("run,") {
                journal.has_header = line.as_bytes() == own_header;
                unused_header = line;
            } else if !table.read_line(line.trim_end()) {
                journal.foreign_text += std::mem::take(&mut unused_header);
                journal.foreign_text += line;
                journal.foreign_rows += 1;
            }
        }
        Ok(journal)
    }

    pub fn add(&mut self, table: &Table, run: usize, row: &Row) -> Result {
        let mut write = || {
            if !std::mem::replace(&mut self.has_header, true) {
                self.file.write_all(&table.header()?)?;
            }
            self.file.write_all(&table.line(run, row)?)
        };
        write().map_err(|error| {
            let path = self.path.display();
            Error::Failed(format!("{path}: cannot be written: {error}"))
        })
    }

    /// Drops this sweep's rows, once they are in its table. If that fails, they only stay longer.
    pub fn discard_own_rows(self) {
        if self.foreign_rows == 0 {
            let _ = std::fs::remove_file(&self.path);
        } else {
            let _ = write_bytes(&self.path, self.foreign_text.as_bytes());
        }
    }
}

impl Drop for Journal {
    fn drop(&mut self) {
        if self.file.metadata().is_ok_and(|file| file.len() == 0) {
            let _ = std::fs::remove_file(&self.path);
        }
    }
}

/// The text of the file's `bytes`. Half a row at their end is cut off, in the file too: a full disk
/// or a power cut may leave one, which would run into the next.
fn whole_lines(file: &mut File, bytes: &[u8]) -> io::Result<String> {
    let last_end = bytes.iter().rposition(|&byte| byte == b'\n');
    let length = last_end.map_or(0, |end| end + 1);
    file.set_len(length as u64)?;
    file.seek(io::SeekFrom::End(0))?;
    Ok(String::from_utf8_lossy(&bytes[..length]).into_owned())
}
