//! Runs each trial in a child process, so that a crash or a hang is a finding like any other.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use super::lack;
use super::report::{Check, Report, Severity};
use super::trials::{CALL_FILE, Needs, OUTCOME_FILE, TRIALS, Trial};
use crate::error::{Error, Result};
use crate::import::description::Description;
use crate::output::is_lack_of_room;

const PRINTED_FILE: &str = "printed.txt";
/// The bytes that a child needs for its answer.
const ROOM_FOR_A_TRIAL: usize = 1 << 16;

/// `folder` holds the unpacked FMU, and the files through which the children answer. Gives what
/// the computer lacks, if that keeps the FMU from running at all.
pub fn run_trials(
    folder: &Path,
    fmu: &Description,
    time_limit: Duration,
    report: &mut Report,
) -> Result<Option<String>> {
    for trial in TRIALS {
        let failed = |name| {
            report
                .checks
                .iter()
                .any(|check| check.name == name && check.failed())
        };
        let obstacle = match (trial.needs)(fmu) {
            Needs::Irrelevant => continue,
            _ if failed("life-cycle") => Some("the life cycle failed".to_owned()),
            _ if trial.compares && failed("repeatable") => {
                Some("the results do not repeat".to_owned())
            }
            Needs::Missing(reason) => Some(reason),
            Needs::Met => None,
        };
        let check = report.begin(trial.name);
        match obstacle {
            Some(reason) => check.skip(&reason),
            None => run_trial(folder, trial, time_limit, check).map_err(|error| {
                if is_lack_of_room(&error) {
                    return Error::no_temporary_room(error);
                }
                Error::Failed(format!(
                    "the process for the check {} failed: {error}",
                    trial.name
                ))
            })?,
        }
        if trial.name == "life-cycle" && check.skipped.is_some() {
            return Ok(check.skipped.clone());
        }
    }
    Ok(None)
}

fn run_trial(
    folder: &Path,
    trial: &Trial,
    time_limit: Duration,
    check: &mut Check,
) -> io::Result<()> {
    for stale in [OUTCOME_FILE, CALL_FILE] {
        fs::write(folder.join(stale), "")?;
    }
    let printed = File::create(folder.join(PRINTED_FILE))?;
    let mut command = crate::program::command()?;
    command
        .arg("check-trial")
        .arg(trial.name)
        .arg(std::path::absolute(folder)?)
        .current_dir(folder);
    command
        .stdin(Stdio::null())
        .stdout(printed.try_clone()?)
        .stderr(printed);
    let status = wait(command, time_limit)?;

    let read = |name| {
        String::from_utf8_lossy(&fs::read(folder.join(name)).unwrap_or_default()).into_owned()
    };
    let outcome = serde_json::from_str::<Check>(&read(OUTCOME_FILE)).ok();
    let ending = match status {
        Some(status) if status.success() && outcome.is_some() => None,
        Some(status) if status.success() => Some("the FMU ended the process".to_owned()),
        Some(status) => Some(format!("the FMU crashed ({status})")),
        None => Some(format!(
            "the FMU hangs, or needs a longer --timeout: it ran past the time limit of {} s",
            time_limit.as_secs_f64()
        )),
    };
    if outcome.as_ref().is_none_or(Check::failed) {
        // A child that could not write its own files must not be held against the FMU.
        tempfile::tempfile_in(folder)?.write_all(&vec![0; ROOM_FOR_A_TRIAL])?;
    }
    if let Some(outcome) = outcome {
        check.findings = outcome.findings;
        check.omitted = outcome.omitted;
        check.skipped = outcome.skipped;
    }
    if let Some(ending) = ending {
        let printed = read(PRINTED_FILE);
        let last_line = printed.lines().next_back();
        // The loader looks for a function at its first call, and ends the process if there is none.
        let lookup = last_line.filter(|line| line.contains("symbol lookup error"));
        if let Some(lack) = lookup.and_then(lack::in_words_of_loader) {
            check.skip(&lack);
            return Ok(());
        }
        let last_words = last_line.map(|line| format!("; it printed: {line:.200}"));
        let severity = if trial.breaks_the_rules {
            Severity::Advice
        } else {
            Severity::Violation
        };
        check.add(
            severity,
            || None,
            format_args!(
                "{ending} in {}{}",
                read(CALL_FILE).trim(),
                last_words.unwrap_or_default()
            ),
        );
    }
    Ok(())
}

/// Gives nothing if the child had to be killed.
fn wait(mut command: Command, time_limit: Duration) -> io::Result<Option<ExitStatus>> {
    let mut child = command.spawn()?;
    let started = Instant::now();
    while started.elapsed() < time_limit {
        if let Some(status) = child.try_wait()? {
            return Ok(Some(status));
        }
        std::thread::sleep(Duration::from_millis(2));
    }
    child.kill()?;
    child.wait().map(|_| None)
}
