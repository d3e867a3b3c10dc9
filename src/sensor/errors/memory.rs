//! Chance with a memory, for errors, misses and classes alike. Each object has, for each channel, a
//! standard normal variable
//!
//! u = √s · a + √(1 − s) · n, with a ← ρ a + √(1 − ρ²) n′ and ρ = exp(−Δt / T)
//!
//! s is the correlated share, T the correlation time, and Δt the time since the object was last in
//! sight. n and n′ are keyed draws, and a starts as one.

use std::f64::consts::SQRT_2;

use crate::sensor::Correlation;
use crate::sensor::effects::{BATCH, Draws, Imperfection, Quantity};
use crate::sensor::measurement::Measurement;
use crate::sensor::renew;

/// After this many correlation times out of sight, ρ is under 0.00005 and the memory is dropped.
const FORGOTTEN_AFTER: f64 = 10.0;

/// What is left to chance for each object. The order is part of seeded results and saved states.
#[derive(Clone, Copy, Debug)]
pub enum Channel {
    Range,
    Azimuth,
    RangeRate,
    CrossVelocity,
    Length,
    Width,
    Yaw,
    Miss,
    YawFlip,
    Recognition,
    Confusion,
}

impl Channel {
    pub const COUNT: usize = 11;
    pub const ALL: [Self; Self::COUNT] = [
        Self::Range,
        Self::Azimuth,
        Self::RangeRate,
        Self::CrossVelocity,
        Self::Length,
        Self::Width,
        Self::Yaw,
        Self::Miss,
        Self::YawFlip,
        Self::Recognition,
        Self::Confusion,
    ];

    /// The key of the draw n. Two channels with one key get the two numbers of one normal pair.
    fn quantity(self) -> Quantity {
        match self {
            Self::Range | Self::Azimuth => Quantity::Range,
            Self::RangeRate | Self::CrossVelocity => Quantity::RangeRate,
            Self::Length | Self::Width => Quantity::Size,
            Self::Yaw => Quantity::Yaw,
            Self::Miss => Quantity::Miss,
            Self::YawFlip => Quantity::YawFlip,
            Self::Recognition => Quantity::Recognition,
            Self::Confusion => Quantity::Confusion,
        }
    }
}

/// The memory of each channel.
pub type Correlations = [Correlation; Channel::COUNT];

/// The variables a of one object.
#[derive(Clone, Copy, Debug)]
pub struct Remembered {
    pub id: i64,
    /// When the object was last in sight, in seconds.
    pub time: f64,
    pub values: [f64; Channel::COUNT],
}

/// Holds only objects that are still in the scene, so it does not grow with the ids that pass.
#[derive(Clone, Debug, Default)]
pub struct ErrorMemory {
    /// Sorted by id.
    pub objects: Vec<Remembered>,
    /// Those of the sample that is being taken.
    next: Vec<Remembered>,
    /// For each of `objects`, whether it is among `next`.
    is_renewed: Vec<bool>,
}

/// The draws of one sample.
pub struct Dice<'a> {
    memory: &'a mut ErrorMemory,
    correlations: &'a Correlations,
    imperfection: Imperfection,
    time: f64,
    /// The longest correlation time. With 0, nothing needs to be remembered.
    horizon: f64,
    /// ρ of each channel, and the Δt that it is for. Most objects were in sight at the same sample.
    decay: Option<(f64, [f64; Channel::COUNT])>,
}

impl ErrorMemory {
    /// Begins the sample at `time`, which has at most `room` measurements.
    pub(in crate::sensor) fn begin<'a>(
        &'a mut self,
        correlations: &'a Correlations,
        imperfection: Imperfection,
        time: f64,
        room: usize,
    ) -> Dice<'a> {
        let times = correlations.iter().map(|correlation| correlation.time);
        let horizon = times.fold(0.0, f64::max);
        if horizon > 0.0 {
            renew(&mut self.next, room);
            renew(&mut self.is_renewed, room);
            self.is_renewed.resize(self.objects.len(), false);
        }
        Dice {
            memory: self,
            correlations,
            imperfection,
            time,
            horizon,
            decay: None,
        }
    }
}

impl Dice<'_> {
    pub fn noise_factor(&self) -> f64 {
        self.imperfection.noise_factor
    }

    /// Advances the memory of each of these objects to this sample.
    pub fn remember(&mut self, measurements: &mut [Measurement]) {
        if self.horizon == 0.0 {
            return;
        }
        for seen in measurements {
            let id = seen.object.id;
            let mut values = self.innovations(id);
            if let Ok(place) = (self.memory.objects).binary_search_by_key(&id, |known| known.id) {
                let known = self.memory.objects[place];
                self.memory.is_renewed[place] = true;
                let decay = self.decay_over(self.time - known.time);
                for ((value, before), rho) in values.iter_mut().zip(known.values).zip(decay) {
                    *value = rho * before + (1.0 - rho * rho).sqrt() * *value;
                }
            }
            seen.memory = Some(self.memory.next.len());
            let time = self.time;
            self.memory.next.push(Remembered { id, time, values });
        }
    }

    /// Ends the sample. An object that was not in sight is remembered while it `is_present`.
    pub fn end(self, is_present: impl Fn(i64) -> bool) {
        if self.horizon == 0.0 {
            return;
        }
        let memory = self.memory;
        for (known, &is_renewed) in memory.objects.iter().zip(&memory.is_renewed) {
            let is_recent = self.time - known.time < FORGOTTEN_AFTER * self.horizon;
            if !is_renewed && is_recent && is_present(known.id) {
                memory.next.push(*known);
            }
        }
        memory.next.sort_unstable_by_key(|known| known.id);
        std::mem::swap(&mut memory.objects, &mut memory.next);
    }

    /// u of two channels that share a key, for each of at most [`BATCH`] measurements.
    pub fn normals(&self, batch: &[Measurement], channels: [Channel; 2]) -> [[f64; 2]; BATCH] {
        let quantity = channels[0].quantity();
        let mut streams: [_; BATCH] = std::array::from_fn(|_| Draws::unused());
        for (stream, seen) in streams.iter_mut().zip(batch) {
            *stream = self.imperfection.draws(seen.object.id, quantity);
        }
        let mut pairs = [[0.0; 2]; BATCH];
        Draws::normal_pair_of_each(&mut streams[..batch.len()], &mut pairs[..batch.len()]);
        if self.horizon > 0.0 {
            for ([first, second], seen) in pairs.iter_mut().zip(batch) {
                *first = self.blend(seen, channels[0], *first);
                *second = self.blend(seen, channels[1], *second);
            }
        }
        pairs
    }

    /// Φ(u), which is uniform from 0 to 1 however long its memory is.
    #[inline]
    pub fn uniform(&self, seen: &Measurement, channel: Channel) -> f64 {
        let mut draws = self.imperfection.draws(seen.object.id, channel.quantity());
        if self.correlations[channel as usize].time == 0.0 {
            return draws.uniform();
        }
        0.5 * libm::erfc(-self.blend(seen, channel, draws.normal()) / SQRT_2)
    }

    #[inline]
    fn blend(&self, seen: &Measurement, channel: Channel, white: f64) -> f64 {
        let correlation = self.correlations[channel as usize];
        match seen.memory {
            Some(place) if correlation.time > 0.0 => {
                let remembered = self.memory.next[place].values[channel as usize];
                correlation.share.sqrt() * remembered + (1.0 - correlation.share).sqrt() * white
            }
            _ => white,
        }
    }

    /// n′ of every channel. All are drawn, so that giving one a memory leaves the others alone.
    fn innovations(&self, id: i64) -> [f64; Channel::COUNT] {
        let mut draws = self.imperfection.draws(id, Quantity::Memory);
        let pairs = draws.normal_pairs::<{ Channel::COUNT.div_ceil(2) }>();
        std::array::from_fn(|channel| pairs[channel / 2][channel % 2])
    }

    fn decay_over(&mut self, elapsed: f64) -> [f64; Channel::COUNT] {
        match self.decay {
            Some((known, decay)) if known == elapsed => decay,
            _ => {
                let decay = self.correlations.map(|correlation| {
                    if correlation.time > 0.0 {
                        libm::exp(-elapsed.max(0.0) / correlation.time)
                    } else {
                        0.0
                    }
                });
                self.decay = Some((elapsed, decay));
                decay
            }
        }
    }
}
