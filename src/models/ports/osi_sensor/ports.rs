//! What a family adds to become an OSI sensor.

use std::sync::Arc;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::encoding::tracking_id;
use crate::fmu::Result;
use crate::fmu::model::Setup;
use crate::fmu::values::Values;
use crate::formats::osi::body::Body;
use crate::formats::osi::course::Network;
use crate::formats::osi::frames::Placement;
use crate::formats::osi::report::Envelope;
use crate::formats::osi::wire::Writer;
use crate::sensor::{Conditions, Family, Sampler};

/// Ties a family to OSI. A value is what it keeps from sample to sample for that.
pub(crate) trait OsiPorts:
    Clone + Default + Send + Serialize + DeserializeOwned + 'static
{
    type Family: Family<Memory: Send, Reading: Send> + Send;
    /// What its own scalar outputs show.
    type Scalars: Clone + Default + Send + Serialize + DeserializeOwned;
    /// Whether it needs the lanes in every sample, so that damaged ones spoil a view.
    const READS_ROAD: bool = false;

    fn configure(setup: &mut Setup) -> Result<Self::Family>;

    /// The range and the full angle that it needs the ground truth of, unless it needs all.
    fn extent(setup: &mut Setup) -> Result<Option<(f64, f64)>>;

    /// The full vertical angle that it needs the ground truth of.
    fn vertical_field_of_view(_values: &Values) -> f64 {
        std::f64::consts::PI
    }

    /// Readies the family for a sample.
    fn prepare(
        &mut self,
        _family: &mut Self::Family,
        _network: &Arc<Network>,
        _host: &Body,
        _placement: &Placement,
        _values: &Values,
    ) -> Result {
        Ok(())
    }

    /// How many bytes to keep ready for its own parts of the `SensorData`.
    fn own_size(_family: &Self::Family) -> usize {
        0
    }

    /// Adds its own parts to the `SensorData`.
    fn write(&mut self, _taken: &Taken<Self::Family>, _out: &mut Writer) -> Self::Scalars {
        Self::Scalars::default()
    }

    fn show(_scalars: &Self::Scalars, _values: &mut Values) {}
}

/// A sample that has just been taken.
pub(crate) struct Taken<'a, F: Family> {
    pub sampler: &'a Sampler<F>,
    /// In seconds.
    pub time: f64,
    /// What the family has measured beside the objects.
    pub reading: &'a F::Reading,
    pub conditions: Conditions,
    pub envelope: &'a Envelope,
    /// Where the sensor is, unless it has measured nothing.
    pub placement: Option<&'a Placement>,
    pub values: &'a Values,
}

impl<F: Family> Taken<'_, F> {
    /// For each detection, the id by which the reading names it, and its tracking id in the message.
    pub fn tracking_ids(&self) -> impl Iterator<Item = (i64, u64)> {
        let ids = self.sampler.settings().ids;
        let measurements = self.sampler.measurements().iter();
        measurements.map(move |seen| (seen.track.id, tracking_id(seen, ids)))
    }
}
