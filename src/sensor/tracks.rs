//! Remembers which ids were detected, to flag the new ones and to number the tracks.

use serde::{Deserialize, Serialize};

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
struct Track {
    id: i64,
    number: i64,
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
    /// Takes the ids that a new sample detected.
    pub fn update(&mut self, ids: impl Iterator<Item = i64>) {
        self.spare.clear();
        for id in ids {
            let (number, status) = match self.number(id) {
                Some(number) => (number, Status::Detected),
                None => {
                    // Track numbers must fit the FMUs' 32 bits.
                    self.last_number = self.last_number % i64::from(i32::MAX) + 1;
                    (self.last_number, Status::New)
                }
            };
            self.spare.push(Track { id, number, status });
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

    fn find(&self, id: i64) -> Option<&Track> {
        let place = self.tracks.binary_search_by_key(&id, |track| track.id);
        Some(&self.tracks[place.ok()?])
    }
}
