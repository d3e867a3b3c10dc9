//! What a run needs of a sensor's interface, be that scalar lists or OSMP ports.

use super::feed::Moment;
use crate::import::instance::{Called, Instance};
use crate::import::sample::Sample;
use crate::models::ports::record::Property;
use crate::scene::Detection;

pub(super) trait Link {
    /// Ends the initialisation of an instance that has its settings.
    fn initialise(&mut self, instance: &mut Instance, first: &Moment) -> Called;

    /// Sets the inputs for the step that begins at `moment`.
    fn send(
        &mut self,
        instance: &mut Instance,
        moment: &mut Moment,
        warnings: &mut Vec<String>,
    ) -> Called;

    /// Reads the outputs after that step, and tells whether they hold a new sample.
    fn receive(
        &mut self,
        instance: &mut Instance,
        moment: &Moment,
        sample: &mut Sample,
    ) -> Result<bool, Box<dyn std::error::Error>>;

    /// Those that the sensor's detections have.
    fn properties(&self) -> Vec<&'static Property<Detection>>;
}
