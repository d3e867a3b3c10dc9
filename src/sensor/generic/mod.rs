//! The generic sensor: an object is seen when it is in the area and nothing hides too much of it.

mod area;
mod area_test;
mod border;
mod envelope;
mod expansion;
mod face;
mod line_of_sight;
mod near_sides;
#[cfg(any(test, feature = "cli"))]
pub(crate) mod plain;
mod raster;
mod rbf;
mod search;
mod shadows;
mod sight;
mod silhouette;
mod solid;
#[cfg(test)]
mod tests;
mod tilted;

use std::f64::consts::PI;
use std::ops::Range;

#[cfg(feature = "cli")]
pub(crate) use area::Fit;
pub use area::{Area, AreaError, AreaFlaw};
pub use area_test::AreaTest;
use area_test::{AreaCheck, InArea};
use line_of_sight::LineOfSight;
use near_sides::{NearSides, SIDES_PER_CORNER};
pub use rbf::AreaPoint;
use sight::{Hull, Sight, clip};
use silhouette::{Order, SLIVER, Silhouette};
use solid::{Solids, Sweep};
use tilted::Tilted;

use super::aperture::{Aperture, VerticalField};
use super::effects::Draws;
use super::family::{Family, Sighting, View};
use super::limits::{SettingError, require, require_share};
use super::renew;
use super::view::Prism;
use crate::geometry::{Footprint, Placed, Shape, Span, Vector, nearest_within};
use crate::scene::{Object, Reason, Role};

/// The shape with which objects hide each other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Occlusion {
    /// Their true footprints. The nearest surface hides the others.
    #[default]
    Box,
    /// Discs as wide as the objects. The nearest centre hides the others. An outline stays as it is.
    Disc,
    /// Nothing hides anything.
    None,
    /// Their footprints, from their bottoms to their tops, so that the sensor sees over and under
    /// things. Visibility is a share of the solid angle.
    Solid,
}

/// The family of sensors with a detection area and a line of sight.
#[derive(Clone, Debug)]
pub struct Generic {
    area: Area,
    vertical_field: VerticalField,
    occlusion: Occlusion,
    threshold: f64,
    check: AreaCheck,
    near_sides: NearSides,
    /// The objects in the area.
    targets: Vec<Target>,
    /// The line of sight for `Box` and `Disc`, and that for `Solid`.
    plane: LineOfSight,
    solids: Solids,
    sweep: Sweep,
}

#[derive(Clone, Debug)]
struct Target {
    /// Its index in the view.
    object: usize,
    /// The indices of its silhouettes, or that of its solid. With none, nothing hides it.
    figures: Range<usize>,
    /// Where its spans in the area are in [`AreaCheck::parts`], unless their search was put off.
    parts: Option<Range<usize>>,
}

impl Generic {
    /// An object in the area is seen when its visibility is above 0 and at least `threshold`.
    pub fn new(
        area: Area,
        test: AreaTest,
        occlusion: Occlusion,
        threshold: f64,
    ) -> Result<Self, SettingError> {
        require_share("threshold", threshold)?;
        if let AreaTest::Points(count) = test {
            require("points", count as f64, (1..=9).contains(&count), "1 to 9")?;
        }
        Ok(Self {
            area,
            vertical_field: VerticalField::default(),
            occlusion,
            threshold,
            check: AreaCheck::new(test),
            near_sides: NearSides::default(),
            targets: Vec::new(),
            plane: LineOfSight::default(),
            solids: Solids::default(),
            sweep: Sweep::default(),
        })
    }

    /// The same sensor with a vertical field of view of this full angle about its own plane. An
    /// object is in it if any part is. From π on, as by default, there is no limit.
    pub fn with_vertical_field_of_view(mut self, angle: f64) -> Result<Self, SettingError> {
        self.vertical_field = VerticalField::new(angle)?;
        Ok(self)
    }

    pub(super) fn area(&self) -> &Area {
        &self.area
    }

    fn clear(&mut self, view: &View) {
        let corners = view.outlines.len();
        let silhouettes = view.slots + SIDES_PER_CORNER * corners;
        renew(&mut self.targets, view.slots);
        renew(&mut self.check.parts, 4 * view.slots + corners);
        self.near_sides.reserve(corners);
        match self.occlusion {
            Occlusion::Box | Occlusion::Disc => self.plane.clear(silhouettes),
            Occlusion::Solid => {
                self.solids.clear(view.slots, corners);
                self.sweep.reserve(&self.solids);
            }
            Occlusion::None => {}
        }
    }

    /// Notes the objects in the area, and for now has each seen whole.
    fn find_targets(&mut self, view: &View, aperture: &Aperture, sightings: &mut Vec<Sighting>) {
        sightings.resize(view.objects.len(), Sighting::Unseen(Reason::Outside));
        // Magnifying an object about the sensor shrinks the area, and keeps every bearing.
        let scale = 1.0 / view.range_factor;
        let range = self.area.range() * view.range_factor;
        // In traffic, most objects on the border turn out to be wholly hidden. Only the plane tells so first.
        let may_put_off =
            aperture.is_level() && matches!(self.occlusion, Occlusion::Box | Occlusion::Disc);
        for (index, sighting) in sightings.iter_mut().enumerate() {
            let prism = view.prism(index);
            let first_part = self.check.parts.len();
            let Self {
                area,
                check,
                near_sides,
                ..
            } = self;
            if let Some(corners) = prism.outline {
                near_sides.find(corners, range);
            }
            let sides = &near_sides.found;
            let in_area = if aperture.is_level() {
                check.footprint_in(area, &prism, sides, scale, may_put_off)
            } else {
                let heights = prism.heights.magnified(scale);
                let tilted = Tilted {
                    area,
                    aperture,
                    heights,
                };
                check.footprint_in(&tilted, &prism, sides, scale, may_put_off)
            };
            let in_view =
                (in_area.as_ref()).filter(|it| aperture.meets(&it.footprint, prism.heights));
            let Some(InArea {
                footprint,
                is_put_off,
            }) = in_view
            else {
                self.check.parts.truncate(first_part);
                continue;
            };
            *sighting = Sighting::whole(prism.object.centre());
            let figures = self.add_figures(&prism, footprint, range);
            let parts = first_part..self.check.parts.len();
            if self.occlusion == Occlusion::Solid && !figures.is_empty() {
                let farthest = footprint.farthest_within(range);
                (self.solids).aim(&self.check.parts[parts.clone()], farthest);
            }
            self.targets.push(Target {
                object: index,
                figures,
                parts: (!is_put_off).then_some(parts),
            });
        }
    }

    /// Adds the objects outside the area that may stand before a target.
    fn find_obstacles(&mut self, view: &View, sightings: &[Sighting]) {
        let reach = match self.occlusion {
            Occlusion::Solid => self.solids.sector(),
            _ => self.plane.sector(),
        };
        for (index, sighting) in sightings.iter().enumerate() {
            if matches!(sighting, Sighting::Seen { .. }) {
                continue;
            }
            let prism = view.prism(index);
            if prism.role == Role::Flat {
                continue;
            }
            if let Some(corners) = prism.outline {
                if self.occlusion != Occlusion::Solid {
                    self.near_sides.find(corners, reach.range);
                }
            } else if reach.decide(prism.object.centre(), prism.object.radius()) == Some(false) {
                continue;
            }
            self.add_figures(&prism, &prism.footprint(), reach.range);
        }
    }

    /// Gives an object to the line of sight, and tells the indices that it has there. With none it
    /// neither hides nor is hidden. An outline counts as far as `range`, and in the plane its near
    /// sides must have been found.
    #[inline(always)]
    fn add_figures(&mut self, prism: &Prism, footprint: &Footprint, range: f64) -> Range<usize> {
        let hides = prism.role != Role::Flat;
        if self.occlusion == Occlusion::Solid {
            let solid = self.solids.add(*footprint, prism.heights, hides, range);
            return solid.map_or(0..0, |index| index..index + 1);
        }
        let silhouettes = &mut self.plane.silhouettes;
        let first = silhouettes.len();
        match footprint {
            _ if prism.role == Role::Overhead || self.occlusion == Occlusion::None => {}
            Footprint::Convex(shape) => {
                if let Some(silhouette) = self.occlusion.silhouette(prism.object, shape, hides) {
                    silhouettes.push(silhouette);
                }
            }
            Footprint::Outline(_) if footprint.covers_origin() => {}
            Footprint::Outline(_) => {
                let sides = self.near_sides.found.iter();
                silhouettes.extend(sides.map(|&side| Silhouette { hides, ..side }));
            }
        }
        first..silhouettes.len()
    }

    /// What the line of sight leaves of a target.
    fn judge(&mut self, target: &Target, view: &View) -> Sighting {
        let first_new_part = self.check.parts.len();
        if target.parts.is_none() {
            if self.plane.surely_hides(target.figures.clone()) {
                return Sighting::Unseen(Reason::Hidden);
            }
            let shape = view.objects[target.object].shape();
            (self.check).passes(&self.area, &shape.magnified(1.0 / view.range_factor));
        }
        let parts = (target.parts.clone()).unwrap_or(first_new_part..self.check.parts.len());
        let parts = &self.check.parts[parts];
        let mut sight = match self.occlusion {
            _ if target.figures.is_empty() => Sight::WHOLE,
            Occlusion::Solid => self.sweep.sight(target.figures.start),
            _ => self.plane.sight(target.figures.clone(), parts),
        };
        if !view.wants_bearings {
            sight.bearings = None;
        } else if sight.visibility == 1.0 {
            sight.bearings = Hull::of(parts).span();
        }
        let corners = view.outline(target.object);
        let nearest = (!corners.is_empty() && sight.visibility > 0.0)
            .then(|| self.nearest_in_sight(target, parts, corners));
        self.sighting(
            nearest.unwrap_or(view.objects[target.object].centre()),
            sight,
        )
    }

    /// The nearest point of an outline that is in the area and unhidden. It must be the target that
    /// the line of sight was last asked about.
    fn nearest_in_sight(&self, target: &Target, parts: &[Span], corners: &[Vector]) -> Vector {
        let parts = match parts {
            [] => &[Span::ALL_ROUND],
            parts => parts,
        };
        let mut nearest: Option<Vector> = None;
        let look_in = |span: Span| {
            // Rounding leaves slivers between the sides of what stands before it.
            if span.width() > SLIVER {
                let points = nearest.into_iter().chain(nearest_within(corners, span));
                nearest = points.min_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared()));
            }
        };
        match self.occlusion {
            _ if target.figures.is_empty() => parts.iter().copied().for_each(look_in),
            Occlusion::Solid => [self.sweep.nearest_column(target.figures.start)]
                .into_iter()
                .for_each(look_in),
            _ => (self.plane.unhidden().flat_map(|span| clip(span, parts))).for_each(look_in),
        }
        (nearest.or_else(|| nearest_within(corners, Span::ALL_ROUND))).unwrap_or_default()
    }

    fn sighting(&self, point: Vector, sight: Sight) -> Sighting {
        let visibility = sight.visibility;
        // The slack lets an exactly half-hidden object pass a threshold of one half.
        if visibility == 0.0 || visibility < self.threshold - 1e-12 {
            return Sighting::Unseen(Reason::Hidden);
        }
        let bearings = sight.bearings.filter(|span| span.width() <= PI);
        Sighting::Seen {
            point,
            visibility,
            bearings: bearings.map(|span| [span.from, span.to]),
        }
    }
}

impl Occlusion {
    /// That of an object with this footprint, in the plane.
    #[inline(always)]
    fn silhouette(self, object: &Object, footprint: &Shape, hides: bool) -> Option<Silhouette> {
        if self == Self::Disc {
            let disc = Shape::disc(object.centre(), object.width / 2.0);
            return Silhouette::new(&disc, Order::Centre, hides);
        }
        Silhouette::new(footprint, Order::Surface, hides)
    }
}

impl Family for Generic {
    type Reading = ();
    type Memory = ();

    fn look(&mut self, view: &mut View, _: &mut (), _: &mut (), sightings: &mut Vec<Sighting>) {
        let aperture = Aperture::new(self.vertical_field, view.placement);
        self.clear(view);
        self.find_targets(view, &aperture, sightings);
        if self.targets.iter().any(|target| !target.figures.is_empty()) {
            self.find_obstacles(view, sightings);
            match self.occlusion {
                Occlusion::Solid => self.sweep.run(&mut self.solids, &aperture),
                _ => self.plane.sweep(),
            }
        }
        for index in 0..self.targets.len() {
            let target = self.targets[index].clone();
            sightings[target.object] = self.judge(&target, view);
        }
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        Some(self.area.random_point(draws)? * view.range_factor)
    }

    fn covers(&self, view: &View, point: Vector) -> bool {
        self.area.contains(point / view.range_factor)
    }
}
