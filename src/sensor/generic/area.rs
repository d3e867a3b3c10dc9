//! The part of the sensor frame in which objects can be detected.

use std::f64::consts::TAU;
use std::sync::Arc;

use super::border::{self, BorderFit, MAX_CENTRES};
use super::raster::Raster;
use super::rbf::{AreaPoint, BORDER_LEVEL, Field};
use crate::geometry::{Polygon, PolygonError, Vector};
use crate::scene::usable;
use crate::sensor::effects::Draws;
use crate::sensor::limits::{SettingError, require_non_negative, require_positive};
use crate::sensor::sector::Sector;

/// The QR solve of the user's own points takes time by the cube of their number.
const MAX_POINTS: usize = 2000;
/// A border fit below this intersection over union is reported.
const PROMISED_FIT: f64 = 0.99;
/// An area without limits has its ghosts within this many metres.
const UNLIMITED_GHOST_RANGE: f64 = 200.0;

/// Why an area cannot be made.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum AreaError {
    /// The border is not a simple polygon.
    #[error(transparent)]
    Polygon(#[from] PolygonError),
    /// A number is out of range.
    #[error(transparent)]
    Setting(#[from] SettingError),
    /// The border is too long for the area that it encloses.
    #[error(
        "the polygon is too thin or intricate to fit with {MAX_CENTRES} points; \
         simplify it, or use a sector for a narrow beam"
    )]
    TooThin,
    /// There are no points, or too many.
    #[error("there are {0} points; expected 1 to {MAX_POINTS}")]
    PointCount(usize),
    /// The points do not determine a field.
    #[error("the points give no field; expected finite points, and none twice while eta is 0")]
    Singular,
}

/// A way in which an area is probably not what was meant.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum AreaFlaw {
    /// The fitted area differs from the polygon. Holds their intersection over union.
    #[error("the area fits the polygon with an intersection over union of only {0:.3}")]
    PoorFit(f64),
    /// The field sags below 1 somewhere inside. Holds the hole's area and a point in it.
    #[error(
        "the area has a hole of {0:.1} m2 at {1:.1?}, where nothing is detected; \
         add inner points, raise sigma, or give a border polygon instead"
    )]
    Hole(f64, [f64; 2]),
    /// The field exceeds 1 nowhere.
    #[error("the area is empty: the field exceeds 1 nowhere")]
    Empty,
}

/// A detection area. Clones share their data.
#[derive(Clone, Debug)]
pub struct Area(pub(super) Region);

#[derive(Clone, Debug)]
pub(super) enum Region {
    Everywhere,
    Sector(Sector),
    Fitted(Arc<Fit>),
}

#[derive(Debug)]
pub(crate) struct Fit {
    pub(super) field: Field,
    pub(super) raster: Raster,
    pub points: Vec<AreaPoint>,
    /// With the polygon, if it was fitted to one.
    pub intersection_over_union: Option<f64>,
    flaw: Option<AreaFlaw>,
    /// What the fit rounds off a polygon's corner at the sensor.
    tip: Option<Sector>,
}

impl Fit {
    pub fn sigma(&self) -> f64 {
        self.field.sigma
    }

    /// The centre and the weight of each basis function.
    pub fn terms(&self) -> impl Iterator<Item = (&Vector, &f64)> {
        self.field.centres.iter().zip(&self.field.weights)
    }

    /// The lower and upper corner of a box that holds the area with room to spare.
    pub fn bounds(&self) -> (Vector, Vector) {
        self.raster.bounds()
    }
}

impl Area {
    /// The whole plane.
    pub fn everywhere() -> Self {
        Self(Region::Everywhere)
    }

    /// An exact cone about the x axis. `field_of_view` is the full angle; 2π gives a disc.
    pub fn sector(range: f64, field_of_view: f64) -> Result<Self, AreaError> {
        Ok(Self(Region::Sector(Sector::new(range, field_of_view)?)))
    }

    /// A field of radial basis functions fitted to a simple polygon, concave or not.
    pub fn from_border(border: &[Vector]) -> Result<Self, AreaError> {
        let polygon = Polygon::new(border)?;
        let BorderFit {
            points,
            field,
            raster,
            intersection_over_union: fit,
        } = border::fit(&polygon).ok_or(AreaError::TooThin)?;
        let flaw = if fit < PROMISED_FIT {
            Some(AreaFlaw::PoorFit(fit))
        } else {
            find_flaw(&raster, &[])
        };
        Ok(Self::fitted(Fit {
            tip: border::lost_tip(&polygon, &field),
            field,
            raster,
            points,
            intersection_over_union: Some(fit),
            flaw,
        }))
    }

    /// A field of radial basis functions of width `sigma` through `points`, smoothed by `eta`.
    pub fn from_points(points: &[AreaPoint], sigma: f64, eta: f64) -> Result<Self, AreaError> {
        require_positive("sigma", sigma)?;
        require_non_negative("eta", eta)?;
        if !(1..=MAX_POINTS).contains(&points.len()) {
            return Err(AreaError::PointCount(points.len()));
        }
        let spoils = |(index, point): (usize, &AreaPoint)| {
            let repeats = |earlier: &AreaPoint| earlier.position == point.position;
            !usable(&[point.position.x, point.position.y, point.level])
                || (eta == 0.0 && points[..index].iter().any(repeats))
        };
        if points.iter().enumerate().any(spoils) {
            return Err(AreaError::Singular);
        }
        let field = Field::fit_by_qr(points, sigma, eta).ok_or(AreaError::Singular)?;
        let raster = Raster::new(&field);
        let flaw = find_flaw(&raster, points);
        Ok(Self::fitted(Fit {
            field,
            raster,
            points: points.to_vec(),
            intersection_over_union: None,
            flaw,
            tip: None,
        }))
    }

    fn fitted(fit: Fit) -> Self {
        Self(Region::Fitted(Arc::new(fit)))
    }

    /// The field, unless the area is exact.
    pub(crate) fn fit(&self) -> Option<&Fit> {
        match &self.0 {
            Region::Fitted(fit) => Some(fit),
            _ => None,
        }
    }

    /// What looks wrong with the area, if anything does.
    pub fn flaw(&self) -> Option<&AreaFlaw> {
        self.fit()?.flaw.as_ref()
    }

    /// Whether a point of the sensor frame is inside.
    #[inline]
    pub fn contains(&self, point: Vector) -> bool {
        match &self.0 {
            Region::Everywhere => true,
            Region::Sector(sector) => sector.contains(point),
            Region::Fitted(fitted) => {
                (fitted.raster.decide(point, 0.0)).unwrap_or_else(|| fitted.field.contains(point))
            }
        }
    }

    /// Whether a whole disc is clearly inside.
    pub(in crate::sensor) fn holds_disc(&self, centre: Vector, radius: f64) -> bool {
        self.decide(centre, radius) == Some(true)
    }

    /// Roughly how many square metres the sensor's ghosts are spread over.
    pub(in crate::sensor) fn size(&self) -> f64 {
        const CELLS: u32 = 32;
        match &self.0 {
            Region::Everywhere => TAU / 2.0 * UNLIMITED_GHOST_RANGE * UNLIMITED_GHOST_RANGE,
            Region::Sector(sector) => sector.half_angle * sector.range * sector.range,
            Region::Fitted(fitted) => {
                let (low, high) = fitted.bounds();
                let cell = (high - low) / f64::from(CELLS);
                let middle = |k: u32| {
                    let place = Vector::new((k % CELLS).into(), (k / CELLS).into());
                    low + cell.component_mul(&place.add_scalar(0.5))
                };
                let inside = (0..CELLS * CELLS).filter(|&k| self.contains(middle(k)));
                inside.count() as f64 * cell.product()
            }
        }
    }

    pub(in crate::sensor) fn of_sector(sector: Sector) -> Self {
        Self(Region::Sector(sector))
    }

    /// A distance from the sensor beyond which nothing is inside.
    pub(super) fn range(&self) -> f64 {
        match &self.0 {
            Region::Everywhere => f64::INFINITY,
            Region::Sector(sector) => sector.range,
            Region::Fitted(fitted) => {
                let (low, high) = fitted.bounds();
                low.abs().sup(&high.abs()).norm()
            }
        }
    }

    /// A point drawn evenly from the area.
    pub(super) fn random_point(&self, draws: &mut Draws) -> Option<Vector> {
        match &self.0 {
            Region::Everywhere => {
                let disc = Sector::new(UNLIMITED_GHOST_RANGE, TAU).ok()?;
                Some(disc.random_point(draws))
            }
            Region::Sector(sector) => Some(sector.random_point(draws)),
            Region::Fitted(fitted) => {
                let (low, high) = fitted.raster.bounds();
                let mut candidates = (0..1000).map(|_| {
                    low + (high - low).component_mul(&Vector::new(draws.uniform(), draws.uniform()))
                });
                candidates.find(|&point| self.contains(point))
            }
        }
    }
}

/// What the tests of an object ask of an area.
pub(super) trait Zone {
    fn contains(&self, point: Vector) -> bool;

    /// The decision for a whole disc, where one look gives it.
    fn decide(&self, centre: Vector, radius: f64) -> Option<bool>;

    /// The area, if it is an exact sector.
    fn sector(&self) -> Option<&Sector>;

    /// A part at the sensor that it should have and lacks. An outline there counts as inside.
    fn tip(&self) -> Option<&Sector>;
}

impl Zone for Area {
    fn contains(&self, point: Vector) -> bool {
        self.contains(point)
    }

    #[inline(always)]
    fn decide(&self, centre: Vector, radius: f64) -> Option<bool> {
        match &self.0 {
            Region::Everywhere => Some(true),
            Region::Sector(sector) => sector.decide(centre, radius),
            Region::Fitted(fitted) => {
                let is_near = |tip: Sector| {
                    centre.norm_squared() <= (tip.range + radius) * (tip.range + radius)
                };
                let decision = fitted.raster.decide(centre, radius);
                decision.filter(|&inside| inside || !fitted.tip.is_some_and(is_near))
            }
        }
    }

    fn tip(&self) -> Option<&Sector> {
        self.fit()?.tip.as_ref()
    }

    fn sector(&self) -> Option<&Sector> {
        match &self.0 {
            Region::Sector(sector) => Some(sector),
            _ => None,
        }
    }
}

/// A hole around a point that asks to be outside is meant, and no flaw.
fn find_flaw(raster: &Raster, points: &[AreaPoint]) -> Option<AreaFlaw> {
    if !raster.samples().any(|(_, inside)| inside) {
        return Some(AreaFlaw::Empty);
    }
    let outside = points.iter().filter(|point| point.level < BORDER_LEVEL);
    let (area, at) = raster.holes(outside.map(|point| point.position))?;
    Some(AreaFlaw::Hole(area, at.into()))
}
