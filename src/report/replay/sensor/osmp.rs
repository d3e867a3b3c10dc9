//! Follows a sensor that gives a `SensorData`.

use prost::Message;

use crate::formats::osi::frames::Placement;
use crate::formats::osi::messages::SensorData;
use crate::import::osmp::{DataReader, Port, placement};
use crate::import::sample::Sample;
use crate::report::probe::Probe;
use crate::report::replay::frame::{MountedOn, Station};
use crate::report::replay::views::Views;

pub struct OsmpFollower {
    port: Port,
    reader: DataReader,
    /// The last that it has shown.
    pub sample: Sample,
}

impl OsmpFollower {
    pub fn new(probe: &mut Probe) -> Option<Self> {
        let fmu = &probe.fmu.description;
        Some(Self {
            port: probe.data_port()?.clone(),
            reader: DataReader::under(fmu, &probe.prefix(), probe.has_local_ids()),
            sample: Sample::default(),
        })
    }

    pub fn poll(&mut self, time: f64, probe: &mut Probe, views: &Views) -> Option<f64> {
        let message = self.port.read(probe.instance).ok()?;
        if message.is_empty() || message == self.sample.message {
            return None;
        }
        message.clone_into(&mut self.sample.message);
        self.sample.data = SensorData::decode(message).ok()?;
        self.sample.placement = self.placement(views);
        self.reader
            .read(&mut self.sample, &views.scene, &views.view);
        match probe.numbers(["sampleCount", "measurementTime"]) {
            Some([count, measured]) => (count > 0.0).then_some(measured),
            None => Some(time),
        }
    }

    pub fn place(&self, views: &Views) -> Option<Station> {
        let Placement {
            ego, mount, ground, ..
        } = self.placement(views)?;
        Some(Station::on(
            &ego,
            mount,
            -ground.z,
            ego.id.map(MountedOn::Object),
        ))
    }

    fn placement(&self, views: &Views) -> Option<Placement> {
        Some(placement(
            &self.sample.data,
            views.host()?,
            views.mounting(),
        ))
    }
}
