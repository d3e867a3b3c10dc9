//! `referee_osi`: gaps and collisions of the host vehicle of an OSI `SensorView`.

use serde::{Deserialize, Serialize};

use super::ports::{ego, judgement};
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::variable::{Binary, Causality, binary, variables};
use crate::fmu::{Error, Result};
use crate::formats::osi::unsigned_id;
use crate::world::{Referee, RefereeSettings, ViewMemory, ViewReferee};

pub static SHEET: DataSheet = DataSheet {
    name: "referee_osi",
    description: "referee with an OSI SensorView in, whose host vehicle it judges",
    variables: &[messages, judgement::variables, || {
        vec![ego::ID.declare("The host vehicle's id; left at its start, the view names it")]
    }],
    composition: None,
    create: create::<OsiReferee>,
};

variables! {
    fn messages;
    /// The SensorView to judge.
    VIEW: Binary = binary(Causality::Input, 900, "OSMPSensorViewIn", "SensorView");
}

#[derive(Clone)]
struct OsiReferee {
    referee: ViewReferee,
    has_stepped: bool,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    views: ViewMemory,
    has_stepped: bool,
}

impl Model for OsiReferee {
    type Stored = Stored;

    fn new(setup: &mut Setup) -> Result<Self> {
        let settings = RefereeSettings {
            overhead_clearance: setup.values.get(judgement::OVERHEAD_CLEARANCE),
            ..RefereeSettings::default()
        };
        Ok(Self {
            referee: ViewReferee::new(Referee::new(settings).map_err(Error::new)?),
            has_stepped: false,
        })
    }

    fn step(&mut self, time: f64, _step: f64, values: &mut Values, log: &mut Log) -> Result {
        let host_id = Some(values.get(ego::ID)).filter(|&id| id != i32::MIN);
        let host_id = host_id.map(|id| unsigned_id(id.into()));
        // OSMP's outputs start at 0, so a source has no view yet when all take their first step.
        let is_first = !std::mem::replace(&mut self.has_stepped, true);
        let judged = match values.message(VIEW) {
            Ok([]) if is_first => Ok(()),
            Ok([]) => Err("there is no message".to_owned()),
            Ok(message) => self.referee.judge(time, message, host_id),
            Err(error) => Err(error.to_string()),
        };
        if let Err(cause) = judged {
            let message = format_args!("at {time} s, {}: {cause}; that is not judged", VIEW.name());
            log.warn_once("unusable view", message);
        }
        judgement::show(self.referee.judgement(), values);
        Ok(())
    }

    fn save(&self) -> Stored {
        Stored {
            views: self.referee.save(),
            has_stepped: self.has_stepped,
        }
    }

    fn restore(&mut self, stored: Stored) -> Result {
        self.referee.restore(stored.views);
        self.has_stepped = stored.has_stepped;
        Ok(())
    }
}
