//! `sensorfmu export`

use std::path::PathBuf;

use super::console;
use super::options::ScenarioOptions;
use crate::host::output::write_bytes;
use crate::host::system::Content;
use crate::host::{Result, bad_input, ssp};
use crate::input::number::Shortest;

/// Write a scenario as an SSP 1.0 archive, for another master
#[derive(clap::Args)]
#[command(after_help = "Example:\n  sensorfmu export examples/turn_off.json --out turn_off.ssp")]
pub struct Export {
    #[command(flatten)]
    scenario: ScenarioOptions,
    /// The archive to write
    #[arg(long, value_name = "F.ssp")]
    out: PathBuf,
}

impl Export {
    pub fn run(self) -> Result {
        let (scenario, system) = self.scenario.read()?;
        let fmus = system.parts.iter().filter_map(|part| match &part.content {
            Content::File(path) => Some(path),
            Content::Built(_) => None,
        });
        let is_out = |path: &&PathBuf| {
            (path.canonicalize()).is_ok_and(|path| self.out.canonicalize().ok() == Some(path))
        };
        if let Some(path) = fmus.chain([&self.scenario.file]).find(is_out) {
            bad_input!("--out names {}, which would be lost", path.display());
        }

        let name = self.scenario.file.file_stem().unwrap_or_default();
        let ssp = ssp::export(&scenario, &system, &name.to_string_lossy())?;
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
