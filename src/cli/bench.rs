//! `sensorfmu bench`

use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use indicatif::ProgressBar;

use super::console;
use crate::error::{Error, Result};
use crate::fmu::layout::Sizes;
use crate::import::archive::Archive;
use crate::import::library::Fmu;
use crate::import::osmp::OsmpSensor;
use crate::output;
use crate::simulation::bench::Plan;

/// Time the sensors' steps through the C interface, on moving scenes
#[derive(clap::Args)]
#[command(after_help = "Example:\n  sensorfmu bench --objects 100 --against OtherSensor.fmu")]
pub struct Bench {
    /// An OSMP sensor to time on the same messages
    #[arg(long, value_name = "OTHER.fmu")]
    against: Option<PathBuf>,
    /// The sizes of the scenes
    #[arg(
        long,
        value_name = "N,…",
        value_delimiter = ',',
        default_value = "10,100,1000,10000"
    )]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=Sizes::MAX as u64))]
    objects: Vec<usize>,
    /// The sizes of the scenes whose objects overlap
    #[arg(
        long,
        value_name = "N,…",
        value_delimiter = ',',
        default_value = "64,640"
    )]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=Sizes::MAX as u64))]
    overlapping: Vec<usize>,
    /// How many turns each sensor gets; a turn is one second of the drive
    #[arg(long, value_name = "N", default_value_t = 21)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=1000))]
    turns: u32,
    /// Also finds the worst of so many steps on each headline scene; a million take minutes
    #[arg(long, value_name = "STEPS")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=10_000_000))]
    worst_of: Option<u32>,
    /// Also writes the messages of the first scene as an OSI trace, for timing other tools
    #[arg(long, value_name = "F.osi")]
    pub trace: Option<PathBuf>,
    /// Prints the figures as JSON
    #[arg(long)]
    json: bool,
}

impl Bench {
    pub fn run(self) -> Result {
        let against = self.against.as_deref().map(Archive::open).transpose()?;
        let against = against.map(Fmu::load).transpose()?;
        if let Some(other) = &against {
            OsmpSensor::new(&other.description)?;
        }
        if cfg!(debug_assertions) {
            console::warn("this is a debug build, whose figures say nothing of a release build's");
        }
        let plan = Plan {
            object_counts: self.objects,
            overlap_counts: self.overlapping,
            turns: self.turns,
            long_run: self.worst_of,
            against,
        };
        if let Some(path) = &self.trace {
            output::write_file(path, |out| {
                let written = plan.write_trace(plan.object_counts[0], out);
                written.map_err(|error| Error::in_file(path, error))
            })?;
        }
        let bar = ProgressBar::new(self.turns.into());
        bar.tick();
        let report = plan.run(|| bar.inc(1));
        bar.finish_and_clear();
        if self.json {
            console::print(format_args!("{:#}\n", serde_json::json!(report?)))
        } else {
            console::print(report?)
        }
    }
}
