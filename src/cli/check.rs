//! `sensorfmu check`

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::console;
use super::options::{SettingOptions, seconds};
use crate::check::{check, report, trials};
use crate::error::{Error, Result, bad_input};
use crate::import::archive::Archive;
use crate::import::description::Description;
use crate::input::ledger;
use crate::output::write_bytes;
use crate::package::settings::Settings;

/// Check any co-simulation FMU of FMI 2.0 or 3.0 against the standard, by reading it and by running it
#[derive(clap::Args)]
#[command(after_help = "Example:\n  sensorfmu check fmus/*.fmu --junit report.xml")]
pub struct Check {
    /// The FMUs. Checking runs their code, so give only ones that you trust
    #[arg(value_name = "FILE.fmu", required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    settings: SettingOptions,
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
        let settings = self.settings.read()?;
        if let Some(junit) = &self.junit {
            self.refuse_an_input(junit, &settings)?;
        }
        let configure = |fmu: &mut Description| {
            let assignments = settings.apply(fmu)?.into_iter();
            Ok(assignments
                .map(|given| (given.name.clone(), given.on_disk()))
                .collect())
        };
        let mut reports = Vec::new();
        for file in &self.files {
            let report = reports.push_mut(check(file, self.timeout, &configure)?);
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

    /// Refuses a report that would replace one of the FMUs or a file that it names. This comes
    /// before the checks, which would take the refusal for one FMU's fault and go on with the next.
    fn refuse_an_input(&self, junit: &Path, settings: &Settings) -> Result {
        for file in &self.files {
            // Reading an FMU notes its files as inputs. What is wrong with it is the checks' to say.
            let fmu = Archive::open(file).and_then(|mut fmu| Description::of(&mut fmu));
            let _ = fmu.and_then(|mut fmu| settings.apply(&mut fmu));
        }
        if let Some(input) = ledger::input_at(junit) {
            let input = input.display();
            bad_input!("--junit would replace the input {input}, which would be lost");
        }
        Ok(())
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
