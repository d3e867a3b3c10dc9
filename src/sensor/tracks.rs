//! Remembers which ids were detected, to flag the new ones and to number the tracks.

use serde::{Deserialize, Serialize};

use super::renew;
use crate::scene::Status;

/// Whose ids a sensor reports.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ids {
    /// The objects' own, each in the slot of its input.
    #[default]
    Input,
    /// The sensor's track numbers, from 1, packed into the first slots with the oldest first.
    /// An object that is lost and found again gets a new number.
    Local,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Track {
    id: i64,
    pub number: i64,
    /// The time of the first sample that detected it, in seconds.
    #[serde(default)]
    pub since: f64,
    status: Status,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Tracks {
    /// One for each detection of the last sample, sorted by id.
    tracks: Vec<Track>,
    last_number: i64,
    #[serde(skip)]
    spare: Vec<Track>,
}

impl Tracks {
    /// Takes the ids that the sample at `time` detected, of which there are at most `room`.
    pub fn update(&mut self, time: f64, ids: impl Iterator<Item = i64>, room: usize) {
        renew(&mut self.spare, room);
        for id in ids {
            let (number, since, status) = match self.find(id) {
                Some(track) => (track.number, track.since, Status::Detected),
                None => {
                    // Track numbers must fit the FMUs' 32 bits.
                    self.last_number = self.last_number % i64::from(i32::MAX) + 1;
                    (self.last_number, time, Status::New)
                }
            };
            self.spare.push(Track {
                id,
                number,
                since,
                status,
            });
        }
        self.spare.sort_unstable_by_key(|track| track.id);
        std::mem::swap(&mut self.tracks, &mut self.spare);
    }

    pub fn status(&self, id: i64) -> Status {
        self.find(id).map_or(Status::New, |track| track.status)
    }

    pub fn number(&self, id: i64) -> Option<i64> {
        self.find(id).map(|track| track.number)
    }

    pub fn find(&self, id: i64) -> Option<&Track> {
        let place = self.tracks.binary_search_by_key(&id, |track| track.id);
        Some(&self.tracks[place.ok()?])
    }
}
