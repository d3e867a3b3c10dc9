//! Links a run to a sensor that has scalar object lists.

use std::collections::BTreeSet;
use std::fmt::Arguments;

use rustc_hash::FxHashMap;

use super::feed::Moment;
use super::link::Link;
use super::recording::Recording;
use super::sensor::ChosenSensor;
use super::substitutes::Substitutes;
use crate::error::{Result, bad_input};
use crate::fmu::values::Value;
use crate::formats::osi::frames::{Mounting, Placement};
use crate::import::description::Variable;
use crate::import::detections::ListReader;
use crate::import::instance::{Called, Instance};
use crate::import::objects::ListFeeder;
use crate::import::sample::{Finding, Sample, Subject};
use crate::models::ports::record::Property;
use crate::scene::CLEARANCE;
use crate::scene::{Carrier, Detection, Reason, Solid};

const MOUNT: [&str; 3] = ["mount.x", "mount.y", "mount.yaw"];

pub(super) struct ListLink<'a> {
    sensor: &'a ChosenSensor,
    inputs: ListFeeder,
    outputs: ListReader,
    is_trace: bool,
    has_local_ids: bool,
    /// The input that takes a trace's weather, unless the user has set it.
    precipitation: Option<&'a Variable>,
    /// What the list was last given, and the recording's id of each of those objects.
    carrier: Carrier,
    objects: Vec<Solid>,
    recorded_ids: Vec<i64>,
    substitutes: Substitutes,
    /// The recording's id for each substitute in the last sample. A track may outlive its object.
    detected_substitutes: FxHashMap<i64, i64>,
    last_count: i32,
    told: BTreeSet<Trouble>,
}

/// What is wrong with a message of a trace. The user is told of each kind once.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Trouble {
    Damage,
    NoHost,
    Overhead,
}

impl<'a> ListLink<'a> {
    pub fn new(
        sensor: &'a ChosenSensor,
        recording: &Recording,
        warnings: &mut Vec<String>,
    ) -> Result<Self> {
        let fmu = &sensor.fmu.description;
        let name = &fmu.name;
        if fmu.find("road.station").is_some() && fmu.find("ego.x").is_none() {
            bad_input!(
                "{name} stands on a map, and runs in a scenario; for a recording, take --sensor range_sensor --at X,Y,YAW"
            );
        }
        let inputs = ListFeeder::new(fmu)?;
        let outputs = ListReader::new(fmu)?;
        let is_trace = matches!(recording, Recording::Trace(_));
        let most = recording.most_objects();
        // A trace's host takes no slot.
        if most > inputs.capacity() + usize::from(is_trace) {
            bad_input!(
                "{name} holds {} objects, but the {} has {most} at one time; build it with --max-objects {most}",
                inputs.capacity(),
                if is_trace { "trace" } else { "recording" }
            );
        }
        warnings.extend(missing_road(sensor));
        warnings.extend(overridden_input(sensor));
        let has_weather = is_trace && sensor.assignment("precipitation").is_none();
        Ok(Self {
            sensor,
            inputs,
            outputs,
            is_trace,
            has_local_ids: sensor.has_local_ids(),
            precipitation: fmu.find("precipitation").filter(|_| has_weather),
            carrier: Carrier::default(),
            objects: Vec::new(),
            recorded_ids: Vec::new(),
            substitutes: Substitutes::default(),
            detected_substitutes: FxHashMap::default(),
            last_count: 0,
            told: BTreeSet::new(),
        })
    }

    /// Gives the sensor the trace's mounting, unless the user has given it one.
    fn mount(&self, instance: &mut Instance, mounting: &Mounting) -> Called {
        let parameters = MOUNT.map(|name| self.sensor.fmu.description.find(name));
        let is_given = |parameter: &&Variable| {
            self.sensor.assignment(&parameter.name).is_some()
                || parameter.start != Some(Value::Real(0.0))
        };
        if parameters.iter().flatten().any(is_given) {
            return Ok(());
        }
        let pose = mounting.pose();
        let values = [pose.position.x, pose.position.y, pose.yaw];
        for (parameter, value) in parameters.into_iter().zip(values) {
            if let Some(parameter) = parameter {
                instance.set(parameter.reference, &Value::Real(value))?;
            }
        }
        Ok(())
    }

    /// Lists the objects of a trace's message. With no host, the list is empty.
    fn list_view(&mut self, moment: &Moment, warnings: &mut Vec<String>) {
        let mut warn_once = |trouble, words: Arguments| {
            if self.told.insert(trouble) {
                warnings.push(format!("at {} s, {words}", moment.time));
            }
        };
        let host = match (moment.damage, moment.host()) {
            (Some(damage), _) => {
                let words = format_args!("a message is skipped: {damage}");
                return warn_once(Trouble::Damage, words);
            }
            (None, Err(cause)) => {
                let words = format_args!("{cause}; the sample is empty");
                return warn_once(Trouble::NoHost, words);
            }
            (None, Ok(host)) => host,
        };
        let placement = Placement::new(host, &Mounting::default());
        self.carrier = placement.ego.into();
        self.carrier.ego.id = None;
        self.substitutes.begin_message();
        for body in moment.scene.targets(&moment.view, host.id) {
            if placement.is_overhead(body, CLEARANCE) {
                let words = format_args!(
                    "the object {} is high above the road; a flat list leaves such objects out",
                    body.id
                );
                warn_once(Trouble::Overhead, words);
                continue;
            }
            self.recorded_ids.push(body.id.cast_signed());
            let mut solid = Solid::from(body.object());
            solid.object.id = self.substitutes.id(body);
            self.objects.push(solid);
        }
    }

    /// The recording's id of the object that the list calls `listed_id`, most likely in `slot`.
    fn recorded_id(&self, listed_id: i64, slot: usize) -> i64 {
        let is_meant = |solid: &Solid| solid.object.id == listed_id;
        let index = Some(slot).filter(|&slot| self.objects.get(slot).is_some_and(is_meant));
        match index.or_else(|| self.objects.iter().position(is_meant)) {
            Some(index) => self.recorded_ids[index],
            None => *(self.detected_substitutes.get(&listed_id)).unwrap_or(&listed_id),
        }
    }
}

impl Link for ListLink<'_> {
    fn initialise(&mut self, instance: &mut Instance, first: &Moment) -> Called {
        if let Some(mounting) = first.view.mounting.filter(Mounting::is_usable) {
            self.mount(instance, &mounting)?;
        }
        instance.exit_initialisation()
    }

    fn send(
        &mut self,
        instance: &mut Instance,
        moment: &mut Moment,
        warnings: &mut Vec<String>,
    ) -> Called {
        self.objects.clear();
        self.recorded_ids.clear();
        if self.is_trace {
            self.list_view(moment, warnings);
        } else {
            self.carrier = moment.truth.carrier.unwrap_or_default();
            self.objects.extend(&moment.truth.objects);
            (self.recorded_ids).extend(self.objects.iter().map(|solid| solid.object.id));
        }
        if let Some(input) = self.precipitation {
            let percent = moment.view.precipitation_percent().unwrap_or(0.0);
            instance.set(input.reference, &Value::Real(percent))?;
        }
        self.inputs.put(self.objects.iter().copied(), &self.carrier);
        self.inputs.set(instance)
    }

    fn receive(
        &mut self,
        instance: &mut Instance,
        moment: &Moment,
        sample: &mut Sample,
    ) -> std::result::Result<bool, Box<dyn std::error::Error>> {
        let (count, _) = self.outputs.sample(instance)?;
        if count == std::mem::replace(&mut self.last_count, count) {
            return Ok(false);
        }
        sample.findings.clear();
        if moment.truth.carrier.is_none() {
            return Ok(true);
        }
        self.outputs.fetch(instance)?;
        let mut detected_substitutes = FxHashMap::default();
        for slot in self.outputs.slots() {
            let subject = match &slot.detection {
                Some(seen) if self.has_local_ids || slot.reason == Reason::Ghost => {
                    Subject::Track(seen.object.id)
                }
                Some(seen) => {
                    let id = self.recorded_id(seen.object.id, slot.index);
                    if id != seen.object.id {
                        detected_substitutes.insert(seen.object.id, id);
                    }
                    Subject::Object(id)
                }
                None => match self.recorded_ids.get(slot.index) {
                    Some(&id) if !self.has_local_ids => Subject::Object(id),
                    _ => continue,
                },
            };
            sample.findings.push(Finding {
                subject,
                detection: slot.detection,
                reason: slot.reason,
            });
        }
        self.detected_substitutes = detected_substitutes;
        Ok(true)
    }

    fn properties(&self) -> Vec<&'static Property<Detection>> {
        self.outputs.properties()
    }
}

/// A warning for a sensor that measures along a road, and has been built with none but its default.
fn missing_road(sensor: &ChosenSensor) -> Option<String> {
    let fmu = &sensor.fmu.description;
    let is_given = |name| sensor.assignment(name).is_some();
    if !sensor.is_configured || is_given("map") || is_given("path") {
        None
    } else if fmu.find("path").is_some() {
        Some("the path is the x axis, and not the recording's road; give that with --set path=FILE, or for the lanes of an OSI trace take path_detector_osi".to_owned())
    } else {
        fmu.find("map").map(|_| {
            format!(
                "{} measures on its default map, and not on the recording's road; give that with --set map=FILE",
                fmu.name
            )
        })
    }
}

/// A warning for a setting of an input that the recording sets at every step.
fn overridden_input(sensor: &ChosenSensor) -> Option<String> {
    let is_recorded = |name: &str| name.starts_with("ego.") || name.starts_with("objects.");
    let given = (sensor.assignments.iter()).find(|given| is_recorded(&given.name))?;
    Some(format!(
        "{}: {} has no effect, because the recording gives it",
        given.origin, given.name
    ))
}
