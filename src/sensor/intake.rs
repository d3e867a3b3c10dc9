//! Sorts out unusable input, and brings the rest into the sensor frame.

use serde::{Deserialize, Serialize};

use super::{Warning, renew};
use crate::geometry::{Pose, Vector};
use crate::scene::{Ego, Object};

/// The frame in which the object list is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum InputFrame {
    /// The one in which the ego pose is given.
    #[default]
    World,
    /// The vehicle frame, as another sensor reports it.
    Vehicle,
}

/// The objects of one sample.
#[derive(Clone, Debug, Default)]
pub(super) struct Intake {
    /// The usable objects but the ego, in the sensor frame.
    pub objects: Vec<Object>,
    /// The slot of each of `objects`.
    pub slots: Vec<usize>,
    /// The slots that hold something unusable.
    pub invalid: Vec<usize>,
    /// The id and slot of each usable entry, sorted.
    ids: Vec<(i64, usize)>,
}

impl Intake {
    pub fn read(
        &mut self,
        list: &[Option<Object>],
        frame: InputFrame,
        ego: &Ego,
        mount: Pose,
        warnings: &mut Vec<Warning>,
    ) {
        self.invalid.clear();
        renew(&mut self.ids, list.len());
        renew(&mut self.slots, list.len());
        renew(&mut self.objects, list.len());
        for (index, object) in others(list, ego) {
            if !object.is_usable() {
                warnings.push(Warning::ObjectNotFinite(index));
                self.invalid.push(index);
            } else if object.length < 0.0 || object.width < 0.0 {
                warnings.push(Warning::NegativeSize { index });
                self.invalid.push(index);
            } else {
                self.ids.push((object.id, index));
                self.slots.push(index);
            }
        }
        self.ids.sort_unstable();
        self.ids.dedup_by(|&mut (id, index), earlier| {
            if id == earlier.0 {
                warnings.push(Warning::RepeatedId { index, id });
                self.invalid.push(index);
            }
            id == earlier.0
        });
        if self.ids.len() < self.slots.len() {
            self.slots.clear();
            self.slots.extend(self.ids.iter().map(|&(_, index)| index));
            self.slots.sort_unstable();
        }

        let vehicle = match frame {
            InputFrame::World => ego.pose.axes(),
            InputFrame::Vehicle => Pose::default().axes(),
        };
        let sensor = mount.axes();
        let usable = self.slots.iter().filter_map(|&index| list[index]);
        self.objects
            .extend(usable.map(|object| object.to_local(&vehicle).to_local(&sensor)));
    }

    pub fn has_id(&self, id: i64) -> bool {
        self.ids.binary_search_by_key(&id, |entry| entry.0).is_ok()
    }
}

/// The filled slots but the ego's own.
pub(super) fn others<'a>(
    list: &'a [Option<Object>],
    ego: &'a Ego,
) -> impl Iterator<Item = (usize, &'a Object)> {
    let filled = list
        .iter()
        .enumerate()
        .filter_map(|(index, slot)| Some((index, slot.as_ref()?)));
    filled.filter(|(_, object)| Some(object.id) != ego.id)
}

/// Notices an ego velocity that is left unconnected, or is given in the world's axes.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct MotionCheck {
    before: Option<(f64, Ego)>,
    /// One contradiction is only a jump, as when a host starts with zeros. Two in a row are wiring.
    suspicious: bool,
    warned: bool,
}

impl MotionCheck {
    pub fn check(&mut self, time: f64, ego: &Ego) -> Option<Warning> {
        let (time_before, before) = self.before.replace((time, *ego))?;
        if self.warned || time <= time_before {
            return None;
        }
        let in_world = |ego: &Ego| ego.pose.axes().vector_to_parent(ego.velocity);
        let moves: Vector = (ego.pose.position - before.pose.position) / (time - time_before);
        let given = (in_world(&before) + in_world(ego)) / 2.0;
        let contradicts = moves.norm() > 0.5 && (moves - given).norm() > 0.5 + 0.25 * moves.norm();
        self.warned = std::mem::replace(&mut self.suspicious, contradicts) && contradicts;
        self.warned.then(|| Warning::EgoMotion {
            moves: ego.pose.axes().vector_to_local(moves).into(),
            given: ego.velocity.into(),
        })
    }
}
