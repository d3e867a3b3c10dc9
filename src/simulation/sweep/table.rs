//! A sweep's rows as CSV. A shard's table, the journal and the whole table all have this one form.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::io::{self, Write};

use rayon::prelude::*;

use super::checksum::{self, Condition};
use super::fingerprint;
use super::plan::{Level, Sweep};
use super::row::{Row, Status, cell};
use super::sheet::{self, AddedColumn, Line};
use crate::error::{Result, bad_input};
use crate::simulation::scenario::names_a_parameter;

pub struct Table<'a> {
    sweep: &'a Sweep,
    /// The values of each axis.
    levels: Vec<Vec<Level>>,
    /// The fingerprint of each variant, by its key.
    variants: HashMap<Vec<usize>, String>,
    /// The index of each run, by its fingerprint.
    runs: HashMap<String, usize>,
    results: Vec<Option<Sealed>>,
    /// The columns that the user has added, each with its cells by the runs' indices.
    added: Vec<(AddedColumn, HashMap<usize, String>)>,
}

/// A row with the checksum that it got when its run ended.
struct Sealed {
    row: Row,
    checksum: String,
}

/// What a file held, in numbers of lines.
#[derive(Clone, Copy, Default)]
pub struct Intake {
    /// Rows that were taken, with numbers that a spreadsheet has rounded.
    pub rounded: usize,
    /// Rows of other runs, and rows whose results were edited.
    pub foreign: usize,
    /// Lines that are no row of a sweep, and rows that contradict one that was taken before.
    pub others: usize,
}

impl Intake {
    /// Whether the table now has all that the file has.
    pub fn is_whole(self) -> bool {
        self.foreign + self.others == 0
    }
}

impl<'a> Table<'a> {
    /// A table with no rows yet. Refuses a value that its variable or its scenario cannot take.
    pub fn new(sweep: &'a Sweep) -> Result<Self> {
        let mut table = Self {
            sweep,
            levels: Vec::new(),
            variants: HashMap::new(),
            runs: HashMap::new(),
            results: (0..sweep.grid.runs).map(|_| None).collect(),
            added: Vec::new(),
        };
        for (number, axis) in sweep.grid.axes.iter().enumerate() {
            let levels =
                (0..axis.values.len()).map(|index| sweep.level(&sweep.first, number, index));
            let levels = table.levels.push_mut(levels.collect::<Result<Vec<_>>>()?);
            let mut seen = HashSet::new();
            if let Some(again) = levels.iter().find(|level| !seen.insert(&level.words)) {
                bad_input!("{}: {} is given twice", axis.origin(), again.words);
            }
        }
        let names: Vec<_> = table
            .own_names()
            .iter()
            .map(|name| sheet::loosely(name))
            .collect();
        for axis in sweep
            .grid
            .axes
            .iter()
            .filter(|axis| names_a_parameter(&axis.name))
        {
            let own = sheet::loosely(&axis.name);
            if names.iter().filter(|name| **name == own).count() > 1 {
                bad_input!(
                    "{}: the table has another column of that name; rename the parameter",
                    axis.origin()
                );
            }
        }
        table.variants = fingerprints_of_variants(sweep)?;
        let runs = (0..sweep.grid.runs).map(|run| (table.fingerprint(run), run));
        table.runs = runs.collect();
        Ok(table)
    }

    pub fn fingerprint(&self, run: usize) -> String {
        let (levels, seed) = self.case(run);
        let settings = levels.map(|level| level.fingerprint.as_str());
        fingerprint::of_run(&self.variants[&self.sweep.variant_key(run)], settings, seed)
    }

    /// The value with this index on the axis with that number, as the table shows it.
    pub fn words(&self, number: usize, index: usize) -> &str {
        &self.levels[number][index].words
    }

    pub fn row(&self, run: usize) -> Option<&Row> {
        self.results[run].as_ref().map(|result| &result.row)
    }

    /// The rows that are known, each with the index of its run.
    pub fn rows(&self) -> impl Iterator<Item = (usize, &Row)> {
        (0..self.results.len()).filter_map(|run| Some((run, self.row(run)?)))
    }

    pub fn status(&self, run: usize) -> Option<Status> {
        self.row(run).map(|row| row.status)
    }

    /// Takes the row of a run that has just ended.
    pub fn put(&mut self, run: usize, row: Row) {
        let checksum = checksum::of(&row);
        self.results[run] = Some(Sealed { row, checksum });
    }

    /// Takes the rows that belong to this sweep, whatever their numbers were, with the cells that
    /// the user has added to them.
    pub fn read(&mut self, bytes: &[u8]) -> Intake {
        let mut intake = Intake::default();
        sheet::read(bytes, &self.own_names(), |line| {
            self.take(line, &mut intake)
        });
        intake
    }

    /// Takes one line as the sweep itself wrote it. Says whether it is a row of this sweep.
    pub(super) fn read_line(&mut self, line: &str) -> bool {
        let mut reader = csv::ReaderBuilder::new();
        let mut reader = reader.has_headers(false).from_reader(line.as_bytes());
        let mut intake = Intake::default();
        for record in reader.records().flatten() {
            let own = record.iter().collect();
            self.take(
                Line {
                    own,
                    added: Vec::new(),
                },
                &mut intake,
            );
        }
        intake.foreign == 0
            && self
                .run_of(line.rsplit(',').next().unwrap_or(line))
                .is_some()
    }

    pub fn forget_added_columns(&mut self) {
        self.added.clear();
    }

    /// The header, and the rows that are known, in the order of their runs. The user's columns
    /// come last.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut writer = csv::Writer::from_writer(out);
        let added = self.added.iter().map(|(column, _)| column.name.clone());
        writer.write_record(self.own_names().into_iter().chain(added))?;
        for (run, result) in self.results.iter().enumerate() {
            let Some(Sealed { row, checksum }) = result else {
                continue;
            };
            let added = (self.added.iter()).map(|(_, cells)| cells.get(&run).cloned());
            let own = self.own_cells(run, row, checksum).into_iter();
            writer.write_record(own.chain(added.map(Option::unwrap_or_default)))?;
        }
        writer.flush()
    }

    /// The header of the sweep's own columns, as a line of CSV.
    pub(super) fn header(&self) -> io::Result<Vec<u8>> {
        line(self.own_names())
    }

    /// The row of a run that has just ended, as a line of CSV.
    pub(super) fn line(&self, run: usize, row: &Row) -> io::Result<Vec<u8>> {
        line(self.own_cells(run, row, &checksum::of(row)))
    }

    fn own_names(&self) -> Vec<String> {
        let grid = &self.sweep.grid;
        let mut names = vec!["run".to_owned()];
        names.extend(grid.axes.iter().map(|axis| axis.name.clone()));
        names.extend(grid.seeds.map(|_| "seed".to_owned()));
        names.extend(Row::header(&self.sweep.first.system));
        names.push("fingerprint".to_owned());
        names.into_iter().map(cell).collect()
    }

    fn own_cells(&self, run: usize, row: &Row, checksum: &str) -> Vec<String> {
        let (levels, seed) = self.case(run);
        let mut cells = vec![(run + 1).to_string()];
        cells.extend(levels.map(|level| cell(&level.words)));
        cells.extend(seed.map(|seed| seed.to_string()));
        cells.extend(row.cells().map(str::to_owned));
        cells.push(self.fingerprint(run) + checksum);
        cells
    }

    fn case(&self, run: usize) -> (impl Iterator<Item = &Level>, Option<u32>) {
        let (indices, seed) = self.sweep.grid.case(run);
        let levels = self.levels.iter().zip(indices);
        (levels.map(|(levels, index)| &levels[index]), seed)
    }

    /// The run whose fingerprint a row's last cell starts with.
    fn run_of(&self, last_cell: &str) -> Option<usize> {
        self.runs
            .get(last_cell.get(..fingerprint::LENGTH)?)
            .copied()
    }

    /// The run that has given the same row under another fingerprint, as after an upgrade of the
    /// program. Such a row could not be trusted before the run, but is no loss after it.
    fn run_like(&self, cells: &[&str], last_cell: &str) -> Option<usize> {
        let run = cells
            .first()?
            .trim()
            .parse::<usize>()
            .ok()?
            .checked_sub(1)?;
        let Sealed { row, checksum } = self.results.get(run)?.as_ref()?;
        let stated = last_cell.get(fingerprint::LENGTH..)?;
        let leading = ..self.leading_cells();
        let is_same = stated.starts_with(&checksum[..checksum::EXACT_LENGTH])
            && *cells.get(leading)? == self.own_cells(run, row, checksum)[leading];
        is_same.then_some(run)
    }

    /// The number of cells that say which run a row is: its number, its values and its seed.
    fn leading_cells(&self) -> usize {
        1 + self.levels.len() + usize::from(self.sweep.grid.seeds.is_some())
    }

    fn take(&mut self, line: Line, intake: &mut Intake) {
        let (last, cells) = line.own.split_last().unwrap_or((&"", &[]));
        let last = last.trim().to_ascii_lowercase();
        let Some(run) = self.run_of(&last).or_else(|| self.run_like(cells, &last)) else {
            let is_row = last.len() >= fingerprint::LENGTH + checksum::EXACT_LENGTH;
            intake.foreign += usize::from(is_row);
            intake.others += usize::from(!is_row);
            return;
        };
        let mut agrees = true;
        for (column, text) in line.added {
            agrees &= self.take_added(run, column, text);
        }
        let checksum = last[fingerprint::LENGTH..].to_owned();
        let row = cells.get(self.leading_cells()..).and_then(Row::from_cells);
        let row = row.map(|row| (checksum::condition(&row, &checksum), row));
        let Some((condition @ (Condition::Exact | Condition::Rounded), row)) = row else {
            intake.foreign += 1;
            return;
        };
        match &self.results[run] {
            // A result that is final stays.
            Some(known) if known.row.status.is_final() => {
                let exact = ..checksum::EXACT_LENGTH;
                agrees &= !row.status.is_final() || known.checksum[exact] == checksum[exact];
            }
            _ => {
                intake.rounded += usize::from(condition == Condition::Rounded);
                self.results[run] = Some(Sealed { row, checksum });
            }
        }
        intake.others += usize::from(!agrees);
    }

    /// Takes a cell of a column that the user added, unless it contradicts the one that is there.
    fn take_added(&mut self, run: usize, column: AddedColumn, text: &str) -> bool {
        let known = self.added.iter().position(|(known, _)| *known == column);
        let (_, cells) = match known {
            Some(index) => &mut self.added[index],
            None => self.added.push_mut((column, HashMap::new())),
        };
        text.is_empty() || cells.entry(run).or_insert_with(|| text.to_owned()) == text
    }
}

/// Makes every variant's system once, which also finds their faults and notes the files that they read.
fn fingerprints_of_variants(sweep: &Sweep) -> Result<HashMap<Vec<usize>, String>> {
    let header = Row::header(&sweep.first.system);
    let keys: BTreeSet<_> = (0..sweep.grid.runs)
        .map(|run| sweep.variant_key(run))
        .collect();
    let of_variant = |key: Vec<usize>| {
        let fingerprint = sweep.with_variant(&key, |variant| {
            if Row::header(&variant.system) != header {
                bad_input!("--vary: the values change which signals are recorded or expected, but all runs share one table");
            }
            Ok(variant.fingerprint.clone())
        })?;
        Ok((key, fingerprint))
    };
    // In their order, so that it is always the first fault that is told.
    let all: Vec<_> = keys.into_par_iter().map(of_variant).collect();
    all.into_iter().collect()
}

fn line(cells: impl IntoIterator<Item = String>) -> io::Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(cells)?;
    writer.into_inner().map_err(|error| error.into_error())
}
