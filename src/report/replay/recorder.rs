//! Collects the records of a replay, and serves them or writes them as a page.

use std::path::Path;
use std::sync::Arc;

use serde_json::{Value, json};

use super::frame::Frame;
use super::live::Server;
use super::log::{Log, Series};
use super::page;
use super::signals::{self, Signal};
use super::spelling::{Labels, line};
use crate::error::{Error, Result};
use crate::geometry::Vector;
use crate::input::points;
use crate::output::write_file;
use crate::report::probe::Probe;
use crate::report::roadway::Roadway;

pub struct Recorder<'a> {
    log: Arc<Log>,
    pub(super) labels: Box<Labels<'a>>,
    signals: Vec<Signal>,
    is_live: bool,
}

impl<'a> Recorder<'a> {
    pub(super) fn new(labels: impl Fn(i64) -> String + 'a) -> Self {
        Self {
            log: Arc::default(),
            labels: Box::new(labels),
            signals: Vec::new(),
            is_live: false,
        }
    }

    /// To be called before the run begins.
    pub fn serve(&mut self, port: u16) -> Result<Server> {
        self.is_live = true;
        Server::start(self.log.clone(), port)
    }

    /// Takes initialised FMUs, and a description of each sensor among them.
    pub(super) fn begin(
        &mut self,
        title: &str,
        start: f64,
        stop: Option<f64>,
        probes: &mut [Probe],
        sensors: Vec<Value>,
        signals: Vec<Signal>,
    ) {
        // Someone who watches should get every frame for as long as they fit.
        if let Some(stop) = stop.filter(|_| !self.is_live) {
            self.log.expect([start, stop]);
        }
        self.signals = signals::limit(signals, &self.log);
        self.log.begin(json!({
            "title": title,
            "start": start,
            "stop": stop,
            "sensors": sensors,
            "signals": self.signals,
            "paths": probes.iter_mut().filter_map(reference_path).collect::<Vec<_>>(),
        }));
    }

    /// Whether a record of that time would be kept.
    pub(super) fn wants(&self, series: Series, time: f64) -> bool {
        self.log.wants(series, time)
    }

    pub(super) fn add_road(&self, part: Option<Roadway>) {
        let Some(part) = part else { return };
        let [lanes, solid, dashed] = [part.lanes, part.solid, part.dashed]
            .map(|lines| lines.into_iter().map(line).collect::<Vec<_>>());
        let record = json!({"kind": "road", "lanes": lanes, "solid": solid, "dashed": dashed});
        self.log.add_road(&record);
    }

    /// Each is an object's id, and its outline in its own frame from this time on.
    pub(super) fn add_outlines(&self, time: f64, outlines: Vec<(u64, &[Vector])>) {
        for (id, corners) in outlines {
            let id = (self.labels)(id.cast_signed());
            let corners = line(corners.iter().copied());
            let record = json!({"kind": "outline", "time": time, "id": id, "corners": corners});
            self.log.add_road(&record);
        }
    }

    /// `sensor` is an index into the descriptions that `begin` got.
    pub(super) fn add_sample(&self, sensor: usize, time: f64, mut record: Value) {
        record["kind"] = "sample".into();
        record["time"] = time.into();
        record["sensor"] = sensor.into();
        self.log.add(Series::Samples(sensor), time, &record);
    }

    pub(super) fn add_frame(&self, time: f64, frame: &Frame) {
        let record = frame.record(time, &self.labels);
        self.log.add(Series::Frames, time, &record);
    }

    /// `values` are in the order of the signals that `begin` got.
    pub(super) fn signals(&mut self, time: f64, values: impl Iterator<Item = Option<f64>>) {
        if self.log.wants(Series::Signals, time) {
            let record = signals::record(time, &self.signals, values);
            self.log.add(Series::Signals, time, &record);
        }
    }

    /// Marks a referee's collision with the object that has this id. `speed` is in metres per second.
    pub(super) fn add_collision(&self, referee: &str, time: f64, id: i64, speed: f64) {
        let id = (self.labels)(id);
        let record = json!({"kind": "collision", "referee": referee, "time": time, "id": id, "speed": speed});
        self.log.add_event(&record);
    }

    /// Marks the time at which an expectation is broken.
    pub(super) fn add_breach(&self, time: f64, text: &str) {
        (self.log).add_event(&json!({"kind": "fault", "time": time, "text": text}));
    }

    /// Marks the time at which a run has failed or was broken off.
    pub(super) fn add_failure(&self, time: f64, text: &str) {
        let record = json!({"kind": "fault", "time": time, "text": text, "cutsShort": true});
        self.log.add_event(&record);
    }

    /// Says that a run has passed.
    pub(super) fn add_pass(&self, text: &str) {
        self.log.add_event(&json!({"kind": "pass", "text": text}));
    }

    /// Ends the time axis where a run has ended before its stop time.
    pub(super) fn stop_at(&self, time: f64) {
        self.log.stop_at(time);
    }

    /// Shows a line above the view.
    pub(super) fn note(&self, text: &str) {
        self.log.note(text, text);
    }

    /// Ends the recording, and writes it as one page.
    pub fn write(&self, path: &Path) -> Result {
        self.log.end();
        let Some(scene) = self.log.scene() else {
            return Err(Error::in_file(path, "there is nothing to report"));
        };
        write_file(path, |out| {
            page::write(out, &scene, self.log.batches().flatten()).map_err(|error| {
                Error::Failed(format!("{}: cannot be written: {error}", path.display()))
            })
        })
    }
}

/// The points that a path detector or a driver was given to follow.
fn reference_path(probe: &mut Probe) -> Option<Value> {
    let is_used = probe.is("source", "path") || probe.is("guide", "path");
    Some(line(
        points::parse_xy::<Vector>(&probe.bulk("path").filter(|_| is_used)?).ok()?,
    ))
}
