//! Angles, and the directions that they stand for.

use std::f64::consts::{PI, TAU};

use super::Vector;

/// The same angle in (−π, π].
pub(crate) fn wrap(angle: f64) -> f64 {
    if -PI < angle && angle <= PI {
        return angle;
    }
    let wrapped = libm::remainder(angle, TAU);
    if wrapped <= -PI { PI } else { wrapped }
}

/// The angle of `vector` from the x axis, in (−π, π].
pub(crate) fn bearing(vector: Vector) -> f64 {
    // Adding zero turns −0 into +0, which would otherwise select the far side of the cut.
    wrap(libm::atan2(vector.y + 0.0, vector.x + 0.0))
}

/// The unit vector at `angle` from the x axis.
pub(crate) fn direction(angle: f64) -> Vector {
    let (sin, cos) = libm::sincos(angle);
    Vector::new(cos, sin)
}

/// `vector` turned a quarter turn to the left.
pub(crate) fn left_of(vector: Vector) -> Vector {
    Vector::new(-vector.y, vector.x)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_a_turn_is_positive() {
        assert_eq!(wrap(-PI), PI);
        assert_eq!(wrap(PI), PI);
        assert_eq!(bearing(Vector::new(-1.0, -0.0)), PI);
    }

    #[test]
    fn whole_turns_are_removed() {
        assert!((wrap(0.5 - 7.0 * TAU) - 0.5).abs() < 1e-13);
    }
}
