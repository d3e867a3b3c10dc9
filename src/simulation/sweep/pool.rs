//! Hands runs to child processes, so that an FMU that crashes or hangs costs only its own run.

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Stdio};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::plan::Sweep;
use super::row::{Row, Status};
use super::table::Table;
use super::worker::{MARK, Reply};
use crate::error::{Error, Result, bad_input};
use crate::import::library::temporary_folder;

/// How often the caller gets its turn, and time limits are looked at.
const PATIENCE: Duration = Duration::from_millis(50);

/// A run, and its reply. There is none if the worker has ended.
type Event = (usize, Option<Reply>);

pub struct Pool<'a> {
    sweep: &'a Sweep,
    /// The arguments that make this program a worker of the sweep.
    arguments: Vec<OsString>,
    size: usize,
    time_limit: Option<Duration>,
    waiting: std::vec::IntoIter<usize>,
    workers: Vec<Worker>,
    events: (Sender<Event>, Receiver<Event>),
}

pub struct Finished {
    pub run: usize,
    pub row: Row,
    pub warnings: Vec<String>,
}

struct Worker {
    /// The worker's first run, which tells its events from those of the others.
    id: usize,
    process: Child,
    run: usize,
    since: Instant,
    /// The worker's folder for temporary files, which a crash would otherwise leave behind.
    _scratch: TempDir,
}

impl<'a> Pool<'a> {
    pub fn new(
        sweep: &'a Sweep,
        runs: Vec<usize>,
        arguments: Vec<OsString>,
        size: usize,
        time_limit: Option<Duration>,
    ) -> Self {
        Self {
            sweep,
            arguments,
            size,
            time_limit,
            waiting: runs.into_iter(),
            workers: Vec::new(),
            events: mpsc::channel(),
        }
    }

    pub fn is_done(&self) -> bool {
        self.workers.is_empty() && self.waiting.as_slice().is_empty()
    }

    /// Waits a short while for a run to end.
    pub fn poll(&mut self, table: &Table) -> Result<Option<Finished>> {
        let room = self.size - self.workers.len();
        for run in self.waiting.by_ref().take(room) {
            let worker = Worker::start(&self.arguments, run, self.events.0.clone())?;
            self.workers.push(worker);
        }
        if let Some(late) = self.end_one_late() {
            return Ok(Some(late));
        }
        let Ok((id, reply)) = self.events.1.recv_timeout(PATIENCE) else {
            return Ok(None);
        };
        let Some(index) = self.workers.iter().position(|worker| worker.id == id) else {
            return Ok(None);
        };
        let mut worker = self.workers.swap_remove(index);
        let run = worker.run;
        let Some(answer) = reply.transpose()? else {
            return Ok(Some(self.lost(run, Status::Crashed, worker.end())));
        };
        if answer.fingerprint != table.fingerprint(run) {
            bad_input!("the scenario, or a file that it names, was changed during the sweep");
        }
        // Our models keep nothing outside an instance. Another FMU might carry state from one run
        // into the next, and the table would then depend on how the work was split.
        if !answer.has_foreign_code
            && let Some(next) = self.waiting.next()
        {
            worker.ask(next);
            self.workers.push(worker);
        }
        Ok(Some(Finished {
            run,
            row: answer.row,
            warnings: answer.warnings,
        }))
    }

    fn end_one_late(&mut self) -> Option<Finished> {
        let limit = self.time_limit?;
        let is_late = |worker: &Worker| worker.since.elapsed() > limit;
        let index = self.workers.iter().position(is_late)?;
        let run = self.workers.swap_remove(index).run;
        let message = format!("it ran past the time limit of {} s", limit.as_secs_f64());
        Some(self.lost(run, Status::Timeout, message))
    }

    fn lost(&self, run: usize, status: Status, message: String) -> Finished {
        Finished {
            run,
            row: Row::without_outcome(status, message, &self.sweep.first.system),
            warnings: Vec::new(),
        }
    }
}

impl Worker {
    fn start(arguments: &[OsString], run: usize, events: Sender<Event>) -> Result<Self> {
        let scratch = temporary_folder()?;
        let spawn = || {
            crate::program::command()?
                .args(arguments)
                .envs(["TMPDIR", "TMP"].map(|name| (name, scratch.path())))
                .stdin(Stdio::piped())
                .stdout(Stdio::piped())
                .stderr(Stdio::null())
                .spawn()
        };
        let mut process = spawn().map_err(|error: io::Error| {
            Error::Failed(format!("no process can be started for a run: {error}"))
        })?;
        if let Some(output) = process.stdout.take() {
            std::thread::spawn(move || listen(run, output, &events));
        }
        let mut worker = Self {
            id: run,
            process,
            run,
            since: Instant::now(),
            _scratch: scratch,
        };
        worker.ask(run);
        Ok(worker)
    }

    /// A worker that cannot be asked has ended, which its listener reports.
    fn ask(&mut self, run: usize) {
        self.run = run;
        self.since = Instant::now();
        if let Some(input) = &mut self.process.stdin {
            let _ = input.write_all(format!("{run}\n").as_bytes());
        }
    }

    /// Ends the worker, and says how it ended, in words that are the same whether or not the computer keeps core files.
    fn end(&mut self) -> String {
        let _ = self.process.kill();
        let status = self.process.wait();
        let status = status.map_or_else(|error| error.to_string(), |status| status.to_string());
        format!("the process ended with {status}").replace(" (core dumped)", "")
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.end();
    }
}

fn listen(id: usize, output: ChildStdout, events: &Sender<Event>) {
    for line in BufReader::new(output)
        .split(b'\n')
        .map_while(io::Result::ok)
    {
        if let Some(reply) = line.strip_prefix(MARK.as_bytes()) {
            let _ = events.send((id, serde_json::from_slice(reply).ok()));
        }
    }
    let _ = events.send((id, None));
}
