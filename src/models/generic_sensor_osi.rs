//! `generic_sensor_osi`: the generic sensor behind OSMP.

use serde::{Deserialize, Serialize};

use super::generic_sensor;
use super::ports::object_sensor::FamilyPorts;
use super::ports::osi_sensor::{self, OsiPorts, OsiSensor};
use crate::fmu::Result;
use crate::fmu::model::{DataSheet, Setup, create};
use crate::sensor::generic::Generic;

pub static SHEET: DataSheet = DataSheet {
    name: "generic_sensor_osi",
    description: "generic_sensor with an OSI SensorView in and SensorData out",
    variables: &[generic_sensor::parameters, osi_sensor::variables],
    create: create::<OsiSensor<Objects>>,
};

/// It reports objects, and nothing else.
#[derive(Clone, Default, Serialize, Deserialize)]
struct Objects;

impl OsiPorts for Objects {
    type Family = Generic;
    type Scalars = ();

    fn configure(setup: &mut Setup) -> Result<Generic> {
        Generic::configure(setup)
    }

    fn extent(setup: &mut Setup) -> Result<Option<(f64, f64)>> {
        generic_sensor::extent(setup)
    }
}
