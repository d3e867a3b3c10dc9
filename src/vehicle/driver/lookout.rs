//! Looks past the lead: a sensor's `lead` is the nearest vehicle, which need not be the danger.

use super::lead::Lead;
use super::speed::needed_deceleration;
use crate::geometry::{Vector, direction};
use crate::scene::{Corridor, Ego, Object};

/// An object that comes toward the vehicle faster than this, in metres per second over ground, is
/// oncoming traffic. The predicted arc crosses its lane at every bend, so it is left alone.
const ONCOMING: f64 = 3.0;
/// An object crosses if it moves sideways by more metres per second than this, and by more than this
/// share of its speed along the road. Less is taken for noise, or for a bend.
const CROSSING_SPEED: f64 = 0.8;
const CROSSING_SHARE: f64 = 0.2;
/// An object that is longer than this many metres has wheels, and moves only along its heading.
const LONGEST_WALKER: f64 = 1.5;
/// The seconds for which a crossing object is taken to go on as it does.
const FORESIGHT: f64 = 4.0;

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

    /// Of the objects that will be in the corridor when the vehicle gets to them, the one that needs
    /// the hardest braking, or else the nearest. Its gap and its range rate are along the x axis.
    pub fn on_collision_course(&self, ego: &Ego, objects: &[Option<Object>]) -> Option<Lead> {
        let corridor = Corridor::new(ego, self.corridor_width);
        let is_ahead = |object: &&Object| {
            object.is_usable()
                && Some(object.id) != ego.id
                && object.pose.position.x > self.front
                && object.velocity.x > -ONCOMING
        };
        let measure = |object: &Object| {
            let shape = object.shape();
            let gap = (shape.centre().x - shape.reach_along(Vector::x()) - self.front).max(0.0);
            let closing = ego.velocity.x - object.velocity.x;
            let arrival = if closing > 0.0 { gap / closing } else { 0.0 };
            let aside = Vector::y() * crossing_speed(object) * arrival.min(FORESIGHT);
            corridor.is_reached_by(&shape.moved(aside)).then_some(Lead {
                id: object.id,
                gap,
                range_rate: -closing,
            })
        };
        let urgency = |lead: &Lead| needed_deceleration(*lead, 0.0);
        (objects
            .iter()
            .flatten()
            .filter(is_ahead)
            .filter_map(measure))
        .max_by(|one, other| {
            (urgency(one).total_cmp(&urgency(other))).then(other.gap.total_cmp(&one.gap))
        })
    }
}

/// An object's speed to the vehicle's left if it crosses the vehicle's path, and else 0.
fn crossing_speed(object: &Object) -> f64 {
    let heading = direction(object.pose.yaw);
    let velocity = if object.length > LONGEST_WALKER {
        heading * object.velocity.dot(&heading)
    } else {
        object.velocity
    };
    let crosses = velocity.y.abs() > CROSSING_SPEED.max(CROSSING_SHARE * velocity.x.abs());
    if crosses { velocity.y } else { 0.0 }
}
