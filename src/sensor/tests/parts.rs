use super::*;
use crate::sensor::{ReferencePoint, ReportedExtent};

#[test]
fn the_nearest_point_is_measured_and_the_position_stays_the_centre() {
    let mut trial = Trial::new(|_, realism| realism.reference_point = ReferencePoint::Nearest);
    let seen = trial.watch(car(1, 6.0, 4.0), 1)[0].unwrap();
    // The rear right corner is at (4, 3).
    assert_near(seen.range, 5.0, 1e-12);
    assert_near(seen.azimuth, 3.0_f64.atan2(4.0), 1e-12);
    assert_eq!(seen.object.pose.position, Vector::new(6.0, 4.0));
}

#[test]
fn a_camera_that_sees_a_trucks_corner_reports_only_that() {
    let half_angle = 26_f64.to_radians();
    let area = Area::sector(120.0, 2.0 * half_angle).unwrap();
    let mut trial = Trial::within(area, Occlusion::Box, |_, realism| {
        realism.extent = ReportedExtent::Visible;
    });
    let truck = Object {
        length: 18.0,
        ..car(1, -3.0, 3.5)
    };
    let seen = trial.watch(truck, 1)[0].unwrap();
    // Its right side is at y = 2.5, and is in view from the field's edge to its front at x = 6.
    assert_near(seen.object.length, 6.0 - 2.5 / half_angle.tan(), 1e-9);
    assert!(seen.azimuth > 0.0 && seen.azimuth < half_angle + 0.02);
}
