//! `sensorfmu sense`

use std::io::Write;
use std::path::{Path, PathBuf};

use super::console;
use super::options::{SettingOptions, fmu_file};
use crate::error::{Error, Result, bad_input};
use crate::formats::osi::trace::Format;
use crate::formats::tracks::{Mapping, Observer, Playback};
use crate::geometry::Pose;
use crate::input::units;
use crate::output::write_file;
use crate::report::replay::SenseRecorder;
use crate::simulation::sense::{ChosenSensor, Recording, Results, Run, SensorName, Summary, Trace};

/// Run a recording through a sensor FMU, and write what it detects
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    sensorfmu sense demo/cut_out.csv --ego 1 --sensor camera --set mount.x=1.5 --out camera.csv\n  \
    sensorfmu sense junction.csv --at 12,-5,90deg --column id=Vehicle --column 'time=Frame [30 Hz]'\n  \
    sensorfmu sense drive.mcap --sensor lidar_osi --out lidar.osi --report lidar.html")]
pub struct Sense {
    /// A track table (time,id,x,y and any of yaw,vx,vy,length,width,class,brake_lights,z,height,pitch,roll), or an .osi or .mcap trace
    pub file: PathBuf,
    /// The id of the vehicle that carries the sensor, unless a trace names its host
    #[arg(long, value_name = "ID", allow_negative_numbers = true)]
    pub ego: Option<String>,
    /// Senses a track table from a fixed place, in place of --ego. YAW may be left out, or be such as 90deg. A fourth number is the height of the ground there
    #[arg(long, value_name = "X,Y,YAW", value_parser = place)]
    #[arg(allow_hyphen_values = true, conflicts_with = "ego")]
    pub at: Option<Place>,
    /// Names the column of a track table that holds a field, with its unit if need be: 'yaw=Course [deg]'
    #[arg(long, value_name = "NAME=HEADER")]
    pub column: Vec<Mapping>,
    /// The channel of an .mcap file; by default the first with SensorView or GroundTruth messages
    #[arg(long)]
    pub topic: Option<String>,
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

/// Where a fixed observer stands.
#[derive(Clone, Copy)]
pub struct Place {
    pose: Pose,
    ground: Option<f64>,
}

fn place(text: &str) -> std::result::Result<Place, String> {
    let number = |part: &str, unit| {
        units::quantity(part, unit)
            .map_err(|expected| format!("found `{part}`; expected {expected}"))
    };
    let (x, y, yaw, ground) = match text.split(',').collect::<Vec<_>>()[..] {
        [x, y] => (x, y, "0", None),
        [x, y, yaw] => (x, y, yaw, None),
        [x, y, yaw, z] => (x, y, yaw, Some(z)),
        _ => return Err("expected X,Y,YAW or X,Y,YAW,Z, with decimal points".to_owned()),
    };
    Ok(Place {
        pose: Pose::new(number(x, "m")?, number(y, "m")?, number(yaw, "rad")?),
        ground: ground.map(|z| number(z, "m")).transpose()?,
    })
}

impl Sense {
    pub fn run(self) -> Result {
        let recording = self.open_recording()?;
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
                "--all adds nothing with ids = local: the sensor says nothing of what it does not detect",
            );
        }

        let mut report = (self.report.as_ref())
            .map(|_| SenseRecorder::new(&recording, &sensor.fmu, Path::new(&self.sensor)));
        let mut sense = |out: &mut dyn Write| self.sense(&recording, &sensor, out, report.as_mut());
        if let Some(path) = &self.out {
            let summary = write_file(path, sense)?;
            console::tell(format_args!(
                "{}: {} detections in {} samples",
                path.display(),
                summary.detections,
                summary.samples
            ));
        } else {
            sense(&mut console::Results)?;
        }
        if let Some((path, report)) = self.report.as_ref().zip(report) {
            report.recorder.write(path)?;
            console::tell(format_args!("{}: open it in a browser", path.display()));
        }
        Ok(())
    }

    /// Runs the sensor over the recording, and writes its results to `out`.
    fn sense(
        &self,
        recording: &Recording,
        sensor: &ChosenSensor,
        out: &mut dyn Write,
        mut report: Option<&mut SenseRecorder>,
    ) -> Result<Summary> {
        let run = Run::start(recording, sensor, None)?;
        let mut results = match self.out_format() {
            Some(format) => Results::trace(&run, out, format)?,
            None => Results::table(&run, out, self.all)?,
        };
        run.each_step(|step| {
            step.warnings.iter().for_each(|it| console::warn(it));
            if let Some(sample) = step.sample {
                results.add(step.time, sample)?;
            }
            if let Some(report) = &mut report {
                report.observe(step);
            }
            Ok(())
        })?;
        results.finish()
    }

    fn open_recording(&self) -> Result<Recording> {
        let format = Format::of(&self.file);
        if self.topic.is_some() && format != Some(Format::Mcap) {
            bad_input!(
                "--topic names a channel of an .mcap file, which {} is not",
                self.file.display()
            );
        }
        match format {
            Some(format) => self.open_trace(format),
            None => self.open_table(),
        }
    }

    fn open_table(&self) -> Result<Recording> {
        let observer = match (&self.ego, self.at) {
            (Some(id), _) => Observer::Ego(id),
            (None, Some(place)) => Observer::Fixed(place.pose, place.ground),
            (None, None) => bad_input!(
                "{} is a track table, which names no host vehicle; give --ego ID, or --at X,Y,YAW",
                self.file.display()
            ),
        };
        let table = Playback::open(&self.file, &self.column, observer);
        let table = table.map_err(|error| Error::in_file(&self.file, error))?;
        Ok(Recording::Table(Box::new(table)))
    }

    fn open_trace(&self, format: Format) -> Result<Recording> {
        if self.at.is_some() || !self.column.is_empty() {
            bad_input!(
                "--at and --column are for track tables, but {} is an OSI trace",
                self.file.display()
            );
        }
        let id = |label: &String| match label.trim().parse() {
            Ok(id) => Ok(id),
            Err(_) => bad_input!("--ego {label}: an id in a trace is a whole number from 0"),
        };
        let ego = self.ego.as_ref().map(id).transpose()?;
        Trace::survey(&self.file, format, self.topic.as_deref(), ego).map(Recording::Trace)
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
