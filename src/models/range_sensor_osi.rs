//! `range_sensor_osi`: the range sensor behind OSMP, with its rays as lidar detections.

use serde::{Deserialize, Serialize};

use super::ports::osi_sensor::{self, OsiPorts, OsiSensor, Taken};
use super::range_sensor::{self, FIELD_OF_VIEW, MAX_RANGE, VERTICAL_FIELD_OF_VIEW};
use crate::fmu::Result;
use crate::fmu::layout::Sizes;
use crate::fmu::model::{DataSheet, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::variable::{Causality, Declaration, Start};
use crate::formats::osi::Vector3;
use crate::formats::osi::report::{ECHO_SIZE, ENVELOPE_SIZE, Echo};
use crate::formats::osi::wire::Writer;
use crate::sensor::range::{Hit, Range};

pub static SHEET: DataSheet = DataSheet {
    name: "range_sensor_osi",
    description: "range_sensor with an OSI SensorView in and SensorData out, its rays as lidar detections",
    variables: &[parameters, osi_sensor::variables],
    composition: None,
    create: create::<OsiSensor<Lidar>>,
};

/// No array bounds the number of rays here.
pub(super) fn parameters() -> Vec<Declaration> {
    let mut own = range_sensor::own_variables();
    own.retain(|declared| declared.causality == Causality::Parameter);
    for ray_count in own
        .iter_mut()
        .filter(|declared| declared.start == Start::AllRays)
    {
        ray_count.bounds.max = Some(Sizes::MAX as f64);
    }
    own
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(from = "()", into = "()")]
struct Lidar {
    /// For each detection of the sample, the id by which a hit names it and its tracking id, sorted.
    tracking_ids: Vec<(i64, u64)>,
}

/// Nothing is carried from sample to sample, so a saved state holds nothing.
impl From<()> for Lidar {
    fn from((): ()) -> Self {
        Self::default()
    }
}

impl From<Lidar> for () {
    fn from(_: Lidar) {}
}

impl OsiPorts for Lidar {
    type Family = Range;
    type Scalars = ();

    fn configure(setup: &mut Setup) -> Result<Range> {
        range_sensor::family(setup)
    }

    fn extent(setup: &mut Setup) -> Result<Option<(f64, f64)>> {
        Ok(Some((
            setup.values.get(MAX_RANGE),
            setup.values.get(FIELD_OF_VIEW),
        )))
    }

    fn vertical_field_of_view(values: &Values) -> f64 {
        values.get(VERTICAL_FIELD_OF_VIEW)
    }

    fn own_size(family: &Range) -> usize {
        ENVELOPE_SIZE + family.ray_angles().len() * ECHO_SIZE
    }

    fn write(&mut self, taken: &Taken<Range>, out: &mut Writer) {
        let angles = taken.sampler.family.ray_angles();
        if angles.is_empty() {
            return;
        }
        self.tracking_ids.clear();
        self.tracking_ids.reserve(angles.len());
        self.tracking_ids.extend(taken.tracking_ids());
        self.tracking_ids.sort_unstable();
        let tracking_id = |id: i64| {
            let place = self.tracking_ids.binary_search_by_key(&id, |entry| entry.0);
            Some(self.tracking_ids[place.ok()?].1)
        };
        let echo = |hit: &Hit| Echo {
            ray: hit.ray,
            position: Vector3::new(hit.range, angles[hit.ray], 0.0),
            tracking_id: tracking_id(hit.id),
        };
        let hits = &taken.reading.hits;
        taken.envelope.write_echoes(out, hits.iter().map(echo));
    }
}
