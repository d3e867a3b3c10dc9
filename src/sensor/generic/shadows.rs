//! A depth buffer around the sensor, which finds most wholly hidden objects before the sweep.

use std::ops::Range;

use crate::geometry::{BINS, Wedge};

/// For each bin of directions, a distance beyond which nothing in it can be seen.
#[derive(Clone, Debug)]
pub(super) struct Shadows(Box<[f32; BINS]>);

impl Default for Shadows {
    fn default() -> Self {
        Self(Box::new([f32::INFINITY; BINS]))
    }
}

impl Shadows {
    pub fn clear(&mut self) {
        self.0.fill(f32::INFINITY);
    }

    /// Enters a surface that fills `wedge` and is nowhere beyond `far`.
    pub fn cast(&mut self, wedge: Wedge, far: f64) {
        // Rounded up by more than single precision loses, and than surfaces that count as one differ.
        let far = (far * (1.0 + 1e-6) + 1e-6) as f32;
        let mut darken = |bins: Range<usize>| {
            for depth in &mut self.0[bins] {
                *depth = if far < *depth { far } else { *depth };
            }
        };
        let [bins, past_the_cut] = wedge.filled();
        darken(bins);
        if !past_the_cut.is_empty() {
            darken(past_the_cut);
        }
    }

    /// Whether it is certain that nothing in `wedge` can be seen from `near` on.
    pub fn hide(&self, wedge: Wedge, near: f64) -> bool {
        let near = near as f32;
        let is_dark = |bins: Range<usize>| self.0[bins].iter().all(|&depth| depth < near);
        let [bins, past_the_cut] = wedge.touched();
        is_dark(bins) && is_dark(past_the_cut)
    }
}
