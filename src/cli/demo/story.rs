//! Tells what happens in the demo's scene, from the outputs of its FMUs.

use std::fmt;

use crate::error::Result;
use crate::report::probe::Probe;
use crate::scene::Status;
use crate::simulation::master::{Observer, Point};

/// The events of the run. The stopped car is the scene's second actor, and so in slot 2.
#[derive(Default)]
pub struct Story {
    /// What the radar, the driver and the car do, each with its time.
    events: Vec<(f64, String)>,
    /// When the rig first has the stopped car as its lead.
    fusion: Option<(f64, String)>,
}

impl fmt::Display for Story {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut events = self.events.clone();
        events.extend(self.fusion.clone());
        events.sort_by(|a, b| a.0.total_cmp(&b.0));
        (events.iter()).try_for_each(|(time, event)| writeln!(out, "  {time:5.2} s  {event}"))
    }
}

impl Observer for Story {
    fn observe(&mut self, point: &mut Point) -> Result {
        let mut probes = Probe::all(point.components);
        let mut read = |component: &str, name: &str| {
            let probe = probes.iter_mut().find(|probe| probe.name == component);
            probe
                .and_then(|probe| probe.number(name))
                .unwrap_or(f64::NAN)
        };
        if self.fusion.is_none()
            && read("rig", "lead.valid") == 1.0
            && read("rig", "lead.rangeRate") < -10.0
        {
            let gap = read("rig", "lead.gap");
            let event = format!(
                "the rig of five radars and a camera has it as a fused track in the ego's path, {gap:.0} m ahead"
            );
            self.fusion = Some((point.time, event));
        }
        let speed = read("car", "ego.vx");
        let gap = read("radar", "lead.gap");
        let lead = read("radar", "lead.id");
        let mut time = point.time;
        let status = read("radar", "detections.status[2]");
        let event = match self.events.len() {
            0 if read("radar", "lead.valid") == 1.0 => {
                format!("the ego follows car {lead} at {speed:.0} m/s, {gap:.0} m behind it")
            }
            1 if status == f64::from(Status::New as u8) => {
                // As the report and the table of detections have it, before the radar's latency.
                time = read("radar", "measurementTime");
                let [id, gap] =
                    ["id", "gap"].map(|name| read("radar", &format!("detections.{name}[2]")));
                format!(
                    "car {lead} pulls out, and the stopped car {id} is newly detected, {gap:.0} m ahead"
                )
            }
            2 if read("driver", "command.acceleration") < -2.0 => {
                format!("the driver brakes, {gap:.0} m from it")
            }
            3 if speed < 0.5 => format!("the ego comes to a stop, {gap:.1} m behind it"),
            _ => return Ok(()),
        };
        self.events.push((time, event));
        Ok(())
    }
}
