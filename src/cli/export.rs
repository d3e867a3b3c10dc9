//! `sensorfmu export`

use std::path::PathBuf;

use super::console;
use super::options::ScenarioOptions;
use crate::error::{Result, bad_input};
use crate::input::number::Shortest;
use crate::output::write_bytes;
use crate::simulation::export;

/// Write a scenario as an SSP archive, for another master
#[derive(clap::Args)]
#[command(after_help = "Example:\n  sensorfmu export examples/turn_off.json --out turn_off.ssp")]
pub struct Export {
    #[command(flatten)]
    scenario: ScenarioOptions,
    /// The archive to write
    #[arg(long, value_name = "F.ssp")]
    pub out: PathBuf,
}

impl Export {
    pub fn run(self) -> Result {
        if self
            .out
            .extension()
            .is_some_and(|ending| ending.eq_ignore_ascii_case("fmu"))
        {
            bad_input!(
                "--out {}: export writes an SSP archive, which no tool opens as an FMU; name it .ssp. \
                 For several sensors in one FMU, build the model rig",
                self.out.display()
            );
        }
        let (scenario, system) = self.scenario.read()?;
        let name = self.scenario.file.file_stem().unwrap_or_default();
        let ssp = export::to_ssp(&scenario, &system, &name.to_string_lossy())?;
        ssp.warnings
            .iter()
            .for_each(|warning| console::warn(warning));
        write_bytes(&self.out, &ssp.bytes)?;
        console::tell(format_args!(
            "note: SSP has no step size; for the results of `run`, give the master a fixed step of {} s",
            Shortest(system.schedule.step)
        ));
        console::print(format_args!("{}\n", self.out.display()))
    }
}
