//! Range sensors at four levels of detail: an object's range is that of its centre, of the nearest
//! of some points on it, or of the nearest hit of a fan of rays.

mod aim;
#[cfg(feature = "cli")]
pub(crate) mod plain;
mod rays;
#[cfg(test)]
mod tests;

use rays::Fan;
pub use rays::{Hit, Scan};

use super::aperture::{Aperture, VerticalField};
use super::effects::Draws;
use super::family::{Family, Sighting, View};
use super::limits::{SettingError, require, require_finite};
use super::sector::Sector;
use super::view::Prism;
use crate::geometry::{Footprint, Placed, Vector};
use crate::scene::Reason;

/// What a range sensor measures of an object.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Detail {
    /// Its centre, or the nearest corner of its outline that is in the field. Nothing hides anything.
    Centre,
    /// The nearest of these points that is in the field, each given as shares of the object's
    /// length and width from its centre. An outline's corners take their place. Nothing hides anything.
    Vertices(Vec<Vector>),
    /// The nearest hit of this many rays, which stop at the first object.
    Rays(usize),
}

#[derive(Clone, Debug)]
enum Method {
    Centre,
    Vertices(Vec<Vector>),
    Rays(Box<Fan>),
}

/// The family of range sensors.
#[derive(Clone, Debug)]
pub struct Range {
    field: Sector,
    vertical_field: VerticalField,
    method: Method,
}

impl Range {
    /// `field_of_view` is the full angle; 2π sees all round.
    pub fn new(detail: Detail, max_range: f64, field_of_view: f64) -> Result<Self, SettingError> {
        let field = Sector::new(max_range, field_of_view)?;
        let method = match detail {
            Detail::Centre => Method::Centre,
            Detail::Vertices(points) => {
                require(
                    "the number of vertices",
                    points.len() as f64,
                    !points.is_empty(),
                    "at least 1",
                )?;
                points
                    .iter()
                    .flatten()
                    .try_for_each(|&share| require_finite("a vertex", share))?;
                Method::Vertices(points)
            }
            Detail::Rays(count) => {
                require("the number of rays", count as f64, count > 0, "at least 1")?;
                Method::Rays(Box::new(Fan::new(count, field.half_angle)))
            }
        };
        Ok(Self {
            field,
            vertical_field: VerticalField::default(),
            method,
        })
    }

    /// The same sensor with a vertical field of view of this full angle about its own plane. An
    /// object is in it if any part is. From π on, as by default, there is no limit. Rays always lie
    /// in that plane.
    pub fn with_vertical_field_of_view(mut self, angle: f64) -> Result<Self, SettingError> {
        self.vertical_field = VerticalField::new(angle)?;
        Ok(self)
    }

    pub(super) fn sector(&self) -> Sector {
        self.field
    }

    pub(super) fn max_range(&self) -> f64 {
        self.field.range
    }

    /// The azimuth of each ray, in radians. The other levels of detail have none.
    pub(crate) fn ray_angles(&self) -> &[f64] {
        match &self.method {
            Method::Rays(fan) => &fan.angles,
            Method::Centre | Method::Vertices(_) => &[],
        }
    }

    fn field(&self, view: &View) -> Sector {
        self.field.shortened(view.range_factor)
    }
}

impl Family for Range {
    type Reading = Scan;
    type Memory = ();

    fn look(
        &mut self,
        view: &mut View,
        _: &mut (),
        scan: &mut Scan,
        sightings: &mut Vec<Sighting>,
    ) {
        let field = self.field(view);
        let aperture = Aperture::new(self.vertical_field, view.placement);
        let shares = match &mut self.method {
            Method::Rays(fan) => return fan.cast(view, &field, scan, sightings),
            Method::Centre => None,
            Method::Vertices(shares) => Some(&shares[..]),
        };
        let sighting = |index| match nearest_point(&view.prism(index), shares, &field, &aperture) {
            Some(point) => Sighting::whole(point),
            None => Sighting::Unseen(Reason::Outside),
        };
        sightings.extend((0..view.objects.len()).map(sighting));
    }

    fn rest(&self, _: &(), scan: &mut Scan) {
        scan.hits.clear();
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        Some(self.field(view).random_point(draws))
    }

    fn covers(&self, view: &View, point: Vector) -> bool {
        self.field(view).contains(point)
    }

    fn relabel(scan: &mut Scan, label: impl Fn(i64) -> i64) {
        scan.hits.iter_mut().for_each(|hit| hit.id = label(hit.id));
    }
}

/// The nearest of an object's vertices that is in the field. With no `shares`, a box's centre is its
/// only one.
fn nearest_point(
    prism: &Prism,
    shares: Option<&[Vector]>,
    field: &Sector,
    aperture: &Aperture,
) -> Option<Vector> {
    let heights = prism.heights;
    let footprint = prism.footprint();
    let is_in_field = |&point: &Vector| aperture.any_image(point, heights, |at| field.contains(at));
    // Of two at the same range the left one wins, as the last ray of a scan does.
    let by_range = |a: &Vector, b: &Vector| a.norm().total_cmp(&b.norm()).then(b.y.total_cmp(&a.y));
    let point = match (shares, footprint) {
        (None, Footprint::Convex(_)) => Some(prism.object.centre()).filter(is_in_field),
        (Some(shares), Footprint::Convex(shape)) => {
            let point = |share: &Vector| shape.point(2.0 * share.x, 2.0 * share.y);
            shares
                .iter()
                .map(point)
                .filter(is_in_field)
                .min_by(by_range)
        }
        (_, Footprint::Outline(corners)) => {
            corners.iter().copied().filter(is_in_field).min_by(by_range)
        }
    }?;
    let contains_sensor = heights.hold_origin() && footprint.covers_origin();
    (!contains_sensor && aperture.meets(&footprint, heights)).then_some(point)
}
