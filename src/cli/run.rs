//! `sensorfmu run`

use std::path::{Path, PathBuf};

use super::console;
use super::options::{ScenarioOptions, whole};
use super::progress::Progress;
use crate::error::Result;
use crate::input::ledger;
use crate::input::number::Shortest;
use crate::output::{self, Stream, leftovers};
use crate::report::replay::RunRecorder;
use crate::simulation::master::{Files, Master, Observer, Outcome, Pace};
use crate::simulation::sweep::seeds;
use crate::simulation::system::System;

const REPORT_FILE: &str = "report.html";
/// The report of a run that was broken off. It replaces no earlier report, and a browser opens it.
const PARTIAL_REPORT_FILE: &str = "report.partial.html";

/// Co-simulate a scenario of FMUs, and check its expectations
#[derive(clap::Args)]
#[command(after_help = "Example:\n  \
    sensorfmu run examples/turn_off.json --set driver.turn.radius=15 --out results")]
pub struct Run {
    #[command(flatten)]
    scenario: ScenarioOptions,
    #[command(flatten)]
    watching: Watching,
    /// Seeds every component as `sweep --seeds` does in its runs with this seed
    #[arg(long, value_name = "K", value_parser = whole(1, u32::MAX))]
    seed: Option<u32>,
    /// The folder for signals.csv, each sensor's detections and report.html
    #[arg(long, value_name = "DIR", default_value = "results")]
    out: PathBuf,
}

#[derive(clap::Args, Default)]
pub struct Watching {
    /// Paces the run to the clock, and warns when it falls behind
    #[arg(long)]
    realtime: bool,
    /// Serves the report's viewer on this computer while the run goes on; best with --realtime
    #[arg(long)]
    live: bool,
    /// The port of the live view [default: a free one]
    #[arg(long, value_name = "N", requires = "live", value_parser = whole(0, u16::MAX))]
    port: Option<u16>,
    /// Writes no report.html, which saves its time and memory
    #[arg(long, conflicts_with = "live")]
    no_report: bool,
}

impl Run {
    pub fn system(&self) -> Result<System> {
        let (scenario, system) = self.scenario.read()?;
        match self.seed {
            Some(seed) => seeds::reseeded(scenario, &system, seed),
            None => Ok(system),
        }
    }

    /// Gives the outcome, and the files that it wrote.
    pub fn simulate(
        &self,
        system: &System,
        guest: Option<&mut dyn Observer>,
    ) -> Result<(Outcome, Vec<PathBuf>)> {
        let title = self.scenario.file.file_stem().unwrap_or_default();
        claim_results(system, &self.out, &self.watching)?;
        simulate(
            &title.to_string_lossy(),
            system,
            &self.out,
            &self.watching,
            guest,
        )
    }

    pub fn run(self) -> Result {
        let system = self.system()?;
        let (outcome, written) = self.simulate(&system, None)?;
        console::tell(format_args!(
            "simulated {} s to {} s",
            Shortest(system.schedule.start),
            Shortest(outcome.time)
        ));
        if let Some(ending) = &outcome.ending {
            console::tell(output::printable(ending));
        }
        warn_of_earlier_results(&self.out, &written);
        for path in written {
            console::print(format_args!("{}\n", path.display()))?;
        }
        print_verdicts(&outcome)?;
        outcome.judge()
    }
}

/// Claims the files that [`simulate`] will write to `folder`, and gives their paths.
pub fn claim_results(system: &System, folder: &Path, watching: &Watching) -> Result<Vec<PathBuf>> {
    let mut paths = Files::paths(system, folder);
    for path in &paths {
        output::claim_with_partial("--out", path)?;
    }
    if !watching.no_report {
        let report = paths.push_mut(folder.join(REPORT_FILE));
        output::claim("--out", report)?;
        output::claim("--out", &folder.join(PARTIAL_REPORT_FILE))?;
    }
    Ok(paths)
}

/// Names the files in `folder` that could be taken for results of this run, and are not.
fn warn_of_earlier_results(folder: &Path, written: &[PathBuf]) {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let mut names: Vec<_> = entries
        .filter(|entry| {
            !written.contains(&entry.path()) && ledger::input_at(&entry.path()).is_none()
        })
        .map(|entry| entry.file_name().to_string_lossy().into_owned())
        .filter(|name| {
            [REPORT_FILE, PARTIAL_REPORT_FILE].contains(&name.as_str())
                || Files::is_sensor_file(name)
        })
        .collect();
    names.sort();
    if !names.is_empty() {
        console::warn(&format!(
            "{} also holds earlier files, which are not from this run and were left as they are: {}",
            folder.display(),
            names.join(", ")
        ));
    }
}

/// Gives the outcome, and the files that it wrote to `folder`.
pub fn simulate(
    title: &str,
    system: &System,
    folder: &Path,
    watching: &Watching,
    guest: Option<&mut dyn Observer>,
) -> Result<(Outcome, Vec<PathBuf>)> {
    let master = Master::load(system)?;
    let mut replay = RunRecorder::new(title, system);
    let serve = || replay.recorder.serve(watching.port.unwrap_or(0));
    let server = watching.live.then(serve).transpose()?;
    if let Some(server) = &server {
        console::tell(format_args!("live view: http://{}/", server.address));
        if !watching.realtime {
            console::tell("note: it lasts as long as the run; --realtime gives you time to watch");
        }
    }

    let progress = Progress::new(system.schedule);
    let mut files = Files::new(system, folder);
    let mut bar = progress.clone();
    let mut pace = Pace::new(system.schedule);
    let mut observers: Vec<&mut dyn Observer> = vec![&mut files, &mut bar];
    if watching.realtime {
        observers.insert(0, &mut pace);
    }
    if !watching.no_report {
        observers.push(&mut replay);
    }
    if let Some(guest) = guest {
        observers.push(guest);
    }
    let outcome = master.run(&mut observers, &mut |warning| progress.warn(warning));
    progress.clear();
    if let Err(cause) = &outcome {
        replay.break_off(cause);
        if !watching.no_report && leftovers::is_asked_to_stop() {
            replay.recorder.write(&folder.join(PARTIAL_REPORT_FILE))?;
        }
    }
    let outcome = outcome?;
    replay.conclude(&outcome);

    // No earlier result is replaced until all the new ones are whole.
    let streams = files.finish()?;
    let report = (!watching.no_report).then(|| folder.join(REPORT_FILE));
    if let Some(report) = &report {
        replay.recorder.write(report)?;
    }
    let written = streams.into_iter().map(Stream::keep).chain(report.map(Ok));
    Ok((outcome, written.collect::<Result<_>>()?))
}

pub fn print_verdicts(outcome: &Outcome) -> Result {
    outcome.verdicts.iter().try_for_each(|verdict| {
        let word = match verdict.breach {
            Some(_) => "BROKEN",
            None if verdict.is_met() => "met",
            None => "open",
        };
        let line = verdict.to_string().replace(char::is_control, " ");
        console::print(format_args!("{word:6} {line}\n"))
    })
}
