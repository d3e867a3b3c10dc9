//! Records a co-simulation.

use super::{Recorder, Signal};
use crate::error::Result;
use crate::fmu::layout::Base;
use crate::report::probe::{Probe, as_number};
use crate::simulation::master::{Observer, Point};
use crate::simulation::system::{Port, System};

pub struct RunRecorder<'a> {
    pub recorder: Recorder<'a>,
    title: &'a str,
    system: &'a System,
}

impl<'a> RunRecorder<'a> {
    pub fn new(title: &'a str, system: &'a System) -> Self {
        Self {
            recorder: Recorder::new(|id| id.to_string()),
            title,
            system,
        }
    }
}

impl Observer for RunRecorder<'_> {
    fn observe(&mut self, point: &mut Point) -> Result {
        let Self {
            recorder,
            title,
            system,
        } = self;
        let (schedule, probes) = (system.schedule, &mut Probe::all(point.components));
        if point.index == 0 {
            let numbers = system
                .recorded
                .iter()
                .filter(|&&port| system.variable(port).base != Base::String);
            let signal = |&port: &Port| {
                Signal::new(
                    system.name(port),
                    system.variable(port),
                    &mut probes[port.part],
                )
            };
            let signals = numbers.map(signal).collect();
            let stop = Some(schedule.stop());
            recorder.begin(title, schedule.start, stop, probes, signals);
        } else {
            recorder.after_step(schedule.time(point.index - 1), probes);
        }
        recorder.signals(
            point.time,
            point.values.iter().filter_map(as_number).map(Some),
        );
        recorder.before_step(point.time, probes);
        Ok(())
    }
}
