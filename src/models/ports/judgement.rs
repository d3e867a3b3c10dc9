//! What a referee finds, as outputs.

use crate::fmu::unit::{METRE, METRE_PER_SECOND, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{output, parameter, variables};
use crate::scene::CLEARANCE;
use crate::world::Judgement;

/// Stands for a gap or a time to collision that no object gives.
pub const NONE: f64 = 10_000.0;

variables! {
    pub fn variables;
    /// The ego passes under an object whose underside is more than this above the ego's ground.
    pub OVERHEAD_CLEARANCE: f64 = parameter(1500, "overheadClearance", CLEARANCE).unit(METRE).at_least(0.0);

    /// The shortest distance between the ego's box and any other; 10000 with no object.
    GAP: f64 = output(1501, "gap", NONE).unit(METRE);
    /// The least gap so far, between the steps too.
    MIN_GAP: f64 = output(1502, "minGap", NONE).unit(METRE);
    /// The time until the ego touches an object if all keep their velocities and headings; 10000 if it touches none.
    TIME_TO_COLLISION: f64 = output(1503, "timeToCollision", NONE).unit(SECOND);
    /// The least time to collision so far.
    MIN_TIME_TO_COLLISION: f64 = output(1504, "minTimeToCollision", NONE).unit(SECOND);
    /// Whether the ego has touched an object. It stays true.
    pub COLLISION: bool = output(1505, "collision", false);
    /// The id of the first object that the ego has touched; 0 before a collision.
    pub COLLISION_ID: i32 = output(1506, "collisionId", 0);
    /// The time of the first contact, which may lie between two steps; -1 before a collision.
    pub COLLISION_TIME: f64 = output(1507, "collisionTime", -1.0).unit(SECOND);
    /// The closing speed along the ego's heading at the first contact; 0 before a collision.
    pub IMPACT_SPEED: f64 = output(1508, "impactSpeed", 0.0).unit(METRE_PER_SECOND);
}

pub fn show(judgement: Judgement, values: &mut Values) {
    let measures = [
        (GAP, judgement.gap),
        (MIN_GAP, judgement.min_gap),
        (TIME_TO_COLLISION, judgement.time_to_collision),
        (MIN_TIME_TO_COLLISION, judgement.min_time_to_collision),
    ];
    for (variable, value) in measures {
        values.set(variable, value.unwrap_or(NONE));
    }
    if let Some(collision) = judgement.collision {
        values.set(COLLISION, true);
        values.set(COLLISION_ID, collision.id as i32);
        values.set(COLLISION_TIME, collision.time);
        values.set(IMPACT_SPEED, collision.impact_speed);
    }
}
