//! Writes the samples of a run: as a table of detections, or as a trace of `SensorData`.

use std::io::Write;

use super::recording::Recording;
use super::run::Run;
use crate::error::{Error, Result};
use crate::formats::osi::age::append_aged;
use crate::formats::osi::messages::tag;
use crate::formats::osi::trace::{Format, TraceWriter};
use crate::formats::osi::wire::Writer;
use crate::formats::osi::{Stamp, stamp};
use crate::import::detection_table::ListWriter;
use crate::import::sample::{Finding, Sample, Subject};
use crate::output::inert;

#[derive(Default)]
pub struct Summary {
    pub samples: usize,
    pub detections: usize,
}

pub struct Results<'a> {
    sink: Sink<'a>,
    summary: Summary,
}

enum Sink<'a> {
    Table(Box<TableSink<'a>>),
    Trace(Box<TraceSink<'a>>),
}

struct TableSink<'a> {
    writer: ListWriter<&'a mut dyn Write>,
    rows: Rows<'a>,
}

/// Which findings get a row in the table of a run, and how their ids are spelt.
pub struct Rows<'a> {
    recording: &'a Recording,
    lists_undetected: bool,
    /// Whether the sensor's own ids are OSI's, which have no sign.
    has_osi_ids: bool,
}

struct TraceSink<'a> {
    writer: TraceWriter<&'a mut dyn Write>,
    latency: Stamp,
    message: Vec<u8>,
}

impl<'a> Results<'a> {
    /// With `lists_undetected`, an object that is not detected gets a row too, with the reason.
    pub fn table(run: &Run<'a>, out: &'a mut dyn Write, lists_undetected: bool) -> Result<Self> {
        Ok(Self::new(Sink::Table(Box::new(TableSink {
            writer: ListWriter::new(out, &run.properties())?,
            rows: Rows::new(run, lists_undetected),
        }))))
    }

    /// For an OSMP sensor.
    pub fn trace(run: &Run, out: &'a mut dyn Write, format: Format) -> Result<Self> {
        let topic = format!("{}.OSMPSensorDataOut", run.sensor.fmu.description.name);
        let latency = run.sensor.latency();
        Ok(Self::new(Sink::Trace(Box::new(TraceSink {
            writer: TraceWriter::new(out, format, &topic, "SensorData").map_err(unwritable)?,
            latency: latency.map_or(0, |(_, seconds)| stamp(seconds)),
            message: Vec::new(),
        }))))
    }

    fn new(sink: Sink<'a>) -> Self {
        let summary = Summary::default();
        Self { sink, summary }
    }

    pub fn add(&mut self, time: f64, sample: &Sample) -> Result {
        let detections = sample.findings.iter().flat_map(|it| &it.detection);
        self.summary.samples += 1;
        self.summary.detections += detections.count();
        match &mut self.sink {
            Sink::Table(table) => table.add(time, sample),
            Sink::Trace(trace) => trace.add(time, sample),
        }
    }

    pub fn finish(self) -> Result<Summary> {
        match self.sink {
            Sink::Table(mut table) => table.writer.flush()?,
            Sink::Trace(trace) => trace.writer.finish().map_err(unwritable)?,
        }
        Ok(self.summary)
    }
}

impl<'a> Rows<'a> {
    pub fn new(run: &Run<'a>, lists_undetected: bool) -> Self {
        Self {
            recording: run.recording,
            lists_undetected,
            has_osi_ids: run.sensor.speaks_osi(),
        }
    }

    pub fn of<'b>(&self, sample: &'b Sample) -> impl Iterator<Item = &'b Finding> {
        let has_row = |finding: &&Finding| finding.detection.is_some() || self.lists_undetected;
        sample.findings.iter().filter(has_row)
    }

    pub fn label(&self, subject: Subject) -> String {
        match subject {
            Subject::Object(id) => self.recording.label(id),
            Subject::Track(id) if self.has_osi_ids => id.cast_unsigned().to_string(),
            Subject::Track(id) => id.to_string(),
        }
    }
}

impl TableSink<'_> {
    fn add(&mut self, time: f64, sample: &Sample) -> Result {
        for finding in self.rows.of(sample) {
            let id = inert(&self.rows.label(finding.subject));
            (self.writer).write(time, &id, finding.detection.as_ref(), finding.reason)?;
        }
        Ok(())
    }
}

impl TraceSink<'_> {
    fn add(&mut self, time: f64, sample: &Sample) -> Result {
        let measured = (sample.data.timestamp.as_ref()).map_or(stamp(time), |it| it.stamp());
        let sent = measured.saturating_add(self.latency);
        // The sensor runs without its latency, so that no sample is lost at the end.
        self.message.clear();
        append_aged(&mut self.message, &sample.message, self.latency);
        if self.latency != 0 {
            Writer(&mut self.message).time(tag::SensorData::timestamp, sent);
        }
        self.writer.write(sent, &self.message).map_err(unwritable)
    }
}

fn unwritable(error: std::io::Error) -> Error {
    Error::Failed(format!("the trace cannot be written: {error}"))
}
