//! The cubic polynomials in which OpenDRIVE gives widths, offsets and heights.

use super::document::Element;
use crate::input::InputError;
use crate::road::steps::Steps;

/// The coefficients, from the constant one up.
#[derive(Clone, Copy, Debug)]
pub struct Cubic(pub [f64; 4]);

impl Cubic {
    pub fn value(&self, x: f64) -> f64 {
        let [a, b, c, d] = self.0;
        a + x * (b + x * (c + x * d))
    }

    pub fn slope(&self, x: f64) -> f64 {
        let [_, b, c, d] = self.0;
        b + x * (2.0 * c + x * 3.0 * d)
    }
}

/// A function of s. Each cubic counts from the s at which it begins, and before the first it is 0.
pub type Cubics = Steps<Cubic>;

impl Cubics {
    /// Each element begins at `base` plus its attribute `start`.
    pub fn read<'a>(
        elements: impl Iterator<Item = &'a Element<'a>>,
        start: &str,
        base: f64,
    ) -> Result<Self, InputError> {
        let read = |element: &Element| {
            let [a, b, c, d, start] = element.numbers_or_zero(["a", "b", "c", "d", start], 1)?;
            Ok((base + start, Cubic([a, b, c, d])))
        };
        elements.map(read).collect()
    }

    /// The same, with its first value from `start` on if it begins later.
    pub fn begun_at(self, start: f64) -> Self {
        match self.all().first() {
            Some(&(first, cubic)) if first > start => {
                let level = (start, Cubic([cubic.value(0.0), 0.0, 0.0, 0.0]));
                self.all().iter().copied().chain([level]).collect()
            }
            _ => self,
        }
    }

    pub fn value(&self, at: Abscissa) -> f64 {
        let step = self.step_at(at.within);
        step.map_or(0.0, |(start, cubic)| cubic.value(at.s - start))
    }

    pub fn slope(&self, at: Abscissa) -> f64 {
        let step = self.step_at(at.within);
        step.map_or(0.0, |(start, cubic)| cubic.slope(at.s - start))
    }
}

/// A place along a road. Where one record ends and the next begins, it says which of them is meant.
#[derive(Clone, Copy)]
pub struct Abscissa {
    pub s: f64,
    /// The records that hold at this s are the ones to use.
    pub within: f64,
}
