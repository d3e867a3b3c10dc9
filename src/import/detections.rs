//! Reads an object sensor's list from its FMU.

use super::bank::{self, Bank};
use super::description::Description;
use super::instance::{Called, Instance};
use super::records::{Records, add, add_array};
use crate::error::Result;
use crate::fmu::layout::Base;
use crate::models::ports::detections::{REASON, STATUS};
use crate::models::ports::record::Property;
use crate::scene::{Detection, Reason, Slot};

/// The outputs `detections.*` of one sensor.
pub struct ListReader {
    list: Bank,
    detections: Records<Detection>,
    statuses: Vec<bank::Slot>,
    reasons: Vec<bank::Slot>,
    clock: Bank,
    sample_count: bank::Slot,
    measurement_time: bank::Slot,
}

impl ListReader {
    /// Refuses an FMU that is not an object sensor.
    pub fn new(fmu: &Description) -> Result<Self> {
        Self::under(fmu, "")
    }

    /// For the list whose variables' names begin with `prefix`, as those of a rig's member do.
    pub fn under(fmu: &Description, prefix: &str) -> Result<Self> {
        let named = |name: &str| format!("{prefix}{name}");
        let length = fmu.array(&named("detections.x")).len().max(1);
        let mut list = Bank::default();
        let mut clock = Bank::default();
        Ok(Self {
            detections: Records::list(fmu, prefix, &mut list, length)?,
            statuses: add_array(fmu, &mut list, &named(STATUS.name()), Base::Integer, length)?,
            reasons: add_array(fmu, &mut list, &named(REASON.name()), Base::Integer, length)?,
            sample_count: add(fmu, &mut clock, &named("sampleCount"), Base::Integer)?,
            measurement_time: add(fmu, &mut clock, &named("measurementTime"), Base::Real)?,
            list,
            clock,
        })
    }

    /// Those that this sensor reports.
    pub fn properties(&self) -> Vec<&'static Property<Detection>> {
        self.detections.properties().collect()
    }

    /// The number of the sample now shown, and when it was measured.
    pub fn sample(&mut self, instance: &mut Instance) -> Called<(i32, f64)> {
        self.clock.get(instance)?;
        let number = self.clock.number(self.sample_count) as i32;
        Ok((number, self.clock.number(self.measurement_time)))
    }

    /// Gets the list from the instance.
    pub fn fetch(&mut self, instance: &mut Instance) -> Called {
        self.list.get(instance)
    }

    /// The slots of the list last fetched that hold a detection or a reason, in order.
    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        (0..self.statuses.len()).filter_map(|index| {
            let is_detected = self.list.number(self.statuses[index]) != 0.0;
            let reason = Reason::from_code(self.list.number(self.reasons[index]) as i32);
            (is_detected || reason != Reason::None).then(|| Slot {
                index,
                detection: is_detected.then(|| self.detections.read(&self.list, index)),
                reason,
            })
        })
    }
}
