//! Reads a sensor's object list from a track table, or from a trace of `SensorData`.

use std::path::Path;

use prost::Message;

use crate::calibration::recording::{Frame, List, MAX_SAMPLES, Properties, Scan};
use crate::error::{Error, Result};
use crate::fmu::layout::Sizes;
use crate::formats::content::trace_format;
use crate::formats::options::{FLAGS, ReadOptions};
use crate::formats::osi::detections::found;
use crate::formats::osi::messages::SensorData;
use crate::formats::osi::seconds;
use crate::formats::osi::trace::{Format, TraceReader};
use crate::formats::tracks::{MAX_HELD_ROWS, measured};
use crate::geometry::{Vector, Vector3, rotation};
use crate::input::InputError;
use crate::scene::{Carrier, Class, Mounting, Object, Placement};

/// Rows that are within this many seconds of a sample's first belong to it.
const SAME_SAMPLE: f64 = 5e-4;

/// Where a list is, and how it is to be read.
pub struct ListFile<'a> {
    pub path: &'a Path,
    pub options: &'a ReadOptions,
    /// The frame of a table. `SensorData` is in the sensor's.
    pub frame: Frame,
    /// The sensor's roll and pitch, which a table in its frame is levelled by.
    pub tilt: [f64; 2],
    /// The seconds to take from its times.
    pub clock_offset: f64,
}

pub struct ReadList {
    pub list: List,
    /// The one that a trace states.
    pub mounting: Option<Mounting>,
    /// What the user should know of how it is read.
    pub notes: Vec<String>,
}

/// A list's objects with their times, in the order of its file. An entry without an object only
/// marks a sample.
#[derive(Default)]
struct Samples(Vec<(f64, Option<Object>)>);

impl Samples {
    fn add(&mut self, time: f64, object: Option<Object>) -> std::result::Result<(), InputError> {
        let is_marked = self.0.last().is_some_and(|(last, _)| *last == time);
        if object.is_some() || !is_marked {
            self.0.push((time, object));
        }
        if self.0.len() > MAX_HELD_ROWS {
            return Err(too_long());
        }
        Ok(())
    }

    fn into_scans(mut self, clock_offset: f64) -> std::result::Result<Vec<Scan>, InputError> {
        let microseconds = |(time, _): &(f64, _)| (time * 1e6).round() as i64;
        self.0.sort_by_key(microseconds);
        let mut scans = Vec::new();
        let mut rest = &self.0[..];
        while let Some(&(time, _)) = rest.first() {
            let is_same = |(later, _): &&(f64, _)| later - time <= SAME_SAMPLE;
            let length = 1 + rest[1..].iter().take_while(is_same).count();
            let mut objects = Vec::with_capacity(length);
            objects.extend(rest[..length].iter().filter_map(|(_, object)| *object));
            rest = &rest[length..];
            if objects.len() > Sizes::MAX {
                return Err(InputError::new(format!(
                    "the list has {} objects at {time} s; expected at most {}",
                    objects.len(),
                    Sizes::MAX
                )));
            }
            if scans.len() == MAX_SAMPLES {
                return Err(too_long());
            }
            let time = time - clock_offset;
            scans.push(Scan { time, objects });
        }
        Ok(scans)
    }
}

fn too_long() -> InputError {
    InputError::new(format!(
        "the list is too long; expected at most {MAX_HELD_ROWS} objects, in {MAX_SAMPLES} samples. \
         Give a part of the recording"
    ))
}

/// A list whose `listed` properties are measured, unless they never change from 0.
fn list_of(scans: Vec<Scan>, listed: Properties) -> List {
    let any = |has: &dyn Fn(&Object) -> bool| scans.iter().flat_map(|it| &it.objects).any(has);
    let first = scans.iter().find_map(|scan| scan.objects.first());
    let first = first.copied().unwrap_or_default();
    let measured = Properties {
        id: listed.id && any(&|it| it.id != first.id),
        yaw: listed.yaw && any(&|it| it.pose.yaw != 0.0),
        velocity: listed.velocity && any(&|it| it.velocity != Vector::zeros()),
        size: listed.size && any(&|it| it.length > 0.0 || it.width > 0.0),
        class: listed.class && any(&|it| it.class != Class::Unknown),
    };
    List {
        scans,
        measured,
        blocked: Properties {
            id: false,
            yaw: listed.yaw && !measured.yaw,
            velocity: listed.velocity && !measured.velocity,
            size: listed.size && !measured.size,
            class: listed.class && !measured.class,
        },
        ..List::default()
    }
}

/// A message with each flag that it advises as it is called for a list.
fn with_own_flags(message: &str) -> String {
    let renamed =
        |text: String, name| text.replace(&format!("--{name}"), &format!("--measured-{name}"));
    FLAGS
        .iter()
        .map(|flag| flag.name)
        .fold(message.to_owned(), renamed)
}

impl ListFile<'_> {
    pub fn read(&self) -> Result<ReadList> {
        let read = match self.format()? {
            Some(format) => self.read_trace(format),
            None => self.read_table(),
        };
        read.map_err(|cause| Error::in_file(self.path, cause))
    }

    /// That of a trace, or none for a table.
    pub fn format(&self) -> Result<Option<Format>> {
        let format = trace_format(self.path).map_err(|error| Error::in_file(self.path, error))?;
        let idle = self
            .options
            .refuse_idle_flags(&self.path.display().to_string(), format);
        idle.map_err(|cause| Error::BadInput(with_own_flags(&cause)))?;
        Ok(format)
    }

    fn read_table(&self) -> std::result::Result<ReadList, String> {
        let [roll, pitch] = self.tilt;
        let is_tilted = self.frame == Frame::Sensor && self.tilt != [0.0; 2];
        let tilt = rotation(Vector3::new(roll, pitch, 0.0));
        let mut samples = Samples::default();
        let mut unusable = 0;
        let given = measured::read(self.path, self.options, |row| {
            unusable += usize::from(row.object.is_none());
            // Lists of a fixed length, and `sense --all`, have such rows for what is not detected.
            let mut object = row.object.filter(|it| it.pose.position != Vector::zeros());
            if is_tilted && let Some(object) = &mut object {
                object.pose.position = (tilt * object.pose.position.push(row.z)).xy();
            }
            samples.add(row.time, object)
        });
        let given = given.map_err(|error| with_own_flags(&error.to_string()))?;
        let listed = Properties {
            id: given.id,
            yaw: given.yaw,
            velocity: given.velocity,
            size: given.size,
            class: given.class,
        };
        let mut notes: Vec<_> = given
            .notes
            .iter()
            .map(|note| with_own_flags(note))
            .collect();
        notes.extend((unusable > 0).then(|| {
            format!("rows that hold NaN, infinity or a negative size are not used: {unusable}")
        }));
        let scans = samples.into_scans(self.clock_offset);
        Ok(ReadList {
            list: List {
                frame: self.frame,
                ..list_of(scans.map_err(|error| error.to_string())?, listed)
            },
            mounting: None,
            notes,
        })
    }

    fn read_trace(&self, format: Format) -> std::result::Result<ReadList, String> {
        let reader = TraceReader::open(self.path, format, self.options.topic.as_deref());
        let mut reader = reader.map_err(|error| error.to_string())?.of_sensor_data();
        let mut samples = Samples::default();
        let mut message = Vec::new();
        let mut mounting = None;
        let mut listed = Properties::default();
        let mut skipped = 0;
        while reader
            .next(&mut message)
            .map_err(|error| error.to_string())?
        {
            let data = SensorData::decode(&message[..]).unwrap_or_default();
            let Some(timestamp) = &data.timestamp else {
                skipped += 1;
                continue;
            };
            let stated = data.mounting_position.as_ref().map(Mounting::from);
            mounting = mounting.or(stated.filter(Mounting::is_usable));
            for base in data.moving_object.iter().filter_map(|it| it.base.as_ref()) {
                listed.yaw |= base.orientation.is_some();
                listed.velocity |= base.velocity.is_some();
                listed.size |= base.dimension.is_some();
            }
            // On a vehicle that stands, the velocities stay relative.
            let placement = Placement::on(&Carrier::default(), &mounting.unwrap_or_default());
            let objects = found(&data, &placement, |_, _| None).map(|seen| Object {
                id: seen.tracking_id.cast_signed(),
                ..seen.detection.object
            });
            let time = seconds(timestamp.stamp());
            // The last entry marks a sample that has no object.
            for object in objects.filter(Object::is_usable).map(Some).chain([None]) {
                (samples.add(time, object)).map_err(|error| error.to_string())?;
            }
        }
        let scans = samples.into_scans(self.clock_offset);
        let scans = scans.map_err(|error| error.to_string())?;
        if scans.iter().all(|scan| scan.objects.is_empty()) {
            return Err("no message is a SensorData with a time and a detected object".into());
        }
        listed.id = true;
        listed.class = true;
        let note = format!("messages that are damaged or have no time are not used: {skipped}");
        Ok(ReadList {
            list: List {
                frame: mounting.map_or(Frame::Sensor, |_| Frame::Vehicle),
                has_empty_scans: true,
                has_relative_velocities: listed.velocity,
                ..list_of(scans, listed)
            },
            mounting,
            notes: (skipped > 0).then_some(note).into_iter().collect(),
        })
    }
}
