use super::*;
use crate::sensor::ReferencePoint;

#[test]
fn the_nearest_point_is_measured_and_the_position_stays_the_centre() {
    let mut trial = Trial::new(|_, realism| realism.reference_point = ReferencePoint::Nearest);
    let seen = trial.watch(car(1, 6.0, 4.0), 1)[0].unwrap();
    // The rear right corner is at (4, 3).
    assert_near(seen.range, 5.0, 1e-12);
    assert_near(seen.azimuth, 3.0_f64.atan2(4.0), 1e-12);
    assert_eq!(seen.object.pose.position, Vector::new(6.0, 4.0));
}
