//! The child process that does runs. It reads a run's index from each line of its standard input,
//! and answers on a marked line of its standard output, where an FMU may print too.

use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver};

use serde::{Deserialize, Serialize};

use super::fingerprint;
use super::plan::{Sweep, Variant};
use super::row::{Row, Status};
use super::seeds;
use crate::error::{Error, Result};
use crate::simulation::master::Master;

/// Starts the line of a reply.
pub(super) const MARK: &str = "\u{1e}sensorfmu ";

/// A worker's answer, or an error that no run would escape.
pub(super) type Reply = Result<Answer>;

#[derive(Serialize, Deserialize)]
pub(super) struct Answer {
    /// The run's fingerprint, by the files as the worker has read them.
    pub fingerprint: String,
    pub row: Row,
    pub warnings: Vec<String>,
    /// Whether the run had a component that is not one of our embedded models.
    pub has_foreign_code: bool,
}

/// Serves until its standard input is closed.
pub fn serve(sweep: Result<Sweep>) -> Result {
    let serve_all = |sweep: Sweep| {
        let mut runs = requests().into_iter().peekable();
        while let Some(&run) = runs.peek() {
            let key = sweep.variant_key(run);
            sweep.with_variant(&key, |variant| {
                let master = Master::load(&variant.system)?;
                while let Some(run) = runs.next_if(|&run| sweep.variant_key(run) == key) {
                    send(&answer(&sweep, variant, &master, run))?;
                }
                Ok(())
            })?;
        }
        Ok(())
    };
    sweep.and_then(serve_all).or_else(|error| send(&Err(error)))
}

/// The runs that are asked for. A thread reads them, so that a worker whose FMU hangs still ends with its parent.
fn requests() -> Receiver<usize> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let runs = io::stdin().lines();
        for run in runs.map_while(|line| line.ok()?.parse().ok()) {
            let _ = sender.send(run);
        }
        std::process::exit(0)
    });
    receiver
}

fn answer(sweep: &Sweep, variant: &Variant, master: &Master, run: usize) -> Reply {
    let system = &variant.system;
    let (indices, seed) = sweep.grid.case(run);
    let levels = indices.into_iter().enumerate();
    let levels = levels.map(|(axis, index)| sweep.level(variant, axis, index));
    let levels = levels.collect::<Result<Vec<_>>>()?;
    let varied = levels.iter().filter_map(|level| level.assignment.clone());
    let seeded = (variant.seeded.iter())
        .filter_map(|&part| Some((part, seeds::assignment(&system.parts[part], seed?))));
    let overrides: Vec<_> = varied.chain(seeded).collect();

    let mut warnings = Vec::new();
    let mut warn = |warning: &str| warnings.push(warning.to_owned());
    let mut row = match master.run_with(&overrides, &mut [], &mut warn) {
        Ok(outcome) => Row::of(&outcome, system),
        Err(error) => Row::without_outcome(Status::Refused, error, system),
    };
    // Each worker unpacks into folders of its own.
    for fmu in master.fmus() {
        row.message = (row.message).replace(&*fmu.resources.to_string_lossy(), "resources");
    }
    let settings = levels.iter().map(|level| level.fingerprint.as_str());
    Ok(Answer {
        fingerprint: fingerprint::of_run(&variant.fingerprint, settings, seed),
        has_foreign_code: system.has_foreign_code(),
        row,
        warnings,
    })
}

fn send(reply: &Reply) -> Result {
    let write = || {
        let line = format!("\n{MARK}{}\n", serde_json::to_string(reply)?);
        io::stdout().write_all(line.as_bytes())
    };
    write().map_err(|error| Error::Failed(format!("the sweep cannot be answered: {error}")))
}
