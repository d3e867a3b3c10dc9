//! Keeps each row as soon as its run has ended, in `TABLE.partial`.

use std::fs::{File, TryLockError};
use std::io::{self, BufRead, BufReader, Seek, Write};
use std::path::{Path, PathBuf};

use super::row::Row;
use super::table::{Intake, Table};
use crate::error::{Error, Result, bad_input};

/// It only grows, so that a sweep that is started by mistake costs none of another's rows.
pub struct Journal {
    pub path: PathBuf,
    file: File,
    /// Whether this sweep's header is in it.
    has_header: bool,
}

impl Journal {
    /// Opens the journal of the table at `out`, and gives `table` the rows that it has.
    pub fn open(out: &Path, table: &mut Table) -> Result<(Self, Intake)> {
        let path = out.with_added_extension("partial");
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
        let intake = drop_torn_line(&mut file).and_then(|()| table.read(&file));
        let intake = intake.map_err(unwritable)?;
        let journal = Self {
            path,
            file,
            has_header: intake.own > 0,
        };
        Ok((journal, intake))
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

    /// For when the table is written.
    pub fn discard(self) {
        let _ = std::fs::remove_file(&self.path);
    }
}

impl Drop for Journal {
    fn drop(&mut self) {
        if self.file.metadata().is_ok_and(|file| file.len() == 0) {
            let _ = std::fs::remove_file(&self.path);
        }
    }
}

/// A full disk or a power cut may leave half a row, which would run into the next.
fn drop_torn_line(file: &mut File) -> io::Result<()> {
    let mut reader = BufReader::new(&*file);
    let mut line = Vec::new();
    let mut whole = 0;
    while reader.read_until(b'\n', &mut line)? > 0 && line.ends_with(b"\n") {
        whole += line.len() as u64;
        line.clear();
    }
    file.set_len(whole)?;
    file.rewind()
}
