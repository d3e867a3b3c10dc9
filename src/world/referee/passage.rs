//! What happens between two steps, in which the ego and an object each move and turn evenly.

use crate::geometry::{Placed, Shape, Vector, wrap};
use crate::scene::Object;

/// A step is cut into slices, in each of which no corner turns by more than this many metres.
const TURN_PER_SLICE: f64 = 1e-3;
const MAX_SLICES: f64 = 2000.0;
/// What outruns its own velocity by this many metres per second has been put in another place.
const JUMP_SPEED: f64 = 300.0;

/// One box at the start of a step, and at its end.
#[derive(Clone, Copy)]
pub struct Move<'a> {
    pub from: &'a Object,
    pub to: &'a Object,
}

impl Move<'_> {
    pub fn at(self, share: f64) -> Object {
        self.from.blend(self.to, share)
    }

    /// Whether it cannot have driven there in so many seconds, and so has passed nothing on the way.
    pub fn is_jump(self, seconds: f64) -> bool {
        let speed = self.from.velocity.norm().max(self.to.velocity.norm());
        self.way().norm() > (speed + JUMP_SPEED) * seconds
    }

    fn way(self) -> Vector {
        self.to.pose.position - self.from.pose.position
    }

    /// The most that a point of the outline moves against the centre, in metres.
    fn swing(self) -> f64 {
        let turn = wrap(self.to.pose.yaw - self.from.pose.yaw).abs();
        let growth =
            (self.to.length - self.from.length).abs() + (self.to.width - self.from.width).abs();
        turn * self.from.radius().max(self.to.radius()) + growth / 2.0
    }
}

/// How two boxes get past each other in a step.
pub enum Passage {
    /// They first touch after this share of the step.
    Contact(f64),
    /// They come no nearer than this many metres.
    Clear(f64),
}

/// The most that the gap between the two can change in the step, in metres.
pub fn greatest_change(ego: Move, other: Move) -> f64 {
    (other.way() - ego.way()).norm() + ego.swing() + other.swing()
}

/// Within a slice both keep their headings, so that the answer for it is exact.
pub fn passage(ego: Move, other: Move) -> Passage {
    let slices = ((ego.swing() + other.swing()) / TURN_PER_SLICE).ceil();
    let slices = slices.clamp(1.0, MAX_SLICES);
    let way = (other.way() - ego.way()) / slices;
    let mut least_gap = f64::INFINITY;
    for slice in 0..slices as u32 {
        let middle = (f64::from(slice) + 0.5) / slices;
        let [own, other] = around(&ego.at(middle), &other.at(middle));
        let other = other.moved(-way / 2.0);
        if let Some(share) = own.time_to_contact(&other, way, 1.0) {
            return Passage::Contact((f64::from(slice) + share) / slices);
        }
        least_gap = least_gap.min(own.least_gap(&other, way));
    }
    Passage::Clear(least_gap)
}

/// Both footprints with the ego's centre as the origin, so that map coordinates lose no precision.
pub fn around(ego: &Object, other: &Object) -> [Shape; 2] {
    [ego, other].map(|object| object.shape().moved(-ego.pose.position))
}
