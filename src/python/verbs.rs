//! The program's verbs as functions, on tables that may be in memory.

use std::ffi::OsString;
use std::sync::Arc;

use clap::Parser;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyByteArray;

use super::tables::{self, Column};
use crate::cli::Command;
use crate::cli::caller::Caller;
use crate::cli::sense::{Sense, each_sample};
use crate::error::{Error, Result};
use crate::import::detection_series::ListSeries;
use crate::input::table::Series;
use crate::simulation::sense::Rows;

type Table = Option<Vec<Column<PyBackedBytes>>>;

/// Reads a verb and its flags, and claims the files that it is to write.
pub fn command(arguments: Vec<OsString>) -> Result<Command> {
    let line = ["sensorfmu".into()].into_iter().chain(arguments);
    let command = Command::try_parse_from(line).map_err(|error| {
        let text = error.to_string();
        let is_about_it =
            |line: &&str| !line.starts_with("Usage:") && !line.starts_with("For more");
        let lines = text.lines().take_while(is_about_it).map(str::trim);
        let words: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
        Error::BadInput(words.join("; ").replacen("error: ", "", 1))
    })?;
    command.claim_results()?;
    Ok(command)
}

/// One call of a verb, which another thread can cancel.
#[pyclass(frozen, module = "sensorfmu._native")]
pub struct Call(pub Arc<Caller>);

#[pymethods]
impl Call {
    #[new]
    fn new() -> Self {
        Self(Arc::default())
    }

    fn cancel(&self) {
        self.0.cancel();
    }

    /// The notes and warnings since this was last asked.
    fn take_messages(&self) -> Vec<String> {
        std::mem::take(&mut self.0.words().messages)
    }

    fn sense<'py>(
        &self,
        python: Python<'py>,
        arguments: Vec<OsString>,
        table: Table,
    ) -> PyResult<Vec<Column<Bound<'py, PyByteArray>>>> {
        let verb = || {
            let Command::Sense(mut sense) = command(arguments)? else {
                return Err(Error::internal("the verb is not sense"));
            };
            sense.recording.flags.0.in_memory = tables::from_python(table)?;
            detections(&sense)
        };
        let columns = python.detach(|| self.0.serve(verb))?.into_iter();
        columns
            .map(|column| tables::to_python(python, column))
            .collect()
    }

    /// Runs `fit` or `compare`.
    fn calibrate(
        &self,
        python: Python,
        arguments: Vec<OsString>,
        truth: Table,
        measured: Table,
    ) -> PyResult<()> {
        let verb = || {
            let mut command = command(arguments)?;
            let paired = match &mut command {
                Command::Fit(fit) => &mut fit.paired,
                Command::Compare(compare) => &mut compare.paired,
                _ => return Err(Error::internal("the verb is neither fit nor compare")),
            };
            paired.recording.flags.0.in_memory = tables::from_python(truth)?;
            paired.measured_flags.0.in_memory = tables::from_python(measured)?;
            command.run()
        };
        Ok(python.detach(|| self.0.serve(verb))?)
    }

    /// What the verb would have written to standard output.
    fn take_printed(&self) -> String {
        std::mem::take(&mut self.0.words().printed)
    }
}

fn detections(sense: &Sense) -> Result<Vec<(String, Series)>> {
    sense.with_run(|run, report| {
        let rows = Rows::new(&run, sense.all);
        let mut series = ListSeries::new(&run.properties());
        each_sample(run, report, |time, sample| {
            rows.of(sample)
                .for_each(|finding| series.add(time, finding));
            Ok(())
        })?;
        Ok(series.finish(|subject| rows.label(subject)))
    })
}
