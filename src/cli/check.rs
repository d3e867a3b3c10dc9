//! `sensorfmu check`

use std::path::PathBuf;
use std::time::Duration;

use super::console;
use super::options::seconds;
use crate::check::{check, report, trials};
use crate::error::{Error, Result};
use crate::input::ledger;
use crate::output::write_bytes;

/// Check any FMI 2.0 co-simulation FMU against the standard, by reading it and by running it
#[derive(clap::Args)]
#[command(after_help = "Example:\n  sensorfmu check fmus/*.fmu --junit report.xml")]
pub struct Check {
    /// The FMUs. Checking runs their code, so give only ones that you trust
    #[arg(value_name = "FILE.fmu", required = true)]
    files: Vec<PathBuf>,
    /// Prints the result as JSON
    #[arg(long)]
    json: bool,
    /// Also writes the result as JUnit XML
    #[arg(long, value_name = "F")]
    pub junit: Option<PathBuf>,
    /// The time limit of each check that runs the FMU
    #[arg(long, value_name = "SECONDS", default_value = "20", value_parser = seconds)]
    timeout: Duration,
}

impl Check {
    pub fn run(self) -> Result {
        for file in &self.files {
            ledger::note_input(file).map_err(|error| Error::in_file(file, error))?;
        }
        let mut reports = Vec::new();
        for file in &self.files {
            let report = reports.push_mut(check(file, self.timeout)?);
            if !self.json {
                console::print(report.text())?;
            }
        }
        if self.json {
            console::print(report::json(&reports))?;
        }
        if let Some(path) = &self.junit {
            write_bytes(path, report::junit(&reports).as_bytes())?;
        }
        let refusals: Vec<_> = reports
            .iter()
            .filter_map(|report| report.refusal.as_deref())
            .collect();
        match reports.iter().filter(|report| !report.passed()).count() {
            0 => Ok(()),
            _ if !refusals.is_empty() => Err(Error::BadInput(refusals.join("; "))),
            failed => Err(Error::Failed(format!(
                "{failed} of {} FMUs failed",
                reports.len()
            ))),
        }
    }
}

/// What `check` starts in a child process
#[derive(clap::Args)]
#[command(hide = true)]
pub struct CheckTrial {
    name: String,
    folder: PathBuf,
}

impl CheckTrial {
    pub fn run(self) -> Result {
        trials::run(&self.name, &self.folder)
    }
}
