//! Rotations in three dimensions, by ISO 8855's roll, pitch and yaw.

use super::{Vector3, bearing};

/// Takes a vector from a turned frame's axes to those of its parent.
pub(crate) type Rotation = nalgebra::Matrix3<f64>;

/// `angles` holds roll, pitch and yaw. Yaw turns first, then pitch, then roll, each about the axis
/// that the turns before have left.
pub(crate) fn rotation(angles: Vector3) -> Rotation {
    let [(sr, cr), (sp, cp), (sy, cy)] = [angles.x, angles.y, angles.z].map(libm::sincos);
    Rotation::from_columns(&[
        Vector3::new(cy * cp, sy * cp, -sp),
        Vector3::new(cy * sp * sr - sy * cr, sy * sp * sr + cy * cr, cp * sr),
        Vector3::new(cy * sp * cr + sy * sr, sy * sp * cr - cy * sr, cp * cr),
    ])
}

/// The roll, pitch and yaw of a rotation.
pub(crate) fn angles_of(rotation: Rotation) -> Vector3 {
    let forward = rotation.column(0);
    Vector3::new(
        libm::atan2(rotation[(2, 1)], rotation[(2, 2)]),
        libm::atan2(-forward.z, forward.xy().norm()),
        bearing(forward.xy()),
    )
}
