//! Looks past the lead: a sensor's `lead` is the nearest vehicle, which need not be the danger.

use super::lead::Lead;
use super::speed::needed_deceleration;
use crate::geometry::Vector;
use crate::scene::{Corridor, Ego, Object};

/// An object that comes toward the vehicle faster than this, in metres per second over ground, is
/// oncoming traffic. The predicted arc crosses its lane at every bend, so it is left alone.
const ONCOMING: f64 = 3.0;

/// Finds the object to brake for in a whole list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lookout {
    /// From the rear axle to the front bumper, from which gaps are measured, in metres.
    pub front: f64,
    /// Of the band around the arc that the speed and the yaw rate predict, in metres.
    pub corridor_width: f64,
}

impl Lookout {
    /// For a car.
    pub const DEFAULT: Self = Self {
        front: 3.7,
        corridor_width: 2.4,
    };

    /// Of the objects in the corridor that are closing, the one that needs the hardest braking.
    /// The list is in the vehicle frame, as a sensor gives it.
    pub fn most_urgent(&self, ego: &Ego, objects: &[Option<Object>]) -> Option<Lead> {
        let (corridor, front) = (
            Corridor::new(ego, self.corridor_width),
            Vector::x() * self.front,
        );
        let is_ahead = |object: &&Object| {
            object.is_usable()
                && Some(object.id) != ego.id
                && object.pose.position.x > self.front
                && object.velocity.x > -ONCOMING
                && corridor.is_reached_by(&object.shape())
        };
        let measure = |object: &Object| Lead {
            id: object.id,
            gap: object.shape().distance_to(front),
            range_rate: (object.velocity - ego.velocity_at(front))
                .dot(&(object.pose.position - front).normalize()),
        };
        let urgency = |lead: &Lead| needed_deceleration(*lead, 0.0);
        (objects.iter().flatten().filter(is_ahead).map(measure))
            .filter(|lead| lead.range_rate < 0.0)
            .max_by(|one, other| urgency(one).total_cmp(&urgency(other)))
    }
}
