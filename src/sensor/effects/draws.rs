//! Random numbers that depend on what they are for, and not on what was drawn before.
//!
//! Adding or reordering objects therefore leaves another object's noise alone, and a rollback
//! repeats it with no generator to save.

use rand::RngExt;
use rand_distr::{Distribution, Poisson};
use rand_pcg::Pcg64Mcg;

/// What is drawn. The numbers are part of every seeded result, so they never change.
#[derive(Clone, Copy, Debug)]
pub enum Quantity {
    /// With the azimuth.
    Range = 1,
    /// With the cross velocity.
    RangeRate = 3,
    Yaw = 5,
    /// The length and the width.
    Size = 6,
    Miss = 8,
    Ghosts = 9,
    Ray = 10,
    Target = 11,
    Speed = 12,
    Position = 13,
    WheelRate = 14,
    Bumps = 15,
    Cracks = 16,
    Traffic = 17,
    Loss = 18,
    /// The innovations of all errors that have a memory.
    Memory = 19,
    YawFlip = 20,
    /// Whether an object has a class at all.
    Recognition = 21,
    Confusion = 22,
    /// Whether a ghost lives on.
    GhostLife = 23,
    /// A living ghost's size and velocity.
    GhostBirth = 24,
}

/// How many streams draw together.
pub const BATCH: usize = 16;

/// The stream of numbers for one key.
pub struct Draws(Pcg64Mcg);

impl Draws {
    /// Fills the places of a batch that no stream takes.
    pub(in crate::sensor) fn unused() -> Self {
        Self(Pcg64Mcg::new(0))
    }

    #[inline]
    pub(crate) fn new(seed: u64, subject: i64, sample: u64, quantity: Quantity) -> Self {
        let parts = [seed, subject.cast_unsigned(), sample, quantity as u64];
        let key = parts.into_iter().fold(0, |key, part| scramble(key ^ part));
        Self(Pcg64Mcg::new(
            u128::from(key) << 64 | u128::from(scramble(key)),
        ))
    }

    /// From 0 up to, but not including, 1.
    #[inline]
    pub(crate) fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    /// One of the places in a list of `count` things.
    pub(crate) fn index(&mut self, count: usize) -> usize {
        (self.uniform() * count as f64) as usize
    }

    pub(in crate::sensor) fn normal(&mut self) -> f64 {
        self.normal_pair()[0]
    }

    /// Two independent numbers, by Marsaglia's polar method. The tail of `rand_distr`'s normal
    /// distribution uses the platform's logarithm, and would differ between Linux and Windows.
    pub(in crate::sensor) fn normal_pair(&mut self) -> [f64; 2] {
        let [pair] = self.normal_pairs();
        pair
    }

    /// The next `N` results of [`Self::normal_pair`].
    pub(in crate::sensor) fn normal_pairs<const N: usize>(&mut self) -> [[f64; 2]; N] {
        let mut pairs = [[0.0; 2]; N];
        for point in &mut pairs {
            while !is_in_disc(*point) {
                *point = self.point_in_square();
            }
        }
        make_normal(&mut pairs, &mut [0.0; N]);
        pairs
    }

    /// Fills `pairs` with the next [`Self::normal_pair`] of each of at most [`BATCH`] streams. Taking all
    /// through one step before the next lets the processor work on several at once.
    pub(in crate::sensor) fn normal_pair_of_each(streams: &mut [Self], pairs: &mut [[f64; 2]]) {
        // The streams that still lack a point in the disc. Listing them needs no unforeseeable branch.
        let mut lacking: [usize; BATCH] = std::array::from_fn(|index| index);
        let mut count = streams.len();
        while count > 0 {
            for place in 0..std::mem::take(&mut count) {
                let index = lacking[place];
                pairs[index] = streams[index].point_in_square();
                lacking[count] = index;
                count += usize::from(!is_in_disc(pairs[index]));
            }
        }
        make_normal(pairs, &mut [0.0; BATCH]);
    }

    #[inline(always)]
    fn point_in_square(&mut self) -> [f64; 2] {
        [2.0 * self.uniform() - 1.0, 2.0 * self.uniform() - 1.0]
    }

    pub(in crate::sensor) fn poisson(&mut self, mean: f64) -> usize {
        Poisson::new(mean).map_or(0, |counts| counts.sample(&mut self.0) as usize)
    }
}

#[inline(always)]
fn is_in_disc([x, y]: [f64; 2]) -> bool {
    let square = x * x + y * y;
    (0.0 < square) & (square < 1.0)
}

/// Turns points of the unit disc into normal pairs. `logarithms` is a buffer with room for all.
#[inline(always)]
fn make_normal(points: &mut [[f64; 2]], logarithms: &mut [f64]) {
    for ([x, y], logarithm) in points.iter().zip(&mut *logarithms) {
        *logarithm = libm::log(x * x + y * y);
    }
    for ([x, y], logarithm) in points.iter_mut().zip(logarithms) {
        let scale = (-2.0 * *logarithm / (*x * *x + *y * *y)).sqrt();
        *x *= scale;
        *y *= scale;
    }
}

/// One round of SplitMix64: every bit of the result depends on every bit of `value`.
fn scramble(value: u64) -> u64 {
    let value = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let value = (value ^ value >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let value = (value ^ value >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ value >> 31
}
