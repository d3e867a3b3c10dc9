//! Gathers the ground truth from wherever a system has it: a source's outputs, sensors' inputs, or
//! OSI messages.

use super::frame::Frame;
use super::views::Views;
use crate::geometry::Vector;
use crate::import::objects::ObjectPorts;
use crate::import::osmp::Port;
use crate::report::probe::Probe;
use crate::report::roadway::Roadway;
use crate::report::vehicle_box::VehicleBox;
use crate::scene::{Ego, usable};

/// The variables `objects.*` of one component.
struct List {
    component: usize,
    ports: ObjectPorts,
    is_output: bool,
    /// Whether it is in the vehicle frame, as another sensor's output is.
    is_relative: bool,
}

#[derive(Default)]
pub struct Truth {
    lists: Vec<List>,
    /// The first component that gives a `SensorView`.
    source: Option<(usize, Port)>,
    pub views: Views,
    /// What each vehicle model showed before the step, with its index.
    vehicles: Vec<(usize, Ego)>,
    /// Of each vehicle that is in no list.
    pub body: VehicleBox,
}

impl Truth {
    pub fn new(probes: &mut [Probe]) -> Self {
        let list = |(component, probe): (usize, &mut Probe)| {
            Some(List {
                component,
                ports: ObjectPorts::new(&probe.fmu.description).ok()?,
                is_output: probe.has_output("objects.x[1]"),
                is_relative: probe.is("inputFrame", "vehicle"),
            })
        };
        let mut lists: Vec<_> = probes.iter_mut().enumerate().filter_map(list).collect();
        // A list that has been through a sensor is no ground truth, unless there is no other.
        if lists.iter().any(|list| !list.is_relative) {
            lists.retain(|list| !list.is_relative);
        }
        let source = probes.iter().enumerate().find_map(|(component, probe)| {
            let port = probe.fmu.description.port("OSMPSensorViewOut")?;
            Some((component, port.clone()))
        });
        Self {
            lists,
            source,
            views: Views::default(),
            vehicles: Vec::new(),
            body: VehicleBox::read(probes),
        }
    }

    pub fn has_views(&self) -> bool {
        self.source.is_some()
    }

    /// To be called before each step. Gives the part of the road that is new.
    pub fn read_view(&mut self, time: f64, probes: &mut [Probe]) -> Option<Roadway> {
        let (component, port) = self.source.as_ref()?;
        (self.views).take(time, port.read(probes[*component].instance).ok()?)
    }

    pub fn read_outputs(&mut self, probes: &mut [Probe]) -> Frame {
        let mut frame = Frame::default();
        self.views.add_to(&mut frame);
        self.read_lists(probes, true, &mut frame);
        let models = probes.iter_mut().enumerate();
        let models = models.filter(|(_, probe)| probe.has_output("ego.x"));
        self.vehicles = models
            .filter_map(|(index, probe)| Some((index, ego(probe)?)))
            .collect();
        frame
    }

    pub fn read_inputs(&mut self, probes: &mut [Probe], frame: &mut Frame) {
        self.read_lists(probes, false, frame);
        // After the lists, which may hold them.
        for &(component, ego) in &self.vehicles {
            frame.carrier(&ego, Some(probes[component].name), self.body);
        }
        // Someone else's vehicle model shows only in the inputs that it feeds.
        for probe in probes.iter_mut().filter(|probe| probe.has("ego.length")) {
            if let Some(ego) = ego(probe).filter(|ego| *ego != Ego::default()) {
                frame.carrier(&ego, None, self.body);
            }
        }
    }

    fn read_lists(&mut self, probes: &mut [Probe], outputs: bool, frame: &mut Frame) {
        for list in self
            .lists
            .iter_mut()
            .filter(|list| list.is_output == outputs)
        {
            let probe = &mut probes[list.component];
            let origin = ego(probe)
                .filter(|_| list.is_relative)
                .unwrap_or_default()
                .pose
                .axes();
            let slots = list.ports.read(probe.instance).into_iter().flatten();
            for mut solid in slots.flatten() {
                solid.object = solid.object.to_parent(&origin);
                frame.add_object(solid);
            }
        }
    }
}

/// The pose and the motion on `ego.*`, without the id.
pub fn ego(probe: &mut Probe) -> Option<Ego> {
    let pose = probe
        .pose("ego")
        .filter(|pose| usable(&[pose.position.x, pose.position.y, pose.yaw]))?;
    let [vx, vy, yaw_rate] =
        ["ego.vx", "ego.vy", "ego.yawRate"].map(|name| probe.number(name).unwrap_or(0.0));
    Some(Ego {
        id: None,
        pose,
        velocity: Vector::new(vx, vy),
        yaw_rate,
    })
}
