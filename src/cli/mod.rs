//! The command line: one file per verb.

mod bench;
mod build;
pub(crate) mod caller;
mod check;
pub(crate) mod compare;
mod completions;
pub(crate) mod console;
mod coverage;
mod demo;
mod export;
pub(crate) mod fit;
mod info;
pub(crate) mod options;
mod paired;
mod progress;
mod read_flags;
mod recording;
mod route;
pub(crate) mod run;
mod schema;
pub(crate) mod sense;
mod sweep;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::error::{Error, Result};
use crate::input::ledger;
use crate::output::{self, leftovers};
use crate::program;

/// Sensor models for driving simulation, as co-simulation FMUs of FMI 2.0 or 3.0.
#[derive(Parser)]
#[command(name = "sensorfmu", version, after_help = "Example:\n  sensorfmu demo")]
pub(crate) enum Command {
    Demo(demo::Demo),
    Build(build::Build),
    Info(info::Info),
    Sense(sense::Sense),
    Fit(fit::Fit),
    Compare(compare::Compare),
    Run(run::Run),
    Sweep(sweep::Sweep),
    Export(export::Export),
    Schema(schema::Schema),
    Route(route::Route),
    Coverage(coverage::Coverage),
    Check(check::Check),
    CheckTrial(check::CheckTrial),
    Bench(bench::Bench),
    Completions(completions::Completions),
}

impl Command {
    /// Claims the files that the verb's flags name as results, before anything is read or done.
    pub(crate) fn claim_results(&self) -> Result {
        const PICTURE: &[&str] = &["svg", "png"];
        match self {
            Self::Sense(sense) => {
                claim("--out", sense.out.as_ref(), &["csv", "osi", "mcap"])?;
                claim("--report", sense.report.as_ref(), &["html"])
            }
            Self::Fit(fit) => {
                claim("--out", Some(&fit.out), &["json"])?;
                claim("--report", fit.report.as_ref(), &["html"])
            }
            Self::Compare(compare) => {
                claim("--report", compare.report.as_ref(), &["html"])?;
                claim("--plot", compare.plot.as_ref(), PICTURE)
            }
            Self::Export(export) => claim("--out", Some(&export.out), &["ssp"]),
            Self::Route(route) => claim("--plot", route.plot.as_ref(), PICTURE),
            Self::Coverage(coverage) => claim("--out", Some(&coverage.out), PICTURE),
            Self::Check(check) => claim("--junit", check.junit.as_ref(), &["xml"]),
            Self::Bench(bench) => claim("--trace", bench.trace.as_ref(), &["osi"]),
            // These choose their files' names, and claim the files as soon as they have.
            Self::Demo(_) | Self::Build(_) | Self::Run(_) | Self::Sweep(_) => Ok(()),
            // These write no result to a file.
            Self::Info(_) | Self::Schema(_) | Self::CheckTrial(_) | Self::Completions(_) => Ok(()),
        }
    }

    /// Whether this process works for a parent, which tidies up after it.
    fn is_child(&self) -> bool {
        match self {
            Self::CheckTrial(_) => true,
            Self::Sweep(sweep) => sweep.worker,
            _ => false,
        }
    }

    pub(crate) fn run(self) -> Result {
        match self {
            Self::Demo(demo) => demo.run(),
            Self::Build(build) => build.run(),
            Self::Info(info) => info.run(),
            Self::Sense(sense) => sense.run(),
            Self::Fit(fit) => fit.run(),
            Self::Compare(compare) => compare.run(),
            Self::Run(run) => run.run(),
            Self::Sweep(sweep) => sweep.run(),
            Self::Export(export) => export.run(),
            Self::Schema(schema) => schema.run(),
            Self::Route(route) => route.run(),
            Self::Coverage(coverage) => coverage.run(),
            Self::Check(check) => check.run(),
            Self::CheckTrial(trial) => trial.run(),
            Self::Bench(bench) => bench.run(),
            Self::Completions(completions) => completions.run(Self::command()),
        }
    }
}

/// Claims the file that a flag names, if it is given. `endings` are those of such results.
fn claim(flag: &'static str, path: Option<&PathBuf>, endings: &[&str]) -> Result {
    let Some(path) = path else {
        return Ok(());
    };
    output::claim(flag, path)?;
    output::refuse_another_kind(flag, path, endings)
}

/// Exits with 1 if a run or a check failed, and with 2 if a file or a flag was wrong.
pub fn main() -> ExitCode {
    exit_status().into()
}

pub(crate) fn exit_status() -> u8 {
    let command = Command::parse_from(program::arguments());
    ledger::begin();
    leftovers::survive_size_limit();
    if !command.is_child() {
        leftovers::remove_on_signal();
    }
    let Err(error) = command.claim_results().and_then(|()| command.run()) else {
        return 0;
    };
    console::tell(format_args!("error: {error}"));
    match error {
        Error::Failed(_) => 1,
        Error::BadInput(_) => 2,
    }
}
