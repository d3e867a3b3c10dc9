use std::f64::consts::SQRT_2;

use rand::{RngExt, SeedableRng};

use super::half::Problem;
use super::*;
use crate::geometry::{Vector, wrap};
use crate::vehicle::Body;

/// 15°/s at 3 m/s.
const SLOPE: f64 = 5.0_f64.to_radians();

fn border(radius: f64, degrees: f64) -> Border {
    Border {
        radius,
        angle: degrees.to_radians(),
        touch: 0.5,
    }
}

fn plan(radius: f64, degrees: f64, y: f64) -> Plan {
    Plan::new(&border(radius, degrees), &Body::DEFAULT, SLOPE, y).unwrap()
}

fn assert_near<const N: usize>(found: [f64; N], expected: [f64; N], tolerance: f64) {
    let agree = (0..N).all(|k| (found[k] - expected[k]).abs() <= tolerance);
    assert!(agree, "{found:?} is not {expected:?}");
}

#[test]
fn the_small_angle_solution_has_the_reference_values() {
    let problem = Problem {
        radius: 10.0,
        wheelbase: 2.8,
        slope: SLOPE,
    };
    let l = 2.8 / (10.0 * SLOPE);
    let s = problem.swing_ratio(0.0, l);
    assert_near([s], [0.330848068115], 1e-12);
    let (a, arc) = (SQRT_2 * s * l, 10.0 * 90_f64.to_radians());
    assert_near(
        [
            l * (0.5 + SQRT_2 * s + s * s / 2.0),
            a / 2.0,
            a,
            a + l,
            a + arc + l * s * s,
        ],
        [3.281142, 0.750627, 1.501254, 4.709818, 17.560428],
        1e-6,
    );
}

#[test]
fn the_exact_plan_has_the_reference_values_to_either_side() {
    for side in [1.0, -1.0] {
        let plan = plan(10.0, side * 90.0, 0.0);
        let [c, e, e_prime] = [Stage::Swing, Stage::Enter, Stage::Round].map(|s| plan.end_of(s));
        assert_near(
            [plan.lead(), c, e, e_prime],
            [3.230300, 0.738559, 4.605567, 17.564776],
            1e-6,
        );
        assert_near(
            [c, 1.477118, e].map(|distance| side * plan.steering_angle(distance)),
            [-0.738559 * SLOPE, 0.0, 0.28_f64.atan()],
            1e-7,
        );
    }
}

#[test]
fn a_start_far_outside_needs_no_swing_and_a_lower_rate() {
    for side in [1.0, -1.0] {
        let plan = plan(10.0, side * 90.0, side * -0.5);
        assert_eq!(
            (plan.end_of(Stage::Swing), plan.stage(0.0)),
            (0.0, Stage::Enter)
        );
        assert_near([3.0 * plan.entry_slope().to_degrees()], [4.2715], 5e-5);
    }
}

#[test]
fn a_slight_turn_has_no_arc_and_its_vertex_on_the_border() {
    let plan = plan(10.0, 12.0, 0.0);
    assert_near([plan.lead()], [3.162473], 1e-6);
    assert_eq!(plan.end_of(Stage::Enter), plan.end_of(Stage::Round));
    let (vertex, half) = (plan.pose(plan.end_of(Stage::Enter)), 6_f64.to_radians());
    assert_near(
        [vertex.position.x, vertex.position.y, vertex.yaw],
        [10.0 * half.sin(), 10.0 * (1.0 - half.cos()), half],
        1e-8,
    );
}

#[test]
fn an_arc_that_is_too_tight_is_touched_by_the_tightest_circle() {
    let (least, touch) = (2.8 / 0.6_f64.tan(), 60_f64.to_radians());
    let (tight, excess) = (plan(2.0, 120.0, 0.0), least - 2.0);
    let shifted = plan(least, 120.0, excess * (1.0 - touch.cos()));
    assert_near(
        [tight.lead()],
        [shifted.lead() + excess * touch.sin()],
        1e-9,
    );
    let entered = tight.end_of(Stage::Enter);
    let touching = tight.pose(entered + least * (touch - tight.pose(entered).yaw));
    assert_near(
        [
            touching.position.x,
            touching.position.y,
            tight.steering_angle(entered),
        ],
        [2.0 * touch.sin(), 2.0 * (1.0 - touch.cos()), 0.6],
        1e-7,
    );
}

/// How far a point is on the inner side of a left turn's border.
fn depth(point: Vector, Border { radius, angle, .. }: Border) -> f64 {
    let from_centre = point - Vector::y() * radius;
    let from_middle = wrap(from_centre.x.atan2(-from_centre.y) - angle / 2.0);
    let bearing = (from_middle + angle / 2.0).clamp(0.0, angle);
    radius - from_centre.dot(&Vector::new(bearing.sin(), -bearing.cos()))
}

#[test]
fn steering_by_any_plan_ends_on_the_exit_line_and_never_crosses_the_border() {
    let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(1);
    for _ in 0..300 {
        let border = Border {
            touch: random.random_range(0.2..0.8),
            ..border(
                random.random_range(2.0..40.0),
                random.random_range(3.0..150.0),
            )
        };
        let slope = SLOPE * random.random_range(0.5..2.0);
        let y = [0.0, random.random_range(-1.5..1.0)][random.random_range(0..2)];
        let case = format!("{border:?}, slope {slope}, y {y}");
        let plan = Plan::new(&border, &Body::DEFAULT, slope, y).expect(&case);

        let stride = plan.end_of(Stage::Exit) / 4000.0;
        let (mut point, mut yaw) = (Vector::new(-plan.lead(), y), 0.0_f64);
        let (mut deepest, mut before) = (f64::MIN, 0.0);
        for k in 0..4000 {
            let angle = plan.steering_angle((f64::from(k) + 0.5) * stride);
            assert!((angle - before).abs() <= 1.0001 * slope * stride, "{case}");
            let turn = angle.tan() / 2.8 * stride;
            point += Vector::new((yaw + turn / 2.0).cos(), (yaw + turn / 2.0).sin()) * stride;
            (yaw, before, deepest) = (yaw + turn, angle, deepest.max(depth(point, border)));
        }
        assert!(deepest < y.max(0.0) + 1e-3, "{case}: {deepest}");
        assert!(
            depth(point, border).abs() < 1e-3 && (yaw - border.angle).abs() < 1e-4,
            "{case}"
        );
        assert!(
            (plan.pose(4000.0 * stride).position - point).norm() < 1e-3,
            "{case}"
        );
    }
}

#[test]
fn an_impossible_turn_has_no_plan() {
    for (degrees, slope, y) in [(0.0, SLOPE, 0.0), (90.0, 0.0, 0.0), (90.0, SLOPE, f64::NAN)] {
        assert!(Plan::new(&border(10.0, degrees), &Body::DEFAULT, slope, y).is_none());
    }
}
