//! `generic_sensor_osi`: the generic sensor behind OSMP.

use serde::{Deserialize, Serialize};

use super::generic_sensor;
use super::ports::mounting;
use super::ports::osi_sensor::{self, OsiPorts, OsiSensor};
use crate::fmu::Result;
use crate::fmu::model::{DataSheet, Setup, create};
use crate::fmu::values::Values;
use crate::sensor::generic::Generic;

pub static SHEET: DataSheet = DataSheet {
    name: "generic_sensor_osi",
    description: "generic_sensor with an OSI SensorView in and SensorData out",
    variables: &[generic_sensor::parameters, osi_sensor::variables],
    composition: None,
    create: create::<OsiSensor<Objects>>,
};

/// It reports objects, and nothing else.
#[derive(Clone, Default, Serialize, Deserialize)]
struct Objects;

impl OsiPorts for Objects {
    type Family = Generic;
    type Scalars = ();

    fn configure(setup: &mut Setup) -> Result<Generic> {
        generic_sensor::family(setup, mounting::read(setup.values).angles.y)
    }

    fn extent(setup: &mut Setup) -> Result<Option<(f64, f64)>> {
        generic_sensor::extent(setup)
    }

    fn vertical_field_of_view(values: &Values) -> f64 {
        values.get(generic_sensor::VERTICAL_FIELD_OF_VIEW)
    }
}
