//! Configures an OSMP sensor, and makes the views that it gets keep to that configuration.

use super::component::Component;
use crate::error::Result;
use crate::formats::osi::frames::Mounting;
use crate::geometry::Vector3;
use crate::import::osmp::{Agreement, Offer, OsmpSensor};
use crate::simulation::system::{System, ViewLink};

/// Hands a sensor a copy of each view, with the sensor's id and mounting in it.
pub struct Relay<'a> {
    link: ViewLink<'a>,
    agreement: Agreement,
    view: Vec<u8>,
}

impl<'a> Relay<'a> {
    /// Ends the initialisation of the component with this index. Our own sensors take their
    /// mounting from their parameters and need no relay, unless the scenario gives them a `mount`.
    pub fn start(
        system: &'a System,
        components: &mut [Component],
        index: usize,
        warn: &mut dyn FnMut(&str),
    ) -> Result<Option<Self>> {
        let part = &system.parts[index];
        let Ok(sensor) = OsmpSensor::new(&part.description) else {
            components[index].preparing(|instance| instance.exit_initialisation())?;
            return Ok(None);
        };
        let is_foreign = !part.description.is_ours;
        let link = system
            .view_link(index)
            .filter(|_| is_foreign || part.mount.is_some());
        let source = link.map(|link| &components[link.source]);
        let sensor_id = source.and_then(|source| source.parameter("sensorId"));
        let offer = Offer {
            mounting: part.mount.or_else(|| mounting_of(source?)),
            sensor_id: sensor_id.map(|id| id as u64).filter(|&id| id != 0),
            start: system.schedule.start,
            cycle: Some(system.schedule.step),
        };
        let agreement =
            components[index].preparing(|instance| sensor.configure(instance, &[], offer))?;
        if let Some(warning) = agreement.warning().filter(|_| is_foreign) {
            warn(&format!("{}: {warning}", part.name));
        }
        Ok(link.map(|link| Self {
            link,
            agreement,
            view: Vec::new(),
        }))
    }

    /// To be called while outputs may be read.
    pub fn read(&mut self, components: &mut [Component], time: f64) -> Result {
        components[self.link.source].at(time, |instance| {
            self.link.output.read(instance)?.clone_into(&mut self.view);
            Ok(())
        })?;
        self.agreement.complete(&mut self.view, true);
        Ok(())
    }

    /// To be called after the connections have set their inputs.
    pub fn write(&self, components: &mut [Component], time: f64) -> Result {
        components[self.link.receiver]
            .at(time, |instance| self.link.input.set(instance, &self.view))
    }
}

/// The mounting that a source of views has been given as `mount.*`, unless that is at the origin.
fn mounting_of(source: &Component) -> Option<Mounting> {
    let vector = |names: [&str; 3]| {
        Vector3::from(names.map(|name| source.parameter(&format!("mount.{name}")).unwrap_or(0.0)))
    };
    let mounting = Mounting {
        position: vector(["x", "y", "z"]),
        angles: vector(["roll", "pitch", "yaw"]),
    };
    (mounting != Mounting::default()).then_some(mounting)
}
