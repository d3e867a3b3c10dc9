//! `sensorfmu sense`

use std::io::Write;
use std::path::{Path, PathBuf};

use super::options::{SettingOptions, fmu_file};
use super::recording::RecordingOptions;
use super::{caller, console};
use crate::error::{Result, bad_input};
use crate::formats::osi::trace::Format;
use crate::import::sample::Sample;
use crate::output::write_file;
use crate::report::replay::SenseRecorder;
use crate::simulation::sense::{
    ChosenSensor, Recording, Results, Run, SensorName, Summary, note_on_mounts,
};

/// Run a recording through a sensor FMU, and write what it detects
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    sensorfmu sense demo/cut_out.csv --ego 1 --sensor camera --set mount.x=1.5 --out camera.csv\n  \
    sensorfmu sense junction.csv --at 12,-5,90deg --column id=Vehicle --column 'time=Frame [30 Hz]'\n  \
    sensorfmu sense drive.mcap --sensor lidar_osi --out lidar.osi --report lidar.html")]
pub struct Sense {
    /// A track table (time,id,x,y and any of yaw,vx,vy,length,width,class,brake_lights,z,height,pitch,roll), or an .osi or .mcap trace; plain, or in gzip, xz or zstd
    pub file: PathBuf,
    #[command(flatten)]
    pub recording: RecordingOptions,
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
    /// Writes the table to a file, in place of standard output; or SensorData, to an .osi or .mcap file
    #[arg(long, value_name = "F")]
    pub out: Option<PathBuf>,
    /// Also writes a bird's-eye replay, as one HTML file
    #[arg(long, value_name = "F")]
    pub report: Option<PathBuf>,
}

impl Sense {
    pub fn run(self) -> Result {
        self.with_run(|run, report| {
            let write = |out: &mut dyn Write| self.write(run, out, report);
            let Some(path) = &self.out else {
                return write(&mut console::Results).map(drop);
            };
            let summary = write_file(path, write)?;
            console::tell(format_args!(
                "{}: {} detections in {} samples",
                path.display(),
                summary.detections,
                summary.samples
            ));
            Ok(())
        })
    }

    /// Opens the recording and the sensor for `sense`, and then writes the report that it has filled.
    pub fn with_run<T>(
        &self,
        sense: impl FnOnce(Run, Option<&mut SenseRecorder>) -> Result<T>,
    ) -> Result<T> {
        let recording = self.recording.open(&self.file)?;
        let sensor = self.load_sensor(&recording)?;
        for note in recording.notes() {
            console::tell(format_args!("note: {note}"));
        }
        if self.all && sensor.speaks_osi() {
            console::warn(
                "--all adds nothing with an OSMP sensor, which says nothing of what it does not detect",
            );
        } else if self.all && sensor.has_local_ids() {
            console::warn(
                "--all adds nothing with ids = local or fusion = tracker: the sensor says nothing of what it does not detect",
            );
        }

        let mut report = (self.report.as_ref())
            .map(|_| SenseRecorder::new(&recording, &sensor.fmu, Path::new(&self.sensor)));
        let run = Run::start(&recording, &sensor, None)?;
        let results = sense(run, report.as_mut())?;
        if let Some((path, report)) = self.report.as_ref().zip(report) {
            report.recorder.write(path)?;
            console::tell(format_args!("{}: open it in a browser", path.display()));
        }
        Ok(results)
    }

    fn write(
        &self,
        run: Run,
        out: &mut dyn Write,
        report: Option<&mut SenseRecorder>,
    ) -> Result<Summary> {
        let mut results = match self.out_format() {
            Some(format) => Results::trace(&run, out, format)?,
            None => Results::table(&run, out, self.all)?,
        };
        each_sample(run, report, |time, sample| results.add(time, sample))?;
        results.finish()
    }

    fn load_sensor(&self, recording: &Recording) -> Result<ChosenSensor> {
        let writes_trace = self.out_format().is_some();
        let name = match fmu_file(&self.sensor) {
            Some(path) => SensorName::File(path),
            None if writes_trace => SensorName::OsmpModel(&self.sensor),
            None => SensorName::Model(&self.sensor),
        };
        let sensor = ChosenSensor::load(name, &self.settings.read()?, recording)?;
        if writes_trace && !sensor.speaks_osi() {
            bad_input!(
                "--out names an OSI trace, but {} is no OSMP sensor; write a .csv file, or take one such as generic_sensor_osi",
                self.sensor
            );
        }
        Ok(sensor)
    }

    fn out_format(&self) -> Option<Format> {
        self.out.as_deref().and_then(Format::of)
    }
}

/// Takes every step of the run, and hands each sample to `add` with its time.
pub fn each_sample(
    run: Run,
    mut report: Option<&mut SenseRecorder>,
    mut add: impl FnMut(f64, &Sample) -> Result,
) -> Result {
    let (sensor, recording) = (run.sensor, run.recording);
    let mut has_met_the_ego = false;
    run.each_step(|step| {
        caller::unwind_if_cancelled();
        if step.truth.carrier.is_some()
            && !std::mem::replace(&mut has_met_the_ego, true)
            && let Some(note) = note_on_mounts(sensor, recording, step.truth)
        {
            console::tell(format_args!("note: {note}"));
        }
        step.warnings.iter().for_each(|it| console::warn(it));
        if let Some(sample) = step.sample {
            add(step.time, sample)?;
        }
        if let Some(report) = &mut report {
            report.observe(step);
        }
        Ok(())
    })
}
