//! What `fit` and `compare` share: a sensor's recorded list beside its truth.

use std::f64::consts::TAU;
use std::path::PathBuf;

use super::progress::Stages;
use super::read_flags::ReadFlags;
use super::recording::RecordingOptions;
use crate::calibration::comparison::{Comparison, Limit, Row};
use crate::calibration::recording::{Frame, Paired, Pairing, Stated};
use crate::calibration::rounded;
use crate::error::{Error, Result, bad_input};
use crate::input::units;
use crate::simulation::calibration::{ListFile, explain, read_truth, run_model};
use crate::simulation::sense::{ChosenSensor, Recording};

/// How often [`PairedOptions`] advances the bar before a recording is ready.
pub const READING_STAGES: usize = 4;

#[derive(clap::Args)]
pub struct PairedOptions {
    /// The reference: a track table, or an .osi or .mcap trace of GroundTruth or SensorView
    #[arg(value_name = "TRUTH")]
    pub truth: PathBuf,
    /// What the sensor reported: a track table that needs only time, x and y, or a trace of SensorData
    #[arg(long, value_name = "FILE")]
    pub measured: PathBuf,
    #[command(flatten)]
    pub recording: RecordingOptions,
    /// The frame of a measured table
    #[arg(long, value_name = "FRAME", value_enum, default_value = "vehicle")]
    measured_frame: MeasuredFrame,
    #[command(flatten)]
    pub measured_flags: ReadFlags<true>,
    /// Says that the truth has only the test targets, so that the sensor's other objects are no ghosts
    #[arg(long)]
    partial_truth: bool,
    /// The seconds by which the measured clock is ahead of the truth's; up to a minute is found unaided
    #[arg(
        long,
        value_name = "S",
        default_value = "0",
        allow_negative_numbers = true
    )]
    #[arg(value_parser = seconds)]
    clock_offset: f64,
    /// Pairs objects within this many metres, and trusts that the files belong together; by default the gate follows the errors
    #[arg(long, value_name = "M", value_parser = radius)]
    gate: Option<f64>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum MeasuredFrame {
    Vehicle,
    Sensor,
    World,
}

fn seconds(text: &str) -> std::result::Result<f64, String> {
    let seconds = units::quantity(text, "s").ok().filter(|it| it.is_finite());
    seconds.ok_or_else(|| "expected a time in seconds".to_owned())
}

fn radius(text: &str) -> std::result::Result<f64, String> {
    let metres = units::quantity(text, "m").ok();
    (metres.filter(|it| (1e-3..=1e4).contains(it)))
        .ok_or_else(|| "expected a length from 0.001 to 10000 m".to_owned())
}

/// A recording that is ready, and what its list said of itself.
pub struct Opened {
    pub recording: Paired,
    /// The frame that the list was read in at first.
    pub frame: Frame,
    /// The parts of the mount that a trace states, and the user has not.
    pub mounting: Vec<(&'static str, f64)>,
}

impl PairedOptions {
    pub fn open_truth(&self, stages: &Stages) -> Result<Recording> {
        stages.begin("reading");
        let yaw = self.recording.at.map_or(0.0, |place| place.pose.yaw);
        refuse_degrees("the yaw of --at", yaw)?;
        let truth = self.recording.open(&self.truth).map_err(|error| {
            let Error::BadInput(message) = &error else {
                return error;
            };
            let is_swapped = self.truth.is_file()
                && self.list_file(&self.truth, [0.0; 2]).read().is_ok()
                && self.recording.open(&self.measured).is_ok();
            let hint = ". The files seem to be swapped: the truth comes first, and the sensor's list after --measured";
            Error::BadInput(message.clone() + if is_swapped { hint } else { "" })
        })?;
        for note in truth.notes() {
            stages.tell(format_args!("note: {}: {note}", self.truth.display()));
        }
        if truth.most_edges() > 0 {
            stages.tell(format_args!(
                "warning: {} has objects with outlines, which are paired by their boxes. If the sensor \
                 reports the nearest part of such an object, as of a wall, the results are wrong",
                self.truth.display()
            ));
        }
        stages.advance();
        Ok(truth)
    }

    fn list_file<'a>(&'a self, path: &'a std::path::Path, tilt: [f64; 2]) -> ListFile<'a> {
        ListFile {
            path,
            options: &self.measured_flags.0,
            frame: match self.measured_frame {
                MeasuredFrame::Vehicle => Frame::Vehicle,
                MeasuredFrame::Sensor => Frame::Sensor,
                MeasuredFrame::World => Frame::World,
            },
            tilt,
            clock_offset: self.clock_offset,
        }
    }

    fn refuse_idle_flags(&self) -> Result {
        let format = self.list_file(&self.measured, [0.0; 2]).format()?;
        let file = self.measured.display();
        let is_in_the_world = matches!(self.measured_frame, MeasuredFrame::World);
        if format.is_some() && is_in_the_world {
            bad_input!(
                "--measured-frame is for track tables, but {file} is an OSI trace, in its sensor's frame"
            );
        }
        Ok(())
    }

    /// Reads the list, and lays it against the truth. `sensor` has what the user knows of it.
    pub fn pair(
        &self,
        truth: &Recording,
        sensor: &ChosenSensor,
        mut stated: Stated,
        stages: &Stages,
    ) -> Result<Opened> {
        self.refuse_idle_flags()?;
        refuse_degrees("mount.yaw", stated.pose().yaw)?;
        let tilt = ["mount.roll", "mount.pitch"].map(|name| sensor.number(name).unwrap_or(0.0));
        let read = self.list_file(&self.measured, tilt).read()?;
        for note in &read.notes {
            stages.tell(format_args!("note: {}: {note}", self.measured.display()));
        }
        let mut mounting = Vec::new();
        if let Some(given) = read.mounting {
            let parts = [
                ("mount.x", given.position.x),
                ("mount.y", given.position.y),
                ("mount.yaw", given.angles.z),
                ("mount.pitch", given.angles.y),
                ("mount.roll", given.angles.x),
            ];
            for (known, (_, value)) in stated.mount.iter_mut().zip(parts) {
                known.get_or_insert(value);
            }
            mounting.extend(
                parts
                    .iter()
                    .filter(|it| it.1 != 0.0 && sensor.assignment(it.0).is_none()),
            );
            stated.may_be_in_sensor_frame = false;
        }
        stages.advance();
        let held = read_truth(truth)?;
        stages.advance();

        stages.begin("matching");
        stated.gate = self.gate;
        stated.is_truth_partial = self.partial_truth;
        let frame = read.list.frame;
        let recording = Paired::new(held, read.list, stated).map_err(|mismatch| {
            Error::in_file(&self.measured, explain(mismatch, frame, self.clock_offset))
        })?;
        stages.advance();
        Ok(Opened {
            recording,
            frame,
            mounting,
        })
    }
}

fn refuse_degrees(what: &str, angle: f64) -> Result {
    if angle.abs() > TAU + 0.1 {
        bad_input!(
            "{what} is {angle} rad, which is over a full turn; for degrees, write {angle}deg"
        );
    }
    Ok(())
}

/// Says what the recording holds, and warns of what looks wrong with it.
pub fn describe(recording: &Paired, pairing: &Pairing, stages: &Stages) -> String {
    if recording.seems_partial(pairing) {
        stages.tell(format_args!(
            "warning: {} objects in a sample have no truth, and they last; they count as ghosts. \
             If the truth has only the test targets, give --partial-truth",
            rounded(pairing.ghost_rate(), 2)
        ));
    }
    if recording.share_uncovered > 0.5 && recording.registration.delay.value.abs() > 1.0 {
        stages.tell(format_args!(
            "warning: the list fits best {:.1} s off the truth's clock, which leaves {:.0}% of its samples \
             with no truth. Unless the two clocks do differ so, this alignment and the results are wrong",
            recording.registration.delay.value.abs(),
            100.0 * recording.share_uncovered
        ));
    }
    if recording.seems_relative {
        stages.tell("note: the list's velocities fit as relative to the vehicle, and are read so");
    }
    if recording.seconds_off >= 1.0 {
        stages.tell(format_args!(
            "note: for {:.0} s the list has no row though objects are in plain view; the sensor is taken to have been off",
            recording.seconds_off
        ));
    }
    let scene = pairing.scene;
    let hits = pairing.pairs().count();
    let range = pairing.pairs().map(|it| it.0.range()).sum::<f64>() / hits as f64;
    let gate = recording.gate.half_axes(range);
    format!(
        "{} samples with {} true objects, of which {hits} are detected; measured objects with no truth: {}. \
         At {range:.0} m the gate reaches {:.1} m along the line of sight and {:.1} m across it.",
        scene.samples.len(),
        scene.targets.len(),
        pairing.ghost_count(),
        gate.x,
        gate.y
    )
}

/// A sensor to be run with the seeds from 1.
pub struct Contest<'a> {
    pub truth: &'a Recording,
    pub sensor: &'a ChosenSensor,
    pub seeds: i32,
    /// The edges of the bands of range, or none for round ones.
    pub bands: &'a [f64],
    pub limits: &'a [Limit],
}

impl Contest<'_> {
    /// Advances the bar once for each seed.
    pub fn run(&self, recording: &Paired, pairing: &Pairing, stages: &Stages) -> Result<Vec<Row>> {
        stages.begin("comparing");
        let mut comparison = Comparison::new(recording, pairing, self.bands);
        for seed in 1..=self.seeds {
            let warn = |warning: &str| {
                if seed == 1 {
                    stages.tell(format_args!("warning: {warning}"));
                }
            };
            comparison.add(run_model(self.truth, self.sensor, seed, recording, &warn)?);
            stages.advance();
        }
        Ok(comparison.finish(self.limits))
    }
}
