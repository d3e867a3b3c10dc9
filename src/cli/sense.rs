//! `sensorfmu sense`

use std::io::Write;
use std::path::{Path, PathBuf, absolute};

use super::console;
use super::options::{SettingOptions, fmu_file, protect};
use crate::error::{Error, Result, bad_input};
use crate::fmu::layout::Sizes;
use crate::formats::osi::trace::Format;
use crate::formats::tracks::{Mapping, Observer, Playback};
use crate::geometry::Pose;
use crate::import::archive::Archive;
use crate::import::library::Fmu;
use crate::input::units;
use crate::output::write_file;
use crate::package::Recipe;
use crate::package::settings::Assignment;
use crate::report::replay::{Labels, SenseRecorder};
use crate::simulation::sense::feed::Feed;
use crate::simulation::sense::survey::Trace;
use crate::simulation::sense::{Choice, Job, Step, Summary};

/// Run a recording through a sensor FMU, and write what it detects
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    sensorfmu sense demo/cut_out.csv --ego 1 --sensor camera --set mount.x=1.5 --out camera.csv\n  \
    sensorfmu sense junction.csv --at 12,-5,90deg --column id=Vehicle --column 'time=Frame [30 Hz]'\n  \
    sensorfmu sense drive.mcap --sensor lidar_osi --out lidar.osi --report lidar.html")]
pub struct Sense {
    /// A track table (time,id,x,y and any of yaw,vx,vy,length,width,class,brake_lights), or an .osi or .mcap trace
    pub file: PathBuf,
    /// The id of the vehicle that carries the sensor, unless a trace names its host
    #[arg(long, value_name = "ID", allow_negative_numbers = true)]
    pub ego: Option<String>,
    /// Senses a track table from a fixed place, in place of --ego. YAW may be left out, or be such as 90deg
    #[arg(long, value_name = "X,Y,YAW", value_parser = pose)]
    #[arg(allow_hyphen_values = true, conflicts_with = "ego")]
    pub at: Option<Pose>,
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

fn pose(text: &str) -> std::result::Result<Pose, String> {
    let number = |part: &str, unit| {
        units::quantity(part, unit)
            .map_err(|expected| format!("found `{part}`; expected {expected}"))
    };
    let (x, y, yaw) = match text.split(',').collect::<Vec<_>>()[..] {
        [x, y, yaw] => (x, y, yaw),
        [x, y] => (x, y, "0"),
        _ => return Err("expected X,Y,YAW, with decimal points".to_owned()),
    };
    Ok(Pose::new(
        number(x, "m")?,
        number(y, "m")?,
        number(yaw, "rad")?,
    ))
}

impl Sense {
    pub fn run(self) -> Result {
        self.refuse_overwriting()?;
        let format = Format::of(&self.file);
        if self.topic.is_some() && format != Some(Format::Mcap) {
            bad_input!(
                "--topic names a channel of an .mcap file, which {} is not",
                self.file.display()
            );
        }
        match format {
            Some(_) if self.at.is_some() || !self.column.is_empty() => bad_input!(
                "--at and --column are for track tables, but {} is an OSI trace",
                self.file.display()
            ),
            Some(format) => self.run_trace(format),
            None => self.run_table(),
        }
    }

    fn refuse_overwriting(&self) -> Result {
        let configs = self.settings.config.iter().map(PathBuf::as_path);
        self.protect(configs.chain([&*self.file]).chain(fmu_file(&self.sensor)))?;
        match (&self.out, &self.report) {
            (Some(out), Some(report)) if absolute(out).ok() == absolute(report).ok() => {
                bad_input!("--out and --report both name {}", out.display())
            }
            _ => Ok(()),
        }
    }

    fn protect<'a>(&self, inputs: impl Iterator<Item = &'a Path> + Clone) -> Result {
        for (flag, path) in [("--out", &self.out), ("--report", &self.report)] {
            if let Some(path) = path {
                protect(inputs.clone(), flag, path)?;
            }
        }
        Ok(())
    }

    fn run_table(&self) -> Result {
        let observer = match (&self.ego, self.at) {
            (Some(id), _) => Observer::Ego(id),
            (None, Some(pose)) => Observer::Fixed(pose),
            (None, None) => bad_input!(
                "{} is a track table, which names no host vehicle; give --ego ID, or --at X,Y,YAW",
                self.file.display()
            ),
        };
        let table = Playback::open(&self.file, &self.column, observer);
        let table = table.map_err(|error| Error::in_file(&self.file, error))?;
        let (fmu, assignments) = self.load_sensor(table.most_objects)?;
        for note in table.notes() {
            console::tell(format_args!("note: {note}"));
        }
        let sensor = self.choice(&fmu, &assignments);
        let labels = |id| table.label(id);
        if self.speaks_osi(&fmu)? {
            return self.run_messages(&sensor, Feed::of_table(&table)?, &labels);
        }
        let job = Job {
            sensor,
            table: &table,
            all: self.all,
        };
        self.deliver(&labels, |out, observe| job.run(out, observe, console::warn))
    }

    fn run_trace(&self, format: Format) -> Result {
        let id = |label: &String| {
            let refusal = |_| {
                Error::BadInput(format!(
                    "--ego {label}: an id in a trace is a whole number from 0"
                ))
            };
            label.trim().parse().map_err(refusal)
        };
        let ego = self.ego.as_ref().map(id).transpose()?;
        let trace = Trace::survey(&self.file, format, self.topic.as_deref(), ego)?;
        let (fmu, assignments) = self.load_sensor(trace.most_objects)?;
        for note in &trace.notes {
            console::tell(format_args!("note: {note}"));
        }
        let (sensor, feed) = (self.choice(&fmu, &assignments), Feed::of_trace(&trace)?);
        let labels = |id: i64| id.cast_unsigned().to_string();
        match self.speaks_osi(&fmu)? {
            true => self.run_messages(&sensor, feed, &labels),
            false => self.deliver(&labels, |out, observe| {
                sensor.run_lists(
                    feed,
                    trace.most_objects,
                    self.all,
                    out,
                    observe,
                    console::warn,
                )
            }),
        }
    }

    fn run_messages(&self, sensor: &Choice, feed: Feed, labels: &Labels) -> Result {
        if self.all {
            console::warn(
                "--all adds nothing with an OSMP sensor, which says nothing of what it does not detect",
            );
        }
        self.deliver(labels, |out, observe| {
            sensor.run_messages(feed, self.out_format(), out, observe, console::warn)
        })
    }

    /// Has `run` write the results, and writes the report if one is wanted.
    fn deliver(
        &self,
        labels: &Labels,
        run: impl FnOnce(&mut dyn Write, &mut dyn FnMut(Step)) -> Result<Summary>,
    ) -> Result {
        let Some(path) = &self.report else {
            return self.write_results(|out| run(out, &mut |_| {}));
        };
        let mut replay = SenseRecorder::new(&self.file, Path::new(&self.sensor), labels);
        self.write_results(|out| run(out, &mut |step| replay.observe(step)))?;
        replay.recorder.write(path)?;
        console::tell(format_args!("{}: open it in a browser", path.display()));
        Ok(())
    }

    fn write_results(&self, run: impl FnOnce(&mut dyn Write) -> Result<Summary>) -> Result {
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

    fn out_format(&self) -> Option<Format> {
        self.out.as_deref().and_then(Format::of)
    }

    fn speaks_osi(&self, fmu: &Fmu) -> Result<bool> {
        let speaks_osi = !fmu.description.ports.is_empty();
        if !speaks_osi && self.out_format().is_some() {
            bad_input!(
                "--out names an OSI trace, but {} is no OSMP sensor; write a .csv file, or take one such as generic_sensor_osi",
                self.sensor
            );
        }
        Ok(speaks_osi)
    }

    fn choice<'a>(&self, fmu: &'a Fmu, assignments: &'a [Assignment]) -> Choice<'a> {
        let configured = fmu_file(&self.sensor).is_none();
        Choice {
            fmu,
            assignments,
            configured,
        }
    }

    fn load_sensor(&self, objects: usize) -> Result<(Fmu, Vec<Assignment>)> {
        let settings = self.settings.read()?;
        if let Some(path) = fmu_file(&self.sensor) {
            let fmu = Fmu::load(Archive::open(path)?)?;
            let assignments = settings.resolve(&fmu.description)?;
            return Ok((fmu, assignments));
        }
        let mut recipe = Recipe::named(&self.sensor, &settings)?;
        if self.out_format().is_some() {
            // Only the OSMP version of a model can write a trace.
            recipe = Recipe::named(&format!("{}_osi", self.sensor), &settings).unwrap_or(recipe);
        }
        if objects > Sizes::MAX && !recipe.sheet.name.ends_with("_osi") {
            bad_input!(
                "{} has {objects} objects at one time; expected at most {}",
                self.file.display(),
                Sizes::MAX
            );
        }
        // The spare slots are for ghosts.
        recipe.sizes.objects = (objects + Sizes::DEFAULT.objects).min(Sizes::MAX);
        let package = recipe.package()?;
        let assignments = &package.assignments;
        self.protect(assignments.iter().filter_map(|given| given.file.as_deref()))?;
        let is_set = |name| assignments.iter().any(|given| given.name == name);
        match recipe.sheet.name {
            "roadside_sensor" => bad_input!(
                "roadside_sensor stands on a map, and runs in a scenario; for a recording, take --sensor range_sensor --at X,Y,YAW"
            ),
            "lane_sensor" if !is_set("map") => console::warn(
                "lane_sensor measures on its default map, and not on the recording's road; give that with --set map=FILE",
            ),
            "path_detector" if !is_set("path") && !is_set("map") => console::warn(
                "the path is the x axis, and not the recording's road; give that with --set path=FILE, or for the lanes of an OSI trace take path_detector_osi",
            ),
            _ => {}
        }
        Ok((Fmu::load(package.archive()?)?, package.assignments))
    }
}
