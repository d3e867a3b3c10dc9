//! Records a run for the viewer, by reading its FMUs between the steps.

mod frame;
mod live;
mod log;
mod page;
mod run;
mod sense;
mod sensor;
mod signals;
mod truth;
mod views;

use std::path::Path;
use std::sync::Arc;

use frame::Frame;
pub use live::Server;
use log::{Log, Series};
pub use run::RunRecorder;
pub use sense::SenseRecorder;
use sensor::Sensor;
use serde_json::json;
use signals::Signal;
use truth::Truth;

use super::probe::Probe;
use super::roadway::Roadway;
use crate::error::{Error, Result};
use crate::geometry::Vector;
use crate::input::points;
use crate::output::write_file;

/// Gives an object's id as users know it.
pub type Labels<'a> = dyn Fn(i64) -> String + 'a;

pub struct Recorder<'a> {
    log: Arc<Log>,
    labels: Box<Labels<'a>>,
    truth: Truth,
    /// Each with the index of its FMU.
    sensors: Vec<(usize, Sensor)>,
    signals: Vec<Signal>,
    is_live: bool,
    /// What the outputs showed before the step. The inputs, read after it, are of the same time.
    draft: Option<Frame>,
}

impl<'a> Recorder<'a> {
    fn new(labels: impl Fn(i64) -> String + 'a) -> Self {
        Self {
            log: Arc::default(),
            labels: Box::new(labels),
            truth: Truth::default(),
            sensors: Vec::new(),
            signals: Vec::new(),
            is_live: false,
            draft: None,
        }
    }

    /// To be called before the run begins.
    pub fn serve(&mut self, port: u16) -> Result<Server> {
        self.is_live = true;
        Server::start(self.log.clone(), port)
    }

    /// Takes initialised FMUs. Every later call must have the same ones, in the same order.
    fn begin(
        &mut self,
        title: &str,
        start: f64,
        stop: Option<f64>,
        probes: &mut [Probe],
        signals: Vec<Signal>,
    ) {
        // Someone who watches should get every frame for as long as they fit.
        if let Some(stop) = stop.filter(|_| !self.is_live) {
            self.log.expect([start, stop]);
        }
        self.truth = Truth::new(probes);
        let mut descriptions = Vec::new();
        for (component, probe) in probes.iter_mut().enumerate() {
            if let Some(sensor) = Sensor::new(probe) {
                self.sensors.push((component, sensor));
                descriptions.push(sensor::describe(probe));
            }
        }
        self.signals = signals::limit(signals, &self.log);
        self.log.begin(json!({
            "title": title,
            "start": start,
            "stop": stop,
            "sensors": descriptions,
            "signals": self.signals,
            "paths": probes.iter_mut().filter_map(reference_path).collect::<Vec<_>>(),
        }));
        if !self.truth.has_views() {
            self.add_road(Roadway::read(probes));
        }
    }

    /// Takes the ground truth of the next step from a `SensorView`, and not from the FMUs.
    fn take_view(&mut self, time: f64, message: &[u8], slot_ids: &[u64]) {
        let road = self.truth.take_view(time, message, slot_ids);
        self.add_road(road);
    }

    fn add_road(&self, part: Option<Roadway>) {
        let Some(part) = part else { return };
        let [lanes, solid, dashed] = [part.lanes, part.solid, part.dashed]
            .map(|lines| lines.into_iter().map(line).collect::<Vec<_>>());
        let record = json!({"kind": "road", "lanes": lanes, "solid": solid, "dashed": dashed});
        self.log.add_road(&record);
    }

    fn before_step(&mut self, time: f64, probes: &mut [Probe]) {
        let road = self.truth.read_view(time, probes);
        self.add_road(road);
        let is_wanted = self.log.wants(Series::Frames, time);
        self.draft = is_wanted.then(|| self.truth.read_outputs(probes));
    }

    /// `time` is that at which the step began.
    fn after_step(&mut self, time: f64, probes: &mut [Probe]) {
        for (index, (component, sensor)) in self.sensors.iter_mut().enumerate() {
            let (probe, series) = (&mut probes[*component], Series::Samples(index));
            let fresh = sensor.poll(time, probe);
            if let Some(measured) = fresh.filter(|&measured| self.log.wants(series, measured)) {
                let mut record = json!(sensor.sample(probe, &self.truth, &self.labels));
                record["kind"] = "sample".into();
                (record["time"], record["sensor"]) = (measured.into(), index.into());
                self.log.add(series, measured, &record);
            }
        }
        if let Some(mut frame) = self.draft.take() {
            self.truth.read_inputs(probes, &mut frame);
            for (component, sensor) in &self.sensors {
                sensor.place(&mut probes[*component], &self.truth, &mut frame);
            }
            let record = frame.record(time, &self.labels);
            self.log.add(Series::Frames, time, &record);
        }
    }

    /// `values` are in the order of the signals that `begin` got.
    fn signals(&mut self, time: f64, values: impl Iterator<Item = Option<f64>>) {
        if self.log.wants(Series::Signals, time) {
            let record = signals::record(time, &self.signals, values);
            self.log.add(Series::Signals, time, &record);
        }
    }

    /// Shows a line above the view.
    pub fn note(&self, text: &str) {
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
fn reference_path(probe: &mut Probe) -> Option<serde_json::Value> {
    let is_used = probe.is("source", "path") || probe.is("guide", "path");
    Some(line(
        points::parse_xy::<Vector>(&probe.bulk("path").filter(|_| is_used)?).ok()?,
    ))
}

/// To so many decimals, and with none if it is whole, since a report holds a million numbers.
fn rounded(value: f64, decimals: u32) -> serde_json::Value {
    let factor = f64::from(10_u32.pow(decimals));
    match (value * factor).round() / factor {
        whole if whole.fract() == 0.0 && whole.abs() < 1e15 => (whole as i64).into(),
        other => other.into(),
    }
}

/// Points to the millimetre.
fn line(points: impl IntoIterator<Item = Vector>) -> serde_json::Value {
    let point = |point: Vector| json!([rounded(point.x, 3), rounded(point.y, 3)]);
    points.into_iter().map(point).collect()
}
