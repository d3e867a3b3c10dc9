//! Links a run to an OSMP sensor, which takes a `SensorView` and gives a `SensorData`.

use prost::Message;

use super::feed::{Feed, Moment};
use super::link::Link;
use super::recording::Recording;
use super::sensor::ChosenSensor;
use crate::error::{Result, bad_input};
use crate::fmu::values::Value;
use crate::formats::osi::frames::Mounting;
use crate::formats::osi::messages::SensorData;
use crate::formats::osi::view::static_part;
use crate::import::description::Variable;
use crate::import::instance::{Called, Instance};
use crate::import::osmp::{Agreement, DataReader, Offer, OsmpSensor, placement};
use crate::import::sample::Sample;
use crate::models::ports::detections::SOURCES;
use crate::models::ports::record::{Property, Record};
use crate::scene::Detection;

pub(super) struct OsmpLink<'a> {
    ports: OsmpSensor<'a>,
    reader: DataReader,
    /// The seconds from the recording's first time to its second.
    cycle: Option<f64>,
    agreement: Agreement,
    /// Whether the user has yet to hear that someone else's sensor wants another cycle time.
    may_warn: bool,
    /// A sensor that does not count its samples has a new one at every step.
    sample_count: Option<&'a Variable>,
    last_count: Value,
    is_rig: bool,
}

impl<'a> OsmpLink<'a> {
    pub fn new(sensor: &'a ChosenSensor, recording: &Recording) -> Result<Self> {
        let fmu = &sensor.fmu.description;
        let ports = OsmpSensor::new(fmu)?;
        // The detections are placed by the recording's host, so the sensor must have the same one.
        if let Some(given) = sensor.assignment("ego.id") {
            bad_input!(
                "{}: ego.id cannot be set here; choose the host with --ego",
                given.origin
            );
        }
        Ok(Self {
            ports,
            reader: DataReader::new(fmu, sensor.has_local_ids()),
            cycle: Feed::new(recording, None)?.advance()?.map(|(_, step)| step),
            agreement: Agreement::default(),
            may_warn: !fmu.is_ours,
            sample_count: fmu.find("sampleCount"),
            last_count: Value::Integer(0),
            is_rig: fmu.is_rig(),
        })
    }
}

impl Link for OsmpLink<'_> {
    fn initialise(&mut self, instance: &mut Instance, first: &Moment) -> Called {
        let offer = Offer {
            mounting: first.view.mounting.filter(Mounting::is_usable),
            sensor_id: first.view.sensor_id,
            start: first.time,
            cycle: self.cycle,
        };
        let ground_truth = static_part(&first.message);
        self.agreement = self.ports.configure(instance, &ground_truth, offer)?;
        Ok(())
    }

    fn send(
        &mut self,
        instance: &mut Instance,
        moment: &mut Moment,
        warnings: &mut Vec<String>,
    ) -> Called {
        if std::mem::take(&mut self.may_warn) {
            warnings.extend(self.agreement.warning());
        }
        if moment.damage.is_none() {
            self.agreement.complete(&mut moment.message, false);
            moment.view.mounting.get_or_insert(self.agreement.mounting);
        }
        self.ports.set_view(instance, &moment.message)
    }

    fn receive(
        &mut self,
        instance: &mut Instance,
        moment: &Moment,
        sample: &mut Sample,
    ) -> std::result::Result<bool, Box<dyn std::error::Error>> {
        if let Some(variable) = self.sample_count {
            let count = instance.get(variable)?;
            if count == self.last_count {
                return Ok(false);
            }
            self.last_count = count;
        }
        self.ports.data(instance)?.clone_into(&mut sample.message);
        if sample.message.is_empty() {
            return Ok(false);
        }
        sample.data = SensorData::decode(&sample.message[..])
            .map_err(|error| format!("its output is no SensorData: {error}"))?;
        let host = moment.host().ok();
        sample.placement = host.map(|host| placement(&sample.data, host, moment.view.mounting));
        self.reader.read(sample, &moment.scene, &moment.view);
        Ok(true)
    }

    fn properties(&self) -> Vec<&'static Property<Detection>> {
        let is_reported = |it: &&Property<Detection>| self.is_rig || it.name != SOURCES.name();
        Detection::PROPERTIES.iter().filter(is_reported).collect()
    }
}
