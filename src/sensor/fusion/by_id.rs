//! The ideal that a tracker is compared with: the same filter, told by the true ids which
//! measurements belong together. An object is reported exactly while some sensor lists it.

use serde::{Deserialize, Serialize};

use super::contact::Contact;
use super::estimate::Estimate;
use super::observation::Observation;
use super::sensors::{ScanError, ScanTimes, Sensors};
use super::settings::{SensorProfile, TrackerSettings};
use super::target::Target;
use crate::geometry::Pose;
use crate::sensor::SettingError;

/// An object that is measured this many standard deviations from its prediction has jumped, and
/// its filter starts anew.
const JUMP: f64 = 12.0;
/// An object that no sensor lists keeps its filter for so many seconds after its last measurement,
/// so that a miss by all does not cost what is known of it.
const MEMORY: f64 = 1.0;

#[derive(Clone, Debug)]
pub(in crate::sensor) struct IdMerger {
    sensors: Sensors,
    pub state: IdMergerState,
}

/// Its field names are the keys of a saved state.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(in crate::sensor) struct IdMergerState {
    /// Sorted by id.
    objects: Vec<Known>,
    scans: ScanTimes,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Known {
    id: i64,
    target: Target,
    /// A bit for each sensor whose latest list has the object, measured or coasting.
    listed_by: u16,
}

impl Known {
    fn is_kept_at(&self, time: f64) -> bool {
        self.listed_by != 0 || time - self.target.filter.time <= MEMORY
    }
}

impl IdMerger {
    pub fn new(
        settings: TrackerSettings,
        profiles: Vec<SensorProfile>,
    ) -> Result<Self, SettingError> {
        Ok(Self {
            sensors: Sensors::new(settings, profiles)?,
            state: IdMergerState::default(),
        })
    }

    pub fn reserve(&mut self, objects: usize) {
        let known = &mut self.state.objects;
        known.reserve(objects.saturating_sub(known.len()));
    }

    /// As a tracker's, with the true id of each observation, and those of the sensor's coasting tracks.
    pub fn update<'a>(
        &mut self,
        sensor: usize,
        time: f64,
        pose: Pose,
        measured: impl Iterator<Item = (i64, &'a Observation)>,
        coasting: &[i64],
    ) -> Result<(), ScanError> {
        self.skip(sensor)?;
        let Some(scan) = (self.sensors).begin(&mut self.state.scans, sensor, time, pose)? else {
            return Ok(());
        };
        let objects = &mut self.state.objects;
        for (id, observation) in measured {
            let contact = Contact::new(observation, &scan);
            let place = objects.binary_search_by_key(&id, |known| known.id);
            let known = match place {
                Ok(place) => &mut objects[place],
                Err(place) => {
                    let target = Target::new(&contact, &scan);
                    let listed_by = 1 << sensor;
                    objects.insert(
                        place,
                        Known {
                            id,
                            target,
                            listed_by,
                        },
                    );
                    continue;
                }
            };
            known.listed_by |= 1 << sensor;
            let target = &mut known.target;
            let has_jumped = target.fit(&contact, &scan).distance_squared > JUMP * JUMP;
            if !has_jumped {
                target.update(&contact, &scan);
            } else if time >= target.filter.time {
                let since = target.since;
                *target = Target::new(&contact, &scan);
                target.since = since;
            }
        }
        for id in coasting {
            if let Ok(place) = objects.binary_search_by_key(id, |known| known.id) {
                objects[place].listed_by |= 1 << sensor;
            }
        }
        objects.retain(|known| known.target.filter.is_sound() && known.is_kept_at(time));
        Ok(())
    }

    /// Notes a scan in which the sensor had no data, and so lists nothing.
    pub fn skip(&mut self, sensor: usize) -> Result<(), ScanError> {
        self.sensors.require(sensor)?;
        for known in &mut self.state.objects {
            known.target.begin_scan(sensor);
            known.listed_by &= !(1 << sensor);
        }
        Ok(())
    }

    /// The listed objects, predicted to `time`, under their true ids.
    pub fn objects_at(&mut self, time: f64) -> impl Iterator<Item = Estimate> {
        let objects = &mut self.state.objects;
        for known in objects.iter_mut().filter(|known| known.listed_by == 0) {
            known.target.since = None;
        }
        let settings = &self.sensors.settings;
        let listed = objects.iter_mut().filter(|known| known.listed_by != 0);
        listed.map(move |known| Estimate {
            sources: known.listed_by,
            ..(known.target).report(known.id, time, known.listed_by, settings)
        })
    }

    pub fn clear(&mut self) {
        self.state.objects.clear();
    }
}
