//! Records one sensor on a recording.

use std::path::Path;

use super::{Labels, Recorder, Signal};
use crate::report::probe::Probe;
use crate::simulation::sense::Step;

/// Those of them that the sensor has are plotted.
const PLOTTED: [&str; 6] = [
    "detectionCount",
    "closest.gap",
    "lead.gap",
    "curvature",
    "heading",
    "offset",
];

pub struct SenseRecorder<'a> {
    pub recorder: Recorder<'a>,
    title: String,
    sensor: String,
    /// None before the first step.
    plotted: Option<Vec<&'static str>>,
}

impl<'a> SenseRecorder<'a> {
    pub fn new(recording: &Path, sensor: &Path, labels: &'a Labels) -> Self {
        let recording = recording.file_name().unwrap_or_default().display();
        let sensor = sensor.file_stem().unwrap_or_default().display();
        Self {
            recorder: Recorder::new(labels),
            title: format!("{sensor} on {recording}"),
            sensor: sensor.to_string(),
            plotted: None,
        }
    }

    pub fn observe(&mut self, step: Step) {
        let Self { recorder, .. } = self;
        let probes = &mut [Probe {
            name: &self.sensor,
            fmu: step.fmu,
            instance: step.instance,
        }];
        let plotted = self.plotted.get_or_insert_with(|| {
            let signal = |name: &'static str| {
                let variable = step.fmu.description.find(name)?;
                Some((name, Signal::new(name.to_owned(), variable, &mut probes[0])))
            };
            let (names, signals) = PLOTTED.into_iter().filter_map(signal).unzip();
            recorder.begin(&self.title, step.time, None, probes, signals);
            names
        });
        if !step.view.is_empty() {
            recorder.take_view(step.time, step.view, step.slot_ids);
        }
        recorder.before_step(step.time, probes);
        recorder.after_step(step.time, probes);
        let values = plotted.iter().map(|name| probes[0].number(name));
        recorder.signals(step.time, values);
    }
}
