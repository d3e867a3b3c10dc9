//! Actors as users write them.

use serde::Deserialize;

use crate::input::names::{plain_name, suggest};
use crate::input::number::within;
use crate::input::units;
use crate::road::Side;
use crate::scene::Class;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Script {
    pub id: Option<i32>,
    class: Option<String>,
    length: Option<f64>,
    width: Option<f64>,
    height: Option<f64>,
    z: Option<f64>,
    pub lanelet: Option<Id>,
    pub station: Option<f64>,
    pub offset: Option<f64>,
    pub x: Option<f64>,
    pub y: Option<f64>,
    #[serde(default, deserialize_with = "units::angle")]
    pub yaw: Option<f64>,
    #[serde(default, deserialize_with = "units::speed")]
    pub speed: f64,
    #[serde(default)]
    pub actions: Vec<Action>,
}

/// Ids above 2⁵³ are safer in JSON as text.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a whole number")]
pub enum Id {
    Number(i64),
    Text(String),
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields, rename = "do", rename_all = "camelCase")]
pub enum Action {
    Stop {
        time: f64,
        deceleration: Option<f64>,
    },
    ChangeSpeed {
        time: f64,
        #[serde(deserialize_with = "units::speed")]
        to: f64,
        acceleration: Option<f64>,
    },
    ChangeLane {
        time: f64,
        to: Side,
        duration: Option<f64>,
    },
}

impl Action {
    pub fn time(&self) -> f64 {
        let (Self::Stop { time, .. }
        | Self::ChangeSpeed { time, .. }
        | Self::ChangeLane { time, .. }) = *self;
        time
    }
}

impl Script {
    /// The z of its centre and its height, unless it gives neither.
    pub fn heights(&self) -> Result<Option<(f64, f64)>, String> {
        let given = self.height.filter(|&height| height != 0.0);
        if given.is_none() && self.z.is_none() {
            return Ok(None);
        }
        let (class, ..) = self.body()?;
        let height = within("height", given.unwrap_or(class.usual_height()), 0.0, 100.0)?;
        let z = within("z", self.z.unwrap_or(height / 2.0), -1000.0, 1000.0)?;
        Ok(Some((z, height)))
    }

    /// Its class, length and width.
    pub fn body(&self) -> Result<(Class, f64, f64), String> {
        let name = &*plain_name(self.class.as_deref().unwrap_or("car"));
        let Some(&(class, _)) = Class::NAMED.iter().find(|(_, known)| *known == name) else {
            let nearest = suggest(name, Class::NAMED.map(|(_, known)| known));
            return Err(format!("there is no class `{name}`{nearest}"));
        };
        let (length, width) = class.usual_footprint();
        Ok((
            class,
            within("length", self.length.unwrap_or(length), 0.0, 100.0)?,
            within("width", self.width.unwrap_or(width), 0.0, 100.0)?,
        ))
    }
}
