//! Where the rays of a fan point in the level frame, sorted into bins of bearing.

use std::ops::Range;

use crate::geometry::{BINS, Heights, Shape, Vector, Vector3, Wedge, bin};
use crate::sensor::aperture::Aperture;

/// A ray that points straight up or down is taken to lean by this many radians, to have a bearing.
const LEAST_LEAN: f64 = 1e-9;

/// One ray in the level frame. Distances along it are measured in the plane.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ray {
    /// Its index in the fan.
    pub index: usize,
    /// A unit vector in the plane.
    pub direction: Vector,
    /// How far it rises, and how far it runs, for each metre in the plane.
    pub slope: f64,
    pub secant: f64,
}

impl Ray {
    fn new(index: usize, own: Vector, aperture: &Aperture) -> Self {
        if aperture.is_level() {
            return Self {
                index,
                direction: own,
                slope: 0.0,
                secant: 1.0,
            };
        }
        let ray = aperture.ray(own);
        let run = ray.xy().norm().max(LEAST_LEAN);
        Self {
            index,
            direction: ray.xy().try_normalize(0.0).unwrap_or(Vector::x()),
            slope: ray.z / run,
            secant: 1.0 / run,
        }
    }

    /// The distance at which it meets an upright box or cylinder from outside.
    #[inline]
    pub fn hit(&self, shape: &Shape, heights: Heights) -> Option<f64> {
        let (enter, leave) = shape.chord(self.direction);
        if enter > leave {
            return None;
        }
        if 0.0 < enter && heights.hold(self.slope * enter) {
            return Some(enter);
        }
        (heights.cap_distance(self.slope)).filter(|cap| (enter..=leave).contains(cap))
    }

    /// The distance at which its bearing crosses the side between a right and a left end. It passes
    /// the left end, so that it crosses only one of two sides that continue each other.
    pub fn crossing(&self, [right, left]: [Vector; 2]) -> Option<f64> {
        let past_right = right.perp(&self.direction);
        let before_left = self.direction.perp(&left);
        (past_right >= 0.0 && before_left > 0.0)
            .then(|| right.perp(&left) / (past_right + before_left))
    }
}

/// The rays of a fan, as the sensor was tilted in the latest sample.
#[derive(Clone, Debug, Default)]
pub(super) struct Aim {
    /// The sensor's own x and y axes in the level frame, for which the rays were worked out.
    axes: Option<[Vector3; 2]>,
    /// Sorted by their bins.
    pub rays: Vec<Ray>,
    /// For each bin and for the end of the last, the number of rays in the bins before it.
    rays_before: Vec<u32>,
}

impl Aim {
    /// Turns the rays, whose directions in the sensor's own plane are `own`, unless that is done.
    pub fn turn(&mut self, own: &[Vector], aperture: &Aperture) {
        let axes = Some([Vector::x(), Vector::y()].map(|axis| aperture.ray(axis)));
        if self.axes == axes {
            return;
        }
        self.axes = axes;
        let ray = |(index, &own)| Ray::new(index, own, aperture);
        self.rays.clear();
        self.rays.extend(own.iter().enumerate().map(ray));
        self.rays.sort_unstable_by_key(|ray| bin(ray.direction));
        self.rays_before.clear();
        for (count, ray) in self.rays.iter().enumerate() {
            self.rays_before
                .resize(bin(ray.direction) + 1, count as u32);
        }
        self.rays_before.resize(BINS + 1, own.len() as u32);
    }

    /// The places in `rays` of those that may lie between a right and a left end.
    #[inline]
    pub fn between(&self, [right, left]: [Vector; 2]) -> [Range<usize>; 2] {
        (Wedge::new(right, left).touched())
            .map(|bins| self.rays_before[bins.start] as usize..self.rays_before[bins.end] as usize)
    }
}
