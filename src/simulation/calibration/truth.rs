//! Holds a recording's ground truth in memory.

use rustc_hash::FxHashMap;

use crate::calibration::recording::{Moment, Truth};
use crate::error::Result;
use crate::simulation::sense::{Recording, play};

/// Its objects are numbered anew, so that the ids of a trace fit a sensor's list.
pub fn read_truth(recording: &Recording) -> Result<Truth> {
    let mut numbers = FxHashMap::default();
    let mut moments = Vec::new();
    play(recording, |time, truth| {
        let Some(mut carrier) = truth.carrier.filter(|carrier| carrier.is_usable()) else {
            return;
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
        moments.push(Moment {
            time,
            carrier,
            objects,
        });
    })?;
    Ok(Truth::new(moments))
}
