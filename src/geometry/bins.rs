//! Sorts directions into bins without trigonometry.
//!
//! A direction's pseudo-angle is measured along the square |x| + |y| = 1, which keeps the order of
//! bearings. A bin is 0.22° to 0.45° wide, and the first begins at −π.

use std::ops::Range;

use super::Vector;

/// The number of bins in a full turn.
pub(crate) const BINS: usize = 1024;
const TURN: f64 = BINS as f64;
/// The share of a bin by which rounding is taken to have moved a direction.
const MARGIN: f64 = 1e-6;

/// The bin of a direction.
pub(crate) fn bin(direction: Vector) -> usize {
    (place(direction) as usize).min(BINS - 1)
}

/// Grows with the bearing, from −2 at −π to 2 at π.
pub(crate) fn pseudo_angle(direction: Vector) -> f64 {
    (1.0 - direction.x / (direction.x.abs() + direction.y.abs())).copysign(direction.y)
}

/// The point of the square |x| + |y| = 1 that has this pseudo-angle.
pub(crate) fn at_pseudo_angle(angle: f64) -> Vector {
    let x = 1.0 - angle.abs();
    Vector::new(x, (1.0 - x.abs()).copysign(angle))
}

/// A direction in bins, from 0 at −π to [`TURN`] at π.
fn place(direction: Vector) -> f64 {
    (2.0 + pseudo_angle(direction)) * (TURN / 4.0)
}

/// The directions between two that are at most half a turn apart.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wedge {
    /// Places, raised by one turn so that no margin makes them negative.
    right: f64,
    left: f64,
}

impl Wedge {
    #[inline]
    pub fn new(right: Vector, left: Vector) -> Self {
        let (right, left) = (place(right) + TURN, place(left) + TURN);
        let crosses_the_cut = left < right - TURN / 4.0;
        Self {
            right,
            left: if crosses_the_cut { left + TURN } else { left },
        }
    }

    /// The bins that it may reach into, on either side of ±π.
    pub fn touched(self) -> [Range<usize>; 2] {
        split(
            (self.right - MARGIN) as u32,
            (self.left + MARGIN) as u32 + 1,
        )
    }

    /// The bins that it surely fills, on either side of ±π.
    pub fn filled(self) -> [Range<usize>; 2] {
        split(
            (self.right + MARGIN) as u32 + 1,
            (self.left - MARGIN) as u32,
        )
    }
}

fn split(first: u32, end: u32) -> [Range<usize>; 2] {
    let start = first as usize % BINS;
    let end = start + end.saturating_sub(first) as usize;
    [start..end.min(BINS), 0..end.saturating_sub(BINS)]
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::geometry::direction;

    #[test]
    fn a_wedge_touches_the_bins_of_its_directions_and_fills_no_others() {
        for (from, width) in [(0.0, 0.0), (-0.1, 0.2), (3.0, 0.5), (PI, 0.0), (2.0, PI)] {
            let wedge = Wedge::new(direction(from), direction(from + width));
            let holds = |bins: [Range<usize>; 2], angle| {
                let bin = bin(direction(angle));
                bins.iter().any(|bins| bins.contains(&bin))
            };
            for share in (0..=1000).map(|k| f64::from(k) / 1000.0) {
                assert!(holds(wedge.touched(), from + share * width));
                let outside = from + width + 1e-12 + share * (2.0 * PI - width - 2e-12);
                assert!(!holds(wedge.filled(), outside));
            }
            let count = |bins: [Range<usize>; 2]| bins[0].len() + bins[1].len();
            assert!(count(wedge.touched()) <= count(wedge.filled()) + 3);
        }
    }
}
