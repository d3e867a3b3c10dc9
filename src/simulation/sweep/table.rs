//! A sweep's rows as CSV. A shard's table, the journal and the whole table all have this one form.

use std::collections::{HashMap, HashSet};
use std::io::{self, Read, Write};

use super::fingerprint;
use super::plan::{Level, Sweep};
use super::row::{Row, Status, cell};
use crate::error::{Result, bad_input};
use crate::fmu::config::digest;

/// The hexadecimal digits after a run's fingerprint, which cover its result.
const CHECKSUM_LENGTH: usize = 6;

pub struct Table<'a> {
    sweep: &'a Sweep,
    /// For each axis, its values.
    levels: Vec<Vec<Level>>,
    /// Each run by its fingerprint.
    runs: HashMap<String, usize>,
    rows: Vec<Option<Row>>,
}

/// What a file held.
#[derive(Clone, Copy, Default)]
pub struct Intake {
    pub own: usize,
    /// Rows of other runs, and rows that were edited or cut short.
    pub foreign: usize,
}

impl<'a> Table<'a> {
    /// With no rows yet. Refuses a value that its variable cannot take.
    pub fn new(sweep: &'a Sweep) -> Result<Self> {
        let mut table = Self {
            sweep,
            levels: Vec::new(),
            runs: HashMap::new(),
            rows: (0..sweep.grid.runs).map(|_| None).collect(),
        };
        for (number, axis) in sweep.grid.axes.iter().enumerate() {
            let levels = (0..axis.values.len()).map(|index| sweep.level(number, index));
            let levels = table.levels.push_mut(levels.collect::<Result<Vec<_>>>()?);
            let mut seen = HashSet::new();
            if let Some(again) = levels.iter().find(|level| !seen.insert(&level.words)) {
                bad_input!("{}: {} is given twice", axis.origin(), again.words);
            }
        }
        let runs = (0..sweep.grid.runs).map(|run| (table.fingerprint(run), run));
        table.runs = runs.collect();
        Ok(table)
    }

    pub fn fingerprint(&self, run: usize) -> String {
        let (levels, seed) = self.case(run);
        self.sweep.fingerprint(levels, seed)
    }

    pub fn status(&self, run: usize) -> Option<Status> {
        self.rows[run].as_ref().map(|row| row.status)
    }

    /// A result that is final stays.
    pub fn put(&mut self, run: usize, row: Row) {
        if !self.status(run).is_some_and(Status::is_final) {
            self.rows[run] = Some(row);
        }
    }

    /// Takes the rows that belong to this sweep, whatever their numbers were.
    pub fn read(&mut self, source: impl Read) -> io::Result<Intake> {
        let mut reader = csv::ReaderBuilder::new();
        let reader = reader.has_headers(false).flexible(true).from_reader(source);
        let mut intake = Intake::default();
        for record in reader.into_byte_records() {
            let record = csv::StringRecord::from_byte_record_lossy(record?);
            match self.recognise(&record.iter().collect::<Vec<_>>()) {
                Some((run, row)) => {
                    intake.own += 1;
                    self.put(run, row);
                }
                None if record.get(0) == Some("run") => {}
                None => intake.foreign += 1,
            }
        }
        Ok(intake)
    }

    /// The header, and the rows that are known, in the order of their runs.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(&self.header()?)?;
        for (run, row) in self.rows.iter().enumerate() {
            if let Some(row) = row {
                out.write_all(&self.line(run, row)?)?;
            }
        }
        Ok(())
    }

    pub fn header(&self) -> io::Result<Vec<u8>> {
        let grid = &self.sweep.grid;
        let mut names = vec!["run".to_owned()];
        names.extend(grid.axes.iter().map(|axis| axis.name.clone()));
        names.extend(grid.seeds.map(|_| "seed".to_owned()));
        names.extend(Row::header(&self.sweep.system));
        names.push("fingerprint".to_owned());
        line(names.into_iter().map(cell))
    }

    pub fn line(&self, run: usize, row: &Row) -> io::Result<Vec<u8>> {
        let (levels, seed) = self.case(run);
        let mut cells = vec![(run + 1).to_string()];
        cells.extend(levels.map(|level| cell(&level.words)));
        cells.extend(seed.map(|seed| seed.to_string()));
        cells.extend(row.cells().map(str::to_owned));
        cells.push(self.fingerprint(run) + &checksum(row));
        line(cells)
    }

    fn case(&self, run: usize) -> (impl Iterator<Item = &Level>, Option<u32>) {
        let (indices, seed) = self.sweep.grid.case(run);
        let levels = self.levels.iter().zip(indices);
        (levels.map(|(levels, index)| &levels[index]), seed)
    }

    fn recognise(&self, cells: &[&str]) -> Option<(usize, Row)> {
        let leading = 1 + self.levels.len() + usize::from(self.sweep.grid.seeds.is_some());
        let (last, cells) = cells.get(leading..)?.split_last()?;
        let (fingerprint, stated) = last.split_at_checked(fingerprint::LENGTH)?;
        let row = Row::from_cells(cells).filter(|row| checksum(row) == stated)?;
        Some((*self.runs.get(fingerprint)?, row))
    }
}

fn checksum(row: &Row) -> String {
    let cells = row.cells().collect::<Vec<_>>().join(",");
    digest(&[cells.as_bytes()])[..CHECKSUM_LENGTH].to_owned()
}

fn line(cells: impl IntoIterator<Item = String>) -> io::Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(cells)?;
    writer.into_inner().map_err(|error| error.into_error())
}
