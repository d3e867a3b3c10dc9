//! Records one sensor on a recording.

use std::path::Path;

use super::frame::{Frame, Station};
use super::log::Series;
use super::recorder::Recorder;
use super::sensor::{FollowedSensor, SampleWriter, describe};
use super::signals::Signal;
use super::views::Views;
use crate::geometry::Pose;
use crate::import::library::Fmu;
use crate::report::probe::Probe;
use crate::report::roadway::Roadway;
use crate::report::vehicle_box::VehicleBox;
use crate::simulation::sense::{Recording, Step, Truth};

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
    name: String,
    fmu: &'a Fmu,
    /// For the road and the outlines, which the typed truth does not hold.
    views: Views,
    /// None before the first step.
    sensor: Option<Started>,
}

/// What is known of the sensor once it runs.
struct Started {
    plotted: Vec<&'static str>,
    samples: SampleWriter,
    /// In the vehicle frame.
    mount: Pose,
    /// Above the ground, in metres.
    height: f64,
    /// Those of a rig that have outputs of their own.
    members: Vec<FollowedSensor>,
}

impl<'a> SenseRecorder<'a> {
    /// The sensor is called by the stem of `name`.
    pub fn new(recording: &'a Recording, fmu: &'a Fmu, name: &Path) -> Self {
        let file = recording.path().file_name().unwrap_or_default().display();
        let name = name.file_stem().unwrap_or_default().display();
        Self {
            recorder: Recorder::new(|id| recording.label(id)),
            title: format!("{name} on {file}"),
            name: name.to_string(),
            fmu,
            views: Views::default(),
            sensor: None,
        }
    }

    pub fn observe(&mut self, step: Step) {
        let Step { time, truth, .. } = step;
        let recorder = &mut self.recorder;
        let probe = &mut Probe::new(&self.name, self.fmu, step.instance);
        // A trace's ids do not fit a list, whose objects are therefore numbered anew.
        let has_true_ids = step.view.is_empty() || probe.data_port().is_some();
        let begin = || begin(recorder, &self.title, time, probe, has_true_ids);
        let sensor = self.sensor.get_or_insert_with(begin);
        if !step.view.is_empty() {
            recorder.add_road(self.views.take(time, step.view));
            recorder.add_outlines(time, self.views.new_outlines());
        }
        if let Some(sample) = step.sample {
            if let Some(placement) = &sample.placement {
                sensor.mount = placement.mount;
                sensor.height = -placement.ground.z;
            }
            if recorder.wants(Series::Samples(0), time) {
                let targets = truth.targets().map(|solid| solid.object.id);
                let record = (sensor.samples).record(sample, targets, probe, &recorder.labels);
                recorder.add_sample(0, time, record);
            }
        }
        for member in &mut sensor.members {
            member.record(time, probe, &self.views, recorder);
        }
        if recorder.wants(Series::Frames, time) {
            let mut frame = frame(truth, sensor);
            for member in &sensor.members {
                member.place(probe, &self.views, VehicleBox::default(), &mut frame);
            }
            recorder.add_frame(time, &frame);
        }
        recorder.signals(time, sensor.plotted.iter().map(|name| probe.number(name)));
    }
}

fn begin(
    recorder: &mut Recorder,
    title: &str,
    time: f64,
    probe: &mut Probe,
    has_true_ids: bool,
) -> Started {
    let signal = |name: &'static str| {
        let variable = probe.fmu.description.find(name)?;
        Some((name, Signal::new(name.to_owned(), variable, probe)))
    };
    let (plotted, signals) = PLOTTED.into_iter().filter_map(signal).unzip();
    let is_anonymous = probe.has_local_ids();
    let mut sensors = vec![describe(probe, is_anonymous)];
    let members = FollowedSensor::members(probe, has_true_ids, &mut sensors);
    let probes = std::slice::from_mut(probe);
    recorder.begin(title, time, None, probes, sensors, signals);
    recorder.add_road(Roadway::read(probes));
    Started {
        plotted,
        samples: SampleWriter::new(probe),
        mount: probe.pose("mount").unwrap_or_default(),
        height: probe.number("mount.z").unwrap_or(0.0),
        members,
    }
}

fn frame(truth: &Truth, sensor: &Started) -> Frame {
    let mut frame = Frame::default();
    frame.stand_on(&truth.carrier.unwrap_or_default());
    for solid in &truth.objects {
        frame.add_object(*solid);
    }
    let ego = truth.carrier.map(|carrier| carrier.ego);
    let station = ego.filter(|ego| ego.is_usable()).map(|ego| {
        let carrier = frame.carrier(&ego, None, VehicleBox::default());
        Station::on(&ego, sensor.mount, sensor.height, Some(carrier))
    });
    frame.add_sensor(station);
    frame
}
