//! The records of a replay, thinned so that they stay within a budget however long the run is.

use std::collections::HashMap;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use serde_json::{Value, json};

/// In bytes, for the series and for the road. With the viewer, a report stays under 20 MB.
const BUDGET: usize = 15_000_000;
const ROAD_BUDGET: usize = 4_000_000;
/// How much of the budget a run may use before its pace is judged.
const LEAST_SHARE: f64 = 0.1;

/// A series of records over time. Each is thinned by itself.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Series {
    Frames,
    Signals,
    /// Of the sensor with this index.
    Samples(usize),
}

struct Record {
    /// Rises from record to record.
    number: u64,
    /// None for one that is never dropped.
    place: Option<(Series, f64)>,
    text: Arc<str>,
}

/// The run writes it, and the live view's threads read it.
#[derive(Default)]
pub struct Log {
    state: Mutex<State>,
    grown: Condvar,
}

#[derive(Default)]
struct State {
    scene: Option<Value>,
    records: Vec<Record>,
    count: u64,
    bytes: usize,
    road_bytes: usize,
    sieve: Sieve,
    /// The run's start and stop, if it is to be thinned early.
    span: Option<[f64; 2]>,
    has_ended: bool,
}

/// Passes each series' first record in each interval.
#[derive(Default)]
struct Sieve {
    /// In seconds; with 0, all pass.
    interval: f64,
    last: HashMap<Series, f64>,
}

impl Sieve {
    fn passes(&mut self, series: Series, time: f64) -> bool {
        let index = (time / self.interval + 1e-6).floor();
        self.interval == 0.0 || self.last.insert(series, index) != Some(index)
    }
}

impl Log {
    /// What does not change: the sensors, the signals' names and the time span.
    pub fn begin(&self, scene: Value) {
        self.lock().scene = Some(scene);
        self.grown.notify_all();
    }

    /// Spreads the budget over a run's span, which saves writing records only to drop them later.
    pub fn expect(&self, span: [f64; 2]) {
        self.lock().span = Some(span);
    }

    /// Whether the series is to have a record at `time`. Ask once for each time.
    pub fn wants(&self, series: Series, time: f64) -> bool {
        self.lock().sieve.passes(series, time)
    }

    pub fn add(&self, series: Series, time: f64, record: &Value) {
        self.push(Some((series, time)), record);
        let thinned = self.lock().thin(time);
        if let Some(interval) = thinned {
            let text = format!(
                "Thinned for display to one sample in {} s, so brief changes may not show. \
                 The CSV files are whole.",
                super::spelling::rounded(interval, 4)
            );
            self.note("thinning", &text);
        }
    }

    /// Adds to the road, unless that has used up its budget.
    pub fn add_road(&self, record: &Value) {
        if self.lock().road_bytes >= ROAD_BUDGET {
            return;
        }
        let bytes = self.push(None, record);
        self.lock().road_bytes += bytes;
        if self.lock().road_bytes >= ROAD_BUDGET {
            self.note(
                "road",
                "The road is large, and lanes and outlines that were sent later are not drawn.",
            );
        }
    }

    /// A line above the view, in place of an earlier one on the same topic.
    pub fn note(&self, topic: &str, text: &str) {
        self.push(None, &json!({"kind": "note", "topic": topic, "text": text}));
    }

    /// A record that is never dropped.
    pub fn add_event(&self, record: &Value) {
        self.push(None, record);
    }

    /// Corrects the stop time of the scene, for a run that has ended sooner.
    pub fn stop_at(&self, time: f64) {
        if let Some(scene) = &mut self.lock().scene {
            scene["stop"] = time.into();
        }
    }

    pub fn end(&self) {
        self.lock().has_ended = true;
        self.grown.notify_all();
    }

    /// Waits for the run to begin. Gives nothing if it has ended without.
    pub fn scene(&self) -> Option<Value> {
        self.wait(|state| state.scene.is_some()).scene.clone()
    }

    /// All records, from the first. It waits for more until the run has ended.
    pub fn batches(&self) -> impl Iterator<Item = Vec<Arc<str>>> {
        let mut next = 0;
        std::iter::repeat_with(move || self.read(&mut next)).take_while(|batch| !batch.is_empty())
    }

    /// Waits for records from the number `next` on, and moves it past them. Gives none at the end.
    fn read(&self, next: &mut u64) -> Vec<Arc<str>> {
        let state = self.wait(|state| {
            state
                .records
                .last()
                .is_some_and(|last| last.number >= *next)
        });
        let first = state
            .records
            .partition_point(|record| record.number < *next);
        // Few at a time, so that the run never waits long for the lock.
        let batch = state.records[first..].iter().take(256);
        batch
            .inspect(|record| *next = record.number + 1)
            .map(|record| record.text.clone())
            .collect()
    }

    /// Gives the record's size in bytes.
    fn push(&self, place: Option<(Series, f64)>, record: &Value) -> usize {
        let text: Arc<str> = record.to_string().into();
        let (bytes, mut state) = (text.len(), self.lock());
        state.bytes += place.map_or(0, |_| bytes);
        state.count += 1;
        let number = state.count;
        state.records.push(Record {
            number,
            place,
            text,
        });
        self.grown.notify_all();
        bytes
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn wait(&self, is_ready: impl Fn(&State) -> bool) -> MutexGuard<'_, State> {
        let waiting =
            (self.grown).wait_while(self.lock(), |state| !state.has_ended && !is_ready(state));
        waiting.unwrap_or_else(PoisonError::into_inner)
    }
}

impl State {
    /// Over the budget, drops every other record, and gives the new interval.
    fn thin(&mut self, time: f64) -> Option<f64> {
        let share = (self.span).map_or(1.0, |[start, stop]| (time - start) / (stop - start));
        if self.bytes as f64 <= BUDGET as f64 * share.clamp(LEAST_SHARE, 1.0) {
            return None;
        }
        let places = self.records.iter().filter_map(|record| record.place);
        let times: Vec<_> = places
            .filter(|place| place.0 == Series::Frames)
            .map(|place| place.1)
            .collect();
        let [first, _, .., last] = times[..] else {
            return None;
        };
        let spacing = (last - first) / (times.len() - 1) as f64;
        let interval = match self.sieve.interval {
            0.0 => 2.0 * spacing,
            last => 2.0 * last,
        };
        self.sieve = Sieve {
            interval,
            last: HashMap::new(),
        };
        self.records.retain(|record| {
            let stays = record
                .place
                .is_none_or(|(series, time)| self.sieve.passes(series, time));
            self.bytes -= if stays { 0 } else { record.text.len() };
            stays
        });
        Some(interval)
    }
}
