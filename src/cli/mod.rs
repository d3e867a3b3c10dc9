//! The command line: one file per verb.

mod bench;
mod build;
mod check;
mod completions;
mod console;
mod coverage;
mod demo;
mod export;
mod info;
mod options;
mod progress;
mod route;
mod run;
mod schema;
mod sense;
mod sweep;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::error::Error;
use crate::output::leftovers;

/// Sensor models for driving simulation, as FMI 2.0 co-simulation FMUs.
#[derive(Parser)]
#[command(name = "sensorfmu", version, after_help = "Example:\n  sensorfmu demo")]
enum Command {
    Demo(demo::Demo),
    Build(build::Build),
    Info(info::Info),
    Sense(sense::Sense),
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

/// Exits with 1 if a run or a check failed, and with 2 if a file or a flag was wrong.
pub fn main() -> ExitCode {
    let command = Command::parse();
    leftovers::survive_size_limit();
    // A run keeps what it has given so far, and a trial leaves the tidying to `check`.
    if !matches!(
        command,
        Command::Demo(_) | Command::Run(_) | Command::Sweep(_) | Command::CheckTrial(_)
    ) {
        leftovers::remove_on_signal();
    }
    let result = match command {
        Command::Demo(demo) => demo.run(),
        Command::Build(build) => build.run(),
        Command::Info(info) => info.run(),
        Command::Sense(sense) => sense.run(),
        Command::Run(run) => run.run(),
        Command::Sweep(sweep) => sweep.run(),
        Command::Export(export) => export.run(),
        Command::Schema(schema) => schema.run(),
        Command::Route(route) => route.run(),
        Command::Coverage(coverage) => coverage.run(),
        Command::Check(check) => check.run(),
        Command::CheckTrial(trial) => trial.run(),
        Command::Bench(bench) => bench.run(),
        Command::Completions(completions) => completions.run(Command::command()),
    };
    let Err(error) = result else {
        return ExitCode::SUCCESS;
    };
    console::tell(format_args!("error: {error}"));
    match error {
        Error::Failed(_) => ExitCode::from(1),
        Error::BadInput(_) => ExitCode::from(2),
    }
}
