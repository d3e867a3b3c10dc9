//! Range sensors at four levels of detail: an object's range is that of its centre, of the nearest
//! of some points on it, or of the nearest hit of a fan of rays.

#[cfg(feature = "cli")]
pub(crate) mod plain;
mod rays;

use rays::Fan;
pub use rays::{Hit, Scan};

use super::effects::Draws;
use super::family::{Family, Sighting, View};
use super::limits::{SettingError, require, require_finite};
use super::sector::Sector;
use crate::geometry::{Shape, Vector};
use crate::scene::Reason;

/// What a range sensor measures of an object.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Detail {
    /// Its centre. Nothing hides anything.
    Centre,
    /// The nearest of these points that is in the field, each given as shares of the object's
    /// length and width from its centre. Nothing hides anything.
    Vertices(Vec<Vector>),
    /// The nearest hit of this many rays, which stop at the first object.
    Rays(usize),
}

#[derive(Clone, Debug)]
enum Method {
    Points(Vec<Vector>),
    Rays(Fan),
}

/// The family of range sensors.
#[derive(Clone, Debug)]
pub struct Range {
    field: Sector,
    method: Method,
}

impl Range {
    /// `field_of_view` is the full angle; 2π sees all round.
    pub fn new(detail: Detail, max_range: f64, field_of_view: f64) -> Result<Self, SettingError> {
        let field = Sector::new(max_range, field_of_view)?;
        let method = match detail {
            Detail::Centre => Method::Points(vec![Vector::zeros()]),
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
                Method::Points(points)
            }
            Detail::Rays(count) => {
                require("the number of rays", count as f64, count > 0, "at least 1")?;
                Method::Rays(Fan::new(count, field.half_angle))
            }
        };
        Ok(Self { field, method })
    }

    pub(super) fn max_range(&self) -> f64 {
        self.field.range
    }

    /// The azimuth of each ray, in radians. The other levels of detail have none.
    pub(crate) fn ray_angles(&self) -> &[f64] {
        match &self.method {
            Method::Rays(fan) => &fan.angles,
            Method::Points(_) => &[],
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
        match &mut self.method {
            Method::Rays(fan) => fan.cast(view, &field, scan, sightings),
            Method::Points(points) => {
                sightings.extend(
                    view.objects
                        .iter()
                        .map(|object| nearest_point(&object.shape(), points, &field)),
                );
            }
        }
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

fn nearest_point(shape: &Shape, shares: &[Vector], field: &Sector) -> Sighting {
    let points = shares
        .iter()
        .map(|share| shape.point(2.0 * share.x, 2.0 * share.y));
    // Of two at the same range the left one wins, as the last ray of a scan does.
    let by_range = |a: &Vector, b: &Vector| a.norm().total_cmp(&b.norm()).then(b.y.total_cmp(&a.y));
    match points
        .filter(|&point| field.contains(point))
        .min_by(by_range)
    {
        Some(point) if shape.gap() > 0.0 => Sighting::whole(point),
        _ => Sighting::Unseen(Reason::Outside),
    }
}
