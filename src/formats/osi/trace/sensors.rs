//! Tells apart the sensors whose views share a trace.

use crate::formats::osi::Stamp;
use crate::formats::osi::frames::Mounting;
use crate::formats::osi::messages::{Timestamp, tag};
use crate::formats::osi::wire::each_field;
use crate::input::InputError;

/// Bounds the work for a trace whose every view has a new id or a new mounting.
const MAX_SENSORS: usize = 64;
/// The lists of a `SensorView` that hold a view for each physical detector, from this field on.
const FIRST_SUB_VIEW: u32 = 1000;
const SUB_VIEWS: [&str; 5] = ["generic", "radar", "lidar", "camera", "ultrasonic"];

/// What marks the views of one sensor.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sensor {
    Named(Option<u64>),
    /// In a trace whose views all have the same id, or none.
    Mounted(Option<Mounting>),
}

/// What a view says of itself, without its ground truth.
#[derive(Default)]
struct Envelope {
    stamp: Option<Stamp>,
    id: Option<u64>,
    mounting: Option<Mounting>,
    sub_views: [usize; SUB_VIEWS.len()],
}

impl Envelope {
    fn read(message: &[u8]) -> Option<Self> {
        use tag::SensorView as view;
        let mut envelope = Self::default();
        let mut time: Option<Timestamp> = None;
        let outcome = each_field(message, |field| match field.number {
            view::timestamp => field.merge_time(time.get_or_insert_default()),
            view::sensor_id => field.merge_id(envelope.id.get_or_insert_default()),
            view::mounting_position => envelope.mounting.get_or_insert_default().merge(&field),
            number => {
                let kind = number.wrapping_sub(FIRST_SUB_VIEW) as usize;
                if let Some(count) = envelope.sub_views.get_mut(kind) {
                    *count += 1;
                }
                Ok(())
            }
        });
        envelope.stamp = time.map(|time| time.stamp());
        envelope.mounting = envelope.mounting.filter(Mounting::is_usable);
        outcome.ok().map(|()| envelope)
    }
}

impl Sensor {
    /// A damaged message may be anyone's.
    pub fn may_own(self, message: &[u8]) -> bool {
        Envelope::read(message).is_none_or(|envelope| match self {
            Self::Named(id) => envelope.id == id,
            Self::Mounted(mounting) => envelope.mounting == mounting,
        })
    }
}

/// The sensors that one mark tells apart, in the order of their first views.
#[derive(Default)]
struct Roll {
    sensors: Vec<Sensor>,
    last: Option<(Sensor, Option<Stamp>)>,
    /// Whether two of them have views of one time.
    share_a_time: bool,
    /// Whether one of them has come back after another.
    take_turns: bool,
}

impl Roll {
    fn add(&mut self, sensor: Sensor, stamp: Option<Stamp>) {
        let is_known = self.sensors.contains(&sensor);
        if let Some((other, before)) = self.last.replace((sensor, stamp))
            && other != sensor
        {
            self.share_a_time |= stamp.is_some() && stamp <= before;
            self.take_turns |= is_known;
        }
        if !is_known && self.sensors.len() < MAX_SENSORS {
            self.sensors.push(sensor);
        }
    }
}

#[derive(Default)]
pub(super) struct Census {
    by_id: Roll,
    by_mounting: Roll,
    /// The most of each kind in one view.
    sub_views: [usize; SUB_VIEWS.len()],
}

impl Census {
    pub fn add(&mut self, message: &[u8]) {
        let Some(view) = Envelope::read(message) else {
            return;
        };
        // A view that leaves out what was sent before is no other sensor's.
        if view.id.is_some() || self.by_id.last.is_none_or(|(_, last)| last == view.stamp) {
            self.by_id.add(Sensor::Named(view.id), view.stamp);
        }
        (self.by_mounting).add(Sensor::Mounted(view.mounting), view.stamp);
        for (most, count) in self.sub_views.iter_mut().zip(view.sub_views) {
            *most = count.max(*most);
        }
    }

    /// The sensor whose views are read, unless all are, and the notes on that.
    pub fn choose(&self, wanted: Option<u64>) -> Result<(Option<Sensor>, Vec<String>), InputError> {
        let has_ids = self.by_id.share_a_time || self.by_id.take_turns;
        let is_by_mounting =
            !has_ids && self.by_mounting.share_a_time && self.by_mounting.take_turns;
        let roll = if is_by_mounting {
            &self.by_mounting
        } else {
            &self.by_id
        };
        let number = |(sensor, place): (&Sensor, u64)| match sensor {
            Sensor::Named(id) => id.unwrap_or(0),
            Sensor::Mounted(_) => place,
        };
        let numbers: Vec<_> = roll.sensors.iter().zip(1..).map(number).collect();
        let listed = Vec::from_iter(numbers.iter().map(u64::to_string)).join(", ");
        let mut notes = Vec::from_iter(self.describe_sub_views());
        let chosen = match wanted {
            Some(id) => Some(numbers.iter().position(|&own| own == id).ok_or_else(|| {
                InputError::new(if numbers.is_empty() {
                    format!("--sensor-id {id}: the trace has ground truth, which is no sensor's")
                } else {
                    format!("--sensor-id {id}: the trace has no such sensor; it has {listed}")
                })
            })?),
            None if has_ids || is_by_mounting => {
                let mark = if is_by_mounting {
                    ", numbered by their mountings"
                } else {
                    ""
                };
                notes.push(format!(
                    "the trace has the views of several sensors{mark}: {listed}; those of {} are read, and --sensor-id names another",
                    numbers[0]
                ));
                Some(0)
            }
            None => None,
        };
        let chosen = chosen.filter(|_| numbers.len() > 1);
        Ok((chosen.map(|place| roll.sensors[place]), notes))
    }

    fn describe_sub_views(&self) -> Option<String> {
        let kinds = self.sub_views.iter().zip(SUB_VIEWS);
        let kinds = kinds.filter(|(count, _)| **count > 0);
        let kinds: Vec<_> = kinds
            .map(|(count, name)| format!("{count} {name}"))
            .collect();
        (!kinds.is_empty()).then(|| {
            format!(
                "the views have sub-views ({}), which this program's sensors do not use: they are mounted as the view itself says, or as mount.x, mount.y and mount.yaw are set",
                kinds.join(", ")
            )
        })
    }
}
