//! Holds a recording's ground truth in memory.

use rustc_hash::FxHashMap;

use crate::calibration::recording::{MAX_SAMPLES, Moment, Truth};
use crate::error::{Result, bad_input};
use crate::formats::tracks::MAX_HELD_ROWS;
use crate::simulation::sense::{Recording, play};

/// Its objects are numbered anew, so that the ids of a trace fit a sensor's list.
pub fn read_truth(recording: &Recording) -> Result<Truth> {
    let mut numbers = FxHashMap::default();
    let mut moments = Vec::new();
    let mut states = 0;
    play(recording, |time, truth| {
        let Some(mut carrier) = truth.carrier.filter(|carrier| carrier.is_usable()) else {
            return Ok(());
        };
        carrier.ego.id = None;
        let mut objects = Vec::with_capacity(truth.objects.len());
        for mut solid in truth.targets().copied() {
            if solid.is_usable() && solid.object.length >= 0.0 && solid.object.width >= 0.0 {
                let next = numbers.len() as i64 + 1;
                solid.object.id = *numbers.entry(solid.object.id).or_insert(next);
                objects.push(solid);
            }
        }
        objects.sort_by_key(|solid| solid.object.id);
        objects.dedup_by_key(|solid| solid.object.id);
        states += objects.len();
        if states > MAX_HELD_ROWS || moments.len() == MAX_SAMPLES {
            bad_input!(
                "{}: the truth is too long; expected at most {MAX_HELD_ROWS} states of objects, \
                 at {MAX_SAMPLES} times. Give a part of the recording",
                recording.path().display()
            );
        }
        moments.push(Moment {
            time,
            carrier,
            objects,
        });
        Ok(())
    })?;
    Ok(Truth::new(moments))
}
