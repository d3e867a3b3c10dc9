//! `sensorfmu run`

use std::path::PathBuf;

use super::console;
use super::options::ScenarioOptions;
use super::progress::Progress;
use crate::host::Result;
use crate::host::master::{Files, Master, Observer, Outcome, Pace};
use crate::input::number::Shortest;

/// Co-simulate a scenario of FMUs, and check its expectations
#[derive(clap::Args)]
#[command(after_help = "Example:\n  \
    sensorfmu run examples/turn_off.json --set driver.turn.radius=15 --out results")]
pub struct Run {
    #[command(flatten)]
    scenario: ScenarioOptions,
    /// Paces the run to the clock, and warns when it falls behind
    #[arg(long)]
    realtime: bool,
    /// The folder for signals.csv and each sensor's detections
    #[arg(long, value_name = "DIR", default_value = "results")]
    out: PathBuf,
}

impl Run {
    pub fn run(self) -> Result {
        let (_, system) = self.scenario.read()?;
        let master = Master::load(&system)?;

        let progress = Progress::new(system.schedule);
        let (mut files, mut bar) = (Files::new(&system, &self.out), progress.clone());
        let mut pace = Pace::new(system.schedule);
        let mut observers: Vec<&mut dyn Observer> = vec![&mut files, &mut bar];
        if self.realtime {
            observers.insert(0, &mut pace);
        }
        let outcome = master.run(&mut observers, &mut |warning| progress.warn(warning));
        progress.clear();
        let outcome = outcome?;

        let written = files.keep()?;
        console::tell(format_args!(
            "simulated {} s to {} s",
            Shortest(system.schedule.start),
            Shortest(outcome.time)
        ));
        for path in written {
            console::print(format_args!("{}\n", path.display()))?;
        }
        print_verdicts(&outcome)?;
        outcome.judge()
    }
}

fn print_verdicts(outcome: &Outcome) -> Result {
    outcome.verdicts.iter().try_for_each(|verdict| {
        let word = match (verdict.is_met(), verdict.breach) {
            (true, _) => "met",
            (_, Some(_)) => "BROKEN",
            _ => "open",
        };
        let line = verdict.to_string().replace(char::is_control, " ");
        console::print(format_args!("{word:6} {line}\n"))
    })
}
