//! Runs a trace or a track table through an OSMP sensor.

use std::collections::BTreeSet;
use std::io::Write;

use prost::Message;

use super::feed::{Feed, Moment};
use super::{Choice, Step, Summary};
use crate::error::{Error, Result, bad_input};
use crate::fmu::values::Value;
use crate::formats::osi::detections::found;
use crate::formats::osi::frames::{Mounting, Placement};
use crate::formats::osi::messages::{SensorData, tag};
use crate::formats::osi::stamp;
use crate::formats::osi::trace::{Format, TraceWriter};
use crate::formats::osi::view::static_part;
use crate::formats::osi::wire::Writer;
use crate::import::detections::{ListWriter, Reported};
use crate::import::osmp::OsmpSensor;
use crate::package::settings::blame;
use crate::scene::{Reason, Status};

enum Sink<'a> {
    Table(Box<Table<'a>>),
    Trace(TraceWriter<&'a mut dyn Write>),
}

/// Writes the objects of each `SensorData` as the scalar sensors' rows.
struct Table<'a> {
    writer: ListWriter<&'a mut dyn Write>,
    local_ids: bool,
    /// Whether an object without a ground-truth id is a ghost, and not just unlabelled.
    knows_ghosts: bool,
    /// The ids in the sample before.
    before: BTreeSet<String>,
}

impl Choice<'_> {
    /// Writes a trace of `SensorData` in `format`, or with none the table of detections.
    pub fn run_messages(
        &self,
        mut feed: Feed,
        format: Option<Format>,
        out: &mut dyn Write,
        mut observe: impl FnMut(Step),
        mut warn: impl FnMut(&str),
    ) -> Result<Summary> {
        let fmu = &self.fmu.description;
        let sensor = OsmpSensor::new(fmu)?;
        // The rows are placed by the recording's host, so the sensor must have the same one.
        if let Some(given) = self.assignments.iter().find(|given| given.name == "ego.id") {
            bad_input!(
                "{}: ego.id cannot be set here; choose the host with --ego",
                given.origin
            );
        }
        let Some(first) = feed.peek() else {
            return Ok(Summary::default());
        };
        let started = self.start(first.time).and_then(|mut instance| {
            let offered = first.view.mounting.filter(Mounting::is_usable);
            let agreed = sensor.configure(&mut instance, &static_part(&first.message), offered)?;
            Ok((instance, agreed))
        });
        let (mut instance, agreed) = started.map_err(|error| blame(self.assignments, error))?;
        let (sample_count, latency) = (
            fmu.find("sampleCount"),
            self.latency().map_or(0, |(_, latency)| stamp(latency)),
        );
        let mut sink = match format {
            Some(format) => {
                let topic = format!("{}.OSMPSensorDataOut", fmu.name);
                Sink::Trace(
                    TraceWriter::new(out, format, &topic, "SensorData").map_err(unwritable)?,
                )
            }
            None => Sink::Table(Box::new(Table {
                writer: ListWriter::new(out)?,
                local_ids: self.has_local_ids(),
                knows_ghosts: fmu.find("ghostRate").is_some(),
                before: BTreeSet::new(),
            })),
        };

        let (mut summary, mut shown, mut message) =
            (Summary::default(), Some(Value::Integer(0)), Vec::new());
        while feed.advance()? {
            let Moment {
                time,
                message: view,
                view: content,
                damage,
            } = &mut feed.current;
            // The view keeps to the configuration.
            if let (None, None, Some(agreed)) = (damage, content.mounting, agreed) {
                agreed.write(&mut Writer(view), tag::SensorView::mounting_position);
                content.mounting = Some(agreed);
            }
            let time = *time;
            let failed = |error: &dyn std::fmt::Display| {
                Error::Failed(format!("{} failed at {time} s: {error}", fmu.name))
            };
            sensor
                .step(&mut instance, view, time, feed.step)
                .map_err(|error| failed(&error))?;
            instance
                .take_warnings()
                .iter()
                .for_each(|warning| warn(warning));
            observe(Step {
                time,
                fmu: self.fmu,
                instance: &mut instance,
                view,
                slot_ids: &[],
            });
            // A sensor that does not count its samples has a new one at every step.
            let number = sample_count
                .map(|count| instance.get(count))
                .transpose()
                .map_err(|error| failed(&error))?;
            if number.is_some() && number == shown {
                continue;
            }
            shown = number;
            sensor
                .data(&mut instance)
                .map_err(|error| failed(&error))?
                .clone_into(&mut message);
            if message.is_empty() {
                continue;
            }
            let data = SensorData::decode(&message[..])
                .map_err(|error| failed(&format_args!("its output is no SensorData: {error}")))?;
            summary.samples += 1;
            summary.detections += data.moving_object.len() + data.stationary_object.len();
            match &mut sink {
                Sink::Table(table) => table.write(&data, &feed)?,
                Sink::Trace(writer) => {
                    let sent = data
                        .timestamp
                        .map_or(stamp(time), |sent| sent.stamp())
                        .saturating_add(latency);
                    // The sensor runs without its latency, so that no sample is lost at the end.
                    if latency != 0 {
                        Writer(&mut message).time(tag::SensorData::timestamp, sent);
                    }
                    writer.write(sent, &message).map_err(unwritable)?;
                }
            }
        }
        match sink {
            Sink::Table(mut table) => table.writer.flush()?,
            Sink::Trace(writer) => writer.finish().map_err(unwritable)?,
        }
        instance
            .terminate()
            .map_err(|error| Error::Failed(error.to_string()))?;
        Ok(summary)
    }
}

impl Table<'_> {
    fn write(&mut self, data: &SensorData, feed: &Feed) -> Result {
        let (view, before) = (&feed.current.view, std::mem::take(&mut self.before));
        let Ok(host) = view.host(view.host_id.unwrap_or(0)) else {
            return Ok(());
        };
        let mounting = data
            .mounting_position
            .as_ref()
            .map(Mounting::from)
            .or(view.mounting);
        let placement = Placement::new(host, &mounting.unwrap_or_default());
        for seen in found(data, &placement) {
            let id = match seen.ground_truth_id {
                Some(id) if !self.local_ids => feed.label(id),
                _ => seen.tracking_id.to_string(),
            };
            let (object, is_ghost) = (
                seen.object,
                self.knows_ghosts && seen.ground_truth_id.is_none(),
            );
            let (position, velocity) = (object.pose.position, object.velocity);
            let reported = Reported {
                body: [
                    position.x,
                    position.y,
                    object.pose.yaw,
                    velocity.x,
                    velocity.y,
                    object.length,
                    object.width,
                ],
                // OSI has no field for the visibility.
                sight: [seen.range, seen.gap, seen.azimuth, seen.range_rate, 1.0],
                status: if before.contains(&id) {
                    Status::Detected
                } else {
                    Status::New
                } as i32,
                id: 0,
                class: object.class as i32,
                brake_lights: object.brake_lights as i32,
                reason: if is_ghost {
                    Reason::Ghost
                } else {
                    Reason::None
                } as i32,
            };
            self.before.insert(id.clone());
            self.writer.write(feed.current.time, id, &reported)?;
        }
        Ok(())
    }
}

fn unwritable(error: std::io::Error) -> Error {
    Error::Failed(format!("the trace cannot be written: {error}"))
}
