//! The driver against inputs that no vehicle would give.

use rand::{RngExt, SeedableRng};

use super::driver::{Driver, DriverSettings, Guide, LaneReading, Lead, Situation, Turn};
use crate::geometry::{Curve, Pose, Vector};
use crate::scene::Ego;

#[test]
fn no_input_makes_a_command_that_is_not_finite_or_is_beyond_the_limits() {
    let corners = [[-50.0, 0.0], [0.0, 0.0], [0.0, 3.0]].map(Vector::from);
    let route = Guide::Route(Curve::new(&corners, false).unwrap());
    for seed in 0..90 {
        let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(seed);
        let mut wild = |scale: f64| match random.random_range(0..40) {
            rare @ 0..6 => [f64::NAN, f64::INFINITY, 1e12, -1e12, 1e-300, 0.0][rare],
            _ => random.random_range(-scale..scale),
        };
        let settings = DriverSettings {
            turn: Some(Turn::DEFAULT),
            ..DriverSettings::DEFAULT
        };
        let guide = [route.clone(), Guide::Detector(2.0), Guide::None][seed as usize % 3].clone();
        let mut driver = Driver::new(settings, guide).unwrap();
        for k in 0..60 {
            let situation = Situation {
                ego: Ego {
                    pose: Pose::new(-6.0 + 0.1 * f64::from(k), wild(0.01), wild(0.01)),
                    velocity: Vector::new(3.0 + wild(0.1), wild(1.0)),
                    ..Ego::default()
                },
                steering_angle: Some(wild(1.0)),
                desired_speed: wild(50.0),
                desired_lane: wild(2.0) as i32,
                desired_offset: wild(5.0),
                lead: Some(Lead {
                    id: 0,
                    gap: wild(50.0),
                    range_rate: wild(50.0),
                }),
                lane: Some(LaneReading {
                    offset: wild(9.0),
                    heading: wild(1.0),
                    curvature: wild(1.0),
                    curvature_rate: wild(1.0),
                }),
                ..Situation::default()
            };
            let command = driver.step(0.05, &situation).command;
            let is_sound = (-8.0..=2.0).contains(&command.acceleration)
                && command.steering_angle.abs() <= 0.6 + 1e-12
                && command.steering_rate.abs() <= 0.71
                && (command.speed + command.throttle).is_finite();
            assert!(is_sound, "seed {seed}: {command:?} for {situation:?}");
        }
    }
}
