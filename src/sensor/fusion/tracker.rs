//! The life of tracks: birth, hits and misses, confirmation, merging and death.

use serde::{Deserialize, Serialize};

use super::association::Association;
use super::contact::Contact;
use super::estimate::Estimate;
use super::evidence::{Evidence, Weights};
use super::observation::Observation;
use super::sensors::{Scan, ScanError, ScanTimes, Sensors};
use super::settings::{SensorProfile, TrackerSettings};
use super::target::Target;
use crate::geometry::Pose;
use crate::sensor::{SettingError, renew};

/// Fuses the scans of up to [`MAX_SENSORS`](super::MAX_SENSORS) sensors into tracks. A clone
/// continues exactly as the original does.
#[derive(Clone, Debug)]
pub struct Tracker {
    sensors: Sensors,
    pub(in crate::sensor) state: TrackerState,
    /// The number of tracks for which buffers keep room.
    room: usize,
    contacts: Vec<Contact>,
    association: Association,
    /// For each contact, the index of the track that it has hit or started.
    owners: Vec<usize>,
    /// The id and the index of each confirmed track, sorted.
    order: Vec<(i64, usize)>,
}

/// All that a tracker carries from scan to scan. Its field names are the keys of a saved state.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(in crate::sensor) struct TrackerState {
    tracks: Vec<Track>,
    last_id: i64,
    scans: ScanTimes,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Track {
    /// It gets one when it is confirmed.
    id: Option<i64>,
    target: Target,
    evidence: Evidence,
    /// The time of its first measurement.
    born: f64,
    /// The time after which it is dropped, unless it has a hit.
    deadline: f64,
    is_dropped: bool,
}

impl Tracker {
    /// A sensor goes by the index of its profile.
    pub fn new(
        settings: TrackerSettings,
        profiles: Vec<SensorProfile>,
    ) -> Result<Self, SettingError> {
        Ok(Self {
            sensors: Sensors::new(settings, profiles)?,
            state: TrackerState::default(),
            room: 0,
            contacts: Vec::new(),
            association: Association::default(),
            owners: Vec::new(),
            order: Vec::new(),
        })
    }

    /// Keeps room for so many tracks, tentative ones included, so that no later scan allocates.
    pub fn reserve(&mut self, tracks: usize) {
        self.room = self.room.max(tracks);
    }

    /// Takes in all that one sensor has detected at `time`, when it was at `pose` in a frame that
    /// stays put.
    ///
    /// The scans of different sensors may come in any order of their times. One that is no later
    /// than its own sensor's last is a repeat, and counts as [`Self::skip`].
    pub fn update(
        &mut self,
        sensor: usize,
        time: f64,
        pose: Pose,
        observations: &[Observation],
    ) -> Result<(), ScanError> {
        if let Some(index) = observations.iter().position(|it| !it.is_usable()) {
            return Err(ScanError::Observation(index));
        }
        let state = &mut self.state;
        let scan = self.sensors.begin(&mut state.scans, sensor, time, pose)?;
        state.begin_scan(sensor);
        let Some(scan) = scan else {
            return Ok(());
        };
        (state.tracks).reserve(self.room.saturating_sub(state.tracks.len()));
        renew(&mut self.contacts, self.room);
        renew(&mut self.owners, self.room);
        (self.contacts).extend(observations.iter().map(|it| Contact::new(it, &scan)));
        let association = &mut self.association;
        association.run(
            &self.contacts,
            &state.tracks,
            Track::parts,
            &scan,
            self.room,
        );

        let weights = Weights::new(&scan);
        for (contact, partner) in self.contacts.iter().zip(&association.partners) {
            if let Some((index, fit)) = *partner {
                let track = &mut state.tracks[index];
                let is_only_witness = track.target.sensors_in(u32::MAX) == 1 << sensor;
                track.evidence.hit(fit, is_only_witness, &weights);
                track.target.update(contact, &scan);
                track.deadline = track.deadline.max(scan.deadline());
                track.is_dropped = !track.target.filter.is_sound();
                self.owners.push(index);
            } else {
                self.owners.push(state.tracks.len());
                state.tracks.push(Track::new(contact, &scan, &weights));
            }
        }
        for (track, forecast) in state.tracks.iter_mut().zip(&association.forecasts) {
            // A sensor that has never had the track may have something in the way.
            let hits = track.target.hits[sensor];
            let is_missed = hits != 0 && hits & 1 == 0;
            if is_missed
                && (scan.profile.area).contains(scan.axes.point_to_local(forecast.position))
            {
                track.miss(hits & 0b10 != 0, &weights);
            }
        }
        for &(contact, neighbour) in &association.neighbours {
            state.merge_if_duplicates([self.owners[contact], neighbour], &scan);
        }
        state.drop_dead(time);
        state.confirm(scan.settings.min_existence);
        Ok(())
    }

    /// Notes a scan in which the sensor had no data, as when it is blind. That is no miss of any track.
    pub fn skip(&mut self, sensor: usize) -> Result<(), ScanError> {
        self.sensors.require(sensor)?;
        self.state.begin_scan(sensor);
        Ok(())
    }

    /// The confirmed tracks, predicted to `time`, by rising id. Those that have coasted for too long
    /// by then are dropped, so `time` should be the present.
    pub fn tracks_at(&mut self, time: f64) -> impl Iterator<Item = Estimate> {
        self.state.drop_dead(time);
        let tracks = &mut self.state.tracks;
        renew(&mut self.order, self.room);
        let confirmed = (tracks.iter().enumerate()).filter_map(|(index, it)| Some((it.id?, index)));
        self.order.extend(confirmed);
        self.order.sort_unstable();
        let live = self.sensors.live(&self.state.scans, time);
        let settings = &self.sensors.settings;
        self.order.iter().map(move |&(id, index)| {
            let track = &mut tracks[index];
            let estimate = track.target.report(id, time, live, settings);
            let coasted = (estimate.coasting).then_some(time - track.target.filter.time);
            Estimate {
                existence: track.evidence.existence(coasted),
                ..estimate
            }
        })
    }

    /// Drops all tracks. Later ones still get new ids.
    pub fn clear(&mut self) {
        self.state.tracks.clear();
    }
}

impl TrackerState {
    fn begin_scan(&mut self, sensor: usize) {
        for track in &mut self.tracks {
            track.target.begin_scan(sensor);
        }
    }

    /// The senior of two tracks of one object lives on. It takes the other's state if it has lost the object.
    fn merge_if_duplicates(&mut self, indices: [usize; 2], scan: &Scan) {
        let Ok([mut senior, mut junior]) = self.tracks.get_disjoint_mut(indices) else {
            return;
        };
        if senior.is_dropped || junior.is_dropped || !senior.target.duplicates(&junior.target, scan)
        {
            return;
        }
        let rank = |track: &Track| (track.id.unwrap_or(i64::MAX), track.born);
        if rank(junior) < rank(senior) {
            std::mem::swap(&mut senior, &mut junior);
        }
        if senior.target.sensors_in(0b11) == 0 {
            senior.target.filter.clone_from(&junior.target.filter);
            senior.target.hits = junior.target.hits;
            senior.deadline = senior.deadline.max(junior.deadline);
            std::mem::swap(&mut senior.evidence, &mut junior.evidence);
        }
        senior.evidence.absorb(&junior.evidence);
        junior.is_dropped = true;
    }

    fn drop_dead(&mut self, time: f64) {
        // A track is large, so the last takes a dead one's place, and the others stay where they are.
        for index in (0..self.tracks.len()).rev() {
            let track = &self.tracks[index];
            if track.is_dropped || time > track.deadline {
                self.tracks.swap_remove(index);
            }
        }
    }

    fn confirm(&mut self, min_existence: f64) {
        for track in &mut self.tracks {
            if track.id.is_none() && track.evidence.confirms(min_existence) {
                // Ids must fit the FMUs' 32 bits.
                self.last_id = self.last_id % i64::from(i32::MAX) + 1;
                track.id = Some(self.last_id);
            }
        }
    }
}

impl Track {
    fn new(contact: &Contact, scan: &Scan, weights: &Weights) -> Self {
        let target = Target::new(contact, scan);
        Self {
            id: None,
            is_dropped: !target.filter.is_sound(),
            target,
            evidence: Evidence::new(contact, weights),
            born: scan.time,
            deadline: scan.deadline(),
        }
    }

    /// Its target, and whether it is confirmed.
    fn parts(&self) -> (&Target, bool) {
        (&self.target, self.id.is_some())
    }

    fn miss(&mut self, follows_a_hit: bool, weights: &Weights) {
        self.evidence.miss(follows_a_hit, weights);
        let is_lost = if self.id.is_some() {
            self.evidence.is_refuted()
        } else {
            self.evidence.has_faded()
        };
        self.is_dropped |= is_lost && self.target.sensors_in(1) == 0;
    }
}
