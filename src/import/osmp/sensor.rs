//! Drives anyone's OSMP sensor: a `SensorView` goes in, and a `SensorData` comes out.

use super::agreement::{Agreement, Offer};
use crate::error::{Result, bad_input};
use crate::import::description::{Description, Port};
use crate::import::instance::{Called, Instance};

pub struct OsmpSensor<'a> {
    fmu: &'a Description,
    view: &'a Port,
    data: &'a Port,
}

impl<'a> OsmpSensor<'a> {
    /// Refuses an FMU that lacks either port.
    pub fn new(fmu: &'a Description) -> Result<Self> {
        let port = |prefix, causality| match fmu.port(prefix) {
            Some(port) if port.causality == causality => Ok(port),
            _ => bad_input!(
                "{} is not an OSMP sensor: it has no binary {causality} {prefix}",
                fmu.name
            ),
        };
        Ok(Self {
            fmu,
            view: port("OSMPSensorViewIn", "input")?,
            data: port("OSMPSensorDataOut", "output")?,
        })
    }

    /// Ends the initialisation of an instance that is in that mode and has its settings. It gets
    /// the static `ground_truth`, which may be empty, and the configuration that it asks for, as far
    /// as the `offer` leaves that open.
    pub fn configure(
        &self,
        instance: &mut Instance,
        ground_truth: &[u8],
        offer: Offer,
    ) -> Called<Agreement> {
        if let Some(port) = self.fmu.port("OSMPGroundTruthInit") {
            port.set(instance, ground_truth)?;
        }
        let mut configuration = Vec::new();
        if let Some(request) = self.fmu.port("OSMPSensorViewInConfigRequest") {
            configuration.extend(request.read(instance)?);
        }
        let agreement = Agreement::reach(offer, &mut configuration);
        if let Some(answer) = self.fmu.port("OSMPSensorViewInConfig") {
            answer.set(instance, &configuration)?;
        }
        instance.exit_initialisation()?;
        Ok(agreement)
    }

    /// Hands over an encoded `SensorView`, which the caller keeps until the step has been taken.
    pub fn set_view(&self, instance: &mut Instance, view: &[u8]) -> Called {
        self.view.set(instance, view)
    }

    /// Takes one step on an encoded `SensorView`.
    pub fn step(&self, instance: &mut Instance, view: &[u8], time: f64, step: f64) -> Called {
        self.set_view(instance, view)?;
        instance.step(time, step)
    }

    /// The encoded `SensorData`, which is empty if the sensor shows none.
    pub fn data<'b>(&self, instance: &'b mut Instance) -> Called<&'b [u8]> {
        self.data.read(instance)
    }
}
