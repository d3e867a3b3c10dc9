//! Tracks: an object is reported once it is confirmed, and predicted for a while after its last hit.

mod existence;
mod track;

use std::cmp::Ordering;

use existence::Belief;
pub(super) use track::Track;

use super::measurement::Measurement;
use super::odometry::Stride;
use super::sighting::Sighting;
use super::{Ids, Realism, Settings, renew};
use crate::geometry::Vector;
use crate::scene::{Class, Reason, Role, Status};

/// Seconds by which a host's clock may be off without cutting a track's coasting short.
const TIME_TOLERANCE: f64 = 1e-6;

#[derive(Clone, Debug, Default)]
pub(super) struct Tracks {
    /// Sorted by id.
    pub tracks: Vec<Track>,
    pub last_number: i64,
    /// Where each confirmed track was in the last sample, if tracks coast.
    pub states: Vec<Measurement>,
    /// The tracks of the sample that is being taken.
    next: Vec<Track>,
    /// For each of `tracks`, whether it has a hit in that sample.
    is_hit: Vec<bool>,
    /// Those of the measurements, while the first are picked for a list of limited length.
    ranks: Vec<Rank>,
}

impl Tracks {
    pub fn clear(&mut self) {
        self.tracks.clear();
        self.states.clear();
    }

    /// The track number of an object that the last sample reported.
    pub fn number(&self, id: i64) -> Option<i64> {
        let track = &self.tracks[self.place_of(id)?];
        track.was_reported.then_some(track.number)
    }

    fn place_of(&self, id: i64) -> Option<usize> {
        self.tracks.binary_search_by_key(&id, |track| track.id).ok()
    }

    /// Begins the sample at `time`, which has at most `room` measurements.
    pub fn begin<'a>(
        &'a mut self,
        time: f64,
        stride: &'a Stride,
        settings: &'a Settings,
        realism: &'a Realism,
        room: usize,
    ) -> TrackUpdate<'a> {
        renew(&mut self.next, room);
        renew(&mut self.is_hit, room);
        self.is_hit.resize(self.tracks.len(), false);
        TrackUpdate {
            all: self,
            time,
            stride,
            settings,
            realism,
            belief: Belief::new(stride, settings.effects.ghost_rate, realism),
        }
    }
}

/// The tracks' share of one sample. Its methods are called in their order here.
pub(super) struct TrackUpdate<'a> {
    all: &'a mut Tracks,
    time: f64,
    stride: &'a Stride,
    settings: &'a Settings,
    realism: &'a Realism,
    belief: Belief,
}

impl TrackUpdate<'_> {
    /// Counts a hit for each measurement, on its track or a new one.
    pub fn hit(&mut self, measurements: &mut [Measurement]) {
        let rule = &self.realism.tracking;
        // Most sources list their objects by id, so a track mostly follows the one before.
        let mut likely = 0;
        for seen in measurements {
            let place = match self.all.tracks.get(likely) {
                Some(track) if track.id == seen.object.id => Some(likely),
                _ => self.all.place_of(seen.object.id),
            };
            let mut track = if let Some(place) = place {
                likely = place + 1;
                self.all.is_hit[place] = true;
                self.belief.after_hit(self.all.tracks[place])
            } else {
                self.belief.newborn(seen.object.id)
            };
            track.window = (track.window << 1 | 1) & rule.window_mask();
            track.is_confirmed |= track.window.count_ones() >= rule.hits;
            track.last_hit = self.time;
            seen.slot = seen.slot.or(track.slot);
            seen.track.existence = self.belief.existence(&track);
            seen.track.place = self.all.next.len();
            self.all.next.push(track);
        }
    }

    /// Counts a miss for all other tracks, and appends a prediction for each that coasts.
    /// `entry_of` finds an object of the view by its id.
    pub fn coast(
        &mut self,
        measurements: &mut Vec<Measurement>,
        sensor_velocity: Vector,
        entry_of: impl Fn(i64) -> Option<usize>,
    ) {
        let rule = &self.realism.tracking;
        let all = &mut *self.all;
        for (track, &is_hit) in all.tracks.iter().zip(&all.is_hit) {
            let window = track.window << 1 & rule.window_mask();
            if !is_hit && !track.is_confirmed && window != 0 {
                all.next.push(Track { window, ..*track });
            }
        }
        if rule.coast_time == 0.0 {
            return;
        }
        let frame = self.stride.frame();
        for state in &all.states {
            let place = all.place_of(state.object.id);
            let Some(track) = place
                .filter(|&place| !all.is_hit[place])
                .map(|place| all.tracks[place])
            else {
                continue;
            };
            let coasted = self.time - track.last_hit;
            let entry = entry_of(track.id);
            // An outline that is gone would leave only its box, which may lie across the road.
            if coasted > rule.coast_time + TIME_TOLERANCE || (state.has_outline && entry.is_none())
            {
                continue;
            }
            let predicted = measurements.push_mut(*state);
            predicted.shift(state.object.velocity * self.stride.seconds());
            predicted.carry_into(&frame);
            predicted.observe(sensor_velocity);
            predicted.entry = entry;
            predicted.slot = track.slot;
            predicted.track.coasted = Some(coasted);
            predicted.track.existence = self.belief.existence_after(&track, coasted, state.chance);
            predicted.track.place = all.next.len();
            all.next.push(track);
        }
        renew(&mut all.states, measurements.capacity());
        let confirmed = measurements
            .iter()
            .filter(|seen| all.next[seen.track.place].is_confirmed);
        all.states.extend(confirmed);
    }

    /// Takes out the measurements whose tracks are not yet confirmed, and the last in rank of more than
    /// the list may hold.
    pub fn drop_unreported(
        &mut self,
        measurements: &mut Vec<Measurement>,
        sightings: &mut [Sighting],
    ) {
        let all = &mut *self.all;
        if self.realism.tracking.hits > 1 {
            let is_confirmed = |seen: &Measurement| all.next[seen.track.place].is_confirmed;
            keep(measurements, is_confirmed, sightings, Reason::Unconfirmed);
        }
        let Some(limit) = self.realism.max_detections else {
            return;
        };
        renew(&mut all.ranks, measurements.capacity());
        if measurements.len() > limit {
            all.ranks.extend(measurements.iter().map(Rank::of));
            let first_beyond = *all.ranks.select_nth_unstable_by(limit, Rank::order).1;
            let fits = |seen: &Measurement| Rank::of(seen).order(&first_beyond).is_lt();
            keep(measurements, fits, sightings, Reason::ListFull);
        }
    }

    /// Gives each reported measurement its id, status and age, and ends the sample.
    pub fn publish(self, measurements: &mut [Measurement]) {
        let all = self.all;
        for seen in measurements.iter_mut() {
            let track = &mut all.next[seen.track.place];
            if track.number == 0 {
                // Track numbers must fit the FMUs' 32 bits.
                all.last_number = all.last_number % i64::from(i32::MAX) + 1;
                track.number = all.last_number;
            }
            if !track.was_reported {
                track.since = self.time;
            }
            track.slot = seen.slot;
            seen.track.age = self.time - track.since;
            seen.track.status = if track.was_reported {
                Status::Detected
            } else {
                Status::New
            };
            seen.track.id = match self.settings.ids {
                Ids::Input => track.id,
                Ids::Local => track.number,
            };
        }
        all.next
            .iter_mut()
            .for_each(|track| track.was_reported = false);
        for seen in measurements {
            all.next[seen.track.place].was_reported = true;
        }
        all.next.sort_unstable_by_key(|track| track.id);
        std::mem::swap(&mut all.tracks, &mut all.next);
    }
}

/// A measurement's place in a list of limited length: by range, but the scenery after all else.
#[derive(Clone, Copy, Debug)]
struct Rank {
    is_scenery: bool,
    range: f64,
    id: i64,
}

impl Rank {
    fn of(seen: &Measurement) -> Self {
        Self {
            is_scenery: seen.object.class == Class::Static
                || seen.particulars.role != Role::Obstacle,
            range: seen.range,
            id: seen.object.id,
        }
    }

    fn order(&self, other: &Self) -> Ordering {
        (self.is_scenery.cmp(&other.is_scenery))
            .then(self.range.total_cmp(&other.range))
            .then(self.id.cmp(&other.id))
    }
}

/// Keeps the measurements that pass the test, and notes `reason` for the others.
fn keep(
    measurements: &mut Vec<Measurement>,
    passes: impl Fn(&Measurement) -> bool,
    sightings: &mut [Sighting],
    reason: Reason,
) {
    measurements.retain(|seen| {
        let passes = passes(seen);
        if !passes {
            seen.note_reason(sightings, reason);
        }
        passes
    });
}
