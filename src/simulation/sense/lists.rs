//! Links a run to a sensor that has scalar object lists.

use super::feed::Moment;
use super::link::Link;
use super::listing::{Entry, ListLimits, Listing, TraceLister};
use super::naming::Naming;
use super::recording::Recording;
use super::sensor::ChosenSensor;
use crate::error::{Result, bad_input};
use crate::fmu::values::Value;
use crate::import::description::Variable;
use crate::import::detections::ListReader;
use crate::import::instance::{Called, Instance};
use crate::import::objects::ListFeeder;
use crate::import::sample::Sample;
use crate::models::ports::record::Property;
use crate::scene::{CLEARANCE, Detection, Mounting};

pub(super) struct ListLink<'a> {
    sensor: &'a ChosenSensor,
    inputs: ListFeeder,
    outputs: ListReader,
    /// None for a table, which is a list already.
    lister: Option<Box<TraceLister>>,
    listing: Listing,
    naming: Naming,
    /// The input that takes a trace's weather, unless the user has set it.
    precipitation: Option<&'a Variable>,
    last_count: i32,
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
        let limits = ListLimits {
            capacity: inputs.capacity(),
            has_heights: fmu.find("objects.height[1]").is_some(),
            overhead_clearance: sensor.number("overheadClearance").unwrap_or(CLEARANCE),
            corridor_width: sensor.number("corridorWidth").unwrap_or(0.0),
        };
        Ok(Self {
            sensor,
            inputs,
            outputs,
            lister: is_trace.then(|| Box::new(TraceLister::new(limits))),
            listing: Listing::default(),
            naming: Naming::new(sensor.has_local_ids()),
            precipitation: fmu.find("precipitation").filter(|_| has_weather),
            last_count: 0,
        })
    }

    /// Gives the sensor the trace's mounting, unless the user has given it one. That of a trace counts
    /// from the rear axle, which is `axle_height` above the origin of a list's vehicle frame.
    fn mount(&self, instance: &mut Instance, mounting: &Mounting, axle_height: f64) -> Called {
        let Mounting { position, angles } = mounting;
        let values = [
            ("mount.x", position.x),
            ("mount.y", position.y),
            ("mount.z", position.z + axle_height),
            ("mount.roll", angles.x),
            ("mount.pitch", angles.y),
            ("mount.yaw", angles.z),
        ];
        let is_given = |name: &str| {
            self.sensor.assignment(name).is_some()
                || self.sensor.number(name).is_some_and(|value| value != 0.0)
        };
        // A preset gives a height alone, and leaves the rest to the vehicle.
        if ["mount.x", "mount.y", "mount.yaw"]
            .into_iter()
            .any(is_given)
        {
            return Ok(());
        }
        for (name, value) in values.into_iter().filter(|(name, _)| !is_given(name)) {
            if let Some(parameter) = self.sensor.fmu.description.find(name) {
                instance.set(parameter.reference, &Value::Real(value))?;
            }
        }
        Ok(())
    }
}

impl Link for ListLink<'_> {
    fn initialise(&mut self, instance: &mut Instance, first: &Moment) -> Called {
        if self.lister.is_some() {
            let mounting = first.view.mounting.filter(Mounting::is_usable);
            let axle_height = first.host().map_or(0.0, |host| host.axle_height());
            self.mount(instance, &mounting.unwrap_or_default(), axle_height)?;
        }
        instance.exit_initialisation()
    }

    fn send(
        &mut self,
        instance: &mut Instance,
        moment: &mut Moment,
        warnings: &mut Vec<String>,
    ) -> Called {
        let listing = &mut self.listing;
        if let Some(lister) = &mut self.lister {
            lister.list(moment, listing, warnings);
        } else {
            listing.carrier = moment.truth.carrier.unwrap_or_default();
            listing.entries.clear();
            listing
                .entries
                .extend(moment.truth.objects.iter().map(|&solid| Entry {
                    solid,
                    recorded_id: solid.object.id,
                    is_edge: false,
                }));
        }
        if let Some(input) = self.precipitation {
            let percent = moment.view.precipitation_percent().unwrap_or(0.0);
            instance.set(input.reference, &Value::Real(percent))?;
        }
        let solids = listing.entries.iter().map(|entry| entry.solid);
        self.inputs.put(solids, &listing.carrier);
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
        let entries = &self.listing.entries;
        (self.naming).name(self.outputs.slots(), entries, &mut sample.findings);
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
