//! Measures a sensor's chance of detection through its FMU, by showing it one object again and again.

use crate::error::{Error, Result};
use crate::fmu::values::Value;
use crate::formats::osi::body::{AXLE_HEIGHT, Body};
use crate::formats::osi::view::View;
use crate::formats::osi::{Vector3, stamp};
use crate::geometry::Pose;
use crate::import::description::{Description, Variable};
use crate::import::instance::{Called, Instance};
use crate::import::library::Fmu;
use crate::import::objects::ListFeeder;
use crate::import::osmp::{Offer, OsmpSensor};
use crate::scene::{Carrier, Class, Object};
use crate::sensor::Fault;

/// In seconds. Trials are so far apart that each is a new sample, and no run of misses spans two.
const INTERVAL: f64 = 100.0;

/// With these settings a sample reports just what the sensor has detected in it.
const UNFILTERED: [(&str, Value); 5] = [
    ("latency", Value::Real(0.0)),
    ("ghostRate", Value::Real(0.0)),
    ("track.hits", Value::Integer(1)),
    ("track.samples", Value::Integer(1)),
    ("track.coastTime", Value::Real(0.0)),
];

/// The item `truth` of a rig's `fusion`, under which it reports just what its members do.
const BY_TRUE_ID: Value = Value::Integer(2);

/// A sensor on a vehicle that rests at the origin, with one object of a usual size before it.
pub struct Trials<'a> {
    instance: Instance<'a>,
    inputs: Inputs<'a>,
    detection_count: &'a Variable,
    object: Object,
    time: f64,
}

enum Inputs<'a> {
    Lists(Box<ListFeeder>),
    Osmp {
        ports: OsmpSensor<'a>,
        view: Box<View>,
        message: Vec<u8>,
    },
}

impl<'a> Trials<'a> {
    /// Starts a new instance of the FMU, with the settings that `original` has. Of a rig, only
    /// the `member` sees.
    pub fn new(
        fmu: &'a Fmu,
        original: &mut Instance,
        member: Option<&str>,
        class: Class,
    ) -> Result<Self> {
        let description = &fmu.description;
        let inputs = if description.ports.is_empty() {
            Inputs::Lists(Box::new(ListFeeder::of_one_object(description)?))
        } else {
            Inputs::Osmp {
                ports: OsmpSensor::new(description)?,
                view: Box::default(),
                message: Vec::new(),
            }
        };
        let name = &description.name;
        let lacks_count = || Error::BadInput(format!("{name} has no output detectionCount"));
        let instance = start(fmu, original, member, &inputs);
        let (length, width) = class.usual_footprint();
        Ok(Self {
            detection_count: description.find("detectionCount").ok_or_else(lacks_count)?,
            instance: instance.map_err(|error| Error::Failed(format!("{name}: {error}")))?,
            inputs,
            object: Object {
                id: 1,
                length,
                width,
                class,
                ..Object::default()
            },
            time: 0.0,
        })
    }

    /// In how many of `count` samples the object is detected at `pose` in the vehicle frame.
    pub fn hits(&mut self, pose: Pose, count: usize) -> Result<usize> {
        self.object.pose = pose;
        let hits = (0..count).map(|index| self.trial(index == 0).map(usize::from));
        (hits.sum::<Called<_>>()).map_err(|error| Error::Failed(error.to_string()))
    }

    fn trial(&mut self, has_moved: bool) -> Called<bool> {
        match &mut self.inputs {
            Inputs::Lists(list) if has_moved => {
                list.put([self.object.into()].into_iter(), &Carrier::default());
                list.set(&mut self.instance)?;
            }
            Inputs::Lists(_) => {}
            Inputs::Osmp {
                ports,
                view,
                message,
            } => {
                let mut host = Body::standing(&Object::default());
                host.to_rear = Vector3::z() * (AXLE_HEIGHT - host.position.z);
                view.clear();
                view.stamp = Some(stamp(self.time));
                view.host_id = Some(host.id);
                view.add(host);
                view.add(Body::standing(&self.object));
                message.clear();
                view.write(message);
                ports.set_view(&mut self.instance, message)?;
            }
        }
        self.instance.step(self.time, INTERVAL)?;
        self.time += INTERVAL;
        // What it says of a scene that is made up concerns nobody.
        self.instance.take_warnings();
        Ok(self.instance.get(self.detection_count)? != Value::Integer(0))
    }
}

fn start<'a>(
    fmu: &'a Fmu,
    original: &mut Instance,
    member: Option<&str>,
    inputs: &Inputs,
) -> Called<Instance<'a>> {
    let description = &fmu.description;
    let mut instance = Instance::new(fmu, &description.name)?;
    instance.enter_initialisation(0.0)?;
    for variable in (description.variables.iter()).filter(|it| is_setting(description, it)) {
        let value = original.get(variable)?;
        if Some(&value) != variable.start.as_ref() {
            instance.set(variable.reference, &value)?;
        }
    }
    let mut changes = Vec::from(UNFILTERED.map(|(name, value)| (name.to_owned(), value)));
    if let Some(member) = member {
        changes = vec![
            ("latency".to_owned(), Value::Real(0.0)),
            ("fusion".to_owned(), BY_TRUE_ID),
        ];
        changes.extend(UNFILTERED.map(|(name, value)| (format!("{member}.{name}"), value)));
        let others = description
            .members()
            .into_iter()
            .filter(|other| *other != member);
        changes.extend(others.map(|other| {
            (
                format!("{other}.fault"),
                Value::Integer(Fault::Blind as i32),
            )
        }));
    }
    for (name, value) in &changes {
        if let Some(variable) = description.find(name) {
            instance.set(variable.reference, value)?;
        }
    }
    match inputs {
        Inputs::Lists(_) => instance.exit_initialisation()?,
        Inputs::Osmp { ports, .. } => _ = ports.configure(&mut instance, &[], Offer::default())?,
    }
    Ok(instance)
}

/// Whether it is a parameter, or an input that is no part of the scene, such as the weather.
fn is_setting(fmu: &Description, variable: &Variable) -> bool {
    let is_scene = ["ego.", "objects."].map(|prefix| variable.name.starts_with(prefix));
    ["parameter", "input"].contains(&variable.causality.as_str())
        && !is_scene.contains(&true)
        && fmu.port_of(variable).is_none()
}
