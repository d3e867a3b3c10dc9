//! The generic sensor: an object is seen when it is in the area and nothing hides too much of it.

mod area;
mod border;
mod envelope;
mod expansion;
mod face;
mod line_of_sight;
mod outline;
#[cfg(any(test, feature = "cli"))]
pub(crate) mod plain;
mod raster;
mod rbf;
mod shadows;
mod silhouette;
#[cfg(test)]
mod tests;

use std::ops::Range;

#[cfg(feature = "cli")]
pub(crate) use area::Fit;
use area::Zone;
pub use area::{Area, AreaError, AreaFlaw};
use line_of_sight::LineOfSight;
use outline::Outline;
pub use rbf::AreaPoint;
use silhouette::{Order, Silhouette};

use super::effects::Draws;
use super::family::{Family, Sighting, View};
use super::limits::{SettingError, require, require_share};
use super::renew;
use super::sector::Sector;
use crate::geometry::{Placed, Shape, Span, Vector, bearing};
use crate::scene::{Object, Reason};

/// When an object with a size counts as being in the area.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum AreaTest {
    /// Any part of its near surface is.
    #[default]
    Outline,
    /// Its centre is.
    Centre,
    /// This many of nine points are: the centre, the corners and the middles of the sides.
    Points(usize),
}

/// The shape with which objects hide each other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Occlusion {
    /// Their true footprints. The nearest surface hides the others.
    #[default]
    Box,
    /// Discs as wide as the objects. The nearest centre hides the others.
    Disc,
    /// Nothing hides anything.
    None,
}

/// The family of sensors with a detection area and a line of sight.
#[derive(Clone, Debug)]
pub struct Generic {
    area: Area,
    test: AreaTest,
    occlusion: Occlusion,
    threshold: f64,
    outline: Outline,
    line_of_sight: LineOfSight,
    /// The objects in the area that can be hidden.
    targets: Vec<Target>,
    /// Those of the targets, in the same order, then those of the other objects in their way.
    silhouettes: Vec<Silhouette>,
    parts: Vec<Span>,
}

#[derive(Clone, Debug)]
struct Target {
    /// Its index in the view.
    object: usize,
    /// Where its spans in the area are in [`Generic::parts`]. It has none if all of it counts.
    parts: Range<usize>,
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
            test,
            occlusion,
            threshold,
            outline: Outline::new(),
            line_of_sight: LineOfSight::new(),
            targets: Vec::new(),
            silhouettes: Vec::new(),
            parts: Vec::new(),
        })
    }

    /// Has each object in the area seen whole, and notes those that can be hidden.
    fn find_targets(&mut self, view: &View, sightings: &mut Vec<Sighting>) {
        renew(&mut self.targets, view.slots);
        renew(&mut self.silhouettes, view.slots);
        renew(&mut self.parts, 4 * view.slots);
        sightings.resize(view.objects.len(), Sighting::Unseen(Reason::Outside));
        // Magnifying an object about the sensor shrinks the area, and keeps every bearing.
        let scale = 1.0 / view.range_factor;
        for (index, object) in view.objects.iter().enumerate() {
            let decision = (self.area).decide(object.centre() * scale, object.radius() * scale);
            if decision == Some(false) {
                continue;
            }
            let (shape, first_part) = (object.shape(), self.parts.len());
            let (outline, parts) = (&mut self.outline, &mut self.parts);
            if decision.is_none()
                && !(self.test).passes(&self.area, &shape.magnified(scale), outline, parts)
            {
                continue;
            }
            sightings[index] = sighting(object, 1.0, self.threshold);
            if let Some(silhouette) = self.occlusion.silhouette(index, shape, view) {
                self.silhouettes.push(silhouette);
                self.targets.push(Target {
                    object: index,
                    parts: first_part..self.parts.len(),
                });
            }
        }
    }

    /// Adds the objects outside the area that may stand before a target.
    fn find_obstacles(&mut self, view: &View, sightings: &[Sighting]) {
        let reach = sector_around(&self.silhouettes);
        for (index, (object, sighting)) in view.objects.iter().zip(sightings).enumerate() {
            if matches!(sighting, Sighting::Unseen(_))
                && reach.decide(object.centre(), object.radius()) != Some(false)
            {
                let silhouette = self.occlusion.silhouette(index, object.shape(), view);
                self.silhouettes.extend(silhouette);
            }
        }
    }
}

impl AreaTest {
    /// If only some of the outline is in the area, its spans are added to `parts`.
    fn passes(
        self,
        zone: &impl Zone,
        shape: &Shape,
        outline: &mut Outline,
        parts: &mut Vec<Span>,
    ) -> bool {
        match self {
            Self::Outline => outline.reaches(zone, shape, parts),
            Self::Centre => zone.contains(shape.centre()),
            Self::Points(least) => {
                let places = [-1.0, 0.0, 1.0];
                let points = places
                    .iter()
                    .flat_map(|&x| places.map(|y| shape.point(x, y)));
                points.filter(|&point| zone.contains(point)).count() >= least
            }
        }
    }
}

impl Occlusion {
    fn order(self) -> Order {
        match self {
            Self::Disc => Order::Centre,
            _ => Order::Surface,
        }
    }

    /// That of the object at `index`, with this footprint. One that has none neither hides nor is hidden.
    #[inline]
    fn silhouette(self, index: usize, footprint: Shape, view: &View) -> Option<Silhouette> {
        let object = &view.objects[index];
        let shape = match self {
            _ if !view.stands_in_the_way(index) => return None,
            Self::None => return None,
            Self::Box => footprint,
            Self::Disc => Shape::disc(object.centre(), object.width / 2.0),
        };
        Silhouette::new(shape, self.order())
    }
}

fn sighting(object: &Object, visibility: f64, threshold: f64) -> Sighting {
    // The slack lets an exactly half-hidden object pass a threshold of one half.
    if visibility == 0.0 || visibility < threshold - 1e-12 {
        return Sighting::Unseen(Reason::Hidden);
    }
    let point = object.centre();
    Sighting::Seen {
        point,
        visibility,
        bearings: None,
    }
}

/// The least sector about the axis that holds every line of sight to the silhouettes.
fn sector_around(silhouettes: &[Silhouette]) -> Sector {
    let (mut range, mut widest) = (0.0_f64, Vector::x());
    for Silhouette { ends, far, .. } in silhouettes {
        range = range.max(*far);
        let [right, left] = ends;
        if right.y >= 0.0 && left.y <= 0.0 && right.x.min(left.x) < 0.0 {
            // It lies across the axis behind the sensor.
            widest = -Vector::x();
        }
        for end in ends.map(|end| Vector::new(end.x, end.y.abs())) {
            widest = if widest.perp(&end) > 0.0 { end } else { widest };
        }
    }
    Sector::within(range, bearing(widest))
}

impl Family for Generic {
    type Reading = ();
    type Memory = ();

    fn look(&mut self, view: &mut View, _: &mut (), _: &mut (), sightings: &mut Vec<Sighting>) {
        self.find_targets(view, sightings);
        if !self.targets.is_empty() {
            self.find_obstacles(view, sightings);
        }
        (self.line_of_sight).sweep(&self.silhouettes, self.occlusion.order(), view.slots);
        for (index, Target { object, parts }) in self.targets.iter().enumerate() {
            let parts = &self.parts[parts.clone()];
            let visibility = (self.line_of_sight).visibility(&self.silhouettes, index, parts);
            sightings[*object] = sighting(&view.objects[*object], visibility, self.threshold);
        }
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        Some(self.area.random_point(draws)? * view.range_factor)
    }

    fn covers(&self, view: &View, point: Vector) -> bool {
        self.area.contains(point / view.range_factor)
    }
}
