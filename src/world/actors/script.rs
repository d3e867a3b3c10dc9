//! Actors as users write them.

use serde::Deserialize;

use crate::input::names::{plain_name, suggest};
use crate::input::number::within;
use crate::input::units;
use crate::road::{Network, Side};
use crate::scene::Class;

/// What an action that does not say takes: m/s², m/s² and seconds.
const DECELERATION: f64 = 6.0;
const ACCELERATION: f64 = 2.0;
const LANE_CHANGE: f64 = 3.0;
pub const MAX_SPEED: f64 = 200.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Script {
    pub id: Option<i32>,
    class: Option<String>,
    #[serde(default, deserialize_with = "units::optional_length")]
    length: Option<f64>,
    #[serde(default, deserialize_with = "units::optional_length")]
    width: Option<f64>,
    #[serde(default, deserialize_with = "units::optional_length")]
    height: Option<f64>,
    #[serde(default, deserialize_with = "units::optional_length")]
    z: Option<f64>,
    pub lanelet: Option<Id>,
    #[serde(default, deserialize_with = "units::optional_length")]
    pub station: Option<f64>,
    #[serde(default, deserialize_with = "units::optional_length")]
    pub offset: Option<f64>,
    road: Option<Id>,
    lane: Option<i32>,
    #[serde(default, deserialize_with = "units::optional_length")]
    s: Option<f64>,
    #[serde(default, deserialize_with = "units::optional_length")]
    pub x: Option<f64>,
    #[serde(default, deserialize_with = "units::optional_length")]
    pub y: Option<f64>,
    #[serde(default, deserialize_with = "units::angle")]
    pub yaw: Option<f64>,
    #[serde(default, deserialize_with = "units::speed")]
    pub speed: f64,
    #[serde(default)]
    pub actions: Vec<WrittenAction>,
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
pub enum WrittenAction {
    Stop {
        #[serde(default, deserialize_with = "units::optional_time")]
        time: Option<f64>,
        when: Option<When>,
        #[serde(default, deserialize_with = "units::optional_acceleration")]
        deceleration: Option<f64>,
    },
    ChangeSpeed {
        #[serde(default, deserialize_with = "units::optional_time")]
        time: Option<f64>,
        when: Option<When>,
        #[serde(deserialize_with = "units::speed")]
        to: f64,
        #[serde(default, deserialize_with = "units::optional_acceleration")]
        acceleration: Option<f64>,
    },
    ChangeLane {
        #[serde(default, deserialize_with = "units::optional_time")]
        time: Option<f64>,
        when: Option<When>,
        to: Side,
        #[serde(default, deserialize_with = "units::optional_time")]
        duration: Option<f64>,
    },
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct When {
    #[serde(default, deserialize_with = "units::optional_length")]
    distance: Option<f64>,
    #[serde(default, deserialize_with = "units::optional_time")]
    time_to_collision: Option<f64>,
    #[serde(default, deserialize_with = "units::optional_share")]
    meet_at_overlap: Option<f64>,
}

/// An action whose numbers are all within their bounds.
#[derive(Clone, Copy, Debug)]
pub struct Action {
    /// When it starts, in seconds. With a condition, the earliest that it may start.
    pub time: f64,
    pub condition: Option<Condition>,
    pub manoeuvre: Manoeuvre,
}

#[derive(Clone, Copy, Debug)]
pub enum Manoeuvre {
    /// To `target` in m/s, at `rate` in m/s².
    Speed { target: f64, rate: f64 },
    /// To the next lane on one side, in `duration` seconds.
    Lane { side: Side, duration: f64 },
}

#[derive(Clone, Copy, Debug)]
pub enum Condition {
    /// The gap between the ego's box and the actor's is at most this many metres.
    Distance(f64),
    /// The ego's front will be level with the actor within this many seconds.
    TimeToCollision(f64),
    /// By starting now, the actor's centre will have crossed this share of the ego's width when the
    /// ego's front reaches it.
    MeetAtOverlap(f64),
}

impl WrittenAction {
    pub fn checked(self) -> Result<Action, String> {
        let (Self::Stop { time, when, .. }
        | Self::ChangeSpeed { time, when, .. }
        | Self::ChangeLane { time, when, .. }) = self;
        if time.is_none() && when.is_none() {
            return Err("it has no start; expected `time` or `when`".to_owned());
        }
        Ok(Action {
            time: within("time", time.unwrap_or(0.0), 0.0, 1e9)?,
            condition: when.map(When::condition).transpose()?,
            manoeuvre: self.manoeuvre()?,
        })
    }

    fn manoeuvre(self) -> Result<Manoeuvre, String> {
        let positive = |name, value: f64| within(name, value, 0.01, 1e3);
        Ok(match self {
            Self::Stop { deceleration, .. } => Manoeuvre::Speed {
                target: 0.0,
                rate: positive("deceleration", deceleration.unwrap_or(DECELERATION))?,
            },
            Self::ChangeSpeed {
                to, acceleration, ..
            } => Manoeuvre::Speed {
                target: within("to", to, 0.0, MAX_SPEED)?,
                rate: positive("acceleration", acceleration.unwrap_or(ACCELERATION).abs())?,
            },
            Self::ChangeLane { to, duration, .. } => Manoeuvre::Lane {
                side: to,
                duration: positive("duration", duration.unwrap_or(LANE_CHANGE))?,
            },
        })
    }
}

impl When {
    fn condition(self) -> Result<Condition, String> {
        match (self.distance, self.time_to_collision, self.meet_at_overlap) {
            (Some(gap), None, None) => within("distance", gap, 0.0, 1e9).map(Condition::Distance),
            (None, Some(time), None) => {
                within("timeToCollision", time, 0.0, 1e9).map(Condition::TimeToCollision)
            }
            (None, None, Some(overlap)) => {
                within("meetAtOverlap", overlap, -2.0, 3.0).map(Condition::MeetAtOverlap)
            }
            _ => Err(
                "expected exactly one of distance, timeToCollision and meetAtOverlap in `when`"
                    .to_owned(),
            ),
        }
    }
}

impl Script {
    /// The lane and the station that `road`, `lane` and `s` name, if it is placed by those.
    pub fn on_road(&self, network: &Network) -> Result<Option<(usize, f64)>, String> {
        let (road, lane) = match (&self.road, self.lane) {
            (None, None) if self.s.is_none() => return Ok(None),
            (Some(Id::Number(road)), Some(lane)) => (road.to_string(), lane),
            (Some(Id::Text(road)), Some(lane)) => (road.clone(), lane),
            _ => return Err("a place on a road needs both road and lane".to_owned()),
        };
        if self.lanelet.is_some() || self.station.or(self.x).or(self.y).is_some() {
            return Err(
                "it has both road, and lanelet, station, x or y; expected one kind".to_owned(),
            );
        }
        let found = network.on_road(&road, lane, self.s.unwrap_or(0.0))?;
        Ok(found.first().copied())
    }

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
