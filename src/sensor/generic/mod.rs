//! The generic sensor: an object is seen when it is in the area and nothing hides too much of it.

mod area;
mod border;
mod line_of_sight;
mod outline;
mod raster;
mod rbf;
#[cfg(test)]
mod tests;

pub use area::{Area, AreaError, AreaFlaw};
use line_of_sight::{LineOfSight, Order};
use outline::Outline;
pub use rbf::AreaPoint;

use super::effects::Draws;
use super::family::{Family, Sighting, View};
use super::limits::{SettingError, require, require_share};
use crate::geometry::{Shape, Span, Vector};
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
    shapes: Vec<Shape>,
    outline: Outline,
    line_of_sight: LineOfSight,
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
            shapes: Vec::new(),
            outline: Outline::default(),
            line_of_sight: LineOfSight::default(),
        })
    }

    fn sight(&mut self, index: usize, view: &View) -> Sighting {
        let centre = self.shapes[index].centre();
        // Magnifying the object about the sensor shrinks the area, and keeps every bearing.
        let shape = self.shapes[index].magnified(1.0 / view.range_factor);
        let parts: &[Span] = match (self.area.decide(shape.centre(), shape.radius()), self.test) {
            (Some(true), _) => &[],
            (None, AreaTest::Centre) if self.area.contains(shape.centre()) => &[],
            (None, AreaTest::Points(least)) if points_inside(&self.area, &shape) >= least => &[],
            (None, AreaTest::Outline) => match self.outline.in_area(&self.area, &shape) {
                [] => return Sighting::Unseen(Reason::Outside),
                parts => parts,
            },
            _ => return Sighting::Unseen(Reason::Outside),
        };
        let visibility = match self.occlusion {
            Occlusion::None => 1.0,
            _ if view.is_overhead(&view.objects[index]) => 1.0,
            _ => self.line_of_sight.visibility(index, parts),
        };
        // The slack lets an exactly half-hidden object pass a threshold of one half.
        if visibility == 0.0 || visibility < self.threshold - 1e-12 {
            return Sighting::Unseen(Reason::Hidden);
        }
        Sighting::Seen {
            point: centre,
            visibility,
        }
    }
}

fn points_inside(area: &Area, shape: &Shape) -> usize {
    let places = [-1.0, 0.0, 1.0];
    let points = places
        .iter()
        .flat_map(|&x| places.map(|y| shape.point(x, y)));
    points.filter(|&point| area.contains(point)).count()
}

impl Family for Generic {
    type Reading = ();
    type Memory = ();

    fn look(&mut self, view: &mut View, _: &mut (), _: &mut (), sightings: &mut Vec<Sighting>) {
        self.shapes.clear();
        self.shapes.extend(view.objects.iter().map(Object::shape));
        let disc = |object: &Object| Shape::disc(object.pose.position, object.width / 2.0);
        // What is overhead takes part as a point, which hides nothing.
        let obstacle = |object: &Object, shape: Shape| match view.is_overhead(object) {
            true => Shape::disc(object.pose.position, 0.0),
            false => shape,
        };
        let objects = view.objects.iter();
        match self.occlusion {
            Occlusion::Box => {
                let boxes = objects
                    .zip(&self.shapes)
                    .map(|(object, &shape)| obstacle(object, shape));
                self.line_of_sight.sweep(boxes, Order::Surface);
            }
            Occlusion::Disc => {
                let discs = objects.map(|object| obstacle(object, disc(object)));
                self.line_of_sight.sweep(discs, Order::Centre);
            }
            Occlusion::None => {}
        }
        sightings.extend((0..view.objects.len()).map(|index| self.sight(index, view)));
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        Some(self.area.random_point(draws)? * view.range_factor)
    }
}
