//! Streams a run into signals.csv, a table of detections for each object sensor, and a trace
//! for each OSMP sensor.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::observer::{Observer, Point};
use super::osmp_table::OsmpTable;
use crate::error::{Error, Result};
use crate::fmu::values::Value;
use crate::formats::osi::trace::write_framed;
use crate::import::detection_table::ListWriter;
use crate::import::detections::ListReader;
use crate::import::osmp::Port;
use crate::output::{Stream, inert};
use crate::simulation::system::System;

/// How stale the files may be, for someone who watches them or whose FMU crashes the program.
const FLUSH_PERIOD: Duration = Duration::from_millis(200);

const SIGNALS_FILE: &str = "signals.csv";
/// What follows a sensor's name in the names of its files.
const DETECTIONS_ENDING: &str = ".detections.csv";
const TRACE_ENDING: &str = ".osi";
const TRACED_PORT: &str = "OSMPSensorDataOut";

/// The files are opened at the first communication point, so a run that is refused leaves none.
pub struct Files<'a> {
    system: &'a System,
    folder: PathBuf,
    open: Option<Tables<'a>>,
}

struct Tables<'a> {
    signals: csv::Writer<Stream>,
    sensors: Vec<Sensor>,
    traces: Vec<Trace<'a>>,
    cell: String,
    flushed: Instant,
}

struct Sensor {
    component: usize,
    reader: ListReader,
    writer: ListWriter<Stream>,
    /// The number of the last sample that was written.
    shown: i32,
}

struct Trace<'a> {
    component: usize,
    port: Port,
    stream: Stream,
    /// The last message that was written.
    shown: Vec<u8>,
    /// Only views tell where the detections are in the vehicle frame.
    table: Option<OsmpTable<'a>>,
}

impl<'a> Files<'a> {
    pub fn new(system: &'a System, folder: &Path) -> Self {
        Self {
            system,
            folder: folder.to_owned(),
            open: None,
        }
    }

    /// The files that a run of `system` writes to `folder`.
    pub fn paths(system: &System, folder: &Path) -> Vec<PathBuf> {
        let mut paths = vec![folder.join(SIGNALS_FILE)];
        for (index, part) in system.parts.iter().enumerate() {
            let is_traced = part.description.port(TRACED_PORT).is_some();
            if is_traced {
                paths.push(folder.join(part.name.clone() + TRACE_ENDING));
            }
            let has_views = is_traced && system.view_link(index).is_some();
            if has_views || ListReader::new(&part.description).is_ok() {
                paths.push(folder.join(part.name.clone() + DETECTIONS_ENDING));
            }
        }
        paths
    }

    /// Whether some run writes a sensor's file of this name, finished or not.
    pub fn is_sensor_file(name: &str) -> bool {
        let name = name.strip_suffix(".partial").unwrap_or(name);
        name.ends_with(TRACE_ENDING) || name.ends_with(DETECTIONS_ENDING)
    }

    /// Writes the files to their ends. Each stays `NAME.partial` until it is kept.
    pub fn finish(self) -> Result<Vec<Stream>> {
        let Some(tables) = self.open else {
            return Ok(Vec::new());
        };
        let signals = tables.signals.into_inner();
        let mut streams = vec![signals.map_err(|error| unwritable(error.error()))?];
        for sensor in tables.sensors {
            streams.push(sensor.writer.finish()?);
        }
        for trace in tables.traces {
            streams.push(trace.stream);
            streams.extend(trace.table.map(|table| table.writer.finish()).transpose()?);
        }
        Ok(streams)
    }
}

impl Observer for Files<'_> {
    fn observe(&mut self, point: &mut Point) -> Result {
        let tables = match &mut self.open {
            Some(tables) => tables,
            None => self
                .open
                .insert(Tables::new(self.system, &self.folder, point)?),
        };
        tables.write_signals(point).map_err(unwritable)?;
        for sensor in &mut tables.sensors {
            sensor.write(point)?;
        }
        for trace in &mut tables.traces {
            trace.write(point)?;
        }
        if tables.flushed.elapsed() > FLUSH_PERIOD {
            tables.flushed = Instant::now();
            tables.signals.flush().map_err(unwritable)?;
            for sensor in &mut tables.sensors {
                sensor.writer.flush()?;
            }
            for table in tables.traces.iter_mut().flat_map(|trace| &mut trace.table) {
                table.writer.flush()?;
            }
        }
        Ok(())
    }
}

impl<'a> Tables<'a> {
    fn new(system: &'a System, folder: &Path, point: &Point) -> Result<Self> {
        let mut signals = csv::Writer::from_writer(Stream::create(&folder.join(SIGNALS_FILE))?);
        let names = system
            .recorded
            .iter()
            .map(|&port| inert(&system.name(port)));
        let header = ["time".to_owned()].into_iter().chain(names);
        signals.write_record(header).map_err(unwritable)?;

        let mut sensors = Vec::new();
        let mut traces = Vec::new();
        for (component, part) in system.parts.iter().enumerate() {
            let path = folder.join(part.name.clone() + DETECTIONS_ENDING);
            let list = ListReader::new(&part.description).ok();
            if let Some(port) = part.description.port(TRACED_PORT) {
                let link = system.view_link(component).filter(|_| list.is_none());
                let table = |link| OsmpTable::new(link, point, Stream::create(&path)?);
                traces.push(Trace {
                    component,
                    port: port.clone(),
                    stream: Stream::create(&folder.join(part.name.clone() + TRACE_ENDING))?,
                    shown: Vec::new(),
                    table: link.map(table).transpose()?,
                });
            }
            if let Some(reader) = list {
                sensors.push(Sensor {
                    component,
                    writer: ListWriter::new(Stream::create(&path)?, &reader.properties())?,
                    reader,
                    shown: 0,
                });
            }
        }
        Ok(Self {
            signals,
            sensors,
            traces,
            cell: String::new(),
            flushed: Instant::now(),
        })
    }

    fn write_signals(&mut self, point: &Point) -> csv::Result<()> {
        for value in [&Value::Real(point.time)].into_iter().chain(point.values) {
            self.cell.clear();
            match value {
                Value::String(text) => self.cell.push_str(&inert(text)),
                // As 0 or 1, so that every tool can plot it.
                Value::Boolean(flag) => self.cell.push(if *flag { '1' } else { '0' }),
                number => _ = write!(self.cell, "{number}"),
            }
            self.signals.write_field(&self.cell)?;
        }
        self.signals.write_record(None::<&[u8]>)
    }
}

impl Sensor {
    fn write(&mut self, point: &mut Point) -> Result {
        let component = &mut point.components[self.component];
        let reader = &mut self.reader;
        let (number, measured) = component.at(point.time, |instance| reader.sample(instance))?;
        if number == std::mem::replace(&mut self.shown, number) {
            return Ok(());
        }
        component.at(point.time, |instance| reader.fetch(instance))?;
        for slot in reader.slots() {
            if let Some(seen) = &slot.detection {
                let id = seen.object.id.to_string();
                self.writer.write(measured, &id, Some(seen), slot.reason)?;
            }
        }
        Ok(())
    }
}

impl Trace<'_> {
    /// A message that is held for several steps is written once.
    fn write(&mut self, point: &mut Point) -> Result {
        let is_new = point.components[self.component].at(point.time, |instance| {
            let message = self.port.read(instance)?;
            let is_new = !message.is_empty() && message != self.shown;
            message.clone_into(&mut self.shown);
            Ok(is_new)
        })?;
        if is_new {
            write_framed(&mut self.stream, &self.shown).map_err(unwritable)?;
        }
        (self.table.iter_mut()).try_for_each(|table| table.write(&self.shown, is_new, point))
    }
}

fn unwritable(error: impl std::fmt::Display) -> Error {
    Error::Failed(format!("the signals cannot be written: {error}"))
}
