//! The flags that say how a recording is read, and from where it is sensed.

use std::path::Path;

use super::read_flags::ReadFlags;
use crate::error::{Error, Result, bad_input};
use crate::formats::content::trace_format;
use crate::formats::osi::trace::Format;
use crate::formats::tracks::{Observer, Playback};
use crate::geometry::Pose;
use crate::input::units;
use crate::simulation::sense::{Recording, Trace};

#[derive(clap::Args)]
pub struct RecordingOptions {
    /// The id of the vehicle that carries the sensor, unless a trace names its host
    #[arg(long, value_name = "ID", allow_negative_numbers = true)]
    pub ego: Option<String>,
    /// Senses a track table from a fixed place, in place of --ego. YAW may be left out, or be such as 90deg. A fourth number is the height of the ground there
    #[arg(long, value_name = "X,Y,YAW", value_parser = place)]
    #[arg(allow_hyphen_values = true, conflicts_with = "ego")]
    pub at: Option<Place>,
    /// How far the centre of the ego's box in a track table is ahead of its rear axle, in metres. Mounts and the vehicle frame then count from the axle, as in a scenario, and not from the centre
    #[arg(long, value_name = "M", value_parser = offset)]
    #[arg(allow_negative_numbers = true, conflicts_with = "at")]
    pub rear_axle_offset: Option<f64>,
    #[command(flatten)]
    pub flags: ReadFlags<false>,
}

/// Where a fixed observer stands.
#[derive(Clone, Copy)]
pub struct Place {
    pub pose: Pose,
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

fn offset(text: &str) -> std::result::Result<f64, &'static str> {
    let metres = units::quantity(text, "m").ok();
    (metres.filter(|it| it.abs() <= 100.0)).ok_or("expected a length from -100 to 100 m")
}

impl RecordingOptions {
    pub fn open(&self, file: &Path) -> Result<Recording> {
        let format = trace_format(file).map_err(|error| Error::in_file(file, error))?;
        let idle = (self.flags.0).refuse_idle_flags(&file.display().to_string(), format);
        idle.map_err(Error::BadInput)?;
        match format {
            Some(format) => self.open_trace(file, format),
            None => self.open_table(file),
        }
    }

    fn open_table(&self, file: &Path) -> Result<Recording> {
        let observer = match (&self.ego, self.at) {
            (Some(id), _) => Observer::Ego(id),
            (None, Some(place)) => Observer::Fixed(place.pose, place.ground),
            (None, None) => bad_input!(
                "{} is a track table, which names no host vehicle; give --ego ID, or --at X,Y,YAW",
                file.display()
            ),
        };
        let table = Playback::open(file, &self.flags.0, observer);
        let mut table = table.map_err(|error| Error::in_file(file, error))?;
        table.rear_axle_offset = self.rear_axle_offset.unwrap_or(0.0);
        Ok(Recording::Table(Box::new(table)))
    }

    fn open_trace(&self, file: &Path, format: Format) -> Result<Recording> {
        if self.at.is_some() {
            bad_input!(
                "--at is for track tables, but {} is an OSI trace",
                file.display()
            );
        }
        if self.rear_axle_offset.is_some() {
            bad_input!(
                "--rear-axle-offset is for track tables, but {} is an OSI trace, which gives its host's axle itself",
                file.display()
            );
        }
        let id = |label: &String| match label.trim().parse() {
            Ok(id) => Ok(id),
            Err(_) => bad_input!("--ego {label}: an id in a trace is a whole number from 0"),
        };
        let ego = self.ego.as_ref().map(id).transpose()?;
        Trace::survey(file, format, &self.flags.0, ego).map(Recording::Trace)
    }
}
