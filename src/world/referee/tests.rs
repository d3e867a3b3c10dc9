//! The referee against geometry. The default ego reaches from 0.85 m behind its origin to 3.65 m
//! ahead of it, and 0.9 m to either side.

use std::f64::consts::FRAC_PI_2;

use super::{Judgement, Referee, RefereeSettings};
use crate::geometry::{Pose, Vector};
use crate::scene::{Class, Ego, Object, Solid};

fn car(id: i64, x: f64, y: f64) -> Object {
    Object {
        id,
        pose: Pose::new(x, y, 0.0),
        length: 4.0,
        width: 2.0,
        class: Class::Car,
        ..Object::default()
    }
}

fn driving(speed: f64) -> impl Fn(f64) -> Ego {
    move |time| Ego {
        pose: Pose::new(speed * time, 0.0, 0.0),
        velocity: Vector::new(speed, 0.0),
        ..Ego::default()
    }
}

/// The judgement after these times, with the objects going on at their velocities.
fn judged(times: &[f64], ego: impl Fn(f64) -> Ego, objects: &[Solid]) -> Judgement {
    let mut referee = Referee::new(RefereeSettings::default()).unwrap();
    for &time in times {
        let moved = objects.iter().copied().map(|mut solid| {
            solid.object.pose.position += solid.object.velocity * time;
            solid
        });
        assert!(referee.judge(time, &ego(time).into(), moved));
    }
    referee.judgement()
}

#[track_caller]
fn assert_near(found: Option<f64>, expected: f64) {
    let is_near = found.is_some_and(|found| (found - expected).abs() < 1e-6);
    assert!(is_near, "{found:?} is not {expected}");
}

#[test]
fn the_nearest_car_gives_the_gap_and_the_one_in_the_way_the_time_to_collision() {
    let slower = Object {
        velocity: Vector::new(5.0, 0.0),
        ..car(1, 35.65, 1.0)
    };
    let beside = car(2, 8.65, 5.9);
    let found = judged(&[0.0], driving(20.0), &[slower.into(), beside.into()]);
    assert_near(found.gap, 5.0);
    assert_near(found.time_to_collision, 2.0);
    assert_eq!(
        judged(&[0.0], driving(20.0), &[beside.into()]).time_to_collision,
        None
    );
}

#[test]
fn the_first_of_two_cars_that_are_passed_through_within_one_step_is_the_collision() {
    let nearer = Object {
        velocity: Vector::new(10.0, 0.0),
        ..car(9, 15.65, 0.0)
    };
    let objects = [car(1, 30.0, 0.0).into(), nearer.into()];
    let found = judged(&[0.0, 2.0, 4.0], driving(30.0), &objects);
    let collision = found.collision.unwrap();
    assert_eq!(collision.id, 9);
    assert_near(Some(collision.time), 0.5);
    assert_near(Some(collision.impact_speed), 20.0);
    assert!(found.gap.unwrap() > 50.0 && found.min_gap == Some(0.0));
}

#[test]
fn a_near_miss_between_two_steps_gives_its_gap_and_no_collision() {
    let found = judged(&[0.0, 2.0], driving(30.0), &[car(1, 30.0, 1.901).into()]);
    assert_eq!(found.collision, None);
    assert_near(found.min_gap, 0.001);
}

#[test]
fn a_corner_that_swings_through_a_post_touches_it() {
    let turning = |time: f64| {
        let pose = Pose::new(0.0, 0.0, FRAC_PI_2 * time);
        // About the centre of the box, whose corners are 2.4233 m away.
        let position = -pose.axes().vector_to_parent(Vector::new(1.4, 0.0));
        Ego {
            pose: Pose { position, ..pose },
            ..Ego::default()
        }
    };
    for (distance, is_hit) in [(2.42, true), (2.43, false)] {
        let post = Object {
            pose: Pose::new(0.6 * distance, 0.8 * distance, 0.0),
            ..Object::default()
        };
        let found = judged(&[0.0, 1.0], turning, &[post.into()]);
        assert_eq!(found.collision.is_some(), is_hit);
    }
}

#[test]
fn what_is_overhead_or_flat_is_passed_and_a_low_bar_is_not() {
    for (z, height, is_hit) in [(5.0, 1.0, false), (0.04, 0.08, false), (1.0, 0.2, true)] {
        let object = Solid::new(car(1, 20.0, 0.0), z, height);
        let found = judged(&[0.0, 1.0, 2.0], driving(20.0), &[object]);
        assert_eq!(found.collision.is_some(), is_hit);
        assert_eq!(found.min_gap.is_some(), is_hit);
    }
}

#[test]
fn an_ego_that_is_put_in_another_place_hits_nothing_on_the_way() {
    let jumping = |time: f64| Ego {
        pose: Pose::new(5000.0 * time, 0.0, 0.0),
        ..Ego::default()
    };
    let found = judged(&[0.0, 0.02], jumping, &[car(1, 50.0, 0.0).into()]);
    assert_eq!(found.collision, None);
}
