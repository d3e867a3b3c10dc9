//! `sensorfmu sense`

use std::io::Write;
use std::path::PathBuf;

use super::console;
use super::options::{SettingOptions, fmu_file};
use crate::fmi2::layout::Sizes;
use crate::formats::tracks::Recording;
use crate::host::archive::Archive;
use crate::host::library::Fmu;
use crate::host::output::write_file;
use crate::host::package::Recipe;
use crate::host::sense::{Job, most_objects};
use crate::host::settings::Assignment;
use crate::host::{Error, Result, bad_input};
use crate::input::names::suggest;
use crate::input::text;

/// Run a recording through a sensor FMU, and write what it detects
#[derive(clap::Args)]
#[command(after_help = "Example:\n  \
    sensorfmu sense demo/cut_out.csv --ego 1 --sensor camera --set mount.x=1.5 --out camera.csv")]
pub struct Sense {
    /// A track table: time,id,x,y and any of yaw,vx,vy,length,width,class,brake_lights
    pub file: PathBuf,
    /// The id of the vehicle that carries the sensor
    #[arg(long, value_name = "ID", allow_negative_numbers = true)]
    pub ego: String,
    /// The sensor
    #[arg(
        long,
        value_name = "MODEL|PRESET|FILE.fmu",
        default_value = "generic_sensor"
    )]
    pub sensor: String,
    #[command(flatten)]
    pub settings: SettingOptions,
    /// Adds the objects that were not detected, with the reason
    #[arg(long)]
    pub all: bool,
    /// Writes the table to a file, in place of standard output
    #[arg(long, value_name = "F")]
    pub out: Option<PathBuf>,
}

impl Sense {
    pub fn run(self) -> Result {
        let recording = text::read(&self.file).and_then(|text| Recording::parse(&text));
        let recording = recording.map_err(|error| Error::in_file(&self.file, error))?;
        let Some(ego) = recording.id(self.ego.trim()) else {
            let nearest = suggest(&self.ego, recording.labels());
            bad_input!(
                "--ego {}: {} has no such id{nearest}",
                self.ego,
                self.file.display()
            );
        };
        let same_file = |out: &PathBuf| {
            out.canonicalize()
                .is_ok_and(|out| self.file.canonicalize().ok() == Some(out))
        };
        if self.out.as_ref().is_some_and(same_file) {
            bad_input!(
                "--out names the recording {}, which would be lost",
                self.file.display()
            );
        }
        let frames = recording.frames(ego);
        let (fmu, assignments) = self.load_sensor(most_objects(&frames))?;

        if !recording.derived.is_empty() {
            console::tell(format_args!(
                "note: missing {} derived from the motion",
                recording.derived.join(" and ")
            ));
        }
        if frames.len() < recording.time_count() {
            let (own, all) = (frames.len(), recording.time_count());
            console::tell(format_args!(
                "note: the ego has a row at {own} of {all} times; the others are left out"
            ));
        }
        let job = Job {
            fmu: &fmu,
            assignments: &assignments,
            configured: fmu_file(&self.sensor).is_none(),
            recording: &recording,
            frames: &frames,
            all: self.all,
        };
        let run = |out: &mut dyn Write| job.run(out, console::warn);
        let Some(path) = &self.out else {
            return run(&mut console::Results).map(drop);
        };
        let summary = write_file(path, run)?;
        console::tell(format_args!(
            "{}: {} detections in {} samples",
            path.display(),
            summary.detections,
            summary.samples
        ));
        Ok(())
    }

    fn load_sensor(&self, objects: usize) -> Result<(Fmu, Vec<Assignment>)> {
        let settings = self.settings.read()?;
        if let Some(path) = fmu_file(&self.sensor) {
            let fmu = Fmu::load(Archive::open(path)?)?;
            let assignments = settings.resolve(&fmu.description)?;
            return Ok((fmu, assignments));
        }
        let mut recipe = Recipe::named(&self.sensor, &settings)?;
        if objects > Sizes::MAX {
            bad_input!(
                "{} has {objects} objects at one time; expected at most {}",
                self.file.display(),
                Sizes::MAX
            );
        }
        // The spare slots are for ghosts.
        recipe.sizes.objects = (objects + Sizes::DEFAULT.objects).min(Sizes::MAX);
        let package = recipe.package()?;
        Ok((Fmu::load(package.archive()?)?, package.assignments))
    }
}
