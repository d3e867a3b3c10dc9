//! Functions that are linear between knots, and the bounds within which fitted numbers move.

use crate::calibration::numbers::Estimate;

/// Linear between its knots and level beyond them, as a sensor's tables are.
#[derive(Clone, Debug)]
pub struct Curve {
    /// They rise, and there is at least one.
    pub knots: Vec<f64>,
    pub values: Vec<Estimate>,
}

/// The two knots about a place, each with its weight there.
pub type Weights = [(usize, f64); 2];

impl Curve {
    pub fn level(knots: Vec<f64>, value: f64) -> Self {
        let values = vec![value.into(); knots.len()];
        Self { knots, values }
    }

    pub fn constant(value: f64) -> Self {
        Self::level(vec![0.0], value)
    }

    /// With `count` knots from `from` to `to`.
    pub fn even(from: f64, to: f64, count: usize, value: f64) -> Self {
        let knot = |k| from + (to - from) * k as f64 / (count - 1) as f64;
        Self::level((0..count).map(knot).collect(), value)
    }

    pub fn is_constant(&self) -> bool {
        self.knots.len() == 1
    }

    pub fn weights(&self, x: f64) -> Weights {
        let after = self.knots.partition_point(|&knot| knot <= x);
        if after == 0 || after == self.knots.len() {
            let end = after.saturating_sub(1);
            return [(end, 1.0), (end, 0.0)];
        }
        let share = (x - self.knots[after - 1]) / (self.knots[after] - self.knots[after - 1]);
        [(after - 1, 1.0 - share), (after, share)]
    }

    pub fn weighted(&self, [low, high]: Weights) -> f64 {
        self.values[low.0].value * low.1 + self.values[high.0].value * high.1
    }

    pub fn at(&self, x: f64) -> f64 {
        self.weighted(self.weights(x))
    }

    pub fn greatest(&self) -> f64 {
        self.values.iter().map(|it| it.value).fold(0.0, f64::max)
    }

    pub fn scale(&mut self, factor: f64) {
        for estimate in &mut self.values {
            estimate.value *= factor;
            estimate.uncertainty *= factor;
        }
    }

    pub fn parameters(&mut self, domain: Domain) -> impl Iterator<Item = Parameter<'_>> {
        self.values.iter_mut().map(move |it| (it, domain))
    }
}

/// A fitted number, with the values that it may take.
pub type Parameter<'a> = (&'a mut Estimate, Domain);

#[derive(Clone, Copy, Debug)]
pub enum Domain {
    /// It is corrected by adding to it.
    Between(f64, f64),
    /// It is corrected by a factor.
    Positive { most: f64 },
}

impl Domain {
    pub const ANY: Self = Self::Between(f64::MIN, f64::MAX);
    pub const SHARE: Self = Self::Between(0.0, 1.0);

    /// The value on the scale on which corrections are added.
    pub fn encode(self, value: f64) -> f64 {
        match self {
            Self::Between(..) => value,
            Self::Positive { .. } => libm::log(value.max(1e-12)),
        }
    }

    pub fn decode(self, encoded: f64) -> f64 {
        match self {
            Self::Between(least, most) => encoded.clamp(least, most),
            Self::Positive { most } => libm::exp(encoded).min(most),
        }
    }
}
