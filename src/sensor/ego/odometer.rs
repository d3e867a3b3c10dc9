//! Dead reckoning by an encoder on one wheel.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use crate::sensor::effects::{Draws, Gaussian, Quantity};
use crate::sensor::limits::{Checked, require, require_non_negative, require_positive};

/// In one step, sizes are drawn for at most this many bumps, which then stand for the others too.
const MAX_DRAWS: usize = 1000;

/// Bumps or cracks, met at random times while the vehicle moves. By default there are none.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Roughness {
    /// The mean number per second, at most [`Self::MAX_RATE`].
    pub rate: f64,
    /// A bump's height or a crack's width, in metres.
    pub size: Gaussian,
}

impl Roughness {
    /// The most per second that can be asked for.
    pub const MAX_RATE: f64 = 1000.0;

    fn check(&self) -> Checked {
        require(
            "rate",
            self.rate,
            (0.0..=Self::MAX_RATE).contains(&self.rate),
            "0 to 1000",
        )?;
        self.size.check()
    }

    /// The sum of `detour` over the sizes met in `duration` seconds.
    fn detours(&self, duration: f64, mut draws: Draws, detour: impl Fn(f64) -> f64) -> f64 {
        let count = draws.poisson(self.rate * duration);
        let drawn = count.min(MAX_DRAWS);
        let sum: f64 = (0..drawn)
            .map(|_| detour(self.size.mean + self.size.std_dev * draws.normal()))
            .sum();
        sum * count as f64 / drawn.max(1) as f64
    }
}

/// A wheel encoder. By default it is exact.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Odometer {
    /// The radius that the odometer assumes, and that the wheel starts with, in metres.
    pub radius: f64,
    /// How fast the actual radius shrinks, in metres per second, down to half.
    pub shrink_rate: f64,
    /// The encoder's counts per turn; 0 for no rounding.
    pub counts_per_turn: u32,
    /// White noise on the wheel's rate, in radians per second. The deviation is that of its mean
    /// over one second, so the drift does not depend on the step size.
    pub noise: Gaussian,
    /// The bumps in the road.
    pub bumps: Roughness,
    /// The cracks in the road.
    pub cracks: Roughness,
}

impl Default for Odometer {
    fn default() -> Self {
        Self {
            radius: Self::RADIUS,
            shrink_rate: 0.0,
            counts_per_turn: 0,
            noise: Gaussian::default(),
            bumps: Roughness::default(),
            cracks: Roughness::default(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(super) struct Wheel {
    /// In radians, as the encoder has it.
    angle: f64,
    /// In seconds.
    age: f64,
    steps: u64,
}

impl Odometer {
    pub(crate) const RADIUS: f64 = 0.3;

    pub(super) fn check(&self) -> Checked {
        require_positive("radius", self.radius)?;
        require_non_negative("shrink_rate", self.shrink_rate)?;
        self.noise.check()?;
        self.bumps.check()?;
        self.cracks.check()
    }

    /// Rolls the wheel at `speed` for `duration` seconds.
    pub(super) fn roll(&self, wheel: &mut Wheel, speed: f64, duration: f64, seed: u64) {
        let draws = |quantity| Draws::new(seed, 0, wheel.steps, quantity);
        let radius =
            (self.radius - self.shrink_rate * (wheel.age + duration / 2.0)).max(self.radius / 2.0);
        let mut rolled = speed * duration;
        if speed != 0.0 {
            let bumps = self
                .bumps
                .detours(duration, draws(Quantity::Bumps), |height| {
                    over_bump(radius, height)
                });
            let cracks = self
                .cracks
                .detours(duration, draws(Quantity::Cracks), |width| {
                    over_crack(radius, width)
                });
            rolled += (bumps + cracks).copysign(speed);
        }
        let drift = self.noise.mean * duration
            + self.noise.std_dev * duration.sqrt() * draws(Quantity::WheelRate).normal();
        wheel.angle += rolled / radius + drift;
        wheel.age += duration;
        wheel.steps += 1;
    }

    /// The distance that the odometer shows, and the encoder's count.
    pub(super) fn read(&self, wheel: &Wheel) -> (f64, i64) {
        if self.counts_per_turn == 0 {
            return (wheel.angle * self.radius, 0);
        }
        let per_count = TAU / f64::from(self.counts_per_turn);
        let counts = (wheel.angle / per_count).floor();
        (counts * per_count * self.radius, counts as i64)
    }
}

/// How much farther the wheel rolls than its axle advances, in pivoting up a bump and down again.
fn over_bump(radius: f64, height: f64) -> f64 {
    let height = height.clamp(0.0, radius);
    let advance = ((2.0 * radius - height) * height).sqrt().min(radius);
    2.0 * (radius * libm::asin(advance / radius) - advance)
}

/// A crack is a bump as high as the wheel sinks into it.
fn over_crack(radius: f64, width: f64) -> f64 {
    let width = width.clamp(0.0, 2.0 * radius);
    over_bump(
        radius,
        radius - (4.0 * radius * radius - width * width).max(0.0).sqrt() / 2.0,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bump_and_a_crack_add_the_reference_distances() {
        assert!((over_bump(0.3, 0.02) / 4.91822004932e-3 - 1.0).abs() < 1e-10);
        assert!((over_crack(0.3, 0.05) / 5.8051966369e-5 - 1.0).abs() < 1e-10);
    }

    #[test]
    fn sizes_are_clamped_to_what_the_wheel_can_pass() {
        let quarter_turns = 0.3 * (std::f64::consts::PI - 2.0);
        assert!((over_bump(0.3, 5.0) - quarter_turns).abs() < 1e-7);
        assert!((over_crack(0.3, 5.0) - quarter_turns).abs() < 1e-7);
        assert_eq!((over_bump(0.3, -1.0), over_crack(0.3, -1.0)), (0.0, 0.0));
    }

    #[test]
    fn the_statistics_do_not_depend_on_the_step_size() {
        let fixed = |rate, mean| Roughness {
            rate,
            size: Gaussian { mean, std_dev: 0.0 },
        };
        let odometer = Odometer {
            noise: Gaussian {
                mean: 0.1,
                std_dev: 0.03,
            },
            bumps: fixed(3.0, 0.02),
            cracks: fixed(40.0, 0.05),
            ..Odometer::default()
        };
        // Over 2 s: a random walk, and two Poisson sums.
        let (bump, crack) = (4.91822004932e-3_f64, 5.8051966369e-5_f64);
        let mean = 2.0 * (0.1 * 0.3 + 3.0 * bump + 40.0 * crack);
        let variance = 2.0 * ((0.03_f64 * 0.3).powi(2) + 3.0 * bump.powi(2) + 40.0 * crack.powi(2));
        for steps in [1, 20, 400] {
            let error = |seed| {
                let mut wheel = Wheel::default();
                (0..steps)
                    .for_each(|_| odometer.roll(&mut wheel, 10.0, 2.0 / f64::from(steps), seed));
                odometer.read(&wheel).0 - 20.0 - mean
            };
            let errors: Vec<f64> = (0..4000).map(error).collect();
            assert!((errors.iter().sum::<f64>() / 4000.0).abs() < 4.0 * (variance / 4000.0).sqrt());
            assert!(
                (errors.iter().map(|error| error * error).sum::<f64>() / 4000.0 / variance - 1.0)
                    .abs()
                    < 0.1
            );
        }
    }
}
