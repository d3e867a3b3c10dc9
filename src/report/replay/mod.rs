//! Records a run for the viewer, by reading its FMUs between the steps.

mod frame;
mod live;
mod log;
mod page;
mod run;
mod sensor;
mod signals;
mod truth;

use std::path::Path;
use std::sync::Arc;

use frame::Frame;
pub use live::Server;
use log::{Log, Series};
pub use run::RunRecorder;
use sensor::Sensor;
use serde_json::json;
pub use signals::Signal;
use truth::Truth;

use super::probe::Probe;
use super::roadway::Roadway;
use crate::geometry::Vector;
use crate::host::output::write_file;
use crate::host::{Error, Result};
use crate::input::points;

/// Gives an object's id as users know it.
type Labels<'a> = dyn Fn(i64) -> String + 'a;

pub struct Recorder<'a> {
    log: Arc<Log>,
    labels: Box<Labels<'a>>,
    truth: Truth,
    sensors: Vec<Sensor>,
    signals: Vec<Signal>,
    /// What the outputs showed before the step. The inputs, read after it, are of the same time.
    draft: Option<Frame>,
}

impl<'a> Recorder<'a> {
    pub fn new(labels: impl Fn(i64) -> String + 'a) -> Self {
        Self {
            log: Arc::default(),
            labels: Box::new(labels),
            truth: Truth::default(),
            sensors: Vec::new(),
            signals: Vec::new(),
            draft: None,
        }
    }

    pub fn serve(&self, port: u16) -> Result<Server> {
        Server::start(self.log.clone(), port)
    }

    /// Takes initialised FMUs. Every later call must have the same ones, in the same order.
    pub fn begin(
        &mut self,
        title: &str,
        [start, stop]: [f64; 2],
        probes: &mut [Probe],
        signals: Vec<Signal>,
    ) {
        self.truth = Truth::new(probes);
        let sensors = probes.iter_mut().enumerate();
        self.sensors = sensors
            .filter_map(|(index, probe)| Sensor::new(index, probe))
            .collect();
        self.signals = signals::limit(signals, &self.log);
        let sensors: Vec<_> = self
            .sensors
            .iter()
            .map(|sensor| &sensor.description)
            .collect();
        self.log.begin(json!({
            "title": title,
            "start": start,
            "stop": stop,
            "sensors": sensors,
            "signals": self.signals,
            "paths": probes.iter_mut().filter_map(reference_path).collect::<Vec<_>>(),
        }));
        if let Some(roadway) = Roadway::read(probes) {
            self.add_road(start, &roadway);
        }
    }

    fn add_road(&self, time: f64, roadway: &Roadway) {
        let [lanes, solid, dashed] =
            [&roadway.lanes, &roadway.solid, &roadway.dashed].map(|lines| {
                lines
                    .iter()
                    .map(|points| line(points.iter().copied()))
                    .collect::<Vec<_>>()
            });
        let record =
            json!({"kind": "road", "time": time, "lanes": lanes, "solid": solid, "dashed": dashed});
        self.log.add_for_good(&record);
    }

    pub fn before_step(&mut self, time: f64, probes: &mut [Probe]) {
        let is_wanted = self.log.wants(Series::Frames, time);
        self.draft = is_wanted.then(|| self.truth.read_outputs(probes));
    }

    /// `time` is that at which the step began.
    pub fn after_step(&mut self, time: f64, probes: &mut [Probe]) {
        if let Some(mut frame) = self.draft.take() {
            self.truth.read_inputs(probes, &mut frame);
            for sensor in &self.sensors {
                sensor.place(&mut probes[sensor.component], self.truth.body(), &mut frame);
            }
            self.log
                .add(Series::Frames, time, &frame.record(time, &self.labels));
        }
        for (index, sensor) in self.sensors.iter_mut().enumerate() {
            let probe = &mut probes[sensor.component];
            let series = Series::Samples(index);
            let fresh = sensor
                .poll(time, probe)
                .filter(|&measured| self.log.wants(series, measured));
            if let Some(measured) = fresh {
                let mut record = sensor.record(measured, probe, &self.labels);
                record["sensor"] = index.into();
                self.log.add(series, measured, &record);
            }
        }
    }

    /// `values` are in the order of the signals that `begin` got.
    pub fn signals(&mut self, time: f64, values: impl Iterator<Item = Option<f64>>) {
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
