//! How a sensor is tilted, and how far it sees above and below its own plane.
//!
//! Families work in the level frame, whose origin is the sensor and whose z axis points up. The
//! sensor's own frame is that frame, turned by the pitch and the roll of its mount and its vehicle.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use super::limits::{SettingError, require_positive};
use crate::geometry::{Footprint, Heights, Rotation, Span, Vector, Vector3};
use crate::scene::Placement;

/// What an elevation outside the vertical field of view weighs against one inside. It is not 0, so
/// that an object still has a visibility when a mere sliver of it is in the field.
const OUTSIDE_WEIGHT: f64 = 1e-7;

/// A vertical field of view, which is symmetric about the sensor's own plane.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct VerticalField {
    /// The sine of half its angle, if it has a limit.
    sine: Option<f64>,
}

impl VerticalField {
    /// That of a fan of rays, which is the sensor's own plane.
    pub const PLANE: Self = Self { sine: Some(0.0) };

    /// From π on, the full angle `field_of_view` is no limit.
    pub fn new(field_of_view: f64) -> Result<Self, SettingError> {
        require_positive("vertical_field_of_view", field_of_view)?;
        let sine = (field_of_view < PI).then(|| libm::sin(field_of_view / 2.0));
        Ok(Self { sine })
    }
}

/// A vertical field of view, as it lies in the level frame in one sample.
#[derive(Clone, Copy, Debug)]
pub(super) struct Aperture {
    field: VerticalField,
    /// Its columns are the sensor's own axes.
    axes: Rotation,
    is_level: bool,
}

impl Aperture {
    /// A sensor with no vertical limit counts as level while it leans by less than 45°, since it
    /// sees all that is over or under its area anyway.
    pub fn new(field: VerticalField, placement: &Placement) -> Self {
        let matters = |tilt: &Rotation| field.sine.is_some() || tilt[(2, 2)] < FRAC_1_SQRT_2;
        let tilt = placement.tilt.filter(matters);
        let axes = tilt.map_or(Rotation::identity(), |tilt| tilt.transpose());
        let is_level = (axes - Rotation::identity()).amax() <= 1e-12;
        Self {
            field,
            axes,
            is_level,
        }
    }

    pub fn is_level(&self) -> bool {
        self.is_level
    }

    /// A direction of the sensor's own plane, in the level frame.
    pub fn ray(&self, own: Vector) -> Vector3 {
        self.axes * own.push(0.0)
    }

    /// A point of the level frame, in the sensor's own.
    pub fn in_own_frame(&self, point: Vector, z: f64) -> Vector3 {
        self.axes.tr_mul(&point.push(z))
    }

    /// The sine of the angle between the sensor's own z axis and the vertical.
    pub fn lean(&self) -> f64 {
        self.axes.column(2).xy().norm()
    }

    /// Where a point counts as being in a horizontal field or area: at its bearing about the
    /// sensor's own z axis, and at its range in the level plane, which is the range that is reported.
    pub fn image(&self, point: Vector, z: f64) -> Vector {
        let own = self.in_own_frame(point, z).xy();
        (own.try_normalize(0.0)).map_or(point, |bearing| bearing * point.norm())
    }

    /// Whether any of the vertical line through `point` has its image where `contains` holds. The
    /// line is tried at its ends, and where it is level with the sensor's axis.
    pub fn any_image(
        &self,
        point: Vector,
        heights: Heights,
        contains: impl Fn(Vector) -> bool,
    ) -> bool {
        if self.is_level {
            return contains(point);
        }
        let axis = self.axes.column(0);
        let on_axis = point.norm() * axis.z / axis.xy().norm();
        let nearest = on_axis.max(heights.bottom).min(heights.top);
        [nearest, heights.bottom, heights.top]
            .iter()
            .any(|&z| contains(self.image(point, z)))
    }

    /// Whether any part of the upright prism over a footprint is in the vertical field of view.
    ///
    /// What is outside the field is two convex cones, one above it and one below. A prism is in one
    /// piece, so it is outside only if all its corners are in the same cone.
    pub fn meets(&self, footprint: &Footprint, heights: Heights) -> bool {
        let Some(sine) = self.field.sine else {
            return true;
        };
        let mut cone = None;
        let mut settles = |point: Vector3| {
            let own_z = self.axes.column(2).dot(&point);
            let is_inside = own_z * own_z <= sine * sine * point.norm_squared();
            is_inside || *cone.get_or_insert(own_z > 0.0) != (own_z > 0.0)
        };
        footprint.any_corner(|at| settles(at.push(heights.bottom)) || settles(at.push(heights.top)))
    }

    /// The elevations that are in the field under the bearing of the unit vector `ray`.
    pub fn window(&self, ray: Vector) -> Window {
        let up = self.axes.column(2);
        // In the vertical plane of the ray, the field is a wedge about the sensor's own plane.
        let normal = Vector::new(up.xy().dot(&ray), up.z);
        let Some(limit) = self.field.sine.filter(|&sine| sine < normal.norm()) else {
            return Window(None);
        };
        let sine = limit / normal.norm();
        let cosine = (1.0 - sine * sine).sqrt();
        let middle = Vector::new(normal.y, -normal.x).normalize() * normal.y.signum();
        let [lower, upper] = [-sine, sine].map(|sine| {
            let x = middle.x * cosine - middle.y * sine;
            Vector::new(x, middle.y * cosine + middle.x * sine)
        });
        // Where the wedge passes the vertical, its mirror image enters from the other side.
        let span = |from, to| Span { from, to };
        Window(Some(if lower.x < 0.0 {
            [span(-1.0, upper.y), span(-lower.y, 1.0)]
        } else if upper.x < 0.0 {
            [span(-1.0, -upper.y), span(lower.y, 1.0)]
        } else {
            [span(lower.y, upper.y), Span::at(1.0)]
        }))
    }
}

/// The sines of the elevations that a sensor sees under one bearing, unless it sees all.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window(Option<[Span; 2]>);

impl Window {
    /// A measure of the elevation of the point at height `z` and this distance in the plane. Its
    /// differences are the solid angles, per radian of bearing, that lie in the field.
    #[inline]
    pub fn weigh(&self, z: f64, distance: f64) -> f64 {
        let sine = z / (z * z + distance * distance).sqrt();
        let Some(spans) = self.0 else {
            return sine;
        };
        let [lower, upper] = spans.map(|span| sine.max(span.from).min(span.to) - span.from);
        lower + upper + OUTSIDE_WEIGHT * sine
    }
}
