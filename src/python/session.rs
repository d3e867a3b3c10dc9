//! `sensorfmu run` on a thread of its own, which Python lets go on step by step.

use std::ffi::OsString;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;
use std::time::Duration;

use pyo3::prelude::*;
use pyo3::sync::MutexExt;

use super::values;
use super::verbs::{Call, command};
use crate::cli::Command;
use crate::error::{Error, Result};
use crate::simulation::master::Outcome;
use crate::simulation::remote::{Remote, Reply, Request};
use crate::simulation::system::{Port, System};

/// How soon Ctrl-C is noticed.
const PATIENCE: Duration = Duration::from_millis(20);

/// The time at the end, the failure if there was one, and each expectation in words with whether it fails.
type Ending = (f64, Option<String>, Vec<(String, bool)>);

#[pyclass(frozen, module = "sensorfmu._native")]
pub struct Session {
    system: Arc<System>,
    pause: Arc<AtomicBool>,
    link: Mutex<Link>,
}

struct Link {
    /// Dropping it abandons the run.
    requests: Option<Sender<Request>>,
    replies: Receiver<Reply>,
    /// Whether a reply is still to come, since the wait for it was interrupted.
    is_owed: bool,
    thread: Option<JoinHandle<Result<Outcome>>>,
}

impl Session {
    fn link(&self, python: Python) -> MutexGuard<'_, Link> {
        (self.link.lock_py_attached(python)).unwrap_or_else(PoisonError::into_inner)
    }

    /// The next reply, or none once the run's thread has ended.
    fn wait(&self, python: Python, link: &mut Link) -> PyResult<Option<Reply>> {
        link.is_owed = true;
        loop {
            let replies = &mut link.replies;
            let reply = python.detach(move || replies.recv_timeout(PATIENCE));
            if !matches!(reply, Err(RecvTimeoutError::Timeout)) {
                link.is_owed = false;
                self.pause.store(false, Ordering::Relaxed);
                return Ok(reply.ok());
            }
            (python.check_signals()).inspect_err(|_| self.pause.store(true, Ordering::Relaxed))?;
        }
    }

    fn ask(&self, python: Python, request: Request) -> PyResult<Option<Reply>> {
        let link = &mut *self.link(python);
        if link.is_owed {
            self.wait(python, link)?;
        }
        let _ = link
            .requests
            .as_ref()
            .map(|requests| requests.send(request));
        self.wait(python, link)
    }

    fn ask_for_values(&self, python: Python, request: Request) -> PyResult<Vec<Py<PyAny>>> {
        let reply = self.ask(python, request)?;
        let reply = reply.ok_or(Error::Failed("the run has ended".to_owned()))?;
        (reply.values?.into_iter())
            .map(|value| values::to_python(python, value))
            .collect()
    }
}

#[pymethods]
impl Session {
    /// Starts the run, which waits at its first communication point.
    #[new]
    fn new(python: Python, call: &Call, arguments: Vec<OsString>) -> PyResult<Self> {
        let caller = call.0.clone();
        let read = || {
            let Command::Run(run) = command(arguments)? else {
                return Err(Error::internal("the verb is not run"));
            };
            Ok((Arc::new(run.system()?), run))
        };
        let (system, run) = python.detach(|| caller.serve(read))?;
        let pause = Arc::new(AtomicBool::new(false));
        let (requests, taken) = mpsc::channel();
        let (given, replies) = mpsc::channel();
        let thread = std::thread::spawn({
            let (system, pause) = (system.clone(), pause.clone());
            move || {
                let mut remote = Remote::new(&system, taken, given, pause);
                caller.serve(|| Ok(run.simulate(&system, Some(&mut remote))?.0))
            }
        });
        let link = Link {
            requests: Some(requests),
            replies,
            is_owed: true,
            thread: Some(thread),
        };
        Ok(Self {
            system,
            pause,
            link: Mutex::new(link),
        })
    }

    /// Each variable's full name and causality, with the indices that `get` and `set` take.
    fn variables(&self) -> Vec<(String, String, (usize, usize))> {
        let mut all = Vec::new();
        for (index, part) in self.system.parts.iter().enumerate() {
            let fmu = &part.description;
            let plain = fmu
                .variables
                .iter()
                .enumerate()
                .filter(|(_, it)| fmu.port_of(it).is_none());
            all.extend(plain.map(|(place, it)| {
                (
                    format!("{}.{}", part.name, it.name),
                    it.causality.clone(),
                    (index, place),
                )
            }));
        }
        all
    }

    /// Gives the time that is reached and whether it is the last, or nothing if the run has failed.
    fn advance(&self, python: Python, steps: u64) -> PyResult<Option<(f64, bool)>> {
        let reply = self.ask(python, Request::Advance(steps))?;
        Ok(reply.map(|reply| (reply.time, reply.is_last)))
    }

    fn get(&self, python: Python, places: Vec<(usize, usize)>) -> PyResult<Vec<Py<PyAny>>> {
        let ports = places
            .into_iter()
            .map(|(part, variable)| Port { part, variable });
        self.ask_for_values(python, Request::Get(ports.collect()))
    }

    fn set(&self, python: Python, texts: Vec<((usize, usize), String)>) -> PyResult<()> {
        let texts =
            (texts.into_iter()).map(|((part, variable), text)| (Port { part, variable }, text));
        self.ask_for_values(python, Request::Set(texts.collect()))
            .map(drop)
    }

    /// Ends the run where it is, which writes its files.
    fn finish(&self, python: Python) -> PyResult<Ending> {
        self.ask(python, Request::End)?;
        let thread = self.link(python).thread.take();
        let thread = thread.ok_or(Error::Failed("the run has ended".to_owned()))?;
        let outcome = python.detach(|| thread.join());
        let outcome = outcome.map_err(|_| Error::internal("the run has panicked"))??;
        let verdicts = outcome
            .verdicts
            .iter()
            .map(|it| (it.to_string(), it.fails()));
        Ok((
            outcome.time,
            outcome.failure.map(|it| it.to_string()),
            verdicts.collect(),
        ))
    }

    /// Ends the run without results, and waits until its components are freed.
    fn abandon(&self, python: Python) -> PyResult<()> {
        let link = &mut *self.link(python);
        link.requests = None;
        self.pause.store(true, Ordering::Relaxed);
        while self.wait(python, link)?.is_some() {}
        Ok(())
    }
}
