//! `sensorfmu sweep`

use std::collections::HashSet;
use std::ffi::OsString;
use std::fs::File;
use std::io::ErrorKind;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::console;
use super::options::{ScenarioOptions, seconds, whole};
use super::progress::Progress;
use crate::error::{Error, Result, bad_input};
use crate::input::{ledger, text};
use crate::output::{self, Draft, leftovers};
use crate::program;
use crate::report::sweep::Page;
use crate::simulation::sweep::{
    self, Axis, Finished, Grid, Intake, Journal, MAX_TABLE_BYTES, Pool, Shard, Status, Table,
    Topic, worker,
};

/// Thousands of runs must not bury the summary.
const MAX_WARNINGS: usize = 20;

/// Run a scenario with every combination of some settings and seeds, and write one table
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    sensorfmu sweep examples/cut_out.json --vary radar.latency=0:0.1:0.3 --seeds 5 --out sweep.csv\n  \
    sensorfmu sweep examples/ncap/cpnco.json --vary speed=10:10:60km/h --seeds 5 --report cpnco.html")]
pub struct Sweep {
    #[command(flatten)]
    scenario: ScenarioOptions,
    /// The values of a name that --set takes: A,B,C or FROM:STEP:TO
    #[arg(long, value_name = "NAME=VALUES")]
    vary: Vec<Axis>,
    /// Runs each combination with the seeds 1 to N, in place of the scenario's
    #[arg(long, value_name = "N", value_parser = whole(1, u32::MAX))]
    seeds: Option<u32>,
    /// Does only the Ith of N equal shares of the runs, counted from 1
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Runs nothing, and joins these shards' tables
    #[arg(long, value_name = "F.csv", num_args = 1.., conflicts_with = "shard")]
    merge: Vec<PathBuf>,
    /// The runs at a time [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = whole(1, 4096_u16))]
    jobs: Option<u16>,
    /// The time limit of each run [default: none]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// The table, whose rows are not run again [default: sweep.csv, or sweep-I-of-N.csv]
    #[arg(long, value_name = "F.csv")]
    out: Option<PathBuf>,
    /// Draws the results as one page, with the command that repeats each cell's worst run
    #[arg(long, value_name = "F.html")]
    report: Option<PathBuf>,
    /// The recorded signal that the report shows; .min, .max, .mean or .last may follow it [default: a referee's impact speed]
    #[arg(long, value_name = "NAME", requires = "report")]
    signal: Option<String>,
    /// The one or two varied names over which the report shows it [default: the first two]
    #[arg(
        long,
        value_name = "NAME,NAME",
        value_delimiter = ',',
        requires = "report"
    )]
    over: Vec<String>,
    /// Makes this one of the child processes that do the runs
    #[arg(long, hide = true)]
    pub worker: bool,
    /// Runs nothing, and prints as JSON the files that the sweep reads, for another computer to be given
    #[arg(long, hide = true)]
    list_inputs: bool,
}

impl Sweep {
    pub fn run(self) -> Result {
        if self.worker {
            return worker::serve(self.read());
        }
        if self.list_inputs {
            Table::new(&self.read()?)?;
            let list = serde_json::to_string(&ledger::inputs()).map_err(Error::internal)?;
            return console::print(list + "\n");
        }
        let out = self.out()?;
        output::claim_with_partial("--out", &out)?;
        output::refuse_another_kind("--out", &out, &["csv"])?;
        if let Some(report) = &self.report {
            output::claim("--report", report)?;
            output::refuse_another_kind("--report", report, &["html"])?;
        }
        let sweep = self.read()?;
        let topic = |_| Topic::new(&sweep, &self.over, self.signal.as_deref());
        let topic = self.report.as_ref().map(topic).transpose()?;
        let mut table = Table::new(&sweep)?;
        (sweep.first.system.warnings.iter()).for_each(|warning| console::warn(warning));
        if self.seeds.is_some() && sweep.first.seeded.is_empty() {
            console::warn("--seeds has no effect, because no component has a seed left to set");
        }

        let runs: Vec<_> = (self.shard.unwrap_or(Shard::WHOLE).runs(&sweep.grid)).collect();
        let journal = if self.merge.is_empty() {
            Some(self.complete(&sweep, &mut table, &runs, &out)?)
        } else {
            self.merge(&mut table, &runs).map(|()| None)?
        };
        write(&mut table, &out)?;
        if let Some(journal) = journal {
            if journal.foreign_rows > 0 {
                console::tell(format_args!(
                    "note: {} keeps {} rows of another sweep that was interrupted",
                    journal.path.display(),
                    journal.foreign_rows
                ));
            }
            journal.discard_own_rows();
        }
        console::print(format_args!("{}\n", out.display()))?;
        if let Some((path, topic)) = self.report.as_ref().zip(topic.as_ref()) {
            let page = Page {
                title: &format!("Sweep of {}", self.scenario.file.display()),
                sweep: &sweep,
                table: &table,
                topic,
                command: &|run| self.command_of(&sweep.grid, run),
            };
            output::write_bytes(path, page.html().as_bytes())?;
            console::print(format_args!("{}\n", path.display()))?;
        }
        judge(&table, &runs)
    }

    /// The command line that repeats one run.
    fn command_of(&self, grid: &Grid, run: usize) -> String {
        let (indices, seed) = grid.case(run);
        let mut arguments = self.scenario.arguments();
        for (axis, index) in grid.axes.iter().zip(indices) {
            arguments.push("--set".to_owned());
            arguments.push(format!("{}={}", axis.name, axis.values[index]));
        }
        arguments.extend(
            seed.into_iter()
                .flat_map(|seed| ["--seed".to_owned(), seed.to_string()]),
        );
        let words: Vec<_> = arguments.iter().map(|argument| quoted(argument)).collect();
        format!("sensorfmu run {}", words.join(" "))
    }

    fn read(&self) -> Result<sweep::Sweep> {
        let grid = Grid::new(self.vary.clone(), self.seeds)?;
        let file = &self.scenario.file;
        let template = self.scenario.template()?;
        if !file.is_file() {
            return Err(Error::in_file(
                file,
                "expected a file, which each run can read",
            ));
        }
        sweep::Sweep::new(template, grid)
    }

    /// A folder gets a table of the default name.
    fn out(&self) -> Result<PathBuf> {
        let name = match self.shard {
            Some(Shard { number, count }) => format!("sweep-{number}-of-{count}.csv"),
            None => "sweep.csv".to_owned(),
        };
        let is_folder =
            |out: &Path| out.is_dir() || out.to_string_lossy().ends_with(std::path::is_separator);
        match &self.out {
            None => Ok(name.into()),
            Some(out) if is_folder(out) => Ok(out.join(name)),
            Some(out) if out.exists() && !out.is_file() => {
                Err(Error::in_file(out, "expected a file, from which to resume"))
            }
            Some(out) => Ok(out.clone()),
        }
    }

    /// Does those of `runs` that neither the table at `out` nor its journal has.
    fn complete(
        &self,
        sweep: &sweep::Sweep,
        table: &mut Table,
        runs: &[usize],
        out: &Path,
    ) -> Result<Journal> {
        let mut journal = Journal::open(out, table)?;
        let intake = read_earlier(table, out)?;
        // The user's columns are read again at the end, since the user may write in them while the sweep runs.
        table.forget_added_columns();
        let is_open = |&run: &usize| !table.status(run).is_some_and(Status::is_final);
        let open: Vec<_> = runs.iter().copied().filter(is_open).collect();
        if intake.rounded > 0 {
            console::tell(format_args!(
                "note: {} rows keep their numbers as a spreadsheet has rounded them",
                intake.rounded
            ));
        }
        if intake.foreign > 0 {
            console::tell(format_args!(
                "note: {} earlier rows are not used, because their scenario, files, values or version of sensorfmu differ, or they were edited",
                intake.foreign
            ));
        }
        if open.len() < runs.len() {
            let done = runs.len() - open.len();
            let all = runs.len();
            console::tell(format_args!("resuming: {done} of {all} runs are done"));
        }

        let mut progress = Progress::of_runs(open.len());
        let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        let jobs = self.jobs.map_or_else(cores, usize::from);
        let pool = Pool::new(sweep, open, worker_arguments(), jobs, self.timeout);
        let result = drain(pool, table, &mut journal, &mut progress);
        progress.clear();
        result.map(|()| journal)
    }

    fn merge(&self, table: &mut Table, runs: &[usize]) -> Result {
        for path in &self.merge {
            let file = text::open(path).map_err(|error| Error::in_file(path, error))?;
            let intake = read_table(table, &file, path)?;
            if intake.foreign > 0 {
                bad_input!(
                    "{}: {} rows were edited, or are of another scenario, other files, other flags or another version of sensorfmu; give --merge the flags that the shards had",
                    path.display(),
                    intake.foreign
                );
            }
        }
        let mut missing = runs.iter().filter(|&&run| table.status(run).is_none());
        match missing.next() {
            Some(first) => bad_input!(
                "the tables lack {} of {} runs, the first being run {}; give every shard's table",
                1 + missing.count(),
                runs.len(),
                first + 1
            ),
            None => Ok(()),
        }
    }
}

fn read_table(table: &mut Table, file: &File, path: &Path) -> Result<Intake> {
    let bytes = text::read_at_most(file, MAX_TABLE_BYTES);
    Ok(table.read(&bytes.map_err(|error| Error::in_file(path, error))?))
}

/// Gives `table` what the table at `out` has. That file is no input, since a sweep is to replace it.
fn read_earlier(table: &mut Table, out: &Path) -> Result<Intake> {
    match File::open(out) {
        Ok(file) => read_table(table, &file, out),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(Intake::default()),
        Err(error) => Err(Error::in_file(out, error)),
    }
}

/// Writes the table to `out`. An earlier one with anything that the new one lacks stays beside it.
fn write(table: &mut Table, out: &Path) -> Result {
    let intake = read_earlier(table, out)?;
    let mut draft = Draft::create(out)?;
    let written = table.write(&mut draft);
    written.map_err(|error| Error::Failed(format!("the table cannot be written: {error}")))?;
    if intake.is_whole() {
        return Draft::keep_all([draft]);
    }
    if let Some(earlier) = draft.keep_beside_earlier()? {
        console::tell(format_args!(
            "note: {} had {} rows that are not in the new table, and is kept as {}",
            out.display(),
            intake.foreign + intake.others,
            earlier.display()
        ));
    }
    Ok(())
}

/// An argument as a POSIX shell takes it.
fn quoted(argument: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_=./:,+%".contains(c);
    if argument.chars().all(is_plain) {
        argument.to_owned()
    } else {
        format!("'{}'", argument.replace('\'', r"'\''"))
    }
}

/// This command line, with `--worker` after its verb.
fn worker_arguments() -> Vec<OsString> {
    let verb = ["sweep", "--worker"].map(OsString::from);
    verb.into_iter()
        .chain(program::arguments().into_iter().skip(2))
        .collect()
}

fn drain(
    mut pool: Pool,
    table: &mut Table,
    journal: &mut Journal,
    progress: &mut Progress,
) -> Result {
    let mut told = HashSet::new();
    while !pool.is_done() {
        let finished = pool.poll(table);
        // Ctrl-C reaches the workers too, and their end is no result.
        if leftovers::is_asked_to_stop() {
            return Err(Error::Failed(format!(
                "interrupted; the same command resumes from {}",
                journal.path.display()
            )));
        }
        let Some(Finished { run, row, warnings }) = finished? else {
            continue;
        };
        let is_mishap = !matches!(row.status, Status::Passed | Status::Broken);
        let mishap = is_mishap.then(|| format!("{}: {}", row.status.word(), row.message));
        for warning in warnings.into_iter().chain(mishap) {
            if told.len() <= MAX_WARNINGS && told.insert(warning.clone()) {
                progress.warn(&if told.len() > MAX_WARNINGS {
                    "further warnings are left out".to_owned()
                } else {
                    format!("run {}: {warning}", run + 1)
                });
            }
        }
        journal.add(table, run, &row)?;
        table.put(run, row);
        progress.count_run();
    }
    Ok(())
}

/// An error unless all of `runs` passed.
fn judge(table: &Table, runs: &[usize]) -> Result {
    let count = |status| {
        (runs
            .iter()
            .filter(|&&run| table.status(run) == Some(status)))
        .count()
    };
    let counts = Status::ALL.map(|status| (count(status), status.word()));
    let others = counts[1..].iter().filter(|(count, _)| *count > 0);
    let others: Vec<_> = others
        .map(|(count, word)| format!("{count} {word}"))
        .collect();
    let passed = format!("{} of {} runs passed", counts[0].0, runs.len());
    if others.is_empty() {
        console::tell(passed);
        return Ok(());
    }
    Err(Error::Failed(format!("{passed}; {}", others.join(", "))))
}
